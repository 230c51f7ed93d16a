package dev.wirecurses.widgets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Focus;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.emulator.Emulator;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testkit.TestScreen;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalViewTest {
    private final List<String> input = new CopyOnWriteArrayList<>();
    private final Emulator emulator =
            new Emulator(Emulator.Mode.XTERM, 24, 80).onInput(bytes -> input.add(new String(bytes, UTF_8)));
    private final TerminalView view = new TerminalView(emulator);

    private void feed(String output) {
        emulator.feed(output.getBytes(UTF_8));
    }

    private static TestScreen show(int rows, int columns, Widget page) {
        return TestScreen.start(rows, columns, screen -> new Ui(screen).run(page));
    }

    @Test
    void outputFromAnotherThreadIsDrawnWithItsCursorAndTitle() {
        try (TestScreen test = show(3, 10, view)) {
            feed("\033]2;notes\007\033[5 q\033[38;2;1;2;3m日e\u0301\033[m\r\nend");
            test.awaitText("end").assertRows("日e\u0301", "end", "");
            assertEquals(Color.rgb(1, 2, 3), test.cell(0, 0).style().fg());
            assertEquals(List.of(1, 3), List.of(test.cursorY(), test.cursorX()));
            assertEquals(CursorShape.BLINKING_BAR, test.cursorShape());
            assertEquals("notes", test.title());
            feed("\033[?25l");
            test.await(now -> now.cursorShape() == CursorShape.HIDDEN);
        }
    }

    @Test
    void theProgramGetsTheKeysThatWouldMoveTheFocusOrQuit() {
        try (TestScreen test = show(3, 10, view)) {
            test.press(Key.Code.TAB, Key.Code.ESC, Key.Code.UP)
                    .send(Key.ctrl('c'), Key.ctrl('l'), new Paste("a\n", false));
            assertEquals("\t\033\033[A\003\014a\r", String.join("", input));
            assertFalse(test.hasEnded());
        }
    }

    @ParameterizedTest
    @CsvSource({"xterm-256color, 8", "syncterm, 127"})
    void ctrlHIsBackspaceOnlyWhereTheCallersBackspaceSendsIt(String term, int sent) {
        try (TestScreen test = TestScreen.start(term, 3, 10, screen -> new Ui(screen).run(view))) {
            test.sendBytes(new byte[] {'\b'}).press(Key.Code.BACKSPACE);
            assertEquals(List.of(Character.toString(sent), "\177"), input);
        }
    }

    @Test
    void ctrlHAndCtrlJStayThemselvesWithAlt() {
        try (TestScreen test = show(3, 10, view)) {
            String typed = "\033\b\033\177\033\n\033\r";
            test.sendBytes(typed.getBytes(UTF_8));
            assertEquals(typed, String.join("", input));
        }
    }

    @ParameterizedTest
    @CsvSource({"XTERM, 10", "ANSI_BBS, 13"})
    void ctrlJIsEnterOnlyToADoor(Emulator.Mode mode, int sent) {
        Emulator program = new Emulator(mode, 3, 10).onInput(bytes -> input.add(new String(bytes, UTF_8)));
        try (TestScreen test = show(3, 10, new TerminalView(program))) {
            test.sendBytes(new byte[] {'\n', '\r', '\n'});
            assertEquals(List.of(Character.toString(sent), "\r"), input);
        }
    }

    @Test
    void theEmulatorFollowsTheViewsSize() {
        List<String> sizes = new CopyOnWriteArrayList<>();
        try (TestScreen test = show(3, 10, view.onResize((rows, columns) -> sizes.add(columns + "x" + rows)))) {
            test.resize(5, 20).type("a");
            assertEquals(List.of("10x3", "20x5"), sizes);
            assertEquals(20, emulator.snapshot().columns());
        }
    }

    @Test
    void aFixedSizeFollowsTheCursorAndSoDoesTheMouse() {
        try (TestScreen test = show(2, 4, view.keepSize())) {
            feed("\033[?1000;1006h\033[10;20H日abc");
            test.awaitText("abc").assertRows("", "abc").click(1, 0);
            assertEquals("\033[<0;22;10M\033[<0;22;10m", String.join("", input));
            feed("\b\b\b\b");
            test.await(now -> now.cursorX() == 0).assertRows("", " abc");
            assertEquals(80, emulator.columns());
        }
    }

    @Test
    void amongOtherWidgetsItLeavesSomeKeysAndReportsTheFocus() {
        TextField field = new TextField();
        feed("\033[?1004h\033]2;mine\007");
        try (TestScreen test = show(5, 10, Layout.column(new Box("top", view.passKeys(Key.of(Key.Code.TAB))), field))) {
            feed("ready");
            test.awaitText("│ready").type("a\tb\tc").send(new Focus(false));
            assertEquals("a\033[O\033[Ic\033[O", String.join("", input));
            assertEquals("b", field.text());
            assertEquals("", test.title());
        }
    }

    @Test
    void theMouseIsTakenOnlyWhileTheProgramWantsIt() {
        try (TestScreen test =
                TestScreen.start(3, 10, screen -> new Ui(screen).mouse(false).run(view))) {
            assertEquals(Mouse.Tracking.OFF, test.mouseTracking());
            feed("\033[?1003;1006h");
            test.await(now -> now.mouseTracking() == Mouse.Tracking.MOVES)
                    .send(
                            Mouse.of(Mouse.Action.PRESS, Mouse.Button.RIGHT, 0, 1),
                            Mouse.of(Mouse.Action.RELEASE, Mouse.Button.RIGHT, 0, 1));
            assertEquals("\033[<2;2;1M\033[<2;2;1m", String.join("", input));
        }
    }

    @Test
    void theScrollbackStaysPutUnderNewOutputUntilAKeyIsTyped() {
        Key back = Key.of(Key.Code.PAGE_UP).with(Modifier.SHIFT);
        try (TestScreen test = show(3, 10, view)) {
            feed("1\r\n2\r\n3\r\n4\r\n5\r\n6\r\n7\r\n8");
            test.awaitText("8").send(back).assertRows("4    [2/5]", "5", "6");
            feed("\r\n9");
            test.awaitText("[3/6]").assertRows("4    [3/6]", "5", "6");
            test.send(Mouse.of(Mouse.Action.PRESS, Mouse.Button.WHEEL_UP, 0, 0)).assertRows("1    [6/6]", "2", "3");
            test.type("x").assertRows("7", "8", "9");
            feed("\033[?1049h\033[Hfull");
            test.awaitText("full").send(back);
            assertEquals("x\033[5;2~", String.join("", input));
        }
    }

    @Test
    void aFloodIsDrawnAtMostSixtyTimesASecondAndCtrlCGetsThrough() throws InterruptedException {
        AtomicInteger drawings = new AtomicInteger();
        Widget counted = canvas -> {
            drawings.incrementAndGet();
            canvas.draw(view);
        };
        Thread program = new Thread(() -> {
            while (!input.contains("\003")) {
                feed("flood\r\n");
            }
            feed("stopped");
        });
        long start = System.nanoTime();
        try (TestScreen test = show(3, 10, counted)) {
            program.start();
            Await.until("some drawings", () -> drawings.get() > 10);
            test.send(Key.ctrl('c')).awaitText("stopped");
        } finally {
            input.add("\003");
            program.join();
        }
        // A slower machine only raises this bound. The few more are for opening the page, and for the key.
        assertTrue(drawings.get() <= 6 + (System.nanoTime() - start) * 60 / 1_000_000_000L, drawings + " drawings");
    }

    @Test
    void lineModeReadsEachRowOnceEvenIfItHasScrolledAwayAndPassesLinesOn() {
        try (TestScreen test = TestScreen.start("dumb", 3, 20, screen -> new Ui(screen).run(view))) {
            StringBuilder heard = new StringBuilder();
            feed("same\r\nsame\r\nsame\r\n\033[8mhidden\033[m four\r\nfive\r\nName? ");
            test.await(now -> heard.append(now.takeTranscript()).indexOf("Name?") >= 0)
                    .type(".help\n");
            feed(".help\r\nbye\r\n");
            test.await(now -> heard.append(now.takeTranscript()).indexOf("bye") >= 0);
            assertEquals("same\nsame\nsame\n       four\nfive\nName? .help\nbye\n", heard.toString());
            assertEquals(".help\r", String.join("", input));
        }
    }
}
