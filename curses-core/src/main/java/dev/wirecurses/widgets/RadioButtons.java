package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One of a few items, all on show. The arrows move without choosing, so passing through a form changes nothing. Space
 * or a click chooses; so does Enter, which is then left to the form.
 *
 * @param <T> the type of an item
 */
public final class RadioButtons<T> implements Widget {
    private final ThreadCheck thread = new ThreadCheck(this);
    private final SingleChoice<T> choice = new SingleChoice<>();
    private boolean focused;

    /** Creates a button for each item, with the first chosen. */
    public RadioButtons(Collection<? extends T> items) {
        choice.items(items);
    }

    /** Replaces the items. An equal item stays chosen; if there is none, the nearest is, and {@link #onChange} runs. */
    public RadioButtons<T> items(Collection<? extends T> items) {
        thread.check();
        choice.items(items);
        return this;
    }

    /** Sets how an item is shown. The default is its {@code toString}. */
    public RadioButtons<T> format(Function<? super T, StyledText> format) {
        thread.check();
        choice.list.format(format);
        return this;
    }

    /** Sets what to do when the caller, or a change of the items, chooses another. */
    public RadioButtons<T> onChange(Consumer<? super T> action) {
        thread.check();
        choice.onChange = action;
        return this;
    }

    /** Returns the chosen item, unless there are none. */
    public Optional<T> selected() {
        return choice.item();
    }

    /**
     * Chooses an item.
     *
     * @throws IllegalArgumentException if no item equals it
     */
    public RadioButtons<T> select(T item) {
        thread.check();
        choice.select(item);
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        if (focused != canvas.isFocused()) {
            focused = !focused;
            choice.resetCursor();
        }
        if (canvas.description() == null) {
            choice.list.drawMarked(canvas, index -> index == choice.index() ? "(*)" : "( )");
        }
        choice.describe(canvas);
    }

    @Override
    public boolean handle(Event event) {
        thread.check();
        return choice.handleListed(event);
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public List<KeyHint> hints() {
        return List.of(new KeyHint(Keys.SPACE, "choose"));
    }

    @Override
    public int preferredRows(int columns) {
        return choice.list.preferredRows();
    }

    @Override
    public int preferredColumns() {
        return choice.list.preferredColumns();
    }
}
