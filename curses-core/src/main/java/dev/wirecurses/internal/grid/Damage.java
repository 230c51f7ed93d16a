package dev.wirecurses.internal.grid;

import java.util.Arrays;

/** Which cells of a rectangle may have changed: a range of columns for each row, and the range of such rows. */
public final class Damage {
    private final int width;
    private final int[] from;
    private final int[] to;
    private int top;
    private int bottom;

    /** Starts with everything damaged. */
    public Damage(int height, int width) {
        this.width = width;
        from = new int[height];
        to = new int[height];
        addRows(0, height);
    }

    /** The same damage, as far as it lies in a rectangle of another size. */
    public Damage resized(int newHeight, int newWidth) {
        Damage resized = new Damage(newHeight, newWidth);
        resized.clear();
        for (int y = top; y < Math.min(bottom, newHeight); y++) {
            if (has(y) && from[y] < newWidth) {
                resized.add(y, from[y], Math.min(to[y], newWidth));
            }
        }
        return resized;
    }

    /** Marks the columns from {@code start} up to but not including {@code end}. */
    public void add(int y, int start, int end) {
        from[y] = Math.min(from[y], start);
        to[y] = Math.max(to[y], end);
        if (y < top || y >= bottom) {
            top = Math.min(top, y);
            bottom = Math.max(bottom, y + 1);
        }
    }

    /** Marks the whole rows from {@code start} up to but not including {@code end}. */
    public void addRows(int start, int end) {
        Arrays.fill(from, start, end, 0);
        Arrays.fill(to, start, end, width);
        top = Math.min(top, start);
        bottom = Math.max(bottom, end);
    }

    public void clear(int y) {
        from[y] = width;
        to[y] = 0;
    }

    public void clear() {
        for (int y = top; y < bottom; y++) {
            clear(y);
        }
        top = from.length;
        bottom = 0;
    }

    public boolean has(int y) {
        return from[y] < to[y];
    }

    public boolean any() {
        for (int y = top; y < bottom; y++) {
            if (has(y)) {
                return true;
            }
        }
        return false;
    }

    public boolean all() {
        for (int y = 0; y < from.length; y++) {
            if (from[y] > 0 || to[y] < width) {
                return false;
            }
        }
        return true;
    }

    /** No row above this one is damaged. */
    public int top() {
        return top;
    }

    /** Neither this row nor any below it is damaged. */
    public int bottom() {
        return bottom;
    }

    /** The first damaged column of a row; not less than {@link #to} when it has none. */
    public int from(int y) {
        return from[y];
    }

    /** The column after the last damaged one. */
    public int to(int y) {
        return to[y];
    }
}
