package dev.wirecurses.internal.session;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.window.Canvas;
import dev.wirecurses.internal.window.Syncing;
import dev.wirecurses.internal.window.Viewport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Copies windows into the picture, on the app's thread, a whole frame under one hold of the lock. */
public final class Display {
    private final Picture picture;
    private final FramePump pump;
    private final Inbox inbox;
    private final Area area;
    private final Consumer<Canvas> drawer = this::draw;
    private Modes modes = new Modes();
    /** Made at the first wnoutrefresh, since most apps never need it. */
    private @Nullable Staging staging;

    private int cursorY;
    private int cursorX;
    private boolean repaint;

    Display(Picture picture, FramePump pump, Inbox inbox, Area area) {
        this.picture = picture;
        this.pump = pump;
        this.inbox = inbox;
        this.area = area;
        picture.tables.addHolder(visitor -> {
            if (staging != null) {
                staging.visitCells(visitor);
            }
        });
    }

    public Modes modes() {
        return modes;
    }

    void reset() {
        modes = new Modes();
        staging = null;
    }

    boolean needsRefresh() {
        return repaint || modes.hasChanged();
    }

    /** {@code wnoutrefresh}. */
    public void stage(Canvas canvas) {
        inbox.checkOpen();
        if (staging == null) {
            staging = new Staging();
        }
        staging.fit(area.terminalRows(), area.columns());
        copy(canvas, staging.grid(), staging.damage());
    }

    /** Stages a window's cells, and leaves the cursor where the last window put it. */
    public void stageCells(Canvas canvas) {
        int y = cursorY;
        int x = cursorX;
        stage(canvas);
        cursorY = y;
        cursorX = x;
    }

    /** {@code doupdate}. */
    public void update() {
        publish(draw -> {});
    }

    public void refresh(Canvas canvas) {
        publish(draw -> draw.accept(canvas));
    }

    /** Makes a frame of what was staged and, over it, the windows that {@code scene} passes to its argument. */
    void publish(Consumer<Consumer<Canvas>> scene) {
        inbox.checkOpen();
        boolean changed = pump.isSuspended();
        picture.lock.lock();
        try {
            if (staging != null) {
                staging.moveTo(picture);
            }
            scene.accept(drawer);
            picture.repaint |= repaint;
            repaint = false;
            changed |= modes.copyTo(picture);
            changed |= placeCursor() || picture.repaint || picture.damage.any();
            pump.suspend(false);
        } finally {
            picture.lock.unlock();
        }
        if (changed) {
            pump.published();
        }
    }

    /** Sends the modes now, with no change to the cells. */
    public void publishModes() {
        change(() -> {
            modes.copyTo(picture);
            placeCursor();
        });
    }

    private boolean placeCursor() {
        boolean anywhere = cursorY < 0 || modes.cursor() == CursorShape.HIDDEN;
        int y = anywhere ? -1 : Math.min(cursorY, picture.grid.height() - 1);
        int x = anywhere ? -1 : Math.min(cursorX, picture.grid.width() - 1);
        boolean moved = y != picture.cursorY || x != picture.cursorX;
        picture.cursorY = y;
        picture.cursorX = x;
        return moved;
    }

    private void draw(Canvas canvas) {
        copy(canvas, picture.grid, picture.damage);
    }

    private void copy(Canvas canvas, Grid target, Damage targetDamage) {
        repaint |= canvas.options.clears || canvas.kind() == Canvas.Kind.MIRROR;
        if (canvas.kind() == Canvas.Kind.MIRROR) {
            return;
        }
        Syncing.down(canvas);
        Viewport view = canvas.view();
        Damage damage = canvas.damage();
        if (canvas.kind() == Canvas.Kind.PAD) {
            damage.addRows(0, canvas.height());
        }
        // What takes a position in the canvas to its position on the terminal.
        int down = area.top() + view.top() - view.y();
        int right = view.left() - view.x();
        boolean reserved = canvas.kind() == Canvas.Kind.RESERVED;
        int top = Math.max(view.y(), (reserved ? 0 : area.top()) - down);
        int bottom = Math.min(
                view.y() + view.rows(),
                Math.min(target.height(), reserved ? target.height() : area.top() + area.rows()) - down);
        int left = Math.max(view.x(), -right);
        int end = Math.min(view.x() + view.columns(), target.width() - right);
        for (int y = Math.max(top, damage.top()); y < Math.min(bottom, damage.bottom()); y++) {
            int from = Math.max(left, damage.from(y));
            int to = Math.min(end, damage.to(y));
            if (from < to) {
                // A range that cuts a character takes its other half along, where that is in view.
                long[] row = canvas.row(y);
                from -= from > left && Cells.isRightHalf(row[canvas.gridX() + from]) ? 1 : 0;
                to += to < Math.min(end, canvas.width()) && Cells.isLeftHalf(row[canvas.gridX() + to - 1]) ? 1 : 0;
                Staging.paste(row, canvas.gridX() + from, to - from, target, targetDamage, y + down, from + right);
            }
        }
        if (canvas.options.leavesCursor) {
            cursorY = -1;
        } else if (canvas.y() >= top && canvas.y() < bottom && canvas.x() >= left && canvas.x() < end) {
            cursorY = canvas.y() + down;
            cursorX = canvas.x() + right;
        }
        canvas.refreshed();
    }

    /** Makes the next frame clear the terminal and draw everything. */
    public void repaint() {
        repaint = true;
    }

    /** Says that the terminal's rows from {@code top} up to {@code bottom} may show anything. */
    public void garbled(int top, int bottom) {
        picture.lock.lock();
        try {
            int from = Math.max(0, top);
            int to = Math.min(picture.grid.height(), bottom);
            if (from < to) {
                picture.garbledTop =
                        picture.garbledTop < picture.garbledBottom ? Math.min(picture.garbledTop, from) : from;
                picture.garbledBottom = Math.max(picture.garbledBottom, to);
            }
        } finally {
            picture.lock.unlock();
        }
    }

    public void bell() {
        change(() -> picture.bell = true);
    }

    public void flash() {
        pump.flash();
    }

    /** {@code endwin}: gives the terminal back until the next refresh. */
    public void suspend() {
        pump.suspend(true);
        pump.request();
    }

    public boolean isSuspended() {
        return pump.isSuspended();
    }

    private void change(Runnable change) {
        picture.lock.lock();
        try {
            change.run();
        } finally {
            picture.lock.unlock();
        }
        pump.request();
    }
}
