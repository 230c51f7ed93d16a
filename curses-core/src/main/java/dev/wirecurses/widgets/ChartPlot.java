package dev.wirecurses.widgets;

import dev.wirecurses.curses.Style;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Draws a chart's series in the area between its axes. Each has its own character as well as its own colour. */
final class ChartPlot {
    static final int MOST_SERIES = 6;

    private static final List<Role> ROLES =
            List.of(Role.ACCENT, Role.WARNING, Role.GOOD, Role.TEXT, Role.ERROR, Role.MUTED);
    private static final String POINTS = "─*ox#%";
    private static final int WIDEST_BAR = 8;

    private final Canvas canvas;
    private final Rectangle area;
    private final ChartScale scale;
    /** The number of values along the axis. */
    private final int count;

    ChartPlot(Canvas canvas, Rectangle area, ChartScale scale, int count) {
        this.canvas = canvas;
        this.area = area;
        this.scale = scale;
        this.count = count;
    }

    /** Some cells in the character and the colour of a series. */
    static StyledText sample(Canvas canvas, int series, boolean bars, int cells) {
        String glyphs = bars ? canvas.choose("█▒░x%o", "#=:x%o") : POINTS;
        return styled(canvas, series, glyphs.substring(series, series + 1).repeat(cells));
    }

    /** A warning's text may bring a background of its own, so even a letter starts from the colour of a line. */
    private static StyledText styled(Canvas canvas, int series, String text) {
        Theme theme = canvas.ui().fitted;
        Style line = theme.decorating().style(ROLES.get(series));
        return StyledText.of(text, theme.forDrawing(text).readable(line));
    }

    private void put(int level, int x, StyledText text) {
        canvas.put(area.bottom() - 1 - level, area.left() + x, text);
    }

    private int level(double value) {
        return (int) Math.round(scale.level(value));
    }

    /** The column of a line's value. */
    int pointColumn(int index) {
        return count < 2 ? 0 : (int) Math.round((double) index * (area.columns() - 1) / (count - 1));
    }

    void line(int series, ChartSeries values) {
        if (count > area.columns()) {
            crowdedLine(series, values);
            return;
        }
        for (int index = 0; index < values.size(); index++) {
            double value = values.get(index);
            if (Double.isNaN(value)) {
                continue;
            }
            double before = values.get(index - 1);
            int end = pointColumn(index);
            int start = Double.isNaN(before) ? end - 1 : pointColumn(index - 1);
            double from = scale.level(Double.isNaN(before) ? value : before);
            double rise = scale.level(value) - from;
            int last = (int) Math.round(from);
            for (int x = start + 1; x <= end; x++) {
                int next = (int) Math.round(from + rise * (x - start) / (end - start));
                step(series, x, last, next);
                last = next;
            }
            markIfBeyond(series, end, 1, value);
        }
    }

    /** Several values share a column, which reaches from the least to the greatest so that no spike is lost. */
    private void crowdedLine(int series, ChartSeries values) {
        for (int x = 0; x < area.columns(); x++) {
            int from = ChartSeries.firstOf(x, area.columns(), count);
            int to = ChartSeries.firstOf(x + 1, area.columns(), count);
            DoubleSummaryStatistics range =
                    values.grouped(area.columns(), count).get(x);
            if (range.getCount() == 0) {
                continue;
            }
            int leaves = level(Double.isNaN(values.get(to - 1)) ? range.getMax() : values.get(to - 1));
            int enters = Double.isNaN(values.get(from - 1)) ? leaves : level(values.get(from - 1));
            int low = level(range.getMin());
            int high = level(range.getMax());
            if (low >= Math.min(enters, leaves) && high <= Math.max(enters, leaves)) {
                step(series, x, enters, leaves);
            } else {
                column(series, x, enters, leaves, Math.min(low, enters), Math.max(high, enters));
            }
            markIfBeyond(series, x, 1, range.getMin());
            markIfBeyond(series, x, 1, range.getMax());
        }
    }

