package dev.wirecurses.curses;

import dev.wirecurses.internal.session.Desktop;
import dev.wirecurses.internal.session.Events;
import dev.wirecurses.internal.window.Canvas;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * One caller's terminal: its windows, its modes and its events. A screen belongs to the app's thread; other threads
 * may only {@link #post}. Once the caller has gone, every read and refresh throws {@link DisconnectedException}.
 */
public final class Screen {
    final Desktop desktop;

    Screen(Desktop desktop) {
        this.desktop = desktop;
    }

    /** Returns what is known of the terminal so far. */
    public Terminal terminal() {
        return desktop.terminal();
    }

    /** Returns the height, less any reserved rows. It changes only when a {@link Resize} is read. */
    public int rows() {
        return desktop.rows();
    }

    /** Returns the width. It changes only when a {@link Resize} is read. */
    public int columns() {
        return desktop.columns();
    }

    /** Returns the standard window, which covers the screen and follows its size. */
    public Window window() {
        return desktop.standard().window();
    }

    /**
     * Returns a new window at a position on the screen. A size under 1 is taken as 1.
     *
     * @throws IllegalArgumentException past 32,767 rows or columns, or 16,777,216 cells
     */
    public Window newWindow(int top, int left, int rows, int columns) {
        Window window = newWindow(rows, columns, Canvas.Kind.WINDOW);
        window.moveTo(top, left);
        return window;
    }

    /**
     * Returns a pad: a window of any size, of which a refresh shows the part chosen with {@link Window#view}.
     *
     * @throws IllegalArgumentException past 32,767 rows or columns, or 16,777,216 cells
     */
    public Window newPad(int rows, int columns) {
        return newWindow(rows, columns, Canvas.Kind.PAD);
    }

    private Window newWindow(int rows, int columns, Canvas.Kind kind) {
        return new Window(desktop, desktop.newCanvas(Math.max(1, rows), Math.max(1, columns), kind), false);
    }

    /** Puts a window on top of the stack of panels. */
    public Panel newPanel(Window window) {
        return new Panel(desktop.deck(), window);
    }

    /** Returns the panels that are shown, from the bottom up. */
    public List<Panel> panels() {
        return desktop.deck().panels();
    }

    /** Takes the top row away from the screen, and returns a window that keeps to it through resizes. */
    public Window reserveTopRow() {
        return desktop.reserveRow(true).window();
    }

    /** Takes the bottom row away from the screen, and returns a window that keeps to it through resizes. */
    public Window reserveBottomRow() {
        return desktop.reserveRow(false).window();
    }

    /** Returns a pad with a copy of the whole screen as of the last refresh. */
    public Window capture() {
        return new Window(desktop, desktop.capture(Canvas.Kind.PAD), false);
    }

    /**
     * Shows the changes to the standard window, the reserved rows and the panels as one frame. It never waits for the
     * network: a slow caller skips frames, and ends on the latest.
     */
    public void refresh() {
        desktop.refresh();
    }

    /** Shows what {@link Window#stage} has gathered. */
    public void update() {
        desktop.display().update();
    }

    /** Makes the next refresh clear the terminal and send everything, for a caller whose screen is garbled. */
    public void redraw() {
        desktop.display().repaint();
    }

    /** Refreshes if anything has changed, then waits for an event. */
    public Event read() {
        Optional<Event> event;
        do {
            event = read(Duration.ofNanos(Events.FOREVER));
        } while (event.isEmpty());
        return event.get();
    }

    /** Refreshes if anything has changed, then waits at most so long for an event. */
    public Optional<Event> read(Duration timeout) {
        desktop.refreshIfChanged();
        return Optional.ofNullable(desktop.events().next(Events.nanos(timeout)));
    }

    /** Reads until a key comes. A paste arrives as its keys, and other events are discarded. */
    public Key readKey() {
        while (true) {
            Event event = read();
            if (event instanceof Key key) {
                return key;
            }
            if (event instanceof Paste paste) {
                desktop.events().typeOut(paste);
            }
        }
    }

    /** Makes an event the next one read. */
    public void unread(Event event) {
        desktop.events().unread(event);
    }

    /** Discards the keys, pastes and mouse events that have not been read. */
    public void discardInput() {
        desktop.events().discardInput();
    }

    /**
     * Delivers a value to the app as a {@link Message}. Any thread may call it, and it never blocks.
     *
     * @return false if the caller has gone, or 4,096 messages are already waiting
     */
    public boolean post(Object value) {
        return desktop.events().post(new Message(value));
    }

    /** Delivers a value as a {@link Message} once, after a delay. */
    public Timer after(Duration delay, Object value) {
        return new Timer(desktop.events().schedule(Events.nanos(delay), 0, new Message(value)));
    }

    /** Delivers a value as a {@link Message} at a steady rate. An app that falls behind misses ticks. */
    public Timer every(Duration period, Object value) {
        long nanos = Events.nanos(period);
        if (nanos == 0) {
            throw new IllegalArgumentException("a timer's period must be positive, not " + period);
        }
        return new Timer(desktop.events().schedule(nanos, nanos, new Message(value)));
    }

    /** Reports a sequence of input bytes, given as Latin-1 characters, as a key of the app's choosing. */
    public void defineKey(String sequence, Key key) {
        if (sequence.isEmpty()) {
            throw new IllegalArgumentException("a key's sequence cannot be empty");
        }
        desktop.defineKey(sequence, key);
    }

    /** Sets how long an Escape waits for the rest of a key's sequence. */
    public void escapeDelay(Duration delay) {
        desktop.input().escapeDelayMillis((int) Math.min(Integer.MAX_VALUE, Events.nanos(delay) / 1_000_000));
    }

    /** Sets the colours of a pair. At the next refresh they change wherever it is used. Pair 0 is the default. */
    public void definePair(int pair, Color foreground, Color background) {
        desktop.display().modes().definePair(Style.checkedPair(pair), foreground.packed, background.packed);
    }

    /** Sets how the cursor looks, or hides it, from the next refresh. */
    public void cursor(CursorShape shape) {
        desktop.display().modes().cursor(shape);
    }

    /** Sets which {@link Mouse} events the terminal sends, from the next refresh. */
    public void mouse(Mouse.Tracking tracking) {
        desktop.display().modes().mouse(tracking);
    }

    /** Sets whether the terminal sends {@link Focus} events, from the next refresh. */
    public void reportFocus(boolean on) {
        desktop.display().modes().reportFocus(on);
    }

    /** Sets the title of the terminal's window or tab, from the next refresh. */
    public void title(String title) {
        desktop.display().modes().title(title);
    }

    /** Rings the terminal's bell. */
    public void beep() {
        desktop.display().bell();
    }

    /** Flashes the screen. */
    public void flash() {
        desktop.display().flash();
    }

    /**
     * Puts everything as a new app finds it: an empty standard window, and no panel, timer, pair, mode or waiting
     * message. A {@link Shutdown} that has been read is delivered again. A menu calls it between one app and the next.
     */
    public void reset() {
        desktop.reset();
    }
}
