package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.Picture;
import java.util.Arrays;

/** For C's {@code filter}: draws the picture's first row on the line that the cursor is on, and never leaves that line. */
final class OneLinePainter implements Painter {
    private final FrameWriter writer;
    private final DrawingCapabilities can;
    private final StyleResolver resolver;
    private final RenditionState rendition;
    private final Grid shown;
    private final CursorMover cursor;
    private final LinePainter painter;

    OneLinePainter(
            FrameWriter writer,
            DrawingCapabilities can,
            StyleResolver resolver,
            RenditionState rendition,
            GlyphEncoder glyphs,
            Grid shown) {
        this.writer = writer;
        this.can = can;
        this.resolver = resolver;
        this.rendition = rendition;
        this.shown = shown;
        cursor = new CursorMover(writer, can, rendition, shown);
        cursor.keepToRow();
        painter = new LinePainter(writer, can, resolver, rendition, cursor, glyphs, new ClusterOverhang(resolver));
    }

    @Override
    public void clear(Picture picture) {
        resolver.pairs(picture.pairs);
        rendition.reset();
        cursor.lose();
        cursor.moveTo(0, 0);
        writer.put(can.eraseLine);
        Arrays.fill(shown.row(0), can.eraseLine.isEmpty() ? Cells.UNKNOWN : resolver.erased());
    }

    @Override
    public void draw(Picture picture) {
        rendition.forgetStyle();
        if (picture.pairs != resolver.pairs() || picture.garbledTop < picture.garbledBottom) {
            clear(picture);
        }
        long[] wanted = picture.grid.row(0);
        int last = wanted.length - 1;
        int writable = !can.wrapsAtOnce ? wanted.length : Cells.isRightHalf(wanted[last]) ? last - 1 : last;
        painter.paint(0, wanted, shown.row(0), 0, wanted.length, writable);
        if (picture.cursorY >= 0) {
            painter.moveTo(0, wanted, picture.cursorX);
        }
    }

    @Override
    public void leave() {
        rendition.reset();
        writer.put("\r\n");
    }
}
