package dev.wirecurses.curses;

import static dev.wirecurses.internal.screen.ApiBridge.windowOf;

import dev.wirecurses.internal.host.LocalScreen;
import dev.wirecurses.internal.host.LocalScreens;
import dev.wirecurses.internal.screen.EventReader;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.window.WindowResizer;
import dev.wirecurses.internal.window.WindowState;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One caller's terminal: its windows, its modes and its events. A screen belongs to the app's thread; other threads
 * may only {@link #post} and ask {@link #isOpen}. Once the caller has gone, every read and refresh throws {@link DisconnectedException}.
 */
public final class Screen {
    final ScreenState screenState;

    Screen(ScreenState screenState) {
        this.screenState = screenState;
    }

    /** Returns what is known of the terminal so far. */
    public Terminal terminal() {
        return screenState.terminal();
    }

    /** Returns the height, less any reserved rows. It changes only when a {@link Resize} is read. */
    public int rows() {
        return screenState.rows();
    }

    /** Returns the width. It changes only when a {@link Resize} is read. */
    public int columns() {
        return screenState.columns();
    }

    /** Returns the standard window, which covers the screen and follows its size. */
    public Window window() {
        return windowOf(screenState.standard());
    }

    /**
     * Returns a new window at a position on the screen. A size under 1 is taken as 1. If it spans the screen's width or
     * height now, that side follows the screen from now on; otherwise no resize changes it.
     *
     * @throws IllegalArgumentException past 32,767 rows or columns, or 16,777,216 cells
     */
    public Window newWindow(int top, int left, int rows, int columns) {
        Window window = newWindow(rows, columns, WindowState.Kind.WINDOW);
        window.moveTo(top, left);
        WindowResizer.settle(window.windowState);
        return window;
    }

    /**
     * Returns a pad: a window of any size, of which a refresh shows the part chosen with {@link Window#view}.
     *
     * @throws IllegalArgumentException past 32,767 rows or columns, or 16,777,216 cells
     */
    public Window newPad(int rows, int columns) {
        return newWindow(rows, columns, WindowState.Kind.PAD);
    }

    private Window newWindow(int rows, int columns, WindowState.Kind kind) {
        return new Window(screenState, screenState.newWindow(Math.max(1, rows), Math.max(1, columns), kind), false);
    }

    /** Puts a window on top of the stack of panels. */
    public Panel newPanel(Window window) {
        return new Panel(screenState.panelStack(), window);
    }

    /** Returns the panels that are shown, from the bottom up. */
    public List<Panel> panels() {
        return screenState.panelStack().panels();
    }

    /** Takes the top row away from the screen, and returns a window that keeps to it through resizes. */
    public Window reserveTopRow() {
        return windowOf(screenState.reserveRow(true));
    }

    /** Takes the bottom row away from the screen, and returns a window that keeps to it through resizes. */
    public Window reserveBottomRow() {
        return windowOf(screenState.reserveRow(false));
    }

    /** Returns a pad with a copy of the whole screen as of the last refresh. */
    public Window capture() {
        return new Window(screenState, screenState.capture(WindowState.Kind.PAD), false);
    }

    /**
     * Shows the changes to the standard window, the reserved rows and the panels as one frame. It never waits for the
     * network: a slow caller skips frames, and ends on the latest.
     */
    public void refresh() {
        screenState.refresh();
    }

    /** Shows what {@link Window#stage} has gathered. */
    public void update() {
        screenState.compositor().update();
    }

    /** Makes the next refresh clear the terminal and send everything, for a caller whose screen is garbled. */
    public void redraw() {
        screenState.compositor().repaint();
    }

    /** Refreshes if anything has changed, then waits for an event. */
    public Event read() {
        Event event;
        do {
            event = next(EventReader.FOREVER);
        } while (event == null);
        return event;
    }

    /** Refreshes if anything has changed, then waits at most so long for an event. */
    public Optional<Event> read(Duration timeout) {
        return Optional.ofNullable(next(EventReader.nanos(timeout)));
    }

    private @Nullable Event next(long nanos) {
        screenState.refreshIfChanged();
        EventReader events = screenState.events();
        LocalScreen released = LocalScreens.beginRead(screenState);
        try {
            return events.nextBy(events.deadline(nanos), event -> true, () -> {});
        } finally {
            LocalScreens.endRead(released);
        }
    }

    /** Reads until a key comes. A paste arrives as its keys, and other events are kept for {@link #read}. */
    public Key readKey() {
        screenState.refreshIfChanged();
        LocalScreen released = LocalScreens.beginRead(screenState);
        try {
            return screenState.events().nextKey(screenState::refreshIfChanged);
        } finally {
            LocalScreens.endRead(released);
        }
    }

    /**
     * Returns whether a key, a paste or a mouse event is waiting to be read. An app whose drawing is costly can skip it
     * while this is true, so that a burst of typing is drawn once. What {@link #readKey} has passed over does not count.
     */
    public boolean hasInput() {
        return screenState.events().hasInput();
    }

    /** Makes an event the next one read. */
    public void unread(Event event) {
        screenState.events().unread(event);
    }

    /** Discards the keys, pastes and mouse events that have not been read. */
    public void discardInput() {
        screenState.events().discardInput();
    }

    /**
     * Delivers a value to the app as a {@link Message}. Any thread may call it, and it never blocks.
     *
     * @return false if the caller has gone, or 4,096 messages are already waiting
     */
    public boolean post(Object value) {
        return screenState.events().post(new Message(value));
    }

    /** Returns false once the caller has gone for good. Any thread may call it. */
    public boolean isOpen() {
        return !screenState.queue().isClosed();
    }

    /** Delivers a value as a {@link Message} once, after a delay. */
    public Timer after(Duration delay, Object value) {
        return new Timer(screenState.events().schedule(EventReader.nanos(delay), 0, new Message(value)));
    }

    /** Delivers a value as a {@link Message} at a steady rate. An app that falls behind misses ticks. */
    public Timer every(Duration period, Object value) {
        long nanos = EventReader.nanos(period);
        if (nanos == 0) {
            throw new IllegalArgumentException("a timer's period must be positive, not " + period);
        }
        return new Timer(screenState.events().schedule(nanos, nanos, new Message(value)));
    }

    /** Reports a sequence of input bytes, given as Latin-1 characters, as a key of the app's choosing. */
    public void defineKey(String sequence, Key key) {
        if (sequence.isEmpty()) {
            throw new IllegalArgumentException("a key's sequence cannot be empty");
        }
        screenState.input().defineKey(sequence, key);
    }

    /** Sets how long an Escape waits for the rest of a key's sequence. */
    public void escapeDelay(Duration delay) {
        screenState.input().escapeDelayMillis((int) Math.min(Integer.MAX_VALUE, EventReader.nanos(delay) / 1_000_000));
    }

    /** Sets the colours of a pair. At the next refresh they change wherever it is used. Pair 0 is the default. */
    public void definePair(int pair, Color foreground, Color background) {
        screenState.compositor().modes().definePair(Style.checkedPair(pair), foreground.packed, background.packed);
    }

    /** Sets how the cursor looks, or hides it, from the next refresh. */
    public void cursor(CursorShape shape) {
        screenState.compositor().modes().cursor(shape);
    }

    /**
     * Sets whether a hidden cursor rests at the window's cursor, as a visible one does, from the next refresh. Screen
     * readers follow it there. It starts off, since a cursor that may lie anywhere saves a few bytes in each frame.
     */
    public void restHiddenCursor(boolean on) {
        screenState.compositor().modes().restHiddenCursor(on);
    }

    /** Sets which {@link Mouse} events the terminal sends, from the next refresh. */
    public void mouse(Mouse.Tracking tracking) {
        screenState.compositor().modes().mouse(tracking);
    }

    /** Sets whether the terminal sends {@link Focus} events, from the next refresh. */
    public void reportFocus(boolean on) {
        screenState.compositor().modes().reportFocus(on);
    }

    /** Sets the title of the terminal's window or tab, from the next refresh. */
    public void title(String title) {
        screenState.compositor().modes().title(title);
    }

    /**
     * Switches line mode on or off from the next refresh, and delivers a {@link TerminalChange} if that changes it. The
     * choice is the caller's, so it outlasts {@link #reset}. A terminal that cannot move its cursor stays in line mode.
     */
    public void lineMode(boolean on) {
        screenState.lineMode(on);
    }

    /**
     * Puts text on the caller's clipboard. A slow caller gets only the latest. Nothing ever reads a clipboard.
     *
     * @return false, with nothing sent, unless {@link Terminal#hasClipboard}; a terminal may still be set to refuse
     * @throws IllegalArgumentException past {@link Terminal#MAX_CLIPBOARD_BYTES}
     */
    public boolean copyToClipboard(String text) {
        return screenState.attachments().copy(text);
    }

    /**
     * Returns the bytes of the latest key to arrive, read or not, for a bug report. A sequence that meant nothing to the
     * server counts as a key here. It is empty before the first key, and cut to 32 bytes.
     */
    public byte[] lastKeyBytes() {
        return screenState.input().lastKeyBytes();
    }

    /** Returns the way to choose what a caller in line mode is told. */
    public Narrator narrator() {
        return new Narrator(screenState);
    }

    /** Rings the terminal's bell. */
    public void beep() {
        screenState.compositor().bell();
    }

    /** Flashes the screen. */
    public void flash() {
        screenState.compositor().flash();
    }

    /**
     * Puts everything as a new app finds it: an empty standard window, and no panel, timer, pair, mode or waiting
     * message. A {@link Shutdown} that has been read is delivered again. A menu calls it between one app and the next.
     */
    public void reset() {
        screenState.reset();
    }
}
