package dev.wirecurses.bench.wire;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;

/** Carries one connection to a port on loopback, and counts the bytes that come back. */
final class CountingRelay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();

    CountingRelay(int serverPort, AtomicLong fromServer) throws IOException {
        Future<?> unused = threads.submit(() -> {
            try (Socket client = listener.accept();
                    Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort)) {
                Future<?> unusedToo = threads.submit(() -> copy(client, server, new AtomicLong()));
                return copy(server, client, fromServer);
            }
        });
    }

    private static long copy(Socket from, Socket to, AtomicLong count) throws IOException {
        to.setTcpNoDelay(true);
        InputStream in = from.getInputStream();
        byte[] buffer = new byte[16_384];
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            count.addAndGet(length);
            to.getOutputStream().write(buffer, 0, length);
        }
        to.shutdownOutput();
        return count.get();
    }

    int port() {
        return listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }
}
