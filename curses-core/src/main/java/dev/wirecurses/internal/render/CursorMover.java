package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Grid;

/** Knows where the terminal's cursor is, and takes it elsewhere by the way with the fewest bytes. */
final class CursorMover {
    static final int LOST = -1;

    private final FrameWriter writer;
    private final DrawingCapabilities can;
    private final RenditionState rendition;
    private final Grid screen;
    /** The column alone can be lost, or both. */
    private int y = LOST;

    private int x = LOST;
    /** The scrolling region, whose edges stop a relative move or turn it into a scroll. */
    private int top;

    private int bottom = Integer.MAX_VALUE;
    private boolean wrapping = true;
    private boolean newlineReturns;
    private boolean keepsToRow;

    CursorMover(FrameWriter writer, DrawingCapabilities can, RenditionState rendition, Grid screen) {
        this.writer = writer;
        this.can = can;
        this.rendition = rendition;
        this.screen = screen;
    }

    /** Says whether the terminal shows LF as CR LF. Returns whether that is news. */
    boolean expectReturnAtNewline(boolean returns) {
        boolean before = newlineReturns;
        newlineReturns = returns;
        return returns != before;
    }

    /** From now on, whichever row the cursor is on counts as the one asked for. */
    void keepToRow() {
        keepsToRow = true;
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
            writer.put(can.string("rmam"));
            wrapping = false;
        }
        return !wrapping;
    }

    void resumeWrapping() {
        if (!wrapping) {
            writer.put(can.string("smam"));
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
            can.region.write(writer, from, to - 1);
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
                writer.put("\033[r");
            } else {
                can.region.write(writer, 0, screen.height() - 1);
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
            rendition.plain();
        }
        if (toY == y && x != LOST && toX > x && can.right.isStandard()) {
            can.right.write(writer, toX - x);
        } else if (keepsToRow) {
            across(toX, true);
        } else if (newlineReturns && toY != y) {
            changeLine(toY, toX);
        } else {
            travel(toY, toX);
        }
        y = toY;
        x = toX;
    }

    /**
     * A terminal that shows LF as CR LF is a client that reads by lines. TinTin++ breaks up one that grows too long, so
     * each row that is entered from above begins a new one.
     */
    private void changeLine(int toY, int toX) {
        if (toY <= y || toY == 0 || toY == bottom) {
            can.address.write(writer, toY, toX);
            return;
        }
        if (y != toY - 1) {
            can.address.write(writer, toY - 1, 0);
        }
        writer.put("\r\n");
        x = 0;
        across(toX, true);
    }

    private void travel(int toY, int toX) {
        int absolute = can.address.cost(toY, toX);
        int across = y == LOST ? ControlSequence.NEVER : across(toX, false);
        if (across < absolute && across + upOrDown(toY, toX, false) < absolute) {
            // Across first: that also ends a wrap that is pending.
            across(toX, true);
            upOrDown(toY, toX, true);
        } else {
            can.address.write(writer, toY, toX);
        }
    }

    /** Returns the cost of going to a column, and goes if asked to. */
    private int across(int toX, boolean go) {
        if (toX == x) {
            return 0;
        }
        ControlSequence step = toX > x ? can.right : can.left;
        int relative = x == LOST ? ControlSequence.NEVER : step.cost(Math.abs(toX - x));
        int absolute = can.toColumn.cost(toX);
        int fromEdge = can.carriageReturn.isEmpty()
                ? ControlSequence.NEVER
                : can.carriageReturn.length() + (toX == 0 ? 0 : can.right.cost(toX));
        int cost = Math.min(fromEdge, Math.min(absolute, relative));
        if (go) {
            if (cost == fromEdge) {
                writer.put(can.carriageReturn);
                if (toX > 0) {
                    can.right.write(writer, toX);
                }
            } else if (cost == absolute) {
                can.toColumn.write(writer, toX);
            } else {
                step.write(writer, Math.abs(toX - x));
            }
        }
        return cost;
    }

    /** Returns the cost of going to a row within a column, and goes if asked to. */
    private int upOrDown(int toY, int column, boolean go) {
        if (toY == y) {
            return 0;
        }
        ControlSequence step = toY < y ? can.up : column == 0 ? can.newLine : can.down;
        // Terminals differ in what stops a move that starts or ends outside the region, so those are not relative.
        boolean free = (y < top) == (toY < top) && (y < bottom) == (toY < bottom);
        int relative = free ? step.cost(Math.abs(toY - y)) : ControlSequence.NEVER;
        int absolute = can.toRow.cost(toY);
        if (go) {
            if (absolute <= relative) {
                can.toRow.write(writer, toY);
            } else {
                step.write(writer, Math.abs(toY - y));
            }
        }
        return Math.min(absolute, relative);
    }
}
