package dev.wirecurses.xopen;

import static dev.wirecurses.internal.screen.ApiBridge.windowOf;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.window.Chtypes;
import dev.wirecurses.internal.window.WindowState;
import java.util.stream.IntStream;

/** Reading a row from the cursor to the right edge. A negative count means no limit. */
final class ReadBack {
    private ReadBack() {}

    static Cell[] cells(WindowState windowState, int columns) {
        int from = columns == 0 ? windowState.x() : windowState.startOf(windowState.y(), windowState.x());
        int room = windowState.width() - windowState.x();
        return cells(windowState, from, windowState.x() + (columns < 0 ? room : Math.min(columns, room)), room);
    }

    private static Cell[] cells(WindowState windowState, int from, int to, int count) {
        return IntStream.range(from, to)
                .filter(x -> !Cells.isRightHalf(windowState.cell(windowState.y(), x)))
                .limit(count)
                .mapToObj(x -> windowOf(windowState).cell(windowState.y(), x))
                .toArray(Cell[]::new);
    }

    static int[] chtypes(WindowState windowState, int count) {
        return IntStream.range(windowState.x(), windowState.width())
                .limit(count < 0 ? windowState.width() : count)
                .map(x -> Chtypes.ofCell(windowState.cell(windowState.y(), x), windowState.tables()))
                .toArray();
    }

    static String text(WindowState windowState, int count) {
        StringBuilder text = new StringBuilder();
        int codePoints = 0;
        for (Cell cell :
                cells(windowState, windowState.x(), windowState.width(), count < 0 ? windowState.width() : count)) {
            codePoints += cell.text().codePointCount(0, cell.text().length());
            if (count >= 0 && codePoints > count) {
                break;
            }
            text.append(cell.text());
        }
        return text.toString();
    }
}
