package dev.wirecurses.local.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.wirecurses.internal.host.AttachmentLimits;
import dev.wirecurses.internal.host.FrameListener;
import dev.wirecurses.internal.host.HostedScreen;
import dev.wirecurses.internal.host.Link;
import dev.wirecurses.internal.host.TerminalAttachment;
import dev.wirecurses.internal.host.TerminalType;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jline.terminal.Size;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/**
 * Joins a screen to the terminal device, and takes turns on that device with the shell. One thread is its event loop,
 * and runs every method but {@link #execute} and the callbacks of signals and of the reader. Writing blocks that
 * thread, which no other screen shares.
 */
final class TtyLink implements Link {
    /** How long after the probes their answers are waited for, lest the shell read them. */
    private static final long ANSWER_MILLIS = 1000;
    /** A shell sends no signal when it brings a running job to the foreground, so a job in the background must look. */
    private static final long BACKGROUND_MILLIS = 200;

    private static final int MAX_SIZE = 4096;
    /** As many keys as Linux's driver holds. Ctrl+C is not seen behind a full queue, and a mouse wheel sends many keys. */
    private static final AttachmentLimits LIMITS = AttachmentLimits.DEFAULT.withQueuedEvents(4096);

    final HostedScreen hosted;
    /** Complete once the terminal has been restored for good, or has hung up. */
    final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private final Tty tty;
    private final TerminalType type;
    private final Runnable onStopSignal;
    private final TerminalAttachment attachment;
    private final ScheduledThreadPoolExecutor loop =
            new ScheduledThreadPoolExecutor(1, TtyLink::newThread, new ThreadPoolExecutor.DiscardPolicy());
    private final Semaphore room = new Semaphore(1);
    private final List<Runnable> whenAnswered = new ArrayList<>();
    private final AtomicBoolean sizeDue = new AtomicBoolean();

    /** Present while the terminal is ours. */
    private @Nullable TtyReader reader;

    private @Nullable Object outerStopHandler;
    private Runnable allowTerminalStops = () -> {};
    private @Nullable Future<?> backgroundCheck;
    private boolean probed;
    private boolean answersLikely;
    private boolean holdsInput;
    /** The app has called endwin. */
    private boolean released;
    /** The job is stopped, or in the background. */
    private boolean paused;

    private boolean closed;

