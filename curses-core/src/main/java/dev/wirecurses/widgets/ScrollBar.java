package dev.wirecurses.widgets;

import dev.wirecurses.curses.Mouse;

/** A bar in a widget's last column that shows, and under the mouse sets, which part of the content is in view. */
final class ScrollBar {
    private static final int LEAST_COLUMNS = 8;

    private Rectangle track = new Rectangle(0, 0, 0, 0);
    private boolean held;

    /** Takes the last column beside some rows, if it is needed and can be spared, and returns the columns left. */
    int place(Canvas canvas, int y, int rows, boolean needed) {
        int width = needed && rows > 1 && canvas.columns() >= LEAST_COLUMNS ? 1 : 0;
        track = new Rectangle(y, canvas.columns() - width, rows, width);
        return track.left();
    }

    void draw(Canvas canvas, int first, int shown, int total) {
        if (track.columns() == 0) {
            return;
        }
        int size = Ranges.clamp((long) track.rows() * shown / Math.max(1, total), 1, track.rows() - 1);
        int travel = track.rows() - size;
        int start = Ranges.clamp(Math.round((double) travel * first / Math.max(1, total - shown)), 0, travel);
        String thumb = canvas.choose("┃", "█", "#");
        for (int y = 0; y < track.rows(); y++) {
            boolean onThumb = y >= start && y < start + size;
            canvas.put(track.top() + y, track.left(), onThumb ? thumb : "│", onThumb ? Role.ACCENT : Role.BORDER);
        }
    }

    /** Returns the place from 0 to 1 that a click on the bar or a drag from it points to, or else -1. */
    double pointedAt(Mouse mouse) {
        if (mouse.action() != Mouse.Action.DRAG) {
            held = Keys.isClick(mouse) && track.contains(mouse.y(), mouse.x());
        }
        return held ? Ranges.fraction((mouse.y() - track.top()) / (track.rows() - 1.0)) : -1;
    }
}
