package dev.wirecurses.apps;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Shell;
import dev.wirecurses.testing.Tmux;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every class in the tutorial, and runs each as its reader does. */
class TutorialTest {
    private static final Pattern CLASS = Pattern.compile("```java\n(.*?public class (\\w+).*?)```", Pattern.DOTALL);
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    static Path directory;

    @BeforeAll
    static void compile() throws IOException {
        String tutorial = Files.readString(Path.of(System.getProperty("project.root"), "docs", "tutorial.md"));
        List<String> arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-proc:none", "-cp", CLASS_PATH));
        List<String> names = new ArrayList<>();
        for (Matcher block = CLASS.matcher(tutorial); block.find(); ) {
            names.add(block.group(2));
            String onFreePorts = block.group(1).replace("(2222)", "(0)").replace("(2323)", "(0)");
            arguments.add(Files.writeString(directory.resolve(block.group(2) + ".java"), onFreePorts)
                    .toString());
        }
        assertEquals(List.of("Hello", "Wall", "WallServer", "WallTest"), names);
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
    }

    @Test
    void itsOwnTestPasses() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("WallTest").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        }
    }

    @Test
    @Tag("slow")
    void itsProgramsRunOnTheTerminalAndThenOverSsh() {
        try (Shell shell = new Shell(directory)) {
            Tmux terminal = shell.start(java("Hello"));
            terminal.await("Hello. Press a key.");
            terminal.press("a");
            assertEquals(0, shell.awaitRestored());

            shell.start(java("Wall")).await("The wall");
            shell.enter("at home").await("me: at home");
            terminal.press("Escape");
            assertEquals(0, shell.awaitRestored());

            terminal.resize(24, 200);
            String log = shell.start(java("WallServer")).await("Listening for telnet");
            String port = log.replaceFirst("(?s).*Listening for SSH on \\D*127\\.0\\.0\\.1\\D+(\\d+).*", "$1");
            try (Tmux caller = ssh(directory, port)) {
                caller.await("The wall");
                caller.type("from afar\r");
                caller.await("ada: from afar");
            }
        }
    }

    /** OpenSSH as the guest "ada", with none of this machine's keys or settings. */
    static Tmux ssh(Path folder, String port) {
        return Tmux.start(
                24,
                80,
                Prerequisites.command("ssh").toString(),
                "-F",
                "/dev/null",
                "-p",
                port,
                "-oUserKnownHostsFile=" + folder.resolve("known_hosts"),
                "-oStrictHostKeyChecking=accept-new",
                "-oPubkeyAuthentication=no",
                "ada@127.0.0.1");
    }

    private static List<String> java(String program) {
        return Shell.java("-cp", directory + File.pathSeparator + CLASS_PATH, program);
    }
}
