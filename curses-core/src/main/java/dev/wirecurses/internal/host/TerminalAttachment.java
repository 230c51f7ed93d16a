package dev.wirecurses.internal.host;

import dev.wirecurses.curses.Resize;
import dev.wirecurses.curses.TerminalChange;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.input.InputLimits;
import dev.wirecurses.internal.screen.Attachments;
import dev.wirecurses.internal.screen.Clock;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.terminfo.TerminalTrait;
import io.netty.buffer.ByteBuf;
import org.jspecify.annotations.Nullable;

/**
 * One connection's terminal on a screen, with its own profile, renderer and decoder. It ends by {@link #finish} or
 * {@link #close}, neither of which ends the screen. Call it on its link's event loop.
 */
public final class TerminalAttachment {
    private final ScreenState state;
    private final Picture picture;
    private final Attachments attachments;
    private final InputReceiver input;
    private final FrameSender frames;

    TerminalAttachment(
            ScreenState state,
            Clock clock,
            Link link,
            TerminalProfile profile,
            InputLimits limits,
            FrameListener listener) {
        this.state = state;
        picture = state.picture();
        attachments = state.attachments();
        input = new InputReceiver(state, profile, link, limits, clock, this::reply);
        frames = new FrameSender(state, profile, link, listener, clock, input);
    }

    /** The picture and the input change hands in one step, so two terminals that attach at once do not share them. */
    void takeOver(Resize size, boolean tellApp) {
        picture.lock.lock();
        try {
            attachments.attach(frames, frames.profile());
            input.open();
            fitPicture(size);
        } finally {
            picture.lock.unlock();
        }
        if (tellApp) {
            input.deliver(new TerminalChange(state.terminal()));
            input.deliver(size);
        }
        frames.start();
        attachments.tellWatchers();
    }

    /** Whether the screen is still this terminal's. Any thread may ask. */
    public boolean isAttached() {
        return attachments.isCurrent(frames);
    }

    /** Whether the terminal has been probed, and has not given its last answer. It may never. */
    public boolean awaitsAnswers() {
        return frames.awaitsAnswers();
    }

    /**
     * Decodes all of the bytes, and does not release them. False means that the queue is full: hold further input
     * until {@link Link#resumeInput}.
     */
    public boolean receive(ByteBuf bytes) {
        return input.receive(bytes);
    }

    /**
     * The terminal has been resized, to a size within the limits. Transports pass on only the last of several sizes, so
     * it may be the size that the screen has. The terminal has still lost cells on the way, and is repainted.
     */
    public void resize(int rows, int columns) {
        Resize size = new Resize(rows, columns);
        boolean changed;
        picture.lock.lock();
        try {
            if (!isAttached() || frames.isFinishing()) {
                return;
            }
            changed = fitPicture(size);
            picture.repaint = true;
        } finally {
            picture.lock.unlock();
        }
        if (changed) {
            input.deliver(size);
        } else {
            frames.requestFrameIfDrawn();
        }
    }

    /**
     * Restores the terminal and leaves it alone until {@link #unpause}, as before a process stops. The app is not told.
     * {@code restored} runs on the loop once the link has taken the last byte, or the attachment has closed.
     */
    public void pause(Runnable restored) {
        frames.pause(restored);
    }

    /** Sets the modes again and repaints, paused or not: a process can be stopped without warning. */
    public void unpause() {
        frames.unpause();
    }

    /**
     * Takes no more keys, sends the last frame unless another terminal has taken over, restores the terminal and writes
     * the line. Then it closes, and runs {@code gone}.
     */
    public void finish(@Nullable String lastLine, Runnable gone) {
        input.stopDelivering();
        frames.finish(lastLine, () -> {
            close();
            gone.run();
        });
    }

    /**
     * Detaches with nothing more sent, as when the line has dropped. Half a sequence or paste is dropped; whole keys
     * stay for the app to read.
     */
    public void close() {
        input.close();
        frames.close();
    }

    private boolean fitPicture(Resize size) {
        boolean differs = size.rows() != picture.grid.height() || size.columns() != picture.grid.width();
        if (differs) {
            picture.resize(size.rows(), size.columns());
        }
        return differs;
    }

    private void reply(String sequence) {
        TerminalProfile before = frames.profile();
        frames.reply(sequence);
        TerminalProfile after = frames.profile();
        if (!after.charset().equals(before.charset())) {
            input.charset(after.charset());
        }
        // An app that waits for any event is not woken for what only the renderer needs.
        if (!after.charset().equals(before.charset())
                || after.colors() != before.colors()
                || after.background() != before.background()
                || after.has(TerminalTrait.CLIPBOARD) != before.has(TerminalTrait.CLIPBOARD)) {
            input.terminalChanged();
        }
    }
}
