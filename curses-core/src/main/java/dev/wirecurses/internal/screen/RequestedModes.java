package dev.wirecurses.internal.screen;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.grid.PairColors;
import dev.wirecurses.internal.grid.Picture;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What an app has asked of the terminal besides its cells, held back so that it arrives with the next frame. */
public final class RequestedModes {
    private CursorShape cursor = CursorShape.DEFAULT;
    private boolean restsHiddenCursor;
    private Mouse.Tracking mouse = Mouse.Tracking.OFF;
    private boolean reportFocus;
    private boolean oneLine;
    private @Nullable String title;
    private int[] pairs = {};
    /** Both colours of the pairs above the highest that is defined, and of those that it passes over. */
    private int undefined = Colors.DEFAULT;

    private int highestPair;
    private boolean pairsChanged = true;
    private boolean changed = true;

    public CursorShape cursor() {
        return cursor;
    }

    public void cursor(CursorShape shape) {
        changed |= cursor != shape;
        cursor = shape;
    }

    public void restHiddenCursor(boolean on) {
        changed |= restsHiddenCursor != on;
        restsHiddenCursor = on;
    }

    boolean needsCursorPlaced() {
        return cursor != CursorShape.HIDDEN || restsHiddenCursor;
    }

    public void mouse(Mouse.Tracking tracking) {
        changed |= mouse != tracking;
        mouse = tracking;
    }

    public void reportFocus(boolean on) {
        changed |= reportFocus != on;
        reportFocus = on;
    }

    /** C's {@code filter}. */
    public void keepToOneLine() {
        changed = true;
        oneLine = true;
    }

    public void title(String text) {
        changed |= !text.equals(title);
        title = text;
    }

    public void definePair(int pair, int foreground, int background) {
        if (2 * pair >= pairs.length) {
            int length = pairs.length;
            pairs = Arrays.copyOf(pairs, Math.max(16, 4 * Integer.highestOneBit(pair)));
            Arrays.fill(pairs, Math.max(2, length), pairs.length, undefined);
        }
        highestPair = Math.max(highestPair, pair);
        pairsChanged |= pairs[2 * pair] != foreground || pairs[2 * pair + 1] != background;
        changed |= pairsChanged;
        pairs[2 * pair] = foreground;
        pairs[2 * pair + 1] = background;
    }

    /** Sets what a pair that has not been defined is drawn in. */
    public void undefinedPairs(int color) {
        Arrays.fill(pairs, Math.min(2 * highestPair + 2, pairs.length), pairs.length, color);
        undefined = color;
        pairsChanged = true;
        changed = true;
    }

    boolean hasChanged() {
        return changed;
    }

    /** Under the picture's lock. Returns whether there was anything new. */
    boolean copyTo(Picture picture) {
        if (!changed) {
            return false;
        }
        picture.cursorShape = cursor;
        picture.mouse = mouse;
        picture.reportFocus = reportFocus;
        picture.oneLine = oneLine;
        picture.title = title;
        if (pairsChanged) {
            picture.pairs = pairs.length == 0 ? PairColors.NONE : new PairColors(pairs.clone(), undefined);
        }
        pairsChanged = false;
        changed = false;
        return true;
    }
}
