package dev.wirecurses.widgets;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values of one of a chart's series. NaN stands for a missing one. */
final class ChartSeries {
    private static final int MOST_READ_OUT = 24;
    private static final int LEAST_DIGITS = 6;
    private static final int MOST_DIGITS = 17;
    private static final int SPREAD_DIGITS = 4;

    final String name;
    /** The values are those from {@link #start} to {@link #end}, and the rest is room to add more. */
    private double[] values;

    private int start;
    private int end;
    private @Nullable DoubleSummaryStatistics finite;

    /** What {@link #grouped} gave last, and for how many values along the axis. */
    private List<DoubleSummaryStatistics> groups = List.of();

    private int groupedCount;

    ChartSeries(String name, double[] values) {
        this.name = name;
        this.values = values;
        end = values.length;
    }

    int size() {
        return end - start;
    }

    /** Adds a value, and drops the oldest if there are then more than so many. */
    void add(double value, int most) {
        start = Math.max(start, end + 1 - most);
        if (end == values.length) {
            values = Arrays.copyOfRange(values, start, end + size() + 1);
            end -= start;
            start = 0;
        }
        values[end++] = value;
        finite = null;
        groups = List.of();
    }

    double get(int index) {
        return index >= 0 && index < size() ? values[start + index] : Double.NaN;
    }

    /** Of the finite values. */
    DoubleSummaryStatistics finite() {
        if (finite == null) {
            finite = Arrays.stream(values, start, end).filter(Double::isFinite).summaryStatistics();
        }
        return finite;
    }

    /** The first index in one of the groups that so many values along an axis are shared among. */
    static int firstOf(int group, int number, int count) {
        return (int) ((long) group * count / number);
    }

    /** Of the values in each such group. They are read again only when they or the groups change. */
    List<DoubleSummaryStatistics> grouped(int number, int count) {
        if (groups.size() != number || groupedCount != count) {
            groupedCount = count;
            groups = IntStream.range(0, number)
                    .mapToObj(group -> between(firstOf(group, number, count), firstOf(group + 1, number, count)))
                    .toList();
        }
        return groups;
    }

    /** Of the values in a range of indexes that are not missing. */
    private DoubleSummaryStatistics between(int from, int to) {
        return Arrays.stream(values, start + Ranges.clamp(from, 0, size()), start + Ranges.clamp(to, 0, size()))
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
    }

    /** For line mode: each value, if they are few and each has a label, or else the last and the extremes. */
    String inWords(List<String> labels) {
        String title = name.isEmpty() ? "" : name + ": ";
        DoubleSummaryStatistics all = grouped(1, size()).get(0);
        if (all.getCount() == 0) {
            return title + "no data";
        }
        if (size() <= Math.min(labels.size(), MOST_READ_OUT)) {
            return IntStream.range(0, size())
                    .mapToObj(index -> labels.get(index) + " " + inWords(get(index)))
                    .collect(Collectors.joining(", ", title, ""));
        }
        return title + "last " + inWords(get(size() - 1)) + ", lowest " + inWords(all.getMin()) + ", highest "
                + inWords(all.getMax());
    }

    private String inWords(double value) {
        return Double.isNaN(value) ? "missing" : ChartScale.text(value, digits());
    }

    /** Enough to tell values apart that are large and close together. */
    private int digits() {
        double spread = finite().getMax() - finite().getMin();
        double shared = spread > 0 ? Math.log10(Math.abs(finite().getMax()) / spread) : 0;
        return Ranges.clamp((long) (shared + SPREAD_DIGITS), LEAST_DIGITS, MOST_DIGITS);
    }
}
