package dev.wirecurses.bench.load;

import io.netty.buffer.ByteBuf;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** One client session, as light as can be, so that one process holds thousands. */
abstract class Caller {
    /** Completes with true at the first frame, or with false if the connection ends first. */
    final CompletableFuture<Boolean> ready = new CompletableFuture<>();

    final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private volatile Consumer<ByteBuf> onOutput;

    final Origin origin;

    Caller(Origin origin, Consumer<ByteBuf> onOutput) {
        this.onOutput = onOutput;
        this.origin = origin;
    }

    /** Sends bytes, unless the server has no room for them. */
    abstract boolean offer(byte[] bytes);

    abstract void resize(int columns, int rows);

    /** Drops what the server has no room for: only a flood sends that much. */
    final void send(byte[] bytes) {
        offer(bytes);
    }

    /** Stops reading from the socket. */
    abstract void stall();

    /** Drops the connection with no goodbye. */
    abstract void cut();

    final void type(char key) {
        send(new byte[] {(byte) key});
    }

    final void onOutput(Consumer<ByteBuf> listener) {
        onOutput = listener;
    }

    final void received(ByteBuf output) {
        if (!ready.isDone() && contains(output, origin.ready())) {
            ready.complete(true);
        }
        onOutput.accept(output);
    }

    final void ended() {
        ready.complete(false);
        closed.complete(true);
    }

    static boolean contains(ByteBuf output, char wanted) {
        return output.bytesBefore((byte) wanted) >= 0;
    }
}
