package dev.wirecurses.bench.scene;

import dev.wirecurses.testing.Vterm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bin/bench compare}. */
@Command(name = "compare", description = "Plays scenes on wirecurses, ncurses, JLine and Lanterna, and checks them.")
public final class CompareCommand implements Callable<Integer> {
    private static final int FRAMES = 300;

    @Parameters(paramLabel = "SCENE", description = "Scene files to play in place of the seven built in.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--seed", description = "For the built-in scenes (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(names = "--seconds", description = "For each library on each scene (default: ${DEFAULT-VALUE}).")
    private double seconds = 2;

    @Option(names = "--chart", paramLabel = "SVG", description = "Also draws the results in this file.")
    private @Nullable Path chart;

    @Override
    public Integer call() throws IOException {
        if (!Vterm.isAvailable()) {
            throw new IOException("libvterm is needed to check the output (Debian: apt-get install libvterm0)");
        }
        List<Scene> scenes = new ArrayList<>(files.isEmpty() ? Workloads.generate(seed, FRAMES) : List.of());
        for (Path file : files) {
            scenes.add(SceneFile.read(file));
        }
        Duration patience = Duration.ofMillis((long) (seconds * 1000));
        for (Scene scene : scenes) {
            Comparison.warmUp(scene, patience.dividedBy(4));
        }
        List<Comparison> all = new ArrayList<>();
        try (NcursesPeer ncurses = new NcursesPeer()) {
            for (Scene scene : scenes) {
                System.err.println("bench: playing " + scene.name());
                all.add(Comparison.run(scene, ncurses, patience));
            }
        }
        System.out.println(bytes(all));
        System.out.print(times(all));
        if (chart != null) {
            Files.writeString(chart, Chart.of(all));
        }
        List<String> faults = all.stream().flatMap(one -> one.faults().stream()).toList();
        faults.forEach(fault -> System.err.println("bench: " + fault));
        return faults.stream().anyMatch(fault -> fault.startsWith(Comparison.OURS)) ? 1 : 0;
    }

    private static Table bytes(List<Comparison> all) {
        Table table = new Table("Bytes").cells(Comparison.LIBRARIES).cell("Of the best peer");
        table.cell("Probes answered").cell("Of the best peer");
        for (Comparison one : all) {
            table.row(one.scene());
            one.results().forEach(result -> table.count(result.bytes()));
            table.number(one.bytesRatio(), 2).count(one.answeredBytes()).number(one.answeredRatio(), 2);
        }
        return meanRow(table)
                .number(mean(all, Comparison::bytesRatio), 2)
                .cell("")
                .number(mean(all, Comparison::answeredRatio), 2);
    }

    private static Table times(List<Comparison> all) {
        Table table =
                new Table("Microseconds a frame").cells(Comparison.LIBRARIES).cell("Times as fast as the best peer");
        for (Comparison one : all) {
            table.row(one.scene());
            one.results().forEach(result -> table.number(result.micros(), 1));
            table.number(one.speedup(), 1);
        }
        return meanRow(table).number(mean(all, Comparison::speedup), 1);
    }

    private static Table meanRow(Table table) {
        return table.row("geometric mean").cells(Collections.nCopies(Comparison.LIBRARIES.size(), ""));
    }

    private static double mean(List<Comparison> all, ToDoubleFunction<Comparison> ratio) {
        return Math.exp(all.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow());
    }
}
