package dev.wirecurses.apps.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.PackagedServer;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.curses.Style;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Session;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Shell;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

/** {@code wirecurses run} from the packaged jar, on a real pseudo-terminal. */
class RunIT {
    @TempDir
    Path folder;

    private Shell shell;

    /** Logs, prints, and tells the log how it ends. */
    public static final class Noisy implements NamedApp {
        @Override
        public String name() {
            return "noisy";
        }

        @Override
        public void run(Session session) {
            LoggerFactory.getLogger(Noisy.class).warn("a log line");
            System.out.println("a printed line");
            session.screen().window().put(0, 0, "all quiet", Style.DEFAULT);
            for (Event event = null;
                    !(event instanceof Shutdown);
                    event = session.screen().read()) {
                if (Key.of('t').equals(event)) {
                    throw new IllegalStateException("thrown on purpose");
                }
            }
            System.out.println("asked to stop");
        }

        @Override
        public void stop() {
            System.out.println("stopped");
        }
    }

    @BeforeEach
    void openShell() {
        shell = new Shell(folder);
    }

    @AfterEach
    void closeShell() {
        shell.close();
    }

    private List<String> wirecurses(String... arguments) {
        return PackagedServer.command(folder, arguments).command();
    }

    private Tmux startNoisy() throws IOException {
        String entry = Noisy.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("noisy.jar")));
                InputStream code = Noisy.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
            jar.putNextEntry(new JarEntry("META-INF/services/" + NamedApp.class.getName()));
            jar.write(Noisy.class.getName().getBytes(UTF_8));
        }
        Tmux terminal = shell.start(wirecurses("run", "noisy", "--plugins", "noisy.jar"));
        assertEquals("all quiet", terminal.await("all quiet").strip());
        return terminal;
    }

    private String log() {
        try {
            return Files.readString(folder.resolve("data/run.log"));
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void inspectSeesThisTerminalAndNoPortIsOpen() throws IOException {
        Tmux terminal = shell.start(wirecurses("run", "inspect"));
        assertTrue(terminal.await("size=80x24").contains("term=tmux-256color"));
        terminal.resize(30, 100);
        terminal.await("size=100x30");
        assertEquals(List.of(), listeningSockets());
        terminal.press("q");
        assertEquals(0, shell.awaitRestored());
        assertTrue(terminal.capture().contains("dash job\nready>"), terminal.capture());
    }

    /** The rows of the kernel's tables of TCP sockets that are the job's. */
    private List<String> listeningSockets() throws IOException {
        Path process = Path.of("/proc/" + shell.pid());
        try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
            List<String> targets = descriptors.map(RunIT::target).toList();
            assertTrue(targets.stream().anyMatch(target -> target.startsWith("/dev/pts/")));
            String rows = Files.readString(process.resolve("net/tcp"))
                    + (Files.exists(process.resolve("net/tcp6")) ? Files.readString(process.resolve("net/tcp6")) : "");
            return rows.lines()
                    .filter(row -> targets.contains("socket:[" + row.strip().split(" +", -1)[9] + "]"))
                    .toList();
        }
    }

    private static String target(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).toString();
        } catch (IOException closedMeanwhile) {
            return "";
        }
    }

    @Test
    void aPluginsLogGoesToAFileAndSigtermIsAShutdownEvent() throws IOException {
        Tmux terminal = startNoisy();
        shell.signal("TERM");
        assertEquals(0, shell.awaitRestored());
        assertTrue(log().matches("(?s).*a log line\na printed line\nasked to stop\nstopped\n"), log());
        assertFalse(terminal.capture().contains("line"), terminal.capture());
    }

    @Test
    void appsAreStoppedWhenTheTerminalCloses() throws IOException {
        startNoisy();
        shell.hangUp();
        Await.until("the app to be stopped", () -> log().endsWith("stopped\n"));
    }

    @Test
    void aFailureIsShownOnTheRestoredTerminal() throws IOException {
        Tmux terminal = startNoisy();
        terminal.resize(60, 200);
        terminal.press("t");
        assertEquals(1, shell.awaitRestored());
        terminal.await("IllegalStateException: thrown on purpose\n        at ");
    }

    @Test
    void mistakesAreOneLine() {
        shell.start(wirecurses("run", "inspct"))
                .await("cannot run an unknown app, \"inspct\"; did you mean \"inspect\"?");
        assertEquals(1, shell.awaitRestored());
        shell.start(wirecurses("run", "admin")).await("wirecurses: the app admin is for a running server's admins");
        assertEquals(1, shell.awaitRestored());
        shell.start(wirecurses("run", "demo"), "</dev/null").await("wirecurses: run needs a terminal");
        assertEquals(1, shell.awaitRestored());
    }

    @Test
    void theMenuOpensTheDemoAndTheBbsAndAServerFindsWhatWasPosted() throws IOException {
        Tmux ada = shell.start(wirecurses("run"));
        ada.await("A bulletin board");
        ada.type("2");
        ada.await("the demo", screen -> !screen.contains("A bulletin board") && !screen.isBlank());
        ada.type("q");
        ada.await("A bulletin board");
        ada.type("1");
        ada.await("Welcome, caller");
        ada.type("nada\ra password\ra password\r");
        ada.await("Last callers");
        ada.type("b\rnLocal news\rFirst post\u0018");
        ada.await("Posted as #1.");
        shell.signal("TERM");
        assertEquals(0, shell.awaitRestored());

        try (PackagedServer server = PackagedServer.start(folder, "--app", "bbs")) {
            Tmux caller = server.telnet();
            caller.await("Welcome, caller");
            caller.type("lada\ra password\r");
            caller.await("Last callers");
            caller.type("b\r\r");
            caller.await("First post");
        }
    }

    @Test
    void besideAServerOnlyItsSqliteBoardIsRefused() throws IOException {
        Tmux terminal = shell.start(wirecurses("run"));
        terminal.await("A bulletin board");
        try (PackagedServer server = PackagedServer.start(folder)) {
            terminal.type("3");
            terminal.await("size=80x24");
            terminal.type("q");
            terminal.await("A bulletin board");
            terminal.type("1");
            terminal.await("wirecurses: the app bbs cannot start: another server is using");
            assertEquals(1, shell.awaitRestored());
            server.telnet().await("A bulletin board");
        }
    }

    @Test
    void anAppRunsEvenIfTheConfigurationDoesNotServeIt() throws IOException {
        Files.writeString(folder.resolve("board.toml"), "app = \"bbs\"\n");
        shell.start(wirecurses("run", "--config", "board.toml", "inspect")).await("size=80x24");
    }
}
