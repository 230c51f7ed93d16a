package dev.wirecurses.bench.fuzz;

import com.code_intelligence.jazzer.Jazzer;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs each target in a JVM of its own, one after another. */
@Command(name = "fuzz", description = "Fuzzes the parsers with Jazzer, under a memory cap.")
public final class FuzzCommand implements Callable<Integer> {
    private static final int HEAP_MEGABYTES = 128;
    private static final int SECONDS_PER_INPUT = 10;
    private static final int MAX_INPUT_BYTES = 4096;
    private static final Pattern RUNS = Pattern.compile("stat::number_of_executed_units: *(\\d+)");

    @Parameters(paramLabel = "TARGET", description = "Any of: ${COMPLETION-CANDIDATES}. The default is all.")
    private List<Target> targets = List.of(Target.values());

    @Option(names = "--seconds", description = "How long to run each target (default: ${DEFAULT-VALUE}).")
    private int seconds = 60;

    @Option(names = "--folder", description = "Where the corpus, logs and findings go (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of(System.getProperty("project.root", "."), "bench", "target", "fuzz");

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (seconds < 1) {
            System.err.println("--seconds must be at least 1, not " + seconds);
            return 2;
        }
        boolean clean = true;
        for (Target target : targets) {
            clean &= fuzz(target);
        }
        return clean ? 0 : 1;
    }

    private boolean fuzz(Target target) throws IOException, InterruptedException {
        String name = target.name().toLowerCase(Locale.ROOT);
        Path home = folder.resolve(name).toAbsolutePath();
        Path corpus = Files.createDirectories(home.resolve("corpus"));
        List<byte[]> seeds = target.seeds();
        for (int index = 0; index < seeds.size(); index++) {
            Files.write(corpus.resolve("seed-" + index), seeds.get(index));
        }
        Path log = home.resolve("log");
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + HEAP_MEGABYTES + "m",
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+EnableDynamicAgentLoading",
                        "-cp",
                        classPath(home),
                        Jazzer.class.getName(),
                        "--target_class=" + target.entryPoint().getName(),
                        "--instrumentation_includes=dev.wirecurses.**",
                        "--reproducer_path=" + home,
                        "-artifact_prefix=" + home + "/",
                        "-max_total_time=" + seconds,
                        "-timeout=" + SECONDS_PER_INPUT,
                        "-max_len=" + MAX_INPUT_BYTES,
                        "-print_final_stats=1",
                        corpus.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean clean = jazzer.waitFor() == 0;
        Matcher runs = RUNS.matcher(Files.readString(log, StandardCharsets.ISO_8859_1));
        System.out.println("target=" + name + " inputs=" + (runs.find() ? runs.group(1) : "0") + " "
                + (clean ? "clean" : "FAILED: see " + log));
        return clean;
    }

    /**
     * Jazzer reads the whole class path into the capped heap, so it gets only what the targets use. The copy of our
     * own jar is away from the libraries that its manifest names.
     */
    private static String classPath(Path home) throws IOException {
        Path own = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
        List<Path> jars = new ArrayList<>();
        jars.add(Files.copy(own, home.resolve("targets.jar"), StandardCopyOption.REPLACE_EXISTING));
        try (DirectoryStream<Path> used = Files.newDirectoryStream(
                own.resolveSibling("lib"), "{jazzer,wirecurses-core,wirecurses-server,netty-buffer,netty-common}-*")) {
            used.forEach(jars::add);
        }
        return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
