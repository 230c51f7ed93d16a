package dev.wirecurses.apps.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.Outcome;
import dev.wirecurses.apps.PackagedServer;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Real programs behind the packaged server, for real clients in tmux. */
@EnabledOnOs(OS.LINUX)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ProgramsIT {
    private static final String CONFIGURATION = """
            app = ["home", "vim", "less", "top", "bbs", "flood", "report", "secret", "kept", "lost", "stubborn", "open", "long", "admin"]
            auth = { guests = true, admin_keys = "key.pub" }
            limits.programs_per_caller = 20
            [programs]
            vim = { command = ["vim", "-u", "NONE", "-N", "-n", "-i", "NONE"], directory = ".", public = true }
            less = { command = ["less", "book.txt"], directory = ".", public = true }
            top = { command = ["htop", "--readonly"], environment.HTOPRC = "/dev/null", public = true }
            report = { command = ["sh", "-c", "echo first; echo é last; exit 7"], public = true }
            secret = { command = ["true"], role = "staff" }
            kept = { command = ["sh", "-c", "echo \\"pid=$$;\\"; exec cat"], role = "admin", resume = true }
            lost = { command = ["sh", "-c", "echo \\"pid=$$;\\"; exec cat"], role = "admin" }
            stubborn = { command = ["sh", "-c", "trap '' HUP; echo \\"pid=$$;\\"; exec sleep 600"], role = "admin" }
            open = { command = ["sh", "-c", "echo \\"pid=$$;\\"; exec cat"], public = true }
            long = { command = ["seq", "100"], role = "admin" }
            hangman = { command = ["hangman", "-d", "words"], directory = ".", door = true, public = true }
            [programs.flood]
            command = ["sh", "-c", 'while :; do base64 -w 60 /dev/urandom | head -n 2000 | sed "s/^/$(cat word) /"; done']
            directory = "."
            public = true
            [programs.node]
            command = ["sh", "-c", 'echo "pid=$$; in $0"; printf "\\\\311\\\\315 "; tr "\\\\r\\\\n" " |" < DOOR32.SYS; read x', "{folder}"]
            door = true
            role = "bbs"
            copies = 1
            """;

    /** What nine seconds at 56 kbit/s carry. A relay of the program's bytes would be megabytes behind. */
    private static final long BACKLOG = 63_000;

    @TempDir
    static Path folder;

    private static PackagedServer server;

    enum Caller {
        SSH,
        TELNET,
        CP437
    }

    @BeforeAll
    static void start() throws IOException {
        List.of("vim", "less", "htop", "hangman", "perl").forEach(Prerequisites::command);
        String keygen = Prerequisites.command("ssh-keygen").toString();
        Outcome.of(new ProcessBuilder(keygen, "-q", "-t", "ed25519", "-N", "", "-f", folder + "/key"), "")
                .succeeded();
        Files.write(
                folder.resolve("book.txt"),
                IntStream.rangeClosed(1, 500)
                        .mapToObj(line -> "╔═ café line " + line + ".")
                        .toList());
        Files.writeString(folder.resolve("words"), "modems\n".repeat(50));
        Files.writeString(folder.resolve("w.toml"), CONFIGURATION);
        server = PackagedServer.start(folder, "--config", "w.toml");
    }

    @AfterEach
    void hangUp() {
        server.hangUp();
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    /** A CP437 caller's bytes are turned into UTF-8 on the way to tmux, so UTF-8 from the server would be garbled. */
    private static Tmux call(Caller caller) {
        return switch (caller) {
            case SSH -> server.ssh("-t", "guest@localhost");
            case TELNET -> server.telnet();
            case CP437 -> {
                String upperHalf = IntStream.range(128, 256)
                        .mapToObj(code -> new String(new byte[] {(byte) code}, Charset.forName("IBM437")))
                        .map(character -> String.valueOf((int) character.charAt(0)))
                        .collect(Collectors.joining(","));
                String convert = "$| = 1; @u = (" + upperHalf + "); while (sysread STDIN, $_, 4096)"
                        + " { s/[\\x80-\\xff]/chr $u[ord($&) - 128]/ge; utf8::encode($_); print }";
                String line = String.join(" ", server.telnetCommand()) + " | perl -e \"$0\"";
                yield server.call(24, 80, "ansi-bbs", List.of("sh", "-c", line, convert));
            }
        };
    }

    private static String type(Tmux terminal, String keys, String expected) {
        terminal.type(keys);
        return terminal.await(expected);
    }

    private static Tmux open(Tmux terminal, String app) {
        Matcher item = Pattern.compile("(\\d)  " + app + " ").matcher(terminal.await("q quit"));
        assertTrue(item.find(), terminal::capture);
        terminal.type(item.group(1));
        return terminal;
    }

    private static Tmux asAdmin(String... words) {
        return server.ssh("-i", folder + "/key", "-t", "root@localhost", String.join(" ", words));
    }

    private static String find(String pattern, Tmux terminal) {
        Pattern wanted = Pattern.compile(pattern);
        Matcher found = wanted.matcher(terminal.await(pattern, wanted.asPredicate()));
        assertTrue(found.find());
        return found.group(1);
    }

    private static Path process(Tmux terminal) {
        return Path.of("/proc", find("pid=(\\d+);", terminal));
    }

    private static void awaitGone(Path path) {
        server.await(path + " to go", () -> !Files.exists(path));
    }

    @ParameterizedTest
    @EnumSource
    void aFileIsEditedAndSavedInVim(Caller caller) throws IOException {
        Tmux terminal = open(call(caller), "vim");
        terminal.await("VIM - Vi IMproved");
        // Ctrl+K makes é from two keys, and Ctrl+C leaves insert mode.
        type(terminal, "icaf\u000be'\rsecond", "second");
        assertTrue(terminal.capture().startsWith("café\n"), terminal::capture);
        terminal.press("Up");
        type(terminal, "!", "café!");
        terminal.press("C-c");
        terminal.await("normal mode", screen -> !screen.contains("INSERT"));
        type(terminal, ":wq " + caller + ".txt\r", "q quit");
        assertEquals("café!\nsecond\n", Files.readString(folder.resolve(caller + ".txt")));
    }

    @ParameterizedTest
    @EnumSource
    void lessPagesAndSearches(Caller caller) {
        Tmux terminal = open(call(caller), "less");
        terminal.await("╔═ café line 23.");
        assertTrue(type(terminal, " ", "line 46.").startsWith("╔═ café line 24.\n"), terminal::capture);
        type(terminal, "/line 300\r", "line 322.");
        type(terminal, "G", "(END)");
        assertFalse(type(terminal, "q", "q quit").contains("secret"));
    }

    @ParameterizedTest
    @EnumSource
    void htopFollowsTheTerminalsSize(Caller caller) {
        Tmux terminal = open(call(caller), "top");
        for (int rows : new int[] {24, 40, 15}) {
            terminal.resize(rows, 60 + 2 * rows);
            terminal.await(
                    "the keys on row " + rows,
                    screen -> screen.lines().skip(rows - 1L).anyMatch(row -> row.matches("F1Help.*F10Quit.*")));
        }
        type(terminal, "q", "q quit");
    }

    private static Tmux inBbs(Caller caller, String welcomeKeys) {
        Tmux terminal = open(call(caller), "bbs");
        terminal.await("Welcome, caller");
        type(terminal, welcomeKeys, "Last callers");
        type(terminal, "o", "hangman");
        return terminal;
    }

    @ParameterizedTest
    @EnumSource
    void aGuestWinsAtHangmanAsADoor(Caller caller) {
        Tmux terminal = inBbs(caller, "g");
        assertFalse(terminal.capture().contains("node"));
        type(terminal, "\r", "Guess:");
        type(terminal, "mx", "m---m-");
        type(terminal, "odes", "You got it!");
        type(terminal, "n", "Press a key.");
        type(terminal, " ", "Playing");
    }

    @Test
    void aDoorForOneCallerGetsItsFilesAndIsCleanedUpWhenTheLineDrops() {
        Tmux ada = inBbs(Caller.CP437, "nada\ra password\ra password\r");
        ada.type("\u001b[B\r");
        ada.await("╔═ 0 |0 |38400 |wirecurses |2 |ada |ada |50 |60 |1 |");
        Path node = Path.of(find(" in (\\S+)", ada));
        Path process = process(ada);
        assertTrue(Files.exists(node.resolve("DOOR.SYS")));

        Tmux bob = inBbs(Caller.SSH, "nbob\ra password\ra password\r");
        type(bob, "\u001b[B\r", "node is for one caller at a time");
        ada.close();
        awaitGone(process);
        awaitGone(node);
        type(bob, "\r", "|3 |bob |bob |");
    }

    @ParameterizedTest
    @EnumSource(names = {"SSH", "TELNET"})
    void aCallerAt56kStaysCurrentInAFloodAndCtrlCStopsIt(Caller caller) throws IOException {
        Files.writeString(folder.resolve("word"), "earlier");
        try (ModemLine line = new ModemLine(caller == Caller.SSH ? server.sshPort() : server.telnetPort())) {
            List<String> client = new ArrayList<>(
                    caller == Caller.SSH ? server.sshCommand("-t", "guest@localhost") : server.telnetCommand());
            if (caller == Caller.SSH) {
                client.addAll(1, List.of("-p", line.port()));
            } else {
                client.set(2, line.port());
            }
            Tmux terminal = open(server.call(24, 80, "tmux-256color", client), "flood");
            terminal.await("earlier");
            long start = line.delivered();
            server.await("two seconds of the flood", () -> line.delivered() > start + 14_000);

            long before = line.delivered();
            Files.writeString(folder.resolve("word"), "now:now");
            terminal.await("now:now");
            terminal.press("C-c");
            terminal.await("flood has ended with status 130");
            assertTrue(line.delivered() - before < BACKLOG, () -> line.delivered() - before + " bytes");
        }
    }

    @Test
    void theStatusAndTheLastOutputAreTheSessions() {
        Tmux terminal = server.ssh("-t", "guest@localhost", "report");
        assertEquals(7, terminal.awaitExit());
        assertEquals("first\né last", terminal.capture().strip());
    }

    @Test
    void outputThatScrolledAwayIsLeftOnTheTerminalToo() throws IOException {
        ProcessBuilder ssh =
                new ProcessBuilder(server.sshCommand("-i", folder + "/key", "-tt", "root@localhost", "long"));
        ssh.environment().put("TERM", "xterm");
        String all = IntStream.rangeClosed(1, 100).mapToObj(line -> line + "\n").collect(Collectors.joining());
        String received = Outcome.of(ssh, "").out().replace("\r", "");
        assertTrue(received.endsWith(all), received);
    }

    @Test
    void banningACallersAddressEndsTheirProgram() {
        Tmux caller = server.ssh("-b", "127.0.0.9", "-t", "guest@127.0.0.1", "open");
        Path process = process(caller);
        assertEquals(0, asAdmin("admin", "ban", "127.0.0.9", "1m").awaitExit());
        caller.await("banned");
        awaitGone(process);
    }

    @Test
    void aCallerInLineModeIsToldTheOutputOfAProgramThatExitsAtOnce() {
        Tmux terminal = server.call(24, 80, "dumb", server.sshCommand("-t", "guest@localhost", "report"));
        assertEquals(7, terminal.awaitExit());
        assertTrue(terminal.capture().matches("(?s)\\s*first\n. last\\s*"), terminal::capture);
    }

    @Test
    void anAdminWatchesAProgramAndDisconnectingItsCallerEndsIt() {
        Tmux caller = asAdmin("lost");
        Path process = process(caller);
        Matcher started = Pattern.compile("Session (\\w+) started the program lost as process " + process.getFileName())
                .matcher("");
        server.await("the log's line", () -> started.reset(server.log()).find());
        Tmux admin = asAdmin("admin");
        admin.await("Sessions");
        type(admin, "/" + started.group(1) + "\r", "lost");
        type(admin, "w", "pid=" + process.getFileName());
        assertEquals(0, asAdmin("admin", "disconnect", started.group(1)).awaitExit());
        awaitGone(process);
    }

    @Test
    void aProgramNeedsItsRoleAndATerminalAndTakesNoArguments() throws IOException {
        Map<String, String> refusals = Map.of(
                "-tt secret", "no app named \"secret\"",
                "-tt secret -d 1", "no app named \"secret -d 1\"",
                "-tt less /etc/passwd", "\"less\" takes no arguments",
                "-T less", "ssh -t");
        for (Map.Entry<String, String> refusal : refusals.entrySet()) {
            String[] words = refusal.getKey().split(" ", 2);
            Outcome outcome =
                    Outcome.of(new ProcessBuilder(server.sshCommand(words[0], "guest@localhost", words[1])), "");
            assertEquals(1, outcome.status());
            assertTrue((outcome.out() + outcome.err()).contains(refusal.getValue()), outcome::toString);
        }
    }

    @Test
    void onlyAProgramWhoseSectionSaysSoIsKeptForResume() {
        Tmux lost = asAdmin("lost");
        Path lostProcess = process(lost);
        lost.close();
        awaitGone(lostProcess);

        Tmux kept = asAdmin("kept");
        Path keptProcess = process(kept);
        type(kept, "half a li", "half a li");
        kept.close();
        server.await("the drop", () -> server.log().contains("dropped, and is kept"));
        Tmux again = asAdmin("resume");
        assertEquals(keptProcess, process(again));
        type(again, "ne\r", "half a line\nhalf a line");
        again.press("C-d");
        assertEquals(0, again.awaitExit());
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theServerEndsEvenAStubbornProgramBeforeItExits() {
        Tmux terminal = asAdmin("stubborn");
        Path process = process(terminal);
        server.terminate();
        terminal.await("The server is shutting down.");
        assertEquals(0, server.awaitExit());
        assertFalse(Files.exists(process));
    }
}
