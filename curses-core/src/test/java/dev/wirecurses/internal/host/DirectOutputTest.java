package dev.wirecurses.internal.host;

import static dev.wirecurses.xopen.Curses.A_BOLD;
import static dev.wirecurses.xopen.Curses.A_NORMAL;
import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.LINES;
import static dev.wirecurses.xopen.Curses.OK;
import static dev.wirecurses.xopen.Curses.beep;
import static dev.wirecurses.xopen.Curses.clear;
import static dev.wirecurses.xopen.Curses.curs_set;
import static dev.wirecurses.xopen.Curses.endwin;
import static dev.wirecurses.xopen.Curses.filter;
import static dev.wirecurses.xopen.Curses.getch;
import static dev.wirecurses.xopen.Curses.getcurx;
import static dev.wirecurses.xopen.Curses.initscr;
import static dev.wirecurses.xopen.Curses.move;
import static dev.wirecurses.xopen.Curses.mvaddstr;
import static dev.wirecurses.xopen.Curses.mvcur;
import static dev.wirecurses.xopen.Curses.nodelay;
import static dev.wirecurses.xopen.Curses.putp;
import static dev.wirecurses.xopen.Curses.refresh;
import static dev.wirecurses.xopen.Curses.set_term;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.tigetstr;
import static dev.wirecurses.xopen.Curses.vid_attr;
import static dev.wirecurses.xopen.Curses.vidattr;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.internal.screen.DirectOutput;
import dev.wirecurses.testing.Await;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An app's own writes, and {@code filter}, on libvterm. */
class DirectOutputTest extends AttachedScreenTest {
    private Thread writer;

    @BeforeEach
    void useTheScreen() {
        set_term(screen);
    }

    @AfterEach
    void leaveTheScreen() {
        hosted.end();
        set_term(null);
    }

    @Test
    void aProgramThatNeverRefreshesSendsOnlyItsOwnBytes() {
        putp("a$<5>\u00ff日");
        mvcur(-1, -1, 1, 22);
        mvcur(2, 2, 2, 2);
        vidattr(A_BOLD);
        putp("b");
        vid_attr(A_NORMAL, 0);
        link.attachment.finish(null, () -> {});
        link.drain();
        assertEquals("a\u00ff\u00e6\u0097\u00a5\033[3;3H\033(B\033[0;1mb\033(B\033[m", link.takeSent());
    }

    @Test
    void whatWasWrittenStaysUntilTheNextRefresh() {
        paint("picture");
        putp("\033[3;1Hmine");
        beep();
        curs_set(0);
        nodelay(stdscr(), true);
        getch();
        link.drain();
        assertEquals("picture\n\nmine", link.shown());
        refresh();
        link.drain();
        assertEquals("picture", link.shown());
    }

    @Test
    void aTitleOrABellCostsNoRepaint() {
        paint("picture");
        link.takeSent();
        String harmless = "\033]2;title\007\007" + tigetstr("civis") + tigetstr("cnorm");
        putp(harmless);
        refresh();
        link.drain();
        assertEquals(harmless, link.takeSent());
    }

    @Test
    void theNextRefreshEndsOnTheRightPictureWhateverWasWritten() {
        List<String> pieces = List.of(
                "text",
                "\r\n\n\n\n",
                "\033[2;3r",
                "\033[?6h",
                "\033[4h",
                "\033[?7l",
                "\033(0",
                "\033)0\016",
                "\033[1;7;41m",
                "\033[2J",
                "\033c",
                "\033[?69h\033[3;9s",
                "\033[?1049l",
                "\033[3",
                "\033]2;unfinished",
                "\033#8",
                "\033M");
        Random random = new Random(2);
        paint("first");
        link.answerProbes();
        link.drain();
        for (int round = 0; round < 300; round++) {
            String written = String.join(
                    "", random.ints(3, 0, pieces.size()).mapToObj(pieces::get).toList());
            putp(written);
            for (int frame = 0; frame < 2; frame++) {
                mvaddstr(random.nextInt(4), random.nextInt(20), "lqk" + round);
                refresh();
                link.drain();
                assertEquals(
                        IntStream.range(0, 4)
                                .mapToObj(y -> screen.window().text(y).stripTrailing())
                                .toList(),
                        link.terminal.rows().stream().map(String::stripTrailing).toList(),
                        written);
                assertEquals("", link.terminal.cell(0, 0).attributes(), written);
                assertEquals(getcurx(stdscr()), link.terminal.cursor().x(), written);
            }
        }
    }

