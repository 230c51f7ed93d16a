package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Text;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The chosen row of a list, menu or table, the rows in view round it, and the keys and clicks that move them. */
final class Selection {
    enum Outcome {
        IGNORED,
        UNCHANGED,
        MOVED,
        /** Enter, or a click on the row that was already chosen. */
        ACTIVATED
    }

    @FunctionalInterface
    interface RowPainter {
        /** Returns a row's text, for a width. */
        StyledText row(int index, int columns);
    }

    private static final int LEAST_INDENTED = 8;
    private static final StyledText INDENT = StyledText.of(" ");
    private static final StyledText NO_INDENT = StyledText.of("");

    private final ScrollBar bar = new ScrollBar();
    private final ScrollMemory<Integer> scrolling = new ScrollMemory<>();
    private Rectangle view = new Rectangle(0, 0, 0, 0);
    private boolean wasFocused;
    private int count;
    private int index;
    private int top;

    int index() {
        return index;
    }

    int top() {
        return top;
    }

    int end() {
        return (int) Math.min(count, (long) top + view.rows());
    }

    void count(int rows) {
        count = rows;
        select(index);
    }

    void select(long wanted) {
        index = Ranges.clamp(wanted, 0, count - 1);
    }

    /** Settles which rows show in a band of the canvas, and returns the columns that they have. */
    int place(Canvas canvas, int y, int rows) {
        view = new Rectangle(y, 0, rows, bar.place(canvas, y, rows, count > rows));
        if (rows > 0) {
            top = scrolling.settle(
                    rows,
                    0,
                    top,
                    from -> Ranges.clamp(Math.min(from, count - rows), Math.max(0, index - rows + 1), index));
        }
        return view.columns();
    }

    void draw(Canvas canvas, RowPainter painter) {
        wasFocused = canvas.isFocused();
        for (int row = top; row < end(); row++) {
            int y = view.top() + row - top;
            StyledText text = painter.row(row, view.columns()).truncate(view.columns(), canvas.ellipsis());
            if (row == index) {
                Role role = wasFocused ? Role.SELECTED : Role.SELECTED_UNFOCUSED;
                String shown = canvas.needsMarks() ? marked(text.toString()) : text.toString();
                canvas.put(y, 0, Text.padEnd(Text.truncate(shown, view.columns()), view.columns()), role);
                canvas.restCursor(y, indent(view.columns()).width());
            } else {
                canvas.put(y, 0, text);
            }
        }
        drawBar(canvas);
    }

    void drawBar(Canvas canvas) {
        bar.draw(canvas, top, view.rows(), count);
    }

    /** The mark takes the place of the indent, where there is one. */
    private String marked(String row) {
        return (wasFocused ? ">" : "*") + row.substring(row.startsWith(" ") ? 1 : 0);
    }

    /** Reads the rows in view to line mode. */
    void describe(Description description, IntFunction<StyledText> rows) {
        describe(description, wasFocused, rows);
    }

    void describe(Description description, boolean focused, IntFunction<StyledText> rows) {
        for (int row = top; row < end(); row++) {
            description.item(rows.apply(row), row == index && focused);
        }
        if (count > view.rows()) {
            description.say(count + " in all. For others: Page down or .more, Page up or .less", Role.MUTED);
        }
    }

    /** Reads the rows with their numbers, which the caller can type to select them. */
    void describeNumbered(Description description, IntFunction<StyledText> rows, Runnable onSelect) {
        describe(description, row -> StyledText.of((row + 1) + ". ", Role.KEY).and(rows.apply(row)));
        description.number(count, row -> {
            if (moveTo(row) == Outcome.MOVED) {
                onSelect.run();
            }
        });
    }

    /** The blank that starts a row, where there is room for one. */
    static StyledText indent(int columns) {
        return columns >= LEAST_INDENTED ? INDENT : NO_INDENT;
    }

    /** Handles an event and tells the app of what it did to the chosen item. */
    <T> boolean handle(
            Event event,
            Supplier<Optional<T>> item,
            Consumer<? super T> onSelect,
            @Nullable Consumer<? super T> onActivate) {
        Outcome outcome = handle(event);
        if (outcome == Outcome.MOVED) {
            item.get().ifPresent(onSelect);
        } else if (outcome == Outcome.ACTIVATED) {
            if (onActivate == null) {
                return false;
            }
            item.get().ifPresent(onActivate);
        }
        return outcome != Outcome.IGNORED;
    }

    Outcome handle(Event event) {
        if (event instanceof Mouse mouse) {
            return point(mouse);
        }
        if (!(event instanceof Key key) || count == 0) {
            return Outcome.IGNORED;
        }
        if (key.equals(Keys.ENTER)) {
            return Outcome.ACTIVATED;
        }
        if (key.is(Key.Code.HOME) || key.is(Key.Code.END)) {
            return moveTo(key.is(Key.Code.HOME) ? 0 : count);
        }
        int step = Keys.rowStep(key, view.rows());
        return step == 0 ? Outcome.IGNORED : scroll(step, Math.abs(step) > 1);
    }

    private Outcome point(Mouse mouse) {
        double along = bar.pointedAt(mouse);
        if (along >= 0) {
            return moveTo(Math.round(along * (count - 1)));
        }
        if (Keys.wheelStep(mouse) != 0) {
            return scroll(Keys.wheelStep(mouse), true);
        }
        if (!isClickOnRow(mouse)) {
            return Outcome.IGNORED;
        }
        int row = top + mouse.y() - view.top();
        return row == index && wasFocused ? Outcome.ACTIVATED : moveTo(row);
    }

    boolean isClickOnRow(Mouse mouse) {
        return Keys.isClick(mouse) && view.contains(mouse.y(), mouse.x()) && mouse.y() - view.top() < count - top;
    }

    private Outcome scroll(int step, boolean withView) {
        if (withView) {
            top = Ranges.clamp((long) top + step, 0, count - view.rows());
        }
        return moveTo((long) index + step);
    }

    private Outcome moveTo(long wanted) {
        int before = index;
        select(wanted);
        return index == before ? Outcome.UNCHANGED : Outcome.MOVED;
    }
}
