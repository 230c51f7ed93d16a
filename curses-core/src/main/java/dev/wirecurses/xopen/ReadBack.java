package dev.wirecurses.xopen;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.window.Canvas;
import dev.wirecurses.internal.window.Chtypes;
import java.util.stream.IntStream;

/** Reading a row from the cursor to the right edge. A negative count means no limit. */
final class ReadBack {
    private ReadBack() {}

    static Cell[] cells(Canvas canvas, int count) {
        return IntStream.range(canvas.x(), canvas.width())
                .filter(x -> !Cells.isRightHalf(canvas.cell(canvas.y(), x)))
                .limit(count < 0 ? canvas.width() : count)
                .mapToObj(x -> canvas.window().cell(canvas.y(), x))
                .toArray(Cell[]::new);
    }

    static int[] chtypes(Canvas canvas, int count) {
        return IntStream.range(canvas.x(), canvas.width())
                .limit(count < 0 ? canvas.width() : count)
                .map(x -> Chtypes.ofCell(canvas.cell(canvas.y(), x), canvas.tables()))
                .toArray();
    }

    static String text(Canvas canvas, int count) {
        StringBuilder text = new StringBuilder();
        int codePoints = 0;
        for (Cell cell : cells(canvas, count)) {
            codePoints += cell.text().codePointCount(0, cell.text().length());
            if (count >= 0 && codePoints > count) {
                break;
            }
            text.append(cell.text());
        }
        return text.toString();
    }
}
