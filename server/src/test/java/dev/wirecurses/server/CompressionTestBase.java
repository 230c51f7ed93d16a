package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Window;
import java.io.IOException;
import java.util.Random;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A server whose frames compress well, and its count of memory. */
abstract class CompressionTestBase implements ServerListener {
    /** Each key turns the page, and q quits. There are only two pages, of letters that the renderer cannot shorten. */
    static final App PAGES = session -> {
        Window window = session.screen().window();
        int page = 0;
        do {
            Random random = new Random(page % 2);
            for (int y = 1; y < 20; y++) {
                for (int x = 0; x < 70; x++) {
                    window.put(y, x, Character.toString('a' + random.nextInt(26)));
                }
            }
            window.put(20, 0, "page " + page++ + ";");
        } while (!session.screen().readKey().equals(Key.of('q')));
    };

    static final int TURNS = 20;

    /** Less than the turns send, uncompressed. */
    static final int PLAIN_BYTES = TURNS * 19 * 65;

    @RegisterExtension
    final TestServer test = new TestServer();

    LongSupplier used = () -> -1;

    @Override
    public void memoryBudgeted(long bytes, LongSupplier used) {
        this.used = used;
    }

    CursesServer.Builder builder() {
        return test.builder().app("pages", App.resumable(PAGES)).listener(this);
    }

    /** Allows for buffers, which are smaller than anything of zlib's. */
    void assertMemoryIsAbout(long expected) {
        long actual = used.getAsLong();
        assertTrue(Math.abs(actual - expected) < 20 * 1024, actual + " bytes are held, not " + expected);
    }

    /** Waits for each page before it asks for the next, which works only if each frame is flushed. */
    static void turnPages(Client client, int from) throws IOException, InterruptedException {
        client.awaitText("page " + from + ";");
        for (int page = from + 1; page <= from + TURNS; page++) {
            client.send("n");
            client.awaitText("page " + page + ";");
        }
    }
}
