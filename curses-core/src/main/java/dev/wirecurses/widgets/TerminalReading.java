package dev.wirecurses.widgets;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.emulator.EmulatedScreen;
import dev.wirecurses.emulator.Emulator;
import java.util.List;

/** Reads an emulator's main screen to line mode as a printer would: each row once, with the cursor's as the prompt. */
final class TerminalReading {
    /** Of the rows that scrolled away unread, so many are read. More would leave a slow caller far behind. */
    private static final int MOST_MISSED = 200;

    /** The first row that was on the screen at the last reading. */
    private long firstRow;

    void describe(Description description, Emulator emulator, EmulatedScreen shown, boolean focused) {
        long next = Math.max(firstRow, shown.firstRow() - MOST_MISSED);
        while (next < shown.firstRow()) {
            EmulatedScreen earlier = emulator.snapshot(next);
            if (earlier.scrolledBack() == 0) {
                break; // the scrollback has gone
            }
            for (int y = 0; y < earlier.rows() && earlier.firstRow() + y < shown.firstRow(); y++) {
                say(description, earlier, y);
            }
            next = earlier.firstRow() + earlier.rows();
        }
        for (int y = 0; y < shown.rows(); y++) {
            if (y == shown.cursorY() && focused) {
                String open = text(shown, y, shown.cursorX());
                description.prompt("", () -> open);
            } else {
                say(description, shown, y);
            }
        }
        description.onceRead(() -> firstRow = shown.firstRow());
    }

    private static void say(Description description, EmulatedScreen screen, int y) {
        String text = text(screen, y, 0);
        description.say(List.of(screen.firstRow() + y, text), StyledText.of(text), PageTranscript.Kind.URGENT);
    }

    /** A row without its concealed text, and with no blanks at its end beyond a column. */
    private static String text(EmulatedScreen screen, int y, int keptColumns) {
        StringBuilder text = new StringBuilder();
        int end = 0;
        int x = 0;
        while (x < screen.columns()) {
            Cell cell = screen.cell(y, x);
            String seen = cell.style().has(Attribute.INVISIBLE) ? " " : cell.text();
            text.append(seen);
            end = x < keptColumns || !seen.equals(" ") ? text.length() : end;
            x += cell.width();
        }
        return text.substring(0, end);
    }
}
