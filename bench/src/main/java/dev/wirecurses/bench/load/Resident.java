package dev.wirecurses.bench.load;

import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Vterm;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import java.util.List;

/** An ordinary caller with a terminal, who was in before the crowd came. */
final class Resident implements AutoCloseable {
    private final Caller caller;
    private final Vterm terminal;
    private boolean closed;

    Resident(Caller caller) {
        this.caller = caller;
        terminal = new Vterm(caller.origin.rows(), caller.origin.columns());
        caller.onOutput(this::show);
    }

    private synchronized void show(ByteBuf output) {
        if (!closed) {
            terminal.feed(ByteBufUtil.getBytes(output));
        }
    }

    private synchronized String screen() {
        return terminal.text();
    }

    /** Types keys and returns whether some text then appears. If it does not, prints the screen. */
    boolean sees(String keys, String expected) {
        Mix.send(List.of(caller), only -> keys);
        try {
            Await.until(expected, () -> caller.closed.isDone() || screen().contains(expected));
        } catch (AssertionError late) {
            // The screen says more than this would.
        }
        boolean shown = screen().contains(expected);
        if (!shown) {
            Harness.print("A caller waited in vain for \"%s\", on:%n%s", expected, screen());
        }
        return shown;
    }

    @Override
    public synchronized void close() {
        closed = true;
        caller.cut();
        terminal.close();
    }
}
