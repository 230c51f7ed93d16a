package dev.wirecurses.xopen;

import static dev.wirecurses.internal.screen.ApiBridge.windowOf;
import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.OK;

import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.screen.ApiBridge;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.window.WindowResizer;
import dev.wirecurses.internal.window.WindowState;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Making, deleting, moving and touching windows, and the ways to act on one that may be null or deleted. */
final class Windows {
    private Windows() {}

    static @Nullable WindowState live(@Nullable Window window) {
        WindowState windowState = window == null ? null : ApiBridge.API.windowState(window);
        return windowState == null || windowState.isDeleted() ? null : windowState;
    }

    static ScreenState screenState(WindowState windowState) {
        return ApiBridge.API.screenState(windowOf(windowState).screen());
    }

    static <T> @Nullable T get(@Nullable Window window, Function<WindowState, @Nullable T> query) {
        WindowState windowState = live(window);
        return windowState == null ? null : query.apply(windowState);
    }

    static int number(@Nullable Window window, ToIntFunction<WindowState> query) {
        WindowState windowState = live(window);
        return windowState == null ? ERR : query.applyAsInt(windowState);
    }

    static boolean test(@Nullable Window window, Predicate<WindowState> query) {
        WindowState windowState = live(window);
        return windowState != null && query.test(windowState);
    }

    static int check(@Nullable Window window, Predicate<WindowState> action) {
        return test(window, action) ? OK : ERR;
    }

    static int run(@Nullable Window window, Consumer<WindowState> action) {
        return number(window, windowState -> {
            action.accept(windowState);
            return OK;
        });
    }

    /** For an action that changes cells and may fail. */
    static int edit(@Nullable Window window, Predicate<WindowState> action) {
        return number(window, windowState -> edited(windowState, action.test(windowState)));
    }

    /** For an action that changes cells. */
    static int change(@Nullable Window window, Consumer<WindowState> action) {
        return number(window, windowState -> {
            action.accept(windowState);
            return edited(windowState, true);
        });
    }

    /** Ends every function that changes cells, for the sake of immedok. */
    static int edited(WindowState windowState, boolean succeeded) {
        if (windowState.options.immediate) {
            windowOf(windowState).refresh();
        }
        return succeeded ? OK : ERR;
    }

    static int move(@Nullable Window window, int y, int x) {
        WindowState windowState = live(window);
        return windowState != null && windowState.move(y, x) ? OK : ERR;
    }

    static @Nullable Window create(ScreenState screenState, int rows, int columns, WindowState.Kind kind) {
        return WindowState.isPossibleSize(rows, columns)
                ? ApiBridge.API.newWindow(screenState, screenState.newWindow(rows, columns, kind))
                : null;
    }

    static @Nullable Window newwin(int rows, int columns, int top, int left) {
        ScreenState screenState = ScreenState.current();
        if (screenState == null || top < 0 || left < 0) {
            return null;
        }
        Window window = create(
                screenState,
                rows == 0 ? screenState.rows() - top : rows,
                columns == 0 ? screenState.columns() - left : columns,
                WindowState.Kind.WINDOW);
        run(window, windowState -> {
            windowState.moveTo(top, left);
            WindowResizer.settle(windowState);
            WindowResizer.follow(windowState, rows == 0 && top == 0, columns == 0 && left == 0);
        });
        return window;
    }

    static @Nullable Window derwin(@Nullable Window parent, int rows, int columns, int y, int x) {
        return get(parent, windowState -> {
            if (!windowState.contains(y, x)
                    || rows < 0
                    || columns < 0
                    || rows > windowState.height() - y
                    || columns > windowState.width() - x) {
                return null;
            }
            WindowState child = windowState.derive(
                    y,
                    x,
                    rows == 0 ? windowState.height() - y : rows,
                    columns == 0 ? windowState.width() - x : columns);
            return ApiBridge.API.newWindow(screenState(windowState), child);
        });
    }

    static int delwin(@Nullable Window window) {
        return check(window, windowState -> {
            ScreenState screenState = screenState(windowState);
            if (windowState == screenState.standard()
                    || windowState.kind() == WindowState.Kind.MIRROR
                    || !windowState.children().isEmpty()
                    || screenState.panelStack().panels().stream().anyMatch(panel -> panel.window() == window)) {
                return false;
            }
            windowState.delete();
            return true;
        });
    }

    static int mvwin(@Nullable Window window, int top, int left) {
        return check(window, windowState -> {
            ScreenState screenState = screenState(windowState);
            if (Pads.isPad(windowState)
                    || top < 0
                    || left < 0
                    || top > screenState.rows() - windowState.height()
                    || left > screenState.columns() - windowState.width()) {
                return false;
            }
            windowState.moveTo(top, left);
            return true;
        });
    }

    static int clearok(@Nullable Window window, boolean on) {
        return run(window, windowState -> {
            windowState.options.clears = on;
            if (on && windowState.kind() == WindowState.Kind.MIRROR) {
                screenState(windowState).compositor().repaint();
            }
        });
    }

    static boolean touch(WindowState windowState, int first, int count, boolean changed) {
        if (count < 0 || !windowState.contains(first, 0)) {
            return false;
        }
        for (int y = first; y < windowState.height() && y - first < count; y++) {
            if (changed) {
                windowState.damage().add(y, 0, windowState.width());
            } else {
                windowState.damage().clear(y);
            }
        }
        return true;
    }

    static boolean redraw(WindowState windowState, int from, int count) {
        int first = Math.max(0, from);
        if (!touch(windowState, first, count, true)) {
            return false;
        }
        ScreenState screenState = screenState(windowState);
        int top = screenState.area().top() + windowState.top() + first;
        screenState.compositor().garbled(top, top + Math.min(count, windowState.height() - first));
        return true;
    }
}
