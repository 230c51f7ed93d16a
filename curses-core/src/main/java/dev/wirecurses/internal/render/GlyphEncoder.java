package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Tables;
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
    private static final int JOINER = 0x200d;

    private final Wire wire;
    private final Tables tables;
    private final Pen pen;
    /** Null for UTF-8. */
    private @Nullable Repertoire repertoire;

    private boolean measuresClusters;

    GlyphEncoder(Wire wire, Tables tables, Pen pen) {
        this.wire = wire;
        this.tables = tables;
        this.pen = pen;
    }

    /** Takes what is now known of the terminal. Returns whether text drawn so far may be wrong. */
    boolean adapt(Capabilities capabilities, Charset charset, boolean graphemeMode) {
        Repertoire before = repertoire;
        repertoire = charset.equals(UTF_8) ? null : capabilities.repertoire(charset);
        measuresClusters = graphemeMode;
        return repertoire != before;
    }

    boolean isUtf8() {
        return repertoire == null;
    }

    /**
     * How many columns the terminal may draw on for this cell when it need not agree about the width, else
     * {@link #AGREED}.
     */
    int reach(long cell) {
        int glyph = Cells.glyph(cell);
        if (repertoire != null) {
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
        for (int i = 0; i < cluster.length(); i += Character.charCount(cluster.codePointAt(i))) {
            columns += mostColumns(cluster.codePointAt(i));
        }
        return Math.max(2, columns);
    }

    /** Writes a cell's text. Of a cluster that might run beyond {@code room} columns, the end is left off. */
    void write(long cell, int room) {
        int glyph = Cells.glyph(cell);
        boolean fills;
        if (repertoire != null) {
            int code = Cells.isCluster(glyph) ? repertoire.code(tables.text(glyph)) : repertoire.code(glyph);
            pen.alternate(code >= Repertoire.ALTERNATE);
            wire.put(code);
            fills = false;
        } else if (Cells.isCluster(glyph)) {
            String cluster = tables.text(glyph);
            fills = writeFirst(cluster.codePointAt(0));
            writeRest(cluster, measuresClusters ? Integer.MAX_VALUE : room);
        } else {
            fills = writeFirst(glyph);
        }
        if (!fills && Cells.isLeftHalf(cell)) {
            wire.put(' ');
        }
    }

    /** Writes up to {@code limit} code points that are not on the screen: a title, or a line after the session. */
    void writeText(String text, int limit) {
        int i = 0;
        for (int count = 0; count < limit && i < text.length(); count++) {
            int codePoint = text.codePointAt(i);
            i += Character.charCount(codePoint);
            if (repertoire == null) {
                wire.utf8(Widths.of(codePoint) < 0 ? placeholder(codePoint) : codePoint);
            } else if (Widths.of(codePoint) != 0) {
                wire.put(repertoire.plainCode(codePoint));
            }
        }
    }

    static int width(long cell) {
        return Cells.isLeftHalf(cell) ? 2 : 1;
    }

    /** Returns false if it wrote a placeholder, which is narrow. */
    private boolean writeFirst(int codePoint) {
        int width = Widths.of(codePoint);
        if (width == 0) {
            // A mark with nothing of its own to sit on would join the cell before.
            wire.put(' ');
        }
        wire.utf8(width < 0 ? placeholder(codePoint) : codePoint);
        return width >= 0;
    }

    private void writeRest(String cluster, int room) {
        int first = cluster.codePointAt(0);
        int columns = mostColumns(first);
        for (int i = Character.charCount(first); i < cluster.length(); ) {
            int codePoint = cluster.codePointAt(i);
            i += Character.charCount(codePoint);
            columns += mostColumns(codePoint);
            // A joiner with nothing after it would take in whatever is written next.
            boolean dangles = codePoint == JOINER
                    && (i == cluster.length() || columns + mostColumns(cluster.codePointAt(i)) > room);
            if (columns > room || dangles) {
                return;
            }
            if (Widths.of(codePoint) >= 0) {
                wire.utf8(codePoint);
            }
        }
    }

    /** What a code point adds on a terminal that measures each by itself. */
    private static int mostColumns(int codePoint) {
        int width = Widths.of(codePoint);
        boolean invisible = codePoint == JOINER || (codePoint >= 0xfe00 && codePoint <= 0xfe0f) || codePoint > 0xe0000;
        return width > 0 ? width : !invisible && Widths.isDisputed(codePoint) ? 1 : 0;
    }

    private static int placeholder(int control) {
        return control < ' ' ? CONTROL_PICTURES + control : control == 0x7f ? DELETE_PICTURE : REPLACEMENT;
    }
}
