package dev.wirecurses.apps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Shell;
import dev.wirecurses.testing.Tmux;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that {@code require} the libraries, with what those depend on and nothing else on the module path. */
class ModularAppTest {
    private static final Pattern LIBRARY = Pattern.compile(".*/((curses-core|server|local-terminal)/target/[^/]*"
            + "|(wirecurses-(core|server|local)|netty|sshd|bcprov|slf4j-api|jspecify|jline)[^/]*\\.jar)");
    private static final List<String> LIBRARIES = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(LIBRARY.asMatchPredicate())
            .toList();

    @TempDir
    Path folder;

    @Test
    void theLibrariesExportTheirApiAlone() {
        assertEquals(Set.of("art", "curses", "emulator", "testkit", "widgets", "xopen"), exportsOf("core"));
        assertEquals(Set.of("server", "server.testkit"), exportsOf("server"));
        assertEquals(Set.of("local"), exportsOf("local"));
    }

    private static Set<String> exportsOf(String library) {
        ModuleDescriptor module = ModuleFinder.of(
                        LIBRARIES.stream().map(Path::of).toArray(Path[]::new))
                .find("dev.wirecurses." + library)
                .orElseThrow()
                .descriptor();
        assertTrue(!module.isAutomatic() && !module.isOpen() && module.opens().isEmpty());
        return module.exports().stream()
                .filter(export -> !export.isQualified())
                .map(export -> export.source().replace("dev.wirecurses.", ""))
                .collect(Collectors.toSet());
    }

    @Test
    void aModularServerGreetsAnSshCaller() throws IOException {
        List<String> java = compile("dev.wirecurses.server", """
                import dev.wirecurses.server.*;
                import dev.wirecurses.widgets.*;
                import static dev.wirecurses.xopen.Curses.initscr;

                public class Main {
                    public static void main(String[] args) {
                        CursesServer server = CursesServer.builder().ssh(0).guests(true)
                            .app(session -> new Ui(session.screen()).run(new Label("日本 in " + session.getClass().getModule())))
                            .app(new AdminConsole())
                            .start();
                        System.out.println("initscr=" + initscr() + " port=" + server.address(Protocol.SSH).get().getPort() + ".");
                        server.awaitShutdown();
                    }
                }
                """);
        try (Shell shell = new Shell(folder)) {
            String ready = shell.start(java).await("the port", screen -> screen.matches("(?s).*port=\\d+\\..*"));
            assertTrue(ready.contains("initscr=null"), "a process that runs a server keeps its terminal: " + ready);
            shell.assertRestored();
            try (Tmux caller = TutorialTest.ssh(folder, ready.replaceFirst("(?s).*port=(\\d+).*", "$1"))) {
                caller.await("日本 in module dev.wirecurses.server");
            }
        }
    }

    @Test
    void aModularMainFindsTheLocalTerminalWithoutRequiringIt() throws IOException {
        List<String> java = compile("dev.wirecurses.core", """
                import static dev.wirecurses.xopen.Curses.*;

                public class Main {
                    public static void main(String[] args) {
                        initscr();
                        do {
                            mvaddstr(0, 0, COLS() + " columns in " + Main.class.getModule());
                        } while (getch() != 'q');
                    }
                }
                """);
        try (Shell shell = new Shell(folder)) {
            Tmux terminal = shell.start(java);
            terminal.await("80 columns in module example");
            terminal.resize(24, 70);
            terminal.await("70 columns");
            terminal.press("q");
            assertEquals(0, shell.awaitRestored());
        }
    }

    /** Compiles a module of one class, and returns the command that runs it. */
    private List<String> compile(String required, String main) throws IOException {
        String libraries = String.join(File.pathSeparator, LIBRARIES);
        Path classes = folder.resolve("classes");
        Path descriptor =
                Files.writeString(folder.resolve("module-info.java"), "module example { requires " + required + "; }");
        Path source = Files.writeString(folder.resolve("Main.java"), "package example;\n" + main);
        StringWriter messages = new StringWriter();
        PrintWriter out = new PrintWriter(messages, true);
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        out,
                        out,
                        "-encoding",
                        "UTF-8",
                        "-Werror",
                        "-p",
                        libraries,
                        "-d",
                        classes.toString(),
                        descriptor.toString(),
                        source.toString());
        assertEquals(0, status, messages.toString());
        return Shell.java("-p", classes + File.pathSeparator + libraries, "-m", "example/example.Main");
    }
}
