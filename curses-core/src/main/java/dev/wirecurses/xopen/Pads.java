package dev.wirecurses.xopen;

import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.session.Desktop;
import dev.wirecurses.internal.window.Canvas;
import dev.wirecurses.internal.window.Viewport;
import org.jspecify.annotations.Nullable;

/** Refreshing, which differs between windows and pads. */
final class Pads {
    private Pads() {}

    static boolean isPad(Canvas canvas) {
        return canvas.kind() == Canvas.Kind.PAD;
    }

    static boolean refresh(Canvas canvas) {
        if (!isPad(canvas)) {
            canvas.window().refresh();
        }
        return !isPad(canvas);
    }

    static boolean stage(Canvas canvas) {
        if (!isPad(canvas)) {
            canvas.window().stage();
        }
        return !isPad(canvas);
    }

    static int stage(@Nullable Window pad, int y, int x, int top, int left, int bottom, int right) {
        Viewport asked = corners(Math.max(0, y), Math.max(0, x), Math.max(0, top), Math.max(0, left), bottom, right);
        return Windows.check(pad, canvas -> {
            Desktop desktop = Windows.desktop(canvas);
            int rows = Math.min(asked.rows(), canvas.height() - asked.y());
            int columns = Math.min(asked.columns(), canvas.width() - asked.x());
            if (!isPad(canvas)
                    || rows < 1
                    || columns < 1
                    || asked.top() + rows > desktop.rows()
                    || asked.left() + columns > desktop.columns()) {
                return false;
            }
            canvas.view(new Viewport(asked.y(), asked.x(), asked.top(), asked.left(), rows, columns));
            canvas.window().stage();
            return true;
        });
    }

    /** C's way of naming a rectangle: a corner in the source, and two opposite corners in the target. */
    static Viewport corners(int y, int x, int top, int left, int bottom, int right) {
        return new Viewport(
                near(y), near(x), near(top), near(left), near(bottom) - near(top) + 1, near(right) - near(left) + 1);
    }

    /** Far outside any window still, but safe to add and subtract. */
    private static int near(int coordinate) {
        return Math.max(-Canvas.MAX_CELLS, Math.min(Canvas.MAX_CELLS, coordinate));
    }
}
