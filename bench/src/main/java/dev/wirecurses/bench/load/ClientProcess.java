package dev.wirecurses.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.server.Protocol;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.slf4j.LoggerFactory;

/** The callers' own JVM, so that their memory and threads are not counted as the server's. It takes one order a line. */
public final class ClientProcess implements AutoCloseable {
    private final Process process;

    ClientProcess() throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED",
                        "-XX:+UseSerialGC",
                        "-Xmn256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ClientProcess.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** The result of some typing. */
    record Typed(long failed, int keys, double p50, double p99) {}

    void connect(Protocol protocol, int port, int sessions) throws IOException {
        order("connect " + protocol + " " + port + " " + sessions);
    }

    Typed type(int keysASecond, int seconds) throws IOException {
        String[] fields = order("type " + keysASecond + " " + seconds).split(" ", -1);
        return new Typed(
                Long.parseLong(fields[0]),
                Integer.parseInt(fields[1]),
                Double.parseDouble(fields[2]),
                Double.parseDouble(fields[3]));
    }

    void leave() throws IOException {
        order("leave");
    }

    void churn(int sshPort, int telnetPort, int connections, long seed) throws IOException {
        order("churn " + sshPort + " " + telnetPort + " " + connections + " " + seed);
    }

    private String order(String line) throws IOException {
        process.outputWriter().write(line + "\n");
        process.outputWriter().flush();
        String answer = process.inputReader().readLine();
        if (answer == null) {
            throw new IOException("the callers' process has died");
        }
        return answer;
    }

    @Override
    public void close() {
        process.destroy();
    }

    public static void main(String[] arguments) throws IOException {
        PrintStream answers = System.out;
        System.setOut(System.err);
        Harness.quietLogs();
        // Its threads would outlive a failure, and the other process would wait for ever.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            LoggerFactory.getLogger(ClientProcess.class).error("The callers failed", failure);
            Runtime.getRuntime().halt(1);
        });
        try (Dialer dialer = new Dialer()) {
            BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            Crowd crowd = new Crowd(dialer, Protocol.TELNET, 0, 0);
            for (String line = orders.readLine(); line != null; line = orders.readLine()) {
                String[] words = line.split(" ", -1);
                IntUnaryOperator number = index -> Integer.parseInt(words[index]);
                String answer = "done";
                switch (words[0]) {
                    case "connect" ->
                        crowd = new Crowd(
                                dialer, Protocol.valueOf(words[1]), number.applyAsInt(2), number.applyAsInt(3));
                    case "type" -> {
                        List<Long> times = crowd.type(number.applyAsInt(1), number.applyAsInt(2));
                        answer = crowd.failures() + " " + times.size() + " " + Harness.percentile(times, 0.5) + " "
                                + Harness.percentile(times, 0.99);
                    }
                    case "leave" -> crowd.leave();
                    case "churn" ->
                        new Churn(
                                        dialer,
                                        Map.of(
                                                Protocol.SSH,
                                                number.applyAsInt(1),
                                                Protocol.TELNET,
                                                number.applyAsInt(2)),
                                        Long.parseLong(words[4]))
                                .run(number.applyAsInt(3));
                    default -> throw new IllegalArgumentException(line);
                }
                answers.println(answer);
            }
        }
    }
}
