package dev.wirecurses.bench.mirror;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares two pictures cell by cell, and counts the outcome. */
final class ScreenComparison {
    private final Report report;
    /** The places where our screen still shows what was left of a wide character, and how it was drawn. */
    private final Map<Integer, Picture.Glyph> remnants = new HashMap<>();

    private @Nullable Picture last;

    ScreenComparison(Report report) {
        this.report = report;
    }

    /** Returns how the pictures differ, or nothing if they are the same apart from known differences. */
    Optional<String> compare(Picture theirs, Picture ours) {
        Set<KnownDifference> known = EnumSet.noneOf(KnownDifference.class);
        Optional<String> difference = difference(theirs, ours, known);
        remnants.entrySet()
                .removeIf(remnant -> remnant.getKey() >= ours.cells().size()
                        || !remnant.getValue().equals(ours.cells().get(remnant.getKey())));
        for (int at = 0; at < ours.cells().size(); at++) {
            if (ours.cells().get(at).half() != 0) {
                remnants.put(at, ours.cells().get(at).withText(" "));
            }
        }
        report.changed += theirs.equals(last) ? 0 : 1;
        last = theirs;
        if (difference.isPresent()) {
            report.differing++;
        } else if (known.isEmpty()) {
            report.matching++;
        } else {
            report.excused++;
            known.forEach(report::add);
        }
        return difference;
    }

    private Optional<String> difference(Picture theirs, Picture ours, Set<KnownDifference> known) {
        if (theirs.rows() != ours.rows() || theirs.columns() != ours.columns()) {
            return Optional.of("the screen is %dx%d in ncurses and %dx%d here"
                    .formatted(theirs.rows(), theirs.columns(), ours.rows(), ours.columns()));
        }
        List<Integer> places = new ArrayList<>();
        for (int at = 0; at < theirs.cells().size(); at++) {
            if (!theirs.cells().get(at).equals(ours.cells().get(at))) {
                KnownDifference reason = KnownDifference.ofCell(
                        theirs, ours, at, ours.cells().get(at).equals(remnants.get(at)));
                if (reason == null) {
                    places.add(at);
                } else {
                    known.add(reason);
                }
            }
        }
        if (!places.isEmpty()) {
            int y = places.get(0) / theirs.columns();
            int x = places.get(0) % theirs.columns();
            int digest = places.stream()
                    .map(at -> at + " " + theirs.cells().get(at) + ours.cells().get(at))
                    .toList()
                    .hashCode();
            return Optional.of(
                    places.size() + " cells differ (" + Integer.toHexString(digest) + "), the first at " + y + "," + x
                            + "\n    ncurses: " + theirs.at(y, x) + "\n    here:    " + ours.at(y, x)
                            + "\n    ncurses: |" + theirs.row(y) + "\n    here:    |" + ours.row(y));
        }
        return theirs.cursor() == null || theirs.cursor().equals(ours.cursor())
                ? Optional.empty()
                : Optional.of("the cursor is " + theirs.cursor() + " in ncurses and " + ours.cursor() + " here");
    }
}
