package dev.wirecurses.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** How wide a table's columns are, and which of them show when they do not all fit. */
final class ColumnLayout {
    private static final int GAP = 2;
    /** Text is squeezed no further than this before columns are left to sideways scrolling. */
    private static final int LEAST_WIDTH = 10;

    private final List<? extends Column<?>> columns;
    private int[] widths = new int[0];
    private int first;
    private int space;

    ColumnLayout(List<? extends Column<?>> columns) {
        this.columns = columns;
    }

    void fit(int available) {
        space = available;
        widths = columns.stream()
                .mapToInt(column -> Math.min(available, column.naturalWidth()))
                .toArray();
        if (start(widths.length) - start(0) + indent() - GAP <= space) {
            first = 0;
        }
        squeeze(Column::grows, 2 * LEAST_WIDTH);
        // A number that is cut short reads as another number.
        squeeze(column -> !column.isFixed() && column.alignment() != Alignment.RIGHT, LEAST_WIDTH);
        int growing = (int) columns.stream().skip(first).filter(Column::grows).count();
        for (int index = first; index < widths.length; index++) {
            if (columns.get(index).grows()) {
                widths[index] += Math.max(0, -excess()) / growing--;
            }
        }
    }

    private void squeeze(Predicate<Column<?>> willing, int least) {
        for (int over = excess(); over > 0; over--) {
            int widest = -1;
            for (int index = first; index < widths.length; index++) {
                if (willing.test(columns.get(index)) && widths[index] > (widest < 0 ? least : widths[widest])) {
                    widest = index;
                }
            }
            if (widest < 0) {
                return;
            }
            widths[widest]--;
        }
    }

    private int excess() {
        return start(widths.length) - GAP + indent() - space;
    }

    private int indent() {
        return Selection.indent(space).width();
    }

    private int start(int column) {
        int before = Arrays.stream(widths, 0, column).sum() + GAP * column;
        return indent() + before - Arrays.stream(widths, 0, first).sum() - GAP * first;
    }

    /** Returns whether there was anything to scroll to. */
    boolean scroll(int step) {
        boolean possible = step < 0 ? first > 0 : step > 0 && first < widths.length - 1 && excess() > indent();
        first += possible ? step : 0;
        return possible;
    }

    /** Returns the column at a position, or -1. */
    int columnAt(int x) {
        for (int index = first; index < widths.length; index++) {
            if (x < start(index + 1) - 1) {
                return index;
            }
        }
        return -1;
    }

    StyledText join(IntFunction<StyledText> cells, String ellipsis) {
        StyledText line = Selection.indent(space);
        int end = indent();
        for (int index = first; index < widths.length && start(index) < space; index++) {
            int width = Math.min(widths[index], space - start(index));
            StyledText cell = cells.apply(index).truncate(width, ellipsis);
            int x = start(index) + columns.get(index).alignment().offset(cell.width(), width);
            line = line.and(" ".repeat(Math.max(0, x - end))).and(cell);
            end = x + cell.width();
        }
        return line;
    }
}
