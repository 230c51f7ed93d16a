package dev.wirecurses.internal.session;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Terminal;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.grid.Tables;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.window.Access;
import dev.wirecurses.internal.window.Canvas;
import dev.wirecurses.internal.window.Copying;
import dev.wirecurses.internal.window.Deck;
import dev.wirecurses.internal.window.Editing;
import dev.wirecurses.internal.window.Options;
import dev.wirecurses.internal.window.WeakList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What lies behind a {@link Screen}: its windows, and the app's ends of the output and the input. */
public final class Desktop implements Canvas.Host {
    private static final int USUAL_TAB_SIZE = 8;
    private static final ThreadLocal<@Nullable Desktop> CURRENT = new ThreadLocal<>();

    private final Picture picture;
    private final FramePump pump;
    private final InputPump input;
    private final Area area;
    private final Display display;
    private final Events events;
    private final Deck deck = new Deck();
    private final WeakList<Canvas> canvases = new WeakList<>();
    private final Map<String, Key> definedKeys = new HashMap<>();
    private final Consumer<Consumer<Canvas>> wholeScene = this::drawWholeScene;
    private final Screen screen;
    private final Canvas standard;
    private int tabSize = USUAL_TAB_SIZE;
    /** The state of the C-named functions, which this package need not know. */
    private @Nullable Object facade;

    Desktop(Picture picture, FramePump pump, InputPump input, Clock clock) {
        this.picture = picture;
        this.pump = pump;
        this.input = input;
        area = new Area(picture.grid.height(), picture.grid.width());
        display = new Display(picture, pump, input.inbox(), area);
        events = new Events(input.inbox(), clock, this::arrived);
        picture.tables.addHolder(visitor -> canvases.live().forEach(canvas -> canvas.visitCells(visitor)));
        standard = newCanvas(area.rows(), area.columns(), Canvas.Kind.WINDOW);
        standard.refreshed();
        Access.API.newWindow(this, standard);
        screen = Access.API.newScreen(this);
    }

    /** The calling thread's screen, for the C-named functions. */
    public static @Nullable Desktop current() {
        return CURRENT.get();
    }

    public static void makeCurrent(@Nullable Desktop desktop) {
        if (desktop == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(desktop);
        }
    }

    public Screen screen() {
        return screen;
    }

    public Canvas standard() {
        return standard;
    }

    public Area area() {
        return area;
    }

    public int rows() {
        return area.rows();
    }

    public int columns() {
        return area.columns();
    }

    public Display display() {
        return display;
    }

    public Events events() {
        return events;
    }

    public InputPump input() {
        return input;
    }

    public Deck deck() {
        return deck;
    }

    public TerminalProfile profile() {
        return pump.profile();
    }

    public Terminal terminal() {
        TerminalProfile profile = profile();
        return Access.API.newTerminal(profile.term(), profile.charset(), profile.colors());
    }

    @Override
    public Tables tables() {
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

    public Canvas newCanvas(int rows, int columns, Canvas.Kind kind) {
        return adopt(new Canvas(this, rows, columns, kind));
    }

    /** Takes in a canvas that has no parent, so that the tables keep what it holds and a resize reaches it. */
    public Canvas adopt(Canvas canvas) {
        canvases.add(canvas);
        return canvas;
    }

    public Canvas reserveRow(boolean atTop) {
        Canvas row = newCanvas(1, area.columns(), Canvas.Kind.RESERVED);
        Access.API.newWindow(this, row);
        int oldRows = area.rows();
        area.reserve(row, atTop);
        fitWindows(oldRows, area.columns());
        return row;
    }

    /** A new canvas with the picture as last published. */
    public Canvas capture(Canvas.Kind kind) {
        Canvas canvas = newCanvas(area.terminalRows(), area.columns(), kind);
        captureInto(canvas);
        return canvas;
    }

    public void captureInto(Canvas canvas) {
        canvas.resize(area.terminalRows(), area.columns());
        picture.lock.lock();
        try {
            Copying.fromGrid(picture.grid, canvas);
            canvas.move(picture.cursorY, picture.cursorX);
        } finally {
            picture.lock.unlock();
        }
    }

    public void refresh() {
        display.publish(wholeScene);
    }

    private void drawWholeScene(Consumer<Canvas> draw) {
        List<Canvas> reserved = area.reserved();
        for (int index = 0; index < reserved.size(); index++) {
            draw.accept(reserved.get(index));
        }
        deck.compose(standard, draw);
    }

    /** Refreshes as a read does. With nothing to show, the cursor stays where another window's refresh put it. */
    public void refreshIfChanged() {
        boolean changed = standard.needsRefresh() || deck.needsRefresh();
        for (Canvas row : area.reserved()) {
            changed |= row.needsRefresh();
        }
        if (changed) {
            refresh();
        } else if (display.needsRefresh()) {
            display.update();
        }
    }

    private Event arrived(Event event) {
        if (event instanceof Resize size) {
            resize(size.rows(), size.columns());
            return new Resize(area.rows(), area.columns());
        }
        if (event instanceof Mouse mouse && area.top() > 0) {
            return new Mouse(mouse.action(), mouse.button(), mouse.y() - area.top(), mouse.x(), mouse.modifiers());
        }
        return event;
    }

    /** Takes the terminal to have a new size. */
    public void resize(int rows, int columns) {
        int oldRows = area.rows();
        int oldColumns = area.columns();
        area.resize(rows, columns);
        fitWindows(oldRows, oldColumns);
    }

    /** As in ncurses, a window that had the screen's height or width keeps it. Others are cut only when shown. */
    private void fitWindows(int oldRows, int oldColumns) {
        standard.resize(area.rows(), area.columns());
        for (Canvas canvas : canvases.live()) {
            if (canvas.kind() == Canvas.Kind.WINDOW) {
                fit(canvas, oldRows, oldColumns);
            }
        }
    }

    private void fit(Canvas canvas, int oldRows, int oldColumns) {
        if (canvas != standard) {
            canvas.resize(
                    canvas.height() == oldRows && oldRows > 1 ? area.rows() : canvas.height(),
                    canvas.width() == oldColumns && oldColumns > 1 ? area.columns() : canvas.width());
        }
        canvas.damage().addRows(0, canvas.height());
        canvas.children().forEach(child -> fit(child, oldRows, oldColumns));
    }

    public Map<String, Key> definedKeys() {
        return definedKeys;
    }

    /** A null key removes the definition. */
    public void defineKey(String sequence, @Nullable Key key) {
        if (key == null) {
            definedKeys.remove(sequence);
        } else {
            definedKeys.put(sequence, key);
        }
        input.define(sequence, key);
    }

    public void reset() {
        List.copyOf(definedKeys.keySet()).forEach(sequence -> defineKey(sequence, null));
        events.reset();
        input.reset();
        display.reset();
        deck.clear();
        area.releaseAll();
        tabSize = USUAL_TAB_SIZE;
        facade = null;
        standard.resize(area.rows(), area.columns());
        standard.moveTo(0, 0);
        standard.options.copyFrom(new Options());
        standard.region(0, standard.height() - 1);
        standard.rendition(0, Cells.BLANK);
        Editing.erase(standard);
    }
}
