package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Text;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Items to choose from and a cursor on one: what a select, radio buttons, a multi-select and completion share. */
final class ChoiceList<T> {
    /** The height of a list that nothing gives more room. */
    private static final int MOST_ROWS = 10;

    /** Line mode knows the names of the first so many items, and the width is taken from them and those near the cursor. */
    private static final int MOST_MEASURED = 1000;

    private static final int MARK_COLUMNS = 4;

    final Selection cursor = new Selection();
    /** Set when line mode is given an item's number, which it follows with an Enter. */
    boolean numberTyped;

    private List<T> items = List.of();
    private Function<? super T, StyledText> format = item -> StyledText.of(String.valueOf(item));
    private int widest = -1;

    static boolean isIn(Widget widget) {
        return widget instanceof Select || widget instanceof RadioButtons || widget instanceof MultiSelect;
    }

    List<T> items() {
        return items;
    }

    /** The cursor stays on its item, if that is left. */
    void items(Collection<? extends T> replacement) {
        List<T> copy = List.copyOf(replacement);
        int index = follow(cursor.index(), copy);
        items = copy;
        widest = -1;
        cursor.count(items.size());
        cursor.select(index);
    }

    /** Where the item at an index is among other items, or else the nearest index there. */
    int follow(int index, List<T> others) {
        int found = index < items.size() ? others.indexOf(items.get(index)) : -1;
        return found >= 0 ? found : Ranges.clamp(index, 0, others.size() - 1);
    }

    int indexOf(T item) {
        int index = items.indexOf(item);
        if (index < 0) {
            throw notAnItem(item);
        }
        return index;
    }

    static IllegalArgumentException notAnItem(Object item) {
        return new IllegalArgumentException(item + " is not one of the items; give it to items() first");
    }

    void format(Function<? super T, StyledText> replacement) {
        format = replacement;
        widest = -1;
    }

    StyledText text(int index) {
        return format.apply(items.get(index));
    }

    /** The items in view are measured again, since their text may have changed in place. */
    private int widest() {
        return widestWith(cursor.index() - MOST_ROWS, cursor.index() + MOST_ROWS);
    }

    /** The same for a list that is closed, and so shows one item. */
    int widestShowing(int index) {
        return widestWith(index, index + 1);
    }

    private int widestWith(int from, int to) {
        if (widest < 0) {
            widest = widestOf(0, MOST_MEASURED);
        }
        widest = Math.max(widest, widestOf(Math.max(0, from), to));
        return widest;
    }

    private int widestOf(int from, int to) {
        return IntStream.range(from, Math.min(to, items.size()))
                .map(index -> text(index).width())
                .reduce(1, Math::max);
    }

    int preferredRows() {
        return Ranges.clamp(items.size(), 1, MOST_ROWS);
    }

    /** With a mark before each item, and a scroll bar if it takes one. */
    int preferredColumns() {
        return widest() + MARK_COLUMNS + (items.size() > MOST_ROWS ? 2 : 0);
    }

    /** Draws each item after a mark such as {@code [x]}, as a checkbox is drawn. */
    void drawMarked(Canvas canvas, IntFunction<String> marks) {
        boolean focused = canvas.isFocused();
        // A form in a small window shows only a part of a tall field, and the cursor has to be in that part.
        int first = focused ? Math.max(0, canvas.visible.top() - canvas.area.top()) : 0;
        int columns = cursor.place(canvas, first, focused ? canvas.visible.rows() : canvas.rows());
        for (int index = cursor.top(); index < cursor.end(); index++) {
            int y = first + index - cursor.top();
            boolean current = focused && index == cursor.index();
            int x = columns < 3 ? -1 : 0;
            canvas.put(y, x, marks.apply(index), current ? Role.SELECTED : Role.TEXT);
            canvas.put(y, MARK_COLUMNS, text(index).truncate(Math.max(0, columns - MARK_COLUMNS), canvas.ellipsis()));
            if (current) {
                canvas.put(y, 3, canvas.needsMarks() ? ">" : "", Role.TEXT);
                canvas.restCursor(y, x + 1);
            }
        }
        cursor.drawBar(canvas);
    }

    /**
     * Reads the list to line mode: one line with its value, or with the focus a question and the items by number.
     *
     * @param state what follows an item's text
     * @param pick what typing an item's name does
     */
    void describe(Canvas canvas, String value, String question, IntFunction<String> state, IntConsumer pick) {
        Description description = canvas.description();
        if (description == null) {
            return;
        }
        String label = description.label();
        String start = label.isEmpty() ? "" : label + ": ";
        if (!canvas.isFocused() || items.isEmpty()) {
            description.item(StyledText.of(start + value), canvas.isFocused());
            description.name(label, () -> canvas.ui().focus(canvas.widget));
            return;
        }
        description.say(start + question, Role.TEXT);
        cursor.place(canvas, 0, Math.max(canvas.rows(), preferredRows()));
        cursor.describe(
                description,
                true,
                index -> StyledText.of((index + 1) + ". ", Role.KEY)
                        .and(text(index))
                        .and(state.apply(index)));
        description.number(items.size(), index -> {
            cursor.select(index);
            numberTyped = true;
        });
        for (int index = 0; index < Math.min(items.size(), MOST_MEASURED); index++) {
            int named = index;
            String name = text(index).toString();
            // A number means a row.
            if (!name.strip().chars().allMatch(Character::isDigit)) {
                description.name(name, () -> pick.accept(named));
            }
        }
    }

    /** Moves the cursor. Up on the first item and Down on the last are left to a form, as is a wheel with nothing to scroll. */
    boolean move(Event event) {
        boolean wheel = event instanceof Mouse mouse && Keys.wheelStep(mouse) != 0;
        if (event.equals(Keys.ENTER) || (wheel && cursor.end() - cursor.top() == items.size())) {
            return false;
        }
        Selection.Outcome outcome = cursor.handle(event);
        boolean arrow = event instanceof Key key && (key.is(Key.Code.UP) || key.is(Key.Code.DOWN));
        return outcome != Selection.Outcome.IGNORED && !((arrow || wheel) && outcome == Selection.Outcome.UNCHANGED);
    }

    /** Whether an event is Space or a click on an item. The cursor is then on that item. */
    boolean takePress(Event event) {
        if (event instanceof Mouse mouse && cursor.isClickOnRow(mouse)) {
            cursor.handle(mouse);
            return true;
        }
        return event.equals(Keys.SPACE) && !items.isEmpty();
    }

    /** Moves to the first item from an index on, going round, whose text starts so. Returns whether there is one. */
    boolean jumpTo(String start, int from) {
        for (int step = 0; step < items.size(); step++) {
            int index = (from + step) % items.size();
            if (startsWith(text(index).toString(), start)) {
                cursor.select(index);
                return true;
            }
        }
        return false;
    }

    static boolean startsWith(String text, String start) {
        return text.regionMatches(true, 0, start, 0, start.length());
    }

    /** The text of an item, cut or padded to a width. */
    String fitted(int index, int columns, String ellipsis) {
        return Text.padEnd(
                items.isEmpty() ? "" : text(index).truncate(columns, ellipsis).toString(), columns);
    }
}
