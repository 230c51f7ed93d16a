package dev.wirecurses.server.internal.session;

import dev.wirecurses.internal.host.TerminalAttachment;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Holds a client's input until the screen exists and has room for it. The protocol bounds how much that is. */
final class InputFeed {
    /** The screen takes all that it is given, so this is how far its queue can pass its limit. */
    private static final int SLICE_BYTES = 256;

    private final IntConsumer onTaken;
    private final Runnable onRoom;
    private @Nullable TerminalAttachment screen;
    private @Nullable ByteBuf held;
    private boolean full;
    private boolean closed;

    /** @param onRoom runs whenever the screen's queue is found to have room */
    InputFeed(IntConsumer onTaken, Runnable onRoom) {
        this.onRoom = onRoom;
        this.onTaken = onTaken;
    }

    /** With null, input is held until there is a screen again. */
    void connect(@Nullable TerminalAttachment target) {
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
            ByteBuf buffer = held != null ? held : Unpooled.buffer(left);
            held = (buffer.writableBytes() < left ? buffer.discardReadBytes() : buffer).writeBytes(bytes);
        }
        onTaken.accept(offered - left);
    }

    void resume() {
        full = false;
        onRoom.run();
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
            if (!full) {
                onRoom.run();
            }
        }
    }

    int heldBytes() {
        return held == null ? 0 : held.readableBytes();
    }

    int capacity() {
        return held == null ? 0 : held.capacity();
    }

    /** Gives up what is held, for which the client has had no credit. */
    ByteBuf surrender() {
        ByteBuf bytes = held == null ? Unpooled.EMPTY_BUFFER : held;
        held = null;
        return bytes;
    }

    void close() {
        closed = true;
        held = null;
        screen = null;
    }
}
