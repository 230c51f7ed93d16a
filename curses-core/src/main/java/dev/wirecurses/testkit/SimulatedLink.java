package dev.wirecurses.testkit;

import dev.wirecurses.internal.host.Link;
import dev.wirecurses.internal.screen.Clock;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The event loop and the clock of an app under test. The test's own thread runs the loop's tasks. */
final class SimulatedLink implements Link, Clock {
    private record Scheduled(long due, FutureTask<?> task) {}

    private static final Pattern COPY = Pattern.compile("\033]52;c;([^\007]*)\007");

    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private final Queue<Scheduled> scheduled = new PriorityQueue<>(Comparator.comparingLong(Scheduled::due));
    private final Consumer<ByteBuf> output;
    private volatile long now;
    private volatile String clipboard = "";
    private boolean appWaits;
    private boolean appEnded;
    private long appDeadline = NEVER;
    private long wakings;

    /** {@code output} is lent each frame. */
    SimulatedLink(Consumer<ByteBuf> output) {
        this.output = output;
    }

    @Override
    public ByteBuf buffer(int capacity) {
        return Unpooled.buffer(capacity);
    }

    @Override
    public void send(ByteBuf frame, Runnable gone) {
        Matcher copy = COPY.matcher(frame.toString(StandardCharsets.ISO_8859_1));
        if (copy.find()) {
            clipboard = new String(Base64.getDecoder().decode(copy.group(1)), StandardCharsets.UTF_8);
        }
        output.accept(frame);
        frame.release();
        gone.run();
    }

    @Override
    public void resumeInput() {}

    @Override
    public boolean reachesTerminal() {
        return false;
    }

    @Override
    public synchronized void execute(Runnable task) {
        tasks.add(task);
        notifyAll();
    }

    @Override
    public Future<?> schedule(Runnable task, long delayMillis) {
        FutureTask<?> future = new FutureTask<>(task, true);
        scheduled.add(new Scheduled(now + TimeUnit.MILLISECONDS.toNanos(delayMillis), future));
        return future;
    }

    @Override
    public long nanos() {
        return now;
    }

    @Override
    @SuppressWarnings("WaitNotInLoop") // the caller loops
    public void await(Condition condition, long deadline) throws InterruptedException {
        synchronized (this) {
            appWaits = true;
            appDeadline = deadline;
            notifyAll();
        }
        condition.await();
    }

    @Override
    public synchronized void waking() {
        appWaits = false;
        wakings++;
        notifyAll();
    }

    String clipboard() {
        return clipboard;
    }

    synchronized void appEnded() {
        appEnded = true;
        appDeadline = NEVER;
        notifyAll();
    }

    synchronized boolean hasAppEnded() {
        return appEnded;
    }

    synchronized long wakings() {
        return wakings;
    }

    /** Runs the loop until the app waits or has ended. Returns false if that has not happened by a real deadline. */
    boolean settle(long realDeadline) throws InterruptedException {
        for (Runnable task = nextTask(realDeadline); task != null; task = nextTask(realDeadline)) {
            task.run();
        }
        synchronized (this) {
            return appWaits || appEnded || System.nanoTime() - realDeadline < 0;
        }
    }

    private synchronized @Nullable Runnable nextTask(long realDeadline) throws InterruptedException {
        while (tasks.isEmpty() && !appWaits && !appEnded && System.nanoTime() - realDeadline < 0) {
            TimeUnit.NANOSECONDS.timedWait(this, realDeadline - System.nanoTime());
        }
        return System.nanoTime() - realDeadline < 0 ? tasks.poll() : null;
    }

    /** Waits until the app has been woken since {@code seen}. Returns false at a real deadline, or if it has ended. */
    synchronized boolean awaitWaking(long seen, long realDeadline) throws InterruptedException {
        while (wakings == seen && !appEnded && System.nanoTime() - realDeadline < 0) {
            TimeUnit.NANOSECONDS.timedWait(this, realDeadline - System.nanoTime());
        }
        return wakings != seen;
    }

    long timeAfter(Duration duration) {
        return now + duration.toNanos();
    }

    /** Moves the clock to the next thing due, or to the target. Returns whether anything was due. */
    boolean stepTowards(long target) {
        Scheduled next = scheduled.peek();
        long due;
        synchronized (this) {
            due = Math.min(appDeadline, next == null ? NEVER : next.due());
        }
        now = Math.max(now, Math.min(due, target));
        if (next != null && next.due() <= now) {
            scheduled.remove().task().run();
        }
        return due <= target;
    }
}
