package dev.wirecurses.internal.window;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Panel;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Terminal;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.grid.Tables;
import dev.wirecurses.internal.session.Desktop;
import java.lang.reflect.Constructor;
import java.nio.charset.Charset;

/** The way between the public classes and what lies behind them, so that no public member mentions the internals. */
public interface Access {
    Access API = load();

    private static Access load() {
        try {
            Constructor<?> constructor =
                    Class.forName("dev.wirecurses.curses.PackageAccess").getDeclaredConstructor();
            constructor.setAccessible(true);
            return (Access) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the wirecurses jar is incomplete", e);
        }
    }

    Screen newScreen(Desktop desktop);

    Window newWindow(Desktop desktop, Canvas canvas);

    Terminal newTerminal(String name, Charset charset, int colors);

    Style newStyle(long attributes, Paint paint);

    Desktop desktop(Screen screen);

    Canvas canvas(Window window);

    Deck.Card card(Panel panel);

    long attributes(Style style);

    long pack(Style style, Tables tables);

    /** The packed cell; of a wide one, the left half. */
    long pack(Cell cell, Tables tables);

    /** The packed cell if it is narrow, not null and needs no table; else a negative number. */
    long simple(Cell cell);

    Cell unpack(long cell, Tables tables);
}
