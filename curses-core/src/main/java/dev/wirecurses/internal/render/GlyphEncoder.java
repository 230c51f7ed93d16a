package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.text.AmbiguousWidths;
import dev.wirecurses.internal.text.Widths;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Writes text in the session's charset. No control gets through it, whatever a cell or a string holds. */
final class GlyphEncoder {
    /** The {@link #reach} of a cell that moves every cursor by its width. */
    static final int AGREED = 0;

    private static final int CONTROL_PICTURES = 0x2400;
    private static final int DELETE_PICTURE = 0x2421;
    private static final int REPLACEMENT = 0xfffd;
    static final int JOINER = 0x200d;
    private static final int AS_EMOJI = 0xfe0f;

    private final FrameWriter writer;
    private final CellTables tables;
    private final RenditionState rendition;
    /** Null for UTF-8. */
    private @Nullable SingleByteEncoding encoding;

    private boolean measuresClusters;
    private boolean ambiguousIsWide;

    GlyphEncoder(FrameWriter writer, CellTables tables, RenditionState rendition) {
        this.writer = writer;
        this.tables = tables;
        this.rendition = rendition;
    }

    /** Takes what is now known of the terminal. Returns whether text drawn so far may be wrong. */
    boolean adapt(DrawingCapabilities capabilities, Charset charset, boolean graphemeMode) {
        SingleByteEncoding before = encoding;
        encoding = charset.equals(UTF_8) ? null : capabilities.encoding(charset);
        measuresClusters = graphemeMode;
        return encoding != before;
    }

    /** Says whether characters of ambiguous width would overrun their cells. Returns whether that is news. */
    boolean narrowAmbiguous(boolean wide) {
        boolean before = ambiguousIsWide;
        ambiguousIsWide = wide && isUtf8();
        return ambiguousIsWide != before;
    }

    /** Whether some characters of one column are written as others, though the charset has them. */
    boolean narrowsAmbiguous() {
        return ambiguousIsWide;
    }

    boolean isUtf8() {
        return encoding == null;
    }

    /**
     * How many columns the terminal may draw on for this cell when it need not agree about the width, else
     * {@link #AGREED}.
     */
    int reach(long cell) {
        int glyph = Cells.glyph(cell);
        if (encoding != null) {
            return AGREED;
        }
        if (!Cells.isCluster(glyph)) {
            int width = Widths.of(glyph);
            return width < 0 || (width == width(cell) && !Widths.isDisputed(glyph)) ? AGREED : 2;
        }
        String cluster = tables.text(glyph);
        if (!Widths.isDisputed(cluster) && Widths.of(cluster.codePointAt(0)) == width(cell)) {
            return AGREED;
        }
        int columns = 0;
        for (int i = 0, previous = 0; i < cluster.length(); i += Character.charCount(previous)) {
            int codePoint = cluster.codePointAt(i);
            columns += i == 0 ? firstColumns(codePoint, cell) : mostColumns(previous, codePoint);
            previous = codePoint;
        }
        return Math.max(2, columns);
    }

    /** Writes a cell's text. Of a cluster that might run beyond {@code room} columns, the end is left off. */
    void write(long cell, int room) {
        int glyph = Cells.glyph(cell);
        boolean fills;
        if (encoding != null) {
            int code = Cells.isCluster(glyph) ? encoding.code(tables.text(glyph)) : encoding.code(glyph);
            rendition.alternate(code >= SingleByteEncoding.ALTERNATE);
            writer.put(code);
            fills = false;
        } else if (Cells.isCluster(glyph)) {
            String cluster = tables.text(glyph);
            fills = writeFirst(cluster.codePointAt(0), cell);
            writeRest(cluster, cell, measuresClusters ? Integer.MAX_VALUE : room);
        } else {
            fills = writeFirst(glyph, cell);
        }
        if (!fills && Cells.isLeftHalf(cell)) {
            writer.put(' ');
        }
    }

    /** Writes up to {@code limit} code points that are not on the screen: a title, or a line after the session. */
    void writeText(String text, int limit) {
        int i = 0;
        for (int count = 0; count < limit && i < text.length(); count++) {
            int codePoint = text.codePointAt(i);
            i += Character.charCount(codePoint);
            if (encoding == null) {
                writer.utf8(Widths.of(codePoint) < 0 ? placeholder(codePoint) : codePoint);
            } else if (Widths.of(codePoint) != 0) {
                writer.put(encoding.plainCode(codePoint));
            }
        }
    }

    static int width(long cell) {
        return Cells.isLeftHalf(cell) ? 2 : 1;
    }

    /** Returns false if it wrote a placeholder, which is narrow. */
    private boolean writeFirst(int codePoint, long cell) {
        int width = Widths.of(codePoint);
        if (width == 0) {
            // A mark with nothing of its own to sit on would join the cell before.
            writer.put(' ');
        }
        int shown = width < 0 ? placeholder(codePoint) : codePoint;
        String narrow = ambiguousIsWide && (width < 0 || !Cells.isLeftHalf(cell)) ? NarrowForms.of(shown) : null;
        if (narrow == null) {
            writer.utf8(shown);
        } else {
            for (int i = 0; i < narrow.length(); i++) {
                writer.utf8(narrow.charAt(i));
            }
        }
        return width >= 0;
    }

    private void writeRest(String cluster, long cell, int room) {
        int previous = cluster.codePointAt(0);
        int columns = firstColumns(previous, cell);
        for (int i = Character.charCount(previous); i < cluster.length(); ) {
            int codePoint = cluster.codePointAt(i);
            i += Character.charCount(codePoint);
            columns += mostColumns(previous, codePoint);
            // A joiner with nothing after it would take in whatever is written next.
            boolean dangles = codePoint == JOINER
                    && (i == cluster.length() || columns + mostColumns(JOINER, cluster.codePointAt(i)) > room);
            // Where ambiguous characters are wide, xterm gives a joiner a column, and GNU screen inside it does not.
            boolean shifts = codePoint == JOINER && ambiguousIsWide && !measuresClusters;
            if (columns > room || dangles || shifts) {
                return;
            }
            if (Widths.of(codePoint) >= 0) {
                writer.utf8(codePoint);
            }
            previous = codePoint;
        }
    }

    /** In a cell of one column, a character of ambiguous width has given way to a narrow one. */
    private int firstColumns(int codePoint, long cell) {
        return isWidened(codePoint) && !Cells.isLeftHalf(cell) ? 1 : mostColumns(0, codePoint);
    }

    /** What a code point adds on a terminal that measures each by itself. */
    private int mostColumns(int previous, int codePoint) {
        if (codePoint == AS_EMOJI) {
            // kitty widens the symbol before it.
            return Widths.of(previous) == 1 && !isWidened(previous) ? 1 : 0;
        }
        int width = isWidened(codePoint) ? 2 : Widths.of(codePoint);
        boolean invisible = codePoint == JOINER || (codePoint >= 0xfe00 && codePoint < AS_EMOJI) || codePoint > 0xe0000;
        return width > 0 ? width : !invisible && Widths.isDisputed(codePoint) ? 1 : 0;
    }

    private boolean isWidened(int codePoint) {
        return ambiguousIsWide && AmbiguousWidths.contains(codePoint);
    }

    private static int placeholder(int control) {
        return control < ' ' ? CONTROL_PICTURES + control : control == 0x7f ? DELETE_PICTURE : REPLACEMENT;
    }
}
