package dev.wirecurses.bench.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bytes are exact, so they can be tested; times are left to the benchmark. */
class ScenesTest {
    private static final List<Scene> SCENES = Workloads.generate(7, 40);

    @TempDir
    Path folder;

    @Test
    void everySceneIsDrawnRightInFewerBytesThanAnyPeer() throws IOException {
        requirePeers();
        List<Comparison> all = new ArrayList<>();
        try (NcursesPeer ncurses = new NcursesPeer()) {
            for (Scene scene : SCENES) {
                Comparison one = Comparison.run(scene, ncurses, Duration.ZERO);
                assertTrue(one.faults().stream().noneMatch(fault -> fault.startsWith(Comparison.OURS)), one::toString);
                assertTrue(one.bytesRatio() < 1, one::toString);
                assertTrue(!scene.name().equals("chat") || one.answeredRatio() < 0.4, one::toString);
                all.add(one);
            }
        }
        assertTrue(Chart.of(all).contains(">dashboard</text>"));
    }

    @Test
    void ncursesIsGivenARowOfAnyLength() throws IOException {
        requirePeers();
        Scene wide = SceneFile.parse(
                Path.of("wide"), List.of("size 2 2000", "put 0 0 -1 -1 - " + "─r─".repeat(660), "refresh"));
        try (NcursesPeer ncurses = new NcursesPeer()) {
            Recording sent = ncurses.record(wide, "xterm-256color", Duration.ZERO);
            assertEquals(Optional.empty(), SceneCheck.fault(wide, sent.frames(), 1));
        }
    }

    private static void requirePeers() {
        Prerequisites.libvterm();
        Prerequisites.command("cc");
        Prerequisites.require(Files.exists(Path.of("/usr/include/curses.h")), "curses.h (Debian: libncurses-dev)");
    }

    /** The budgets are 3% above what commit 7a17b22 sent. */
    @Test
    void recordedScenesAreDrawnRightWithinTheirBytes() throws IOException {
        Prerequisites.libvterm();
        Map<String, Integer> released = Map.of(
                "vim", 44620, "vim-split", 125135, "less", 33141, "nano", 12129, "dialog", 25803, "tmux", 110232);
        for (Scene scene : RecordedScenes.all()) {
            Sink sink = new Sink();
            Recording sent =
                    Recording.of(scene, new WirecursesPlayer(scene, "xterm-256color", sink), sink, Duration.ZERO);
            assertEquals(Optional.empty(), SceneCheck.fault(scene, sent.frames(), 25), scene.name());
            assertTrue(
                    sent.bytes() <= 1.03 * released.getOrDefault(scene.name(), 0), scene.name() + " " + sent.bytes());
        }
    }

    @Test
    void checkNoticesALostFrame() throws IOException {
        Prerequisites.libvterm();
        Scene menu = SCENES.get(1);
        Sink sink = new Sink();
        Path file = folder.resolve("frames");
        Recording.of(menu, new WirecursesPlayer(menu, "xterm-256color", sink), sink, Duration.ZERO)
                .write(file);
        List<byte[]> frames = Recording.read(file, 0).frames();
        assertEquals(Optional.empty(), SceneCheck.fault(menu, frames, 5));
        frames.set(5, new byte[0]);
        assertTrue(SceneCheck.fault(menu, frames, 5).orElseThrow().startsWith("frame 5, row "));
    }

    @Test
    void sceneSurvivesItsFile() throws IOException {
        Scene chat = SCENES.get(4);
        Path file = folder.resolve("chat.scene");
        SceneFile.write(chat, file);
        assertEquals(chat, SceneFile.read(file));
        Files.writeString(file, "\ufeff" + Files.readString(file).replace("\n", "\r\n"));
        assertEquals(chat, SceneFile.read(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            erase                      | :1: "size ROWS COLS" comes first, and only once
            size 2 2;paint             | :2: unknown operation "paint"
            size 2 2;put 2 0 -1 -1 - x | :2: expected a number from 0 to 1, not "2"
            size 2 2;erase             | : no frame; each ends with the line "refresh"
            """)
    void badSceneNamesItsLine(String lines, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("bad"), lines.replace(';', '\n'), UTF_8);
        assertEquals(
                file + message,
                assertThrows(IOException.class, () -> SceneFile.read(file)).getMessage());
    }
}
