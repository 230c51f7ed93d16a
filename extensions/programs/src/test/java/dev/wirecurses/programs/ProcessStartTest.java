package dev.wirecurses.programs;

import static dev.wirecurses.programs.Scripts.open;
import static dev.wirecurses.programs.Scripts.script;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Key;
import dev.wirecurses.emulator.Emulator;
import dev.wirecurses.server.testkit.TestCaller;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a program finds when it starts, and what keeps one from starting. */
@EnabledOnOs(OS.LINUX)
class ProcessStartTest {
    @TempDir
    Path folder;

    private static List<String> output(TestScreen opened) {
        try (TestScreen screen = opened) {
            return screen.awaitText("has ended").rows().stream()
                    .map(String::strip)
                    .filter(row -> !row.isEmpty() && !row.contains("has ended"))
                    .toList();
        }
    }

    private static List<String> output(String... command) {
        return output(open(Program.of("p", List.of(command))));
    }

    @Test
    void theEnvironmentHasOnlyOurVariablesAndTheOperators() {
        Program env = Program.of("env", List.of("env"))
                .withVariable("GREETING", "grüß 日")
                .withVariable("WIRECURSES_USER", "root");
        assertEquals(
                List.of(
                        "GREETING=grüß 日",
                        "LANG=C.UTF-8",
                        "PATH=/usr/local/bin:/usr/bin:/bin:/usr/local/games:/usr/games",
                        "TERM=xterm-256color",
                        "WIRECURSES_USER=ada",
                        "WIRECURSES_USER_PROVED=1"),
                output(open(env)));
    }

    @Test
    void aNameThatTheCallerChoseIsNotProved() {
        Program who = script("echo \"$WIRECURSES_USER $WIRECURSES_USER_PROVED\"");
        for (TestCaller caller :
                List.of(TestCaller.guest("$(id)"), TestCaller.named("$(id)").withoutAccount())) {
            assertEquals(List.of("$(id) 0"), output(caller.open(new ProgramRunner(1, 1).app(who), 24, 80)));
        }
    }

    @Test
    void noShellReadsTheCommand() {
        assertEquals(List.of("[a b][$HOME;*][]"), output("printf", "[%s]", "a b", "$HOME;*", ""));
    }

    @Test
    void itHasNoDescriptorOfOurs() {
        // The fourth is the one that ls reads the folder with.
        assertEquals(List.of("0, 1, 2, 3"), output("ls", "-m", "/proc/self/fd"));
    }

    @Test
    void noSignalIsBlockedOrIgnored() {
        assertEquals(
                List.of("SigBlk: 0000000000000000", "SigIgn: 0000000000000000"),
                output("grep", "-E", "^Sig(Blk|Ign)", "/proc/self/status"));
    }

    @Test
    void itLeadsASessionAndIsInTheForegroundOfItsTerminal() {
        List<String> ids = List.of(output("cut", "-d", " ", "-f", "1,5,6,8", "/proc/self/stat")
                .get(0)
                .split(" ", -1));
        assertEquals(List.of(ids.get(0), ids.get(0), ids.get(0), ids.get(0)), ids);
    }

    @Test
    void itHasItsSizeFromTheStartAndFollowsTheScreen() {
        assertEquals(List.of("24 80"), output("stty", "size"));
        try (TestScreen screen = open(script("trap 'stty size' WINCH; echo ready; while :; do read x; done"))) {
            screen.awaitText("ready").resize(30, 100).awaitText("30 100");
        }
    }

    @Test
    void aDosProgramKeepsItsSizeAndSpeaksCp437() {
        Program dos = script("printf '\\311\\315 '; read x; echo \"[$x] $TERM $LANG $(stty size)\"")
                .withMode(Emulator.Mode.ANSI_BBS)
                .withSize(25, 80);
        try (TestScreen screen = open(dos)) {
            screen.awaitText("╔═").resize(30, 100).type("éb").press(Key.Code.BACKSPACE, Key.Code.ENTER);
            screen.awaitText("[é] ansi C 25 80");
        }
    }

    @Test
    void backspaceErasesAWholeCharacter() {
        try (TestScreen screen = open(script("read x; printf %s \"$x\" | wc -c | sed 's/^/bytes /'"))) {
            screen.type("aé").press(Key.Code.BACKSPACE, Key.Code.ENTER).awaitText("bytes 1");
        }
    }

    @Test
    void itStartsInTheRootUnlessGivenAFolder() throws IOException {
        assertEquals(List.of("/"), output("pwd"));
        assertEquals(
                List.of(folder.toRealPath().toString()),
                output(open(Program.of("pwd", List.of("pwd")).withDirectory(folder))));
    }

    private String obstacleOf(String text, String mode) throws IOException {
        Path file = Files.writeString(folder.resolve("script"), text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
        return Program.of("p", List.of(file.toString())).obstacle().orElse("none");
    }

    private static void assertHas(String expected, String actual) {
        assertTrue(actual.contains(expected), actual);
    }

    @Test
    void anObstacleNamesItsCause() throws IOException {
        assertEquals("none", obstacleOf("#! /bin/sh -e\n", "rwx------"));
        assertHas("not a file that this user may run", obstacleOf("#!/bin/sh\n", "rw-------"));
        assertHas("Windows line ends", obstacleOf("#!/bin/sh\r\necho\r\n", "rwx------"));
        assertHas("byte-order mark", obstacleOf("\uFEFF#!/bin/sh\n", "rwx------"));
        assertHas("interpreter \"/no/perl\"", obstacleOf("#!/no/perl -w\n", "rwx------"));
        assertHas("install it", Program.of("p", List.of("no-such")).obstacle().orElseThrow());
        assertHas(
                "an item of its own",
                Program.of("p", List.of("ls -l")).obstacle().orElseThrow());
        assertHas(
                "is missing",
                script("").withDirectory(folder.resolve("no")).obstacle().orElseThrow());
    }

    @Test
    void aProgramThatTheKernelRefusesCostsNothingAndTellsTheCallerNoPath() throws IOException {
        assertEquals("none", obstacleOf("\0not a program", "rwx------"));
        ProgramRunner runner = new ProgramRunner(1, 1);
        Program broken = Program.of("broken", List.of(folder + "/script"));
        try (TestScreen screen = Scripts.ADA.open(runner.app(broken), 24, 80)) {
            screen.awaitText("broken cannot be started").assertHides(folder.toString());
        }
        assertEquals(0, runner.copiesOf("broken"));
    }

    @Test
    void valuesThatCannotWorkAreRefused() {
        Program program = script("");
        assertThrows(IllegalArgumentException.class, () -> program.withCommand(List.of()));
        assertThrows(IllegalArgumentException.class, () -> program.withCommand(List.of("ls", "a\0b")));
        assertThrows(IllegalArgumentException.class, () -> program.withVariable("A=B", ""));
        assertThrows(IllegalArgumentException.class, () -> program.withTimeLimit(Duration.ZERO));
        assertThrows(IllegalArgumentException.class, () -> program.withSize(0, 80));
    }
}
