package dev.wirecurses.server.internal.net;

import java.util.Optional;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes the threads that apps run on. The first few hundred are the system's own, which it preempts. The rest are
 * virtual where the JVM has them, so that a large crowd of idle callers fits in memory.
 */
public final class AppThreads {
    /** {@link CarrierPool} start one after another, so dozens of virtual threads that begin to compute at once delay a key. */
    public static final int PLATFORM_THREADS = 256;

    private static final Logger LOG = LoggerFactory.getLogger(AppThreads.class);
    private static final AtomicInteger ON_PLATFORM = new AtomicInteger();
    private static final long STACK_BYTES = 512 * 1024;
    private static final Optional<ThreadFactory> VIRTUAL = virtualThreads();
    private static final Optional<CarrierPool> CARRIERS = VIRTUAL.flatMap(CarrierPool::of);
    private static final ThreadFactory THREADS =
            CARRIERS.isPresent() ? VIRTUAL.orElseThrow() : AppThreads::platformThread;

    private AppThreads() {}

    /** Keeps apps that compute from stopping the others, until the result is closed. */
    public static AutoCloseable isolate() {
        CARRIERS.ifPresent(CarrierPool::raise);
        return () -> CARRIERS.ifPresent(CarrierPool::lower);
    }

    /** Starts a thread for one caller's app. {@code beforeStart} gets it first. */
    public static void start(String name, Runnable app, Consumer<Thread> beforeStart) {
        if (ON_PLATFORM.incrementAndGet() <= PLATFORM_THREADS) {
            try {
                start(platformThread(() -> runCounted(app)), name, beforeStart);
                return;
            } catch (OutOfMemoryError noThread) {
                LOG.debug("The system has no more threads to give", noThread);
            }
        }
        ON_PLATFORM.decrementAndGet();
        start(THREADS.newThread(app), name, beforeStart);
    }

    private static void runCounted(Runnable app) {
        try {
            app.run();
        } finally {
            ON_PLATFORM.decrementAndGet();
        }
    }

    private static void start(Thread thread, String name, Consumer<Thread> beforeStart) {
        thread.setName(name);
        beforeStart.accept(thread);
        thread.start();
    }

    private static Optional<ThreadFactory> virtualThreads() {
        try {
            Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
            return Optional.of((ThreadFactory) Class.forName("java.lang.Thread$Builder")
                    .getMethod("factory")
                    .invoke(builder));
        } catch (ReflectiveOperationException beforeJava21) {
            return Optional.empty();
        }
    }

    private static Thread platformThread(Runnable app) {
        Thread thread = new Thread(null, app, "", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }
}
