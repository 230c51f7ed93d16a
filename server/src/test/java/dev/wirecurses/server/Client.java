package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Vterm;
import java.io.IOException;

/** A caller with an independent terminal, which answers the server's probes as a real one would. */
abstract class Client extends Monitor implements AutoCloseable {
    private final StringBuilder received = new StringBuilder();
    private final Vterm terminal;
    private boolean ended;
    private boolean disposed;
    boolean answersProbes = true;

    Client(int columns, int rows) {
        Prerequisites.libvterm();
        terminal = new Vterm(rows <= 0 ? 24 : Math.min(rows, 300), columns <= 0 ? 80 : Math.min(columns, 1000));
    }

    /** Sends each character as one byte. */
    abstract void send(String bytes) throws IOException;

    abstract void sendSize(int columns, int rows) throws IOException;

    abstract void hangUp() throws IOException;

    final void resize(int columns, int rows) throws IOException {
        change(() -> terminal.resize(rows, columns));
        sendSize(columns, rows);
    }

    final void show(byte[] bytes) throws IOException {
        byte[] replies;
        synchronized (this) {
            if (disposed) {
                return;
            }
            received.append(new String(bytes, ISO_8859_1));
            terminal.feed(bytes);
            replies = terminal.takeReplies();
            notifyAll();
        }
        if (answersProbes && replies.length > 0) {
            send(new String(replies, ISO_8859_1));
        }
    }

    final void ended() {
        change(() -> ended = true);
    }

    final synchronized String received() {
        return received.toString();
    }

    final synchronized String screen() {
        return terminal.text();
    }

    final void awaitText(String text) throws InterruptedException {
        await(text, () -> screen().contains(text));
    }

    final void awaitBytes(String bytes) throws InterruptedException {
        await(bytes, () -> received.indexOf(bytes) >= 0);
    }

    /** Waits for the server to end the session, and returns the screen. */
    final String awaitEnd() throws InterruptedException {
        await("the end", () -> ended);
        return screen();
    }

    /** Checks that the caller is back on their own screen, with a cursor. */
    final void assertRestored() {
        String bytes = received();
        assertTrue(bytes.contains("\033[?1049h"), "the app had the alternate screen");
        assertTrue(
                bytes.lastIndexOf("\033[?1049l") > bytes.lastIndexOf("\033[?1049h"), "the alternate screen was left");
        assertTrue(bytes.lastIndexOf("\033[?25h") >= bytes.lastIndexOf("\033[?25l"), "the cursor is back");
    }

    @Override
    String describe() {
        return screen();
    }

    @Override
    public final void close() throws IOException {
        hangUp();
        synchronized (this) {
            if (!disposed) {
                disposed = true;
                terminal.close();
            }
        }
    }
}
