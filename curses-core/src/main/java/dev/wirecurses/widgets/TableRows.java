package dev.wirecurses.widgets;

import java.util.Optional;
import java.util.function.Predicate;

/** A table's rows as filtered and sorted, wherever they come from. */
sealed interface TableRows<T> permits ListedRows, PagedRows {
    /** Filters and sorts afresh. */
    void apply(Table.Query query);

    /** The same rows, with nothing remembered of what they held. */
    TableRows<T> afresh();

    int size();

    /** A source is not asked for this, and says how many there were when it last had no filter. */
    int sizeUnfiltered();

    /** Empty past the end, which for a source may come sooner than it said. */
    Optional<T> get(int index);

    /** Returns the index of a row that passes a test, or -1. A source is searched only near an index. */
    int find(Predicate<T> test, int near);

    /** Returns the index of a row that may have moved far, or -1. */
    int findAnywhere(T row, Predicate<T> isSame);
}
