package dev.wirecurses.bench.scene;

import java.time.Duration;

/** Times a task by its best pass, which is the one that the compiler and other programs disturbed least. */
final class Stopwatch {

    private Stopwatch() {}

    /** Runs the task until the time is up, and at least once. Returns nanoseconds. */
    static double best(Duration patience, Runnable task) {
        long begun = System.nanoTime();
        long best = Long.MAX_VALUE;
        long now = begun;
        do {
            long start = now;
            task.run();
            now = System.nanoTime();
            best = Math.min(best, now - start);
        } while (now - begun < patience.toNanos());
        return (double) best;
    }
}
