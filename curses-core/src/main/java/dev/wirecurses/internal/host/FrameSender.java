package dev.wirecurses.internal.host;

import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.render.Renderer;
import dev.wirecurses.internal.screen.AttachedTerminal;
import dev.wirecurses.internal.screen.Attachments;
import dev.wirecurses.internal.screen.Clock;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.terminfo.TerminalTrait;
import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Sends the picture, one frame in flight at a time. Requests made meanwhile become one frame, from what the terminal
 * shows to the latest picture. Methods run on the event loop, except those of {@link AttachedTerminal}.
 */
final class FrameSender implements AttachedTerminal {
    private static final int FLASH_MILLIS = 100;
    private static final int LEAST_CAPACITY = 256;
    /** How long after the probes an ending session waits for their answers, lest the caller's shell read them. */
    private static final int PROBE_MILLIS = 1000;

    private enum Stage {
        RUNNING,
        /** The last frame is still to be sent. */
        FINISHING,
        /** The last frame has been sent. */
        FINISHED,
        CLOSED
    }

    private final Picture picture;
    private final Attachments attachments;
    private final Clock clock;
    private final Renderer renderer;
    private final Link link;
    private final FrameListener listener;
    private final InputReceiver input;
    private final AtomicBoolean wanted = new AtomicBoolean();
    private final AtomicBoolean directWanted = new AtomicBoolean();
    private final Runnable sendNext = this::sendNext;
    private final Runnable gone = this::gone;

    private Stage stage = Stage.RUNNING;

    /** The next frame is likely to be of about the same size, and a buffer that grows is copied. */
    private int lastFrameBytes;

    private boolean inFlight;
    private boolean localEcho;
    private boolean onScreen;
    private boolean paused;
    private boolean restartDue;
    private boolean probed;
    private long probedAt;
    private @Nullable NoticeOverlay overlay;
    private @Nullable Future<?> timer;
    private @Nullable Future<?> pauseTimer;
    private @Nullable String lastLine;
    private @Nullable Runnable whenFinished;
    private final List<Runnable> whenRestored = new ArrayList<>(0);

    FrameSender(
            ScreenState state,
            TerminalProfile profile,
            Link link,
            FrameListener listener,
            Clock clock,
            InputReceiver input) {
        this.link = link;
        this.listener = listener;
        this.clock = clock;
        this.input = input;
        picture = state.picture();
        attachments = state.attachments();
        renderer = new Renderer(profile, picture);
    }

    TerminalProfile profile() {
        return renderer.profile();
    }

    boolean awaitsAnswers() {
        return renderer.awaitsReplies();
    }

    boolean isFinishing() {
        return stage != Stage.RUNNING;
    }

    /** Shows whatever the screen had before this terminal came. */
    void start() {
        showNotice();
        if (attachments.isDrawn()) {
            requestFrame();
        }
    }

    @Override
    public boolean requestFrame() {
        boolean first = wanted.compareAndSet(false, true);
        if (first) {
            link.execute(sendNext);
        }
        return first;
    }

    @Override
    public void requestDirectOutput() {
        if (directWanted.compareAndSet(false, true)) {
            link.execute(sendNext);
        }
    }

    @Override
    public void frameSkipped() {
        listener.frameSkipped();
    }

    @Override
    public void flash() {
        link.execute(() -> {
            flashing(true);
            Future<?> unused = link.schedule(() -> flashing(false), FLASH_MILLIS);
        });
    }

    private void flashing(boolean on) {
        picture.lock.lock();
        try {
            if (attachments.isCurrent(this)) {
                picture.flashing = on;
            }
        } finally {
            picture.lock.unlock();
        }
        requestFrame();
    }

    @Override
    public void noticeChanged() {
        link.execute(this::showNotice);
    }

    private void showNotice() {
        Attachments.Notice notice = attachments.notice();
        if (stage != Stage.RUNNING || notice == null) {
            return;
        }
        long millis = TimeUnit.NANOSECONDS.toMillis(notice.until() - clock.nanos());
        if (millis > 0) {
            overlay = new NoticeOverlay(notice.text());
            restartTimer(millis, this::hideNotice);
            requestFrame();
        } else if (overlay != null) {
            hideNotice();
        }
    }

    private void hideNotice() {
        stopTimer();
        overlay = null;
        requestFrame();
    }

    void reply(String sequence) {
        if (stage == Stage.CLOSED) {
            return;
        }
        boolean redraw;
        picture.lock.lock();
        try {
            redraw = renderer.reply(sequence);
            if (attachments.isCurrent(this)) {
                attachments.profile(renderer.profile());
            }
        } finally {
            picture.lock.unlock();
        }
        input.expectAnswers(renderer.awaitsReplies());
        if (redraw) {
            requestFrame();
        }
        if (stage == Stage.FINISHED && !inFlight && !renderer.awaitsReplies()) {
            finished();
        }
    }

    void pause(Runnable restored) {
        paused = true;
        whenRestored.add(restored);
        if (stage == Stage.CLOSED || (!inFlight && !onScreen)) {
            tellRestored();
        } else {
            sendNext();
        }
    }

    void unpause() {
        if (stage != Stage.RUNNING) {
            return;
        }
        // A shell may have had the terminal with no pause beforehand, so nothing that it was told can be trusted.
        restartDue = onScreen;
        paused = false;
        requestFrameIfDrawn();
    }

