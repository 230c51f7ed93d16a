package dev.wirecurses.bench.scene;

import dev.wirecurses.testing.Vterm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    @Parameters(paramLabel = "SCENE", description = "Scene files to play in place of those built in.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--seed", description = "For the generated scenes (default: ${DEFAULT-VALUE}).")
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
        Map<String, List<Scene>> groups = scenes();
        Duration patience = Duration.ofMillis((long) (seconds * 1000));
        for (Scene scene : groups.values().stream().flatMap(List::stream).toList()) {
            Comparison.warmUp(scene, patience.dividedBy(4));
        }
        Table bytes = new Table("Bytes").cells(Comparison.LIBRARIES);
        bytes.cells(List.of("Of the best peer", "Probes answered", "Of the best peer"));
        Table times = new Table("Microseconds a frame").cells(Comparison.LIBRARIES);
        times.cells(List.of("JLine's diff", "Against ncurses", "Against JLine's diff"));
        List<Comparison> all = new ArrayList<>();
        try (NcursesPeer ncurses = new NcursesPeer()) {
            for (Map.Entry<String, List<Scene>> group : groups.entrySet()) {
                List<Comparison> played = new ArrayList<>();
                for (Scene scene : group.getValue()) {
                    System.err.println("bench: playing " + scene.name());
                    played.add(Comparison.run(scene, ncurses, patience));
                }
                addBytes(bytes, played, group.getKey());
                addTimes(times, played, group.getKey());
                all.addAll(played);
            }
        }
        System.out.println(bytes);
        System.out.print(times);
        if (chart != null) {
            Files.writeString(chart, Chart.of(all));
        }
        List<String> faults = all.stream().flatMap(one -> one.faults().stream()).toList();
        faults.forEach(fault -> System.err.println("bench: " + fault));
        return faults.stream().anyMatch(fault -> fault.startsWith(Comparison.OURS)) ? 1 : 0;
    }

    /** The scenes, by the name of the row that gives their geometric mean. */
    private Map<String, List<Scene>> scenes() throws IOException {
        if (files.isEmpty()) {
            Map<String, List<Scene>> groups = new LinkedHashMap<>();
            groups.put("mean of generated", Workloads.generate(seed, FRAMES));
            groups.put("mean of recorded", RecordedScenes.all());
            return groups;
        }
        List<Scene> scenes = new ArrayList<>();
        for (Path file : files) {
            scenes.add(SceneFile.read(file));
        }
        return Map.of("geometric mean", scenes);
    }

    private static void addBytes(Table table, List<Comparison> group, String meanName) {
        for (Comparison one : group) {
            table.row(one.scene());
            one.results().forEach(result -> table.count(result.bytes()));
            table.number(one.bytesRatio(), 2).count(one.answeredBytes()).number(one.answeredRatio(), 2);
        }
        meanRow(table, meanName)
                .number(mean(group, Comparison::bytesRatio), 2)
                .cell("")
                .number(mean(group, Comparison::answeredRatio), 2);
    }

    private static void addTimes(Table table, List<Comparison> group, String meanName) {
        for (Comparison one : group) {
            table.row(one.scene());
            one.results().forEach(result -> table.number(result.micros(), 1));
            table.number(one.diffMicros(), 1).number(one.speedupOverNcurses(), 1);
            table.number(one.speedupOverDiff(), 1);
        }
        meanRow(table, meanName)
                .cell("")
                .number(mean(group, Comparison::speedupOverNcurses), 1)
                .number(mean(group, Comparison::speedupOverDiff), 1);
    }

    private static Table meanRow(Table table, String name) {
        return table.row(name).cells(Collections.nCopies(Comparison.LIBRARIES.size(), ""));
    }

    private static double mean(List<Comparison> all, ToDoubleFunction<Comparison> ratio) {
        return Math.exp(all.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow());
    }
}
