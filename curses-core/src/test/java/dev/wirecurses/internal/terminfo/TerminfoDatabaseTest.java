package dev.wirecurses.internal.terminfo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminfoDatabaseTest {
    private static final String ENTRY = "Mine|my own,\n am, XY, colors#70000, Count#3, bel=^G, Odd=\\E[1z,\n";

    @TempDir
    Path folder;

    private TerminfoDatabase compile(String source) throws IOException {
        Path tic = Prerequisites.command("tic");
        Path file = Files.writeString(folder.resolve("source"), source);
        Path compiled = Files.createDirectory(folder.resolve("terminfo"));
        Process process = new ProcessBuilder(tic.toString(), "-x", "-o", compiled.toString(), file.toString()).start();
        assertEquals(0, process.onExit().join().exitValue());
        return new TerminfoDatabase(List.of(compiled));
    }

    @ParameterizedTest
    @CsvSource({
        "xterm-256color-italic, xterm-256color",
        "xterm-new, xterm",
        "screen.linux, screen",
        "tmux-direct, tmux",
        "foot+base, foot",
        "vt100+, vt100",
        "myxterm, xterm",
        "nt-vt100, vt100",
        "vtnt, generic",
        "---, generic"
    })
    void withoutFilesANameFallsBackToItsFamily(String term, String entry) {
        assertEquals(entry, new TerminfoDatabase(List.of()).find(term).name());
    }

    @Test
    void readsLongNumbersAndExtendedCapabilitiesWhateverTheCase() throws IOException {
        Terminfo entry = compile(ENTRY).find("mine-with-extras");
        assertEquals("my own", entry.description());
        assertTrue(entry.flag("am") && entry.flag("XY"));
        assertEquals(70_000, entry.number("colors"));
        assertEquals(3, entry.number("Count"));
        assertEquals(-1, entry.number("lines"));
        assertEquals("\033[1z", entry.string("Odd"));
    }

    @Test
    void builtInEntriesComeBeforeTheSystems() throws IOException {
        assertSame(
                TerminfoDatabase.BUILT_IN.get("xterm"),
                compile("xterm|an impostor,\n am,\n").find("xterm"));
    }

    @Test
    void termIsNeverAPath() throws IOException {
        TerminfoDatabase database = compile("mine|my own,\n am,\n");
        for (String term : List.of("../m/mine", "m/mine", folder + "/terminfo/m/mine", "..", "/")) {
            assertSame(TerminfoDatabase.GENERIC, database.find(term), term);
        }
    }

    @Test
    void cacheIsBoundedAndShared() throws IOException {
        int count = TerminfoDatabase.MAX_CACHED + 20;
        TerminfoDatabase database = compile(IntStream.range(0, count)
                .mapToObj(i -> "t" + i + "|a terminal,\n cols#" + (i + 1) + ",\n")
                .collect(Collectors.joining()));
        Terminfo busy = database.find("t0");
        for (int i = 0; i < count; i++) {
            assertEquals(i + 1, database.find("t" + i).number("cols"));
            assertSame(TerminfoDatabase.GENERIC, database.find("nonsense" + i));
            assertSame(busy, database.find("t0"));
        }
        assertEquals(TerminfoDatabase.MAX_CACHED, database.cached());
        assertFalse(TerminalProfile.isReady("t0"));
    }

    @Test
    void damagedFileIsPassedOver() throws IOException {
        TerminfoDatabase database = compile("linux-mine|my own,\n am,\n");
        Files.writeString(folder.resolve("terminfo/l/linux-mine"), "not an entry");
        assertEquals("linux", database.find("linux-mine").name());
    }

    @Test
    void damagedBytesGiveAnEntryOrANamedFault() throws IOException {
        compile(ENTRY);
        byte[] whole = Files.readAllBytes(folder.resolve("terminfo/M/Mine"));
        assertEquals(
                "the terminfo entry is cut short",
                assertThrows(IOException.class, () -> CompiledReader.read(Arrays.copyOf(whole, whole.length - 1)))
                        .getMessage());
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            byte[] damaged = Arrays.copyOf(whole, i % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            try {
                assertTrue(CompiledReader.read(damaged).strings().size() < whole.length);
            } catch (IOException e) {
                assertTrue(e.getMessage().contains("terminfo entry"), e.getMessage());
            }
        }
    }
}
