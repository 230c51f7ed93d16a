package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.text.Widths;
import java.util.Arrays;

/** Makes one row of the terminal show what is wanted, by writing and erasing the cells that differ. */
final class LinePainter {
    /** A run of this many cells, unchanged or alike, is the shortest that a control sequence may beat. */
    private static final int WORTH_A_SEQUENCE = 5;

    /** So many blanks are the fewest that erasing them and then moving past them may beat. */
    private static final int WORTH_ERASING = 9;

    private static final int FULL_BLOCK = '█';
    private static final long[] NO_ROW = {};

    private final FrameWriter writer;
    private final DrawingCapabilities can;
    private final StyleResolver resolver;
    private final RenditionState rendition;
    private final CursorMover cursor;
    private final GlyphEncoder glyphs;
    private final ClusterOverhang overhang;
    private final ColorBlockPainter blocks;
    /** REP is confirmed for the code points below this. */
    private int repeatable;

    private int y;
    private long[] want = NO_ROW;
    private long[] have = NO_ROW;
    private int end;
    private int limit;

    LinePainter(
            FrameWriter writer,
            DrawingCapabilities can,
            StyleResolver resolver,
            RenditionState rendition,
            CursorMover cursor,
            GlyphEncoder glyphs,
            ClusterOverhang overhang) {
        this.writer = writer;
        this.can = can;
        this.resolver = resolver;
        this.rendition = rendition;
        this.cursor = cursor;
        this.glyphs = glyphs;
        this.overhang = overhang;
        blocks = new ColorBlockPainter(writer, can, resolver, rendition, cursor);
    }

    void repeatBelow(int codePoint) {
        repeatable = codePoint;
    }

    /**
     * Paints the columns from {@code from} up to {@code to}, and notes it in {@code shown}. No character is written at
     * or beyond column {@code writable}.
     */
    void paint(int row, long[] wanted, long[] shown, int from, int to, int writable) {
        y = row;
        want = wanted;
        have = shown;
        limit = writable;
        end = Math.min(to, writable);
        for (int x = from; x < end; ) {
            long cell = wanted[x];
            if (cell == shown[x]) {
                x = RowQueries.sameEnd(wanted, shown, x, end);
            } else if (Cells.glyph(cell) == ' ') {
                // No sequence is shorter than three spaces.
                x = x + 3 < end && wanted[x + 3] == cell ? blanks(x, cell) : blank(x, cell);
                if (ColorBlockPainter.isBlock(cell) && x < end && !overhang.isUsed()) {
                    x = blocks.paint(row, wanted, shown, x, end, repeatable > 0 ? WORTH_A_SEQUENCE + 1 : WORTH_ERASING);
                }
            } else {
                x = text(Cells.isRightHalf(cell) ? x - 1 : x);
            }
        }
        if (end > from) {
            System.arraycopy(wanted, from, shown, from, end - from);
        }
    }

    /** Moves along a row that is right up to column {@code x}. Over a short way, writing it again is cheapest. */
    void moveTo(int row, long[] cells, int x) {
        int from = cursor.x();
        if (cursor.y() == row
                && from != CursorMover.LOST
                && from < x
                && x - from < WORTH_A_SEQUENCE
                && !overhang.isUsed()) {
            int at = from;
            while (at < x && rendition.drawsAsAscii(cells[at])) {
                at++;
            }
            if (at == x) {
                for (at = from; at < x; at++) {
                    writer.put((int) cells[at]);
                }
                cursor.wroteTo(x);
                return;
            }
        }
        cursor.moveTo(row, x);
    }

    /** Erases from a column to the end of the row if that is how the cells there look. Returns whether it did. */
    boolean eraseRest(int row, long[] wanted, int x) {
        long cell = wanted[x];
        if (can.eraseLine.isEmpty()
                || !canErase(resolver.backdrop(cell))
                || !RowQueries.isAll(wanted, x, wanted.length, cell)) {
            return false;
        }
        moveTo(row, wanted, x);
        rendition.setForBlank(cell, resolver.of(cell));
        writer.put(can.eraseLine);
        return true;
    }

