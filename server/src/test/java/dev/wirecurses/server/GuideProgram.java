package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The first Java example of a guide, compiled and run in a JVM of its own, with no terminal and no logging back end. */
record GuideProgram(Process process, String firstLine) implements AutoCloseable {
    static String source(String guide) throws IOException {
        String text = Files.readString(Path.of(System.getProperty("project.root"), "docs", guide));
        return text.split("```java\n", -1)[1].split("```", -1)[0];
    }

    /**
     * Runs a program in a folder, with the property {@code port} set to 0, and waits for it to print a line.
     *
     * @param leftOut parts of the names of further jars to do without
     */
    static GuideProgram start(String source, Path directory, String... leftOut) throws IOException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.contains("logback"))
                .filter(entry -> Arrays.stream(leftOut).noneMatch(entry::contains))
                .collect(Collectors.joining(File.pathSeparator));
        Path errors = directory.resolve("errors");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dport=0",
                        "-cp",
                        classPath,
                        Files.writeString(directory.resolve("Example.java"), source)
                                .toString())
                .directory(directory.toFile())
                .redirectError(errors.toFile());
        java.environment().clear();
        Process process = java.start();
        String line = process.inputReader().readLine();
        assertNotNull(line, Files.readString(errors));
        return new GuideProgram(process, line);
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
