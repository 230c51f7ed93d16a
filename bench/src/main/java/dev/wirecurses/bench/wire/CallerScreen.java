package dev.wirecurses.bench.wire;

import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Vterm;
import java.io.IOException;
import java.util.Arrays;

/** An independent terminal on a client. It answers the server's probes. */
final class CallerScreen implements AutoCloseable {
    private final ClientStreams client;
    private final Vterm terminal;
    private boolean closed;

    CallerScreen(ClientStreams client, int rows, int columns) {
        this.client = client;
        terminal = new Vterm(rows, columns);
        Thread reader = new Thread(this::read, "caller");
        reader.setDaemon(true);
        reader.start();
    }

    private void read() {
        byte[] buffer = new byte[16_384];
        try {
            for (int count = client.output().read(buffer);
                    count >= 0;
                    count = client.output().read(buffer)) {
                type(show(Arrays.copyOf(buffer, count)));
            }
        } catch (IOException ended) {
            // Whoever waits for text is told what the screen last showed.
        }
    }

    private synchronized byte[] show(byte[] bytes) throws IOException {
        if (closed) {
            throw new IOException("the terminal is closed");
        }
        terminal.feed(bytes);
        return terminal.takeReplies();
    }

    void type(byte[] keys) throws IOException {
        if (keys.length > 0) {
            client.keys().write(keys);
            client.keys().flush();
        }
    }

    void await(String text) throws IOException {
        try {
            Await.until(text, () -> text().contains(text));
        } catch (AssertionError e) {
            throw new IOException("\"" + text + "\" did not appear on:\n" + text(), e);
        }
    }

    private synchronized String text() {
        return terminal.text();
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        terminal.close();
        client.close();
    }
}
