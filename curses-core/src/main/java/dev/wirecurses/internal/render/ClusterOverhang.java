package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Damage;
import java.util.Arrays;

/**
 * Keeps joined emoji whole on a terminal such as kitty, which draws one picture of two cells but stores each part in two
 * cells of its own. The later parts overhang the cells that follow, and writing there would take them out of the picture.
 * So where those cells are blank they are left alone, and from then on they and the cluster are only drawn together.
 */
final class ClusterOverhang {
    private final CellTables tables;
    private final StyleResolver resolver;
    private boolean allowed;
    /** A joined cluster has been drawn, even if with no overhang: the blanks for one may come later. */
    private boolean drawn;

    ClusterOverhang(StyleResolver resolver) {
        this.resolver = resolver;
        tables = resolver.tables();
    }

    /** Returns whether clusters have been drawn that would now be drawn in another way. */
    boolean allow(boolean joinsClusters) {
        boolean changes = allowed != joinsClusters && drawn;
        allowed = joinsClusters;
        return changes;
    }

    /** Whether the terminal may hold a part of a cluster in what is on record as a blank. */
    boolean isUsed() {
        return allowed && drawn;
    }

    /** Takes for the cell at {@code x} the blanks that it needs, if it has them. Returns the column after what it holds. */
    int claim(long[] row, int x, int limit) {
        int end = end(row, x);
        drawn |= end > x;
        if (!allowed || end == x || end > limit) {
            return x + GlyphEncoder.width(row[x]);
        }
        // The parts take the look of the cluster, so the blanks must have it too.
        long look = resolver.of(Cells.blanked(row[x]));
        int backdrop = TerminalStyle.backdrop(look);
        for (int at = x + 2; at < end; at++) {
            boolean alike = backdrop == TerminalStyle.DECORATED
                    ? Cells.glyph(row[at]) == ' ' && resolver.of(row[at]) == look
                    : resolver.backdrop(row[at]) == backdrop;
            if (!alike) {
                return x + 2;
            }
        }
        return end;
    }

    /**
     * Forgets each cluster of a row of which anything changes, with all that it may overhang, and adds that to the damage.
     * Returns whether the row has such clusters at all.
     */
    boolean release(int y, long[] want, long[] have, Damage damage) {
        if (!isUsed()) {
            return false;
        }
        boolean found = false;
        for (int x = 0; x < have.length; x++) {
            int end = Math.min(end(have, x), have.length);
            found |= end > x;
            if (end > x && !Arrays.equals(want, x, end, have, x, end)) {
                int last = x;
                // One that it would overhang is forgotten with it, so that one's overhang must be too.
                for (; last < end; last++) {
                    end = Math.min(Math.max(end, end(have, last)), have.length);
                    have[last] = Cells.UNKNOWN;
                }
                damage.add(y, x, end);
            }
        }
        return found;
    }

    /** The column after the parts of a joined cluster that begins at {@code x}; for any other cell, {@code x}. */
    private int end(long[] row, int x) {
        int glyph = Cells.glyph(row[x]);
        if (row[x] == Cells.UNKNOWN || !Cells.isLeftHalf(row[x]) || !Cells.isCluster(glyph)) {
            return x;
        }
        String cluster = tables.text(glyph);
        int joiners = 0;
        for (int i = 0; i < cluster.length(); i++) {
            joiners += cluster.charAt(i) == GlyphEncoder.JOINER ? 1 : 0;
        }
        return joiners == 0 ? x : x + 2 * (joiners + 1);
    }
}
