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
import java.util.function.Predicate;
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

        /**
         * Returns the offset of a row among those that match, or -1 if that is not known. It keeps the selection on its
         * row when a filter is cleared. Without it, the row is looked for among the first 1,000.
         */
        default int indexOf(Query query, T row) {
            return -1;
        }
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

    private static final int LONGEST_SPOKEN_CELL = 200;
    private static final Key NEXT_SORT = Key.of('s');
    private static final Key REVERSE = Key.of('S');

    private final ThreadCheck thread = new ThreadCheck(this);
    private final List<Column<T>> columns = new ArrayList<>();
    private final ColumnLayout layout = new ColumnLayout(columns);
    private final Selection selection = new Selection();
    private final SearchLine search = new SearchLine("filter", this::filterTyped);
    private TableRows<T> rows = new ListedRows<>(columns, List.of());
    private Query query = Query.ALL;
    /** A filter that waits until the rows are next needed, so that a burst of typing filters once. */
    private @Nullable String typedFilter;
    /** The row that was selected before there was a filter, to go back to from one that nothing matches. */
    private Optional<T> beforeFilter = Optional.empty();

    private Function<? super T, ?> key = row -> row;
    private final SelectionReporter<T> reporter = new SelectionReporter<>();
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
        thread.check();
        return this.<V>column(title, value, column -> {});
    }

    /** Adds a column with options: {@code column("Size", File::length, size -> size.width(8))}. */
    public <V extends Comparable<? super V>> Table<T> column(
            String title, Function<? super T, ? extends @Nullable V> value, Consumer<Column<T>> options) {
        thread.check();
        Column<T> column = new <V>Column<T>(title, value);
        options.accept(column);
        columns.add(column);
        return this;
    }

    /** Replaces the rows with a copy of these. The filter and the order stay, and so does the selected row. */
    public Table<T> rows(Collection<? extends T> rows) {
        thread.check();
        return replace(new ListedRows<>(columns, List.copyOf(rows)));
    }

    /** Takes the rows from a source. */
    public Table<T> source(Source<T> source) {
        thread.check();
        return replace(new PagedRows<>(source));
    }

    /** Asks the source again, or filters and sorts the rows again, after they have changed. */
    public Table<T> reload() {
        thread.check();
        return replace(rows.afresh());
    }

    /** Sets what identifies a row, so that it stays selected when it changes or moves. The default is the row itself. */
    public Table<T> key(Function<? super T, ?> key) {
        thread.check();
        this.key = key;
        return this;
    }

    /** Sorts by the column at an index, or with -1 goes back to the rows' own order, and selects the first row. */
    public Table<T> sortBy(int column, boolean descending) {
        thread.check();
        if (column != -1) {
            Objects.checkIndex(column, columns.size());
        }
        return reporting(reporter.isDrawn(), () -> order(column, descending));
    }

    /** Keeps the rows that have some text in any column, in either case. Unless it only widens, it selects the first. */
    public Table<T> filter(String text) {
        thread.check();
        return reporting(reporter.isDrawn(), () -> {
            search.query(text);
            applyFilter();
        });
    }

    /** Sets whether the caller may sort. */
    public Table<T> sortable(boolean sortable) {
        thread.check();
        this.sortable = sortable;
        return this;
    }

    /** Sets whether the caller may filter. */
    public Table<T> filterable(boolean filterable) {
        thread.check();
        this.filterable = filterable;
        return this;
    }

    /** Sets what shows while there are no rows. */
    public Table<T> placeholder(String text) {
        thread.check();
        placeholder = text;
        return this;
    }

    /**
     * Sets what to do when another row becomes the selected one: the caller has moved, sorted or filtered, or the app
     * has removed the row. It is not run for the rows that the table has when first drawn, nor for {@link #select}
     * unless that overrules what it has just been told.
     */
    public Table<T> onSelect(Consumer<? super T> action) {
        thread.check();
        reporter.onSelect = action;
        return this;
    }

    /** Sets what to do when the last row goes or is filtered out, so that none is selected. */
    public Table<T> onDeselect(Runnable action) {
        thread.check();
        reporter.onDeselect = action;
        return this;
    }

    /** Sets what Enter, or a click on the selected row, does. */
    public Table<T> onActivate(Consumer<? super T> action) {
        thread.check();
        onActivate = action;
        return this;
    }

    /** Returns the selected row, unless there are none. */
    public Optional<T> selected() {
        applyFilter();
        return rows.get(selection.index());
    }

    /** Returns the place of the selected row among those that pass the filter, or -1 if there are none. */
    public int selectedIndex() {
        return size() == 0 ? -1 : selection.index();
    }

    /** Selects the row at a place among those that pass the filter, or the nearest. */
    public Table<T> select(int index) {
        thread.check();
        applyFilter();
        return reporting(reporter.owesCorrection(), () -> selection.select(index));
    }

    /** Returns how many rows pass the filter. */
    public int size() {
        applyFilter();
        return rows.size();
    }

    private Query query() {
        applyFilter();
        return query;
    }

    long rowsNeeded() {
        return 1L + Math.max(1, rows.sizeUnfiltered()) + (search.isShown() ? 1 : 0);
    }

    /** A filter that widens keeps the selected row, so which that is must be settled first. */
    private void filterTyped(String text) {
        String before = typedFilter == null ? query.filter() : typedFilter;
        if (!before.startsWith(text)) {
            typedFilter = text;
        } else if (!before.equals(text)) {
            Optional<T> kept = selected().or(() -> beforeFilter);
            show(rows, new Query(text, query.sortColumn(), query.isDescending()));
            selection.select(
                    kept.map(row -> rows.findAnywhere(row, sameAs(row))).orElse(0));
        }
    }

    private void applyFilter() {
        String text = typedFilter;
        if (text != null) {
            typedFilter = null;
            beforeFilter = query.filter().isEmpty() ? selected() : beforeFilter;
            show(rows, new Query(text, query.sortColumn(), query.isDescending()));
        }
    }

    private void order(int column, boolean descending) {
        show(rows, new Query(query().filter(), column, descending));
    }

    private Table<T> replace(TableRows<T> changed) {
        Optional<T> kept = selected();
        int index = selection.index();
        return reporting(reporter.isDrawn() || kept.isPresent(), () -> {
            show(changed, query);
            int found = kept.map(row -> rows.find(sameAs(row), index)).orElse(-1);
            selection.select(found < 0 ? index : found);
        });
    }

    private Predicate<T> sameAs(T row) {
        Object identity = key.apply(row);
        return other -> identity != null && identity.equals(key.apply(other));
    }

    /** Makes a change for the app, and if it is news, tells the app of another row being selected. */
    private Table<T> reporting(boolean isNews, Runnable change) {
        boolean told = isNews && reporter.isWanted();
        Optional<?> before = told ? selected().map(key) : Optional.empty();
        change.run();
        if (told && !before.equals(selected().map(key))) {
            reporter.changed(selected());
        }
        return this;
    }

    /** Selects the first row. */
    private void show(TableRows<T> changed, Query asked) {
        changed.apply(asked);
        rows = changed;
        query = asked;
        selection.count(size());
        selection.select(0);
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        reporter.markDrawn();
        applyFilter();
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
        // A burst never shows the rows of a half-typed filter, so those must not count for slow typing either.
        columns.forEach(column -> column.settleWidth(!search.isEditing()));
        if (headerRows > 0) {
            canvas.fill(0, Role.HEADER);
            canvas.put(0, 0, layout.join(column -> title(column, canvas), "").toString(), Role.HEADER);
        }
        if (size() == 0 && height > 0) {
            canvas.put(headerRows, 1, query.filter().isEmpty() ? placeholder : "Nothing matches", Role.MUTED);
        }
        selection.draw(
                canvas, (index, space) -> layout.join(cells.get(index - selection.top())::get, canvas.ellipsis()));
        Description description = canvas.description();
        if (description != null) {
            describe(description, cells);
        }
        search.draw(canvas, size() + " found");
    }

    private void describe(Description description, List<List<StyledText>> cells) {
        // Rows that come and go with each letter of a filter would break into its echo.
        if (search.isEditing()) {
            return;
        }
        if (query.sortColumn() >= 0) {
            String title = columns.get(query.sortColumn()).title();
            description.say("Sorted by " + title + (query.isDescending() ? ", descending" : ""), Role.MUTED);
        }
        if (size() == 0) {
            description.say(query.filter().isEmpty() ? placeholder : "Nothing matches", Role.MUTED);
            return;
        }
        selection.describeNumbered(
                description, index -> spoken(cells.get(index - selection.top())), () -> reporter.report(selected()));
    }

    /** A listener cannot look up at the titles, so each cell after the first has its own. */
    private StyledText spoken(List<StyledText> cells) {
        StyledText row = StyledText.of("");
        for (int index = 0; index < cells.size(); index++) {
            StyledText cell = cells.get(index);
            if (!cell.toString().isBlank()) {
                String title =
                        index == 0 ? "" : ", " + columns.get(index).title().strip() + ": ";
                row = row.and(title, Role.MUTED).and(cell.truncate(LONGEST_SPOKEN_CELL, "..."));
            }
        }
        return row;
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
        thread.check();
        Query before = query;
        boolean hadRows = rows.size() > 0;
        if ((filterable && search.handle(event)) || (sortable && sort(event))) {
            if (reporter.isWanted() && !query().equals(before) && (hadRows || size() > 0)) {
                reporter.report(selected());
            }
            return true;
        }
        applyFilter();
        return (event instanceof Key pressed && layout.scroll(Keys.columnStep(pressed)))
                || selection.handle(event, this::selected, reporter::chosen, onActivate);
    }

    private boolean sort(Event event) {
        int column = query.sortColumn();
        if (event.equals(NEXT_SORT)) {
            order(column + 1 < columns.size() ? column + 1 : -1, false);
            return true;
        }
        int chosen = -1;
        if (event.equals(REVERSE) && !columns.isEmpty()) {
            chosen = Math.max(0, column);
        } else if (event instanceof Mouse mouse && Keys.isClick(mouse) && mouse.y() < headerRows) {
            chosen = layout.columnAt(mouse.x());
        }
        if (chosen >= 0) {
            order(chosen, chosen == column ? !query.isDescending() : event.equals(REVERSE));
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
