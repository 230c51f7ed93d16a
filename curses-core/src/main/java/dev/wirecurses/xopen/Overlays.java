package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;

import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.window.Viewport;
import dev.wirecurses.internal.window.WindowCopier;
import dev.wirecurses.internal.window.WindowState;
import org.jspecify.annotations.Nullable;

/** copywin, overlay and overwrite. */
final class Overlays {
    private Overlays() {}

    static int overlap(@Nullable Window from, @Nullable Window to, boolean overlay) {
        WindowState source = Windows.live(from);
        WindowState target = Windows.live(to);
        if (source == null || target == null) {
            return ERR;
        }
        int top = Math.max(source.top(), target.top());
        int left = Math.max(source.left(), target.left());
        int rows = Math.min(source.top() + source.height(), target.top() + target.height()) - top;
        int columns = Math.min(source.left() + source.width(), target.left() + target.width()) - left;
        return copy(
                from,
                to,
                new Viewport(
                        top - source.top(),
                        left - source.left(),
                        top - target.top(),
                        left - target.left(),
                        rows,
                        columns),
                overlay);
    }

    /** What lies above or left of either window is skipped; what lies below or right of either is an error. */
    static int copy(@Nullable Window from, @Nullable Window to, Viewport part, boolean overlay) {
        WindowState source = Windows.live(from);
        WindowState target = Windows.live(to);
        int down = Math.max(0, -Math.min(part.y(), part.top()));
        int right = Math.max(0, -Math.min(part.x(), part.left()));
        if (source == null
                || target == null
                || part.rows() <= down
                || part.columns() <= right
                || part.y() + part.rows() > source.height()
                || part.x() + part.columns() > source.width()
                || part.top() + part.rows() > target.height()
                || part.left() + part.columns() > target.width()) {
            return ERR;
        }
        WindowCopier.copy(
                source,
                target,
                new Viewport(
                        part.y() + down,
                        part.x() + right,
                        part.top() + down,
                        part.left() + right,
                        part.rows() - down,
                        part.columns() - right),
                overlay);
        return Windows.edited(target, true);
    }
}
