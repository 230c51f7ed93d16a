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
    private final Selection selection = new Selection();
    private List<? extends T> items = List.of();
    private Function<? super T, StyledText> format = item -> StyledText.of(String.valueOf(item));
    private String placeholder = "";
    private Consumer<? super T> onSelect = item -> {};
    private @Nullable Consumer<? super T> onActivate;

    /** Creates an empty list. */
    public ListView() {}

    /** Replaces the items, keeping the selected index. The list is not copied: call this again after changing it. */
    public ListView<T> items(List<? extends T> items) {
        this.items = items;
        selection.count(items.size());
        return this;
    }

    /** Sets how an item is shown. The default is its {@code toString}. */
    public ListView<T> format(Function<? super T, StyledText> format) {
        this.format = format;
        return this;
    }

    /** Sets what shows while there are no items. */
    public ListView<T> placeholder(String text) {
        placeholder = text;
        return this;
    }

    /** Sets what to do when the caller selects another item. */
    public ListView<T> onSelect(Consumer<? super T> action) {
        onSelect = action;
        return this;
    }

    /** Sets what to do when the caller activates an item. Without an action, Enter is left to the form. */
    public ListView<T> onActivate(Consumer<? super T> action) {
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
        selection.select(index);
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        if (items.isEmpty()) {
            canvas.put(0, 1, placeholder, Role.MUTED);
        }
        selection.place(canvas, 0, canvas.rows());
        selection.draw(canvas, (index, columns) -> Selection.indent(columns).and(format.apply(items.get(index))));
    }

    @Override
    public boolean handle(Event event) {
        return selection.handle(event, this::selected, onSelect, onActivate);
    }

    @Override
    public boolean isFocusable() {
        return true;
    }
}
