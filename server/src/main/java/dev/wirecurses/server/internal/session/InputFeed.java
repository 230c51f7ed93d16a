package dev.wirecurses.server.internal.session;

import dev.wirecurses.internal.session.ScreenSession;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Holds a client's input until the screen exists and has room for it. The protocol bounds how much that is. */
final class InputFeed {
    /** The screen takes all that it is given, so this is how far its queue can pass its limit. */
    private static final int SLICE_BYTES = 256;

    private final IntConsumer onTaken;
    private @Nullable ScreenSession screen;
    private @Nullable ByteBuf held;
    private boolean full;
    private boolean closed;

    InputFeed(IntConsumer onTaken) {
        this.onTaken = onTaken;
    }

    void connect(ScreenSession target) {
        screen = target;
        resume();
    }

    void offer(ByteBuf bytes) {
        int offered = bytes.readableBytes();
        if (held == null && !closed) {
            feed(bytes);
        }
        int left = closed ? 0 : bytes.readableBytes();
        if (left > 0) {
            held = (held != null ? held.discardSomeReadBytes() : Unpooled.buffer(left)).writeBytes(bytes);
        }
        onTaken.accept(offered - left);
    }

    void resume() {
        full = false;
        ByteBuf bytes = held;
        if (bytes != null) {
            int before = bytes.readableBytes();
            feed(bytes);
            held = bytes.isReadable() && !closed ? bytes : null;
            onTaken.accept(before - bytes.readableBytes());
        }
    }

    private void feed(ByteBuf bytes) {
        while (screen != null && !full && bytes.isReadable()) {
            full = !screen.receive(bytes.readSlice(Math.min(bytes.readableBytes(), SLICE_BYTES)));
        }
    }

    int heldBytes() {
        return held == null ? 0 : held.readableBytes();
    }

    void close() {
        closed = true;
        held = null;
        screen = null;
    }
}
