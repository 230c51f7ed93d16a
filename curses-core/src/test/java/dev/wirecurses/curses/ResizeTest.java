package dev.wirecurses.curses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Curses;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResizeTest {
    private final AtomicReference<Screen> held = new AtomicReference<>();
    private final TestScreen test = TestScreen.start(24, 80, held::set);
    private final Screen screen = held.get();
    private final Window standard = screen.window();

    @AfterEach
    void disconnect() {
        test.close();
    }

    private void resize(int rows, int columns) {
        test.resize(rows, columns);
        assertEquals(new Resize(rows, columns), screen.read());
        screen.read(Duration.ZERO);
    }

    private static List<Integer> bounds(Window window) {
        return List.of(window.top(), window.left(), window.rows(), window.columns());
    }

    @Test
    void aWindowDoesNotBeginToFollowAScreenThatPassesThroughItsSize() {
        Window window = screen.newWindow(0, 0, 10, 40);
        window.put(9, 0, "last row");
        window.refresh();
        for (int rows : new int[] {10, 6, 10, 24}) {
            resize(rows, rows == 24 ? 80 : 40);
        }
        assertEquals(List.of(0, 0, 10, 40), bounds(window));
        assertEquals("last row", test.rows().get(9));
    }

    @Test
    void aSubwindowOffTheScreenKeepsItsPlaceAndCanBeDrawnOn() {
        Window sub = standard.sub(10, 0, 8, 40);
        sub.put(0, 0, "before");
        resize(5, 20);
        sub.put(7, 0, "meanwhile");
        sub.refresh();
        test.assertRows("");
        resize(24, 80);
        assertEquals(List.of(10, 0, 8, 40), bounds(sub));
        assertEquals(
                List.of("before", "meanwhile"),
                List.of(test.rows().get(10), test.rows().get(17)));
    }

    @Test
    void aSideThatTheAppResizesFollowsOnlyIfItSpansTheScreen() {
        Window narrowed = screen.newWindow(0, 0, 24, 80);
        Window widened = screen.newWindow(0, 0, 3, 10);
        Window offset = screen.newWindow(2, 2, 24, 80);
        narrowed.resize(24, 30);
        widened.resize(3, 80);
        resize(30, 100);
        assertEquals(List.of(0, 0, 30, 30), bounds(narrowed));
        assertEquals(List.of(0, 0, 3, 100), bounds(widened));
        assertEquals(List.of(2, 2, 24, 80), bounds(offset));
    }

    @Test
    void theScrollingRegionComesBack() {
        standard.put(0, 0, "head");
        standard.put(20, 0, "line");
        standard.put(23, 0, "foot");
        standard.scrollRegion(19, 22);
        resize(3, 80);
        resize(24, 80);
        standard.scroll(1);
        screen.refresh();
        assertEquals(List.of("line", "", "", "", "foot"), test.rows().subList(19, 24));
        assertEquals("head", test.rows().get(0));
    }

    @Test
    void rowsThatALogHasScrolledAwayFromDoNotComeBack() {
        standard.scrolling(true);
        standard.put("a\nb\nc\nd\ne");
        resize(2, 80);
        standard.put("\nf");
        resize(24, 80);
        standard.put("\ng");
        screen.refresh();
        test.assertRows("b", "f", "g");
    }

    @Test
    void whatIsClosedWhileOffTheScreenStaysClosed() {
        Panel panel = screen.newPanel(screen.newWindow(10, 0, 1, 9));
        panel.window().put("panel");
        screen.refresh();
        resize(5, 20);
        panel.hide();
        screen.refresh();
        resize(24, 80);
        test.assertRows("");

        Window dialog = screen.newWindow(12, 0, 1, 9);
        dialog.put("dialog");
        dialog.refresh();
        resize(5, 20);
        standard.touch();
        screen.refresh();
        resize(24, 80);
        test.assertRows("");
    }

    @Test
    void anAppThatAnswersAResizeFindsEveryWindowTouched() {
        Window dropped = screen.newWindow(0, 0, 1, 9);
        Window kept = screen.newWindow(1, 0, 1, 9);
        dropped.put("dropped");
        kept.put("kept");
        dropped.refresh();
        kept.refresh();
        test.resize(30, 90);
        screen.read();
        screen.refresh();
        kept.refresh();
        test.assertRows("", "kept");
    }

    @Test
    void aDragThatEndsBeforeTheAppReadsLosesNothing() {
        Window window = screen.newWindow(1, 1, 1, 9);
        window.put("window");
        window.refresh();
        test.resize(1, 1);
        resize(24, 80);
        test.assertRows("", " window");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLineBeingReadStaysInSight(boolean inC) {
        AtomicReference<String> line = new AtomicReference<>();
        try (TestScreen typist = TestScreen.start(4, 12, app -> {
            app.window().put("one\ntwo\n\nname: ");
            line.set(inC ? Curses.getstr() : app.window().readLine(20, true));
        })) {
            typist.type("ab").resize(2, 12).assertRows("one", "name: ab");
            typist.type("c").resize(2, 6).assertRows("one", ": abc");
            assertEquals(List.of(1, 5), List.of(typist.cursorY(), typist.cursorX()));
            typist.press(Key.Code.BACKSPACE).type("d").resize(4, 12).assertRows("one", "two", "", "name: abd");
            typist.resize(4, 20).type("efghij").assertRows("one", "two", "", "name: abdefghij");
            typist.resize(4, 12).resize(5, 12).assertRows("one", "two", "", "name: abdefg", "hij");
            typist.type("\n");
            assertEquals("abdefghij", line.get());
        }
    }

    @Test
    void softLabelsAreLaidOutAgainDuringAnyRead() {
        try (TestScreen labelled = TestScreen.start(3, 80, app -> {
            Curses.slk_init(1);
            Curses.initscr();
            Curses.slk_set(8, "Quit", 0);
            Curses.slk_refresh();
            app.readKey();
        })) {
            labelled.resize(2, 100).assertRows("", " ".repeat(92) + "Quit");
        }
    }

    @Test
    void aScreenOnStreamsSendsAllOfTheSizeThatItIsGiven() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Screen streams = Curses.newterm("xterm", out, InputStream.nullInputStream());
        try {
            Curses.refresh();
            Curses.resizeterm(50, 132);
            Curses.mvaddstr(40, 100, "far");
            out.reset();
            Curses.refresh();
            assertTrue(out.toString(StandardCharsets.UTF_8).contains("\033[41;101Hfar"), out::toString);
        } finally {
            Curses.delscreen(streams);
        }
    }
}
