package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A list in which any number of items are checked. Space or a click checks or clears one, and Ctrl+A all of them. Enter
 * is left to the form.
 *
 * @param <T> the type of an item
 */
public final class MultiSelect<T> implements Widget {
    private static final Key ALL = Key.ctrl('a');
    private static final int MOST_NAMED = 10;

    private final ThreadCheck thread = new ThreadCheck(this);
    private final ChoiceList<T> list = new ChoiceList<>();
    private final BitSet checked = new BitSet();
    private Consumer<? super List<T>> onChange = items -> {};

    /** Creates a list with nothing checked. */
    public MultiSelect(Collection<? extends T> items) {
        list.items(items);
    }

    /** Replaces the items. Equal items stay checked; if a checked one has gone, {@link #onChange} runs. */
    public MultiSelect<T> items(Collection<? extends T> items) {
        thread.check();
        Set<T> before = new HashSet<>(selected());
        list.items(items);
        check(before);
        if (!new HashSet<>(selected()).equals(before)) {
            onChange.accept(selected());
        }
        return this;
    }

    /** Sets how an item is shown. The default is its {@code toString}. */
    public MultiSelect<T> format(Function<? super T, StyledText> format) {
        thread.check();
        list.format(format);
        return this;
    }

    /** Sets what to do when the caller, or a change of the items, changes what is checked. It is given those items. */
    public MultiSelect<T> onChange(Consumer<? super List<T>> action) {
        thread.check();
        onChange = action;
        return this;
    }

    /** Returns the checked items, in the order of the list. */
    public List<T> selected() {
        return checked.stream().mapToObj(list.items()::get).toList();
    }

    /**
     * Checks some items and clears the rest.
     *
     * @throws IllegalArgumentException if one equals no item of the list
     */
    public MultiSelect<T> select(Collection<? extends T> items) {
        thread.check();
        Set<T> known = new HashSet<>(list.items());
        for (T item : items) {
            if (!known.contains(item)) {
                throw ChoiceList.notAnItem(item);
            }
        }
        check(new HashSet<>(items));
        return this;
    }

    private void check(Set<T> wanted) {
        checked.clear();
        for (int index = 0; index < list.items().size(); index++) {
            checked.set(index, wanted.contains(list.items().get(index)));
        }
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        list.numberTyped = false;
        if (canvas.description() == null) {
            list.drawMarked(canvas, index -> checked.get(index) ? "[x]" : "[ ]");
        } else {
            list.describe(
                    canvas,
                    summary(),
                    "Choose any, then an empty line:",
                    index -> checked.get(index) ? ": checked" : ": not checked",
                    this::toggle);
        }
    }

    private String summary() {
        int count = checked.cardinality();
        return count == 0 || count > MOST_NAMED
                ? count + " of " + list.items().size() + " checked"
                : checked.stream()
                        .mapToObj(index -> list.text(index).toString())
                        .collect(Collectors.joining(", "));
    }

    @Override
    public boolean handle(Event event) {
        thread.check();
        int count = list.items().size();
        if (list.takePress(event) || (list.numberTyped && event.equals(Keys.ENTER))) {
            toggle(list.cursor.index());
        } else if (event.equals(ALL) && count > 0) {
            checked.set(0, count, !isAllChecked());
            onChange.accept(selected());
        } else {
            return list.move(event);
        }
        return true;
    }

    private boolean isAllChecked() {
        return checked.nextClearBit(0) >= list.items().size();
    }

    private void toggle(int index) {
        list.cursor.select(index);
        checked.flip(index);
        onChange.accept(selected());
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public List<KeyHint> hints() {
        return list.items().isEmpty()
                ? List.of()
                : List.of(new KeyHint(Keys.SPACE, "toggle"), new KeyHint(ALL, isAllChecked() ? "none" : "all"));
    }

    @Override
    public int preferredRows(int columns) {
        return list.preferredRows();
    }

    @Override
    public int preferredColumns() {
        return list.preferredColumns();
    }
}
