package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.grid.Grid;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A window's state: its rectangle of a grid (shared with its parent, if it has one), its place on the screen, its
 * cursor and its rendition. The other classes of this package are the things that can be done to it.
 */
public final class WindowState implements CellTables.Holder {
    public static final int MAX_SIDE = 32767;
    public static final int MAX_CELLS = 1 << 24;

    /** How a window reaches the screen. */
    public enum Kind {
        WINDOW,
        PAD,
        /** A row taken from the screen's edge. Its position is outside the area that other windows are cut to. */
        RESERVED,
        /** C's curscr: refreshing it repaints the terminal. */
        MIRROR
    }

    /** What the windows of one screen share. */
    public interface Host {
        CellTables tables();

        int tabSize();

        int rows();

        int columns();
    }

    public final WindowOptions options = new WindowOptions();
    final Host host;
    final CellTables tables;
    final Grid grid;
    private final Kind kind;
    private final @Nullable WindowState parent;
    private final WeakList<WindowState> children = new WeakList<>();
    /** The public object that stands for this one, which this package need not know. */
    private @Nullable Object facade;

    private boolean deleted;

    int gridY;
    int gridX;
    int height;
    int width;
    private int top;
    private int left;
    private Viewport view = Viewport.NONE;
    private Damage damage;

    int y;
    int x;
    int regionTop;
    int regionBottom;
    /** The cursor got here by wrapping. On the last row, ncurses then refuses to clear to the end of the line. */
    boolean wrapped;
    /** The cursor's position on the screen may have changed since the last refresh. */
    boolean moved;

    final LastWritten last = new LastWritten();
    final ScreenFit fit = new ScreenFit();
    /** The bytes of a character that C's narrow functions have begun. */
    @Nullable
    ByteAssembler unfinished;

    private long pen;
    private long background = Cells.BLANK;
    /** Whether the background was given in the alternate character set, which then applies to all that is written. */
    private boolean alternateBackground;
    /** What a plain space becomes: the background's glyph in the pen's style over the background's. */
    long blank = Cells.BLANK;

    public WindowState(Host host, int height, int width, Kind kind) {
        this(host, new Grid(height, checkedWidth(height, width), Cells.BLANK), null, height, width, kind);
    }

    private WindowState(Host host, Grid grid, @Nullable WindowState parent, int height, int width, Kind kind) {
        this.host = host;
        this.tables = host.tables();
        this.grid = grid;
        this.parent = parent;
        this.height = height;
        this.width = width;
        this.kind = kind;
        damage = new Damage(height, width);
        regionBottom = height - 1;
    }

    public static boolean isPossibleSize(int height, int width) {
        return height > 0 && width > 0 && height <= MAX_SIDE && width <= MAX_SIDE && height * width <= MAX_CELLS;
    }

    private static int checkedWidth(int height, int width) {
        if (!isPossibleSize(height, width)) {
            throw new IllegalArgumentException("a window of " + height + " rows and " + width
                    + " columns is past the limit of " + MAX_SIDE + " of each and " + MAX_CELLS + " cells");
        }
        return width;
    }

    /** A subwindow on a rectangle that lies inside this one. */
    public WindowState derive(int atY, int atX, int rows, int columns) {
        WindowState child = new WindowState(host, grid, this, rows, columns, kind);
        child.gridY = gridY + atY;
        child.gridX = gridX + atX;
        child.top = top + atY;
        child.left = left + atX;
        child.rendition(pen, backgroundAsSet());
        WindowResizer.settle(child);
        children.add(child);
        return child;
    }

    public WindowState duplicate() {
        WindowState copy = new WindowState(host, height, width, kind == Kind.MIRROR ? Kind.WINDOW : kind);
        WindowCopier.clipped(this, copy, 0, 0, height, width, false);
        copy.options.copyFrom(options);
        copy.rendition(pen, backgroundAsSet());
        copy.region(regionTop, regionBottom);
        copy.move(y, x);
        copy.wrapped = wrapped;
        copy.top = top;
        copy.left = left;
        copy.view = view;
        WindowResizer.settle(copy);
        return copy;
    }

    public void facade(Object window) {
        facade = window;
    }

    public Object facade() {
        return Objects.requireNonNull(facade);
    }

    public void delete() {
        deleted = true;
        if (parent != null) {
            parent.children.remove(this);
            parent.touchAll();
        }
    }

    public boolean isDeleted() {
        return deleted;
    }

    public CellTables tables() {
        return tables;
    }

    public Kind kind() {
        return kind;
    }

    public @Nullable WindowState parent() {
        return parent;
    }

