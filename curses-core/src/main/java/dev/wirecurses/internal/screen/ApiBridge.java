package dev.wirecurses.internal.screen;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Panel;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Terminal;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.window.WindowState;
import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** The way between the public classes and what lies behind them, so that no public member mentions the internals. */
public interface ApiBridge {
    ApiBridge API = load();

    private static ApiBridge load() {
        try {
            Constructor<?> constructor =
                    Class.forName("dev.wirecurses.curses.PublicApiBridge").getDeclaredConstructor();
            constructor.setAccessible(true);
            return (ApiBridge) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the wirecurses jar is incomplete", e);
        }
    }

    static Window windowOf(WindowState state) {
        return (Window) state.facade();
    }

    Screen newScreen(ScreenState screenState);

    Window newWindow(ScreenState screenState, WindowState window);

    Terminal newTerminal(TerminalProfile profile);

    Style newStyle(long attributes, Paint paint);

    ScreenState screenState(Screen screen);

    WindowState windowState(Window window);

    PanelStack.Entry entry(Panel panel);

    long attributes(Style style);

    long pack(Style style, CellTables tables);

    /** The packed cell; of a wide one, the left half. */
    long pack(Cell cell, CellTables tables);

    /** {@code add_wch}. Returns false when the cursor could go no further. */
    boolean add(WindowState window, Cell cell);

    /** {@code add_wchnstr}: copies up to {@code count} cells to the cursor, stopping at a null one. */
    void copy(WindowState window, @Nullable Cell[] cells, int count);

    Cell unpack(long cell, CellTables tables);
}
