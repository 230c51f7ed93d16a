package dev.wirecurses.server.internal.ssh;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a client's compressed input from holding up a loop. One read can inflate a thousandfold, so it is decoded in
 * slices, and after so much has come out the rest waits while the loop serves others. Nothing is dropped, since an
 * honest upload of zeros inflates as much.
 */
final class InflationThrottle {
    /** At deflate's best ratio, this is one packet of the greatest size. */
    private static final int SLICE_BYTES = 256;

    private static final int BYTES_PER_TURN = 64 * 1024;
    private static final Duration REST_PER_TURN = Duration.ofMillis(1);

    private final ToLongFunction<ByteBuf> decoder;
    private final Consumer<Duration> rest;
    private @Nullable ByteBuf waiting;
    private long inflated;
    private boolean resting;

    /**
     * @param decoder takes bytes from the wire, and returns how many bytes they inflated to
     * @param rest stops reading, and calls {@link #wake} after the time given
     */
    InflationThrottle(ToLongFunction<ByteBuf> decoder, Consumer<Duration> rest) {
        this.decoder = decoder;
        this.rest = rest;
    }

    /** Decodes what was waiting and then these bytes, as far as the turn allows. The buffer is only lent. */
    void offer(ByteBuf bytes) {
        ByteBuf input = waiting != null ? waiting.writeBytes(bytes) : bytes;
        while (input.isReadable() && !resting) {
            inflated += decoder.applyAsLong(input.readSlice(Math.min(input.readableBytes(), SLICE_BYTES)));
            if (inflated >= BYTES_PER_TURN) {
                resting = true;
                rest.accept(REST_PER_TURN.multipliedBy(inflated / BYTES_PER_TURN));
                inflated = 0;
            }
        }
        if (!input.isReadable()) {
            waiting = null;
        } else if (waiting == null) {
            waiting = Unpooled.buffer(input.readableBytes()).writeBytes(input);
        }
    }

    /** Lets the next {@link #offer} go on. */
    void wake() {
        resting = false;
    }

    boolean isResting() {
        return resting;
    }

    boolean holdsInput() {
        return waiting != null;
    }

    int heldBytes() {
        return waiting == null ? 0 : waiting.capacity();
    }
}
