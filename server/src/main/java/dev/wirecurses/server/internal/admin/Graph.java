package dev.wirecurses.server.internal.admin;

import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Sparkline;
import dev.wirecurses.widgets.Widget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongFunction;

/** One series in a box, with its latest value in the title and the top of its scale in a corner. */
final class Graph implements Widget {
    private static final int KEPT = 1024;

    private final Sparkline bars;
    private final LongFunction<String> format;
    private final long leastScale;
    private final Box box;
    private final Deque<Long> newestFirst = new ArrayDeque<>();
    private String note = "";

    /** @param leastScale keeps a quiet series from filling the box with noise */
    Graph(String name, Role role, long leastScale, LongFunction<String> format) {
        this.format = format;
        this.leastScale = leastScale;
        bars = new Sparkline().role(role);
        box = new Box(() -> name + " " + reading() + note, this::plot);
    }

    void add(long value, String note) {
        this.note = note;
        bars.add((double) value);
        newestFirst.addFirst(value);
        if (newestFirst.size() > KEPT) {
            newestFirst.removeLast();
        }
    }

    long latest() {
        return newestFirst.isEmpty() ? 0 : newestFirst.getFirst();
    }

    String reading() {
        return format.apply(latest());
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.draw(box);
    }

    private void plot(Canvas canvas) {
        if (canvas.ui().screen().terminal().isLineMode()) {
            return;
        }
        long peak = newestFirst.stream().limit(canvas.columns()).reduce(0L, Math::max);
        long scale = leastScale;
        while (scale < peak) {
            scale *= 2;
        }
        canvas.draw(bars.max((double) scale));
        canvas.put(0, 0, format.apply(scale) + " ", Role.MUTED);
    }
}