    /** The window that owns the cells: this one, unless it is a subwindow. */
    public WindowState root() {
        return parent == null ? this : parent.root();
    }

    public List<WindowState> children() {
        return children.live();
    }

    public int height() {
        return height;
    }

    public int width() {
        return width;
    }

    public int top() {
        return top;
    }

    public int left() {
        return left;
    }

    /** The row in the parent where this window begins, or -1. */
    public int parentY() {
        return parent == null ? -1 : gridY - parent.gridY;
    }

    public int parentX() {
        return parent == null ? -1 : gridX - parent.gridX;
    }

    public boolean contains(int atY, int atX) {
        return atY >= 0 && atY < height && atX >= 0 && atX < width;
    }

    public boolean encloses(int screenY, int screenX) {
        Viewport shown = view();
        return screenY >= top && screenY - top < shown.rows() && screenX >= left && screenX - left < shown.columns();
    }

    /** What a refresh shows, and where. */
    public Viewport view() {
        return kind == Kind.PAD ? view : new Viewport(0, 0, top, left, height, width);
    }

    public void view(Viewport shown) {
        view = shown;
        moveTo(shown.top(), shown.left());
    }

    public void moveTo(int newTop, int newLeft) {
        // Far enough off any screen, and near enough that sums of positions and sizes cannot overflow.
        top = Math.max(-MAX_CELLS, Math.min(MAX_CELLS, newTop));
        left = Math.max(-MAX_CELLS, Math.min(MAX_CELLS, newLeft));
        view = new Viewport(asSide(view.y()), asSide(view.x()), top, left, asSide(view.rows()), asSide(view.columns()));
        touchAll();
    }

    private static int asSide(int cells) {
        return Math.max(0, Math.min(MAX_SIDE, cells));
    }

    public void moveFamilyTo(int newTop, int newLeft) {
        moveTo(newTop, newLeft);
        children().forEach(child -> child.moveFamilyTo(top + child.parentY(), left + child.parentX()));
    }

    /** Shows another part of the parent in the same place on the screen. */
    public boolean moveInParent(int atY, int atX) {
        if (parent == null || atY < 0 || atX < 0 || atY > parent.height - height || atX > parent.width - width) {
            return false;
        }
        SubwindowSync.up(this);
        shift(atY - parentY(), atX - parentX());
        return true;
    }

    void shift(int down, int right) {
        gridY += down;
        gridX += right;
        touchAll();
        children().forEach(child -> child.shift(down, right));
    }

    public boolean resize(int rows, int columns) {
        return WindowResizer.resize(this, rows, columns);
    }

    /** Makes the grid at least so large. */
    void growGrid(int rows, int columns) {
        if (parent == null) {
            grid.resize(Math.max(rows, grid.height()), Math.max(columns, grid.width()), background);
        } else {
            parent.growGrid(rows, columns);
        }
    }

    /** A subwindow that reaches over its parent's edge gets cells there only once it uses them. */
    void claimCells() {
        if (gridY + height > grid.height() || gridX + width > grid.width()) {
            growGrid(gridY + height, gridX + width);
        }
    }

    /** The height, with the rows that are kept beyond the screen's edge. */
    int keptHeight() {
        claimCells();
        return fit.followsRows ? grid.height() - gridY : height;
    }

    /** The width, with the columns that are kept beyond the screen's edge. */
    int keptWidth() {
        claimCells();
        return fit.followsColumns ? grid.width() - gridX : width;
    }

    public int y() {
        return y;
    }

    public int x() {
        return x;
    }

    public boolean move(int toY, int toX) {
        if (!contains(toY, toX)) {
            return false;
        }
        y = toY;
        x = toX;
        wrapped = false;
        moved = true;
        fit.holdsCursor = false;
        last.forget();
        return true;
    }

    public int regionTop() {
        return regionTop;
    }

    public int regionBottom() {
        return regionBottom;
    }

    public boolean region(int first, int lastRow) {
        if (first < 0 || lastRow >= height || lastRow <= first) {
            return false;
        }
        regionTop = first;
        regionBottom = lastRow;
        fit.rememberRegion(this);
        return true;
    }

    public long pen() {
        return pen;
    }

    public void pen(long style) {
        rendition(style, backgroundAsSet());
    }

    public long background() {
        return background;
    }

    /** The background, with {@link Cells#ALTERNATE} if it was set with that. No cell of a window has that bit. */
    public long backgroundAsSet() {
        return alternateBackground ? background | Cells.ALTERNATE : background;
    }

    /** Whether letters in this style stand for line drawing here. */
    boolean isAlternate(long style) {
        return ((style | pen) & Cells.ALTERNATE) != 0 || alternateBackground;
    }

