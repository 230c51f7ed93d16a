package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;

/**
 * A shortcut for pictures that are made of <i>blocks</i>: spaces with a background from the palette, and no other style.
 * Their colour changes every cell or two, and {@link LinePainter} would weigh each one's look, move and erasure afresh.
 */
final class ColorBlockPainter {
    private static final long BLOCK = Cells.PALETTE_PAINT | Cells.BLANK;
    private static final long THREE_SPACES = FrameWriter.pack("   ");

    /** Fewer spaces than this are no longer than a move. */
    private static final int WORTH_A_MOVE = 4;

    private final FrameWriter writer;
    private final DrawingCapabilities can;
    private final StyleResolver resolver;
    private final RenditionState rendition;
    private final CursorMover cursor;

    ColorBlockPainter(
            FrameWriter writer,
            DrawingCapabilities can,
            StyleResolver resolver,
            RenditionState rendition,
            CursorMover cursor) {
        this.writer = writer;
        this.can = can;
        this.resolver = resolver;
        this.rendition = rendition;
        this.cursor = cursor;
    }

    static boolean isBlock(long cell) {
        return (cell & ~Cells.PALETTE_BACKGROUND) == BLOCK;
    }

    /**
     * Goes on from the block just before {@code from}, for as long as blocks replace blocks. It stops short of
     * {@code end}, and at a run of {@code longRun} alike, which a sequence may beat. Returns the column to go on from.
     */
    int paint(int y, long[] want, long[] have, int from, int end, int longRun) {
        long pen = want[from - 1];
        if (cursor.y() != y || cursor.x() != from || !rendition.hasStyleOf(pen) || !suitsTerminal()) {
            return from;
        }
        long[] backgrounds = SgrEncoder.backgrounds(can.styling);
        int column = from;
        int x = from;
        for (int last = end - 1; x < last; x++) {
            long cell = want[x];
            if (cell == have[x]) {
                continue;
            }
            if (!isBlock(cell)
                    || !isBlock(have[x])
                    || (want[Math.min(x + longRun - 1, last)] == cell && want[x + 1] == cell)) {
                break;
            }
            int gap = x - column;
            if (gap > 0) {
                if (gap < WORTH_A_MOVE && want[column] == pen && want[column + gap / 2] == pen && want[x - 1] == pen) {
                    writer.putPacked(THREE_SPACES >> (Byte.SIZE * (3 - gap)));
                } else {
                    can.right.write(writer, gap);
                }
            }
            if (cell != pen) {
                writer.sequence(backgrounds[Cells.paletteBackground(cell)], 'm');
                pen = cell;
            }
            writer.put(' ');
            column = x + 1;
        }
        rendition.assume(pen);
        cursor.wroteTo(column);
        return x;
    }

    private boolean suitsTerminal() {
        return resolver.showsPaletteAsIs() && can.styling.standard && can.movesInStyle && can.right.isStandard();
    }
}
