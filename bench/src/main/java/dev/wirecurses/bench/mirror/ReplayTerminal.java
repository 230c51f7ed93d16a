package dev.wirecurses.bench.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.internal.host.HostedScreen;
import dev.wirecurses.internal.host.Link;
import dev.wirecurses.internal.host.Snapshot;
import dev.wirecurses.internal.host.TerminalAttachment;
import dev.wirecurses.internal.host.TerminalType;
import dev.wirecurses.internal.host.WatchAttachment;
import dev.wirecurses.internal.screen.Clock;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The terminal of the screen that calls are replayed on, with its event loop and its clock, all on one thread. */
final class ReplayTerminal implements Link, Clock {
    private record Scheduled(long due, FutureTask<?> task) {}

    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private final Queue<Scheduled> scheduled = new PriorityQueue<>(Comparator.comparingLong(Scheduled::due));
    private final Consumer<byte[]> output;
    private final Predicate<Boolean> user;
    private final HostedScreen hosted;
    private final TerminalAttachment attachment;
    private final WatchAttachment watcher;
    private long now;

    /** {@code user} is told whether a wait has a time limit, and returns false to let it run out. */
    ReplayTerminal(Consumer<byte[]> output, Predicate<Boolean> user) {
        this.output = output;
        this.user = user;
        hosted = new HostedScreen(TerminalType.of(Recorder.TERM, Map.of(), UTF_8, 0), 24, 80, this);
        attachment = hosted.attach(this);
        watcher = hosted.attachWatcher(() -> {});
    }

    HostedScreen hosted() {
        return hosted;
    }

    void type(byte[] bytes) {
        attachment.receive(Unpooled.wrappedBuffer(bytes));
        settle();
    }

    void resize(int rows, int columns) {
        attachment.resize(rows, columns);
        settle();
    }

    Snapshot snapshot() {
        settle();
        return watcher.snapshot();
    }

    /** Runs the loop until it has nothing to do, now or later: a frame has been sent, and a lone Escape is a key. */
    void settle() {
        while (!tasks.isEmpty() || !scheduled.isEmpty()) {
            if (tasks.isEmpty()) {
                Scheduled next = scheduled.remove();
                now = next.task().isCancelled() ? now : Math.max(now, next.due());
                next.task().run();
            } else {
                tasks.remove().run();
            }
        }
    }

    @Override
    public ByteBuf buffer(int capacity) {
        return Unpooled.buffer(capacity);
    }

    @Override
    public void send(ByteBuf frame, Runnable gone) {
        output.accept(ByteBufUtil.getBytes(frame));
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
    public void execute(Runnable task) {
        tasks.add(task);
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
    public void await(Condition condition, long deadline) {
        if (!user.test(deadline != NEVER)) {
            now = Math.max(now, deadline);
        }
    }

    @Override
    public void waking() {}
}
