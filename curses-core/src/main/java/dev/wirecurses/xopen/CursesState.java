package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.OK;

import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.terminfo.Terminfo;
import dev.wirecurses.internal.window.WindowState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** What the C names keep for one screen, and the ways to reach the calling thread's. */
final class CursesState {
    final ScreenState screenState;
    final LineDiscipline discipline;
    final ColorTable colors;
    final MouseInput mouse;
    final KeyQueue keyQueue = new KeyQueue();
    final KeyReader keyboard;
    final KeyBindings keys;
    /** What ripoffline and slk_init have left for initscr to do. */
    final List<Runnable> atInit = new ArrayList<>(0);

    /** For each ripped-off line, how many had been taken from the top before it. */
    final Map<WindowState, Integer> rippedAboveEarlier = new HashMap<>(0);

    final TerminalChoice choice = new TerminalChoice();
    /** Held by use_screen and use_window. */
    final Lock turn = new ReentrantLock();

    /** The screen's own terminal, whichever the current one is. */
    TerminalDescription own;

    boolean initialized;
    int rippedLines;

    @Nullable
    SoftLabels labels;

    @Nullable
    WindowState mirror;

    /** The refresh that curscr last took its cursor from. */
    long mirroredFrame = -1;

    @Nullable
    StreamLink streams;

    @Nullable
    FormDefaults forms;

    @Nullable
    MenuDefaults menuDefaults;

    private CursesState(ScreenState screenState) {
        this.screenState = screenState;
        colors = new ColorTable(screenState);
        mouse = new MouseInput(screenState);
        keyboard = new KeyReader(this);
        keys = new KeyBindings(this);
        discipline = new LineDiscipline(keyboard::leaveCookedMode);
        own = TerminalDescription.of(screenState, true, true, false);
        choice.terminal = new Term.TERMINAL(own);
    }

    /** The description of this screen's terminal that C programs see. */
    Terminfo entry() {
        return own.entry();
    }

    static CursesState of(ScreenState screenState) {
        if (screenState.facade() instanceof CursesState state) {
            return state;
        }
        CursesState state = new CursesState(screenState);
        screenState.facade(state);
        return state;
    }

    static CursesState of(WindowState windowState) {
        return of(Windows.screenState(windowState));
    }

    static <T> @Nullable T get(Function<CursesState, @Nullable T> query) {
        ScreenState screenState = ScreenState.current();
        return screenState == null ? null : query.apply(of(screenState));
    }

    static int call(ToIntFunction<CursesState> action) {
        ScreenState screenState = ScreenState.current();
        return screenState == null ? ERR : action.applyAsInt(of(screenState));
    }

    static boolean test(Predicate<CursesState> query) {
        return check(query) == OK;
    }

    static int check(Predicate<CursesState> action) {
        return call(state -> action.test(state) ? OK : ERR);
    }

    static int run(Consumer<CursesState> action) {
        return call(state -> {
            action.accept(state);
            return OK;
        });
    }
}
