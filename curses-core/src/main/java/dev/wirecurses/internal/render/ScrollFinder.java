package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.grid.Grid;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds blocks of rows that the terminal already shows somewhere else, and scrolls those into place that save more
 * than they cost. It keeps nothing between frames, so each thread has one for all its sessions.
 */
final class ScrollFinder {
    private static final ThreadLocal<ScrollFinder> OF_THREAD = ThreadLocal.withInitial(ScrollFinder::new);
    /** About the bytes for one scroll, with the moves of the cursor. */
    private static final int SCROLL_PRICE = 14;

    private static final int MOVE_PRICE = 4;

    /** Wanted rows from {@code top} up to {@code bottom} that are now shown {@code offset} rows further down. */
    private static final class Block {
        int top;
        int bottom;
        int offset;
        /** What the best chain of blocks that ends with this one saves, and the block before this in it. */
        int chainSaving;

        int previous;
        boolean chosen;

        int regionTop() {
            return Math.min(top, top + offset);
        }

        int regionBottom() {
            return Math.max(bottom, bottom + offset);
        }
    }

    private final RowPrices prices = new RowPrices();
    private final RowMatcher origins = new RowMatcher(prices);
    private final List<Block> blocks = new ArrayList<>();
    private int count;
    private int left;
    private int right;

    private ScrollFinder() {}

    /**
     * Each row's damage must begin where it differs, and grows by whatever is scrolled. The signatures must be those of
     * the shown grid, and become those of the wanted one.
     */
    static void scroll(Grid want, Grid shown, Damage damage, RowSignatures signatures, Scroller scroller) {
        int changed = 0;
        int columns = 0;
        int longest = 0;
        for (int y = damage.top(); y < damage.bottom(); y++) {
            int span = Math.max(0, damage.to(y) - damage.from(y));
            changed += Integer.signum(span);
            columns += span;
            longest = Math.max(longest, span);
        }
        // One of the changed rows has to be painted anyway, and the others must be worth a scroll.
        if (columns - longest + MOVE_PRICE * (changed - 1) <= SCROLL_PRICE) {
            signatures.read(want, damage);
            return;
        }
        ScrollFinder finder = OF_THREAD.get();
        finder.prices.open(signatures);
        if (scroller.hasMargins()) {
            finder.prices.spareUnchanged();
        }
        if (finder.origins.find(want, shown, damage, signatures)) {
            finder.findColumns(want, shown, damage, scroller);
            finder.findBlocks(damage);
            finder.apply(shown, damage, scroller, finder.choose());
        }
        finder.prices.close();
    }

