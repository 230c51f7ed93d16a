package dev.wirecurses.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.testing.Vterm;
import java.util.Map;
import java.util.stream.Collectors;

/** Our emulator and libvterm, given the same bytes. */
final class VtermPair implements AutoCloseable {
    private static final Map<Attribute, String> LETTERS = Map.of(
            Attribute.BOLD, "B",
            Attribute.ITALIC, "I",
            Attribute.BLINK, "K",
            Attribute.REVERSE, "R",
            Attribute.STRIKE, "S",
            Attribute.UNDERLINE, "U");

    final Emulator ours;
    private final Vterm theirs;

    VtermPair(int rows, int columns) {
        ours = new Emulator(Emulator.Mode.XTERM, rows, columns, 0);
        theirs = new Vterm(rows, columns);
    }

    void feed(String text) {
        ours.feed(text.getBytes(UTF_8));
        theirs.feed(text);
    }

    void resize(int rows, int columns) {
        // Each version of libvterm has its own idea of what a resize leaves, and programs draw everything again.
        feed("\033[m\033[2J");
        ours.resize(rows, columns);
        theirs.resize(rows, columns);
    }

    /** The first difference in the cursor or in what a cell looks like, or an empty string. */
    String difference() {
        EmulatedScreen screen = ours.snapshot();
        Vterm.Position cursor = new Vterm.Position(screen.cursorY(), screen.cursorX());
        if (!cursor.equals(theirs.cursor())) {
            return "our cursor is at " + cursor + ", and libvterm's at " + theirs.cursor();
        }
        for (int y = 0; y < screen.rows(); y++) {
            int x = 0;
            while (x < screen.columns()) {
                Cell cell = screen.cell(y, x);
                Vterm.Cell our = translate(cell).visible();
                Vterm.Cell their = theirs.cell(y, x).visible();
                // libvterm keeps the right half of a wide character whose left half has been overwritten.
                boolean orphan = their.text().isEmpty() && our.text().equals(" ");
                if (!our.equals(their) && !orphan) {
                    return "at " + y + "," + x + " we have " + our + ", and libvterm has " + their;
                }
                x += cell.width();
            }
        }
        return "";
    }

    private static Vterm.Cell translate(Cell cell) {
        Style style = cell.style();
        String letters = LETTERS.keySet().stream()
                .filter(style::has)
                .map(LETTERS::get)
                .sorted()
                .collect(Collectors.joining());
        return new Vterm.Cell(cell.text(), number(style.fg()), number(style.bg()), letters);
    }

    private static int number(Color color) {
        if (color.equals(Color.DEFAULT)) {
            return Vterm.DEFAULT;
        }
        return color.index() >= 0 ? color.index() : Vterm.RGB | color.toRgb();
    }

    @Override
    public void close() {
        theirs.close();
    }
}