    /** A line of points needs none at the level that it leaves, since the column before has one there. */
    private void step(int series, int x, int from, int to) {
        int start = series == 0 ? from : from + Integer.signum(to - from);
        column(series, x, from, to, Math.min(start, to), Math.max(start, to));
    }

    /** One column of a line that comes in at one level, covers a range, and goes out at another. */
    private void column(int series, int x, int enters, int leaves, int low, int high) {
        for (int level = low; level <= high; level++) {
            int arms = (level == enters ? 1 : 0)
                    + (level == leaves ? 2 : 0)
                    + (level < high ? 4 : 0)
                    + (level > low ? 8 : 0);
            char glyph = series == 0 ? "────│┘└┴│┐┌┬│┤├┼".charAt(arms) : POINTS.charAt(series);
            put(level, x, styled(canvas, series, String.valueOf(glyph)));
        }
    }

    private void markIfBeyond(int series, int x, int cells, double value) {
        int side = scale.beyond(value);
        if (side != 0) {
            put(level(value), x, styled(canvas, series, (side > 0 ? "^" : "v").repeat(cells)));
        }
    }

    /** The groups of bars that there is room for. With fewer than there are values, neighbours share one. */
    private int groups(int seriesCount) {
        return Ranges.clamp(area.columns() / seriesCount, 1, count);
    }

    private int slot(int seriesCount) {
        return area.columns() / groups(seriesCount);
    }

    private int barWidth(int seriesCount) {
        int slot = slot(seriesCount);
        return Ranges.clamp((slot - Math.max(1, slot / 4)) / seriesCount, 1, WIDEST_BAR);
    }

    private int groupStart(int group, int seriesCount) {
        int slot = slot(seriesCount);
        int slack = Math.max(0, slot - seriesCount * barWidth(seriesCount) + 1) / 2;
        return group * slot + slack;
    }

    /** The middle column of the bars that show a value. */
    int barColumn(int index, int seriesCount) {
        int group = (int) (((index + 1L) * groups(seriesCount) - 1) / count);
        return groupStart(group, seriesCount) + (seriesCount * barWidth(seriesCount) - 1) / 2;
    }

    /** Bars stand on the level of 0, which is the axis. One that values share shows the furthest from 0. */
    void bars(int series, int seriesCount, ChartSeries values) {
        int groups = groups(seriesCount);
        int width = barWidth(seriesCount);
        for (int group = 0; group < groups; group++) {
            DoubleSummaryStatistics range = values.grouped(groups, count).get(group);
            if (range.getCount() > 0) {
                double value = range.getMax() >= -range.getMin() ? range.getMax() : range.getMin();
                bar(series, groupStart(group, seriesCount) + series * width, width, value);
            }
        }
    }

    private void bar(int series, int x, int width, double value) {
        int base = level(0);
        double height = scale.level(value) - base;
        // A part of a cell is solid in every series: no pattern comes in parts, and rounding would misorder neighbours.
        String tops = height > 0 ? canvas.choose(" ▁▂▃▄▅▆▇", " ▄", " ") : canvas.choose(" ▀", " ");
        int direction = height > 0 ? 1 : -1;
        long parts = Math.round(Math.abs(height) * tops.length());
        int whole = (int) (parts / tops.length());
        for (int row = 1; row <= whole; row++) {
            put(base + direction * row, x, sample(canvas, series, true, width));
        }
        int rest = (int) (parts % tops.length());
        if (rest > 0) {
            put(
                    base + direction * (whole + 1),
                    x,
                    styled(canvas, series, tops.substring(rest, rest + 1).repeat(width)));
        } else if (parts == 0 && value != 0) {
            put(base, x, styled(canvas, series, canvas.choose("·", ".").repeat(width)));
        }
        markIfBeyond(series, x, width, value);
    }
}