    /** Before the app's first refresh, there are only its own bytes to send. */
    void requestFrameIfDrawn() {
        if (attachments.isDrawn() || overlay != null) {
            requestFrame();
        } else {
            requestDirectOutput();
        }
    }

    private void tellRestored() {
        while (!whenRestored.isEmpty()) {
            whenRestored.remove(0).run();
        }
    }

    void finish(@Nullable String line, Runnable then) {
        if (stage == Stage.CLOSED) {
            then.run();
            return;
        }
        Runnable earlier = whenFinished;
        if (earlier != null) {
            whenFinished = () -> {
                earlier.run();
                then.run();
            };
            return;
        }
        whenFinished = then;
        lastLine = line;
        overlay = null;
        stage = Stage.FINISHING;
        sendNext();
    }

    void close() {
        if (stage == Stage.CLOSED) {
            return;
        }
        stage = Stage.CLOSED;
        whenFinished = null;
        overlay = null;
        stopTimer();
        stopPauseTimer();
        picture.lock.lock();
        try {
            attachments.detach(this);
            renderer.close();
        } finally {
            picture.lock.unlock();
        }
        tellRestored();
        attachments.tellWatchers();
    }

    private void sendNext() {
        if (inFlight || stage == Stage.FINISHED || stage == Stage.CLOSED) {
            return;
        }
        boolean changed = wanted.getAndSet(false);
        if (directWanted.get()) {
            directWanted.set(false);
        }
        long start = System.nanoTime();
        ByteBuf frame = link.buffer(LEAST_CAPACITY + lastFrameBytes + lastFrameBytes / 4);
        try {
            render(frame, changed, start);
        } catch (RuntimeException e) {
            frame.release();
            throw e;
        }
        input.expectCursorReports(renderer.takeCursorReportsAsked());
        timePause();
        if (localEcho != renderer.wantsLocalEcho()) {
            localEcho = !localEcho;
            link.localEcho(localEcho);
        }
        inFlight = true;
        lastFrameBytes = frame.readableBytes();
        if (frame.isReadable()) {
            listener.frameSent(frame.readableBytes(), System.nanoTime() - start);
            link.send(frame, gone);
        } else {
            frame.release();
            gone();
        }
    }

    private void timePause() {
        int millis = renderer.takePauseMillis();
        if (millis > 0) {
            stopPauseTimer();
            pauseTimer = link.schedule(this::endPause, millis);
        }
    }

    private void endPause() {
        if (renderer.endPause()) {
            requestFrame();
        }
    }

    private void stopPauseTimer() {
        if (pauseTimer != null) {
            pauseTimer.cancel(false);
        }
    }

    private void render(ByteBuf frame, boolean changed, long now) {
        picture.lock.lock();
        try {
            if (restartDue) {
                restartDue = false;
                restore(frame);
            }
            if (!paused && attachments.isCurrent(this)) {
                byte[] direct = attachments.directOutput().take(changed);
                if (direct != null) {
                    renderer.writeDirectly(frame, direct);
                }
            }
            boolean givenBack = paused || attachments.isSuspended();
            if (changed && attachments.isCurrent(this) && (onScreen || !givenBack)) {
                renderer.lineMode(frame, attachments.profile().has(TerminalTrait.LINE_MODE));
                if (overlay == null) {
                    renderer.render(frame);
                } else {
                    overlay.over(picture, () -> renderer.render(frame));
                }
                onScreen = true;
                if (!probed && renderer.awaitsReplies()) {
                    probed = true;
                    probedAt = now;
                    input.expectAnswers(true);
                }
            }
            byte[] copied = paused ? null : attachments.takeCopied(this);
            if (copied != null) {
                renderer.copy(frame, copied);
            }
            if (givenBack || stage == Stage.FINISHING) {
                restore(frame);
            }
            if (stage == Stage.FINISHING) {
                stage = Stage.FINISHED;
                attachments.detach(this);
                if (lastLine != null) {
                    for (String line : lastLine.split("\n", -1)) {
                        renderer.writePlainLine(frame, line);
                    }
                }
            }
        } finally {
            picture.lock.unlock();
        }
    }

    private void restore(ByteBuf frame) {
        renderer.restore(frame);
        onScreen = false;
    }

    private void gone() {
        inFlight = false;
        if (!onScreen || !paused) {
            tellRestored();
        }
        if (stage == Stage.FINISHED) {
            long patience = PROBE_MILLIS - (System.nanoTime() - probedAt) / 1_000_000;
            if (probed && patience > 0 && renderer.awaitsReplies()) {
                restartTimer(patience, this::finished);
            } else {
                finished();
            }
        } else if (stage == Stage.FINISHING || wanted.get() || directWanted.get() || !whenRestored.isEmpty()) {
            // Not a direct call: a link may report a frame gone from within send, and other sessions share the loop.
            link.execute(sendNext);
        }
    }

    private void finished() {
        Runnable then = whenFinished;
        close();
        if (then != null) {
            then.run();
        }
    }

    private void restartTimer(long millis, Runnable task) {
        stopTimer();
        timer = link.schedule(task, millis);
    }

    private void stopTimer() {
        if (timer != null) {
            timer.cancel(false);
            timer = null;
        }
    }
}
