package dev.wirecurses.widgets;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.curses.Terminal;
import dev.wirecurses.curses.Timer;
import dev.wirecurses.curses.Window;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows widgets on a screen and feeds them its events. It draws after each event, or once after a burst of typing,
 * and otherwise sleeps.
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

    final Window window;
    final Animation animation = new Animation(this);
    private final Toasts toasts = new Toasts(this);
    final Failures failures = new Failures();
    /** How many threads are running background work. */
    final AtomicInteger workers = new AtomicInteger();

    private final Screen screen;
    private final ThreadCheck thread = new ThreadCheck(this);
    private final LayerStack layers = new LayerStack();
    private final TerminalRequests requests = new TerminalRequests();
    private final AtomicBoolean redrawPosted = new AtomicBoolean();
    private Theme theme = Theme.DEFAULT;
    /** The theme as it was fitted to the terminal for the last drawing. */
    Theme fitted = theme;

    private @Nullable Widget wanted;
    private final Announcer announcer = new Announcer(this);
    private final LineModeInput lineInput = new LineModeInput(this, announcer);
    final EventRouter events;
    private boolean lineMode;
    private boolean needsMarks;
    private boolean usesMouse = true;

    /** Creates an interface on the whole of a screen. */
    public Ui(Screen screen) {
        this(screen.window());
    }

    /** Creates an interface that keeps to one window: a part of the standard window, or a panel's. */
    public Ui(Window window) {
        this.window = window;
        screen = window.screen();
        events = new EventRouter(window, layers, this::useCommonKey, this::draw);
    }

    /** Returns the screen. */
    public Screen screen() {
        return screen;
    }

    /** Returns the theme as it was set. {@link Canvas#style} has its styles as they suit the terminal. */
    public Theme theme() {
        return theme;
    }

    /** Sets the theme, from the next drawing. */
    public Ui theme(Theme theme) {
        thread.check();
        this.theme = theme;
        fitted = theme.on(screen.terminal());
        return this;
    }

    /** Sets whether the terminal is asked for the mouse. It is by default, and callers then hold Shift to copy text. */
    public Ui mouse(boolean on) {
        thread.check();
        usesMouse = on;
        return this;
    }

    /** Sets what to do with events that no widget takes: messages, resizes, a shutdown, and unused input. */
    public Ui onEvent(Consumer<Event> action) {
        thread.check();
        events.onEvent = action;
        return this;
    }

    /**
     * Sets what to do when an action or a widget throws, such as {@code error -> Dialogs.error(ui, error)}. The error is
     * logged, and the page stays open. Without this, or if this throws too, the error comes out of {@link #run}.
     */
    public Ui onError(Consumer<? super RuntimeException> action) {
        thread.check();
        failures.handler = action;
        return this;
    }

    /**
     * Shows a page in place of whatever is on show, until {@link #close} or {@link #quit}.
     *
     * @return false if it ended by quitting
     */
    public boolean run(Widget page) {
        return page(page).show();
    }

    /**
     * Shows a widget in a box over the page, until {@link #close}, Escape or {@link #quit}. The box is as large as the
     * widget prefers.
     *
     * @return false if it ended by quitting
     */
    public boolean popup(String title, Widget content) {
        return dialog(title, content).show();
    }

    /** Returns a handle that shows a page as {@link #run} does, and can close it or give it timers. */
    public PageHandle page(Widget page) {
        return new PageHandle(this, new Layer(requireNonNull(page, "page"), false));
    }

    /** Returns a handle that shows a dialog as {@link #popup} does, and can close it or give it timers. */
    public PageHandle dialog(String title, Widget content) {
        return new PageHandle(this, new Layer(new Popup(title, content), true));
    }

    /**
     * Returns a handle for the innermost page or dialog.
     *
     * @throws IllegalStateException if none is open
     */
    public PageHandle current() {
        thread.check();
        if (layers.isEmpty()) {
            throw new IllegalStateException("no page is open; get a handle from page(widget), and then show it");
        }
        return new PageHandle(this, top());
    }

    /**
     * Starts work on a thread of its own, and later gives its outcome to an action on the app's thread. The work belongs
     * to the innermost page, not to a dialog over it: when that page closes or the caller goes, the work is cancelled and
     * the action is not run. {@link Dialogs#progress} waits for the work instead.
     *
     * @return the way to cancel the work, and a widget that shows its progress
     */
    public <T extends @Nullable Object> BackgroundTask<T> background(
            BackgroundTask.Work<T> work, Consumer<? super Outcome<T>> then) {
        thread.check();
        return new BackgroundTask<>(this, layers.scopeForWork(), work, then).start();
    }

    /**
     * Ends the innermost page or dialog, once the present action returns. From a timer or a posted action that may be
     * another than the one meant, so use {@link PageHandle#close} there.
     */
    public void close() {
        thread.check();
        if (layers.isRunning()) {
            top().close();
        }
    }

    /** Ends every page and dialog that is open, once the present action returns. */
    public void quit() {
        thread.check();
        layers.quit();
    }

    /** Moves the focus to a widget, or to the first inside it, if the next drawing shows it. */
    public void focus(Widget widget) {
        thread.check();
        wanted = widget;
        layoutChanged();
    }

    /**
     * Runs an action on the app's thread, and draws again. Any thread may call this.
     *
     * @return false if the caller has gone, or too many messages are waiting; see {@link Screen#post}
     */
    public boolean post(Runnable action) {
        return screen.post(EventRouter.task(action));
    }

    /** Asks for a new drawing. Any thread may call this, as often as it likes: requests that pile up count as one. */
    public void redraw() {
        if (!redrawPosted.getAndSet(true)) {
            post(() -> {});
        }
    }

    /** Runs an action on the app's thread after a delay, unless the timer is closed first. */
    public Timer after(Duration delay, Runnable action) {
        thread.check();
        return screen.after(delay, EventRouter.task(action));
    }

    /** Runs an action on the app's thread at a steady rate, until the timer is closed. */
    public Timer every(Duration period, Runnable action) {
        thread.check();
        return screen.every(period, EventRouter.task(action));
    }

    /** Says a line once to a caller in line mode, such as what an action has done. Others are shown nothing. */
    public void announce(StyledText text) {
        thread.check();
        announcer.say(text);
    }

    /** Shows a notice for a few seconds; see {@link #toast(StyledText)}. */
    public void toast(String text) {
        toast(StyledText.of(text));
    }

    /**
     * Shows a notice in a corner for a few seconds, over any page or dialog. It never takes the focus, and only the
     * latest three are kept. Line mode reads it once.
     */
    public void toast(StyledText text) {
        thread.check();
        toasts.add(text);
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
        if (layers.isRunning()) {
            throw new IllegalStateException("run() is drawing already; call run(page) to show another page");
        }
        layers.showWithoutRunning(page);
        drawAndReport();
    }

    /**
     * Gives an event to the widgets as last drawn, or runs the action that it carries from {@link #post} or a timer.
     *
     * @return whether it was used
     */
    public boolean handle(Event event) {
        return events.handle(event);
    }

    private boolean useCommonKey(Event event) {
        if (event.equals(Key.ctrl('l'))) {
            screen.redraw();
            announcer.readAgain();
        } else if (event.equals(Key.ctrl('c')) && layers.isRunning()) {
            quit();
        } else if (event.equals(Keys.ESC) && layers.topClosesOnEscape()) {
            close();
        } else {
            // The app may be listening for Escape, so it still counts as unused.
            if (event.equals(Keys.ESC)) {
                toasts.clear();
            }
            return false;
        }
        return true;
    }

    boolean run(Layer layer) {
        thread.check();
        layers.push(layer);
        try {
            while (layers.isOpen(layer)) {
                draw();
                if (!failures.reportFromDrawing() && layers.isOpen(layer)) {
                    events.handleBurst(layer, event -> dispatch(layer, event));
                }
            }
            return !layers.isQuitting();
        } finally {
            layers.pop(layer);
            layoutChanged();
            if (!layers.isRunning()) {
                events.giveBackDeferred();
            }
            if (layers.isEmpty()) {
                releaseScreen(layer);
            }
        }
    }

    private void releaseScreen(Layer last) {
        requests.release(screen);
        window.background(Cell.BLANK);
        announcer.reset();
        animation.stop();
        toasts.clear();
        if (last.reading != null) {
            // The server would read whatever was left on show.
            window.erase();
        }
    }

    private void drawAndReport() {
        do {
            draw();
        } while (failures.reportFromDrawing());
    }

    /** Returns whether a widget used the event. */
    private boolean dispatch(Layer layer, Event event) {
        announcer.eventRead(event);
        boolean used = false;
        try {
            used = layer.reading == null ? handle(event) : lineInput.handle(layer, layer.reading, event);
            if (!used) {
                events.passOn(event);
            }
        } catch (RuntimeException e) {
            quitIfShutdown(event);
            layoutChanged();
            failures.report(e);
        }
        quitIfShutdown(event);
        return used;
    }

    private void quitIfShutdown(Event event) {
        if (event instanceof Shutdown) {
            layers.quit();
        }
    }

    boolean isLineMode() {
        return lineMode;
    }

    boolean needsMarks() {
        return needsMarks;
    }

    boolean takesText() {
        return top().takesText();
    }

    /** Whether line mode gives digits to the rows of a list. */
    boolean numbersRows() {
        PageTranscript reading = layers.isEmpty() ? null : top().reading;
        return reading != null && !reading.numbered.isEmpty();
    }

    /** Says that the focus or the widgets on show have changed, perhaps from an action in the middle of a burst. */
    void layoutChanged() {
        events.mustDraw = true;
    }

    private void draw() {
        redrawPosted.set(false);
        fitted = fitted.on(screen.terminal());
        Cell background = Cell.of(' ', fitted.style(Role.TEXT));
        if (!window.background().equals(background)) {
            window.background(background);
        }
        Terminal terminal = screen.terminal();
        lineMode = terminal.isLineMode();
        needsMarks = lineMode || !terminal.hasReverseVideo();
        int drawings = 1;
        while (drawLayers() && drawings < MOST_DRAWINGS) {
            drawings++;
        }
        toasts.draw(top());
        animation.endDrawing();
        events.mustDraw = false;
        PageTranscript reading = top().reading;
        if (reading == null) {
            announcer.silent();
        } else {
            lineInput.typingGoesTo(top());
            announcer.read(top(), reading, lineInput.number());
        }
        requests.apply(screen, top(), top().placeCursor(window), usesMouse);
    }

    /** Returns whether the drawing is already out of date. */
    private boolean drawLayers() {
        List<Layer> shown = layers.shown();
        thread.shownIn(layers.bottom());
        window.erase();
        animation.beginDrawing();
        for (Layer layer : shown) {
            // An app with a loop of its own may draw beside the widgets, so there the server reads the cells.
            layer.beginDrawing(lineMode && layers.isRunning() && isOnTop(layer) ? announcer.begin(layer) : null);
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
        return layers.top();
    }
}
