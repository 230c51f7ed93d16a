package dev.wirecurses.internal.screen;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.window.SubwindowSync;
import dev.wirecurses.internal.window.Viewport;
import dev.wirecurses.internal.window.WindowState;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Copies windows into the picture, on the app's thread, a whole frame under one hold of the lock. That hold grows with
 * the terminal's size alone, however large or many the windows are.
 */
public final class Compositor {
    /** Windows that cover the terminal more often than this are laid over each other in the staging grid first. */
    private static final int MAX_LAYERS = 4;

    private static final int NOTHING_LOST = Integer.MAX_VALUE;

    private final Picture picture;
    private final Attachments attachments;
    private final EventQueue queue;
    private final ScreenArea area;
    private final Consumer<WindowState> drawer = this::draw;
    private final PendingCopies pending = new PendingCopies();
    private final ShownWindows shown = new ShownWindows();
    private final PendingNarration narration = new PendingNarration();
    private RequestedModes modes = new RequestedModes();
    /** Made when first needed, since most apps never need it. */
    private @Nullable StagingGrid staging;

    /** Null unless the app is a C program. */
    private @Nullable ShownSizes shownSizes;

    private int cursorY;
    private int cursorX;
    /** The window that put the cursor there. */
    private @Nullable WindowState cursorOwner;

    /** The last frame had the cursor elsewhere, and no window has placed it since. */
    private boolean owesCursor;

    private long frames;
    private boolean repaint;
    private boolean resized;
    private boolean wroteDirectly;
    /** From this row of the terminal down, and from this column on, the next frame draws the shown windows again. */
    private int lostRow = NOTHING_LOST;

    private int lostColumn = NOTHING_LOST;

    Compositor(Picture picture, Attachments attachments, EventQueue queue, ScreenArea area) {
        this.picture = picture;
        this.attachments = attachments;
        this.queue = queue;
        this.area = area;
        picture.tables.addHolder(visitor -> {
            if (staging != null) {
                staging.grid().visitCells(visitor);
            }
        });
    }

    public RequestedModes modes() {
        return modes;
    }

    /** The row of the cursor, even a hidden one, or -1 if it may lie anywhere. */
    int cursorY() {
        return cursorY;
    }

    int cursorX() {
        return cursorX;
    }

    /** How many refreshes there have been. */
    public long frames() {
        return frames;
    }

    ShownWindows shown() {
        return shown;
    }

    public PendingNarration narration() {
        return narration;
    }

    /** Has line mode read the whole picture again. */
    void readAgain() {
        change(() -> picture.narration.readsAgain = true);
    }

    void reset() {
        cursorOwner = null;
        modes = new RequestedModes();
        staging = null;
        shownSizes = null;
    }

    /** As in ncurses, a window may cover a reserved row, and what it gains in a resize waits for its refresh. */
    void actAsNcurses() {
        shownSizes = new ShownSizes();
    }

    boolean actsAsNcurses() {
        return shownSizes != null;
    }

    boolean needsRefresh() {
        return repaint || modes.hasChanged() || narration.hasChanged() || owesFrame();
    }

    /** Whether a resize has left something for the next frame to put right. */
    public boolean owesFrame() {
        return resized || owesCursor || lostRow != NOTHING_LOST;
    }

    /** Comes before a read's own refresh, which must not bring one window out over the others. */
    public void beginRead(WindowState window) {
        shown.forgetTouches();
        if (shownSizes != null
                && shownSizes.hasGains(window)
                && !window.damage().all()) {
            Viewport before = shownSizes.showGains(window);
            int row = before.rows() < window.height() ? window.top() + before.rows() : area.terminalRows();
            int column = before.columns() < window.width() ? window.left() + before.columns() : area.columns();
            lostRow = Math.min(lostRow, Math.max(0, area.top() + row));
            lostColumn = Math.min(lostColumn, Math.max(0, column));
        }
    }

    /** Comes after a read's own refresh. Most sessions are waiting, and should not hold room for their largest frame. */
    public void beginWait() {
        pending.trim();
    }

    /** The screen has a new size. So many of the terminal's rows and columns are laid out as before. */
    void resized(int sameRows, int sameColumns) {
        resized = true;
        picture.lock.lock();
        try {
            lostRow = Math.min(lostRow, Math.min(sameRows, picture.leastRows));
            lostColumn = Math.min(lostColumn, Math.min(sameColumns, picture.leastColumns));
            picture.leastRows = picture.grid.height();
            picture.leastColumns = picture.grid.width();
        } finally {
            picture.lock.unlock();
        }
    }