    /** Leaves the terminal alone until {@link #resume}. */
    TtyLink(Tty tty, Runnable onStopSignal) {
        this.tty = tty;
        this.onStopSignal = onStopSignal;
        loop.setRemoveOnCancelPolicy(true);
        loop.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        type = TerminalType.of(System.getenv().getOrDefault("TERM", ""), System.getenv(), null, 0);
        Size size = size();
        hosted = new HostedScreen(type, size.getRows(), size.getColumns());
        attachment = hosted.attach(this, type, size.getRows(), size.getColumns(), LIMITS, FrameListener.NONE);
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "wirecurses-terminal");
        thread.setDaemon(true);
        return thread;
    }

    private Size size() {
        Size told = tty.size();
        return Size.of(
                extent(told.getColumns(), "COLUMNS", type.usualColumns()),
                extent(told.getRows(), "LINES", type.usualRows()));
    }

    private static int extent(int told, String variable, int usual) {
        String stated = System.getenv().getOrDefault(variable, "");
        int otherwise = stated.matches("[1-9]\\d{0,4}") ? Integer.parseInt(stated) : usual;
        return Math.min(MAX_SIZE, told > 0 ? told : otherwise);
    }

    /** Asking the size starts a process, so the signals that come while one question waits share its answer. */
    void sizeChanged() {
        if (!sizeDue.getAndSet(true)) {
            execute(this::followSize);
        }
    }

    private void followSize() {
        sizeDue.set(false);
        Size size = size();
        attachment.resize(size.getRows(), size.getColumns());
    }

    /** The app wants the terminal again, after {@link #release}. */
    void acquire() {
        released = false;
        if (reader == null && !paused) {
            take();
        }
    }

    /** The app has called endwin, and the frame that restores the modes has been sent. */
    void release(Runnable then) {
        released = true;
        giveBackWhenAnswered(then);
    }

    /** Gives the terminal to the shell, before the process stops. */
    void pause(Runnable then) {
        paused = true;
        attachment.pause(() -> giveBackWhenAnswered(then));
    }

    /** Takes the terminal and repaints it, as soon as the job is in the foreground. */
    void resume() {
        if (backgroundCheck != null) {
            backgroundCheck.cancel(false);
        }
        if (closed) {
            return;
        }
        if (!released && JobControl.isInBackground()) {
            paused = true;
            attachment.pause(this::giveBack);
            backgroundCheck = schedule(this::resume, BACKGROUND_MILLIS);
            return;
        }
        paused = false;
        if (!released) {
            take();
        }
        followSize();
        attachment.unpause();
    }

    /** Sends the last frame, restores the modes and the driver's settings, and completes {@link #ended}. */
    void finish() {
        attachment.finish(null, this::close);
    }

    /** Sets the driver even if the terminal is ours: after SIGSTOP, which gives no warning, the shell has changed it. */
    private void take() {
        if (closed) {
            return;
        }
        try {
            tty.makeRaw();
            if (reader == null) {
                allowTerminalStops = JobControl.ignoreTerminalStops();
                reader = new TtyReader(room, chunk -> execute(() -> receive(chunk)), this::onReadRefused);
                outerStopHandler = Signals.register("TSTP", onStopSignal);
            }
        } catch (IOException hungUp) {
            close();
        }
    }

    /** Either the terminal has hung up, or the shell took it during a SIGSTOP. It runs on the reader's thread. */
    private void onReadRefused() {
        execute(JobControl.isInBackground() ? () -> pause(this::resume) : this::close);
    }

    private void giveBackWhenAnswered(Runnable then) {
        whenAnswered.add(() -> {
            giveBack();
            then.run();
        });
        checkAnswered();
    }

    private void checkAnswered() {
        boolean waits = !closed && answersLikely && attachment.awaitsAnswers();
        while (!waits && !whenAnswered.isEmpty()) {
            whenAnswered.remove(0).run();
        }
    }

    private void giveBack() {
        if (reader != null) {
            reader.close();
            reader = null;
            Signals.unregister("TSTP", outerStopHandler);
        }
        tty.restore();
        allowTerminalStops.run();
        allowTerminalStops = () -> {};
    }

    private void close() {
        closed = true;
        giveBack();
        hosted.end();
        attachment.close();
        resumeInput();
        checkAnswered();
        ended.complete(true);
        loop.shutdown();
    }

    private void receive(ByteBuffer chunk) {
        holdsInput = true;
        if (attachment.receive(Unpooled.wrappedBuffer(chunk))) {
            resumeInput();
        }
        checkAnswered();
    }

    @Override
    public void resumeInput() {
        if (holdsInput) {
            holdsInput = false;
            room.release();
        }
    }

    @Override
    public ByteBuf buffer(int capacity) {
        return Unpooled.buffer(capacity);
    }

    @Override
    public void send(ByteBuf frame, Runnable gone) {
        try {
            if (reader == null) {
                acquire();
            }
            frame.readBytes(tty.output(), frame.readableBytes());
            if (!probed) {
                probed = true;
                answersLikely = true;
                Future<?> unused = schedule(this::stopExpectingAnswers, ANSWER_MILLIS);
            }
            gone.run();
        } catch (IOException hungUp) {
            close();
        } finally {
            frame.release();
        }
    }

    private void stopExpectingAnswers() {
        answersLikely = false;
        checkAnswered();
    }

    @Override
    public void execute(Runnable task) {
        loop.execute(reported(task));
    }

    @Override
    public Future<?> schedule(Runnable task, long delayMillis) {
        return loop.schedule(reported(task), delayMillis, MILLISECONDS);
    }

    /** The executor would keep a failure to itself, and leave the user at a dead terminal. */
    private Runnable reported(Runnable task) {
        return () -> {
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                close();
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
            }
        };
    }
}
