package dev.wirecurses.internal.screen;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Terminal;
import dev.wirecurses.curses.TerminalChange;
import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.terminfo.TerminalTrait;
import dev.wirecurses.internal.window.WeakList;
import dev.wirecurses.internal.window.WindowCopier;
import dev.wirecurses.internal.window.WindowEditor;
import dev.wirecurses.internal.window.WindowOptions;
import dev.wirecurses.internal.window.WindowResizer;
import dev.wirecurses.internal.window.WindowState;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What lies behind a {@link Screen}: its windows, picture, events and timers, whatever is attached. */
public final class ScreenState implements WindowState.Host {
    private static final int USUAL_TAB_SIZE = 8;
    private static final ThreadLocal<@Nullable ScreenState> CURRENT = new ThreadLocal<>();

    private final Picture picture;
    private final Attachments attachments;
    private final EventQueue queue;
    private final InputModes input = new InputModes();
    private final ScreenArea area;
    private final Compositor compositor;
    private final EventReader events;
    private final PanelStack panelStack;
    private final WeakList<WindowState> windows = new WeakList<>();
    private final Consumer<Consumer<WindowState>> wholeScene = this::drawWholeScene;
    private final Screen screen;
    private final WindowState standard;
    /** The size that the app keeps whatever the terminal's; 0 for a side that follows the terminal. */
    private int fixedRows;

    private int fixedColumns;
    private int tabSize = USUAL_TAB_SIZE;
    /** The state of the C-named functions, which this package need not know. */
    private @Nullable Object facade;

    private @Nullable Runnable afterResize;

    public ScreenState(TerminalProfile profile, int rows, int columns, Clock clock) {
        picture = new Picture(rows, columns);
        attachments = new Attachments(picture, profile);
        queue = new EventQueue(clock);
        area = new ScreenArea(rows, columns);
        compositor = new Compositor(picture, attachments, queue, area);
        panelStack = compositor.shown().panels();
        events = new EventReader(queue, clock, this::arrived, this::size);
        picture.tables.addHolder(visitor -> windows.live().forEach(window -> window.visitCells(visitor)));
        standard = newWindow(area.rows(), area.columns(), WindowState.Kind.WINDOW);
        WindowResizer.follow(standard, true, true);
        standard.refreshed();
        compositor.shown().reset(standard);
        ApiBridge.API.newWindow(this, standard);
        screen = ApiBridge.API.newScreen(this);
    }

    /** The calling thread's screen, for the C-named functions. */
    public static @Nullable ScreenState current() {
        return CURRENT.get();
    }

    public static void makeCurrent(@Nullable ScreenState screenState) {
        if (screenState == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(screenState);
        }
    }

    public Screen screen() {
        return screen;
    }

    public WindowState standard() {
        return standard;
    }

    public ScreenArea area() {
        return area;
    }

    @Override
    public int rows() {
        return area.rows();
    }

    @Override
    public int columns() {
        return area.columns();
    }

    /** The size, less any reserved rows. */
    public Resize size() {
        return new Resize(area.rows(), area.columns());
    }

    public Compositor compositor() {
        return compositor;
    }

    public EventReader events() {
        return events;
    }

    public Picture picture() {
        return picture;
    }

    public Attachments attachments() {
        return attachments;
    }

    public EventQueue queue() {
        return queue;
    }

    public InputModes input() {
        return input;
    }

    public PanelStack panelStack() {
        return panelStack;
    }

    public TerminalProfile profile() {
        return attachments.profile();
    }

    public Terminal terminal() {
        return ApiBridge.API.newTerminal(profile());
    }

    public void lineMode(boolean on) {
        if (attachments.lineMode(on)) {
            compositor.repaint();
            queue.add(new TerminalChange(terminal()));
        }
    }

    @Override
    public CellTables tables() {
        return picture.tables;
    }

    @Override
    public int tabSize() {
        return tabSize;
    }

    public void tabSize(int columns) {
        tabSize = columns;
    }

    public @Nullable Object facade() {
        return facade;
    }

    public void facade(Object state) {
        facade = state;
    }

    /** Sets what the C-named functions do after each resize, whichever read meets it. */
    public void afterResize(Runnable action) {
        afterResize = action;
    }

    /** Follows ncurses where it differs from the object API: in resizes, and at reserved rows. */
    public void actAsNcurses() {
        compositor.actAsNcurses();
    }

    public WindowState newWindow(int rows, int columns, WindowState.Kind kind) {
        return adopt(new WindowState(this, rows, columns, kind));
    }

    /** Takes in a window that has no parent, so that the tables keep what it holds and a resize reaches it. */
    public WindowState adopt(WindowState window) {
        windows.add(window);
        return window;
    }

    public WindowState reserveRow(boolean atTop) {
        WindowState row = newWindow(1, area.columns(), WindowState.Kind.RESERVED);
        ApiBridge.API.newWindow(this, row);
        area.reserve(row, atTop);
        fitWindows(WindowState::touchAll);
        return row;
    }