    private void restoreLostCells() {
        if (lostRow == NOTHING_LOST) {
            return;
        }
        // Laid out whole, since only then is it known which wide characters lie across the edge of what was lost.
        Grid whole = new Grid(area.terminalRows(), area.columns(), backdrop());
        Damage unused = new Damage(whole.height(), whole.width());
        for (WindowState window : shown.windows()) {
            if (!window.isDeleted()) {
                Viewport view = shownSizes == null ? window.view() : shownSizes.shownPart(window);
                copy(window, view, new Damage(window.height(), window.width()), endRow(window));
                pending.moveTo(whole, unused);
            }
        }
        for (int y = 0; y < whole.height(); y++) {
            int from = y < lostRow ? lostColumn : 0;
            if (from < whole.width()) {
                from -= Cells.isRightHalf(whole.row(y)[from]) ? 1 : 0;
                pending.add(whole.row(y), from, whole.width() - from, y, from);
            }
        }
        lostRow = NOTHING_LOST;
        lostColumn = NOTHING_LOST;
        if (cursorOwner != null) {
            takeCursor(cursorOwner, cursorOwner.view());
        }
    }

    /** ncurses fills what a screen gains with the background of the window that was refreshed last. */
    private long backdrop() {
        return shownSizes == null || cursorOwner == null ? Cells.BLANK : cursorOwner.background();
    }

    /**
     * Refreshes a window in which a line is being typed. If the cursor of {@code line}, which is that window or a part
     * of it, is off the screen, the text before it is shown on the nearest row for this one frame.
     */
    void refreshKeepingInSight(WindowState window, WindowState line) {
        publish(draw -> {
            draw.accept(window);
            int y = line.top() + line.y();
            int hidden = Math.max(0, line.left() + line.x() - area.columns() + 1);
            if (window.kind() == WindowState.Kind.WINDOW && (y >= area.rows() || hidden > 0)) {
                int top = Math.max(0, Math.min(y, area.rows() - 1));
                Viewport row = new Viewport(line.y(), 0, top, line.left() - hidden, 1, line.width());
                copy(line, row, new Damage(line.height(), line.width()), endRow(line));
                takeCursor(line, row);
                cursorOwner = window;
                lostRow = area.top() + top;
            }
        });
    }

    /** {@code wnoutrefresh}. */
    public void stage(WindowState window) {
        queue.checkOpen();
        restoreLostCells();
        collect(window);
        stagePending();
    }

    private void stagePending() {
        if (staging == null) {
            staging = new StagingGrid();
        }
        staging.fit(area.terminalRows(), area.columns());
        pending.moveTo(staging.grid(), staging.damage());
    }

    /** Stages a window's cells, and leaves the cursor where the last window put it. */
    public void stageCells(WindowState window) {
        keepingCursor(() -> stage(window));
    }

    /** Sends a frame with what {@code stager} stages, cursor included. The next frame has the cursor back. */
    public void updateWithCursorLent(Runnable stager) {
        keepingCursor(() -> {
            stager.run();
            update();
        });
        owesCursor = true;
    }

    private void keepingCursor(Runnable action) {
        restoreLostCells();
        int y = cursorY;
        int x = cursorX;
        WindowState owner = cursorOwner;
        action.run();
        cursorY = y;
        cursorX = x;
        cursorOwner = owner;
    }

    /** Lays what is staged, and its cursor, over a copy of the picture. That makes C's virtual screen. */
    public void copyStagedTo(WindowState copy) {
        if (staging != null) {
            staging.copyTo(copy);
        }
        copy.move(cursorY, cursorX);
    }

    /** {@code doupdate}. */
    public void update() {
        publish(draw -> {});
    }

    public void refresh(WindowState window) {
        publish(draw -> draw.accept(window));
    }

