package dev.wirecurses.internal.screen;

import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.window.Viewport;
import dev.wirecurses.internal.window.WindowState;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * The windows that make up the picture, from the bottom up, so that what a smaller terminal cuts from it can be drawn
 * again without the app's help. A window that another has since drawn over is left out: the app may be done with it.
 */
final class ShownWindows {
    private static final int MAX_WINDOWS = 64;

    /** The first is the standard window, which is never left out. */
    private final List<WindowState> windows = new ArrayList<>(1);
    /**
     * A resize touches every window. For these the touch waits until the app refreshes them, since a read that
     * refreshed a touched standard window would wipe out all the others.
     */
    private final List<WindowState> owedTouch = new ArrayList<>(0);

    private final PanelStack panels = new PanelStack(this::remove);

    PanelStack panels() {
        return panels;
    }

    List<WindowState> windows() {
        return windows;
    }

    void reset(WindowState standard) {
        owedTouch.forEach(WindowState::touchAll);
        owedTouch.clear();
        windows.clear();
        windows.add(standard);
        panels.base(standard);
    }

    /** The screen has been resized. */
    void touch(WindowState window) {
        if (!windows.contains(window)) {
            window.touchAll();
        } else if (!owedTouch.contains(window)) {
            owedTouch.add(window);
        }
    }

    /** The screen has been resized, and a window that is shown need not be drawn again. */
    void touchUnlessShown(WindowState window) {
        if (!windows.contains(window)) {
            window.touchAll();
        }
    }

    /** The app has gone on to read, so it leaves the windows that it has not refreshed as they are. */
    void forgetTouches() {
        owedTouch.clear();
    }

    void payTouch(WindowState window) {
        if (owedTouch.remove(window)) {
            window.touchAll();
        }
    }

    /** Notes that a window's damage is being drawn. */
    void drawn(WindowState window, Viewport view) {
        int place = windows.indexOf(window);
        if (place == windows.size() - 1 || !window.damage().any()) {
            return;
        }
        // Drawing the whole standard window is how apps clear others away, those now off the screen included.
        boolean clears = place == 0 && window.damage().all();
        for (int index = windows.size() - 1; index > Math.max(0, place); index--) {
            WindowState other = windows.get(index);
            // A reserved row lies outside what other windows are cut to, and a panel is shown until it is hidden.
            boolean gone = other.kind() != WindowState.Kind.RESERVED
                    && (place < 0
                            ? covers(view, other.view()) && !panels.shows(other)
                            : clears || drawsOn(window.damage(), view, other.view()));
            if (gone || other.isDeleted()) {
                payTouch(windows.remove(index));
            }
        }
        if (place < 0) {
            windows.add(window);
        }
        if (windows.size() > MAX_WINDOWS) {
            payTouch(windows.remove(1));
        }
    }

    private void remove(WindowState window) {
        int place = windows.indexOf(window);
        if (place > 0) {
            payTouch(windows.remove(place));
        }
    }

    /** Puts the panels' windows in the stack's order. That of their drawing differs, since only changes are drawn. */
    void orderPanels() {
        List<WindowState> stack = panels.windows();
        List<WindowState> upper = windows.subList(1, windows.size());
        Iterator<WindowState> ordered =
                stack.stream().filter(upper::contains).distinct().toList().iterator();
        upper.replaceAll(window -> stack.contains(window) ? ordered.next() : window);
    }

    private static boolean covers(Viewport upper, Viewport lower) {
        return upper.top() <= lower.top()
                && upper.left() <= lower.left()
                && upper.top() + upper.rows() >= lower.top() + lower.rows()
                && upper.left() + upper.columns() >= lower.left() + lower.columns();
    }

    private static boolean drawsOn(Damage damage, Viewport view, Viewport other) {
        int top = view.y() + Math.max(0, other.top() - view.top());
        int bottom = view.y() + Math.min(view.rows(), other.top() + other.rows() - view.top());
        int left = view.x() + Math.max(0, other.left() - view.left());
        int end = view.x() + Math.min(view.columns(), other.left() + other.columns() - view.left());
        for (int y = Math.max(top, damage.top()); left < end && y < Math.min(bottom, damage.bottom()); y++) {
            if (damage.from(y) < end && damage.to(y) > left) {
                return true;
            }
        }
        return false;
    }
}
