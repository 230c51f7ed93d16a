package dev.wirecurses.widgets;

import java.util.Optional;
import java.util.function.Predicate;

/** A table's rows as filtered and sorted, wherever they come from. */
sealed interface TableRows<T> permits ListedRows, PagedRows {
    /** Filters and sorts afresh. */
    void apply(Table.Query query);

    int size();

    /** Empty past the end, which for a source may come sooner than it said. */
    Optional<T> get(int index);

    /** Returns the index of a row that passes a test, or -1. A source is searched only near an index. */
    int find(Predicate<T> test, int near);
}
