package dev.wirecurses.internal.session;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.internal.grid.PairColors;
import dev.wirecurses.internal.grid.Picture;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What an app has asked of the terminal besides its cells, held back so that it arrives with the next frame. */
public final class Modes {
    private CursorShape cursor = CursorShape.DEFAULT;
    private Mouse.Tracking mouse = Mouse.Tracking.OFF;
    private boolean reportFocus;
    private @Nullable String title;
    private int[] pairs = {};
    private boolean pairsChanged = true;
    private boolean changed = true;

    public CursorShape cursor() {
        return cursor;
    }

    public void cursor(CursorShape shape) {
        changed |= cursor != shape;
        cursor = shape;
    }

    public void mouse(Mouse.Tracking tracking) {
        changed |= mouse != tracking;
        mouse = tracking;
    }

    public void reportFocus(boolean on) {
        changed |= reportFocus != on;
        reportFocus = on;
    }

    public void title(String text) {
        changed |= !text.equals(title);
        title = text;
    }

    public void definePair(int pair, int foreground, int background) {
        if (2 * pair >= pairs.length) {
            pairs = Arrays.copyOf(pairs, Math.max(16, 4 * Integer.highestOneBit(pair)));
        }
        pairsChanged |= pairs[2 * pair] != foreground || pairs[2 * pair + 1] != background;
        changed |= pairsChanged;
        pairs[2 * pair] = foreground;
        pairs[2 * pair + 1] = background;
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
        picture.title = title;
        if (pairsChanged) {
            picture.pairs = pairs.length == 0 ? PairColors.NONE : new PairColors(pairs.clone());
        }
        pairsChanged = false;
        changed = false;
        return true;
    }
}
