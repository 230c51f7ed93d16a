package dev.wirecurses.widgets;

import dev.wirecurses.curses.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The options of one column of a {@link Table}. By default a column is as wide as the widest value seen so far, shows
 * its values with {@code toString}, and puts numbers on the right.
 *
 * @param <T> the type of a row
 */
public final class Column<T> {
    private final String title;
    private final Values<T, ?> values;
    private @Nullable Function<? super T, StyledText> format;
    private @Nullable Alignment alignment;
    private int fixedWidth;
    private int widestSeen;
    private int widestKept;
    private boolean grows;
    private boolean optional;

    <V extends Comparable<? super V>> Column(String title, Function<? super T, ? extends @Nullable V> value) {
        this.title = title;
        values = new Values<T, V>(value);
    }

    /** Sets the text that is shown and filtered. Sorting still goes by the value. */
    public Column<T> text(Function<? super T, String> text) {
        return format(row -> StyledText.of(text.apply(row)));
    }

    /** Sets the styled text that is shown and filtered. Sorting still goes by the value. */
    public Column<T> format(Function<? super T, StyledText> format) {
        this.format = format;
        return this;
    }

    /** Gives the column a fixed width. */
    public Column<T> width(int columns) {
        fixedWidth = Ranges.atLeast(1, columns, "a column's width");
        return this;
    }

    /** Lets the column take the width that the others leave, and be the first to give it up. */
    public Column<T> grow() {
        grows = true;
        return this;
    }

    /** Shows the column only while the table has room for it, and for the optional columns before it. */
    public Column<T> optional() {
        optional = true;
        return this;
    }

    /** Sets where the text lies. */
    public Column<T> align(Alignment alignment) {
        this.alignment = alignment;
        return this;
    }

    String title() {
        return title;
    }

    boolean grows() {
        return grows;
    }

    boolean isOptional() {
        return optional;
    }

    boolean isFixed() {
        return fixedWidth > 0;
    }

    Alignment alignment() {
        return alignment == null ? Alignment.LEFT : alignment;
    }

    /** Ends a drawing. Unless they are kept, the values that it showed leave the column no wider. */
    void settleWidth(boolean keep) {
        widestKept = keep ? widestSeen : widestKept;
        widestSeen = widestKept;
    }

    /** The title has one column to spare, for the mark of the sort order. */
    int naturalWidth() {
        return isFixed() ? fixedWidth : Math.max(widestSeen, Text.width(title) + 1);
    }

    String plainText(T row) {
        Object shown = format == null ? values.of().apply(row) : format.apply(row);
        return shown == null ? "" : shown.toString();
    }

    /** Returns a row's cell, and learns the column's width and alignment from it. */
    StyledText show(T row) {
        if (alignment == null && values.of().apply(row) instanceof Number) {
            alignment = Alignment.RIGHT;
        }
        StyledText text = format == null ? StyledText.of(plainText(row)) : format.apply(row);
        widestSeen = Math.max(widestSeen, text.width());
        return text;
    }

    /** Compares rows by their indexes. Each value is read once, so the order holds even if the rows then change. */
    IntBinaryOperator order(List<? extends T> rows) {
        return values.order(rows);
    }

    private record Values<T, V extends Comparable<? super V>>(Function<? super T, ? extends @Nullable V> of) {
        IntBinaryOperator order(List<? extends T> rows) {
            List<@Nullable V> read = new ArrayList<>(rows.size());
            rows.forEach(row -> read.add(of.apply(row)));
            Comparator<@Nullable V> order = Comparator.nullsFirst(Values::compare);
            return (one, other) -> order.compare(read.get(one), read.get(other));
        }

        private static <V extends Comparable<? super V>> int compare(V one, V other) {
            return one instanceof String text && other instanceof String otherText
                    ? text.compareToIgnoreCase(otherText)
                    : one.compareTo(other);
        }
    }
}
