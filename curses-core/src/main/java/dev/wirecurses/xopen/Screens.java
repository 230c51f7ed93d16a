package dev.wirecurses.xopen;

import static dev.wirecurses.internal.screen.ApiBridge.windowOf;
import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.OK;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.host.LocalScreen;
import dev.wirecurses.internal.host.LocalScreens;
import dev.wirecurses.internal.host.TerminalType;
import dev.wirecurses.internal.screen.ApiBridge;
import dev.wirecurses.internal.screen.Compositor;
import dev.wirecurses.internal.screen.ScreenArea;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.window.WindowState;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.function.IntSupplier;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Starting, ending, updating, switching and resizing screens. */
final class Screens {
    private static final int MAX_RIPPED_LINES = 5;

    private Screens() {}

    static @Nullable Window stdscr() {
        ScreenState screenState = ScreenState.current();
        return screenState == null ? null : windowOf(screenState.standard());
    }

    /** For initscr, and the functions that C calls before it: a thread with no screen gets the process's terminal. */
    static void useLocalTerminalIfNone() {
        LocalScreen local = ScreenState.current() == null ? LocalScreens.forInitscr() : null;
        if (local != null) {
            TerminalChoice earlier = TerminalChoice.current();
            setTerm(local.screen());
            TerminalChoice.current().takeOptions(earlier);
            if (earlier.terminal != null) {
                Term.set_curterm(earlier.terminal);
            }
        }
    }

    static @Nullable Window initscr() {
        useLocalTerminalIfNone();
        CursesState.run(state -> {
            if (!state.initialized) {
                state.initialized = true;
                setUpTerminal(state);
                state.screenState.actAsNcurses();
                windowOf(state.screenState.standard()).touch();
                state.atInit.forEach(Runnable::run);
                state.atInit.clear();
            }
        });
        return stdscr();
    }

    /** Acts on filter, use_env and use_extended_names, and makes the screen's own terminal the current one. */
    private static void setUpTerminal(CursesState state) {
        ScreenState screenState = state.screenState;
        TerminalChoice choice = state.choice;
        if (choice.filters || !choice.usesRealSize) {
            TerminalType described = new TerminalType(screenState.profile());
            screenState.fixSize(
                    choice.filters ? 1 : described.usualRows(), choice.usesRealSize ? 0 : described.usualColumns());
        }
        if (choice.filters) {
            screenState.compositor().modes().keepToOneLine();
        }
        state.own = TerminalDescription.of(screenState, true, choice.usesExtendedNames, choice.filters);
        choice.terminal = new Term.TERMINAL(state.own);
    }

    /** Runs an action with a screen as this thread's, while no other thread is doing the same. */
    static int use(ScreenState screenState, IntSupplier action) {
        Lock turn;
        synchronized (screenState) {
            turn = CursesState.of(screenState).turn;
        }
        ScreenState outer = ScreenState.current();
        turn.lock();
        try {
            ScreenState.makeCurrent(screenState);
            return action.getAsInt();
        } finally {
            ScreenState.makeCurrent(outer);
            turn.unlock();
        }
    }

    static @Nullable Window curscr() {
        return CursesState.get(state -> {
            if (state.mirror == null) {
                state.mirror = state.screenState.newWindow(1, 1, WindowState.Kind.MIRROR);
                ApiBridge.API.newWindow(state.screenState, state.mirror);
            }
            int y = state.mirror.y();
            int x = state.mirror.x();
            state.screenState.captureInto(state.mirror);
            long frame = state.screenState.compositor().frames();
            if (frame == state.mirroredFrame) {
                // Programs read the screen with wmove(curscr, ...) and then winch(curscr).
                state.mirror.move(y, x);
            }
            state.mirroredFrame = frame;
            return windowOf(state.mirror);
        });
    }

    static int endwin() {
        return CursesState.run(state -> {
            Runnable suspend = state.screenState.compositor()::suspend;
            LocalScreen local = LocalScreens.of(state.screenState.screen());
            if (local == null) {
                suspend.run();
            } else {
                local.release(suspend);
            }
        });
    }

    static boolean wrefresh(WindowState windowState) {
        boolean refreshed = Pads.refresh(windowState);
        SignalKeys.actOnPending(CursesState.of(windowState));
        return refreshed;
    }

    static void doupdate(CursesState state) {
        state.screenState.compositor().update();
        SignalKeys.actOnPending(state);
    }

