package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.WACS_HLINE;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.screen.Compositor;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Soft function-key labels, drawn on a row ripped from the bottom of the screen. */
final class SoftLabels {
    private final int[] groups;
    private final int fieldWidth;
    private final String[] fields;
    /** A window that is never shown. Its attributes are the labels', so that the slk_attr functions are a window's. */
    private final Window pen;

    private @Nullable Window row;
    private @Nullable Window indexRow;
    private boolean shown = true;
    /** The last label that has changed since they were drawn, from 1; else 0. Drawing leaves the cursor after it. */
    private int lastChanged;

    private SoftLabels(Screen screen, int format) {
        groups = format == 0 ? new int[] {3, 2, 3} : format == 1 ? new int[] {4, 4} : new int[] {4, 4, 4};
        fieldWidth = format < 2 ? 8 : 5;
        fields = new String[Arrays.stream(groups).sum()];
        Arrays.fill(fields, " ".repeat(fieldWidth));
        lastChanged = fields.length;
        pen = screen.newPad(1, 1);
        pen.style(Style.DEFAULT.with(Attribute.STANDOUT));
    }

    static boolean start(CursesState state, int format) {
        if (format < 0 || format > 3 || state.labels != null) {
            return false;
        }
        SoftLabels labels = new SoftLabels(state.screenState.screen(), format);
        if (Screens.ripoffline(state, -1, (window, columns) -> labels.row = window) == ERR) {
            return false;
        }
        if (format == 3) {
            Screens.ripoffline(state, -1, (window, columns) -> labels.indexRow = window);
        }
        state.labels = labels;
        state.screenState.afterResize(() -> labels.resized(state.screenState.compositor()));
        return true;
    }

    static int check(Predicate<SoftLabels> action) {
        return CursesState.check(state -> state.labels != null && action.test(state.labels));
    }

    static int run(Consumer<SoftLabels> action) {
        return check(labels -> {
            action.accept(labels);
            return true;
        });
    }

    Window pen() {
        return pen;
    }

    boolean set(int number, @Nullable String label, int justification) {
        if (number < 1 || number > fields.length || justification < 0 || justification > 2) {
            return false;
        }
        String text = Text.truncate(label == null ? "" : label.strip(), fieldWidth);
        fields[number - 1] = switch (justification) {
            case 0 -> Text.padEnd(text, fieldWidth);
            case 1 -> Text.center(text, fieldWidth);
            default -> Text.padStart(text, fieldWidth);
        };
        lastChanged = Math.max(lastChanged, number);
        return true;
    }

    @Nullable
    String label(int number) {
        return number < 1 || number > fields.length ? null : fields[number - 1].strip();
    }

    void show(boolean on) {
        shown = on;
        lastChanged = fields.length;
        stage();
        if (!on) {
            Window first = indexRow == null ? row : indexRow;
            Curses.wmove(first, 0, 0);
            Curses.wnoutrefresh(first);
        }
        pen.screen().update();
    }

    void touch() {
        lastChanged = fields.length;
        Curses.redrawwin(row);
    }

    /** As wnoutrefresh of the labels' window would, this takes the cursor to their row. */
    void stage() {
        int cursor = Curses.getcurx(row);
        drawAll();
        if (row != null && shown) {
            int end = lastChanged == 0 ? cursor : columnOf(lastChanged - 1, row.columns()) + fieldWidth;
            Curses.wmove(row, 0, Math.min(end, row.columns() - 1));
            Curses.wnoutrefresh(row);
            lastChanged = 0;
        }
    }

    /** As in ncurses, labels that are in sight are refreshed at once. */
    private void resized(Compositor compositor) {
        if (row == null || !shown || compositor.isSuspended()) {
            drawAll();
        } else {
            lastChanged = fields.length;
            compositor.updateWithCursorLent(this::stage);
        }
    }

    private void drawAll() {
        if (indexRow != null) {
            indexRow.erase();
            if (shown) {
                indexRow.fill(0, 0, 1, indexRow.columns(), WACS_HLINE);
            }
            draw(indexRow, number -> "F" + (number + 1), Style.DEFAULT);
        }
        if (row != null) {
            row.erase();
            draw(row, number -> fields[number], pen.style());
        }
    }

    private int columnOf(int index, int columns) {
        int used = fields.length * fieldWidth + fields.length - groups.length;
        int gap = Math.max(1, (columns - used) / (groups.length - 1));
        int group = 0;
        for (int end = groups[0]; end <= index; end += groups[group]) {
            group++;
        }
        return index * (fieldWidth + 1) + group * (gap - 1);
    }

    private void draw(Window window, IntFunction<String> text, Style style) {
        for (int index = 0; index < fields.length && shown; index++) {
            window.putClipped(0, columnOf(index, window.columns()), text.apply(index), style);
        }
        Windows.run(
                window,
                windowState -> Windows.screenState(windowState).compositor().stageCells(windowState));
    }
}
