package dev.wirecurses.xopen;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One of the C programs in {@code oracles}, which say what the system's libraries do. */
final class COracle {
    private static final Path SOURCES =
            Path.of(System.getProperty("project.root"), "curses-core/src/test/resources/oracles");

    private final Path folder;
    private final String program;

    private COracle(Path folder, String name) {
        this.folder = folder;
        this.program = folder.resolve(name).toString();
    }

    /** Compiles a program into a folder, where it will also run. */
    static COracle compile(Path folder, String name, String... libraries) throws IOException, InterruptedException {
        COracle oracle = new COracle(folder, name);
        List<String> compile = new ArrayList<>(List.of(
                Prerequisites.command("gcc").toString(),
                "-o",
                oracle.program,
                SOURCES.resolve(name + ".c").toString()));
        compile.addAll(List.of(libraries));
        if (compile.contains("-lncursesw")) {
            Prerequisites.require(Files.exists(Path.of("/usr/include/curses.h")), "curses.h (Debian: libncurses-dev)");
        }
        output(new ProcessBuilder(compile));
        return oracle;
    }

    /** Compiles and runs a program that answers a line for each line that it reads. A character is a byte. */
    static List<String> ask(Path folder, String name, List<String> questions, String... libraries)
            throws IOException, InterruptedException {
        COracle oracle = compile(folder, name, libraries);
        Path input = Files.write(folder.resolve("questions"), questions, ISO_8859_1);
        List<String> answers = output(new ProcessBuilder(oracle.program).redirectInput(input.toFile()))
                .lines()
                .toList();
        assertEquals(questions.size(), answers.size());
        return answers;
    }

    /** Runs the program and returns what it printed. Its input and output are in UTF-8. */
    String run(String input, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(program)
                .directory(folder.toFile())
                .redirectInput(
                        Files.writeString(folder.resolve("questions"), input).toFile());
        command.command().addAll(List.of(arguments));
        return new String(output(command).getBytes(ISO_8859_1), UTF_8);
    }

    private static String output(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        assertEquals(0, process.waitFor(), output);
        return output;
    }
}
