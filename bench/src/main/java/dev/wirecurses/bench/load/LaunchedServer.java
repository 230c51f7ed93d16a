package dev.wirecurses.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A server on loopback that a launcher script has started, and what Linux says that it has cost. */
final class LaunchedServer implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("is ready .* ssh -p (\\d+)");
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
    private static final double TICKS_A_SECOND = 100;
    private static final int LOG_LINES = 30;
    /** A launcher may have to build first. */
    private static final int MOST_MINUTES = 15;

    private final Path log;
    private final Process process;
    private final int sshPort;

    /** Returns once it listens. Its data and its log go into the folder. */
    LaunchedServer(Path launcher, Path folder, Map<String, String> variables) throws IOException {
        log = Files.createDirectories(folder).resolve("log");
        ProcessBuilder server = new ProcessBuilder(
                        launcher.toString(),
                        "serve",
                        "--ssh-port=0",
                        "--telnet-port=0",
                        "--data-dir=" + folder.resolve("data"))
                .redirectError(log.toFile());
        server.environment().keySet().removeIf(name -> name.startsWith("WIRECURSES_") || name.equals("JAVA_OPTS"));
        server.environment().put("JAVA_HOME", System.getProperty("java.home"));
        server.environment().put("WIRECURSES_MONITOR_PORT", "0");
        server.environment().putAll(variables);
        process = server.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        CompletableFuture.delayedExecutor(MOST_MINUTES, TimeUnit.MINUTES).execute(process::destroyForcibly);
        String line = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8)).readLine();
        Matcher ready = READY.matcher(String.valueOf(line));
        if (!ready.find()) {
            close();
            throw new IOException(launcher + " did not start: " + line + "\n" + endOfLog());
        }
        sshPort = Integer.parseInt(ready.group(1));
    }

    String endOfLog() throws IOException {
        List<String> lines = Files.readAllLines(log);
        return String.join("\n", lines.subList(Math.max(0, lines.size() - LOG_LINES), lines.size()));
    }

    int sshPort() {
        return sshPort;
    }

    /** The JVM's, and that of the launcher's shell with all that it ran. */
    double cpuSeconds() throws IOException {
        String[] fields = proc("stat").replaceFirst(".*\\) ", "").split(" ", -1);
        long ticks = 0;
        // utime, stime, cutime and cstime
        for (int field = 11; field <= 14; field++) {
            ticks += Long.parseLong(fields[field]);
        }
        return ticks / TICKS_A_SECOND;
    }

    long peakResidentBytes() throws IOException {
        Matcher peak = PEAK.matcher(proc("status"));
        if (!peak.find()) {
            throw new IOException("the server has ended");
        }
        return Long.parseLong(peak.group(1)) * 1024;
    }

    private String proc(String file) throws IOException {
        return Files.readString(Path.of("/proc", String.valueOf(process.pid()), file));
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
