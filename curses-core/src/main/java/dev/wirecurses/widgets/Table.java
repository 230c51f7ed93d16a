package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rows and columns that the caller can sort and filter. Rows are selected as in a {@link ListView}. {@code s} or a
 * click on a title sorts, {@code S} or a second click reverses, {@code /} filters, and Left and Right reach columns
 * that do not fit.
 *
 * <p>Drawing reads only the rows in view. Filtering, sorting and replacing the rows each take linear time.
 *
 * @param <T> the type of a row
 */
public final class Table<T> implements Widget {
    /**
     * Rows that are fetched a page at a time, as from a database. The source does the filtering and sorting. It is
     * called on the app's thread, and what it throws comes out of {@link Ui#run}.
     *
     * @param <T> the type of a row
     */
    public interface Source<T> {
        /** Returns how many rows match. */
        int count(Query query);

        /** Returns up to {@code limit} of the matching rows, in order, after skipping {@code offset}. */
        List<T> fetch(Query query, int offset, int limit);
    }

    /** What the caller has asked to see. */
    public static final class Query {
        static final Query ALL = new Query("", -1, false);

        private final String filter;
        private final int sortColumn;
        private final boolean descending;

        private Query(String filter, int sortColumn, boolean descending) {
            this.filter = filter;
            this.sortColumn = sortColumn;
            this.descending = descending;
        }

        /** Returns what the caller typed after {@code /}, or an empty string. Bind it as a parameter in SQL. */
        public String filter() {
            return filter;
        }

        /** Returns the index of the column to sort by, or -1 for the rows' own order. */
        public int sortColumn() {
            return sortColumn;
        }

        /** Returns whether the greatest value comes first. */
        public boolean isDescending() {
            return descending;
        }
    }

    private static final Key NEXT_SORT = Key.of('s');
    private static final Key REVERSE = Key.of('S');

    private final List<Column<T>> columns = new ArrayList<>();
    private final ColumnLayout layout = new ColumnLayout(columns);
    private final Selection selection = new Selection();
    private final SearchLine search = new SearchLine("filter", this::filtered);
    private TableRows<T> rows = new ListedRows<>(columns, List.of());
    private Query query = Query.ALL;
    private Function<? super T, ?> key = row -> row;
    private Consumer<? super T> onSelect = row -> {};
    private @Nullable Consumer<? super T> onActivate;
    private String placeholder = "";
    private boolean sortable = true;
    private boolean filterable = true;
    private int headerRows;

    /** Creates a table with no columns and no rows. */
    public Table() {}

    /** Adds a column that shows and sorts by a value. Text sorts without regard to case; null is blank and first. */
    public <V extends Comparable<? super V>> Table<T> column(
            String title, Function<? super T, ? extends @Nullable V> value) {
        return this.<V>column(title, value, column -> {});
    }

    /** Adds a column with options: {@code column("Size", File::length, size -> size.width(8))}. */
    public <V extends Comparable<? super V>> Table<T> column(
            String title, Function<? super T, ? extends @Nullable V> value, Consumer<Column<T>> options) {
        Column<T> column = new <V>Column<T>(title, value);
        options.accept(column);
        columns.add(column);
        return this;
    }

    /** Replaces the rows with a copy of these. The filter and the order stay, and so does the selected row. */
    public Table<T> rows(Collection<? extends T> rows) {
        return show(new ListedRows<>(columns, List.copyOf(rows)), query, true);
    }

    /** Takes the rows from a source. */
    public Table<T> source(Source<T> source) {
        return show(new PagedRows<>(source), query, true);
    }

    /** Asks the source again, or sorts the rows again, after they have changed. */
    public Table<T> reload() {
        return show(rows, query, true);
    }

    /** Sets what identifies a row, so that it stays selected when it changes or moves. The default is the row itself. */
    public Table<T> key(Function<? super T, ?> key) {
        this.key = key;
        return this;
    }

    /** Sorts by the column at an index, or with -1 goes back to the rows' own order, and selects the first row. */
    public Table<T> sortBy(int column, boolean descending) {
        if (column != -1) {
            Objects.checkIndex(column, columns.size());
        }
        return show(rows, new Query(query.filter(), column, descending), false);
    }

    /** Keeps the rows that have some text in any column, in either case, and selects the first. */
    public Table<T> filter(String text) {
        search.query(text);
        return this;
    }

    /** Sets whether the caller may sort. If not, {@code s} and {@code S} are free for shortcuts. */
    public Table<T> sortable(boolean sortable) {
        this.sortable = sortable;
        return this;
    }

