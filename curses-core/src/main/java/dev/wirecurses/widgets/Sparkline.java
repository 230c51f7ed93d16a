package dev.wirecurses.widgets;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The latest values of a series as bars, one to a column with the newest on the right. It fills the rows it is given:
 * one for a sparkline, more for a graph. It keeps the last 1,024 values.
 */
public final class Sparkline implements Widget {
    private static final int CAPACITY = 1024;

    private final double[] values = new double[CAPACITY];
    private long added;
    private double max;
    private Role role = Role.ACCENT;

    /** Creates an empty graph. */
    public Sparkline() {}

    /** Adds a value. One that is negative, infinite or not a number counts as 0. */
    public Sparkline add(double value) {
        values[(int) (added++ % CAPACITY)] = value > 0 && Double.isFinite(value) ? value : 0;
        return this;
    }

    /** Sets the value that reaches the top. With 0, the default, it is the largest in view. */
    public Sparkline max(double value) {
        max = value;
        return this;
    }

    /** Sets the role that the bars are drawn in. The default is {@link Role#ACCENT}. */
    public Sparkline role(Role role) {
        this.role = role;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        String levels = canvas.choose(" ▁▂▃▄▅▆▇█", " _▄█", " _.:#");
        int steps = levels.length() - 1;
        int count = (int) Math.min(added, Math.min(CAPACITY, canvas.columns()));
        double[] shown = IntStream.range(0, count)
                .mapToDouble(index -> values[(int) ((added - count + index) % CAPACITY)])
                .toArray();
        double top = max > 0 ? max : Arrays.stream(shown).max().orElse(0);
        for (int y = 0; y < canvas.rows(); y++) {
            StringBuilder row = new StringBuilder();
            for (double value : shown) {
                // Zero keeps the lowest bar, to tell it from no value at all.
                long height = Math.max(1, Math.round(Limits.fraction(value / top) * steps * canvas.rows()));
                row.append(levels.charAt(Limits.clamp(height - (long) steps * (canvas.rows() - 1 - y), 0, steps)));
            }
            canvas.put(y, canvas.columns() - count, row.toString(), role);
        }
    }
}
