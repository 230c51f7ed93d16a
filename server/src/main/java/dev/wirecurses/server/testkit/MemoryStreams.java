package dev.wirecurses.server.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.server.internal.command.StandardStreams;
import dev.wirecurses.server.internal.session.Signal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The streams of one run of a {@link TestCommand}. As on a server, all three throw once the command is cancelled. */
final class MemoryStreams {
    private static final int INTERRUPT_KEY = 'C' - '@';
    private static final int QUIT_KEY = '\\' - '@';

    private final byte[] input;
    private final boolean onTerminal;
    private final long patienceBytes;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private volatile @Nullable Signal signal;

    /** @param patienceBytes how much standard output the caller takes before they leave */
    MemoryStreams(byte[] input, boolean onTerminal, long patienceBytes) {
        this.input = input;
        this.onTerminal = onTerminal;
        this.patienceBytes = patienceBytes;
        signal = patienceBytes == 0 ? Signal.HUP : null;
    }

    StandardStreams streams() {
        OutputStream output = new Capture(out, patienceBytes);
        return onTerminal
                ? StandardStreams.onTerminal(new Input(), output, UTF_8)
                : StandardStreams.plain(new Input(), output, new Capture(err, Long.MAX_VALUE));
    }

    /** What cancelled the command. */
    Optional<Signal> signal() {
        return Optional.ofNullable(signal);
    }

    boolean isCancelled() {
        return signal != null;
    }

    byte[] out() {
        return out.toByteArray();
    }

    String err() {
        return err.toString(UTF_8);
    }

    private void throwIfCancelled() {
        if (isCancelled()) {
            throw new DisconnectedException();
        }
    }

    private final class Input extends InputStream {
        private int next;

        @Override
        public synchronized int read() {
            int value = next < input.length ? input[next++] & 0xFF : -1;
            if (onTerminal && !isCancelled() && (value == INTERRUPT_KEY || value == QUIT_KEY)) {
                signal = value == INTERRUPT_KEY ? Signal.INT : Signal.QUIT;
            }
            throwIfCancelled();
            return value;
        }

        /** Keys come one at a time, so that no buffer reaches a Ctrl+C before the command does. */
        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return super.read(bytes, offset, onTerminal ? Math.min(length, 1) : length);
        }

        @Override
        public synchronized int available() {
            return onTerminal ? 0 : input.length - next;
        }
    }

    private final class Capture extends OutputStream {
        private final ByteArrayOutputStream kept;
        private final long limit;

        Capture(ByteArrayOutputStream kept, long limit) {
            this.kept = kept;
            this.limit = limit;
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            Objects.checkFromIndexSize(offset, length, bytes.length);
            throwIfCancelled();
            kept.write(bytes, offset, (int) Math.min(length, limit - kept.size()));
            if (kept.size() >= limit) {
                signal = Signal.HUP;
            }
        }
    }
}
