package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.Picture;

/** For a terminal that cannot move its cursor, such as {@code dumb}: prints the rows whose text has changed. */
final class LinePrinter implements Display {
    private final Wire wire;
    private final Pen pen;
    private final GlyphEncoder glyphs;
    private final Grid shown;

    LinePrinter(Wire wire, Pen pen, GlyphEncoder glyphs, Grid shown) {
        this.wire = wire;
        this.pen = pen;
        this.glyphs = glyphs;
        this.shown = shown;
    }

    @Override
    public void clear(Picture picture) {
        shown.scroll(0, shown.height(), shown.height(), Cells.BLANK);
        picture.damage.addRows(0, shown.height());
    }

    @Override
    public void draw(Picture picture) {
        for (int y = picture.damage.top(); y < picture.damage.bottom(); y++) {
            long[] text = shown.row(y);
            if (copyText(picture.grid.row(y), text)) {
                print(text);
            }
        }
    }

    @Override
    public void leave() {
        // Every row ends its own line.
    }

    private static boolean copyText(long[] cells, long[] text) {
        boolean changed = false;
        for (int x = 0; x < cells.length; x++) {
            long plain = (cells[x] & Cells.INVISIBLE) != 0 ? Cells.BLANK : cells[x] & ~Cells.STYLE;
            changed |= text[x] != plain;
            text[x] = plain;
        }
        return changed;
    }

    private void print(long[] text) {
        int end = text.length;
        while (end > 0 && text[end - 1] == Cells.BLANK) {
            end--;
        }
        for (int x = 0; x < end; x += GlyphEncoder.width(text[x])) {
            glyphs.write(text[x], text.length - x);
        }
        pen.alternate(false);
        if (end > 0) {
            wire.put("\r\n");
        }
    }
}
