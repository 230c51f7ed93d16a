package dev.wirecurses.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.testing.Folders;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bin/bench start}. The two launchers take turns, so that both meet the same load on the machine. */
@Command(
        name = "start",
        description = "Time bin/wirecurses serve to a first SSH screen, against commit " + StartCommand.BASELINE
                + ", then measure the peak memory of a BBS on the image's flags.",
        footer = "%nSERVER_OPTS adds to the image's flags.",
        showDefaultValues = true)
public final class StartCommand implements Callable<Integer> {
    static final String BASELINE = "7a17b22";

    private final Path root = Path.of(System.getProperty("project.root", ".")).toAbsolutePath();

    @Option(names = "--baseline", paramLabel = "DIR", description = "A checkout of that commit; else git makes one.")
    private @Nullable Path baseline;

    @Option(names = "--rounds", description = "Starts of each launcher; 0 leaves them out.")
    private int rounds = 5;

    @Option(names = "--callers", description = "Callers in the BBS; 0 leaves them out.")
    private int callers = 200;

    @Option(names = "--memory", paramLabel = "MIB", description = "The container's size.")
    private int memory = 256;

    /** In seconds. The first two are from the launcher's start to the screen, the others from the call and the key. */
    private record Start(double wall, double cpu, double firstScreen, double firstBbsMenu) {}

    /** picocli makes it. */
    public StartCommand() {}

    @Override
    public Integer call() throws IOException {
        Path folder = Files.createTempDirectory("start");
        try {
            if (rounds > 0) {
                compare(folder);
            }
            if (callers > 0) {
                long peak = SmallContainer.peakResidentBytes(root, folder.resolve("image"), memory, callers);
                Harness.print("callers=%d container_mib=%d peak_resident_mb=%.0f", callers, memory, peak / 1e6);
            }
        } finally {
            Folders.delete(folder);
        }
        return 0;
    }

    private void compare(Path folder) throws IOException {
        Path old = baseline != null ? baseline.toAbsolutePath() : exportBaseline();
        List<Start> before = new ArrayList<>();
        List<Start> today = new ArrayList<>();
        // A first start builds, and makes the keys, the database and the cache.
        start(old, folder.resolve("old"));
        start(root, folder.resolve("new"));
        // On a busy machine, so short a run may not have been enough for the cache.
        shell(root, "JAVA_HOME=$1 \"$2\"", System.getProperty("java.home"), "bin/make-start-cache");
        for (int round = 0; round < rounds; round++) {
            before.add(start(old, folder.resolve("old")));
            today.add(start(root, folder.resolve("new")));
        }
        Harness.print(
                "Java %s, %d processors, load %.1f; medians of %d starts, in seconds",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
                rounds);
        Harness.print("%-36s %8s %8s %6s", "", BASELINE, "today", "ratio");
        row("launch to first screen", before, today, Start::wall);
        row("CPU time for that", before, today, Start::cpu);
        row("first caller's wait for a screen", before, today, Start::firstScreen);
        row("and from there to the BBS's menu", before, today, Start::firstBbsMenu);
    }

    private Path exportBaseline() throws IOException {
        Path folder = root.resolve("bench/target/" + BASELINE);
        if (!Files.exists(folder.resolve("bin/wirecurses"))) {
            shell(
                    root,
                    "git archive -o \"$2.tar\" \"$1\" && tar -xf \"$2.tar\" -C \"$2\"",
                    BASELINE,
                    Files.createDirectories(folder).toString());
        }
        return folder;
    }

    private static Start start(Path checkout, Path folder) throws IOException {
        long launched = System.nanoTime();
        try (LaunchedServer server = new LaunchedServer(checkout.resolve("bin/wirecurses"), folder, Map.of())) {
            long ready = System.nanoTime();
            try (OpenSshCall call = new OpenSshCall(server.sshPort())) {
                call.type("", "inspect");
                long shown = System.nanoTime();
                double cpu = server.cpuSeconds();
                call.type(Mix.BBS, "caller");
                call.type("g", "callers");
                return new Start(
                        (shown - launched) / 1e9, cpu, (shown - ready) / 1e9, (System.nanoTime() - shown) / 1e9);
            }
        }
    }

    private static void row(String name, List<Start> before, List<Start> today, ToDoubleFunction<Start> figure) {
        double was = median(before, figure);
        double is = median(today, figure);
        Harness.print("%-36s %8.2f %8.2f %6.2f", name, was, is, is / was);
    }

    private static double median(List<Start> starts, ToDoubleFunction<Start> figure) {
        double[] sorted = starts.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** Runs a script, whose output is shown only if it fails. */
    static void shell(Path folder, String script, String first, String second) throws IOException {
        Process shell = new ProcessBuilder("sh", "-c", script, "sh", first, second)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
        if (shell.onExit().join().exitValue() != 0) {
            throw new IOException(script + " failed: " + output);
        }
    }
}
