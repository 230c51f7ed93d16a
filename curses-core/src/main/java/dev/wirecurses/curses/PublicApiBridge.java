package dev.wirecurses.curses;

import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.screen.ApiBridge;
import dev.wirecurses.internal.screen.PanelStack;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.window.WindowState;
import org.jspecify.annotations.Nullable;

/** Opens this package to the internal ones. {@link ApiBridge} loads it by name. */
final class PublicApiBridge implements ApiBridge {
    @Override
    public Screen newScreen(ScreenState screenState) {
        return new Screen(screenState);
    }

    @Override
    public Window newWindow(ScreenState screenState, WindowState windowState) {
        return new Window(screenState, windowState, false);
    }

    @Override
    public Terminal newTerminal(TerminalProfile profile) {
        return new Terminal(profile);
    }

    @Override
    public Style newStyle(long attributes, Paint paint) {
        return new Style(attributes, paint);
    }

    @Override
    public ScreenState screenState(Screen screen) {
        return screen.screenState;
    }

    @Override
    public WindowState windowState(Window window) {
        return window.windowState;
    }

    @Override
    public PanelStack.Entry entry(Panel panel) {
        return panel.entry;
    }

    @Override
    public long attributes(Style style) {
        return style.attributes;
    }

    @Override
    public long pack(Style style, CellTables tables) {
        return style.pack(tables);
    }

    @Override
    public long pack(Cell cell, CellTables tables) {
        return cell.pack(tables);
    }

    @Override
    public boolean add(WindowState window, Cell cell) {
        return CellWriter.add(window, cell);
    }

    @Override
    public void copy(WindowState window, @Nullable Cell[] cells, int count) {
        CellWriter.copy(window, cells, count);
    }

    @Override
    public Cell unpack(long cell, CellTables tables) {
        return Cell.unpack(cell, tables);
    }
}
