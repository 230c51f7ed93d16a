package dev.wirecurses.bench.mirror;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Gathers the faults that follow each step of a run. They go to the report unless pinned.txt holds their fingerprint,
 * which any change to a differing cell or result alters.
 */
final class StepFaults {
    private static final Map<String, KnownDifference> PINNED = Resources.entries("pinned.txt").stream()
            .collect(Collectors.toMap(
                    line -> line.substring(0, line.lastIndexOf(' ')),
                    line -> KnownDifference.valueOf(line.substring(line.lastIndexOf(' ') + 1))));

    private final String run;
    private final Report report;
    private final List<String> faults = new ArrayList<>();
    private String step = "the start";
    private int steps;
    private int differingBefore;

    StepFaults(String run, Report report) {
        this.run = run;
        this.report = report;
    }

    void add(String fault) {
        faults.add(fault);
    }

    /** Ends a step, and returns the name of the next. */
    String next(String action) {
        finish();
        step = "step " + ++steps + " (" + action + ")";
        return step;
    }

    void finish() {
        if (faults.isEmpty()) {
            return;
        }
        String fingerprint = Integer.toHexString(faults.stream()
                .map(fault -> fault.lines().findFirst().orElse(""))
                .toList()
                .hashCode());
        KnownDifference pinned = PINNED.get(run + " " + fingerprint);
        if (pinned == null) {
            faults.forEach(fault -> report.faults.add(run + " " + fingerprint + ", after " + step + ": " + fault));
        } else {
            report.add(pinned);
            report.excused += report.differing - differingBefore;
            report.differing = differingBefore;
        }
        differingBefore = report.differing;
        faults.clear();
    }
}
