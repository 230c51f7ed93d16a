package dev.wirecurses.internal.screen;

import dev.wirecurses.curses.Panel;
import dev.wirecurses.internal.window.SubwindowSync;
import dev.wirecurses.internal.window.Viewport;
import dev.wirecurses.internal.window.WindowState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The stack of panels. It finds what must be drawn again when one of them changes, moves or goes. */
public final class PanelStack {
    private final List<Entry> entries = new ArrayList<>(0);
    /** While composing: for each row of the screen, the columns where whatever lies above must be drawn again. */
    private final List<BitSet> disturbed = new ArrayList<>(0);

    private final Consumer<WindowState> lifted;
    private @Nullable WindowState base;

    /** {@code lifted} hears of each window that leaves the place where it was drawn. */
    PanelStack(Consumer<WindowState> lifted) {
        this.lifted = lifted;
    }

    /** Sets the window that lies under all the panels. */
    void base(WindowState standard) {
        base = standard;
    }

    /** A panel's place in the stack. */
    public final class Entry {
        private final Panel panel;
        private WindowState window;
        private Viewport drawn = Viewport.NONE;
        private boolean deleted;
        private @Nullable Object userData;

        private Entry(Panel panel, WindowState window) {
            this.panel = panel;
            this.window = window;
        }

        public WindowState windowState() {
            return window;
        }

        public void replace(WindowState other) {
            if (other.tables() != window.tables()) {
                throw new IllegalArgumentException("the window belongs to another screen");
            }
            lift();
            window = other;
            settle();
        }

        public void raise() {
            if (entries.isEmpty() || entries.get(entries.size() - 1) != this) {
                hide();
                entries.add(this);
                settle();
            }
        }

        public void sink() {
            if (entries.indexOf(this) != 0) {
                hide();
                entries.add(0, this);
                settle();
            }
        }

        /** Runs what moves the panel's window, and returns its result. */
        public int move(IntSupplier move) {
            lift();
            int result = move.getAsInt();
            settle();
            return result;
        }

        public void hide() {
            lift();
            entries.remove(this);
        }

        public boolean isHidden() {
            return !entries.contains(this);
        }

        public void delete() {
            hide();
            deleted = true;
        }

        public boolean isDeleted() {
            return deleted;
        }

        public @Nullable Panel neighbour(int step) {
            int index = entries.indexOf(this);
            return index < 0 || index + step < 0 || index + step >= entries.size()
                    ? null
                    : entries.get(index + step).panel;
        }

        public @Nullable Object userData() {
            return userData;
        }

        public void userData(@Nullable Object data) {
            userData = data;
        }

        /**
         * Comes before the panel leaves its place. What it overlaps is touched at once, so a plain refresh of one of
         * those windows shows it too, however the panel got on the screen.
         */
        private void lift() {
            if (isHidden()) {
                return;
            }
            if (!drawn.equals(window.view())) {
                expose(drawn);
            }
            expose(window.view());
            drawn = Viewport.NONE;
            lifted.accept(window);
        }

        private void settle() {
            drawn = window.view();
            window.touchAll();
        }
    }

    /** A new entry, on top. */
    public Entry add(Panel panel, WindowState window) {
        Entry entry = new Entry(panel, window);
        entries.add(entry);
        entry.settle();
        return entry;
    }

    public List<Panel> panels() {
        return entries.stream().map(entry -> entry.panel).toList();
    }

    boolean shows(WindowState window) {
        return entries.stream().anyMatch(entry -> entry.window == window);
    }

    List<WindowState> windows() {
        return entries.stream().map(entry -> entry.window).toList();
    }

    /** Runs what fits the windows to the screen. A panel that follows the screen's edge uncovers nothing by that. */
    void whileFitting(Runnable fit) {
        List<Entry> settled = entries.stream()
                .filter(entry ->
                        entry.drawn.equals(entry.window.view()) && entry.drawn.top() >= 0 && entry.drawn.left() >= 0)
                .toList();
        fit.run();
        settled.forEach(entry -> entry.drawn = entry.window.view());
    }

    public void clear() {
        entries.clear();
    }

    public boolean needsRefresh() {
        for (Entry entry : entries) {
            if (entry.window.needsRefresh() || !entry.drawn.equals(entry.window.view())) {
                return true;
            }
        }
        return false;
    }

    /** Hands the base and then each panel to {@code draw}, touched wherever what lies under it has changed. */
    public void compose(WindowState standard, Consumer<WindowState> draw) {
        if (entries.isEmpty()) {
            draw.accept(standard);
            return;
        }
        for (Entry entry : entries) {
            if (!entry.drawn.equals(entry.window.view())) {
                for (int y = entry.drawn.top(); y < entry.drawn.top() + entry.drawn.rows(); y++) {
                    disturb(y, entry.drawn);
                }
                lifted.accept(entry.window);
                entry.settle();
            }
        }
        layer(standard, draw);
        for (Entry entry : entries) {
            layer(entry.window, draw);
        }
        disturbed.forEach(BitSet::clear);
    }

    private void layer(WindowState window, Consumer<WindowState> draw) {
        SubwindowSync.down(window);
        Viewport view = window.view();
        for (int down = Math.max(0, -view.top()); down < Math.min(view.rows(), window.height() - view.y()); down++) {
            int y = view.top() + down;
            if (y < disturbed.size()) {
                BitSet columns = disturbed.get(y);
                int first = columns.nextSetBit(Math.max(0, view.left()));
                if (first >= 0) {
                    touch(window, view, y, first, columns.previousSetBit(Math.max(0, end(view)) - 1) + 1);
                }
            }
            if (window.damage().has(view.y() + down) || window.kind() == WindowState.Kind.PAD) {
                disturb(y, view);
            }
        }
        draw.accept(window);
    }

    /** Notes a rectangle's columns, on one row of the screen. */
    private void disturb(int y, Viewport place) {
        int from = Math.max(0, place.left());
        int to = Math.min(WindowState.MAX_SIDE, end(place));
        if (y >= 0 && y < WindowState.MAX_SIDE && from < to) {
            while (disturbed.size() <= y) {
                disturbed.add(new BitSet(0));
            }
            disturbed.get(y).set(from, to);
        }
    }

    /** Touches a rectangle of the screen in every window of the stack. */
    private void expose(Viewport place) {
        if (base != null) {
            touch(base, place);
        }
        entries.forEach(entry -> touch(entry.window, place));
    }

    private static void touch(WindowState window, Viewport place) {
        Viewport view = window.view();
        int bottom = Math.min(place.top() + place.rows(), view.top() + view.rows());
        for (int y = Math.max(place.top(), view.top()); y < bottom; y++) {
            touch(window, view, y, place.left(), end(place));
        }
    }

    /** Touches what a window has of some columns on a row of the screen. */
    private static void touch(WindowState window, Viewport view, int y, int from, int to) {
        int row = view.y() + y - view.top();
        int start = view.x() + Math.max(from, view.left()) - view.left();
        int stop = Math.min(window.width(), view.x() + Math.min(to, end(view)) - view.left());
        if (row < window.height() && start < stop) {
            window.damage().add(row, start, stop);
        }
    }

    private static int end(Viewport view) {
        return view.left() + view.columns();
    }
}