    /** With margins, only the columns in which something has moved need to scroll. */
    private void findColumns(Grid want, Grid shown, Damage damage, Scroller scroller) {
        left = 0;
        right = want.width();
        if (!scroller.hasMargins()) {
            return;
        }
        int from = right;
        int to = left;
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (origins.gain(y) > 0 && 2 * origins.gain(y) > prices.price(y)) {
                long[] wanted = want.row(y);
                long[] here = shown.row(y);
                long[] there = shown.row(y + origins.offset(y));
                for (int x = damage.from(y); x < from; x++) {
                    from = wanted[x] != here[x] && wanted[x] == there[x] ? x : from;
                }
                for (int x = Math.min(damage.to(y), prices.changeEnd(y)); x > to; x--) {
                    to = wanted[x - 1] != here[x - 1] && wanted[x - 1] == there[x - 1] ? x : to;
                }
            }
        }
        if (to - from >= 2) {
            left = from;
            right = to;
        }
        prices.priceColumns(left, right);
    }

    private void findBlocks(Damage damage) {
        count = 0;
        int free = damage.top();
        for (int y = free; y < damage.bottom(); y++) {
            if (origins.gain(y) == 0) {
                continue;
            }
            int offset = origins.offset(y);
            int top = y;
            while (top > Math.max(free, damage.top() - offset) && prices.gain(top - 1, offset) > 0) {
                top--;
            }
            int bottom = blockEnd(y, offset, Math.min(damage.bottom(), damage.bottom() - offset));
            if (add(top, bottom, offset)) {
                free = bottom;
                y = bottom - 1;
            }
        }
    }

    /** A block goes on through rows that gain nothing, or lose less than another scroll would cost. */
    private int blockEnd(int seed, int offset, int limit) {
        int end = seed + 1;
        int balance = 0;
        for (int y = end; y < limit && balance > -2 * SCROLL_PRICE; y++) {
            balance += prices.gain(y, offset) - (origins.offset(y) == offset ? 0 : origins.gain(y));
            if (balance > 0) {
                end = y + 1;
                balance = 0;
            }
        }
        return end;
    }

    /** What is saved by scrolling a region, before the price of the scroll itself. */
    private int saving(int top, int bottom, int offset) {
        int saving = 0;
        for (int y = top; y < bottom; y++) {
            boolean enters = y + offset < top || y + offset >= bottom;
            saving += enters ? prices.price(y) - prices.priceOverBlank(y) : prices.gain(y, offset);
        }
        return saving;
    }

    /** Keeps a block if it pays, at the end of the best chain of earlier blocks whose paths it does not cross. */
    private boolean add(int top, int bottom, int offset) {
        if (count == blocks.size()) {
            blocks.add(new Block());
        }
        Block block = blocks.get(count);
        block.top = top;
        block.bottom = bottom;
        block.offset = offset;
        block.chosen = false;
        // A row or two that match by chance are not worth pricing a long way for.
        if (bottom - top <= 2
                && prices.gain(top, offset) + prices.gain(bottom - 1, offset) <= 2 * SCROLL_PRICE + Math.abs(offset)) {
            return false;
        }
        int saving = saving(block.regionTop(), block.regionBottom(), offset) - SCROLL_PRICE;
        if (saving <= 0) {
            return false;
        }
        block.chainSaving = saving;
        block.previous = -1;
        for (int i = 0; i < count; i++) {
            Block earlier = blocks.get(i);
            if (earlier.bottom + earlier.offset <= top + offset && earlier.chainSaving + saving > block.chainSaving) {
                block.chainSaving = earlier.chainSaving + saving;
                block.previous = i;
            }
        }
        count++;
        return true;
    }

    /** Marks the best chain, and returns its length. */
    private int choose() {
        int best = -1;
        for (int i = 0; i < count; i++) {
            best = best < 0 || blocks.get(i).chainSaving > blocks.get(best).chainSaving ? i : best;
        }
        int chosen = 0;
        for (int i = best; i >= 0; i = blocks.get(i).previous) {
            blocks.get(i).chosen = true;
            chosen++;
        }
        return chosen;
    }

    /** In this order no scroll destroys the rows of one that is still to come. */
    private void apply(Grid shown, Damage damage, Scroller scroller, int chosen) {
        for (int i = 0; i < count; i++) {
            if (blocks.get(i).chosen && blocks.get(i).offset > 0) {
                apply(blocks.get(i), chosen == 1, shown, damage, scroller);
            }
        }
        for (int i = count - 1; i >= 0; i--) {
            if (blocks.get(i).chosen && blocks.get(i).offset < 0) {
                apply(blocks.get(i), chosen == 1, shown, damage, scroller);
            }
        }
    }

    private void apply(Block block, boolean alone, Grid shown, Damage damage, Scroller scroller) {
        int top = block.regionTop();
        int bottom = block.regionBottom();
        boolean possible = scroller.canScroll(top, bottom, block.offset);
        // A larger region may do as well: the last one is cheaper, and the whole screen may be the only one there is.
        int otherTop = possible ? scroller.lastTop() : 0;
        int otherBottom = possible ? Math.min(scroller.lastBottom(), shown.height()) : shown.height();
        boolean larger = otherTop <= top && otherBottom >= bottom && otherBottom - otherTop > bottom - top;
        if (alone
                && larger
                && scroller.canScroll(otherTop, otherBottom, block.offset)
                && saving(otherTop, otherBottom, block.offset) > (possible ? block.chainSaving : SCROLL_PRICE)) {
            top = otherTop;
            bottom = otherBottom;
        } else if (!possible) {
            return;
        }
        int from = clearEdge(shown, top, bottom, left, -1);
        int to = clearEdge(shown, top, bottom, right, 1);
        damage.addRows(top, bottom);
        if (hasInk(shown, top, bottom, 0, from) || hasInk(shown, top, bottom, to, shown.width())) {
            scroller.scroll(top, bottom, block.offset, from, to);
            return;
        }
        scroller.scroll(top, bottom, block.offset);
        // With another scroll in the frame, the rows might no longer be those that were compared.
        for (int y = block.top; alone && y < block.bottom; y++) {
            if (origins.movedWhole(y, block.offset)) {
                damage.clear(y);
            }
        }
    }

    /** The nearest column, one way, at which a margin cuts no wide character. */
    private static int clearEdge(Grid shown, int top, int bottom, int column, int step) {
        int x = column;
        for (int y = top; y < bottom; y++) {
            if (RowQueries.maySplit(shown.row(y), x)) {
                x += step;
                y = top - 1;
            }
        }
        return x;
    }

    private static boolean hasInk(Grid shown, int top, int bottom, int from, int to) {
        for (int y = top; y < bottom; y++) {
            if (!RowQueries.isAll(shown.row(y), from, to, Cells.BLANK)) {
                return true;
            }
        }
        return false;
    }
}
