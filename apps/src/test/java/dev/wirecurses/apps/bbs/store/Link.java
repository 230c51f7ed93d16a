package dev.wirecurses.apps.bbs.store;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** The network between one node and the tests' PostgreSQL, which a test can break. */
public final class Link implements AutoCloseable {
    private final ServerSocket logins = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean losingCommit = new AtomicBoolean();
    private final int port = Backend.server().port();
    private boolean broken;

    public Link() throws IOException {
        new Thread(this::accept).start();
    }

    /** The URL that reaches the same database through this link. */
    public String carrying(String url) {
        return url.replace(":" + port + "/", ":" + logins.getLocalPort() + "/");
    }

    /** Lets the next commit happen, and cuts its connection before the answer arrives. */
    void loseNextCommit() {
        losingCommit.set(true);
    }

    public synchronized void cut() throws IOException {
        broken = true;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    public synchronized void mend() {
        broken = false;
    }

    private void accept() {
        while (!logins.isClosed()) {
            try {
                connect(logins.accept());
            } catch (IOException closed) {
                return;
            }
        }
    }

    private synchronized void connect(Socket client) throws IOException {
        if (broken) {
            client.close();
            return;
        }
        Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
        sockets.addAll(List.of(client, server));
        new Thread(() -> carry(client, server, false)).start();
        new Thread(() -> carry(server, client, true)).start();
    }

    private void carry(Socket from, Socket to, boolean answers) {
        byte[] buffer = new byte[65536];
        try (from;
                to) {
            to.setTcpNoDelay(true);
            InputStream in = from.getInputStream();
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                boolean committed =
                        answers && new String(buffer, 0, count, StandardCharsets.ISO_8859_1).contains("COMMIT\0");
                if (committed && losingCommit.getAndSet(false)) {
                    return;
                }
                to.getOutputStream().write(buffer, 0, count);
            }
        } catch (IOException cut) {
            sockets.remove(from);
        }
    }

    @Override
    public void close() throws IOException {
        logins.close();
        cut();
    }
}
