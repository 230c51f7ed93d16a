package dev.wirecurses.widgets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.emulator.Emulator;
import dev.wirecurses.testkit.TestScreen;
import java.util.List;
import org.junit.jupiter.api.Test;

class TerminalViewTest {
    private final StringBuffer input = new StringBuffer();
    private final Emulator emulator =
            new Emulator(Emulator.Mode.XTERM, 24, 80).onInput(bytes -> input.append(new String(bytes, UTF_8)));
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
            test.press(Key.Code.TAB, Key.Code.ESC, Key.Code.UP).send(Key.ctrl('c'), Key.ctrl('l'), new Paste("a\n", false));
            assertEquals("\t\033\033[A\003\014a\r", input.toString());
            assertFalse(test.hasEnded());
        }
    }
}
