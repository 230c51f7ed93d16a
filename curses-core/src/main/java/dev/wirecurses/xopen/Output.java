package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_CHARTEXT;
import static dev.wirecurses.xopen.Curses.ERR;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.window.Access;
import dev.wirecurses.internal.window.Canvas;
import dev.wirecurses.internal.window.Chtypes;
import dev.wirecurses.internal.window.Editing;
import dev.wirecurses.internal.window.Stamping;
import dev.wirecurses.internal.window.Typing;
import org.jspecify.annotations.Nullable;

/** The functions that add and insert, from C's arguments to those of a canvas. */
final class Output {
    private Output() {}

    static int cell(@Nullable Window window, @Nullable Cell cell) {
        Canvas canvas = Windows.live(window);
        return canvas == null || cell == null ? ERR : Windows.edited(canvas, Typing.add(canvas, cell));
    }

    static int chtype(@Nullable Window window, int chtype) {
        Canvas canvas = Windows.live(window);
        return canvas == null
                ? ERR
                : Windows.edited(canvas, Typing.add(canvas, chtype & A_CHARTEXT, Chtypes.style(chtype)));
    }

    static int string(@Nullable Window window, @Nullable String text, int count) {
        Canvas canvas = Windows.live(window);
        return canvas == null || text == null
                ? ERR
                : Windows.edited(canvas, Typing.add(canvas, text, end(text, count), 0));
    }

    static int cells(@Nullable Window window, @Nullable Cell @Nullable [] cells, int count) {
        Canvas canvas = Windows.live(window);
        if (canvas == null || cells == null) {
            return ERR;
        }
        Stamping.cells(canvas, cells, count < 0 ? cells.length : Math.min(count, cells.length));
        return Windows.edited(canvas, true);
    }

    static int chtypes(@Nullable Window window, int @Nullable [] chtypes, int count) {
        Canvas canvas = Windows.live(window);
        if (canvas == null || chtypes == null) {
            return ERR;
        }
        Stamping.chtypes(canvas, chtypes, count < 0 ? chtypes.length : Math.min(count, chtypes.length));
        return Windows.edited(canvas, true);
    }

    static int insert(@Nullable Window window, @Nullable Cell cell) {
        return cell == null
                ? ERR
                : Windows.change(
                        window,
                        canvas -> Editing.insert(
                                canvas,
                                cell.text(),
                                cell.text().length(),
                                Access.API.pack(cell.style(), canvas.tables())));
    }

    static int insert(@Nullable Window window, int chtype) {
        return Windows.change(
                window,
                canvas -> Editing.insert(canvas, Character.toString(chtype & A_CHARTEXT), 1, Chtypes.style(chtype)));
    }

    static int insert(@Nullable Window window, @Nullable String text, int count) {
        return text == null
                ? ERR
                : Windows.change(window, canvas -> Editing.insert(canvas, text, end(text, count < 1 ? -1 : count), 0));
    }

    /** The index after so many code points, or after all for a negative count; but not past a null character. */
    private static int end(String text, int count) {
        if (count < 0) {
            int nul = text.indexOf(0);
            return nul < 0 ? text.length() : nul;
        }
        int end = 0;
        for (int left = count; left > 0 && end < text.length() && text.charAt(end) != 0; left--) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }
}
