package dev.wirecurses.bench.scene;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;

/**
 * Times a task by its best pass, which is the one that the compiler and other programs disturbed least. Only the
 * thread's own time on a processor counts, so a busy machine does not punish the longer passes.
 */
final class Stopwatch {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private Stopwatch() {}

    /** Runs the task until the time is up, and at least once. Returns nanoseconds. */
    static double best(Duration patience, Runnable task) {
        long begun = System.nanoTime();
        long best = Long.MAX_VALUE;
        do {
            long start = THREADS.getCurrentThreadCpuTime();
            task.run();
            best = Math.min(best, THREADS.getCurrentThreadCpuTime() - start);
        } while (System.nanoTime() - begun < patience.toNanos());
        return (double) best;
    }
}
