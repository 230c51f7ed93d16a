package dev.wirecurses.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.server.Protocol;
import dev.wirecurses.testing.Vterm;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bin/bench crowd}. The few are measured last, when the server is warmest, which is hardest on the ratio. */
@Command(name = "crowd", description = "Measures the BBS with a crowd of callers who move about, and with 200 of them.")
public final class CrowdCommand implements Callable<Integer> {
    private static final Path ROOT = Path.of(System.getProperty("project.root", "."));
    private static final int FEW = 200;
    private static final int SECONDS_BETWEEN_STEPS = 20;
    private static final int MOST_SECONDS = 600;
    private static final int COMPLAINTS_SHOWN = 5;
    private static final Duration SETTLING = Duration.ofSeconds(5);

    @Option(names = "--callers", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int many = 10_000;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "How long to warm up, and to measure each size. Default: ${DEFAULT-VALUE}.")
    private int seconds = 20;

    @Option(names = "--nodes", paramLabel = "N", description = "1, on SQLite, or 2, on PostgreSQL. Default: 1.")
    private int nodes = 1;

    @Option(names = "--jar", paramLabel = "FILE", description = "The server. Default: the one just built.")
    private Path jar = ROOT.resolve("apps/target/wirecurses.jar");

    @Option(names = "-J", paramLabel = "OPTION", description = "An option for the server's JVM, after -Xmx3g.")
    private List<String> javaOptions = new ArrayList<>();

    @Option(names = "--admin-keys", paramLabel = "FILE", description = "Keys that may open the console meanwhile.")
    private @Nullable Path adminKeys;

    @Override
    public Integer call() throws IOException {
        if (many <= FEW || seconds < 1 || seconds > MOST_SECONDS || nodes < 1 || nodes > 2) {
            System.err.println("bench: --callers must be over " + FEW + ", --seconds from 1 to " + MOST_SECONDS
                    + ", and --nodes 1 or 2");
            return 2;
        }
        if (!Vterm.isAvailable()) {
            throw new IOException("libvterm is not installed; bin/test installs it");
        }
        Harness.quietLogs();
        javaOptions.addAll(0, compilerOptions());
        javaOptions.add(0, "-Xmx3g");
        try (CrowdBoard board = new CrowdBoard();
                BbsCrowd crowd = new BbsCrowd(board)) {
            if (adminKeys != null) {
                board.admitAdmins(adminKeys);
            }
            board.start(jar, javaOptions, nodes, many / BbsScript.ONE_MEMBER_IN);
            Harness.print("to join in: ssh -p %d guest@127.0.0.1", board.port(Protocol.SSH, 0));
            try {
                compare(board, crowd);
            } finally {
                board.complaints().stream().limit(COMPLAINTS_SHOWN).forEach(line -> Harness.print("server: %s", line));
            }
        }
        return 0;
    }

    /** Those that the launcher and the image give to every server. */
    private static List<String> compilerOptions() throws IOException {
        Process shell = new ProcessBuilder("sh", "-ec", ". bin/start-cache.sh; printf '%s\\n' $compiler_options")
                .directory(ROOT.toFile())
                .redirectError(Redirect.INHERIT)
                .start();
        List<String> options = shell.inputReader(UTF_8).lines().toList();
        if (shell.onExit().join().exitValue() != 0) {
            throw new IOException("cannot read the compiler's options from " + ROOT.resolve("bin/start-cache.sh"));
        }
        return options;
    }

    private void compare(CrowdBoard board, BbsCrowd crowd) throws IOException {
        crowd.growTo(FEW);
        long heapOfFew = board.heapBytes();
        double secondsToGetIn = admit(board, crowd);
        long heapOfMany = board.heapBytes();
        Harness.print(
                "heap with all in the main menu: %d MB, and %d MB with %d", heapOfMany >> 20, heapOfFew >> 20, FEW);

        crowd.scatter();
        crowd.move((double) many / SECONDS_BETWEEN_STEPS, seconds);
        List<Long> crowded = measure(board, crowd);
        Harness.print("heap with all moving about: %d MB", board.heapBytes() >> 20);

        crowd.shrinkTo(FEW);
        Harness.waitFor(SETTLING);
        List<Long> quiet = measure(board, crowd);
        Harness.print(
                "callers=%d nodes=%d in_s=%.1f heap_kb_per_caller=%.1f p50_ms=%.2f p99_ms=%.1f p50_over_%d=%.2f",
                many,
                nodes,
                secondsToGetIn,
                (heapOfMany - heapOfFew) / 1024.0 / (many - FEW),
                Harness.percentile(crowded, 0.5),
                Harness.percentile(crowded, 0.99),
                FEW,
                Harness.percentile(crowded, 0.5) / Harness.percentile(quiet, 0.5));
    }

    private double admit(CrowdBoard board, BbsCrowd crowd) throws IOException {
        Duration cpu = board.cpuTime();
        long start = System.nanoTime();
        List<Long> times = crowd.growTo(many);
        double took = (System.nanoTime() - start) / 1e9;
        Harness.print(
                "%d more callers got in within %.1f s, on %.1f s of the server's CPU: median %.0f ms,"
                        + " 99th percentile %.0f ms",
                times.size(),
                took,
                board.cpuTime().minus(cpu).toMillis() / 1e3,
                Harness.percentile(times, 0.5),
                Harness.percentile(times, 0.99));
        return took;
    }

    private List<Long> measure(CrowdBoard board, BbsCrowd crowd) throws IOException {
        Duration server = board.cpuTime();
        long callers = Harness.processNanos();
        long start = System.nanoTime();
        List<Long> times = crowd.move((double) crowd.size() / SECONDS_BETWEEN_STEPS, seconds);
        double took = System.nanoTime() - start;
        double serverNanos = board.cpuTime().minus(server).toNanos();
        Harness.print(
                "%d callers, %d keys: median %.2f ms, 99th percentile %.1f ms; the server used %.0f%% of a core"
                        + " (%.2f ms a key) and the callers %.0f%%",
                crowd.size(),
                times.size(),
                Harness.percentile(times, 0.5),
                Harness.percentile(times, 0.99),
                100 * serverNanos / took,
                serverNanos / 1e6 / times.size(),
                100 * (Harness.processNanos() - callers) / took);
        return times;
    }
}
