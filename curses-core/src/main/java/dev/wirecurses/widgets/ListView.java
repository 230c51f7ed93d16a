package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Items one to a row, of which one is selected. The arrows, the paging keys, Home, End, the wheel and a click select;
 * Enter or a click on the selected item activates it. Only the items in view are read.
 *
 * @param <T> the type of an item
 */
public final class ListView<T> implements Widget {
    private final ThreadCheck thread = new ThreadCheck(this);
    private final Selection selection = new Selection();
    private List<? extends T> items = List.of();
    private Function<? super T, StyledText> format = item -> StyledText.of(String.valueOf(item));
    private String placeholder = "";
    private final SelectionReporter<T> reporter = new SelectionReporter<>();
    /** The selected item as the app last knew it. The list cannot say, since the app changes that in place. */
    private Optional<T> known = Optional.empty();

    private @Nullable Consumer<? super T> onActivate;

    /** Creates an empty list. */
    public ListView() {}

    /** Replaces the items, keeping the selected index. The list is not copied: call this again after changing it. */
    public ListView<T> items(List<? extends T> items) {
        thread.check();
        this.items = items;
        selection.count(items.size());
        Optional<T> before = known;
        known = atSelection();
        if (!known.equals(before) && (before.isPresent() || reporter.isDrawn())) {
            reporter.changed(known);
        }
        return this;
    }

    /** Sets how an item is shown. The default is its {@code toString}. */
    public ListView<T> format(Function<? super T, StyledText> format) {
        thread.check();
        this.format = format;
        return this;
    }

    /** Sets what shows while there are no items. */
    public ListView<T> placeholder(String text) {
        thread.check();
        placeholder = text;
        return this;
    }

    /** Sets what to do when the caller selects another item, or {@link #items} puts another under the selection. */
    public ListView<T> onSelect(Consumer<? super T> action) {
        thread.check();
        reporter.onSelect = action;
        return this;
    }

    /** Sets what to do when the last item goes, so that none is selected. */
    public ListView<T> onDeselect(Runnable action) {
        thread.check();
        reporter.onDeselect = action;
        return this;
    }

    /** Sets what to do when the caller activates an item. Without an action, Enter is left to the form. */
    public ListView<T> onActivate(Consumer<? super T> action) {
        thread.check();
        onActivate = action;
        return this;
    }

    /** Returns the selected item, unless there are none. */
    public Optional<T> selected() {
        return items.isEmpty() ? Optional.empty() : Optional.of(items.get(selection.index()));
    }

    /** Returns the index of the selected item, or -1 if there are none. */
    public int selectedIndex() {
        return items.isEmpty() ? -1 : selection.index();
    }

    /** Selects the item at an index, or the nearest. */
    public ListView<T> select(int index) {
        thread.check();
        Optional<T> before = known;
        selection.select(index);
        known = atSelection();
        if (reporter.owesCorrection() && !known.equals(before)) {
            reporter.changed(known);
        }
        return this;
    }

    private Optional<T> atSelection() {
        return selection.index() < items.size() ? Optional.ofNullable(items.get(selection.index())) : Optional.empty();
    }

    private void chosen(T item) {
        known = Optional.of(item);
        reporter.chosen(item);
    }

    int rowsNeeded() {
        return Math.max(1, items.size());
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        reporter.markDrawn();
        if (items.isEmpty()) {
            canvas.put(0, 1, placeholder, Role.MUTED);
        }
        selection.place(canvas, 0, canvas.rows());
        selection.draw(canvas, (index, columns) -> Selection.indent(columns).and(format.apply(items.get(index))));
        Description description = items.isEmpty() ? null : canvas.description();
        if (description != null) {
            selection.describeNumbered(
                    description,
                    index -> format.apply(items.get(index)),
                    () -> selected().ifPresent(this::chosen));
        }
    }

    @Override
    public boolean handle(Event event) {
        thread.check();
        return selection.handle(event, this::selected, this::chosen, onActivate);
    }

    @Override
    public boolean isFocusable() {
        return true;
    }
}
