package dev.wirecurses.internal.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.grid.Grid;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The widths lie on each side of a whole number of pieces, and of the 64 columns that are compared at once. */
@ParameterizedClass
@ValueSource(ints = {13, 16, 63, 64, 65, 80, 128, 133, 400})
class RowMatcherTest {
    private static final int HEIGHT = 20;

    private final Random random = new Random(1);
    private final RowSignatures signatures = new RowSignatures();
    private final RowPrices prices = new RowPrices();
    private final RowMatcher matcher = new RowMatcher(prices);
    private final int width;
    private final Grid want;
    private final Grid shown;

    RowMatcherTest(int width) {
        this.width = width;
        want = new Grid(HEIGHT, width, Cells.BLANK);
        shown = new Grid(HEIGHT, width, Cells.BLANK);
        signatures.read(shown);
        for (int y = 0; y < HEIGHT; y++) {
            write(y, 0, width);
        }
        find();
        show();
    }

    @Test
    void rowsThatMovedWholeAreKnownToBeTheSame() {
        want.scroll(0, HEIGHT, 3, Cells.BLANK);
        assertTrue(find());
        // The first is found by its pieces, and only then is there an offset to try.
        for (int y = 2; y < HEIGHT - 3; y++) {
            assertTrue(matcher.movedWhole(y, 3), "row " + y);
        }
    }

    @Test
    void aRowWithOneOtherCellHasNotMovedWhole() {
        want.scroll(0, HEIGHT, 1, Cells.BLANK);
        want.row(9)[width - 1] = '#';
        assertTrue(find());
        assertEquals(1, matcher.offset(9));
        assertFalse(matcher.movedWhole(9, 1));
        assertTrue(matcher.movedWhole(10, 1));
    }

    @Test
    void aPaneInTheLastColumnsIsFoundThoughAllOthersChange() {
        int left = (width - RowSignatures.COLUMNS) & -RowSignatures.COLUMNS;
        for (int y = 0; y < HEIGHT - 2; y++) {
            write(y, 0, left);
            System.arraycopy(shown.row(y + 2), left, want.row(y), left, width - left);
        }
        assertTrue(find());
        assertEquals(2, matcher.offset(5));
        assertEquals(width, prices.changeEnd(5), RowSignatures.COLUMNS - 1);
    }

    @Test
    void aNewPageHasNoOrigin() {
        for (int y = 0; y < HEIGHT; y++) {
            write(y, 0, width);
        }
        assertFalse(find());
    }

    @Test
    void signaturesFollowThePictureThroughScrollsAndEdits() {
        for (int frame = 0; frame < 200; frame++) {
            int top = random.nextInt(HEIGHT);
            want.scroll(top, top + 1 + random.nextInt(HEIGHT - top), random.nextInt(7) - 3, Cells.BLANK);
            for (int edits = random.nextInt(5); edits > 0; edits--) {
                int from = random.nextInt(width);
                write(random.nextInt(HEIGHT), from, from + 1 + random.nextInt(width - from));
            }
            find();
            RowSignatures fresh = new RowSignatures();
            fresh.read(want);
            assertArrayEquals(fresh.hashes, signatures.hashes, "frame " + frame);
            assertArrayEquals(fresh.prices, signatures.prices, "frame " + frame);
            show();
        }
    }

    private void write(int y, int from, int to) {
        for (int x = from; x < to; x++) {
            want.row(y)[x] = random.nextInt('a', 'z' + 1);
        }
    }

    private boolean find() {
        Damage damage = new Damage(HEIGHT, width);
        damage.clear();
        for (int y = 0; y < HEIGHT; y++) {
            int from = Arrays.mismatch(want.row(y), shown.row(y));
            if (from >= 0) {
                damage.add(y, from, RowQueries.differenceEnd(want.row(y), shown.row(y), from, width));
            }
        }
        prices.open(signatures);
        return matcher.find(want, shown, damage, signatures);
    }

    private void show() {
        for (int y = 0; y < HEIGHT; y++) {
            System.arraycopy(want.row(y), 0, shown.row(y), 0, width);
        }
    }
}
