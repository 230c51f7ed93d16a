package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.OK;

import dev.wirecurses.internal.session.Desktop;
import dev.wirecurses.internal.window.Canvas;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** What the C names keep for one screen, and the ways to reach the calling thread's. */
final class State {
    final Desktop desktop;
    final Discipline discipline = new Discipline();
    final ColorTable colors;
    final MouseInput mouse;
    final Keyboard keyboard;
    /** What ripoffline and slk_init have left for initscr to do. */
    final List<Runnable> atInit = new ArrayList<>(0);

    boolean initialized;
    int rippedLines;

    @Nullable
    SoftLabels labels;

    @Nullable
    Canvas mirror;

    @Nullable
    StreamLink streams;

    private State(Desktop desktop) {
        this.desktop = desktop;
        colors = new ColorTable(desktop);
        mouse = new MouseInput(desktop);
        keyboard = new Keyboard(this);
    }

    static State of(Desktop desktop) {
        if (desktop.facade() instanceof State state) {
            return state;
        }
        State state = new State(desktop);
        desktop.facade(state);
        return state;
    }

    static State of(Canvas canvas) {
        return of(Windows.desktop(canvas));
    }

    static <T> @Nullable T get(Function<State, @Nullable T> query) {
        Desktop desktop = Desktop.current();
        return desktop == null ? null : query.apply(of(desktop));
    }

    static int call(ToIntFunction<State> action) {
        Desktop desktop = Desktop.current();
        return desktop == null ? ERR : action.applyAsInt(of(desktop));
    }

    static boolean test(Predicate<State> query) {
        return check(query) == OK;
    }

    static int check(Predicate<State> action) {
        return call(state -> action.test(state) ? OK : ERR);
    }

    static int run(Consumer<State> action) {
        return call(state -> {
            action.accept(state);
            return OK;
        });
    }
}
