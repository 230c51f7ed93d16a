package dev.wirecurses.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;

/** Carries one connection to the server, and can stop reading from it as a frozen client does. */
final class Relay extends Monitor implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final Socket server = new Socket();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicLong carried = new AtomicLong();
    private boolean frozen;
    private volatile boolean hoarding;

    /** @param first sent to the server before anything else */
    Relay(int port, byte[] first) throws IOException {
        server.setReceiveBufferSize(8192);
        server.setTcpNoDelay(true);
        server.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        server.getOutputStream().write(first);
        Future<?> unused = threads.submit(this::carry);
    }

    int port() {
        return door.getLocalPort();
    }

    /** The bytes that the server has sent. */
    long carried() {
        return carried.get();
    }

    void freeze(boolean on) {
        change(() -> frozen = on);
    }

    /** From now on, takes all that the server sends and delivers none of it, like an endless buffer. */
    void hoard() {
        hoarding = true;
    }

    private Void carry() throws Exception {
        try (Socket client = door.accept()) {
            client.setTcpNoDelay(true);
            Future<?> unused = threads.submit(() -> {
                try (server) {
                    return client.getInputStream().transferTo(server.getOutputStream());
                }
            });
            byte[] buffer = new byte[8192];
            for (int n = server.getInputStream().read(buffer);
                    n > 0;
                    n = server.getInputStream().read(buffer)) {
                carried.addAndGet(n);
                await("the thaw", () -> !frozen);
                client.getOutputStream().write(buffer, 0, hoarding ? 0 : n);
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        door.close();
        server.close();
        threads.shutdownNow();
    }
}
