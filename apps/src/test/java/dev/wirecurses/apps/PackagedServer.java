package dev.wirecurses.apps;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code wirecurses serve} from the packaged jar, as a service runs it: in a folder of its own, on free ports, with no
 * terminal and no variables. Closing it also closes the clients that it started.
 */
public final class PackagedServer implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Pattern READY = Pattern.compile("ready.*ssh -p (\\d+) localhost.*telnet localhost (\\d+)\n");
    private static final Pattern MONITOR = Pattern.compile("http://127.0.0.1:(\\d+)/metrics");

    private final Path folder;
    private final Path out;
    private final Path log;
    private final Process process;
    private final List<Tmux> clients = new ArrayList<>();

    private PackagedServer(Path folder, ProcessBuilder command) throws IOException {
        this.folder = folder;
        out = Files.createTempFile(folder, "out", ".txt");
        log = Files.createTempFile(folder, "log", ".txt");
        process =
                command.redirectOutput(out.toFile()).redirectError(log.toFile()).start();
    }

    /** Starts a server, whose data is in {@code folder/data}, and returns once it is ready. */
    public static PackagedServer start(Path folder, String... flags) throws IOException {
        return start(folder, Map.of("WIRECURSES_MONITOR_PORT", "0"), flags);
    }

    /** The same, with these variables and no others. */
    public static PackagedServer start(Path folder, Map<String, String> variables, String... flags) throws IOException {
        ProcessBuilder command = command(folder, "serve", "--ssh-port", "0", "--telnet-port", "0");
        command.command().addAll(List.of(flags));
        command.environment().putAll(variables);
        PackagedServer server = new PackagedServer(folder, command);
        try {
            server.await("the ready line", () -> READY.matcher(read(server.out)).find());
        } catch (AssertionError e) {
            server.close();
            throw e;
        }
        return server;
    }

    /** Any {@code wirecurses} command from the jar, on the JVM that runs the tests; see {@link Outcome#of}. */
    public static ProcessBuilder command(Path folder, String... arguments) {
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-jar",
                        Path.of(System.getProperty("project.root"), "apps/target/wirecurses.jar")
                                .toString())
                .directory(folder.toFile());
        command.command().addAll(List.of(arguments));
        command.environment().clear();
        return command;
    }

    public int sshPort() {
        return number(READY, out, 1);
    }

    public int telnetPort() {
        return number(READY, out, 2);
    }

    public int monitorPort() {
        return number(MONITOR, log, 1);
    }

    private static int number(Pattern pattern, Path file, int group) {
        Matcher found = pattern.matcher(read(file));
        if (!found.find()) {
            throw new AssertionError("no " + pattern + " in:\n" + read(file));
        }
        return Integer.parseInt(found.group(group));
    }

    /** Asks the monitor for a path such as {@code /metrics}. */
    public Http http(String path) {
        return Http.ask(monitorPort(), "GET " + path);
    }

    /**
     * An OpenSSH command line that ends with these arguments, such as {@code "-t", "name@localhost", "inspect"}. It uses
     * none of this machine's keys or settings, and refuses a host key other than the first that it saw for the folder.
     */
    public List<String> sshCommand(String... arguments) {
        List<String> line = new ArrayList<>(List.of(Prerequisites.command("ssh").toString(), "-F", "/dev/null"));
        for (String option : List.of(
                "Port=" + sshPort(),
                "UserKnownHostsFile=" + folder.resolve("known_hosts"),
                "HostKeyAlias=wirecurses",
                "StrictHostKeyChecking=accept-new",
                "IdentityFile=" + folder.resolve("no-default-key"),
                "IdentityAgent=none",
                "SendEnv=LANG",
                "LogLevel=ERROR")) {
            line.addAll(List.of("-o", option));
        }
        line.addAll(List.of(arguments));
        return line;
    }

    /** Runs {@link #sshCommand} in a terminal of 80x24. */
    public Tmux ssh(String... arguments) {
        return call(24, 80, "tmux-256color", sshCommand(arguments));
    }

    public List<String> telnetCommand() {
        return List.of(Prerequisites.command("telnet").toString(), "127.0.0.1", String.valueOf(telnetPort()));
    }

    /** Runs {@link #telnetCommand} in a terminal of 80x24. */
    public Tmux telnet() {
        return call(24, 80, "tmux-256color", telnetCommand());
    }

    /** Runs a client in a terminal of any size and TERM. */
    public Tmux call(int rows, int columns, String term, List<String> client) {
        List<String> line = new ArrayList<>(List.of("env", "TERM=" + term));
        line.addAll(client);
        Tmux terminal = Tmux.start(rows, columns, line.toArray(String[]::new));
        clients.add(terminal);
        return terminal;
    }

    /** Closes the terminals of all the clients so far, for a server that several tests share. */
    public void hangUp() {
        clients.forEach(Tmux::close);
        clients.clear();
    }

    /** What the server has written to standard error. */
    public String log() {
        return read(log);
    }

    /** Waits for a condition; fails, showing the log, if the server ends first or the condition never holds. */
    public void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        for (boolean alive = true; !condition.getAsBoolean(); alive = process.isAlive()) {
            if (!alive || System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new AssertionError("waited in vain for " + what + "; the log has:\n" + log());
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    /** Sends SIGTERM. */
    public void terminate() {
        process.destroy();
    }

    /** Waits for the server to end, and returns its exit status. */
    public int awaitExit() {
        await("the server to end", () -> !process.isAlive());
        return process.exitValue();
    }

    /** Sends SIGKILL, if the server still runs. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        hangUp();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
