package dev.wirecurses.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.server.Protocol;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Folders;
import dev.wirecurses.testing.Postgres;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The {@code wirecurses} command on loopback, with its own apps, its default limits and a heap of a given size. */
final class ShippedServer implements AutoCloseable {
    private final Path folder;
    private final Path log;
    private final int sshPort = Postgres.freePort();
    private final int telnetPort = Postgres.freePort();
    private final int monitorPort = Postgres.freePort();
    private final Process process;

    ShippedServer(Path jar, String heap) throws IOException {
        this(jar, List.of("-Xmx" + heap), Files.createTempDirectory("soak"), Map.of());
    }

    /** Keeps its data in "data" in the folder, and deletes the folder in the end. */
    ShippedServer(Path jar, List<String> javaOptions, Path folder, Map<String, String> variables) throws IOException {
        this.folder = folder;
        log = folder.resolve("log");
        List<String> command = new ArrayList<>(List.of(tool("java"), "-XX:+ExitOnOutOfMemoryError"));
        command.addAll(javaOptions);
        command.addAll(List.of(
                "-jar",
                jar.toString(),
                "serve",
                "--ssh-port=" + sshPort,
                "--telnet-port=" + telnetPort,
                "--data-dir=" + folder.resolve("data")));
        ProcessBuilder server =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        server.environment().clear();
        server.environment().putAll(variables);
        server.environment().put("WIRECURSES_MONITOR_PORT", String.valueOf(monitorPort));
        process = server.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        Await.until(
                "the server", () -> !process.isAlive() || !logged("is ready").isEmpty());
        if (!process.isAlive()) {
            throw new IOException("the server did not start: " + logged(""));
        }
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    int port(Protocol protocol) {
        return protocol == Protocol.SSH ? sshPort : telnetPort;
    }

    Duration cpuTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    /** Whether it runs, and has never run out of any kind of memory. */
    boolean isSound() {
        return process.isAlive()
                && logged("OutOfMemoryError").isEmpty()
                && logged("OutOfDirectMemoryError").isEmpty();
    }

    /** The lines of its log that hold some text. */
    List<String> logged(String text) {
        try {
            return new String(Files.readAllBytes(log), UTF_8)
                    .lines()
                    .filter(line -> line.contains(text))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its metrics just after a full collection. */
    Scrape scrape() throws IOException {
        new ProcessBuilder(tool("jcmd"), String.valueOf(process.pid()), "GC.run")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .onExit()
                .join();
        try (InputStream page = URI.create("http://127.0.0.1:" + monitorPort + "/metrics")
                .toURL()
                .openStream()) {
            return new Scrape(new String(page.readAllBytes(), UTF_8));
        }
    }

    record Scrape(String text) {
        /** The sum of a metric's series that have some text in their labels. */
        long sum(String metric, String label) {
            return (long) text.lines()
                    .filter(line -> line.startsWith(metric) && line.contains(label))
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                    .sum();
        }
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        Folders.delete(folder);
    }
}
