package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One of several items, on one row. Enter, Space or a click drops the list down, where the arrows or an item's first
 * letters move, the same three choose, and Escape changes nothing. In a form, an Enter after the choice moves on.
 *
 * <pre>{@code
 * Select<String> level = new Select<>(List.of("Error", "Warning", "Info")).select("Info");
 * form.field("Level", level).submit("Save", () -> save(level.selected().orElseThrow()));
 * }</pre>
 *
 * @param <T> the type of an item
 */
public final class Select<T> implements Widget {
    private static final int FRAME_COLUMNS = 6;

    private final ThreadCheck thread = new ThreadCheck(this);
    private final SingleChoice<T> choice = new SingleChoice<>();
    private final DropDown dropDown = new DropDown(choice.list, this::choose, this::close);
    private boolean open;
    private boolean focused;
    private boolean inForm;
    /** Line mode lists the items for as long as the focus is here. */
    private boolean listed;

    private boolean justChosen;
    /** The letters typed in the open list. */
    private String typed = "";

    /** Creates a select with the first of some items chosen. */
    public Select(Collection<? extends T> items) {
        choice.items(items);
    }

    /** Replaces the items. An equal item stays chosen; if there is none, the nearest is, and {@link #onChange} runs. */
    public Select<T> items(Collection<? extends T> items) {
        thread.check();
        choice.items(items);
        open &= !items.isEmpty();
        return this;
    }

    /** Sets how an item is shown. The default is its {@code toString}. */
    public Select<T> format(Function<? super T, StyledText> format) {
        thread.check();
        choice.list.format(format);
        return this;
    }

    /** Sets what to do when the caller, or a change of the items, chooses another. */
    public Select<T> onChange(Consumer<? super T> action) {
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
    public Select<T> select(T item) {
        thread.check();
        choice.select(item);
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        listed = canvas.description() != null;
        // A click opens the list one drawing before the focus arrives, so only losing the focus closes it.
        if ((focused && !canvas.isFocused()) || (open && listed)) {
            close();
        }
        focused = canvas.isFocused();
        inForm = canvas.isInForm();
        drawValue(canvas);
        if (open && focused) {
            dropDown.show(canvas, 0);
        }
        choice.describe(canvas);
    }

    private void drawValue(Canvas canvas) {
        int columns = Math.min(canvas.columns(), preferredColumns());
        boolean framed = columns > FRAME_COLUMNS;
        String mark = focused && canvas.needsMarks() && columns > 1 ? ">" : framed ? " " : "";
        String value = choice.list.fitted(
                choice.index(), columns - (framed ? FRAME_COLUMNS : mark.length()), canvas.ellipsis());
        String shown = framed ? "[" + mark + value + " " + canvas.choose("▾", "v") + " ]" : mark + value;
        canvas.put(0, 0, shown, focused && !open ? Role.SELECTED : Role.TEXT);
        canvas.restCursor(0, framed ? 2 : 0);
    }

    @Override
    public boolean handle(Event event) {
        thread.check();
        if (listed) {
            return choice.handleListed(event);
        }
        if (open) {
            return event instanceof Key key && handleOpen(key);
        }
        if (event.equals(Keys.ENTER) && leavesEnter()) {
            justChosen = false;
            return false;
        }
        open = selected().isPresent()
                && (Keys.isPress(event, preferredColumns())
                        || event.equals(Key.of(Key.Code.DOWN).with(Modifier.ALT)));
        justChosen &= event instanceof Mouse;
        choice.resetCursor();
        return open;
    }

    /** While it is, letters find an item. */
    boolean isOpen() {
        return open;
    }

    private boolean leavesEnter() {
        return inForm && justChosen;
    }

    private boolean handleOpen(Key key) {
        if (key.isText() && jump(Character.toString(key.codePoint()))) {
            return true;
        }
        typed = "";
        if (key.equals(Keys.ENTER) || key.equals(Keys.SPACE) || key.equals(Keys.TAB)) {
            choose();
            return !key.equals(Keys.TAB);
        }
        if (key.isText() || key.is(Key.Code.BACKSPACE) || choice.list.cursor.handle(key) != Selection.Outcome.IGNORED) {
            return true;
        }
        close();
        return key.equals(Keys.ESC);
    }

    /** A letter goes on from those before it if some item does, and otherwise finds the next item that it starts. */
    private boolean jump(String letter) {
        int index = choice.list.cursor.index();
        if (!typed.isEmpty() && choice.list.jumpTo(typed + letter, index)) {
            typed += letter;
            return true;
        }
        typed = letter;
        return !letter.isBlank() && choice.list.jumpTo(letter, index + 1);
    }

    private void choose() {
        open = false;
        typed = "";
        justChosen = true;
        choice.chooseAtCursor();
    }

    private void close() {
        open = false;
        typed = "";
        justChosen = false;
        choice.resetCursor();
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public List<KeyHint> hints() {
        if (listed || selected().isEmpty()) {
            return List.of();
        }
        return open
                ? List.of(new KeyHint(Keys.ENTER, "choose"), new KeyHint(Keys.ESC, "cancel"))
                : List.of(new KeyHint(Keys.SPACE, "open"));
    }

    @Override
    public int preferredRows(int columns) {
        return 1;
    }

    @Override
    public int preferredColumns() {
        return choice.list.widestShowing(choice.index()) + FRAME_COLUMNS;
    }
}
