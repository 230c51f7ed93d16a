package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recordings, as the real asciinema plays them. */
class AdminRecordingTest extends AdminTestBase {
    /** A box that follows resizes, round a count of the keys that were typed. */
    private static final App BOX = session -> {
        Screen screen = session.screen();
        int keys = 0;
        while (true) {
            screen.window().erase();
            screen.window().box();
            screen.window().put(1, 1, "keys:" + keys + " \"é\\ 日░", Style.DEFAULT.fg(Color.RED));
            screen.window().put(2, 1, "secret", Style.DEFAULT.with(Attribute.INVISIBLE));
            keys += screen.read() instanceof Key ? 1 : 0;
        }
    };

    private Path recordings() {
        return directory.resolve("casts");
    }

    private void start(App app, int maxBytes) {
        Map<String, String> settings = Map.of(
                "recording_dir", recordings().toString(), "recording_bytes", "" + maxBytes, "recording_total_mib", "1");
        test.start(builder(app, new AdminConsole()).settings("admin", settings));
    }

    private Path awaitRecording(String reasonForItsEnd) throws Exception {
        test.awaitLog("because " + reasonForItsEnd);
        try (Stream<Path> files = Files.list(recordings())) {
            List<Path> all = files.toList();
            assertEquals(1, all.size());
            return all.get(0);
        }
    }

    /** The screen that a recording leaves on a terminal of 80x24. */
    private String play(Path recording) {
        String asciinema = Prerequisites.command("asciinema").toString();
        String home = "ASCIINEMA_CONFIG_HOME=" + directory.resolve("asciinema");
        try (Tmux terminal = Tmux.start(24, 80, "env", home, asciinema, "play", "-s", "1000", recording.toString())) {
            assertEquals(0, terminal.awaitExit(), terminal::capture);
            return terminal.capture().stripTrailing();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm-256color", "syncterm", "vt52"})
    void playsInAsciinemaWhateverTheCallersTerminalAndSize(String term) throws Exception {
        start(BOX, 100_000);
        Client caller = test.call(Protocol.TELNET, test.port(Protocol.TELNET), term, 40, 8);
        caller.awaitBytes("keys:0");
        Client admin = admin();
        admin.send("r");
        caller.awaitBytes("recording");
        awaitAudit("began to record guest");
        admin.awaitText("R guest");
        admin.send("w");
        caller.resize(20, 4);
        admin.awaitText("│└──────────────────┘│");
        caller.send("ZZZ");
        admin.awaitText("keys:3");
        admin.send("r");
        awaitAudit("stopped recording guest");

        Path recording = awaitRecording("an admin stopped it");
        // spotless:off
        assertEquals("""
                ┌──────────────────┐
                │keys:3 "é\\ 日░    │
                │                  │
                └──────────────────┘""", play(recording));
        // spotless:on
        String cast = Files.readString(recording);
        assertTrue(cast.startsWith("{\"version\": 2, \"width\": 40, \"height\": 8, "), cast);
        assertTrue(cast.contains(", \"r\", \"20x4\"]\n"), cast);
        assertFalse(
                Pattern.compile("Z|\"i\"|secret|\\[6n|\\[c").matcher(cast).find(),
                "input, hidden text or a probe: " + cast);
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(recording)));
    }

    @Test
    void stopsAtTheSizeLimitAndStillPlays() throws Exception {
        start(TestServer.ANIMATION, 8000);
        Client caller = caller("xterm", 60, 20, "last=none;");
        admin().send("r");
        Path recording = awaitRecording("it reached the size limit");
        caller.awaitText("no longer watched or recorded");
        caller.close();
        assertTrue(Files.size(recording) > 6000 && Files.size(recording) <= 8000, Files.size(recording) + " bytes");
        assertTrue(play(recording).matches("last=none;(\n[A-Z]{59}){19}"));
    }

    @Test
    void oldRecordingsCountTowardsTheTotalAndNoneIsDeleted() throws Exception {
        int room = 70_000;
        Path old = Files.write(Files.createDirectory(recordings()).resolve("old.cast"), new byte[(1 << 20) - room]);
        Files.write(recordings().resolve("notes.txt"), new byte[room]);
        start(TestServer.ANIMATION, 10_000_000);
        Client caller = caller("xterm", 60, 20, "last=none;");
        Client admin = admin();
        admin.send("r");
        test.awaitLog("because the recordings fill the 1 MiB that they may take in all. Move or delete some in "
                + recordings() + ", or raise recording_total_mib");
        caller.awaitText("no longer watched or recorded");
        admin.send("r");
        admin.awaitText("Cannot record, because");
        awaitAudit("failed to record guest");

        assertEquals((1 << 20) - room, Files.size(old));
        Files.delete(old);
        Files.delete(recordings().resolve("notes.txt"));
        Path stopped = awaitRecording("the recordings fill");
        assertTrue(Files.size(stopped) > room - 4000 && Files.size(stopped) <= room, Files.size(stopped) + " bytes");
        assertTrue(play(stopped).matches("last=none;(\n[A-Z]{59}){19}"));
        admin.send("\rr");
        admin.awaitText("R guest");
    }

    @Test
    void outlastsTheAdminAndEndsWithTheCaller() throws Exception {
        start(TestServer.ECHO, 100_000);
        Client caller = echoCaller();
        admin().send("rq");
        awaitAudit("left the console");
        caller.send("abq");
        assertTrue(play(awaitRecording("the caller left")).contains("keys=a b;"));
    }

    @Test
    void isCompleteOnceTheServerHasStopped() throws Exception {
        start(TestServer.ECHO, 100_000);
        echoCaller();
        admin().send("r");
        awaitAudit("began to record");
        test.server.close();
        assertTrue(Files.readString(awaitRecording("the ")).endsWith("[999;1H\"]\n"));
    }

    @Test
    void aFolderThatCannotBeMadeIsExplained() throws Exception {
        Files.createFile(recordings());
        start(TestServer.ECHO, 100_000);
        Client caller = echoCaller();
        Client admin = admin();
        admin.send("r");
        admin.awaitText("Cannot record in");
        assertTrue(awaitAudit("failed to record guest").contains("a file is in the way"));
        assertFalse(caller.received().contains("recording"));
    }
}
