package dev.wirecurses.bench.mirror;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What came of one run. */
final class Report {
    /** Screens that were the same, that differed only as a {@link KnownDifference} says, and that differed otherwise. */
    int matching;

    int excused;
    int differing;

    /** Of those, how many were not the same on ncurses as the one before. */
    int changed;
    /** Waits before the first refresh or after endwin, when ncurses has no screen to compare. */
    int withoutScreen;

    int calls;
    final Map<KnownDifference, Integer> known = new TreeMap<>();
    /** Every difference that is not a known one, and every call that could not be replayed. */
    final List<String> faults = new ArrayList<>();

    int screens() {
        return matching + excused + differing;
    }

    void add(KnownDifference difference) {
        known.merge(difference, 1, Integer::sum);
    }

    void add(Report other) {
        matching += other.matching;
        excused += other.excused;
        differing += other.differing;
        changed += other.changed;
        withoutScreen += other.withoutScreen;
        calls += other.calls;
        other.known.forEach((difference, count) -> known.merge(difference, count, Integer::sum));
        faults.addAll(other.faults);
    }

    @Override
    public String toString() {
        return "screens=%d same=%d known=%d different=%d changed=%d not-compared=%d calls=%d faults=%d"
                .formatted(screens(), matching, excused, differing, changed, withoutScreen, calls, faults.size());
    }
}
