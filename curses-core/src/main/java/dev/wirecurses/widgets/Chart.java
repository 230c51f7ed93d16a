package dev.wirecurses.widgets;

import dev.wirecurses.curses.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Up to six series as lines or bars, with axes and a legend. Each series has a character of its own, so none needs
 * colour. NaN leaves a gap, and a value that is off the scale, as an infinite one is, shows as {@code ^} or {@code v}.
 * Line mode reads the figures.
 *
 * <pre>{@code
 * Chart week = Chart.bars().labels(List.of("Mon", "Tue", "Wed")).series("Orders", 120, 340, 210);
 * Chart live = Chart.lines();
 * ui.every(Duration.ofSeconds(1), () -> live.add("Heap", heap()));
 * }</pre>
 */
public final class Chart implements Widget {
    private static final int DEFAULT_HISTORY = 120;
    private static final int LEAST_ROWS_FOR_AXES = 4;

    private final ThreadCheck thread = new ThreadCheck(this);
    private final boolean bars;
    private final Map<String, ChartSeries> series = new LinkedHashMap<>();
    private List<String> labels = List.of();
    private int history = DEFAULT_HISTORY;
    private boolean hasRange;
    private double least;
    private double most;

    private Chart(boolean bars) {
        this.bars = bars;
    }

    /** Creates an empty line chart. */
    public static Chart lines() {
        return new Chart(false);
    }

    /** Creates an empty bar chart. The bars of several series stand side by side. */
    public static Chart bars() {
        return new Chart(true);
    }

    /**
     * Sets the values of a series, which is added if its name is new. An empty name stays out of the legend.
     *
     * @throws IllegalArgumentException for a seventh series
     */
    public Chart series(String name, double... values) {
        thread.check();
        return put(new ChartSeries(name, values.clone()));
    }

    /**
     * Adds a value to the end of a series, which is added if its name is new, and drops those beyond the
     * {@link #history}.
     *
     * @throws IllegalArgumentException for a seventh series
     */
    public Chart add(String name, double value) {
        thread.check();
        ChartSeries values = series.getOrDefault(name, new ChartSeries(name, new double[0]));
        values.add(value, history);
        return put(values);
    }

    private Chart put(ChartSeries values) {
        if (series.size() == ChartPlot.MOST_SERIES && !series.containsKey(values.name)) {
            throw new IllegalArgumentException("a chart has at most " + ChartPlot.MOST_SERIES + " series, so \""
                    + values.name + "\" needs another chart");
        }
        series.put(values.name, values);
        return this;
    }

    /** Removes every series. */
    public Chart clear() {
        thread.check();
        series.clear();
        return this;
    }

    /** Sets how many values {@link #add} keeps in a series. The default is 120. */
    public Chart history(int values) {
        thread.check();
        history = Ranges.atLeast(1, values, "a chart's history");
        return this;
    }

    /** Names the values along the bottom, from the first. Labels that would touch the one before are left out. */
    public Chart labels(List<String> labels) {
        thread.check();
        this.labels = List.copyOf(labels);
        return this;
    }

    /**
     * Fixes the ends of the scale. By default it fits the values, and for bars takes in 0.
     *
     * @throws IllegalArgumentException unless both are finite and the first is the smaller
     */
    public Chart range(double least, double most) {
        thread.check();
        if (!(Double.isFinite(least) && Double.isFinite(most) && least < most)) {
            throw new IllegalArgumentException(
                    "a chart's range must be finite and rise, not go from " + least + " to " + most);
        }
        hasRange = true;
        this.least = least;
        this.most = most;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        List<ChartSeries> all = new ArrayList<>(series.values());
        int count = all.stream().mapToInt(ChartSeries::size).max().orElse(0);
        if (count == 0) {
            canvas.put(0, 0, "No data", Role.MUTED);
        } else if (canvas.isLineMode()) {
            List<String> lines = all.stream()
                    .map(one -> StyledText.of(one.inWords(labels)).onOneLine().toString())
                    .toList();
            canvas.drawPart(new Label(String.join("\n", lines)), 0, 0, canvas.rows(), canvas.columns());
        } else if (canvas.rows() > 0 && canvas.columns() > 0) {
            drawPlot(canvas, all, count);
        }
    }

