package dev.wirecurses.spring;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Boot service in a JVM of its own. */
record ServiceProcess(Process process, Path logFile) implements AutoCloseable {
    static final String THIS_JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    static ServiceProcess start(Path folder, String java, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-Xmx256m"));
        command.addAll(List.of(arguments));
        Path log = Files.createTempFile(folder, "service", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("WIRECURSES_"));
        builder.environment().put("WIRECURSES_SSH_PORT", "0");
        return new ServiceProcess(builder.start(), log);
    }

    String log() {
        try {
            return new String(Files.readAllBytes(logFile), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int sshPort() {
        return awaitNumber("Listening for SSH on 127\\.0\\.0\\.1:(\\d+)\\s");
    }

    /** Only the test's timeout ends the wait: on a busy machine, Boot takes longer to start than Await allows. */
    int awaitNumber(String regex) {
        Pattern pattern = Pattern.compile(regex);
        try {
            while (process.isAlive() && !pattern.matcher(log()).find()) {
                process.waitFor(50, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("waited in vain for " + regex + " in:\n" + log(), e);
        }
        Matcher found = pattern.matcher(log());
        assertTrue(found.find(), log());
        return Integer.parseInt(found.group(1));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
