package dev.wirecurses.internal.screen;

import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.terminfo.TerminalTrait;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Who is shown a screen: one terminal or none, and any number of watchers. It also keeps what must outlast a terminal.
 * Thread-safe.
 *
 * <p>The terminal changes only under the picture's lock. So one that finds under that lock that it {@link #isCurrent}
 * has the picture's damage, size and one-off requests to itself, whichever loop the others run on.
 */
public final class Attachments {
    /** A text to show over the app's own, until a time on the screen's {@link Clock}. */
    public record Notice(String text, long until) {}

    /** In Base64 and with its sequence, this is just under the 100,000 bytes that several terminals take. */
    public static final int MAX_COPIED_BYTES = 74_000;

    private final Picture picture;
    private final DirectOutput directOutput;
    private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
    private volatile @Nullable AttachedTerminal terminal;
    private volatile TerminalProfile profile;
    private volatile @Nullable Notice notice;
    private volatile boolean drawn;
    private volatile boolean suspended;
    /** Under the picture's lock: whether the app has switched line mode on. */
    private boolean linesChosen;
    /** Under the picture's lock: the latest text for the clipboard, until it is sent. */
    private byte @Nullable [] copied;

    Attachments(Picture picture, TerminalProfile profile) {
        this.picture = picture;
        this.profile = profile;
        directOutput = new DirectOutput(picture.lock);
    }

    /** Under the picture's lock: puts a terminal in the place of any other. */
    public void attach(AttachedTerminal next, TerminalProfile itsProfile) {
        terminal = next;
        profile = linesChosen ? itsProfile.with(TerminalTrait.LINE_MODE) : itsProfile;
        copied = null;
        directOutput.restart(drawn);
        // These were meant for a moment that has passed, and only the terminal that began a flash would end it.
        picture.bell = false;
        picture.flashing = false;
    }

    /** Under the picture's lock. It does nothing if another terminal has taken over. */
    public void detach(AttachedTerminal leaving) {
        if (isCurrent(leaving)) {
            terminal = null;
            directOutput.restart(false);
        }
    }

    public boolean isCurrent(AttachedTerminal candidate) {
        return terminal == candidate;
    }

    public DirectOutput directOutput() {
        return directOutput;
    }

    @Nullable
    AttachedTerminal terminal() {
        return terminal;
    }

    public boolean hasTerminal() {
        return terminal != null;
    }

    /** The terminal's profile, or the last one's while there is none. */
    public TerminalProfile profile() {
        return profile;
    }

    /** Under the picture's lock: the current terminal's answers have shown more of it. */
    public void profile(TerminalProfile improved) {
        profile = improved.with(TerminalTrait.LINE_MODE, profile.has(TerminalTrait.LINE_MODE));
    }

    /** Asks for line mode, or stops asking. Returns whether that changes how the terminal is drawn on. */
    boolean lineMode(boolean on) {
        picture.lock.lock();
        try {
            TerminalProfile before = profile;
            linesChosen = on;
            profile = before.with(TerminalTrait.LINE_MODE, on);
            return profile.isLineMode() != before.isLineMode();
        } finally {
            picture.lock.unlock();
        }
    }

    /** Sends text to the terminal's clipboard, in place of any that is still waiting. Returns whether it has one. */
    public boolean copy(String text) {
        byte[] bytes = text.length() > MAX_COPIED_BYTES ? null : text.getBytes(StandardCharsets.UTF_8);
        if (bytes == null || bytes.length > MAX_COPIED_BYTES) {
            throw new IllegalArgumentException("the clipboard takes at most " + MAX_COPIED_BYTES
                    + " bytes of UTF-8, and this text is longer; copy a part of it");
        }
        picture.lock.lock();
        try {
            if (terminal == null || !profile.has(TerminalTrait.CLIPBOARD)) {
                return false;
            }
            copied = bytes;
        } finally {
            picture.lock.unlock();
        }
        requestFrame();
        return true;
    }

    /** Under the picture's lock: the text that is waiting for this terminal's clipboard, once. */
    public byte @Nullable [] takeCopied(AttachedTerminal taker) {
        if (!isCurrent(taker)) {
            return null;
        }
        byte[] text = copied;
        copied = null;
        return text;
    }

    public void addWatcher(Runnable onChange) {
        watchers.add(onChange);
    }

    public void removeWatcher(Runnable onChange) {
        watchers.remove(onChange);
    }

    public void tellWatchers() {
        if (!watchers.isEmpty()) {
            watchers.forEach(Runnable::run);
        }
    }

    /** The latest notice, whose time may be over. */
    public @Nullable Notice notice() {
        return notice;
    }

    public void notice(Notice latest) {
        notice = latest;
        AttachedTerminal current = terminal;
        if (current != null) {
            current.noticeChanged();
        }
    }

    /** Whether the app has asked for a frame yet. Until it has, terminals are left as they are. */
    public boolean isDrawn() {
        return drawn;
    }

    /** Whether the app has given the terminal back, by {@code endwin}. */
    public boolean isSuspended() {
        return suspended;
    }

    void suspend(boolean on) {
        suspended = on;
    }

    void requestFrame() {
        AttachedTerminal current = terminalToDrawOn();
        if (current != null) {
            directOutput.expectFrame();
            current.requestFrame();
        }
    }

    /** The app's thread: it has changed the picture. */
    @SuppressWarnings("ThreadPriorityCheck") // virtual threads are not preempted, and nobody sees this app's frame
    void published() {
        tellWatchers();
        AttachedTerminal current = terminalToDrawOn();
        if (current == null) {
            Thread.yield();
            return;
        }
        directOutput.expectFrame();
        if (!current.requestFrame()) {
            current.frameSkipped();
            Thread.yield();
        }
    }

    void flash() {
        AttachedTerminal current = terminalToDrawOn();
        if (current != null) {
            current.flash();
        }
    }

    /** In this order, a terminal that attaches meanwhile is either returned or finds that the screen is drawn. */
    private @Nullable AttachedTerminal terminalToDrawOn() {
        if (!drawn) {
            drawn = true;
        }
        return terminal;
    }
}
