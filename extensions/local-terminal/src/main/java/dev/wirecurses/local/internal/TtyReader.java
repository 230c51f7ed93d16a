package dev.wirecurses.local.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/**
 * Reads the keyboard on a thread of its own. It opens the terminal again as a channel, because closing a channel ends a
 * read that is waiting. A read of {@code System.in} cannot be ended, and would take a line from whoever reads next.
 */
final class TtyReader implements AutoCloseable {
    private static final int CHUNK = 4096;

    private final FileChannel channel;

    /**
     * @param room has a permit whenever another chunk is welcome; each one that is delivered uses it up
     * @param refused runs if the terminal has gone away, or is another job's
     */
    TtyReader(Semaphore room, Consumer<ByteBuffer> deliver, Runnable refused) throws IOException {
        channel = open();
        Thread thread = new Thread(() -> read(room, deliver, refused), "wirecurses-keyboard");
        thread.setDaemon(true);
        thread.start();
    }

    private static FileChannel open() throws IOException {
        try {
            return FileChannel.open(Path.of("/dev/stdin"));
        } catch (IOException anotherUsers) {
            // After su the device is still the first user's, but anyone may open their controlling terminal.
            return FileChannel.open(Path.of("/dev/tty"));
        }
    }

    private void read(Semaphore room, Consumer<ByteBuffer> deliver, Runnable refused) {
        try {
            while (true) {
                room.acquireUninterruptibly();
                ByteBuffer chunk = ByteBuffer.allocate(CHUNK);
                if (channel.read(chunk) < 0) {
                    break;
                }
                deliver.accept(chunk.flip());
            }
        } catch (ClosedChannelException givenBack) {
            room.release();
            return;
        } catch (IOException e) {
            // Linux reports a pseudo-terminal whose other end has closed as an I/O error, and a read from the
            // background.
        }
        room.release();
        refused.run();
    }

    /** Returns once nothing more will be read. */
    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            // Nothing was written to it, so nothing is lost.
        }
    }
}
