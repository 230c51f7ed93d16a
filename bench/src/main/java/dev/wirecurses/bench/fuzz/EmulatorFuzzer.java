package dev.wirecurses.bench.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.emulator.EmulatedScreen;
import dev.wirecurses.emulator.Emulator;
import dev.wirecurses.internal.text.Widths;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Whatever a program writes, the screen stays whole and safe, replies keep to their fixed forms, and it makes no
 * difference where the output is cut. An input is a mode, a size, and output in which 0xFF and two bytes are a resize.
 */
public final class EmulatorFuzzer {
    private static final int HEADER = 3;
    private static final int MOST_ROWS = 6;
    private static final int MOST_COLUMNS = 12;
    private static final int SCROLLBACK = 4;
    private static final int RESIZE = -1;
    private static final Pattern REPLY = Pattern.compile("\\e\\[[?>]?[0-9;]{1,12}(?:[cnRt]|\\$y)"
            + "|\\eP(?:>\\|wirecurses|0[$+]r|1\\$r[0-9;]{1,9}(?:[rs]| q))\\e\\\\"
            + "|\\e][0-9;]{2,5};rgb:[0-9a-f/]{14}(?:\\a|\\e\\\\)");

    private EmulatorFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length >= HEADER) {
            Promise.check(play(input, input.length).equals(play(input, 1)), "output may be cut anywhere");
        }
    }

    /** Returns all that can be seen afterwards. */
    private static List<Object> play(byte[] input, int longestPiece) {
        List<Object> seen = new ArrayList<>();
        Emulator.Mode mode = (input[0] & 1) == 0 ? Emulator.Mode.XTERM : Emulator.Mode.ANSI_BBS;
        Emulator emulator = new Emulator(mode, size(input[1], MOST_ROWS), size(input[2], MOST_COLUMNS), SCROLLBACK);
        emulator.onInput(bytes -> {
            String reply = new String(bytes, ISO_8859_1);
            Promise.check(REPLY.matcher(reply).matches(), "a reply has a fixed form");
            seen.add(reply);
        });
        int at = HEADER;
        while (at < input.length) {
            if (input[at] == RESIZE && at + 2 < input.length) {
                emulator.resize(size(input[at + 1], MOST_ROWS), size(input[at + 2], MOST_COLUMNS));
                at += 3;
            } else {
                int length = 1;
                while (length < longestPiece && at + length < input.length && input[at + length] != RESIZE) {
                    length++;
                }
                emulator.feed(input, at, length);
                at += length;
            }
        }
        EmulatedScreen screen = emulator.snapshot();
        Promise.check(
                screen.cursorY() >= 0
                        && screen.cursorY() < screen.rows()
                        && screen.cursorX() >= 0
                        && screen.cursorX() < screen.columns(),
                "the cursor is on the screen");
        Promise.check(screen.scrollback() <= SCROLLBACK, "the scrollback keeps to its limit");
        Promise.check(isText(screen.title()), "the title is text");
        seen.addAll(List.of(screen.cursorY(), screen.cursorX(), screen.title(), screen.bells()));
        look(screen, seen);
        look(emulator.snapshot(0), seen);
        return seen;
    }

    private static int size(byte number, int most) {
        return 1 + (number & 0xff) % most;
    }

    private static void look(EmulatedScreen screen, List<Object> seen) {
        for (int y = 0; y < screen.rows(); y++) {
            int x = 0;
            while (x < screen.columns()) {
                Cell cell = screen.cell(y, x);
                Promise.check(isText(cell.text()) && cell.width() > 0, "a cell is text");
                Promise.check(cell.equals(screen.cell(y, x + cell.width() - 1)), "a wide character is whole");
                seen.add(cell);
                x += cell.width();
            }
        }
    }

    private static boolean isText(String text) {
        return text.codePoints().allMatch(codePoint -> Widths.of(codePoint) >= 0);
    }
}
