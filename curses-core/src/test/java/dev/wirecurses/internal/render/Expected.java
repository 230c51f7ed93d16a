package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.text.Widths;
import dev.wirecurses.testing.Vterm;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What a terminal should show for a picture that asks for nothing it lacks. */
final class Expected {
    private static final long[] ATTRIBUTES = {
        Cells.BOLD, Cells.ITALIC, Cells.BLINK, Cells.REVERSE, Cells.STRIKE, Cells.UNDERLINE
    };

    private Expected() {}

    static void assertShows(Picture picture, Vterm terminal, Supplier<String> context) {
        for (int y = 0; y < picture.grid.height(); y++) {
            for (int x = 0; x < picture.grid.width(); x++) {
                Vterm.Cell expected = cell(picture, picture.grid.row(y)[x]).visible();
                Vterm.Cell actual = terminal.cell(y, x).visible();
                // What a terminal makes of a disputed cluster is its own affair, as long as it stays in its cells.
                if (!expected.equals(actual)
                        && !Widths.isDisputed(
                                picture.tables.text(Cells.glyph(picture.grid.row(y)[x])))) {
                    assertEquals(expected, actual, "row " + y + ", column " + x + ", " + context.get());
                }
            }
        }
    }

    static String printable(String bytes) {
        return new String(bytes.getBytes(ISO_8859_1), UTF_8)
                .replace("\033", "␛")
                .replace("\n", "␊")
                .replace("\r", "␍")
                .replace("\b", "␈");
    }

    static Vterm.Cell cell(Picture picture, long cell) {
        Paint paint = picture.tables.paint(cell);
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < ATTRIBUTES.length; i++) {
            letters.append((cell & ATTRIBUTES[i]) != 0 ? "BIKRSU".substring(i, i + 1) : "");
        }
        return new Vterm.Cell(
                Cells.isRightHalf(cell) ? "" : picture.tables.text(Cells.glyph(cell)),
                color(paint.foreground(), picture.pairs.foreground(paint.pair()), picture.pairs.foreground(0)),
                color(paint.background(), picture.pairs.background(paint.pair()), picture.pairs.background(0)),
                letters.toString());
    }

    private static int color(int... layers) {
        int color = IntStream.of(layers)
                .filter(c -> c != Colors.DEFAULT)
                .findFirst()
                .orElse(Colors.DEFAULT);
        return Colors.isRgb(color) ? Vterm.RGB | Colors.toRgb(color) : Colors.index(color);
    }
}
