package dev.wirecurses.apps.programs;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Relays one connection to a port on loopback, at 56 kbit/s each way. The buffers before it are the kernel's own. */
final class ModemLine implements AutoCloseable {
    private static final int BYTES_A_SECOND = 7000;

    private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final AtomicLong delivered = new AtomicLong();

    ModemLine(int port) throws IOException {
        new Thread(() -> {
                    try (Socket caller = listener.accept();
                            Socket server = new Socket(InetAddress.getLoopbackAddress(), port)) {
                        new Thread(() -> copy(caller, server, new AtomicLong())).start();
                        copy(server, caller, delivered);
                    } catch (IOException closed) {
                        // The test is over.
                    }
                })
                .start();
    }

    private static void copy(Socket from, Socket to, AtomicLong total) {
        byte[] buffer = new byte[256];
        try (to) {
            for (int count; (count = from.getInputStream().read(buffer)) > 0; total.addAndGet(count)) {
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(count) / BYTES_A_SECOND);
                to.getOutputStream().write(buffer, 0, count);
            }
        } catch (IOException hungUp) {
            // Closing the other side passes that on.
        }
    }

    String port() {
        return String.valueOf(listener.getLocalPort());
    }

    /** The bytes that have reached the caller. */
    long delivered() {
        return delivered.get();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
