package dev.wirecurses.internal.grid;

import java.util.List;

/** A line for line mode. It refers to no {@link CellTables}, so it can wait for a slow caller while those change. */
public record TextLine(String text, List<Run> runs) {
    /** The style of the text up to an index, as in a cell that has no entry in a table. */
    public record Run(int end, long style) {}

    public static TextLine plain(String text) {
        return new TextLine(text, List.of(new Run(text.length(), 0)));
    }

    /** A cell's style, with true colours brought into the palette and with no link. */
    public static long style(long attributes, Paint paint) {
        return attributes
                | Cells.palettePaint(Colors.toPalette(paint.foreground()), Colors.toPalette(paint.background()));
    }
}