    static boolean isendwin() {
        return CursesState.test(state -> state.screenState.compositor().isSuspended());
    }

    static @Nullable Screen newterm(@Nullable String type, @Nullable OutputStream out, @Nullable InputStream in) {
        if (out == null || in == null) {
            return null;
        }
        StreamLink streams = new StreamLink(Objects.requireNonNullElse(type, ""), out, in);
        TerminalChoice earlier = TerminalChoice.current();
        setTerm(streams.screen());
        TerminalChoice.current().takeOptions(earlier);
        CursesState.run(state -> state.streams = streams);
        initscr();
        return streams.screen();
    }

    static @Nullable Screen setTerm(@Nullable Screen screen) {
        ScreenState old = ScreenState.current();
        ScreenState.makeCurrent(screen == null ? null : ApiBridge.API.screenState(screen));
        return old == null ? null : old.screen();
    }

    static void delscreen(@Nullable Screen screen) {
        if (screen == null) {
            return;
        }
        ScreenState screenState = ApiBridge.API.screenState(screen);
        StreamLink streams = CursesState.of(screenState).streams;
        if (streams != null) {
            streams.close();
        }
        LocalScreen local = LocalScreens.of(screen);
        if (local != null) {
            local.close();
        }
        if (ScreenState.current() == screenState) {
            ScreenState.makeCurrent(null);
            TerminalChoice.current().takeOptions(CursesState.of(screenState).choice);
        }
    }

    static String version() {
        String version = Screens.class.getPackage().getImplementationVersion();
        return version == null ? "wirecurses" : "wirecurses " + version;
    }

    static int ripoffline(CursesState state, int line, @Nullable ObjIntConsumer<Window> init) {
        if (line == 0) {
            return OK;
        }
        if (init == null || state.rippedLines == MAX_RIPPED_LINES) {
            return ERR;
        }
        state.rippedLines++;
        Runnable rip = () -> {
            int above = state.screenState.area().top();
            WindowState row = state.screenState.reserveRow(line > 0);
            state.rippedAboveEarlier.put(row, above);
            init.accept(windowOf(row), state.screenState.columns());
        };
        if (state.initialized) {
            rip.run();
        } else {
            state.atInit.add(rip);
        }
        return OK;
    }

    /** As in ncurses, a ripped-off line has its place on the screen as that was when the line was taken. */
    static int beginY(WindowState windowState) {
        if (windowState.kind() != WindowState.Kind.RESERVED) {
            return windowState.top();
        }
        WindowState row = windowState.root();
        CursesState state = CursesState.of(row);
        int above = state.screenState.area().top();
        return windowState.top() + above - state.rippedAboveEarlier.getOrDefault(row, above);
    }

    static int cursor(CursesState state, int visibility) {
        if (visibility < 0 || visibility > 2 || (visibility == 0 && !Capabilities.hasAny("civis"))) {
            return ERR;
        }
        List<CursorShape> shapes = List.of(CursorShape.HIDDEN, CursorShape.DEFAULT, CursorShape.BLINKING_BLOCK);
        Compositor compositor = state.screenState.compositor();
        int old = shapes.indexOf(compositor.modes().cursor());
        if (old != visibility) {
            compositor.modes().cursor(shapes.get(visibility));
            compositor.publishModes();
        }
        return old < 0 ? 1 : old;
    }

    static boolean isResized(CursesState state, int lines, int columns) {
        ScreenArea area = state.screenState.area();
        return lines > 0 && columns > 0 && (lines != area.terminalRows() || columns != area.columns());
    }

    static int resize(CursesState state, int lines, int columns) {
        if (!WindowState.isPossibleSize(lines, columns)) {
            return ERR;
        }
        if (state.streams != null) {
            // Nothing else can tell a screen on two streams how large its terminal is.
            Picture picture = state.screenState.picture();
            picture.lock.lock();
            try {
                picture.resize(lines, columns);
            } finally {
                picture.lock.unlock();
            }
        }
        state.screenState.resize(lines, columns);
        return OK;
    }

    static int resizeAndTell(CursesState state, int lines, int columns) {
        boolean changes = isResized(state, lines, columns);
        int result = resize(state, lines, columns);
        if (result == OK && changes) {
            state.screenState.events().unread(state.screenState.size());
        }
        return result;
    }
}
