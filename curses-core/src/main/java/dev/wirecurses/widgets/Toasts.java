package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link Ui}'s latest notices, drawn in a corner over whatever is on show until their time is up. */
final class Toasts {
    private static final int MOST_TOASTS = 3;
    private static final int MOST_COLUMNS = 48;
    private static final int MOST_ROWS = 4;
    private static final int FRAME_COLUMNS = 4;
    private static final int LEAST_FRAMED_ROWS = 12;
    private static final int LEAST_FRAMED_COLUMNS = 20;
    private static final Duration LEAST_TIME = Duration.ofSeconds(4);
    private static final Duration TIME_PER_CHARACTER = Duration.ofMillis(50);

    private final Ui ui;
    /** The newest comes first. */
    private final List<Toast> toasts = new ArrayList<>();

    Toasts(Ui ui) {
        this.ui = ui;
    }

    void add(StyledText text) {
        if (text.toString().isBlank()) {
            return;
        }
        if (ui.screen().terminal().isLineMode()) {
            ui.announce(text);
            return;
        }
        // A little more than can ever be shown, so that the last row still ends in an ellipsis.
        Toast toast = new Toast(text.truncate((MOST_ROWS + 1) * MOST_COLUMNS, ""));
        for (Toast earlier : List.copyOf(toasts)) {
            if (earlier.text.toString().equals(toast.text.toString())) {
                toast.times += earlier.times;
                earlier.remove();
            }
        }
        toasts.add(0, toast);
        if (toasts.size() > MOST_TOASTS) {
            toasts.get(MOST_TOASTS).remove();
        }
    }

    void clear() {
        List.copyOf(toasts).forEach(Toast::remove);
    }

    void draw(Layer layer) {
        if (ui.isLineMode()) {
            clear();
        }
        if (toasts.isEmpty()) {
            return;
        }
        List<Rectangle> places = placesOver(layer);
        for (int index = 0; index < places.size(); index++) {
            Toast toast = toasts.get(index);
            Canvas.drawOverlay(ui, layer, new Overlay(toast, toast, places.get(index)));
        }
        toasts.forEach(Toast::startTimer);
    }

    /**
     * Stacks them up from above the last row, where key help is, or down from the top if the focus or a dialog is in the
     * way. A dialog's question must stay readable, so where it leaves no corner the newest gets the first row alone.
     */
    private List<Rectangle> placesOver(Layer layer) {
        List<Rectangle> low = clearOf(layer, places(false));
        List<Rectangle> high = clearOf(layer, places(true));
        if (!low.isEmpty() || !high.isEmpty()) {
            return high.size() > low.size() ? high : low;
        }
        if (layer.box == null) {
            return places(false);
        }
        int width = Math.min(ui.window.columns(), toasts.get(0).preferredColumns());
        return List.of(new Rectangle(0, ui.window.columns() - width, 1, width));
    }

    private static List<Rectangle> clearOf(Layer layer, List<Rectangle> places) {
        return places.stream()
                .takeWhile(place -> !covers(place, layer.focusedCell()) && !covers(place, layer.box))
                .toList();
    }

    private static boolean covers(Rectangle place, @Nullable Rectangle other) {
        return other != null && place.overlaps(other);
    }

    /** The places of as many as fit in half of the window. The newest always has one. */
    private List<Rectangle> places(boolean atTop) {
        int rows = ui.window.rows();
        int columns = ui.window.columns();
        int room = Math.max(1, rows / 2);
        int margin = isFramed() ? 2 : rows > 2 ? 1 : 0;
        List<Rectangle> places = new ArrayList<>();
        int used = 0;
        for (Toast toast : toasts) {
            int frame = isFramed() ? FRAME_COLUMNS : 0;
            int width = Math.min(Math.min(columns, MOST_COLUMNS), toast.preferredColumns() + frame);
            width = Math.max(width, 2 * frame);
            int height = Math.min(room, Math.min(MOST_ROWS, toast.wrapped().rowCount(width - frame)) + frame / 2);
            if (used + height > room) {
                break;
            }
            int top = atTop ? margin + used : rows - margin - used - height;
            places.add(new Rectangle(top, Math.max(0, columns - width - margin), height, width));
            used += height;
        }
        return places;
    }

    private boolean isFramed() {
        return ui.window.rows() >= LEAST_FRAMED_ROWS && ui.window.columns() >= LEAST_FRAMED_COLUMNS;
    }

    private final class Toast implements Widget {
        final StyledText text;
        long times = 1;
        private @Nullable Timer timer;
        private WrappedText wrapped = WrappedText.EMPTY;

        Toast(StyledText text) {
            this.text = text;
        }

        StyledText shown() {
            return times > 1 ? text.and(" (" + times + " times)", Role.MUTED) : text;
        }

        WrappedText wrapped() {
            wrapped = wrapped.with(shown());
            return wrapped;
        }

        void startTimer() {
            if (timer == null) {
                int read = Math.min(text.toString().length(), MOST_ROWS * MOST_COLUMNS);
                timer = ui.after(LEAST_TIME.plus(TIME_PER_CHARACTER.multipliedBy(read)), this::remove);
            }
        }

        void remove() {
            toasts.remove(this);
            if (timer != null) {
                timer.close();
            }
        }

        @Override
        public void draw(Canvas canvas) {
            canvas.erase();
            boolean framed = isFramed() && canvas.rows() > 1;
            Widget content = inside -> drawText(inside, framed);
            canvas.draw(framed ? new Box("", content).padding(1) : content);
        }

        @Override
        public int preferredColumns() {
            return Math.max(1, wrapped().width());
        }

        private void drawText(Canvas canvas, boolean framed) {
            WrappedText shown = wrapped();
            int rows = shown.rowCount(canvas.columns());
            for (int y = 0; y < Math.min(rows, canvas.rows()); y++) {
                boolean cut = y == canvas.rows() - 1 && y < rows - 1;
                StyledText row = cut
                        ? shown.row(y, canvas.columns()).and(" " + canvas.ellipsis())
                        : shown.row(y, canvas.columns());
                row = row.truncate(canvas.columns(), canvas.ellipsis());
                if (framed) {
                    canvas.put(y, 0, row);
                } else {
                    canvas.fill(y, Role.MATCH);
                    canvas.put(y, 0, row.toString(), Role.MATCH);
                }
            }
        }

        @Override
        public boolean handle(Event event) {
            if (event instanceof Mouse mouse && Keys.isClick(mouse)) {
                remove();
            }
            return true;
        }
    }
}