    boolean canErase(int backdrop) {
        return backdrop == Colors.DEFAULT || (backdrop != TerminalStyle.DECORATED && can.erasesInColor);
    }

    /** Draws at least the character at {@code x}, and returns the next column to look at. */
    private int text(int x) {
        long cell = want[x];
        int glyph = Cells.glyph(cell);
        int next = x + GlyphEncoder.width(cell);
        moveTo(y, want, x);
        // Where the block itself would be wide, a space in reverse looks the same.
        boolean reversed = glyph == FULL_BLOCK && glyphs.narrowsAmbiguous() && !resolver.withholds(cell);
        rendition.set(reversed ? reverse(cell) : cell);
        if (reversed || resolver.withholds(cell)) {
            writer.put(next - x == 1 ? " " : "  ");
        } else if (glyph > ' ' && glyph <= '~' && !Cells.isLeftHalf(cell)) {
            rendition.alternate(false);
            int repeats = repeats(x, end);
            next = repeats > 0 ? repeat(x, repeats) : ascii(x);
        } else {
            int reach = glyphs.reach(cell);
            if (reach != GlyphEncoder.AGREED) {
                return disputed(x, reach);
            }
            int repeats = glyphs.isUtf8() && !glyphs.narrowsAmbiguous() ? repeats(x, end) : 0;
            if (repeats > 0) {
                next = repeat(x, repeats);
            } else {
                glyphs.write(cell, limit - x);
                next = glyphs.isUtf8() && !glyphs.narrowsAmbiguous() ? beyondAscii(next, cell & Cells.STYLE) : next;
            }
        }
        cursor.wroteTo(next);
        return next;
    }

    private static long reverse(long cell) {
        long both = Cells.REVERSE | Cells.STANDOUT;
        return (cell & both) == 0 ? cell | Cells.REVERSE : cell & ~both;
    }

    /** Most of all output: ASCII in one style, up to a stretch that is unchanged or could be a sequence. */
    private int ascii(int from) {
        long[] wanted = want;
        long[] shown = have;
        long space = Cells.blanked(wanted[from]);
        int to = Math.min(end, from + FrameWriter.CAPACITY);
        writer.reserve(to - from);
        byte[] bytes = writer.bytes;
        int offset = writer.at - from;
        long previous = 0;
        int unchanged = 0;
        int alike = 0;
        int x = from;
        for (; x < to; x++) {
            long cell = wanted[x];
            if (Long.compareUnsigned(cell - space, '~' - ' ') > 0) {
                break;
            }
            unchanged = cell == shown[x] ? unchanged + 1 : 0;
            alike = cell == previous ? alike + 1 : 1;
            previous = cell;
            if (unchanged == WORTH_A_SEQUENCE) {
                break;
            }
            if (alike == WORTH_A_SEQUENCE && (cell == space || repeatable > 0) && x - from >= alike) {
                x -= alike - 1;
                break;
            }
            bytes[offset + x] = (byte) cell;
        }
        while (x > from + 1 && wanted[x - 1] == shown[x - 1]) {
            x--;
        }
        writer.at = offset + x;
        return x;
    }

    /** Goes on in one style through changed characters of other scripts, up to any that needs more care. */
    private int beyondAscii(int from, long style) {
        long[] wanted = want;
        int x = from;
        while (x < end - 2) {
            long cell = wanted[x];
            int glyph = Cells.glyph(cell);
            int width = GlyphEncoder.width(cell);
            if ((cell & (Cells.STYLE | Cells.RIGHT_HALF)) != style
                    || glyph <= '~'
                    || cell == have[x]
                    || Widths.ofUndisputed(glyph) != width
                    || (glyph < repeatable && wanted[x + 1] == cell)) {
                break;
            }
            writer.utf8(glyph);
            x += width;
        }
        return x;
    }

    /** Draws one blank, and returns the column after it. */
    private int blank(int x, long cell) {
        long look = resolver.of(cell);
        if (!shows(x, cell, TerminalStyle.backdrop(look))) {
            moveTo(y, want, x);
            rendition.setForBlank(cell, look);
            writer.put(' ');
            cursor.wroteTo(x + 1);
        }
        return x + 1;
    }

