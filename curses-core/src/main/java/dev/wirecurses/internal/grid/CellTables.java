package dev.wirecurses.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.Lock;
import java.util.function.Consumer;
import java.util.function.LongToIntFunction;

/**
 * The clusters and paints of one screen that do not fit in a cell. Only the app's thread adds to them. Entries that no
 * cell uses are swept away, so the tables stay in proportion to what the windows hold.
 *
 * <p>Other threads look up only the cells of the shared grids, under the picture's lock. Adding and sweeping take time
 * that grows with the windows, so they do without that lock, except to read the shared grids.
 */
public final class CellTables {
    /** Something that holds cells, and so keeps their entries alive. */
    public interface Holder {
        /** Shows every array of cells held. Called on the app's thread. */
        void visitCells(Consumer<long[]> visitor);
    }

    private static final long[] NO_JOINS = {};
    private static final String[] NO_CLUSTERS = {};
    private static final Paint[] NO_PAINTS = {};
    private static final int JOIN_SLOTS = 64;
    private static final int GLYPH_BITS = Long.bitCount(Cells.GLYPH);

    private final Lock lock;
    private final InternTable<String> clusters =
            new InternTable<>((int) Cells.UNKNOWN - Cells.FIRST_CLUSTER, NO_CLUSTERS);
    private final InternTable<Paint> paints = new InternTable<>(1 << 20, NO_PAINTS);
    private final List<Holder> holders = new ArrayList<>(2);
    private final List<Grid> shared = new CopyOnWriteArrayList<>();
    /** The latest results of {@link #joined}, each with its two arguments above it; made when first needed. */
    private long[] joins = NO_JOINS;

    CellTables(Lock lock) {
        this.lock = lock;
    }

    /** Adds a holder of cells that only the app's thread uses. Call before the app starts, or on its thread. */
    public void addHolder(Holder holder) {
        holders.add(holder);
    }

    /** Adds a grid that is used under the picture's lock, and is no larger than a terminal. Any thread. */
    public void addShared(Grid grid) {
        shared.add(grid);
    }

    public void removeShared(Grid grid) {
        shared.remove(grid);
    }

    /** The entries as they are now, to be read without the lock and never added to. Call it under the lock. */
    public CellTables frozen() {
        CellTables copy = new CellTables(lock);
        clusters.shareValuesWith(copy.clusters);
        paints.shareValuesWith(copy.paints);
        return copy;
    }

    /** How many entries there are. */
    public int size() {
        return clusters.size() + paints.size();
    }

    /** The glyph for a cluster. Should the table be full, that is its first code point alone. */
    public int glyph(String cluster) {
        int first = cluster.codePointAt(0);
        if (Character.charCount(first) == cluster.length()) {
            return first;
        }
        int id = intern(clusters, cluster, cell -> Cells.glyph(cell) - Cells.FIRST_CLUSTER);
        return id == InternTable.FULL ? first : Cells.FIRST_CLUSTER + id;
    }

    /** The glyph for another's text and one more code point. Text that is drawn every frame makes no strings. */
    public int joined(int glyph, int codePoint) {
        if (joins.length == 0) {
            joins = new long[JOIN_SLOTS];
        }
        long key = (long) glyph << GLYPH_BITS | codePoint;
        int slot = (31 * glyph + codePoint) % JOIN_SLOTS;
        if (joins[slot] >> GLYPH_BITS == key) {
            return Cells.glyph(joins[slot]);
        }
        int joined = glyph(text(glyph) + Character.toString(codePoint));
        if (Cells.isCluster(joined)) {
            joins[slot] = key << GLYPH_BITS | joined;
        }
        return joined;
    }

    public String text(int glyph) {
        if (!Cells.isCluster(glyph)) {
            return Character.toString(glyph);
        }
        return glyph == Cells.BOARD ? "▒" : clusters.get(glyph - Cells.FIRST_CLUSTER);
    }

    /** The paint bits of a cell. Should the table be full, they are the nearest that need none. */
    public long pack(Paint paint) {
        if (paint.fitsInCell()) {
            return paint.inCell();
        }
        int id = intern(paints, paint, cell -> Cells.hasTablePaint(cell) ? Cells.paintNumber(cell) : -1);
        return id == InternTable.FULL ? paint.inCell() : Cells.tablePaint(id);
    }

    /** A cell's paint. It allocates unless {@link Cells#hasTablePaint}. */
    public Paint paint(long cell) {
        if (Cells.hasTablePaint(cell)) {
            return paints.get(Cells.paintNumber(cell));
        }
        return Cells.hasPalettePaint(cell)
                ? new Paint(0, Cells.paletteForeground(cell), Cells.paletteBackground(cell), Colors.DEFAULT, "")
                : new Paint(Cells.paintNumber(cell), Colors.DEFAULT, Colors.DEFAULT, Colors.DEFAULT, "");
    }

    /** A cell with its style laid over another's, as {@link Paint#over} does it. */
    public long over(long cell, long under) {
        if ((under & Cells.STYLE) == 0) {
            return cell;
        }
        return (cell & ~Cells.STYLE) | Cells.attributesOver(cell, under) | paintOver(cell, under);
    }

    private long paintOver(long cell, long under) {
        if ((cell & Cells.PAINT) == 0 || (under & Cells.PAINT) == 0) {
            return (cell | under) & Cells.PAINT;
        }
        if (Cells.hasPalettePaint(cell) && Cells.hasPalettePaint(under)) {
            int foreground = Cells.paletteForeground(cell);
            int background = Cells.paletteBackground(cell);
            return Cells.palettePaint(
                    foreground != Colors.DEFAULT ? foreground : Cells.paletteForeground(under),
                    background != Colors.DEFAULT ? background : Cells.paletteBackground(under));
        }
        if (!Cells.hasTablePaint(cell | under) && !Cells.hasPalettePaint(cell)) {
            return cell & Cells.PAINT;
        }
        return pack(paint(cell).over(paint(under)));
    }

    private <T> int intern(InternTable<T> table, T value, LongToIntFunction idOf) {
        int id = table.find(value);
        if (id >= 0) {
            return id;
        }
        if (table.needsSweep()) {
            sweep(table, idOf);
        }
        return table.add(value);
    }

    private void sweep(InternTable<?> table, LongToIntFunction idOf) {
        BitSet live = new BitSet();
        long[] read = {0};
        Consumer<long[]> marker = cells -> {
            read[0] += cells.length;
            for (long cell : cells) {
                int id = cell == Cells.UNKNOWN ? -1 : idOf.applyAsInt(cell);
                if (id >= 0) {
                    live.set(id);
                }
            }
        };
        holders.forEach(holder -> holder.visitCells(marker));
        // Only this thread puts new cells into the shared grids, so what they lack now they still lack after the sweep.
        lock.lock();
        try {
            shared.forEach(grid -> grid.visitCells(marker));
        } finally {
            lock.unlock();
        }
        table.sweep(live, read[0]);
        Arrays.fill(joins, 0);
    }
}
