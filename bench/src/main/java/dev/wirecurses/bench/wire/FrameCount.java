package dev.wirecurses.bench.wire;

import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.ServerListener;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Counts a server's frames, so that a visit can go at their pace. */
public final class FrameCount implements ServerListener {
    private long frames;

    @Override
    public synchronized void frameSent(Protocol protocol, int bytes, long renderNanos) {
        frames++;
        notifyAll();
    }

    public synchronized long get() {
        return frames;
    }

    /** Waits for the count to reach a number, but not for ever: what changes nothing on the screen sends no frame. */
    public synchronized void await(long wanted, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        for (long left = patience.toNanos(); frames < wanted && left > 0; left = deadline - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }
}
