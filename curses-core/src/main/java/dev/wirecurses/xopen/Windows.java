package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.OK;

import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.session.Desktop;
import dev.wirecurses.internal.window.Access;
import dev.wirecurses.internal.window.Canvas;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Making, deleting, moving and touching windows, and the ways to act on one that may be null or deleted. */
final class Windows {
    private Windows() {}

    static @Nullable Canvas live(@Nullable Window window) {
        Canvas canvas = window == null ? null : Access.API.canvas(window);
        return canvas == null || canvas.isDeleted() ? null : canvas;
    }

    static Desktop desktop(Canvas canvas) {
        return Access.API.desktop(canvas.window().screen());
    }

    static <T> @Nullable T get(@Nullable Window window, Function<Canvas, @Nullable T> query) {
        Canvas canvas = live(window);
        return canvas == null ? null : query.apply(canvas);
    }

    static int number(@Nullable Window window, ToIntFunction<Canvas> query) {
        Canvas canvas = live(window);
        return canvas == null ? ERR : query.applyAsInt(canvas);
    }

    static boolean test(@Nullable Window window, Predicate<Canvas> query) {
        Canvas canvas = live(window);
        return canvas != null && query.test(canvas);
    }

    static int check(@Nullable Window window, Predicate<Canvas> action) {
        return test(window, action) ? OK : ERR;
    }

    static int run(@Nullable Window window, Consumer<Canvas> action) {
        return number(window, canvas -> {
            action.accept(canvas);
            return OK;
        });
    }

    /** For an action that changes cells and may fail. */
    static int edit(@Nullable Window window, Predicate<Canvas> action) {
        return number(window, canvas -> edited(canvas, action.test(canvas)));
    }

    /** For an action that changes cells. */
    static int change(@Nullable Window window, Consumer<Canvas> action) {
        return number(window, canvas -> {
            action.accept(canvas);
            return edited(canvas, true);
        });
    }

    /** Ends every function that changes cells, for the sake of immedok. */
    static int edited(Canvas canvas, boolean succeeded) {
        if (canvas.options.immediate) {
            canvas.window().refresh();
        }
        return succeeded ? OK : ERR;
    }

    static int move(@Nullable Window window, int y, int x) {
        Canvas canvas = live(window);
        return canvas != null && canvas.move(y, x) ? OK : ERR;
    }

    static @Nullable Window create(Desktop desktop, int rows, int columns, Canvas.Kind kind) {
        return Canvas.isPossibleSize(rows, columns)
                ? Access.API.newWindow(desktop, desktop.newCanvas(rows, columns, kind))
                : null;
    }

    static @Nullable Window newwin(int rows, int columns, int top, int left) {
        Desktop desktop = Desktop.current();
        if (desktop == null || top < 0 || left < 0) {
            return null;
        }
        Window window = create(
                desktop,
                rows == 0 ? desktop.rows() - top : rows,
                columns == 0 ? desktop.columns() - left : columns,
                Canvas.Kind.WINDOW);
        if (window != null) {
            window.moveTo(top, left);
        }
        return window;
    }

    static @Nullable Window derwin(@Nullable Window parent, int rows, int columns, int y, int x) {
        return get(parent, canvas -> {
            if (!canvas.contains(y, x)
                    || rows < 0
                    || columns < 0
                    || rows > canvas.height() - y
                    || columns > canvas.width() - x) {
                return null;
            }
            Canvas child = canvas.derive(
                    y, x, rows == 0 ? canvas.height() - y : rows, columns == 0 ? canvas.width() - x : columns);
            return Access.API.newWindow(desktop(canvas), child);
        });
    }

    static int delwin(@Nullable Window window) {
        return check(window, canvas -> {
            Desktop desktop = desktop(canvas);
            if (canvas == desktop.standard()
                    || canvas.kind() == Canvas.Kind.MIRROR
                    || !canvas.children().isEmpty()
                    || desktop.deck().panels().stream().anyMatch(panel -> panel.window() == window)) {
                return false;
            }
            canvas.delete();
            return true;
        });
    }

    static int mvwin(@Nullable Window window, int top, int left) {
        return check(window, canvas -> {
            Desktop desktop = desktop(canvas);
            if (Pads.isPad(canvas)
                    || top < 0
                    || left < 0
                    || top > desktop.rows() - canvas.height()
                    || left > desktop.columns() - canvas.width()) {
                return false;
            }
            canvas.moveTo(top, left);
            return true;
        });
    }

    static int clearok(@Nullable Window window, boolean on) {
        return run(window, canvas -> {
            canvas.options.clears = on;
            if (on && canvas.kind() == Canvas.Kind.MIRROR) {
                desktop(canvas).display().repaint();
            }
        });
    }

    static boolean touch(Canvas canvas, int first, int count, boolean changed) {
        if (count < 0 || !canvas.contains(first, 0)) {
            return false;
        }
        for (int y = first; y < canvas.height() && y - first < count; y++) {
            if (changed) {
                canvas.damage().add(y, 0, canvas.width());
            } else {
                canvas.damage().clear(y);
            }
        }
        return true;
    }

    static boolean redraw(Canvas canvas, int from, int count) {
        int first = Math.max(0, from);
        if (!touch(canvas, first, count, true)) {
            return false;
        }
        Desktop desktop = desktop(canvas);
        int top = desktop.area().top() + canvas.top() + first;
        desktop.display().garbled(top, top + Math.min(count, canvas.height() - first));
        return true;
    }
}
