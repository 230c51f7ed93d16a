package dev.wirecurses.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells the app which row of a list, table or tree is selected, or that none is. */
final class SelectionReporter<T> {
    @Nullable
    Consumer<? super T> onSelect;

    @Nullable
    Runnable onDeselect;

    /** A widget's first rows are no news until it has been drawn: the app's actions may not be ready to run. */
    private boolean drawn;

    /** Whether the app has been told of a change of its own, which the caller has not seen yet. */
    private boolean toldEarly;

    private boolean reporting;

    void markDrawn() {
        drawn = true;
        toldEarly = false;
    }

    boolean isDrawn() {
        return drawn;
    }

    /** In {@code rows(all).select(index)} the app is told of a row that does not stay selected, and so of the next too. */
    boolean owesCorrection() {
        return toldEarly;
    }

    boolean isWanted() {
        return onSelect != null || onDeselect != null;
    }

    /** For a choice that the caller has made. */
    void chosen(T row) {
        report(Optional.of(row));
    }

    /** For a change that the app has made. If it made that from its action here, telling it could go on for ever. */
    void changed(Optional<T> row) {
        if (!reporting) {
            toldEarly = true;
            report(row);
        }
    }

    void report(Optional<T> row) {
        boolean outer = reporting;
        reporting = true;
        try {
            if (row.isPresent() && onSelect != null) {
                onSelect.accept(row.get());
            } else if (row.isEmpty() && onDeselect != null) {
                onDeselect.run();
            }
        } finally {
            reporting = outer;
        }
    }
}
