package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.OK;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.session.Area;
import dev.wirecurses.internal.session.Desktop;
import dev.wirecurses.internal.session.Display;
import dev.wirecurses.internal.window.Access;
import dev.wirecurses.internal.window.Canvas;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Starting, ending, switching and resizing screens. */
final class Screens {
    private static final int MAX_RIPPED_LINES = 5;

    private Screens() {}

    static @Nullable Window stdscr() {
        Desktop desktop = Desktop.current();
        return desktop == null ? null : desktop.standard().window();
    }

    static @Nullable Window initscr() {
        State.run(state -> {
            if (!state.initialized) {
                state.initialized = true;
                state.desktop.standard().window().touch();
                state.atInit.forEach(Runnable::run);
                state.atInit.clear();
            }
        });
        return stdscr();
    }

    static @Nullable Window curscr() {
        return State.get(state -> {
            if (state.mirror == null) {
                state.mirror = state.desktop.newCanvas(1, 1, Canvas.Kind.MIRROR);
                Access.API.newWindow(state.desktop, state.mirror);
            }
            state.desktop.captureInto(state.mirror);
            return state.mirror.window();
        });
    }

    static int endwin() {
        return State.run(state -> state.desktop.display().suspend());
    }

    static boolean isendwin() {
        return State.test(state -> state.desktop.display().isSuspended());
    }

    static @Nullable Screen newterm(@Nullable String type, @Nullable OutputStream out, @Nullable InputStream in) {
        if (out == null || in == null) {
            return null;
        }
        StreamLink streams = new StreamLink(Objects.requireNonNullElse(type, ""), out, in);
        setTerm(streams.screen());
        State.run(state -> state.streams = streams);
        initscr();
        return streams.screen();
    }

    static @Nullable Screen setTerm(@Nullable Screen screen) {
        Desktop old = Desktop.current();
        Desktop.makeCurrent(screen == null ? null : Access.API.desktop(screen));
        return old == null ? null : old.screen();
    }

    static void delscreen(@Nullable Screen screen) {
        if (screen == null) {
            return;
        }
        Desktop desktop = Access.API.desktop(screen);
        StreamLink streams = State.of(desktop).streams;
        if (streams != null) {
            streams.close();
        }
        if (Desktop.current() == desktop) {
            Desktop.makeCurrent(null);
        }
    }

    static String version() {
        String version = Screens.class.getPackage().getImplementationVersion();
        return version == null ? "wirecurses" : "wirecurses " + version;
    }

    static int ripoffline(State state, int line, @Nullable ObjIntConsumer<Window> init) {
        if (line == 0) {
            return OK;
        }
        if (init == null || state.rippedLines == MAX_RIPPED_LINES) {
            return ERR;
        }
        state.rippedLines++;
        Runnable rip = () -> init.accept(state.desktop.reserveRow(line > 0).window(), state.desktop.columns());
        if (state.initialized) {
            rip.run();
        } else {
            state.atInit.add(rip);
        }
        return OK;
    }

    static int cursor(State state, int visibility) {
        if (visibility < 0 || visibility > 2 || (visibility == 0 && !Capabilities.hasAny("civis"))) {
            return ERR;
        }
        List<CursorShape> shapes = List.of(CursorShape.HIDDEN, CursorShape.DEFAULT, CursorShape.BLINKING_BLOCK);
        Display display = state.desktop.display();
        int old = shapes.indexOf(display.modes().cursor());
        if (old != visibility) {
            display.modes().cursor(shapes.get(visibility));
            display.publishModes();
        }
        return old < 0 ? 1 : old;
    }

    static boolean isResized(State state, int lines, int columns) {
        Area area = state.desktop.area();
        return lines > 0 && columns > 0 && (lines != area.terminalRows() || columns != area.columns());
    }

    static int resize(State state, int lines, int columns) {
        if (!Canvas.isPossibleSize(lines, columns)) {
            return ERR;
        }
        state.desktop.resize(lines, columns);
        return OK;
    }

    static int resizeAndTell(State state, int lines, int columns) {
        boolean changes = isResized(state, lines, columns);
        int result = resize(state, lines, columns);
        if (result == OK && changes) {
            state.desktop.events().unread(new Resize(state.desktop.rows(), state.desktop.columns()));
        }
        return result;
    }
}
