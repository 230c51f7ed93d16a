package dev.wirecurses.bench.load;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;
import dev.wirecurses.server.App;
import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.Session;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** What the benchmarks' callers run: a full screen that shows the last keys typed, or an animation. */
final class LoadApp implements App {
    /** Appears once in the first frame, and in no escape sequence. */
    static final char READY = '@';

    static final char ANIMATE = '!';
    static final char QUIT = 'q';
    static final int FRAMES_A_SECOND = 60;

    private static final int KEYS_SHOWN = 8;
    private static final int NOISE_ROWS = 13;
    private static final int NOISE_COLUMNS = 75;

    @Override
    public void run(Session session) {
        Screen screen = session.screen();
        Window window = screen.window();
        window.box();
        for (int y = 1; y < screen.rows() - 3; y++) {
            window.put(y, 2, "Line " + y + " of the screen that " + session.user() + " is looking at.");
        }
        int row = screen.rows() - 2;
        window.put(row, 2, "keys" + READY, Style.DEFAULT.bold());
        StringBuilder keys = new StringBuilder();
        for (Key key = Key.of(' '); !key.is(QUIT); ) {
            Event event = screen.read();
            if (event instanceof Message) {
                drawNoise(window);
            } else if (event instanceof Key pressed) {
                key = pressed;
                if (key.is(ANIMATE)) {
                    screen.every(Duration.ofSeconds(1).dividedBy(FRAMES_A_SECOND), "frame");
                } else if (key.isText()) {
                    keys.appendCodePoint(key.codePoint()).delete(0, Math.max(0, keys.length() - KEYS_SHOWN));
                    window.put(row, 8, keys.toString());
                }
            }
        }
    }

    /** About 1 KB that no diff can shorten. */
    private static void drawNoise(Window window) {
        char[] line = new char[NOISE_COLUMNS];
        for (int y = 1; y <= NOISE_ROWS; y++) {
            for (int x = 0; x < line.length; x++) {
                line[x] = (char) ('A' + ThreadLocalRandom.current().nextInt(26));
            }
            window.put(y, 2, new String(line));
        }
    }

    /** A real server for this app, with the limits on one address lifted, since every caller is on loopback. */
    static CursesServer serve(Path dataDirectory, Limits limits, ServerListener listener) {
        return builder(dataDirectory, limits, listener).app(new LoadApp()).start();
    }

    /** The same, with no app yet. */
    static CursesServer.Builder builder(Path dataDirectory, Limits limits, ServerListener listener) {
        int many = 1_000_000;
        return CursesServer.builder()
                .ssh(0)
                .telnet(0)
                .guests(true)
                .dataDirectory(dataDirectory)
                .limits(limits.with(Limit.CONNECTIONS_PER_ADDRESS, many).with(Limit.CONNECTIONS_PER_MINUTE, many))
                .grace(Duration.ZERO)
                .listener(listener);
    }
}
