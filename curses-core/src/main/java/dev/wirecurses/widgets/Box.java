package dev.wirecurses.widgets;

import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;

/**
 * A border and a title round a widget. The border lights up while the focus is inside, and is left out where it would
 * leave no room for the widget.
 */
public final class Box implements Widget {
    private final ThreadCheck thread = new ThreadCheck(this);
    private final Supplier<String> title;
    private final Widget content;
    private int padding;

    /** Creates a box with a title, which may be empty. */
    public Box(String title, Widget content) {
        this(() -> title, content);
    }

    /** Creates a box that asks for its title at every drawing. */
    public Box(Supplier<String> title, Widget content) {
        this.title = title;
        this.content = content;
    }

    /** Sets the blank columns just inside the left and right edges. */
    public Box padding(int columns) {
        thread.check();
        padding = Ranges.atLeast(0, columns, "the padding");
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        if (canvas.isLineMode()) {
            canvas.say(StyledText.of(title.get(), Role.TITLE).onOneLine());
        }
        int rows = canvas.rows();
        int columns = canvas.columns();
        if (rows < 3 || isTooNarrow(columns)) {
            canvas.draw(content);
            return;
        }
        Style border = canvas.style(canvas.isFocused() ? Role.FOCUSED_BORDER : Role.BORDER);
        String line = "─".repeat(columns - 2);
        canvas.put(0, 0, "┌" + line + "┐", border);
        for (int y = 1; y < rows - 1; y++) {
            canvas.put(y, 0, "│", border);
            canvas.put(y, columns - 1, "│", border);
        }
        canvas.put(rows - 1, 0, "└" + line + "┘", border);
        String shown = Text.truncate(title.get(), columns - 6, canvas.ellipsis());
        if (!shown.isEmpty()) {
            canvas.put(0, 2, " " + shown + " ", Role.TITLE);
        }
        canvas.draw(content, 1, 1 + padding, rows - 2, columns - margins());
    }

    @Override
    public int preferredRows(int columns) {
        return rows(columns, Widget::preferredRows);
    }

    /** The height, given a way to measure the content's at a width. */
    int rows(int columns, ToIntBiFunction<Widget, Integer> height) {
        if (isTooNarrow(columns)) {
            return height.applyAsInt(content, columns);
        }
        int inner = height.applyAsInt(content, columns - margins());
        return inner == 0 ? 0 : inner + 2;
    }

    @Override
    public int preferredColumns() {
        int inner = content.preferredColumns();
        return inner == 0 ? 0 : Math.max(inner + margins(), Text.width(title.get()) + 6);
    }

    private boolean isTooNarrow(int columns) {
        return columns < margins() + 4;
    }

    private int margins() {
        return 2 + 2 * padding;
    }
}
