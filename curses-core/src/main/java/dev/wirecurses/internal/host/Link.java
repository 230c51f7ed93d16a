package dev.wirecurses.internal.host;

import io.netty.buffer.ByteBuf;
import java.util.concurrent.Future;

/** All that an attachment knows of a transport. Every method but {@link #execute} is called on the link's event loop. */
public interface Link {
    /** An empty buffer from the channel's allocator, with room for so many bytes before it has to grow. */
    ByteBuf buffer(int capacity);

    /**
     * Sends a frame and releases it. Runs {@code gone} on the loop, now or later, once the link is ready for another:
     * that is how a link paces frames. No other frame is sent before then. A link that has failed need not run it.
     */
    void send(ByteBuf frame, Runnable gone);

    /** The app has made room in the input queue, after {@code receive} returned false. */
    void resumeInput();

    /** Whether there is a terminal at the other end, which might answer a probe. */
    default boolean reachesTerminal() {
        return true;
    }

    /** Runs a task on the loop. Any thread may call it. */
    void execute(Runnable task);

    /** Runs a task on the loop after a delay. */
    Future<?> schedule(Runnable task, long delayMillis);

    /** Asks a client that can edit and echo lines by itself to do so, or to stop. It is off at the start. */
    default void localEcho(boolean on) {}
}
