package dev.wirecurses.xopen;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Style;
import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.text.Graphemes;
import dev.wirecurses.internal.text.Widths;
import dev.wirecurses.internal.window.AlternateCharset;
import dev.wirecurses.internal.window.WindowState;
import java.io.IOException;

/** Reads the cells of a dump: renditions in braces, and characters with their escapes. */
final class DumpCells {
    private static final int MAX_WORD = 16;
    /** Every attribute, NORMAL and a pair. */
    private static final int MAX_WORDS = DumpFormat.ATTRIBUTES.size() + 2;

    private final DumpInput input;
    private long attributes;
    private int pair;
    /** The backslash that begins the next cell has been read already, in looking for one more combining character. */
    private boolean escaped;

    DumpCells(DumpInput input) {
        this.input = input;
    }

    /** The rendition in force, as the style of a cell. */
    long style() throws IOException {
        if (pair > Style.MAX_PAIR) {
            throw input.damaged("a colour pair is above " + Style.MAX_PAIR);
        }
        return attributes | Cells.pairPaint(pair);
    }

    /**
     * Reads the header's {@code _bkgd}, which is all that the narrow ncurses says of a background. It has the character
     * in the place of the pair, eight bits up, and no pair.
     */
    String narrowBackground() throws IOException {
        rendition();
        String character = Character.toString(pair >> 8 & 0xff);
        pair = 0;
        return character;
    }

    /** Reads the rendition that comes next, if one does. */
    void rendition() throws IOException {
        escaped = escaped || input.accept('\\');
        if (!escaped || !input.accept('{')) {
            return;
        }
        attributes = 0;
        int words = 0;
        do {
            String word = input.until("|}", MAX_WORD);
            int bit = DumpFormat.ATTRIBUTES.indexOf(word);
            if (bit >= 0) {
                attributes |= 1L << (Cells.ATTRIBUTE_SHIFT + bit);
            } else if (word.startsWith("C") && input.number(word.substring(1)) >= 0) {
                pair = input.number(word.substring(1));
            } else if (!word.equals("NORMAL")) {
                throw input.damaged("an attribute is unknown");
            }
        } while (++words < MAX_WORDS && input.accept('|'));
        if (!input.accept('}')) {
            throw input.damaged("a rendition has no closing brace");
        }
        escaped = input.accept('\\');
    }

    /** Reads a cell's rendition, and returns its text. */
    String next() throws IOException {
        rendition();
        StringBuilder cluster = new StringBuilder().appendCodePoint(character());
        escaped = input.accept('\\');
        for (int count = 1; escaped && input.accept('+'); count++) {
            if (count == Graphemes.MAX_CODE_POINTS) {
                throw input.damaged("a cell has more than " + count + " code points");
            }
            escaped = input.accept('\\');
            cluster.appendCodePoint(character());
            escaped = input.accept('\\');
        }
        return cluster.toString();
    }

    private int character() throws IOException {
        int first = input.next();
        if (!escaped) {
            if (first < ' ' || first > '~') {
                throw input.damaged("a character is missing, or is not printable ASCII");
            }
            return first;
        }
        return switch (first) {
            case 's' -> ' ';
            case '\\' -> '\\';
            case 'u' -> digits(0, 4, 16);
            case 'U' -> digits(0, 8, 16);
            case '0', '1', '2', '3' -> digits(first - '0', 2, 8);
            default -> throw input.damaged("an escape is unknown");
        };
    }

    private int digits(int start, int count, int radix) throws IOException {
        int value = start;
        for (int left = count; left > 0; left--) {
            int digit = Character.digit(input.next(), radix);
            value = value * radix + digit;
            if (digit < 0 || value > Character.MAX_CODE_POINT) {
                throw input.damaged("an escape is not a code point");
            }
        }
        return Character.getType(value) == Character.SURROGATE ? 0xfffd : value;
    }

    /** A cell of some text in a style; of a wide one, the left half. Text that is no single cell keeps its start. */
    static long pack(String cluster, long style, CellTables tables) {
        int first = cluster.codePointAt(0);
        long cell = style | first | (Widths.of(first) == 2 ? Cells.LEFT_HALF : 0);
        if (cluster.length() > Character.charCount(first)) {
            try {
                Cell whole = Cell.of(cluster);
                cell = style
                        | tables.glyph(whole.text())
                        | (whole.width() == 2 ? Cells.LEFT_HALF : cell & Cells.LEFT_HALF);
            } catch (IllegalArgumentException notOneCharacter) {
                // The first code point stands for it, as in ncurses.
            }
        }
        return (cell & Cells.ALTERNATE) == 0 ? cell : AlternateCharset.resolve(cell);
    }

    /**
     * Reads a row up to its line's end. As in ncurses, a cell takes the columns of its first code point. A cluster that
     * is wider here takes the blank that follows it, or with none is cut back to that code point.
     */
    void row(WindowState window, int y) throws IOException {
        long[] row = window.row(y);
        int x = 0;
        int wider = -1;
        while (escaped || !input.atEndOfLine()) {
            String cluster = next();
            int first = cluster.codePointAt(0);
            int columns = Widths.of(first) == 2 ? 2 : 1;
            if (x + columns > window.width()) {
                throw input.damaged("a row is longer than the window is wide");
            }
            if (wider >= 0 && cluster.equals(" ")) {
                row[x++] = Cells.otherHalf(row[wider]);
                wider = -1;
                continue;
            }
            narrow(window, row, wider);
            row[x] = pack(cluster, style(), window.tables());
            wider = columns == 1 && Cells.isLeftHalf(row[x]) ? x : -1;
            if (columns == 2) {
                row[x + 1] = Cells.otherHalf(row[x]);
            }
            x += columns;
        }
        narrow(window, row, wider);
        if (x < window.width()) {
            throw input.damaged("a row is shorter than the window is wide");
        }
    }

    private static void narrow(WindowState window, long[] row, int x) {
        if (x >= 0) {
            row[x] = (row[x] & Cells.STYLE)
                    | window.tables().text(Cells.glyph(row[x])).codePointAt(0);
        }
    }
}
