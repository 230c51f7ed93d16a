package dev.wirecurses.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rows in memory. No step costs more than one pass over them. */
final class ListedRows<T> implements TableRows<T> {
    private final List<Column<T>> columns;
    private final List<T> all;
    private List<T> matching;
    private String filter = "";
    private @Nullable LazyOrder order;

    ListedRows(List<Column<T>> columns, List<T> all) {
        this.columns = columns;
        this.all = all;
        matching = all;
    }

    @Override
    public void apply(Table.Query query) {
        String wanted = query.filter();
        if (!wanted.equals(filter)) {
            // Typing one more letter can only narrow what matched before.
            List<T> candidates = wanted.contains(filter) ? matching : all;
            filter = wanted;
            matching = wanted.isEmpty()
                    ? all
                    : candidates.stream().filter(this::matches).toList();
        }
        order = null;
        if (query.sortColumn() >= 0) {
            IntBinaryOperator ascending = columns.get(query.sortColumn()).order(matching);
            order = new LazyOrder(
                    size(), query.isDescending() ? (one, other) -> ascending.applyAsInt(other, one) : ascending);
        }
    }

    private boolean matches(T row) {
        for (Column<T> column : columns) {
            if (SearchLine.find(filter, column.plainText(row), 0) >= 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public TableRows<T> afresh() {
        return new ListedRows<>(columns, all);
    }

    @Override
    public int sizeUnfiltered() {
        return all.size();
    }

    @Override
    public int findAnywhere(T row, Predicate<T> isSame) {
        return find(isSame, 0);
    }

    @Override
    public int size() {
        return matching.size();
    }

    @Override
    public Optional<T> get(int index) {
        return index < size()
                ? Optional.of(matching.get(order == null ? index : order.itemAt(index)))
                : Optional.empty();
    }

    @Override
    public int find(Predicate<T> test, int near) {
        if (get(near).filter(test).isPresent()) {
            return near;
        }
        for (int index = 0; index < size(); index++) {
            if (test.test(matching.get(index))) {
                return order == null ? index : order.placeOf(index);
            }
        }
        return -1;
    }
}