    @Test
    void aSlowCallerGetsWritesAndRefreshesInOrder() {
        show("zero");
        link.runLoop();
        show("AAAA");
        CompletableFuture<Void> app = startWriter(() -> {
            putp("<one>");
            show("BBBB");
            putp("<two>");
            endwin();
            putp("<three>");
        });
        finish(app);
        String sent = link.takeSent();
        assertTrue(sent.matches("(?s).*zero.*AAAA.*<one>.*BBBB.*<two>.*\\?1049l.*<three>"), sent);
    }

    @Test
    void aFloodWaitsForTheCallerAndLosesNothing() {
        String flood = "0123456789".repeat(DirectOutput.MAX_BYTES);
        CompletableFuture<Void> app = startWriter(() -> putp(flood));
        link.runLoop();
        String first = link.takeSent();
        assertEquals(DirectOutput.MAX_BYTES, first.length());
        finish(app);
        assertEquals(flood, first + link.takeSent());
    }

    @Test
    void aWaitingWriteEndsWithTheScreen() {
        show("unsent");
        CompletableFuture<Void> app = startWriter(() -> putp("x"));
        hosted.end();
        assertTrue(assertThrows(CompletionException.class, app::join).getCause() instanceof DisconnectedException);
    }

    @Test
    void bytesForOneTerminalNeverReachTheNext() {
        paint("picture");
        CompletableFuture<Void> app = startWriter(() -> putp("old".repeat(DirectOutput.MAX_BYTES)));
        link.attachment.close();
        app.join();
        assertEquals(OK, putp("old"));
        link = attach(TerminalType.of("ansi-bbs"), 4, 20);
        link.drain();
        putp("\u00c4░");
        link.drain();
        String sent = link.takeSent();
        assertFalse(sent.contains("old"));
        assertTrue(sent.matches("(?s).*picture.*\u00c4\u00b0"), sent);
    }

    @Test
    void aWatcherNeitherSeesNorTakesAWrite() {
        paint("picture");
        try (WatchAttachment watcher = hosted.attachWatcher(() -> {})) {
            putp("\033[3;1Hmine");
            Snapshot watched = watcher.snapshot();
            link.drain();
            assertEquals("p", watched.cell(0, 0).text());
            assertEquals(" ", watched.cell(2, 0).text());
            assertEquals("picture\n\nmine", link.shown());
        }
    }

    @Test
    void aNoticeIsDrawnInItsPlaceAfterAWrite() {
        paint("");
        putp("\033[3;5H\033(0");
        hosted.notice("closing", Duration.ofSeconds(5));
        link.drain();
        assertEquals("closing", link.terminal.row(0).strip());
    }

    @Test
    void inLineModeTheNextLineStartsAfresh() {
        link = attach(TerminalType.of("dumb"), 4, 20);
        paint("one\n");
        putp("mine");
        assertEquals(ERR, mvcur(0, 0, 1, 1));
        paint("one\ntwo\n");
        assertEquals("one\nmine\ntwo", link.shown());
    }

    @Test
    void aFilterKeepsToTheCursorsLine() {
        for (String term : List.of("xterm-256color", "vt100", "ansi")) {
            link = attach(TerminalType.of(term), 4, 20);
            link.terminal.feed("$ one\r\n$ two\r\n");
            screen.reset();
            filter();
            initscr();
            assertEquals(1, LINES());
            paint("a long first prompt");
            clear();
            paint("Name:");
            mvaddstr(0, 15, "[ ]");
            move(0, 6);
            refresh();
            link.drain();
            assertEquals("$ one\n$ two\nName:          [ ]", link.shown());
            assertEquals(6, link.terminal.cursor().x());
            endwin();
            link.drain();
            assertEquals(3, link.terminal.cursor().y());
            refresh();
        }
        screen.reset();
        paint("whole\nscreen");
        assertEquals("whole\nscreen", link.shown());
    }

    private void paint(String text) {
        mvaddstr(0, 0, text);
        refresh();
        link.drain();
    }

    /** Runs the app on a thread of its own, until it has to wait for the caller. */
    private CompletableFuture<Void> startWriter(Runnable app) {
        CompletableFuture<Void> done = CompletableFuture.runAsync(() -> hosted.run(app), task -> {
            writer = new Thread(task);
            writer.start();
        });
        Await.until("the write waits", () -> writer.getState() == Thread.State.WAITING);
        return done;
    }

    private void finish(CompletableFuture<Void> app) {
        Await.until("the app ends", () -> {
            link.drain();
            return app.isDone();
        });
        app.join();
        link.drain();
    }
}
