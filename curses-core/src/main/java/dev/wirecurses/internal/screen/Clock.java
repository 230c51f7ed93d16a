package dev.wirecurses.internal.screen;

import java.util.concurrent.locks.Condition;

/** The time by which an app waits. The test kit's clock moves only when told, and so knows when the app is idle. */
public interface Clock {
    /** A deadline that never comes. */
    long NEVER = Long.MAX_VALUE;

    Clock SYSTEM = new Clock() {
        private final long origin = System.nanoTime();

        @Override
        public long nanos() {
            return System.nanoTime() - origin;
        }

        @Override
        @SuppressWarnings("WaitNotInLoop") // the caller loops
        public void await(Condition condition, long deadline) throws InterruptedException {
            if (deadline == NEVER) {
                condition.await();
            } else {
                condition.awaitNanos(deadline - nanos());
            }
        }

        @Override
        public void waking() {}
    };

    /** Never negative. */
    long nanos();

    /** Waits until the condition is signalled or the deadline comes; it may also return early. */
    void await(Condition condition, long deadline) throws InterruptedException;

    /** The condition is about to be signalled, by a thread that holds its lock. */
    void waking();
}
