package dev.wirecurses.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Rows from a {@link Table.Source}, of which only the pages near the last one fetched are kept. */
final class PagedRows<T> implements TableRows<T> {
    private static final int PAGE = 100;
    /** Enough for the tallest screen. */
    private static final int PAGES_EITHER_SIDE = 10;

    private static final int MOST_SCANNED = 1000;

    private final Table.Source<T> source;
    private final Map<Integer, List<T>> pages = new HashMap<>();
    private Table.Query query = Table.Query.ALL;
    private int size;
    private int sizeUnfiltered;

    PagedRows(Table.Source<T> source) {
        this.source = source;
    }

    @Override
    public void apply(Table.Query changed) {
        size = Math.max(0, source.count(changed));
        sizeUnfiltered = changed.filter().isEmpty() ? size : Math.max(size, sizeUnfiltered);
        query = changed;
        pages.clear();
    }

    @Override
    public TableRows<T> afresh() {
        return this;
    }

    @Override
    public int sizeUnfiltered() {
        return sizeUnfiltered;
    }

    @Override
    public int findAnywhere(T row, Predicate<T> isSame) {
        int told = source.indexOf(query, row);
        for (int index = 0; told < 0 && index < Math.min(size, MOST_SCANNED); index++) {
            if (get(index).filter(isSame).isPresent()) {
                return index;
            }
        }
        return told;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Optional<T> get(int index) {
        if (index >= size) {
            return Optional.empty();
        }
        List<T> page = page(index / PAGE);
        return index % PAGE < page.size() ? Optional.of(page.get(index % PAGE)) : Optional.empty();
    }

    private List<T> page(int number) {
        List<T> page = pages.get(number);
        if (page == null) {
            page = List.copyOf(source.fetch(query, number * PAGE, Math.min(PAGE, size - number * PAGE)));
            pages.keySet().removeIf(other -> Math.abs(other - number) > PAGES_EITHER_SIDE);
            pages.put(number, page);
        }
        return page;
    }

    @Override
    public int find(Predicate<T> test, int near) {
        for (int distance = 0; distance <= PAGE / 2; distance++) {
            for (int index : new int[] {near + distance, near - distance}) {
                if (index >= 0 && get(index).filter(test).isPresent()) {
                    return index;
                }
            }
        }
        return -1;
    }
}
