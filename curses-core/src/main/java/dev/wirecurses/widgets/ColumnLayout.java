package dev.wirecurses.widgets;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** How wide a table's columns are, and which of them show when they do not all fit. */
final class ColumnLayout {
    private static final int USUAL_GAP = 2;
    /** Text is squeezed no further than this before columns are left to sideways scrolling. */
    private static final int LEAST_WIDTH = 10;
    /** With more columns than these, narrower gaps save enough to be worth it before text is cut. */
    private static final int FEW_COLUMNS = 5;

    private final List<? extends Column<?>> columns;
    /** An optional column that is left out has a width of 0. */
    private int[] widths = new int[0];

    private int first;
    private int space;
    private int gap = USUAL_GAP;

    ColumnLayout(List<? extends Column<?>> columns) {
        this.columns = columns;
    }

    void fit(int available) {
        space = available;
        gap = USUAL_GAP;
        widths = columns.stream()
                .mapToInt(column -> Math.min(available, column.naturalWidth()))
                .toArray();
        for (int index = widths.length - 1; index >= 0 && !fitsWhole(); index--) {
            widths[index] = columns.get(index).isOptional() ? 0 : widths[index];
        }
        if (fitsWhole()) {
            first = 0;
        }
        squeeze(Column::grows, 2 * LEAST_WIDTH);
        if (excess() > 0 && widths.length > FEW_COLUMNS) {
            gap = 1;
        }
        // A number that is cut short reads as another number.
        squeeze(column -> !column.isFixed() && column.alignment() != Alignment.RIGHT, LEAST_WIDTH);
        int[] growing = IntStream.range(first, widths.length)
                .filter(index -> widths[index] > 0 && columns.get(index).grows())
                .toArray();
        for (int done = 0; done < growing.length; done++) {
            widths[growing[done]] += Math.max(0, -excess()) / (growing.length - done);
        }
    }

    private boolean fitsWhole() {
        return indent() + before(widths.length) - gap <= space;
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
        return start(widths.length) - gap + indent() - space;
    }

    private int indent() {
        return Selection.indent(space).width();
    }

    private int start(int column) {
        return indent() + before(column) - before(first);
    }

    private int before(int column) {
        int sum = 0;
        for (int index = 0; index < column; index++) {
            sum += widths[index] == 0 ? 0 : widths[index] + gap;
        }
        return sum;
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
            if (x < start(index + 1) - gap / 2) {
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
