package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.widgets.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Fills a table a page at a time, as its selection nears the end. Nothing is ever counted. */
final class Feed<T> {
    private static final int PAGE = 100;
    private static final int AHEAD = PAGE / 4;

    interface Source<T> {
        /** So many rows after one that was fetched before, or from the start. */
        List<T> fetch(Optional<T> last, int limit);
    }

    private final Table<T> table;
    private final Source<T> source;
    private final List<T> rows = new ArrayList<>();
    private boolean hasMore;

    Feed(Table<T> table, Source<T> source) {
        this.table = table;
        this.source = source;
        table.onSelect(row -> {
            if (hasMore && table.selectedIndex() + AHEAD >= rows.size()) {
                extend();
            }
        });
    }

    /** Reads the rows again, as far as the caller has gone. */
    void reload() {
        int wanted = Math.max(0, table.selectedIndex()) + PAGE;
        List<T> fresh = source.fetch(Optional.empty(), wanted);
        rows.clear();
        show(fresh, wanted);
    }

    private void extend() {
        show(source.fetch(Optional.of(rows.get(rows.size() - 1)), PAGE), PAGE);
    }

    private void show(List<T> more, int wanted) {
        rows.addAll(more);
        hasMore = more.size() == wanted;
        table.rows(rows);
    }
}
