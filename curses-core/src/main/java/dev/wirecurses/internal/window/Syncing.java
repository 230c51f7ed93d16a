package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Damage;

/** A subwindow shares its ancestors' cells but not their damage or cursor. These carry them across. */
public final class Syncing {
    private Syncing() {}

    /** Marks in every ancestor what has changed in this window. */
    public static void up(Canvas canvas) {
        Damage damage = canvas.damage();
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (damage.has(y)) {
                up(canvas, y, damage.from(y), damage.to(y));
            }
        }
    }

    static void up(Canvas canvas, int y, int from, int to) {
        for (Canvas above = canvas.parent(); above != null; above = above.parent()) {
            int right = canvas.gridX - above.gridX;
            // One column more on each side, for the half of a wide character that the change may have blanked there.
            above.damage()
                    .add(
                            y + canvas.gridY - above.gridY,
                            Math.max(0, from + right - 1),
                            Math.min(above.width, to + right + 1));
        }
    }

    /** Marks in this window what has changed in any ancestor. */
    public static void down(Canvas canvas) {
        for (Canvas above = canvas.parent(); above != null; above = above.parent()) {
            int right = canvas.gridX - above.gridX;
            for (int y = 0; y < canvas.height; y++) {
                int aboveY = y + canvas.gridY - above.gridY;
                int from = Math.max(0, above.damage().from(aboveY) - right);
                int to = Math.min(canvas.width, above.damage().to(aboveY) - right);
                if (from < to) {
                    canvas.damage().add(y, from, to);
                }
            }
        }
    }

    /** Puts every ancestor's cursor where this window's is. */
    public static void cursorUp(Canvas canvas) {
        for (Canvas above = canvas.parent(); above != null; above = above.parent()) {
            above.move(canvas.y + canvas.gridY - above.gridY, canvas.x + canvas.gridX - above.gridX);
        }
    }
}
