package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Grid;

/** Knows where the terminal's cursor is, and takes it elsewhere by the way with the fewest bytes. */
final class CursorMover {
    static final int LOST = -1;

    private final Wire wire;
    private final Capabilities can;
    private final Pen pen;
    private final Grid screen;
    /** The column alone can be lost, or both. */
    private int y = LOST;

    private int x = LOST;
    /** The scrolling region, whose edges stop a relative move or turn it into a scroll. */
    private int top;

    private int bottom = Integer.MAX_VALUE;
    private boolean wrapping = true;

    CursorMover(Wire wire, Capabilities can, Pen pen, Grid screen) {
        this.wire = wire;
        this.can = can;
        this.pen = pen;
        this.screen = screen;
    }

    int y() {
        return y;
    }

    int x() {
        return x;
    }

    void lose() {
        y = LOST;
        x = LOST;
    }

    void loseColumn() {
        x = LOST;
    }

    /** The screen was cleared, which puts the cursor at the top left. */
    void homed() {
        y = 0;
        x = 0;
    }

    /** Text was written up to this column. What follows the last column differs between terminals. */
    void wroteTo(int column) {
        if (column < screen.width()) {
            x = column;
        } else if (can.staysOnRow) {
            loseColumn();
        } else {
            lose();
        }
    }

    /** Stops the terminal from wrapping until {@link #resumeWrapping}. Returns false if it cannot be stopped. */
    boolean suspendWrapping() {
        if (wrapping && can.has("rmam") && can.has("smam")) {
            wire.put(can.string("rmam"));
            wrapping = false;
        }
        return !wrapping;
    }

    void resumeWrapping() {
        if (!wrapping) {
            wire.put(can.string("smam"));
            wrapping = true;
        }
    }

    boolean hasRegion(int from, int to) {
        return top == from && bottom == to;
    }

    boolean isWithinRegion(int from, int to) {
        return top <= from && to <= bottom;
    }

    void setRegion(int from, int to) {
        if (!hasRegion(from, to)) {
            can.region.write(wire, from, to - 1);
            top = from;
            bottom = to;
            lose();
        }
    }

    /** Lets the whole screen scroll again, if a region was set. */
    void releaseRegion() {
        if (bottom != Integer.MAX_VALUE) {
            resetRegion();
        }
    }

    /** The same, whatever the terminal was told before. */
    void resetRegion() {
        if (can.region.exists()) {
            if (can.ecma48) {
                wire.put("\033[r");
            } else {
                can.region.write(wire, 0, screen.height() - 1);
            }
            lose();
        }
        top = 0;
        bottom = Integer.MAX_VALUE;
    }

    void moveTo(int toY, int toX) {
        if (toY == y && toX == x) {
            return;
        }
        if (!can.movesInStyle) {
            pen.plain();
        }
        if (toY == y && x != LOST && toX > x && can.right.isStandard()) {
            can.right.write(wire, toX - x);
        } else {
            travel(toY, toX);
        }
        y = toY;
        x = toX;
    }

    private void travel(int toY, int toX) {
        int absolute = can.address.cost(toY, toX);
        int across = y == LOST ? Control.NEVER : across(toX, false);
        if (across < absolute && across + upOrDown(toY, toX, false) < absolute) {
            // Across first: that also ends a wrap that is pending.
            across(toX, true);
            upOrDown(toY, toX, true);
        } else {
            can.address.write(wire, toY, toX);
        }
    }

    /** Returns the cost of going to a column, and goes if asked to. */
    private int across(int toX, boolean go) {
        if (toX == x) {
            return 0;
        }
        Control step = toX > x ? can.right : can.left;
        int relative = x == LOST ? Control.NEVER : step.cost(Math.abs(toX - x));
        int absolute = can.toColumn.cost(toX);
        int fromEdge = can.carriageReturn.isEmpty()
                ? Control.NEVER
                : can.carriageReturn.length() + (toX == 0 ? 0 : can.right.cost(toX));
        int cost = Math.min(fromEdge, Math.min(absolute, relative));
        if (go) {
            if (cost == fromEdge) {
                wire.put(can.carriageReturn);
                if (toX > 0) {
                    can.right.write(wire, toX);
                }
            } else if (cost == absolute) {
                can.toColumn.write(wire, toX);
            } else {
                step.write(wire, Math.abs(toX - x));
            }
        }
        return cost;
    }

    /** Returns the cost of going to a row within a column, and goes if asked to. */
    private int upOrDown(int toY, int column, boolean go) {
        if (toY == y) {
            return 0;
        }
        Control step = toY < y ? can.up : column == 0 ? can.newLine : can.down;
        // Terminals differ in what stops a move that starts or ends outside the region, so those are not relative.
        boolean free = (y < top) == (toY < top) && (y < bottom) == (toY < bottom);
        int relative = free ? step.cost(Math.abs(toY - y)) : Control.NEVER;
        int absolute = can.toRow.cost(toY);
        if (go) {
            if (absolute <= relative) {
                can.toRow.write(wire, toY);
            } else {
                step.write(wire, Math.abs(toY - y));
            }
        }
        return Math.min(absolute, relative);
    }
}
