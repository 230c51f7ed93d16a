package dev.wirecurses.bench.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bin/bench mirror}. */
@Command(
        name = "mirror",
        description =
                "Runs C programs on the system's ncurses, replays their calls into ours, and compares the screens.")
public final class MirrorCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "PROGRAM",
            description =
                    "Programs or runs from runs.txt (default: all). With --keys, any curses program and its arguments.")
    private List<String> words = List.of();

    @Option(
            names = "--keys",
            paramLabel = "SCRIPT",
            description = "What to type, such as 'ab<Down*3><^N><30x100><Enter>'.")
    private @Nullable String keys;

    @Option(names = "--shuffle", paramLabel = "SEED", description = "Types each script's keys in a random order.")
    private @Nullable Long seed;

    @Option(names = "--faults", paramLabel = "N", description = "How many faults to print for each run (default: 3).")
    private int faultsShown = 3;

    @Option(names = "--verbose", description = "Prints every call and screen.")
    private boolean verbose;

    @Override
    public Integer call() throws IOException {
        PrintStream out = new PrintStream(System.out, true, UTF_8);
        List<Run> runs = runs();
        Report total = new Report();
        try (Recorder recorder = new Recorder()) {
            for (Run run : runs) {
                Report report = Replayer.replay(
                        run, recorder.record(run), verbose ? line -> out.println(line.get()) : line -> {});
                out.printf("%-28s %s%n", run.name(), report);
                report.faults.stream().limit(faultsShown).forEach(fault -> out.println("  " + fault));
                total.add(report);
            }
        }
        total.known.forEach((difference, count) -> out.printf("known, %d times: %s%n", count, difference));
        out.printf(
                "programs=%d runs=%d %s%n",
                runs.stream().map(Run::program).distinct().count(), runs.size(), total);
        return total.faults.isEmpty() ? 0 : 1;
    }

    private List<Run> runs() throws IOException {
        if (keys != null) {
            if (words.isEmpty()) {
                throw new IOException("--keys needs a program");
            }
            try {
                return List.of(new Run(words.get(0), Set.of(), words, KeyScript.steps(keys)));
            } catch (IllegalArgumentException e) {
                throw new IOException("--keys: " + e.getMessage(), e);
            }
        }
        List<Run> all = Run.all();
        for (String word : words) {
            if (all.stream()
                    .noneMatch(run -> run.name().equals(word) || run.program().equals(word))) {
                throw new IOException("runs.txt has no keys for " + word + "; give them with --keys");
            }
        }
        return all.stream()
                .filter(run -> words.isEmpty() || words.contains(run.name()) || words.contains(run.program()))
                .map(run -> seed == null ? run : run.shuffled(seed))
                .toList();
    }
}