    /** Sets whether the caller may filter. If not, {@code /} is free for a shortcut. */
    public Table<T> filterable(boolean filterable) {
        this.filterable = filterable;
        return this;
    }

    /** Sets what shows while there are no rows. */
    public Table<T> placeholder(String text) {
        placeholder = text;
        return this;
    }

    /** Sets what to do when the caller selects another row, by moving, sorting or filtering. */
    public Table<T> onSelect(Consumer<? super T> action) {
        onSelect = action;
        return this;
    }

    /** Sets what Enter, or a click on the selected row, does. */
    public Table<T> onActivate(Consumer<? super T> action) {
        onActivate = action;
        return this;
    }

    /** Returns the selected row, unless there are none. */
    public Optional<T> selected() {
        return rows.get(selection.index());
    }

    /** Returns the place of the selected row among those that pass the filter, or -1 if there are none. */
    public int selectedIndex() {
        return size() == 0 ? -1 : selection.index();
    }

    /** Selects the row at a place among those that pass the filter, or the nearest. */
    public Table<T> select(int index) {
        selection.select(index);
        return this;
    }

    /** Returns how many rows pass the filter. */
    public int size() {
        return rows.size();
    }

    private void filtered(String text) {
        show(rows, new Query(text, query.sortColumn(), query.isDescending()), false);
    }

    private Table<T> show(TableRows<T> changed, Query asked, boolean keepSelection) {
        Optional<?> kept = keepSelection ? selected().map(key) : Optional.empty();
        int index = keepSelection ? selection.index() : 0;
        changed.apply(asked);
        rows = changed;
        query = asked;
        int found = kept.isEmpty() ? -1 : rows.find(row -> kept.get().equals(key.apply(row)), index);
        selection.count(size());
        selection.select(found < 0 ? index : found);
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        int height = canvas.rows() - search.rows(canvas);
        headerRows = height > 1 ? 1 : 0;
        int width = selection.place(canvas, headerRows, height - headerRows);
        List<List<StyledText>> cells = new ArrayList<>();
        for (int index = selection.top(); index < selection.end(); index++) {
            Optional<T> row = rows.get(index);
            cells.add(columns.stream()
                    .map(column -> row.map(column::show).orElse(StyledText.of("")))
                    .toList());
        }
        layout.fit(width);
        if (headerRows > 0) {
            canvas.fill(0, Role.HEADER);
            canvas.put(0, 0, layout.join(column -> title(column, canvas), "").toString(), Role.HEADER);
        }
        if (size() == 0 && height > 0) {
            canvas.put(headerRows, 1, query.filter().isEmpty() ? placeholder : "Nothing matches", Role.MUTED);
        }
        selection.draw(
                canvas, (index, space) -> layout.join(cells.get(index - selection.top())::get, canvas.ellipsis()));
        search.draw(canvas, size() + " found");
    }

    private StyledText title(int index, Canvas canvas) {
        Column<T> column = columns.get(index);
        String mark = "";
        if (index == query.sortColumn()) {
            mark = query.isDescending() ? canvas.choose("↓", "v") : canvas.choose("↑", "^");
        }
        return StyledText.of(column.alignment() == Alignment.RIGHT ? mark + column.title() : column.title() + mark);
    }

    @Override
    public boolean handle(Event event) {
        Query before = query;
        if ((filterable && search.handle(event)) || (sortable && sort(event))) {
            if (!query.equals(before)) {
                selected().ifPresent(onSelect);
            }
            return true;
        }
        return (event instanceof Key pressed && layout.scroll(Keys.columnStep(pressed)))
                || selection.handle(event, this::selected, onSelect, onActivate);
    }

    private boolean sort(Event event) {
        int column = query.sortColumn();
        if (event.equals(NEXT_SORT)) {
            sortBy(column + 1 < columns.size() ? column + 1 : -1, false);
            return true;
        }
        int chosen = -1;
        if (event.equals(REVERSE) && !columns.isEmpty()) {
            chosen = Math.max(0, column);
        } else if (event instanceof Mouse mouse && Keys.isClick(mouse) && mouse.y() < headerRows) {
            chosen = layout.columnAt(mouse.x());
        }
        if (chosen >= 0) {
            sortBy(chosen, chosen == column ? !query.isDescending() : event.equals(REVERSE));
        }
        return chosen >= 0;
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public List<KeyHint> hints() {
        List<KeyHint> hints = new ArrayList<>();
        if (sortable) {
            hints.add(new KeyHint(NEXT_SORT, "sort"));
            if (query.sortColumn() >= 0) {
                hints.add(new KeyHint(REVERSE, "reverse"));
            }
        }
        if (filterable) {
            hints.addAll(search.hints());
        }
        return hints;
    }
}
