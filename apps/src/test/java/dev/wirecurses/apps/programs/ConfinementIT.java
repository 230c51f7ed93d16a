package dev.wirecurses.apps.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.wirecurses.apps.Outcome;
import dev.wirecurses.apps.PackagedServer;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code wirecurses run} in namespaces of its own, which leave the machine as it was. They take root to make. */
@EnabledOnOs(OS.LINUX)
class ConfinementIT {
    private static final Path GUIDE = Path.of(System.getProperty("project.root"), "docs/programs.md");

    @TempDir
    Path folder;

    @BeforeEach
    void needsRoot() throws IOException {
        ProcessBuilder probe =
                new ProcessBuilder(Prerequisites.command("unshare").toString(), "-mpf", "--mount-proc", "true");
        assumeTrue(Outcome.of(probe, "").status() == 0, "making namespaces needs root");
    }

    /** The first block of code in the guide that has this text. */
    private static String fromGuide(String text) throws IOException {
        return Pattern.compile("(?s)```\\w+\n(.*?)```")
                .matcher(Files.readString(GUIDE))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains(text))
                .findFirst()
                .orElseThrow();
    }

    /** The script ends by running its arguments, which are the command. */
    private Tmux run(String namespaces, String script, String... arguments) throws IOException {
        List<String> java = new ArrayList<>(
                PackagedServer.command(folder, "run", "--config", "w.toml").command());
        // Another user may have no way into the project's folder.
        int jar = java.indexOf("-jar") + 1;
        java.set(
                jar, Files.copy(Path.of(java.get(jar)), folder.resolve("w.jar")).toString());
        List<String> line = new ArrayList<>(List.of("env", "-C", folder.toString(), "unshare", namespaces));
        line.addAll(List.of("--mount-proc", "sh", "-ec", script, "sh"));
        line.addAll(java);
        line.addAll(List.of(arguments));
        return Tmux.start(24, 80, line.toArray(String[]::new));
    }

    @Test
    void theGuidesWayRunsVimAsAnotherUserWithNoSightOfTheDataAndEndsIt() throws IOException {
        List.of("sudo", "bwrap", "setpriv", "vim").forEach(Prerequisites::command);
        // Two users that every Debian has stand in for the guide's.
        Files.writeString(folder.resolve("confined"), fromGuide("bwrap"));
        Files.writeString(
                folder.resolve("sudoers"),
                fromGuide("NOPASSWD").replace("caller", "games").replace("wirecurses ALL", "daemon ALL"));
        // vim allows no shell to a user whose own is nologin, and most programs are less careful.
        Files.writeString(
                folder.resolve("w.toml"),
                fromGuide("[programs.edit]").replace("caller", "games").replace("\"vim\"", "'SHELL=/bin/sh', 'vim'"));
        String script = """
                mount -t tmpfs -o mode=755 none /usr/local/bin; install -m 755 confined /usr/local/bin
                mount -t tmpfs -o mode=755 none /etc/sudoers.d; install -m 440 sudoers /etc/sudoers.d/wirecurses
                install -d -o daemon -m 755 data; chmod -R a+rX .
                exec setpriv --reuid daemon --regid daemon --init-groups "$@"
                """;
        String sleep = "600." + ProcessHandle.current().pid();
        try (Tmux terminal = run("-m", script, "edit")) {
            terminal.await("VIM - Vi IMproved");
            terminal.type(":!sh\r");
            terminal.await("$");
            terminal.type("echo \"uid=$(id -u) user=$WIRECURSES_USER\"; ls " + folder + "/data\r");
            assertTrue(terminal.await("No such file").contains("uid=5 user=daemon"), terminal::capture);

            terminal.type("cat\r");
            terminal.type("once\r");
            terminal.await("once\nonce");
            terminal.press("C-c");
            terminal.await("^C");
            terminal.resize(30, 100);
            terminal.await("the new size", screen -> {
                terminal.type("stty size\r");
                return screen.contains("30 100");
            });
            terminal.type("trap '' HUP TERM; setsid sleep " + sleep + " & wait\r");
            Await.until("a daemon that ignores SIGHUP", () -> isRunning(sleep));
        }
        Await.until("its end", () -> !isRunning(sleep));
        Await.until("the command's end", () -> !isRunning(folder + "/w.jar"));
    }

    private static boolean isRunning(String argument) {
        return ProcessHandle.allProcesses()
                .flatMap(process -> process.info().arguments().stream())
                .anyMatch(arguments -> List.of(arguments).contains(argument));
    }

    @Test
    void asProcessOneWithANoexecTemporaryFolderItRunsProgramsAndReapsTheirOrphans() throws IOException {
        Files.writeString(folder.resolve("w.toml"), """
                app = ["home", "orphan", "list"]
                programs.orphan = { command = ["sh", "-c", "set -m; sleep 600 & echo \\"pid=$!;\\""], public = true }
                programs.list = { command = ["sh", "-c", "read pid; while [ -e /proc/$pid ]; do :; done; echo reaped"], public = true }
                """);
        String script = """
                mkdir tmp; mount -t tmpfs -o noexec none tmp
                java=$1; shift; exec "$java" -Djava.io.tmpdir=tmp -Duser.home=tmp "$@"
                """;
        try (Tmux terminal = run("-pf", script)) {
            terminal.await("q quit");
            terminal.type("1");
            Matcher orphan = Pattern.compile("pid=(\\d+);").matcher(terminal.await("orphan has ended"));
            assertTrue(orphan.find());
            terminal.type(" ");
            terminal.await("q quit");
            terminal.type("2" + orphan.group(1) + "\r");
            terminal.await("reaped");
            terminal.await("list has ended");
            terminal.type(" ");
            terminal.await("q quit");
            terminal.type("q");
            assertEquals(0, terminal.awaitExit());
        }
    }

    @Test
    void runGivesTheProgramsStatusAndLastOutputAndPassesOnNoIgnoredSignal() throws IOException {
        Files.writeString(folder.resolve("w.toml"), """
                programs.signals = { command = ["sh", "-c", "grep SigIgn /proc/self/status; exit 9"], role = "staff" }
                """);
        try (Tmux terminal = run("-m", "trap '' HUP USR1; exec \"$@\"", "signals")) {
            assertEquals(9, terminal.awaitExit());
            assertEquals("SigIgn: 0000000000000000", terminal.capture().strip());
        }
    }
}
