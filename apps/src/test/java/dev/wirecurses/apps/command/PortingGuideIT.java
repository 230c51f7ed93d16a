package dev.wirecurses.apps.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Shell;
import dev.wirecurses.testing.Tmux;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program of docs/porting.md shows the same screens in C on ncurses, in Java, and in Java over SSH. */
class PortingGuideIT {
    @TempDir
    Path folder;

    private String save(String name, String language, int index) throws IOException {
        String guide = Files.readString(Path.of(System.getProperty("project.root"), "docs", "porting.md"));
        String source = guide.split("```" + language + "\n", -1)[index].split("```", -1)[0];
        // A test cannot count on a fixed port.
        source = source.replace(".ssh(2222)", ".ssh(0)")
                .replace("CursesServer.builder()", "var server = CursesServer.builder()")
                .replace(
                        ".awaitShutdown();",
                        "; System.out.println(\"port=\" + server.address(dev.wirecurses.server.Protocol.SSH).get().getPort());"
                                + " server.awaitShutdown();");
        return Files.writeString(folder.resolve(name), source).toString();
    }

    @Test
    void allThreeShowTheSameScreens() throws Exception {
        String tea = folder.resolve("tea").toString();
        Process gcc = new ProcessBuilder(
                        Prerequisites.command("gcc").toString(),
                        "-o",
                        tea,
                        save("tea.c", "c", 1),
                        "-lmenuw",
                        "-lncursesw")
                .redirectErrorStream(true)
                .start();
        String complaints = new String(gcc.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, gcc.waitFor(), complaints);
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder;
        String[] javac = {
            "-encoding",
            "UTF-8",
            "-proc:none",
            "-cp",
            classPath,
            save("Tea.java", "java", 1),
            save("ServeTea.java", "java", 2)
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, javac));

        List<String> inC = screens(List.of(tea));
        assertEquals(inC, screens(Shell.java("-cp", classPath, "Tea")));
        Process server = new ProcessBuilder(Shell.java("-cp", classPath, "ServeTea"))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try {
            String port = server.inputReader()
                    .lines()
                    .filter(line -> line.startsWith("port="))
                    .findFirst()
                    .orElseThrow()
                    .substring("port=".length());
            String ssh = Prerequisites.command("ssh") + " -F /dev/null -oStrictHostKeyChecking=no -oIdentityAgent=none"
                    + " -oUserKnownHostsFile=/dev/null -oLogLevel=ERROR -p " + port + " 127.0.0.1";
            assertEquals(inC, screens(List.of(ssh.split(" "))));
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    private static List<String> screens(List<String> program) {
        List<String> command = new ArrayList<>(List.of("env", "LC_ALL=C.UTF-8"));
        command.addAll(program);
        try (Tmux terminal = Tmux.start(24, 80, command.toArray(String[]::new))) {
            List<String> screens = new ArrayList<>();
            screens.add(terminal.await("the first screen", text -> text.contains("q quits") && text.contains("smoky")));
            terminal.press("Down", "Down", "Up", "Enter");
            terminal.await("Cups?");
            terminal.press("3", "Enter");
            screens.add(terminal.await("3 of Sencha \u714E\u8336, 0.75 litres"));
            terminal.resize(12, 50);
            screens.add(terminal.await("the new size", text -> text.contains("50x12") && text.contains("litres")));
            terminal.press("q");
            assertEquals(0, terminal.awaitExit());
            return screens;
        }
    }
}