    /** A new window with the picture as last published. */
    public WindowState capture(WindowState.Kind kind) {
        WindowState window = newWindow(area.terminalRows(), area.columns(), kind);
        captureInto(window);
        return window;
    }

    public void captureInto(WindowState window) {
        window.resize(area.terminalRows(), area.columns());
        picture.lock.lock();
        try {
            WindowCopier.fromGrid(picture.grid, window);
            window.move(compositor.cursorY(), compositor.cursorX());
        } finally {
            picture.lock.unlock();
        }
    }

    public void refresh() {
        compositor.publish(wholeScene);
    }

    private void drawWholeScene(Consumer<WindowState> draw) {
        List<WindowState> reserved = area.reserved();
        for (int index = 0; index < reserved.size(); index++) {
            draw.accept(reserved.get(index));
        }
        panelStack.compose(standard, draw);
    }

    /** Refreshes as a read does. With nothing to show, the cursor stays where another window's refresh put it. */
    public void refreshIfChanged() {
        compositor.beginRead(standard);
        boolean changed = standard.needsRefresh() || panelStack.needsRefresh();
        for (WindowState row : area.reserved()) {
            changed |= row.needsRefresh();
        }
        if (changed) {
            refresh();
        } else if (compositor.needsRefresh()) {
            compositor.update();
        }
        compositor.beginWait();
    }

    private Event arrived(Event event) {
        if ((event instanceof Key || event instanceof Paste) && profile().isLineMode()) {
            compositor.narration().keyRead();
            if (event.equals(Key.ctrl('l'))) {
                compositor.readAgain();
            }
        }
        if (event instanceof Resize size) {
            follow(size);
            return size();
        }
        if (event instanceof Mouse mouse && area.top() > 0) {
            return new Mouse(mouse.action(), mouse.button(), mouse.y() - area.top(), mouse.x(), mouse.modifiers());
        }
        return event;
    }

    /** Gives the screen a size that the terminal's does not change, and empties it. A side of 0 follows the terminal. */
    public void fixSize(int rows, int columns) {
        fixedRows = rows;
        fixedColumns = columns;
        Resize terminal;
        picture.lock.lock();
        try {
            terminal = new Resize(picture.grid.height(), picture.grid.width());
            picture.grid.scroll(0, terminal.rows(), terminal.rows(), Cells.BLANK);
            picture.damage.addRows(0, terminal.rows());
        } finally {
            picture.lock.unlock();
        }
        follow(terminal);
    }

    private void follow(Resize terminal) {
        resize(fixedRows > 0 ? fixedRows : terminal.rows(), fixedColumns > 0 ? fixedColumns : terminal.columns());
    }

    /** Takes the terminal to have a new size. */
    public void resize(int rows, int columns) {
        int oldRows = area.rows();
        int oldColumns = area.columns();
        List<WindowState> unchanged =
                area.reserved().stream().filter(row -> !row.needsRefresh()).toList();
        area.resize(rows, columns);
        // Keeping to its edge is no change by the app, for which a read would refresh and so move the cursor.
        unchanged.forEach(WindowState::refreshed);
        unchanged.forEach(compositor.shown()::touch);
        compositor.resized(area.top() + Math.min(oldRows, area.rows()), Math.min(oldColumns, columns));
        compositor.shown().orderPanels();
        ShownWindows shown = compositor.shown();
        // A C program that ignores a resize goes on refreshing stdscr, which must not wipe out the rest.
        boolean touchesAll = !compositor.actsAsNcurses() || columns < oldColumns;
        panelStack.whileFitting(() -> fitWindows(touchesAll ? shown::touch : shown::touchUnlessShown));
        if (afterResize != null) {
            afterResize.run();
        }
    }

    private void fitWindows(Consumer<WindowState> touch) {
        WindowResizer.follow(standard, true, true);
        for (WindowState window : windows.live()) {
            if (window.kind() == WindowState.Kind.WINDOW) {
                WindowResizer.fit(window, area.rows(), area.columns());
                visitFamily(window, touch);
            }
        }
    }

    private static void visitFamily(WindowState window, Consumer<WindowState> visitor) {
        visitor.accept(window);
        window.children().forEach(child -> visitFamily(child, visitor));
    }

    public void reset() {
        if (profile().isLineMode() && profile().has(TerminalTrait.WHOLE_LINES)) {
            events.discardRestOfLine();
        }
        events.reset();
        input.reset();
        compositor.reset();
        panelStack.clear();
        area.releaseAll();
        tabSize = USUAL_TAB_SIZE;
        facade = null;
        afterResize = null;
        if (fixedRows > 0) {
            fixSize(0, 0);
        }
        compositor.shown().reset(standard);
        fitWindows(window -> {});
        standard.moveTo(0, 0);
        standard.options.copyFrom(new WindowOptions());
        standard.region(0, standard.height() - 1);
        standard.rendition(0, Cells.BLANK);
        WindowEditor.erase(standard);
    }
}
