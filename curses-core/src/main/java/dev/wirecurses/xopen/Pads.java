package dev.wirecurses.xopen;

import static dev.wirecurses.internal.screen.ApiBridge.windowOf;

import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.window.Viewport;
import dev.wirecurses.internal.window.WindowState;
import org.jspecify.annotations.Nullable;

/** Refreshing, which differs between windows and pads. */
final class Pads {
    private Pads() {}

    static boolean isPad(WindowState windowState) {
        return windowState.kind() == WindowState.Kind.PAD;
    }

    static boolean refresh(WindowState windowState) {
        if (!isPad(windowState)) {
            windowOf(windowState).refresh();
        }
        return !isPad(windowState);
    }

    static boolean stage(WindowState windowState) {
        if (!isPad(windowState)) {
            windowOf(windowState).stage();
        }
        return !isPad(windowState);
    }

    static int stage(@Nullable Window pad, int y, int x, int top, int left, int bottom, int right) {
        Viewport asked = corners(Math.max(0, y), Math.max(0, x), Math.max(0, top), Math.max(0, left), bottom, right);
        return Windows.check(pad, windowState -> {
            ScreenState screenState = Windows.screenState(windowState);
            int rows = Math.min(asked.rows(), windowState.height() - asked.y());
            int columns = Math.min(asked.columns(), windowState.width() - asked.x());
            if (!isPad(windowState)
                    || rows < 1
                    || columns < 1
                    || asked.top() + rows > screenState.rows()
                    || asked.left() + columns > screenState.columns()) {
                return false;
            }
            windowState.view(new Viewport(asked.y(), asked.x(), asked.top(), asked.left(), rows, columns));
            windowOf(windowState).stage();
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
        return Math.max(-WindowState.MAX_CELLS, Math.min(WindowState.MAX_CELLS, coordinate));
    }
}