    /** As the height shrinks the legend goes first, then the labels, then the axes. */
    private void drawPlot(Canvas canvas, List<ChartSeries> all, int count) {
        int rows = canvas.rows();
        boolean hasAxes = rows >= LEAST_ROWS_FOR_AXES;
        int labelRows = rows > LEAST_ROWS_FOR_AXES && !labels.isEmpty() ? 1 : 0;
        int top = drawLegend(canvas, all, Math.min(rows / 3, rows - LEAST_ROWS_FOR_AXES - labelRows));
        // Bars stand on their axis, which is a level of the scale. With no room for it, it lies out of sight.
        int levels = rows - top - labelRows + (bars ? 1 : 0) - (hasAxes ? 1 : 0);
        ChartScale scale = scale(all, levels - 1);
        int left = hasAxes ? drawScale(canvas, scale, top) : 0;
        Rectangle area = new Rectangle(top, left, levels, canvas.columns() - left);
        if (hasAxes) {
            drawBase(canvas, area, bars ? (int) Math.round(scale.level(0)) : -1);
        }
        ChartPlot plot = new ChartPlot(canvas, area, scale, count);
        for (int index = all.size() - 1; index >= 0; index--) {
            if (bars) {
                plot.bars(index, all.size(), all.get(index));
            } else {
                plot.line(index, all.get(index));
            }
        }
        if (labelRows > 0) {
            drawLabels(canvas, plot, left, Math.min(count, labels.size()));
        }
    }

    private ChartScale scale(List<ChartSeries> all, int topLevel) {
        if (hasRange) {
            return ChartScale.exactly(least, most, topLevel);
        }
        double low =
                all.stream().mapToDouble(one -> one.finite().getMin()).min().orElseThrow();
        double high =
                all.stream().mapToDouble(one -> one.finite().getMax()).max().orElseThrow();
        boolean fromZero = bars || low > high;
        return ChartScale.fitting(fromZero ? Math.min(0, low) : low, fromZero ? Math.max(0, high) : high, topLevel);
    }

    /** Returns the rows that it took. */
    private int drawLegend(Canvas canvas, List<ChartSeries> all, int mostRows) {
        int rows = 0;
        int x = canvas.columns();
        for (int index = 0; index < all.size(); index++) {
            StyledText entry = ChartPlot.sample(canvas, index, bars, 2).and(" " + all.get(index).name);
            boolean wraps = x + entry.width() > canvas.columns();
            if (!all.get(index).name.isEmpty() && (!wraps || rows < mostRows)) {
                rows += wraps ? 1 : 0;
                x = canvas.put(rows - 1, wraps ? 0 : x, entry.truncate(canvas.columns(), canvas.ellipsis())) + 2;
            }
        }
        return rows;
    }

    /** Returns the first column after it, or 0 if it would take more than half the width. */
    private static int drawScale(Canvas canvas, ChartScale scale, int top) {
        List<String> ticks =
                IntStream.rangeClosed(0, scale.topLevel()).mapToObj(scale::tick).toList();
        int width = ticks.stream().mapToInt(String::length).max().orElse(0);
        if (width + 1 > canvas.columns() / 2) {
            return 0;
        }
        for (int level = 0; level < ticks.size(); level++) {
            int y = top + scale.topLevel() - level;
            canvas.put(y, 0, Text.padStart(ticks.get(level), width), Role.MUTED);
            canvas.put(y, width, ticks.get(level).isEmpty() ? "│" : "┤", Role.BORDER);
        }
        return width + 1;
    }

    private static void drawBase(Canvas canvas, Rectangle area, int level) {
        int y = area.bottom() - 1 - level;
        canvas.put(
                y,
                area.left() - 1,
                (level < 0 ? "└" : level == 0 ? "┴" : "┼") + "─".repeat(area.columns()),
                Role.BORDER);
    }

    private void drawLabels(Canvas canvas, ChartPlot plot, int left, int count) {
        int free = 0;
        for (int index = 0; index < count && free < canvas.columns(); index++) {
            String label = labels.get(index);
            int width = Text.width(label);
            int middle = left + (bars ? plot.barColumn(index, series.size()) : plot.pointColumn(index));
            int x = Ranges.clamp(middle - (width - 1) / 2, 0, canvas.columns() - width);
            if (x >= free && width > 0) {
                free = canvas.put(canvas.rows() - 1, x, label, Role.MUTED) + 1;
            }
        }
    }
}
