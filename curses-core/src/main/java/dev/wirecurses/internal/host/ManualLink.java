package dev.wirecurses.internal.host;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/**
 * A link with no network and no time, for an app that shares one thread with its loop, as in a warm-up or a benchmark.
 * Tasks wait for {@link #runTasks}, and timers never fall due.
 */
public final class ManualLink implements Link {
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private final ByteBufAllocator allocator;
    private final Consumer<ByteBuf> output;

    /** {@code output} is lent each frame. */
    public ManualLink(ByteBufAllocator allocator, Consumer<ByteBuf> output) {
        this.allocator = allocator;
        this.output = output;
    }

    /** Does what the loop has been asked to: sends the frame, if there is one. */
    public void runTasks() {
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }
    }

    @Override
    public ByteBuf buffer(int capacity) {
        return allocator.ioBuffer(capacity);
    }

    @Override
    public void send(ByteBuf frame, Runnable gone) {
        try {
            output.accept(frame);
        } finally {
            frame.release();
        }
        gone.run();
    }

    @Override
    public void resumeInput() {
        // Nothing holds input back.
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    @Override
    public Future<?> schedule(Runnable task, long delayMillis) {
        return new CompletableFuture<Void>();
    }
}
