package dev.wirecurses.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Widgets one above another, or side by side. Each takes a fixed size, the size it prefers, or a share of what is
 * left, worked out afresh at every drawing. When space runs short, each share keeps one row or column and the last
 * sized widgets give way.
 */
public final class Layout implements Widget {
    /** A size and a weight of 0 leave it to the widget. */
    private record Part(Widget widget, int size, int weight) {}

    private final ThreadCheck thread = new ThreadCheck(this);
    private final boolean vertical;
    private final List<Part> parts = new ArrayList<>();
    private int gap;

    private Layout(boolean vertical, Widget[] widgets) {
        this.vertical = vertical;
        for (Widget widget : widgets) {
            add(widget);
        }
    }

    /** Returns a layout from top to bottom, starting with some widgets as if by {@link #add}. */
    public static Layout column(Widget... widgets) {
        return new Layout(true, widgets);
    }

    /** Returns a layout from left to right, starting with some widgets as if by {@link #add}. */
    public static Layout row(Widget... widgets) {
        return new Layout(false, widgets);
    }

    /** Adds a widget at the size it prefers, or with a share of weight 1 if it has no preference. */
    public Layout add(Widget widget) {
        thread.check();
        parts.add(new Part(widget, 0, 0));
        return this;
    }

    /** Adds a widget of so many rows in a column, or columns in a row. */
    public Layout fixed(int size, Widget widget) {
        thread.check();
        parts.add(new Part(widget, Ranges.atLeast(1, size, "a size"), 0));
        return this;
    }

    /** Adds a widget that shares the space left over with others, in proportion to their weights. */
    public Layout share(int weight, Widget widget) {
        thread.check();
        parts.add(new Part(widget, 0, Ranges.atLeast(1, weight, "a weight")));
        return this;
    }

    /** Sets the blank rows or columns between widgets. They are left out when space runs short. */
    public Layout gap(int size) {
        thread.check();
        gap = Ranges.atLeast(0, size, "a gap");
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        int space = vertical ? canvas.rows() : canvas.columns();
        int[] wishes = wishes(canvas.columns());
        int between = gapWithin(space, wishes);
        int[] sizes = sizes(space - between * (parts.size() - 1), wishes);
        int at = 0;
        for (int index = 0; index < sizes.length; index++) {
            if (vertical) {
                canvas.draw(parts.get(index).widget(), at, 0, sizes[index], canvas.columns());
            } else {
                canvas.draw(parts.get(index).widget(), 0, at, canvas.rows(), sizes[index]);
            }
            at += sizes[index] + between;
        }
    }

    @Override
    public int preferredRows(int columns) {
        int[] wishes = wishes(columns);
        if (vertical) {
            return total(wishes);
        }
        int[] widths = sizes(columns - gapWithin(columns, wishes) * (parts.size() - 1), wishes);
        int[] heights = new int[widths.length];
        Arrays.setAll(heights, index -> parts.get(index).widget().preferredRows(widths[index]));
        return largest(heights);
    }

    /** Parts that have no size share the space equally, so a column fits round a short list only if it has no other. */
    int fittedRows(int columns) {
        int[] wishes = wishes(columns);
        int[] unsized = IntStream.range(0, wishes.length)
                .filter(index -> wishes[index] == 0)
                .toArray();
        if (!vertical || unsized.length != 1 || parts.get(unsized[0]).weight() > 0) {
            return preferredRows(columns);
        }
        wishes[unsized[0]] = FittedHeight.of(parts.get(unsized[0]).widget(), columns);
        return total(wishes);
    }

    @Override
    public int preferredColumns() {
        return vertical
                ? largest(parts.stream()
                        .mapToInt(part -> part.widget().preferredColumns())
                        .toArray())
                : total(wishes(0));
    }

    /** The size that each part asks for, or 0 for a share. */
    private int[] wishes(int columns) {
        return parts.stream()
                .mapToInt(part -> {
                    if (part.size() > 0 || part.weight() > 0) {
                        return part.size();
                    }
                    return vertical
                            ? part.widget().preferredRows(columns)
                            : part.widget().preferredColumns();
                })
                .toArray();
    }

    private int gapWithin(int space, int[] wishes) {
        long least = Arrays.stream(wishes).mapToLong(wish -> Math.max(1, wish)).sum();
        return least + (long) gap * (wishes.length - 1) <= space ? gap : 0;
    }

    private int[] sizes(int space, int[] wishes) {
        int[] sizes = new int[wishes.length];
        int reserved = (int) Arrays.stream(wishes).filter(wish -> wish == 0).count();
        int left = space;
        long weights = 0;
        for (int index = 0; index < sizes.length; index++) {
            sizes[index] = Ranges.clamp(wishes[index], 0, left - reserved);
            left -= sizes[index];
            weights += wishes[index] == 0 ? weight(index) : 0;
        }
        for (int index = 0; index < sizes.length; index++) {
            if (wishes[index] == 0) {
                sizes[index] = Math.min(left, Math.max(1, (int) ((long) left * weight(index) / weights)));
                left -= sizes[index];
                weights -= weight(index);
            }
        }
        return sizes;
    }

    private int weight(int index) {
        return Math.max(1, parts.get(index).weight());
    }

    private int total(int[] wishes) {
        return largest(wishes) == 0 ? 0 : Arrays.stream(wishes).sum() + gap * (wishes.length - 1);
    }

    /** One widget that wants all there is makes the layout want it too. */
    private static int largest(int[] wishes) {
        return Arrays.stream(wishes).anyMatch(wish -> wish == 0)
                ? 0
                : Arrays.stream(wishes).max().orElse(0);
    }
}
