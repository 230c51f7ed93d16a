package dev.wirecurses.internal.host;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.TerminalChange;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.screen.Attachments;
import dev.wirecurses.internal.screen.Clock;
import dev.wirecurses.internal.screen.EventReader;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.xopen.InterruptException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * An app's screen, as whoever runs the app sees it. It lasts until {@link #end}, whatever terminals come and go. While
 * none is attached the app lives on: reads wait, timers and posts arrive, and a refresh renders nothing.
 *
 * <p>Any thread may call it, except that a terminal is attached on its link's event loop.
 */
public final class HostedScreen {
    private final ScreenState state;
    private final Clock clock;
    private final AtomicBoolean everAttached = new AtomicBoolean();

    /** A screen with nothing attached, which its app takes to be on such a terminal until it is told otherwise. */
    public HostedScreen(TerminalType type, int rows, int columns) {
        this(type, rows, columns, Clock.SYSTEM);
    }

    public HostedScreen(TerminalType type, int rows, int columns, Clock clock) {
        this.clock = clock;
        state = new ScreenState(type.profile(), rows, columns, clock);
        state.input().usualEscapeDelayMillis(AttachmentLimits.DEFAULT.input().escapeDelayMillis());
    }

    public Screen screen() {
        return state.screen();
    }

    /** The attached terminal as its answers have shown it to be, or the last one. */
    public TerminalType terminalType() {
        return new TerminalType(state.profile());
    }

    /** Whether a terminal is attached. */
    public boolean hasTerminal() {
        return state.attachments().hasTerminal();
    }

    public boolean hasEnded() {
        return state.queue().isClosed();
    }

    /** Runs the app on the calling thread, with this as the screen of the C-named functions. */
    public void run(Runnable app) {
        ScreenState outer = ScreenState.current();
        ScreenState.makeCurrent(state);
        try {
            app.run();
        } catch (InterruptException e) {
            // Ctrl+C, which the app did not catch: an ordinary way for a C program to end.
        } finally {
            ScreenState.makeCurrent(outer);
        }
    }

    /** Attaches a terminal of the type and size that the screen has, with the default limits. */
    public TerminalAttachment attach(Link link) {
        Resize size = size();
        return attach(link, terminalType(), size.rows(), size.columns(), AttachmentLimits.DEFAULT, FrameListener.NONE);
    }

    /**
     * Attaches a terminal that may type, on its link's loop, and paints it with the picture and the modes that the app
     * has asked for. The app reads a {@link TerminalChange} and a {@link Resize}, unless this is the first terminal and
     * the one that the screen was made for.
     *
     * <p>An earlier terminal stops drawing and typing at once. Its owner must still finish or close it, on its own loop,
     * before or after this call. A screen that has ended shows its last picture.
     */
    public TerminalAttachment attach(
            Link link, TerminalType type, int rows, int columns, AttachmentLimits limits, FrameListener listener) {
        Resize size = new Resize(rows, columns);
        boolean expected = !everAttached.getAndSet(true) && type.equals(terminalType()) && size.equals(size());
        TerminalAttachment attachment =
                new TerminalAttachment(state, clock, link, type.profile(), limits.input(), listener);
        attachment.takeOver(size, !expected);
        return attachment;
    }

    /**
     * Attaches a watcher. {@code onChange} runs after each refresh, when a terminal comes or goes, and at {@link #end},
     * on whichever thread caused that. It must be quick.
     */
    public WatchAttachment attachWatcher(Runnable onChange) {
        return new WatchAttachment(state, onChange);
    }

    public void post(Event event) {
        state.queue().add(event);
    }

    /** Makes a waiting app look at its {@link Clock} again. */
    public void wake() {
        state.queue().wake();
    }

    /**
     * Shows a banner over whatever the app draws, in place of any earlier one. A terminal that attaches meanwhile shows
     * it for the rest of the time.
     */
    public void notice(String text, Duration shownFor) {
        state.attachments().notice(new Attachments.Notice(text, state.events().deadline(EventReader.nanos(shownFor))));
    }

    /**
     * Makes the app's reads and refreshes throw {@link DisconnectedException}, one that is waiting included. A terminal
     * stays attached until its owner finishes or closes it.
     */
    public void end() {
        state.queue().close();
        state.attachments().directOutput().wake();
        state.attachments().tellWatchers();
    }

    private Resize size() {
        Picture picture = state.picture();
        picture.lock.lock();
        try {
            return new Resize(picture.grid.height(), picture.grid.width());
        } finally {
            picture.lock.unlock();
        }
    }
}
