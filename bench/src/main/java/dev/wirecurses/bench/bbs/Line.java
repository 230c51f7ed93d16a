package dev.wirecurses.bench.bbs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Vterm;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A running ssh or telnet, and the screen that it has drawn. */
final class Line {
    /** The client has ended, as it does when its node dies. */
    static final class Dropped extends IOException {
        private static final long serialVersionUID = 1;

        Dropped(String message) {
            super(message);
        }
    }

    private final Process client;
    private final Vterm terminal = new Vterm(24, 80);
    private volatile String screen = "";
    private volatile boolean ended;

    Line(Process client) {
        this.client = client;
        Thread reader = new Thread(this::read, "line");
        reader.setDaemon(true);
        reader.start();
    }

    private void read() {
        byte[] buffer = new byte[16384];
        try (terminal;
                InputStream in = client.getInputStream()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                terminal.feed(Arrays.copyOf(buffer, count));
                screen = terminal.text();
            }
        } catch (IOException e) {
            screen = e.toString();
        } finally {
            ended = true;
        }
    }

    /** Types keys, then waits for some text to be shown. */
    void type(String keys, String expected) throws Dropped {
        try {
            client.getOutputStream().write(keys.getBytes(UTF_8));
            client.getOutputStream().flush();
        } catch (IOException e) {
            throw new Dropped("the line dropped before \"" + expected + "\"");
        }
        await(expected);
    }

    void await(String text) throws Dropped {
        try {
            Await.until("\"" + text + "\"", () -> ended || shows(text));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + " on:\n" + screen, e);
        }
        if (!shows(text)) {
            throw new Dropped("the line dropped before \"" + text + "\", on:\n" + screen);
        }
    }

    boolean shows(String text) {
        return screen.contains(text);
    }
}
