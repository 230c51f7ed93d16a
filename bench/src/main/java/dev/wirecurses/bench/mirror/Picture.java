package dev.wirecurses.bench.mirror;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.internal.host.Snapshot;
import dev.wirecurses.testing.Vterm;
import dev.wirecurses.xopen.Curses;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a screen shows, in terms that belong to neither library.
 *
 * @param cursor "row,column", or "hidden"; null if the program lets it lie anywhere
 */
record Picture(
        int rows, int columns, List<Glyph> cells, @Nullable String cursor) {
    static final String HIDDEN = "hidden";

    /**
     * One cell.
     *
     * @param half 1 or 2 for the left or right half of a wide character, else 0
     * @param attributes as in a chtype
     * @param foreground as {@link Vterm} gives a colour
     */
    record Glyph(String text, int half, int attributes, int foreground, int background) {
        Glyph {
            // The terminal has one sequence for both.
            attributes = (attributes & Curses.A_STANDOUT) == 0
                    ? attributes
                    : (attributes & ~Curses.A_STANDOUT) | Curses.A_REVERSE;
        }

        Glyph withText(String other) {
            return new Glyph(other, 0, attributes, foreground, background);
        }

        @Override
        public String toString() {
            return "%s%s attributes=%x colours=%d/%d"
                    .formatted(
                            Call.describe(text),
                            List.of("", " (left)", " (right)").get(half),
                            attributes >>> 16,
                            foreground,
                            background);
        }
    }

    Glyph at(int y, int x) {
        return cells.get(y * columns + x);
    }

    Picture firstRow() {
        return new Picture(1, columns, cells.subList(0, columns), cursor);
    }

    String row(int y) {
        return cells.subList(y * columns, (y + 1) * columns).stream()
                .map(glyph -> glyph.half() == 2 ? "" : glyph.text().replaceAll("\\p{Cc}", "?"))
                .collect(Collectors.joining())
                .stripTrailing();
    }

    @Override
    public String toString() {
        return IntStream.range(0, rows).mapToObj(y -> "|" + row(y)).collect(Collectors.joining("\n"));
    }

    static Picture of(Snapshot snapshot) {
        IdentityHashMap<Cell, Glyph> seen = new IdentityHashMap<>();
        List<Glyph> cells = new ArrayList<>();
        for (int y = 0; y < snapshot.rows(); y++) {
            for (int x = 0; x < snapshot.columns(); x++) {
                int half = snapshot.isRightHalf(y, x) ? 2 : snapshot.cell(y, x).width() - 1;
                cells.add(seen.computeIfAbsent(snapshot.cell(y, x), cell -> glyph(cell, half)));
            }
        }
        String cursor = snapshot.cursorShape == CursorShape.HIDDEN
                ? HIDDEN
                : snapshot.cursorY < 0 ? null : snapshot.cursorY + "," + snapshot.cursorX;
        return new Picture(snapshot.rows(), snapshot.columns(), cells, cursor);
    }

    private static Glyph glyph(Cell cell, int half) {
        int attributes = Objects.requireNonNull(Curses.getcchar(cell)).attrs();
        return new Glyph(
                cell.text(),
                half,
                attributes,
                color(cell.style().fg()),
                color(cell.style().bg()));
    }

    private static int color(Color color) {
        return color.equals(Color.DEFAULT)
                ? Vterm.DEFAULT
                : color.index() >= 0 ? color.index() : Vterm.RGB | color.toRgb();
    }

    static Picture of(Vterm terminal) {
        List<Glyph> cells = new ArrayList<>();
        for (int y = 0; y < terminal.height(); y++) {
            for (int x = 0; x < terminal.width(); x++) {
                Vterm.Cell cell = terminal.cell(y, x).visible();
                int attributes =
                        cell.attributes().chars().map(Picture::attribute).sum();
                cells.add(new Glyph(cell.text(), 0, attributes, cell.foreground(), cell.background()));
            }
        }
        return new Picture(
                terminal.height(),
                terminal.width(),
                cells,
                terminal.cursor().y() + "," + terminal.cursor().x());
    }

    private static int attribute(int letter) {
        return switch (letter) {
            case 'B' -> Curses.A_BOLD;
            case 'I' -> Curses.A_ITALIC;
            case 'K' -> Curses.A_BLINK;
            case 'R' -> Curses.A_REVERSE;
            case 'U' -> Curses.A_UNDERLINE;
            default -> Curses.A_HORIZONTAL;
        };
    }
}
