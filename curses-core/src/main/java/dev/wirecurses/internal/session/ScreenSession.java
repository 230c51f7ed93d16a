package dev.wirecurses.internal.session;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.TerminalChange;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.input.InputLimits;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.xopen.InterruptException;
import io.netty.buffer.ByteBuf;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One caller's screen as a transport sees it. Methods run on the link's event loop unless they say otherwise. */
public final class ScreenSession {
    private final Link link;
    private final Picture picture;
    private final InputPump input;
    private final FramePump frames;
    private final Desktop desktop;

    public ScreenSession(
            TerminalProfile profile, int rows, int columns, Link link, InputLimits limits, FrameListener listener) {
        this(profile, rows, columns, link, limits, listener, Clock.SYSTEM);
    }

    public ScreenSession(
            TerminalProfile profile,
            int rows,
            int columns,
            Link link,
            InputLimits limits,
            FrameListener listener,
            Clock clock) {
        this.link = link;
        picture = new Picture(rows, columns);
        input = new InputPump(profile, link, limits, clock, this::reply);
        frames = new FramePump(profile, picture, link, listener, input);
        desktop = new Desktop(picture, frames, input, clock);
    }

    /** Any thread. */
    public Screen screen() {
        return desktop.screen();
    }

    /** Any thread: the terminal as its answers have shown it to be. */
    public TerminalProfile profile() {
        return frames.profile();
    }

    /** Runs the app on the calling thread, with this as the screen of the C-named functions. */
    public void run(Runnable app) {
        Desktop outer = Desktop.current();
        Desktop.makeCurrent(desktop);
        try {
            app.run();
        } catch (InterruptException e) {
            // Ctrl+C, which the app did not catch: an ordinary way for a C program to end.
        } finally {
            Desktop.makeCurrent(outer);
        }
    }

    /**
     * Decodes all of the bytes, and does not release them. False means that the queue is full: hold further input
     * until {@link Link#resumeInput}.
     */
    public boolean receive(ByteBuf bytes) {
        return input.receive(bytes);
    }

    /** The terminal has a new size, which is within the limits. */
    public void resize(int rows, int columns) {
        picture.lock.lock();
        try {
            if (rows == picture.grid.height() && columns == picture.grid.width()) {
                return;
            }
            picture.resize(rows, columns);
        } finally {
            picture.lock.unlock();
        }
        post(new Resize(rows, columns));
    }

    /** Any thread. */
    public void post(Event event) {
        input.inbox().add(event);
    }

    /** Any thread: makes a waiting app look at its {@link Clock} again. */
    public void wake() {
        input.inbox().wake();
    }

    /** Any thread: shows a banner over whatever the app draws, in place of any earlier one. */
    public void notice(String text, Duration shownFor) {
        link.execute(() -> frames.notice(text, shownFor.toMillis()));
    }

    /** Ends the app, sends its last frame, restores the terminal and writes the line; then runs {@code gone}. */
    public void finish(@Nullable String lastLine, Runnable gone) {
        input.inbox().close();
        frames.finish(lastLine, gone);
    }

    /** The caller has gone: nothing more is sent, and the app's next read or refresh throws. */
    public void disconnect() {
        input.close();
        frames.close();
    }

    /**
     * Any thread: calls back, on the app's thread or the loop, after each refresh and at the end, until the result is
     * run. The callback must be quick.
     */
    public Runnable watch(Runnable onChange) {
        return frames.watch(onChange);
    }

    /** Any thread: the screen as of the last refresh. */
    public Snapshot snapshot() {
        return Snapshot.of(picture);
    }

    private void reply(String sequence) {
        TerminalProfile before = frames.profile();
        frames.reply(sequence);
        TerminalProfile after = frames.profile();
        if (!after.charset().equals(before.charset())) {
            input.charset(after.charset());
        }
        if (!after.charset().equals(before.charset()) || after.colors() != before.colors()) {
            post(new TerminalChange(desktop.terminal()));
        }
    }
}
