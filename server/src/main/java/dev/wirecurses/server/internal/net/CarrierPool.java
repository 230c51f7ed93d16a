package dev.wirecurses.server.internal.net;

import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.ThreadFactory;

/**
 * Lets the JVM's scheduler start more carriers of virtual threads than there are cores.
 *
 * <p>A virtual thread keeps its carrier for as long as it computes, so with one carrier to a core a few apps can stop
 * all the others. The scheduler starts a carrier only when a thread is ready and every carrier is busy, and retires
 * idle ones. With a high ceiling, each app that computes thus comes to have a thread that the system preempts, while
 * waiting apps have none and nothing has to watch them. The ceiling must be up beforehand: raising it wakes no carrier
 * for the threads that are already queued.
 */
final class CarrierPool {
    private static final String CARRIER_CLASS = "jdk.internal.misc.CarrierThread";
    private static final String OPERATORS_CHOICE = "jdk.virtualThreadScheduler.parallelism";
    private static final String OPERATORS_MAXIMUM = "jdk.virtualThreadScheduler.maxPoolSize";

    // With more threads than this computing, the system's own scheduler is too slow for another carrier to help.
    private static final int LEAST_CEILING = 512;
    private static final int CEILING_PER_CORE = 64;
    private static final int SCHEDULERS_MAXIMUM = 32_767;

    private final ForkJoinPool scheduler;
    private int servers;
    private int usualCeiling;

    private CarrierPool(ForkJoinPool scheduler) {
        this.scheduler = scheduler;
    }

    /** Finds the scheduler through one of its carriers, since it has a management bean only from Java 24. */
    static Optional<CarrierPool> of(ThreadFactory virtualThreads) {
        // A scheduler that has run nothing has no carrier.
        virtualThreads.newThread(() -> {}).start();
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getClass().getName().equals(CARRIER_CLASS))
                .filter(ForkJoinWorkerThread.class::isInstance)
                .findAny()
                .map(carrier -> new CarrierPool(((ForkJoinWorkerThread) carrier).getPool()));
    }

    /** Raises the ceiling until each call has had its {@link #lower}, unless the JVM was told what it should be. */
    synchronized void raise() {
        if (servers++ == 0) {
            usualCeiling = scheduler.getParallelism();
            if (System.getProperty(OPERATORS_CHOICE) == null) {
                int wanted = Math.max(
                        LEAST_CEILING, CEILING_PER_CORE * Runtime.getRuntime().availableProcessors());
                int allowed = Math.min(SCHEDULERS_MAXIMUM, Integer.getInteger(OPERATORS_MAXIMUM, wanted));
                setCeiling(Math.max(usualCeiling, Math.min(wanted, allowed)));
            }
        }
    }

    synchronized void lower() {
        if (--servers == 0) {
            setCeiling(usualCeiling);
        }
    }

    private void setCeiling(int carriers) {
        try {
            ForkJoinPool.class.getMethod("setParallelism", int.class).invoke(scheduler, carriers);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a JVM with virtual threads has ForkJoinPool.setParallelism", e);
        }
    }
}
