package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Window;

/** The open list of a select or of a field's completions. */
final class DropDown implements Widget {
    /** Takes the mouse outside the list, where a click closes it. */
    record Backdrop(Runnable close) implements Widget {
        @Override
        public void draw(Canvas canvas) {}

        @Override
        public boolean handle(Event event) {
            if (event instanceof Mouse mouse && Keys.isClick(mouse)) {
                close.run();
            }
            return true;
        }
    }

    private static final int LEAST_FRAMED_COLUMNS = 10;
    private static final Widget FRAME = new Box("", canvas -> {});

    private final ChoiceList<?> list;
    private final Runnable choose;
    private final Backdrop backdrop;
    private int border;

    DropDown(ChoiceList<?> list, Runnable choose, Runnable close) {
        this.list = list;
        this.choose = choose;
        backdrop = new Backdrop(close);
    }

    /** Shows the list in this drawing, below the first row of a widget or else above it, from a column of that. */
    void show(Canvas owner, int x) {
        Window window = owner.ui().window;
        int above = Ranges.clamp(owner.area.top(), 0, window.rows() - 1);
        int below = window.rows() - above - 1;
        boolean down = below >= list.preferredRows() + 2 || below >= above;
        int room = Math.max(1, down ? below : above);
        border = room >= Math.min(2, list.preferredRows()) + 2 && window.columns() >= LEAST_FRAMED_COLUMNS ? 1 : 0;
        int rows = Math.min(room, list.preferredRows() + 2 * border);
        int columns = Math.min(window.columns(), Math.max(LEAST_FRAMED_COLUMNS, list.preferredColumns() + 2));
        int top = Ranges.clamp(down ? above + 1 : above - rows, 0, window.rows() - rows);
        int left = Ranges.clamp(owner.area.left() + x, 0, window.columns() - columns);
        owner.overlay(backdrop, new Rectangle(0, 0, window.rows(), window.columns()));
        owner.overlay(this, new Rectangle(top, left, rows, columns));
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.erase();
        if (border > 0) {
            FRAME.draw(canvas);
        }
        canvas.drawPart(this::drawItems, border, border, canvas.rows() - 2 * border, canvas.columns() - 2 * border);
    }

    private void drawItems(Canvas canvas) {
        list.cursor.place(canvas, 0, canvas.rows());
        list.cursor.draw(
                canvas,
                (index, columns) -> StyledText.of(columns > 2 ? " " : "").and(list.text(index)));
    }

    @Override
    public boolean handle(Event event) {
        if (event instanceof Mouse mouse) {
            Mouse within = new Mouse(
                    mouse.action(), mouse.button(), mouse.y() - border, mouse.x() - border, mouse.modifiers());
            if (list.takePress(within)) {
                choose.run();
            } else {
                list.move(within);
            }
        }
        return true;
    }
}