    /** Makes a frame of what was staged and, over it, the windows that {@code scene} passes to its argument. */
    void publish(Consumer<Consumer<WindowState>> scene) {
        queue.checkOpen();
        restoreLostCells();
        resized = false;
        owesCursor = false;
        frames++;
        scene.accept(drawer);
        boolean resumes = attachments.isSuspended();
        boolean changed = resumes || wroteDirectly;
        picture.lock.lock();
        try {
            if (staging != null) {
                staging.moveTo(picture);
            }
            pending.moveTo(picture.grid, picture.damage);
            picture.repaint |= repaint;
            repaint = false;
            picture.mendsDirectOutput |= wroteDirectly;
            wroteDirectly = false;
            changed |= modes.copyTo(picture);
            changed |= narration.moveTo(picture.narration);
            changed |= placeCursor() || picture.repaint || picture.damage.any();
            if (resumes) {
                attachments.suspend(false);
            }
        } finally {
            picture.lock.unlock();
        }
        if (changed) {
            attachments.published();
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
        boolean anywhere = cursorY < 0
                || !(modes.needsCursorPlaced() || attachments.profile().isLineMode());
        int y = anywhere ? -1 : Math.min(cursorY, picture.grid.height() - 1);
        int x = anywhere ? -1 : Math.min(cursorX, picture.grid.width() - 1);
        boolean moved = y != picture.cursorY || x != picture.cursorX;
        picture.cursorY = y;
        picture.cursorX = x;
        return moved;
    }

    private void draw(WindowState window) {
        collect(window);
        limitPending();
    }

    private void limitPending() {
        if (pending.cost() > (long) MAX_LAYERS * area.terminalRows() * area.columns()) {
            stagePending();
        }
    }

    private void collect(WindowState window) {
        repaint |= window.options.clears || window.kind() == WindowState.Kind.MIRROR;
        if (window.kind() == WindowState.Kind.MIRROR) {
            return;
        }
        if (shownSizes != null) {
            shownSizes.touchGains(window);
        }
        shown.payTouch(window);
        SubwindowSync.down(window);
        if (window.kind() == WindowState.Kind.PAD) {
            window.touchAll();
        }
        Viewport view = window.view();
        shown.drawn(window, view);
        copy(window, view, window.damage(), endRowWhenRefreshed(window));
        takeCursor(window, view);
        window.refreshed();
    }

    /** The terminal's first row that a window may draw on. */
    private int firstRow(WindowState window) {
        return window.kind() == WindowState.Kind.RESERVED ? 0 : area.top();
    }

    private int endRow(WindowState window) {
        return window.kind() == WindowState.Kind.RESERVED
                ? area.terminalRows()
                : Math.min(area.terminalRows(), area.top() + area.rows());
    }

    /** A subwindow that a smaller screen has left hanging out of its parent covers no reserved row. */
    private int endRowWhenRefreshed(WindowState window) {
        if (shownSizes == null || window.kind() != WindowState.Kind.WINDOW) {
            return endRow(window);
        }
        WindowState root = window.root();
        return Math.max(endRow(window), Math.min(area.terminalRows(), area.top() + root.top() + root.height()));
    }

    private void copy(WindowState window, Viewport view, Damage damage, int endRow) {
        // What takes a position in the window to its position on the terminal.
        int down = area.top() + view.top() - view.y();
        int right = view.left() - view.x();
        int top = Math.max(view.y(), firstRow(window) - down);
        int bottom = Math.min(view.y() + view.rows(), endRow - down);
        int left = Math.max(view.x(), -right);
        int end = Math.min(view.x() + view.columns(), area.columns() - right);
        for (int y = Math.max(top, damage.top()); y < Math.min(bottom, damage.bottom()); y++) {
            int from = Math.max(left, damage.from(y));
            int to = Math.min(end, damage.to(y));
            if (from < to) {
                // A range that cuts a character takes its other half along, where that is in view.
                long[] row = window.row(y);
                from -= from > left && Cells.isRightHalf(row[window.gridX() + from]) ? 1 : 0;
                to += to < Math.min(end, window.width()) && Cells.isLeftHalf(row[window.gridX() + to - 1]) ? 1 : 0;
                narration.drawn();
                pending.add(row, window.gridX() + from, to - from, y + down, from + right);
            }
        }
    }

    private void takeCursor(WindowState window, Viewport view) {
        int down = window.y() - view.y();
        int right = window.x() - view.x();
        int y = area.top() + view.top() + down;
        int x = view.left() + right;
        boolean inView = down >= 0 && down < view.rows() && right >= 0 && right < view.columns();
        cursorOwner = window;
        owesCursor = false;
        if (window.options.leavesCursor) {
            cursorY = -1;
        } else if (inView && y >= firstRow(window) && y < endRowWhenRefreshed(window) && x >= 0 && x < area.columns()) {
            cursorY = y;
            cursorX = x;
        }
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

    /** {@code putp}. It waits while the refreshes before it are unsent or the queue is full. */
    public void writeDirectly(byte[] bytes) {
        wroteDirectly |= bytes.length > 0;
        attachments.directOutput().write(bytes, attachments, queue);
    }

    public void bell() {
        change(() -> picture.bell = true);
    }

    public void flash() {
        attachments.flash();
    }

    /** {@code endwin}: gives the terminal back until the next refresh. */
    public void suspend() {
        attachments.suspend(true);
        attachments.requestFrame();
    }

    public boolean isSuspended() {
        return attachments.isSuspended();
    }

    private void change(Runnable change) {
        picture.lock.lock();
        try {
            change.run();
        } finally {
            picture.lock.unlock();
        }
        attachments.requestFrame();
    }
}
