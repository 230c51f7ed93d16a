package dev.wirecurses.apps.bbs.doors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.config.ProgramSection;
import dev.wirecurses.programs.Program;
import dev.wirecurses.programs.ProgramRunner;
import dev.wirecurses.programs.RunningProgram;
import dev.wirecurses.server.testkit.TestCaller;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Ui;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class DoorsTest {
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2026-03-04T21:05:00+01:00");

    @TempDir
    Path folder;

    private final Doors doors = new Doors(new ProgramRunner(9, 9), List.of());

    private static DropFiles files(String name, Duration time) {
        return new DropFiles(Player.member(name, 41, false, 7, Instant.parse("2026-02-01T08:30:00Z")), 3, time, NOW);
    }

    private static String joined(String file) {
        return file.replace("\r\n", "|");
    }

    @Test
    void bothFilesHaveThePublishedLinesInOrder() {
        DropFiles files = files("ada", Duration.ofSeconds(90));
        assertEquals("0|0|38400|wirecurses|42|ada|ada|50|2|1|3|", joined(files.door32()));
        assertEquals(
                "COM0:|38400|8|3|38400|Y|N|N|N|ada|"
                        + "Unknown|000 000-0000|000 000-0000||50|7|02/01/26|90|2|GR|"
                        + "24|N|1|1|12/31/79|42|N|0|0|0|"
                        + "0|01/01/80|||Sysop|ada|00:00|Y|N|Y|"
                        + "7|0|02/01/26|21:05|09:30|0|0|0|0||"
                        + "0|0|",
                joined(files.doorSys()));
    }

    @Test
    void noNameCanAddALineOrEndTheFile() {
        DropFiles files = files("a\r\n255\r\n\u001a\u0085\u2028\0é" + "x".repeat(500), Duration.ofHours(12));
        assertTrue(files.door32().matches("([ -~]{0,32}\r\n){11}"), files::door32);
        assertTrue(files.doorSys().matches("([ -~]{0,32}\r\n){52}"), files::doorSys);
        assertEquals("32767", files.doorSys().lines().toList().get(17));
    }

    private TestScreen play(TestCaller caller, String script) {
        Program program = Program.of("game", List.of("sh", "-c", script, "{node}", "{folder}", folder.toString()));
        Door door = new Door(new ProgramSection("", program, "", Optional.of("bbs"), true, false, Optional.empty()));
        return caller.open(
                session -> {
                    Ui ui = new Ui(session.screen());
                    try (RunningProgram running = doors.open(door, Player.guest(), session)) {
                        running.show(ui);
                    } catch (Doors.Refused refused) {
                        ui.run(new Label(refused.getMessage()));
                    }
                },
                24,
                200);
    }

    private TestScreen play(String script) {
        return play(TestCaller.named("ada").withRoles("bbs"), script);
    }

    @Test
    void runsAtOnceHaveDifferentNodesAndFolders() {
        String script =
                "[ \"$1\" = \"$WIRECURSES_NODE_FOLDER\" ] && tail -n 1 door32.sys; echo \"node $0 $WIRECURSES_NODE\"; cat";
        try (TestScreen first = play(script).awaitText("node 1 1");
                TestScreen second = play(script).awaitText("node 2 2")) {
            assertEquals("1", first.rows().get(0).strip());
            assertEquals("2", second.rows().get(0).strip());
        }
    }

    @Test
    void theFolderIsPrivateAndIsRemovedWithoutFollowingLinks() throws IOException {
        Path saved = Files.writeString(folder.resolve("saved game"), "");
        String script = "pwd; stat -c 'mode %a' .; mkdir -p a/b; ln -s \"$2\" a/link; chmod 0 a/b a";
        try (TestScreen screen = play(script).awaitText("has ended").assertShows("mode 700")) {
            Path node = Path.of(screen.rows().get(0).strip());
            assertTrue(node.toString().contains("wirecurses-node1-"), node::toString);
            Await.until("the folder's removal", () -> !Files.exists(node));
        }
        assertTrue(Files.exists(saved));
    }

    @Test
    void aGroupMayUseTheFolder() throws IOException {
        String group =
                Files.readAttributes(folder, PosixFileAttributes.class).group().getName();
        NodeFolder node = NodeFolder.create(1, Map.of("DOOR.SYS", ""), Optional.of(group));
        try {
            assertEquals("rwxrwx---", PosixFilePermissions.toString(Files.getPosixFilePermissions(node.path())));
            assertEquals(
                    "rw-rw----",
                    PosixFilePermissions.toString(
                            Files.getPosixFilePermissions(node.path().resolve("door.sys"))));
        } finally {
            node.delete();
        }
    }

    @Test
    void aDoorNeedsItsRole() {
        try (TestScreen screen = play(TestCaller.guest("eve"), "echo in")) {
            screen.awaitText("That door is not open to you.");
        }
    }
}
