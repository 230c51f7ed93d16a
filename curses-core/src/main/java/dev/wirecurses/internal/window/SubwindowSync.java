package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Damage;

/** A subwindow shares its ancestors' cells but not their damage or cursor. These carry them across. */
public final class SubwindowSync {
    private SubwindowSync() {}

    /** Marks in every ancestor what has changed in this window. */
    public static void up(WindowState window) {
        Damage damage = window.damage();
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (damage.has(y)) {
                up(window, y, damage.from(y), damage.to(y));
            }
        }
    }

    static void up(WindowState window, int y, int from, int to) {
        for (WindowState above = window.parent(); above != null; above = above.parent()) {
            int right = window.gridX - above.gridX;
            // One column more on each side, for the half of a wide character that the change may have blanked there.
            int start = Math.max(0, from + right - 1);
            int end = Math.min(above.width, to + right + 1);
            int aboveY = y + window.gridY - above.gridY;
            if (aboveY < above.height && start < end) {
                above.damage().add(aboveY, start, end);
            }
        }
    }

    /** Marks in this window what has changed in any ancestor. */
    public static void down(WindowState window) {
        for (WindowState above = window.parent(); above != null; above = above.parent()) {
            int right = window.gridX - above.gridX;
            int down = window.gridY - above.gridY;
            for (int y = 0; y < Math.min(window.height, above.height - down); y++) {
                int aboveY = y + down;
                int from = Math.max(0, above.damage().from(aboveY) - right);
                int to = Math.min(window.width, above.damage().to(aboveY) - right);
                if (from < to) {
                    window.damage().add(y, from, to);
                }
            }
        }
    }

    /** Puts every ancestor's cursor where this window's is. */
    public static void cursorUp(WindowState window) {
        for (WindowState above = window.parent(); above != null; above = above.parent()) {
            above.move(window.y + window.gridY - above.gridY, window.x + window.gridX - above.gridX);
        }
    }
}
