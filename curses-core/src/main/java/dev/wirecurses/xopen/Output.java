package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_CHARTEXT;
import static dev.wirecurses.xopen.Curses.ERR;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.screen.ApiBridge;
import dev.wirecurses.internal.window.ByteAssembler;
import dev.wirecurses.internal.window.Chtypes;
import dev.wirecurses.internal.window.CursorWriter;
import dev.wirecurses.internal.window.RowWriter;
import dev.wirecurses.internal.window.WindowEditor;
import dev.wirecurses.internal.window.WindowState;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The functions that add and insert, from C's arguments to those of a window. */
final class Output {
    private Output() {}

    static int cell(@Nullable Window window, @Nullable Cell cell) {
        WindowState windowState = Windows.live(window);
        return windowState == null || cell == null
                ? ERR
                : Windows.edited(windowState, ApiBridge.API.add(windowState, cell));
    }

    static int chtype(@Nullable Window window, int chtype) {
        WindowState windowState = Windows.live(window);
        return windowState == null ? ERR : Windows.edited(windowState, put(windowState, chtype, false));
    }

    private static boolean put(WindowState windowState, int chtype, boolean inserts) {
        int value = chtype & A_CHARTEXT;
        boolean restFollows =
                value > 0x7f && CursesState.of(windowState).keyQueue.isWithinCharacter(value);
        return ByteAssembler.put(windowState, value, Chtypes.style(chtype), inserts, restFollows);
    }

    static int formatted(@Nullable Window window, @Nullable String format, @Nullable Object[] arguments) {
        BitSet bytes = new BitSet(0);
        String text = Printf.format(format, arguments, bytes);
        if (text == null || bytes.isEmpty()) {
            return string(window, text, -1);
        }
        return Windows.edit(window, windowState -> {
            int end = end(text, -1);
            boolean fits = true;
            for (int at = 0; at < end && fits; ) {
                int next = bytes.nextSetBit(at);
                if (next == at) {
                    fits = put(windowState, text.charAt(at++), false);
                } else {
                    String run = text.substring(at, next < 0 ? end : Math.min(next, end));
                    fits = CursorWriter.add(windowState, run, run.length(), 0);
                    at += run.length();
                }
            }
            return fits;
        });
    }

    static int string(@Nullable Window window, @Nullable String text, int count) {
        WindowState windowState = Windows.live(window);
        return windowState == null || text == null
                ? ERR
                : Windows.edited(windowState, CursorWriter.add(windowState, text, end(text, count), 0));
    }

    static int cells(@Nullable Window window, @Nullable Cell @Nullable [] cells, int count) {
        WindowState windowState = Windows.live(window);
        if (windowState == null || cells == null) {
            return ERR;
        }
        ApiBridge.API.copy(windowState, cells, count < 0 ? cells.length : Math.min(count, cells.length));
        return Windows.edited(windowState, true);
    }

    static int chtypes(@Nullable Window window, int @Nullable [] chtypes, int count) {
        WindowState windowState = Windows.live(window);
        if (windowState == null || chtypes == null) {
            return ERR;
        }
        RowWriter.chtypes(windowState, chtypes, count < 0 ? chtypes.length : Math.min(count, chtypes.length));
        return Windows.edited(windowState, true);
    }

    static int insert(@Nullable Window window, @Nullable Cell cell) {
        return cell == null
                ? ERR
                : Windows.change(
                        window,
                        windowState -> WindowEditor.insert(
                                windowState,
                                cell.text(),
                                cell.text().length(),
                                ApiBridge.API.pack(cell.style(), windowState.tables())));
    }

    static int insert(@Nullable Window window, int chtype) {
        return Windows.edit(window, windowState -> put(windowState, chtype, true));
    }

    static int insert(@Nullable Window window, @Nullable String text, int count) {
        return text == null
                ? ERR
                : Windows.change(
                        window,
                        windowState -> WindowEditor.insert(windowState, text, end(text, count < 1 ? -1 : count), 0));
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
