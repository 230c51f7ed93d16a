package dev.wirecurses.widgets;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.curses.Timer;
import dev.wirecurses.curses.Window;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows widgets on a screen and feeds them its events. It draws after each event and otherwise sleeps.
 *
 * <pre>{@code
 * Ui ui = new Ui(screen);
 * ui.run(new Shortcuts(Layout.column(table, new KeyHelp())).on('q', "quit", ui::quit));
 * }</pre>
 *
 * <p>{@link #run} and {@link #popup} block, and nest: an action may open a page or a dialog and carry on when it
 * closes. Of the keys that no widget uses, Tab and the arrows move the focus, Escape closes a dialog or an inner page,
 * Ctrl+L repaints and Ctrl+C quits. A {@link Shutdown} quits too.
 */
public final class Ui {
    /** Focus and hints come from one drawing and show in the next, and a change of focus can change the hints. */
    private static final int MOST_DRAWINGS = 4;

    private record Task(Runnable action) {}

    final Window window;
    private final Screen screen;
    private final List<Layer> layers = new ArrayList<>();
    private final AtomicBoolean redrawPosted = new AtomicBoolean();
    private Theme theme = Theme.DEFAULT;
    private Consumer<Event> onEvent = event -> {};
    private @Nullable Widget wanted;
    private boolean usesMouse = true;
    private boolean quitting;
    private int running;

    /** Creates an interface on the whole of a screen. */
    public Ui(Screen screen) {
        this(screen.window());
    }

    /** Creates an interface that keeps to one window: a part of the standard window, or a panel's. */
    public Ui(Window window) {
        this.window = window;
        screen = window.screen();
    }

    /** Returns the screen. */
    public Screen screen() {
        return screen;
    }

    /** Returns the theme. */
    public Theme theme() {
        return theme;
    }

    /** Sets the theme, from the next drawing. */
    public Ui theme(Theme theme) {
        this.theme = theme;
        return this;
    }

    /** Sets whether the terminal is asked for the mouse. It is by default, and callers then hold Shift to copy text. */
    public Ui mouse(boolean on) {
        usesMouse = on;
        return this;
    }

    /** Sets what to do with events that no widget takes: messages, resizes, a shutdown, and unused input. */
    public Ui onEvent(Consumer<Event> action) {
        onEvent = action;
        return this;
    }

    /**
     * Shows a page in place of whatever is on show, until {@link #close} or {@link #quit}.
     *
     * @return false if it ended by quitting
     */
    public boolean run(Widget page) {
        return run(new Layer(page, false));
    }

    /**
     * Shows a widget in a box over the page, until {@link #close}, Escape or {@link #quit}. The box is as large as the
     * widget prefers.
     *
     * @return false if it ended by quitting
     */
    public boolean popup(String title, Widget content) {
        return run(new Layer(new Popup(title, content), true));
    }

    /** Ends the innermost page or dialog, once the present action returns. */
    public void close() {
        if (running > 0) {
            top().closed = true;
        }
    }

    /** Ends every page and dialog that is open, once the present action returns. */
    public void quit() {
        quitting = running > 0;
    }

    /** Moves the focus to a widget, or to the first inside it, if the next drawing shows it. */
    public void focus(Widget widget) {
        wanted = widget;
    }

    /**
     * Runs an action on the app's thread, and draws again. Any thread may call this.
     *
     * @return false if the caller has gone, or too many messages are waiting; see {@link Screen#post}
     */
    public boolean post(Runnable action) {
        return screen.post(new Task(action));
    }

    /** Asks for a new drawing. Any thread may call this, as often as it likes: requests that pile up count as one. */
    public void redraw() {
        if (!redrawPosted.getAndSet(true)) {
            post(() -> {});
        }
    }

    /** Runs an action on the app's thread after a delay, unless the timer is closed first. */
    public Timer after(Duration delay, Runnable action) {
        return screen.after(delay, new Task(action));
    }

    /** Runs an action on the app's thread at a steady rate, until the timer is closed. */
    public Timer every(Duration period, Runnable action) {
        return screen.every(period, new Task(action));
    }

    /** Returns the keys that work just now, the focused widget's first. */
    public List<KeyHint> hints() {
        return layers.isEmpty() ? List.of() : top().hints();
    }

    /**
     * Draws a page and returns, for an app that has an event loop of its own and calls {@link #handle} from it.
     *
     * @throws IllegalStateException inside {@link #run}, which does its own drawing
     */
    public void draw(Widget page) {
        if (running > 0) {
            throw new IllegalStateException("run() is drawing already; call run(page) to show another page");
        }
        if (layers.isEmpty()) {
            layers.add(new Layer(page, false));
        }
        top().root = page;
        draw();
    }

    /**
     * Gives an event to the widgets as last drawn, or runs the action that it carries from {@link #post} or a timer.
     *
     * @return whether it was used
     */
    public boolean handle(Event event) {
        if (event instanceof Message message && message.value() instanceof Task task) {
            task.action().run();
            return true;
        }
        if (layers.isEmpty()) {
            return false;
        }
        if (event instanceof Mouse mouse) {
            return top().point(mouse, window.top(), window.left());
        }
        return (event instanceof Key || event instanceof Paste) && (top().type(event) || useCommonKey(event));
    }

    private boolean useCommonKey(Event event) {
        if (event.equals(Key.ctrl('l'))) {
            screen.redraw();
        } else if (event.equals(Key.ctrl('c')) && running > 0) {
            quit();
        } else if (event.equals(Keys.ESC) && (top().isPopup || layers.size() > 1)) {
            close();
        } else {
            return false;
        }
        return true;
    }

    private boolean run(Layer layer) {
        layers.add(layer);
        running++;
        try {
            while (!layer.closed && !quitting) {
                draw();
                Event event = screen.read();
                if (!handle(event)) {
                    onEvent.accept(event);
                }
                quitting |= event instanceof Shutdown;
            }
            return !quitting;
        } finally {
            layers.remove(layer);
            quitting &= --running > 0;
            if (layers.isEmpty()) {
                screen.mouse(Mouse.Tracking.OFF);
                screen.cursor(CursorShape.DEFAULT);
                window.background(Cell.BLANK);
            }
        }
    }

    private void draw() {
        redrawPosted.set(false);
        Cell background = Cell.of(' ', theme.style(Role.TEXT));
        if (!window.background().equals(background)) {
            window.background(background);
        }
        int drawings = 1;
        while (drawLayers() && drawings < MOST_DRAWINGS) {
            drawings++;
        }
        screen.cursor(top().placeCursor(window) ? CursorShape.DEFAULT : CursorShape.HIDDEN);
        screen.mouse(usesMouse ? Mouse.Tracking.DRAGS : Mouse.Tracking.OFF);
    }

    /** Returns whether the drawing is already out of date. */
    private boolean drawLayers() {
        int lowest = layers.size() - 1;
        while (lowest > 0 && layers.get(lowest).isPopup) {
            lowest--;
        }
        List<Layer> shown = layers.subList(lowest, layers.size());
        window.erase();
        for (Layer layer : shown) {
            layer.beginDrawing();
            Canvas.drawRoot(this, layer);
        }
        boolean changed = false;
        for (Layer layer : shown) {
            if (wanted != null) {
                layer.focus(wanted);
            }
            changed |= layer.settle();
        }
        wanted = null;
        return changed;
    }

    /** Moves the focus, unless the app has asked for it to go somewhere. */
    void focusByDefault(Widget widget) {
        wanted = wanted == null ? widget : wanted;
    }

    boolean isOnTop(Layer layer) {
        return layer.equals(top());
    }

    private Layer top() {
        return layers.get(layers.size() - 1);
    }
}