    /** Draws the run of equal blanks that begins at {@code from}, and returns the column after it. */
    private int blanks(int from, long cell) {
        long look = resolver.of(cell);
        int backdrop = TerminalStyle.backdrop(look);
        int next = RowQueries.runEnd(want, from, end);
        int x = from;
        int to = next;
        while (x < to && shows(x, cell, backdrop)) {
            x++;
        }
        while (to > x + 1 && shows(to - 1, cell, backdrop)) {
            to--;
        }
        if (to - x > can.eraseLine.length() && canErase(backdrop)) {
            if (next == end && eraseRest(y, want, x)) {
                return next;
            }
            // Erasing leaves the cursor behind, where spaces would have taken it along.
            int onward = next < end && next - to < WORTH_A_SEQUENCE ? can.right.cost(next - x) - (next - to) : 0;
            int written = repeatable > 0 ? Math.min(to - x, 1 + ControlSequence.REPEAT.cost(to - x)) : to - x;
            // After erasing half of a wide character, tmux spoils that cell when the other half is written over.
            int count = to < have.length && Cells.isRightHalf(have[to]) ? to - x + 1 : to - x;
            if (can.eraseCells.cost(count) + onward < written && !RowQueries.maySplit(have, x + count)) {
                moveTo(y, want, x);
                rendition.setForBlank(cell, look);
                can.eraseCells.write(writer, count);
                return next;
            }
        }
        while (x < to) {
            moveTo(y, want, x);
            rendition.setForBlank(cell, look);
            x = spaces(x, to);
            cursor.wroteTo(x);
            while (x < to && have[x] == cell) {
                x++;
            }
        }
        return next;
    }

    private int spaces(int from, int to) {
        int repeats = repeats(from, to);
        if (repeats > 0) {
            return repeat(from, repeats);
        }
        int x = from;
        do {
            writer.put(' ');
        } while (++x < to && have[x] != want[x]);
        return x;
    }

    private boolean shows(int x, long blank, int backdrop) {
        return have[x] == blank || (backdrop != TerminalStyle.DECORATED && resolver.backdrop(have[x]) == backdrop);
    }

    /** How many more of the cell at {@code x} REP should draw; 0 if it would not pay. */
    private int repeats(int x, int to) {
        int glyph = Cells.glyph(want[x]);
        if (glyph >= repeatable || glyph < ' ' || x + 3 > want.length) {
            return 0;
        }
        // libvterm wraps too early after a REP that ends next to the last column.
        int last = RowQueries.runEnd(want, x, Math.min(to, want.length - 2)) - 1;
        while (last > x && have[last] == want[last]) {
            last--;
        }
        return (last - x) * FrameWriter.utf8Length(glyph) > ControlSequence.REPEAT.cost(last - x) ? last - x : 0;
    }

    private int repeat(int x, int repeats) {
        glyphs.write(want[x], 1);
        ControlSequence.REPEAT.write(writer, repeats);
        return x + 1 + repeats;
    }

    /** Draws a character that the terminal may take for narrower or wider, so that nothing else suffers for it. */
    private int disputed(int x, int reach) {
        int next = overhang.claim(want, x, limit);
        if (next - x > 1) {
            for (int at = x; at < next; at++) {
                writer.put(' ');
            }
            end = Math.max(end, next);
            cursor.wroteTo(next);
            cursor.moveTo(y, x);
        }
        int spoiled = Math.min(x + reach, limit);
        if (x + reach > next && x + reach >= want.length) {
            cursor.suspendWrapping();
        }
        glyphs.write(want[x], limit - x);
        cursor.wroteTo(spoiled);
        cursor.loseColumn();
        if (spoiled > next) {
            Arrays.fill(have, next, spoiled, Cells.UNKNOWN);
            end = Math.max(end, Cells.isLeftHalf(want[spoiled - 1]) ? spoiled + 1 : spoiled);
        }
        return next;
    }
}
