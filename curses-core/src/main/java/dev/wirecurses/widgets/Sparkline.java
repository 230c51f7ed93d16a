package dev.wirecurses.widgets;

import dev.wirecurses.curses.Style;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The latest values of a series as bars, one to a column with the newest on the right. It fills the rows it is given:
 * one for a sparkline, more for a graph. It keeps the last 1,024 values. In line mode it draws nothing.
 */
public final class Sparkline implements Widget {
    private static final int CAPACITY = 1024;
    private static final String HALVES = " ▄█";

    private final ThreadCheck thread = new ThreadCheck(this);
    private final double[] values = new double[CAPACITY];
    private long added;
    private double max;
    private Role role = Role.ACCENT;

    /** Creates an empty graph. */
    public Sparkline() {}

    /** Adds a value. One that is negative, infinite or not a number counts as 0. */
    public Sparkline add(double value) {
        thread.check();
        values[(int) (added++ % CAPACITY)] = value > 0 && Double.isFinite(value) ? value : 0;
        return this;
    }

    /** Sets the value that reaches the top. With 0, the default, it is the largest in view. */
    public Sparkline max(double value) {
        thread.check();
        max = value;
        return this;
    }

    /** Sets the role that the bars are drawn in. The default is {@link Role#ACCENT}. */
    public Sparkline role(Role role) {
        thread.check();
        this.role = role;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        if (canvas.ui().screen().terminal().isLineMode()) {
            return;
        }
        // CP437 has no eighths. Halves are too coarse for a single row, where shades tell more.
        String levels = canvas.choose(" ▁▂▃▄▅▆▇█", canvas.rows() == 1 ? " ░▒▓█" : HALVES, " _.:#");
        int steps = levels.length() - 1;
        int count = (int) Math.min(added, Math.min(CAPACITY, canvas.columns()));
        double[] shown = IntStream.range(0, count)
                .mapToDouble(index -> values[(int) ((added - count + index) % CAPACITY)])
                .toArray();
        double top = max > 0 ? max : Arrays.stream(shown).max().orElse(0);
        // Zero has a mark, to tell it from no value at all. Half a row would be too much.
        char zero = levels.equals(HALVES) ? '·' : levels.charAt(1);
        Style style = canvas.ui().fitted.decorating().style(role);
        for (int y = 0; y < canvas.rows(); y++) {
            StringBuilder row = new StringBuilder();
            for (double value : shown) {
                long height = Math.round(Ranges.fraction(value / top) * steps * canvas.rows());
                int rowsBelow = canvas.rows() - 1 - y;
                row.append(
                        height == 0 && rowsBelow == 0
                                ? zero
                                : levels.charAt(Ranges.clamp(height - (long) steps * rowsBelow, 0, steps)));
            }
            canvas.put(y, canvas.columns() - count, row.toString(), style);
        }
    }
}
