package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** State that other threads change, and that a test waits on. */
class Monitor {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);

    final synchronized void change(Runnable change) {
        change.run();
        notifyAll();
    }

    final synchronized void await(String what, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (!condition.getAsBoolean()) {
            long left = deadline - System.nanoTime();
            assertTrue(left > 0, () -> "waited in vain for " + what + "\n" + describe());
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }

    /** What a failure should show. */
    String describe() {
        return "";
    }
}
