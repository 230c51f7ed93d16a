package dev.wirecurses.internal.screen;

import dev.wirecurses.curses.Resize;
import dev.wirecurses.internal.window.Viewport;
import dev.wirecurses.internal.window.WindowState;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * The largest size at which each window has been shown since the app last drew all of it. As in ncurses, what a window
 * gains beyond that from a larger screen waits until the app refreshes that window or reads from it.
 */
final class ShownSizes {
    private final Map<WindowState, Resize> sizes = new WeakHashMap<>();

    /** What may be drawn of a window without the app's asking. */
    Viewport shownPart(WindowState window) {
        Resize size = sizes.get(window);
        if (size == null) {
            return window.view();
        }
        int rows = Math.min(size.rows(), window.height());
        return new Viewport(0, 0, window.top(), window.left(), rows, Math.min(size.columns(), window.width()));
    }

    /** Marks what a window that is being refreshed has gained as changed. */
    void touchGains(WindowState window) {
        // ncurses itself refreshes the lines at the bottom after a resize.
        boolean atBottom = window.kind() == WindowState.Kind.RESERVED && window.top() >= 0;
        if (window.kind() == WindowState.Kind.PAD || atBottom) {
            return;
        }
        if (!sizes.containsKey(window) || window.damage().all()) {
            sizes.put(window, new Resize(window.height(), window.width()));
        } else if (hasGains(window)) {
            Viewport before = showGains(window);
            for (int y = 0; y < window.height(); y++) {
                int from = y < before.rows() ? before.columns() : 0;
                if (from < window.width()) {
                    window.damage().add(y, from, window.width());
                }
            }
        }
    }

    boolean hasGains(WindowState window) {
        Resize size = sizes.get(window);
        return size != null && (window.height() > size.rows() || window.width() > size.columns());
    }

    /** Counts all of a window as shown, and returns the part that was before. */
    Viewport showGains(WindowState window) {
        Viewport before = shownPart(window);
        sizes.computeIfPresent(
                window,
                (same, size) ->
                        new Resize(Math.max(size.rows(), window.height()), Math.max(size.columns(), window.width())));
        return before;
    }
}
