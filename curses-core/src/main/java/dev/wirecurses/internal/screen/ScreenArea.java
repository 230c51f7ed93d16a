package dev.wirecurses.internal.screen;

import dev.wirecurses.internal.window.WindowResizer;
import dev.wirecurses.internal.window.WindowState;
import java.util.ArrayList;
import java.util.List;

/** The terminal's size as the app knows it, and the part left to windows once rows are reserved at its edges. */
public final class ScreenArea {
    private final List<WindowState> above = new ArrayList<>(0);
    private final List<WindowState> below = new ArrayList<>(0);
    private int terminalRows;
    private int columns;

    ScreenArea(int rows, int columns) {
        this.terminalRows = rows;
        this.columns = columns;
    }

    public int terminalRows() {
        return terminalRows;
    }

    public int columns() {
        return columns;
    }

    /** The terminal's row that windows call 0. */
    public int top() {
        return above.size();
    }

    public int rows() {
        return Math.max(1, terminalRows - above.size() - below.size());
    }

    /** The reserved rows' windows. */
    List<WindowState> reserved() {
        if (above.isEmpty()) {
            return below;
        }
        List<WindowState> both = new ArrayList<>(above);
        both.addAll(below);
        return both;
    }

    void reserve(WindowState row, boolean atTop) {
        (atTop ? above : below).add(row);
        resize(terminalRows, columns);
    }

    void releaseAll() {
        above.clear();
        below.clear();
    }

    void resize(int newRows, int newColumns) {
        terminalRows = newRows;
        columns = newColumns;
        for (int index = 0; index < above.size(); index++) {
            place(above.get(index), index - top());
        }
        for (int index = 0; index < below.size(); index++) {
            place(below.get(index), rows() + below.size() - 1 - index);
        }
    }

    private void place(WindowState row, int y) {
        WindowResizer.follow(row, false, true);
        WindowResizer.fit(row, 1, columns);
        row.resize(1, columns);
        row.moveFamilyTo(y, 0);
    }
}
