package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.internal.net.Connection;
import io.netty.buffer.ByteBuf;
import java.time.Duration;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Sends a session's frames one at a time, at the {@link Pacer}'s pace, and notices a client that takes none. */
final class PacedOutput {
    private final Connection connection;
    private final SessionChannel channel;
    private final Duration stallTime;
    private final Pacer pacer = new Pacer();
    private final Runnable onWritten = this::written;
    private @Nullable Runnable gone;
    private @Nullable Future<?> stallTimer;
    private @Nullable Future<?> holdTimer;
    private long wireBytesBefore;
    private boolean writing;
    private boolean paced;

    PacedOutput(Connection connection, SessionChannel channel, Duration stallTime) {
        this.connection = connection;
        this.channel = channel;
        this.stallTime = stallTime;
    }

    /** Measures the round trip while the link is still empty. */
    void begin() {
        for (int i = 0; i < Pacer.OPENING_MARKS; i++) {
            paced = mark();
        }
    }

    void send(ByteBuf frame, Runnable whenGone) {
        gone = whenGone;
        writing = true;
        wireBytesBefore = channel.wireBytes();
        channel.write(frame, onWritten);
        if (gone != null && stallTimer == null && !connection.isClosing()) {
            stallTimer = connection.schedule(this::stalled, stallTime);
        }
    }

    private void written() {
        writing = false;
        pacer.sent(Math.toIntExact(channel.wireBytes() - wireBytesBefore));
        if (paced && pacer.wantsMark()) {
            mark();
        }
        release();
    }

    private boolean mark() {
        pacer.markSent(System.nanoTime());
        return channel.mark();
    }

    void markAnswered() {
        pacer.markAnswered(System.nanoTime());
        release();
    }

    /** Lets the last frames go without waiting for answers. */
    void stopPacing() {
        paced = false;
        release();
    }

    private void release() {
        Runnable next = gone;
        if (next == null || writing) {
            return;
        }
        holdTimer = Connection.cancel(holdTimer);
        long hold = paced ? pacer.holdNanos(System.nanoTime()) : 0;
        if (hold > 0) {
            holdTimer = connection.schedule(this::release, Duration.ofNanos(hold));
        } else {
            gone = null;
            stallTimer = Connection.cancel(stallTimer);
            next.run();
        }
    }

    private void stalled() {
        connection.report(Refusal.STALLED);
        channel.abort();
    }

    void close() {
        gone = null;
        holdTimer = Connection.cancel(holdTimer);
        stallTimer = Connection.cancel(stallTimer);
    }
}
