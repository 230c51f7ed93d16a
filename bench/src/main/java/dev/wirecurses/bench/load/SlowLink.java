package dev.wirecurses.bench.load;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Carries one connection to a server as a link of some speed and length would. */
final class SlowLink implements AutoCloseable {
    /**
     * @param buffered whether the link takes all that the server sends and queues it, which hides the backlog from the
     *     server's socket; if not, it takes bytes only as fast as it carries them
     */
    record Shape(int kilobitsASecond, int roundTripMillis, boolean buffered) {}

    private static final int SEGMENT_BYTES = 536;
    private static final int SOCKET_BUFFER_BYTES = 2048;

    private final Shape shape;
    private final ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final Socket server = new Socket();
    private final ExecutorService readers = Executors.newCachedThreadPool();
    private final ExecutorService up = Executors.newSingleThreadExecutor();
    private final ExecutorService down = Executors.newSingleThreadExecutor();

    SlowLink(Shape shape, int serverPort) throws IOException {
        this.shape = shape;
        if (!shape.buffered()) {
            server.setReceiveBufferSize(SOCKET_BUFFER_BYTES);
        }
        Future<?> unused = readers.submit(() -> {
            try (Socket client = door.accept()) {
                server.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), serverPort));
                Future<?> unusedUp = readers.submit(() -> carry(client, server));
                return carry(server, client);
            }
        });
    }

    int port() {
        return door.getLocalPort();
    }

    private boolean carry(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        long oneWay = TimeUnit.MILLISECONDS.toNanos(shape.roundTripMillis()) / 2;
        long freeAt = System.nanoTime();
        byte[] buffer = new byte[SEGMENT_BYTES];
        for (int n = from.getInputStream().read(buffer);
                n > 0;
                n = from.getInputStream().read(buffer)) {
            byte[] segment = Arrays.copyOf(buffer, n);
            freeAt = Math.max(freeAt, System.nanoTime()) + n * 8_000_000L / shape.kilobitsASecond();
            long due = freeAt + oneWay;
            // One thread, in order of arrival, so that a late wake-up cannot swap two segments.
            Future<?> unused = (from.equals(server) ? down : up).submit(() -> {
                Harness.waitUntil(due);
                to.getOutputStream().write(segment);
                return true;
            });
            if (!shape.buffered()) {
                Harness.waitUntil(freeAt);
            }
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        door.close();
        server.close();
        List.of(readers, up, down).forEach(ExecutorService::shutdownNow);
    }
}
