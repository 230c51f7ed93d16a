package dev.wirecurses.internal.session;

import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.render.Renderer;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import io.netty.buffer.ByteBuf;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Sends the picture, one frame in flight at a time. Requests made meanwhile become one frame, from what the terminal
 * shows to the latest picture. Methods run on the event loop unless they say otherwise.
 */
final class FramePump {
    private static final int FLASH_MILLIS = 100;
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
    private final Renderer renderer;
    private final Link link;
    private final FrameListener listener;
    private final InputPump input;
    private final AtomicBoolean wanted = new AtomicBoolean();
    private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
    private final Runnable pump = this::pump;
    private final Runnable gone = this::gone;
    private volatile TerminalProfile profile;
    private volatile boolean suspended;

    private Stage stage = Stage.RUNNING;
    private boolean inFlight;
    private boolean onScreen;
    private boolean probed;
    private long probedAt;
    private @Nullable Banner banner;
    private @Nullable Future<?> timer;
    private @Nullable String lastLine;
    private @Nullable Runnable whenFinished;

    FramePump(TerminalProfile profile, Picture picture, Link link, FrameListener listener, InputPump input) {
        this.profile = profile;
        this.picture = picture;
        this.link = link;
        this.listener = listener;
        this.input = input;
        renderer = new Renderer(profile, picture);
    }

    /** Any thread. */
    TerminalProfile profile() {
        return profile;
    }

    /** Any thread: asks for a frame, and returns false if one was already waiting. */
    boolean request() {
        boolean first = wanted.compareAndSet(false, true);
        if (first) {
            link.execute(pump);
        }
        return first;
    }

    /** The app's thread: it has changed the picture. */
    @SuppressWarnings("ThreadPriorityCheck") // virtual threads are not preempted, and this app is outrunning its link
    void published() {
        if (!watchers.isEmpty()) {
            watchers.forEach(Runnable::run);
        }
        if (!request()) {
            listener.frameSkipped();
            Thread.yield();
        }
    }

    /** Any thread. */
    Runnable watch(Runnable onChange) {
        watchers.add(onChange);
        return () -> watchers.remove(onChange);
    }

    /** Any thread: while suspended, the terminal is in the modes that the caller's shell had. */
    void suspend(boolean on) {
        suspended = on;
    }

    boolean isSuspended() {
        return suspended;
    }

    /** Any thread. */
    void flash() {
        link.execute(() -> {
            flashing(true);
            Future<?> unused = link.schedule(() -> flashing(false), FLASH_MILLIS);
        });
    }

    private void flashing(boolean on) {
        picture.lock.lock();
        try {
            picture.flashing = on;
        } finally {
            picture.lock.unlock();
        }
        request();
    }

    void notice(String text, long millis) {
        if (stage == Stage.RUNNING) {
            banner = new Banner(text);
            restartTimer(millis, () -> {
                banner = null;
                request();
            });
            request();
        }
    }

    void reply(String sequence) {
        boolean redraw;
        picture.lock.lock();
        try {
            redraw = renderer.reply(sequence);
            profile = renderer.profile();
        } finally {
            picture.lock.unlock();
        }
        input.expectAnswers(renderer.awaitsReplies());
        if (redraw) {
            request();
        }
        if (stage == Stage.FINISHED && !inFlight && !renderer.awaitsReplies()) {
            finished();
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
        banner = null;
        stage = Stage.FINISHING;
        pump();
    }

    void close() {
        stage = Stage.CLOSED;
        whenFinished = null;
        stopTimer();
        watchers.forEach(Runnable::run);
    }

    private void pump() {
        if (inFlight || stage == Stage.FINISHED || stage == Stage.CLOSED) {
            return;
        }
        boolean changed = wanted.getAndSet(false);
        long start = System.nanoTime();
        ByteBuf frame = link.buffer();
        try {
            render(frame, changed, start);
        } catch (RuntimeException e) {
            frame.release();
            throw e;
        }
        input.expectCursorReports(renderer.takeCursorReportsAsked());
        inFlight = true;
        if (frame.isReadable()) {
            listener.frameSent(frame.readableBytes(), System.nanoTime() - start);
            link.send(frame, gone);
        } else {
            frame.release();
            gone();
        }
    }

    private void render(ByteBuf frame, boolean changed, long now) {
        picture.lock.lock();
        try {
            if (changed && (onScreen || !suspended)) {
                if (banner == null) {
                    renderer.render(frame);
                } else {
                    banner.over(picture, () -> renderer.render(frame));
                }
                onScreen = true;
                if (!probed) {
                    probed = true;
                    probedAt = now;
                    input.expectAnswers(renderer.awaitsReplies());
                }
            }
            if (onScreen && (suspended || stage == Stage.FINISHING)) {
                renderer.restore(frame);
                onScreen = false;
            }
            if (stage == Stage.FINISHING) {
                stage = Stage.FINISHED;
                if (lastLine != null) {
                    renderer.writePlainLine(frame, lastLine);
                }
            }
        } finally {
            picture.lock.unlock();
        }
    }

    private void gone() {
        inFlight = false;
        if (stage == Stage.FINISHED) {
            long patience = PROBE_MILLIS - (System.nanoTime() - probedAt) / 1_000_000;
            if (probed && patience > 0 && renderer.awaitsReplies()) {
                restartTimer(patience, this::finished);
            } else {
                finished();
            }
        } else if (stage == Stage.FINISHING || wanted.get()) {
            // Not a direct call: a link may report a frame gone from within send, and other sessions share the loop.
            link.execute(pump);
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