    /** Sets the pen, a style, and the background, a narrow cell. No cell of the window changes. */
    public void rendition(long newPen, long newBackground) {
        pen = newPen;
        background = newBackground & ~Cells.ALTERNATE;
        alternateBackground = background != newBackground;
        blank = tables.over(pen | Cells.glyph(background), background) & ~Cells.ALTERNATE;
    }

    /** Whether {@link #render} would change a plain cell. */
    public boolean hasRendition() {
        return blank != Cells.BLANK || pen != 0 || alternateBackground;
    }

    /** A cell as the window stores it: over the pen and the background. */
    public long render(long cell) {
        if (cell == Cells.BLANK) {
            return blank;
        }
        long merged = tables.over(cell, blank);
        return isAlternate(cell) ? AlternateCharset.resolve(merged) : merged;
    }

    /** The grid's row, in which this window's columns begin at {@link #gridX()}. */
    public long[] row(int atY) {
        if (parent != null) {
            claimCells();
        }
        return grid.row(gridY + atY);
    }

    public int gridX() {
        return gridX;
    }

    /** A cell. Half a character, cut by the edge of a subwindow, reads as a blank. */
    public long cell(int atY, int atX) {
        long cell = row(atY)[gridX + atX];
        boolean cut = (atX == 0 && Cells.isRightHalf(cell)) || (atX == width - 1 && Cells.isLeftHalf(cell));
        return cut ? Cells.blanked(cell) : cell;
    }

    /** The column where the character that covers a position begins. */
    public int startOf(int atY, int atX) {
        return Cells.isRightHalf(cell(atY, atX)) ? atX - 1 : atX;
    }

    /** The characters that begin at or after a column. */
    public String text(int atY, int from) {
        StringBuilder text = new StringBuilder();
        for (int atX = from; atX < width; atX++) {
            long cell = cell(atY, atX);
            if (!Cells.isRightHalf(cell)) {
                text.append(tables.text(Cells.glyph(cell)));
            }
        }
        return text.toString();
    }

    /** Stores a rendered cell, and the right half if it is a left one. It must fit. */
    void store(int atY, int atX, long cell) {
        long[] row = row(atY);
        int end = atX + 1;
        long before = row[gridX + atX];
        row[gridX + atX] = cell;
        if (((before | cell) & Cells.HALVES) == 0) {
            touch(atY, atX, end);
            return;
        }
        if (Cells.isLeftHalf(cell)) {
            row[gridX + end++] = Cells.otherHalf(cell);
        }
        changed(atY, atX, end);
    }

    /** Follows every change to a row: blanks the halves that it orphaned at both ends, and notes the damage. */
    public void changed(int atY, int from, int to) {
        long[] row = row(atY);
        if (Grid.isBesideHalf(row, gridX + from) || Grid.isBesideHalf(row, gridX + to)) {
            mend(atY, from);
            mend(atY, to);
        }
        touch(atY, from, to);
    }

    void mend(int atY, int edge) {
        long[] row = row(atY);
        int at = gridX + edge;
        long before = at > 0 ? row[at - 1] : 0;
        long after = at < row.length ? row[at] : 0;
        if (!Grid.mendEdge(row, at)) {
            return;
        }
        // Outside a subwindow the orphan keeps its own style, as Grid left it.
        if (edge > 0 && Cells.isLeftHalf(before)) {
            row[at - 1] = blank;
            touch(atY, edge - 1, edge);
        }
        if (edge < width && Cells.isRightHalf(after)) {
            row[at] = blank;
            touch(atY, edge, edge + 1);
        }
    }

    void touch(int atY, int from, int to) {
        damage.add(atY, from, to);
        if (options.syncsUp) {
            SubwindowSync.up(this, atY, from, to);
        }
    }

    public Damage damage() {
        return damage;
    }

    void damage(Damage resized) {
        damage = resized;
    }

    public void touchAll() {
        damage.addRows(0, height);
    }

    /** Whether a refresh would have anything to do. */
    public boolean needsRefresh() {
        return moved || options.clears || damage.any();
    }

    public void refreshed() {
        moved = false;
        options.clears = false;
        damage.clear();
    }

    @Override
    public void visitCells(Consumer<long[]> visitor) {
        if (parent == null) {
            grid.visitCells(visitor);
        }
        visitor.accept(new long[] {pen, background, blank, last.cell});
        if (unfinished != null) {
            visitor.accept(unfinished.covered);
            visitor.accept(unfinished.otherCells());
        }
        children().forEach(child -> child.visitCells(visitor));
    }
}
