package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_ALTCHARSET;
import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.OK;
import static dev.wirecurses.xopen.Curses.WACS_D_HLINE;
import static dev.wirecurses.xopen.Curses.WACS_T_VLINE;
import static dev.wirecurses.xopen.Curses.add_wch;
import static dev.wirecurses.xopen.Curses.add_wchnstr;
import static dev.wirecurses.xopen.Curses.add_wchstr;
import static dev.wirecurses.xopen.Curses.addch;
import static dev.wirecurses.xopen.Curses.addchnstr;
import static dev.wirecurses.xopen.Curses.addchstr;
import static dev.wirecurses.xopen.Curses.addnstr;
import static dev.wirecurses.xopen.Curses.addnwstr;
import static dev.wirecurses.xopen.Curses.addstr;
import static dev.wirecurses.xopen.Curses.addwstr;
import static dev.wirecurses.xopen.Curses.border;
import static dev.wirecurses.xopen.Curses.border_set;
import static dev.wirecurses.xopen.Curses.chgat;
import static dev.wirecurses.xopen.Curses.clear;
import static dev.wirecurses.xopen.Curses.clrtobot;
import static dev.wirecurses.xopen.Curses.clrtoeol;
import static dev.wirecurses.xopen.Curses.delch;
import static dev.wirecurses.xopen.Curses.deleteln;
import static dev.wirecurses.xopen.Curses.echo_wchar;
import static dev.wirecurses.xopen.Curses.echochar;
import static dev.wirecurses.xopen.Curses.erase;
import static dev.wirecurses.xopen.Curses.get_wch;
import static dev.wirecurses.xopen.Curses.get_wstr;
import static dev.wirecurses.xopen.Curses.getch;
import static dev.wirecurses.xopen.Curses.getn_wstr;
import static dev.wirecurses.xopen.Curses.getnstr;
import static dev.wirecurses.xopen.Curses.getstr;
import static dev.wirecurses.xopen.Curses.getyx;
import static dev.wirecurses.xopen.Curses.hline;
import static dev.wirecurses.xopen.Curses.hline_set;
import static dev.wirecurses.xopen.Curses.in_wch;
import static dev.wirecurses.xopen.Curses.in_wchnstr;
import static dev.wirecurses.xopen.Curses.in_wchstr;
import static dev.wirecurses.xopen.Curses.inch;
import static dev.wirecurses.xopen.Curses.inchnstr;
import static dev.wirecurses.xopen.Curses.inchstr;
import static dev.wirecurses.xopen.Curses.innstr;
import static dev.wirecurses.xopen.Curses.innwstr;
import static dev.wirecurses.xopen.Curses.ins_nwstr;
import static dev.wirecurses.xopen.Curses.ins_wch;
import static dev.wirecurses.xopen.Curses.ins_wstr;
import static dev.wirecurses.xopen.Curses.insch;
import static dev.wirecurses.xopen.Curses.insdelln;
import static dev.wirecurses.xopen.Curses.insertln;
import static dev.wirecurses.xopen.Curses.insnstr;
import static dev.wirecurses.xopen.Curses.insstr;
import static dev.wirecurses.xopen.Curses.instr;
import static dev.wirecurses.xopen.Curses.inwstr;
import static dev.wirecurses.xopen.Curses.move;
import static dev.wirecurses.xopen.Curses.mvadd_wch;
import static dev.wirecurses.xopen.Curses.mvadd_wchnstr;
import static dev.wirecurses.xopen.Curses.mvadd_wchstr;
import static dev.wirecurses.xopen.Curses.mvaddch;
import static dev.wirecurses.xopen.Curses.mvaddchnstr;
import static dev.wirecurses.xopen.Curses.mvaddchstr;
import static dev.wirecurses.xopen.Curses.mvaddnstr;
import static dev.wirecurses.xopen.Curses.mvaddnwstr;
import static dev.wirecurses.xopen.Curses.mvaddstr;
import static dev.wirecurses.xopen.Curses.mvaddwstr;
import static dev.wirecurses.xopen.Curses.mvchgat;
import static dev.wirecurses.xopen.Curses.mvdelch;
import static dev.wirecurses.xopen.Curses.mvget_wch;
import static dev.wirecurses.xopen.Curses.mvget_wstr;
import static dev.wirecurses.xopen.Curses.mvgetch;
import static dev.wirecurses.xopen.Curses.mvgetn_wstr;
import static dev.wirecurses.xopen.Curses.mvgetnstr;
import static dev.wirecurses.xopen.Curses.mvgetstr;
import static dev.wirecurses.xopen.Curses.mvhline;
import static dev.wirecurses.xopen.Curses.mvhline_set;
import static dev.wirecurses.xopen.Curses.mvin_wch;
import static dev.wirecurses.xopen.Curses.mvin_wchnstr;
import static dev.wirecurses.xopen.Curses.mvin_wchstr;
import static dev.wirecurses.xopen.Curses.mvinch;
import static dev.wirecurses.xopen.Curses.mvinchnstr;
import static dev.wirecurses.xopen.Curses.mvinchstr;
import static dev.wirecurses.xopen.Curses.mvinnstr;
import static dev.wirecurses.xopen.Curses.mvinnwstr;
import static dev.wirecurses.xopen.Curses.mvins_nwstr;
import static dev.wirecurses.xopen.Curses.mvins_wch;
import static dev.wirecurses.xopen.Curses.mvins_wstr;
import static dev.wirecurses.xopen.Curses.mvinsch;
import static dev.wirecurses.xopen.Curses.mvinsnstr;
import static dev.wirecurses.xopen.Curses.mvinsstr;
import static dev.wirecurses.xopen.Curses.mvinstr;
import static dev.wirecurses.xopen.Curses.mvinwstr;
import static dev.wirecurses.xopen.Curses.mvprintw;
import static dev.wirecurses.xopen.Curses.mvvline;
import static dev.wirecurses.xopen.Curses.mvvline_set;
import static dev.wirecurses.xopen.Curses.mvwadd_wch;
import static dev.wirecurses.xopen.Curses.mvwadd_wchnstr;
import static dev.wirecurses.xopen.Curses.mvwadd_wchstr;
import static dev.wirecurses.xopen.Curses.mvwaddch;
import static dev.wirecurses.xopen.Curses.mvwaddchnstr;
import static dev.wirecurses.xopen.Curses.mvwaddchstr;
import static dev.wirecurses.xopen.Curses.mvwaddnstr;
import static dev.wirecurses.xopen.Curses.mvwaddnwstr;
import static dev.wirecurses.xopen.Curses.mvwaddstr;
import static dev.wirecurses.xopen.Curses.mvwaddwstr;
import static dev.wirecurses.xopen.Curses.mvwchgat;
import static dev.wirecurses.xopen.Curses.mvwdelch;
import static dev.wirecurses.xopen.Curses.mvwget_wch;
import static dev.wirecurses.xopen.Curses.mvwget_wstr;
import static dev.wirecurses.xopen.Curses.mvwgetch;
import static dev.wirecurses.xopen.Curses.mvwgetn_wstr;
import static dev.wirecurses.xopen.Curses.mvwgetnstr;
import static dev.wirecurses.xopen.Curses.mvwgetstr;
import static dev.wirecurses.xopen.Curses.mvwhline;
import static dev.wirecurses.xopen.Curses.mvwhline_set;
import static dev.wirecurses.xopen.Curses.mvwin_wch;
import static dev.wirecurses.xopen.Curses.mvwin_wchnstr;
import static dev.wirecurses.xopen.Curses.mvwin_wchstr;
import static dev.wirecurses.xopen.Curses.mvwinch;
import static dev.wirecurses.xopen.Curses.mvwinchnstr;
import static dev.wirecurses.xopen.Curses.mvwinchstr;
import static dev.wirecurses.xopen.Curses.mvwinnstr;
import static dev.wirecurses.xopen.Curses.mvwinnwstr;
import static dev.wirecurses.xopen.Curses.mvwins_nwstr;
import static dev.wirecurses.xopen.Curses.mvwins_wch;
import static dev.wirecurses.xopen.Curses.mvwins_wstr;
import static dev.wirecurses.xopen.Curses.mvwinsch;
import static dev.wirecurses.xopen.Curses.mvwinsnstr;
import static dev.wirecurses.xopen.Curses.mvwinsstr;
import static dev.wirecurses.xopen.Curses.mvwinstr;
import static dev.wirecurses.xopen.Curses.mvwinwstr;
import static dev.wirecurses.xopen.Curses.mvwprintw;
import static dev.wirecurses.xopen.Curses.mvwvline;
import static dev.wirecurses.xopen.Curses.mvwvline_set;
import static dev.wirecurses.xopen.Curses.newwin;
import static dev.wirecurses.xopen.Curses.printw;
import static dev.wirecurses.xopen.Curses.scrl;
import static dev.wirecurses.xopen.Curses.scrollok;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.vline;
import static dev.wirecurses.xopen.Curses.vline_set;
import static dev.wirecurses.xopen.Curses.wadd_wch;
import static dev.wirecurses.xopen.Curses.wadd_wchnstr;
import static dev.wirecurses.xopen.Curses.wadd_wchstr;
import static dev.wirecurses.xopen.Curses.waddch;
import static dev.wirecurses.xopen.Curses.waddchnstr;
import static dev.wirecurses.xopen.Curses.waddchstr;
import static dev.wirecurses.xopen.Curses.waddnstr;
import static dev.wirecurses.xopen.Curses.waddnwstr;
import static dev.wirecurses.xopen.Curses.waddstr;
import static dev.wirecurses.xopen.Curses.waddwstr;
import static dev.wirecurses.xopen.Curses.wborder;
import static dev.wirecurses.xopen.Curses.wborder_set;
import static dev.wirecurses.xopen.Curses.wchgat;
import static dev.wirecurses.xopen.Curses.wclear;
import static dev.wirecurses.xopen.Curses.wclrtobot;
import static dev.wirecurses.xopen.Curses.wclrtoeol;
import static dev.wirecurses.xopen.Curses.wdelch;
import static dev.wirecurses.xopen.Curses.wdeleteln;
import static dev.wirecurses.xopen.Curses.wecho_wchar;
import static dev.wirecurses.xopen.Curses.wechochar;
import static dev.wirecurses.xopen.Curses.werase;
import static dev.wirecurses.xopen.Curses.wget_wch;
import static dev.wirecurses.xopen.Curses.wget_wstr;
import static dev.wirecurses.xopen.Curses.wgetch;
import static dev.wirecurses.xopen.Curses.wgetn_wstr;
import static dev.wirecurses.xopen.Curses.wgetnstr;
import static dev.wirecurses.xopen.Curses.wgetstr;
import static dev.wirecurses.xopen.Curses.whline;
import static dev.wirecurses.xopen.Curses.whline_set;
import static dev.wirecurses.xopen.Curses.win_wch;
import static dev.wirecurses.xopen.Curses.win_wchnstr;
import static dev.wirecurses.xopen.Curses.win_wchstr;
import static dev.wirecurses.xopen.Curses.winch;
import static dev.wirecurses.xopen.Curses.winchnstr;
import static dev.wirecurses.xopen.Curses.winchstr;
import static dev.wirecurses.xopen.Curses.winnstr;
import static dev.wirecurses.xopen.Curses.winnwstr;
import static dev.wirecurses.xopen.Curses.wins_nwstr;
import static dev.wirecurses.xopen.Curses.wins_wch;
import static dev.wirecurses.xopen.Curses.wins_wstr;
import static dev.wirecurses.xopen.Curses.winsch;
import static dev.wirecurses.xopen.Curses.winsdelln;
import static dev.wirecurses.xopen.Curses.winsertln;
import static dev.wirecurses.xopen.Curses.winsnstr;
import static dev.wirecurses.xopen.Curses.winsstr;
import static dev.wirecurses.xopen.Curses.winstr;
import static dev.wirecurses.xopen.Curses.winwstr;
import static dev.wirecurses.xopen.Curses.wmove;
import static dev.wirecurses.xopen.Curses.wprintw;
import static dev.wirecurses.xopen.Curses.wscrl;
import static dev.wirecurses.xopen.Curses.wvline;
import static dev.wirecurses.xopen.Curses.wvline_set;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Curses.WideKey;
import dev.wirecurses.xopen.Curses.YX;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every form of a function does the same: on the standard window or a named one, and with a move first or not. */
class FunctionVariantsTest {
    private static final Cell[] CELLS = cells("X日Z!");
    private static final int[] CHTYPES = "VWXYZ".chars().toArray();
    private static final String BEFORE = "abcde|fghij|klmno";

    @Test
    void addingAdvancesTheCursor() {
        forms(
                OK,
                "abcde|f日ij|klmno",
                1,
                3,
                () -> add_wch(Cell.of('日')),
                w -> wadd_wch(w, Cell.of('日')),
                y -> mvadd_wch(y, 1, Cell.of('日')),
                (w, y) -> mvwadd_wch(w, y, 1, Cell.of('日')));
        forms(
                OK,
                "abcde|fXhij|klmno",
                1,
                2,
                () -> addch('X'),
                w -> waddch(w, 'X'),
                y -> mvaddch(y, 1, 'X'),
                (w, y) -> mvwaddch(w, y, 1, 'X'));
        forms(
                OK,
                "abcde|fVWXY|Zlmno",
                2,
                1,
                () -> addwstr("VWXYZ"),
                w -> waddwstr(w, "VWXYZ"),
                y -> mvaddwstr(y, 1, "VWXYZ"),
                (w, y) -> mvwaddwstr(w, y, 1, "VWXYZ"));
        forms(
                OK,
                "abcde|fXYij|klmno",
                1,
                3,
                () -> addnwstr("XYZ", 2),
                w -> waddnwstr(w, "XYZ", 2),
                y -> mvaddnwstr(y, 1, "XYZ", 2),
                (w, y) -> mvwaddnwstr(w, y, 1, "XYZ", 2));
        forms(
                OK,
                "abcde|fVWXY|Zlmno",
                2,
                1,
                () -> addstr("VWXYZ"),
                w -> waddstr(w, "VWXYZ"),
                y -> mvaddstr(y, 1, "VWXYZ"),
                (w, y) -> mvwaddstr(w, y, 1, "VWXYZ"));
        forms(
                OK,
                "abcde|fXYij|klmno",
                1,
                3,
                () -> addnstr("XYZ", 2),
                w -> waddnstr(w, "XYZ", 2),
                y -> mvaddnstr(y, 1, "XYZ", 2),
                (w, y) -> mvwaddnstr(w, y, 1, "XYZ", 2));
        forms(
                OK,
                "abcde|f07ij|klmno",
                1,
                3,
                () -> printw("%02d", 7),
                w -> wprintw(w, "%02d", 7),
                y -> mvprintw(y, 1, "%02d", 7),
                (w, y) -> mvwprintw(w, y, 1, "%02d", 7));
    }

    @Test
    void copyingArraysLeavesTheCursor() {
        forms(
                OK,
                "abcde|fX日Z|klmno",
                1,
                1,
                () -> add_wchstr(CELLS),
                w -> wadd_wchstr(w, CELLS),
                y -> mvadd_wchstr(y, 1, CELLS),
                (w, y) -> mvwadd_wchstr(w, y, 1, CELLS));
        forms(
                OK,
                "abcde|fX日j|klmno",
                1,
                1,
                () -> add_wchnstr(CELLS, 2),
                w -> wadd_wchnstr(w, CELLS, 2),
                y -> mvadd_wchnstr(y, 1, CELLS, 2),
                (w, y) -> mvwadd_wchnstr(w, y, 1, CELLS, 2));
        forms(
                OK,
                "abcde|fVWXY|klmno",
                1,
                1,
                () -> addchstr(CHTYPES),
                w -> waddchstr(w, CHTYPES),
                y -> mvaddchstr(y, 1, CHTYPES),
                (w, y) -> mvwaddchstr(w, y, 1, CHTYPES));
        forms(
                OK,
                "abcde|fVWij|klmno",
                1,
                1,
                () -> addchnstr(CHTYPES, 2),
                w -> waddchnstr(w, CHTYPES, 2),
                y -> mvaddchnstr(y, 1, CHTYPES, 2),
                (w, y) -> mvwaddchnstr(w, y, 1, CHTYPES, 2));
    }

    @Test
    void insertingAndDeletingShiftTheRow() {
        forms(
                OK,
                "abcde|f日gh|klmno",
                1,
                1,
                () -> ins_wch(Cell.of('日')),
                w -> wins_wch(w, Cell.of('日')),
                y -> mvins_wch(y, 1, Cell.of('日')),
                (w, y) -> mvwins_wch(w, y, 1, Cell.of('日')));
        forms(
                OK,
                "abcde|fXghi|klmno",
                1,
                1,
                () -> insch('X'),
                w -> winsch(w, 'X'),
                y -> mvinsch(y, 1, 'X'),
                (w, y) -> mvwinsch(w, y, 1, 'X'));
        forms(
                OK,
                "abcde|fXYgh|klmno",
                1,
                1,
                () -> ins_wstr("XY"),
                w -> wins_wstr(w, "XY"),
                y -> mvins_wstr(y, 1, "XY"),
                (w, y) -> mvwins_wstr(w, y, 1, "XY"));
        forms(
                OK,
                "abcde|fXYgh|klmno",
                1,
                1,
                () -> insstr("XY"),
                w -> winsstr(w, "XY"),
                y -> mvinsstr(y, 1, "XY"),
                (w, y) -> mvwinsstr(w, y, 1, "XY"));
        forms(
                OK,
                "abcde|fXYgh|klmno",
                1,
                1,
                () -> ins_nwstr("XYZ", 2),
                w -> wins_nwstr(w, "XYZ", 2),
                y -> mvins_nwstr(y, 1, "XYZ", 2),
                (w, y) -> mvwins_nwstr(w, y, 1, "XYZ", 2));
        forms(
                OK,
                "abcde|fXghi|klmno",
                1,
                1,
                () -> insnstr("XYZ", 1),
                w -> winsnstr(w, "XYZ", 1),
                y -> mvinsnstr(y, 1, "XYZ", 1),
                (w, y) -> mvwinsnstr(w, y, 1, "XYZ", 1));
        forms(
                OK,
                "abcde|fhij |klmno",
                1,
                1,
                () -> delch(),
                w -> wdelch(w),
                y -> mvdelch(y, 1),
                (w, y) -> mvwdelch(w, y, 1));
    }

    @Test
    void linesRunFromTheCursor() {
        forms(
                OK,
                "abcde|f──ij|klmno",
                1,
                1,
                () -> hline(0, 2),
                w -> whline(w, 0, 2),
                y -> mvhline(y, 1, 0, 2),
                (w, y) -> mvwhline(w, y, 1, 0, 2));
        forms(
                OK,
                "abcde|f════|klmno",
                1,
                1,
                () -> hline_set(WACS_D_HLINE, 9),
                w -> whline_set(w, WACS_D_HLINE, 9),
                y -> mvhline_set(y, 1, WACS_D_HLINE, 9),
                (w, y) -> mvwhline_set(w, y, 1, WACS_D_HLINE, 9));
        forms(
                OK,
                "abcde|f!hij|klmno",
                1,
                1,
                () -> vline('!', 1),
                w -> wvline(w, '!', 1),
                y -> mvvline(y, 1, '!', 1),
                (w, y) -> mvwvline(w, y, 1, '!', 1));
        forms(
                OK,
                "abcde|f│hij|k│mno",
                1,
                1,
                () -> vline_set(null, 9),
                w -> wvline_set(w, null, 9),
                y -> mvvline_set(y, 1, null, 9),
                (w, y) -> mvwvline_set(w, y, 1, null, 9));
    }

    @Test
    void readingBackChangesNothing() {
        forms(
                Cell.of('g'),
                "abcde|fghij|klmno",
                1,
                1,
                () -> in_wch(),
                w -> win_wch(w),
                y -> mvin_wch(y, 1),
                (w, y) -> mvwin_wch(w, y, 1));
        forms(
                (int) 'g',
                "abcde|fghij|klmno",
                1,
                1,
                () -> inch(),
                w -> winch(w),
                y -> mvinch(y, 1),
                (w, y) -> mvwinch(w, y, 1));
        forms(
                cells("ghij"),
                "abcde|fghij|klmno",
                1,
                1,
                () -> in_wchstr(),
                w -> win_wchstr(w),
                y -> mvin_wchstr(y, 1),
                (w, y) -> mvwin_wchstr(w, y, 1));
        forms(
                cells("gh"),
                "abcde|fghij|klmno",
                1,
                1,
                () -> in_wchnstr(2),
                w -> win_wchnstr(w, 2),
                y -> mvin_wchnstr(y, 1, 2),
                (w, y) -> mvwin_wchnstr(w, y, 1, 2));
        forms(
                "ghij".chars().toArray(),
                "abcde|fghij|klmno",
                1,
                1,
                () -> inchstr(),
                w -> winchstr(w),
                y -> mvinchstr(y, 1),
                (w, y) -> mvwinchstr(w, y, 1));
        forms(
                "gh".chars().toArray(),
                "abcde|fghij|klmno",
                1,
                1,
                () -> inchnstr(2),
                w -> winchnstr(w, 2),
                y -> mvinchnstr(y, 1, 2),
                (w, y) -> mvwinchnstr(w, y, 1, 2));
        forms(
                "ghij",
                "abcde|fghij|klmno",
                1,
                1,
                () -> inwstr(),
                w -> winwstr(w),
                y -> mvinwstr(y, 1),
                (w, y) -> mvwinwstr(w, y, 1));
        forms(
                "ghi",
                "abcde|fghij|klmno",
                1,
                1,
                () -> innwstr(3),
                w -> winnwstr(w, 3),
                y -> mvinnwstr(y, 1, 3),
                (w, y) -> mvwinnwstr(w, y, 1, 3));
        forms(
                "ghij",
                "abcde|fghij|klmno",
                1,
                1,
                () -> instr(),
                w -> winstr(w),
                y -> mvinstr(y, 1),
                (w, y) -> mvwinstr(w, y, 1));
        forms(
                "ghi",
                "abcde|fghij|klmno",
                1,
                1,
                () -> innstr(3),
                w -> winnstr(w, 3),
                y -> mvinnstr(y, 1, 3),
                (w, y) -> mvwinnstr(w, y, 1, 3));
        forms(
                OK,
                "abcde|f±▒ij|klmno",
                1,
                1,
                () -> chgat(2, A_ALTCHARSET, 0),
                w -> wchgat(w, 2, A_ALTCHARSET, 0),
                y -> mvchgat(y, 1, 2, A_ALTCHARSET, 0),
                (w, y) -> mvwchgat(w, y, 1, 2, A_ALTCHARSET, 0));
    }

    @Test
    void readingKeysEchoesThemAtTheCursor() {
        forms(
                (int) 'X',
                "abcde|fXhij|klmno",
                1,
                2,
                () -> getch(),
                w -> wgetch(w),
                y -> mvgetch(y, 1),
                (w, y) -> mvwgetch(w, y, 1));
        forms(
                new WideKey(OK, 'X'),
                "abcde|fXhij|klmno",
                1,
                2,
                () -> get_wch(),
                w -> wget_wch(w),
                y -> mvget_wch(y, 1),
                (w, y) -> mvwget_wch(w, y, 1));
        forms(
                "XY",
                "abcde|fXYij|klmno",
                2,
                0,
                () -> getstr(),
                w -> wgetstr(w),
                y -> mvgetstr(y, 1),
                (w, y) -> mvwgetstr(w, y, 1));
        forms(
                "XY",
                "abcde|fXYij|klmno",
                2,
                0,
                () -> get_wstr(),
                w -> wget_wstr(w),
                y -> mvget_wstr(y, 1),
                (w, y) -> mvwget_wstr(w, y, 1));
        forms(
                "X",
                "abcde|fXhij|klmno",
                2,
                0,
                () -> getnstr(1),
                w -> wgetnstr(w, 1),
                y -> mvgetnstr(y, 1, 1),
                (w, y) -> mvwgetnstr(w, y, 1, 1));
        forms(
                "X",
                "abcde|fXhij|klmno",
                2,
                0,
                () -> getn_wstr(1),
                w -> wgetn_wstr(w, 1),
                y -> mvgetn_wstr(y, 1, 1),
                (w, y) -> mvwgetn_wstr(w, y, 1, 1));
    }

    @Test
    void erasingScrollingAndBorders() {
        forms(OK, "     |     |     ", 0, 0, () -> erase(), w -> werase(w));
        forms(OK, "     |     |     ", 0, 0, () -> clear(), w -> wclear(w));
        forms(OK, "abcde|f    |klmno", 1, 1, () -> clrtoeol(), w -> wclrtoeol(w));
        forms(OK, "abcde|f    |     ", 1, 1, () -> clrtobot(), w -> wclrtobot(w));
        forms(OK, "abcde|     |fghij", 1, 1, () -> insertln(), w -> winsertln(w));
        forms(OK, "abcde|klmno|     ", 1, 1, () -> deleteln(), w -> wdeleteln(w));
        forms(OK, "abcde|     |     ", 1, 1, () -> insdelln(-2), w -> winsdelln(w, -2));
        forms(OK, "     |abcde|fghij", 1, 1, () -> scrl(-1), w -> wscrl(w, -1));
        forms(OK, "abcde|fghij|klmno", 2, 4, () -> move(2, 4), w -> wmove(w, 2, 4));
        forms(OK, "abcde|fXhij|klmno", 1, 2, () -> echochar('X'), w -> wechochar(w, 'X'));
        forms(OK, "abcde|féhij|klmno", 1, 2, () -> echo_wchar(Cell.of('é')), w -> wecho_wchar(w, Cell.of('é')));
        forms(
                OK,
                "1TTT2|LghiR|3BBB┘",
                1,
                1,
                () -> border('L', 'R', 'T', 'B', '1', '2', '3', 0),
                w -> wborder(w, 'L', 'R', 'T', 'B', '1', '2', '3', 0));
        forms(
                OK,
                "┌───┐|│ghi┃|└───┘",
                1,
                1,
                () -> border_set(null, WACS_T_VLINE, null, null, null, null, null, Cell.of('日')),
                w -> wborder_set(w, null, WACS_T_VLINE, null, null, null, null, null, Cell.of('日')));
    }

    private static Cell[] cells(String text) {
        return text.codePoints().mapToObj(Cell::of).toArray(Cell[]::new);
    }

    private static void forms(
            Object result, String rows, int y, int x, Supplier<Object> plain, Function<Window, Object> named) {
        check(result, rows, y, x, false, 1, window -> plain.get());
        check(result, rows, y, x, true, 1, named);
        assertFailed(plain.get()); // this thread has no screen
        assertFailed(named.apply(null));
    }

    private static void forms(
            Object result,
            String rows,
            int y,
            int x,
            Supplier<Object> plain,
            Function<Window, Object> named,
            IntFunction<Object> moving,
            BiFunction<Window, Integer, Object> namedMoving) {
        forms(result, rows, y, x, plain, named);
        check(result, rows, y, x, false, 0, window -> moving.apply(1));
        check(result, rows, y, x, true, 0, window -> namedMoving.apply(window, 1));
        check(true, BEFORE, 0, 0, false, 0, window -> assertFailed(moving.apply(3)));
        check(true, BEFORE, 0, 0, true, 0, window -> assertFailed(namedMoving.apply(window, -1)));
    }

    private static boolean assertFailed(Object result) {
        assertTrue(
                result == null || result.equals(ERR) || result.equals(new WideKey(ERR, 0)), () -> "returned " + result);
        return true;
    }

    private static void check(
            Object result, String rows, int y, int x, boolean ownWindow, int start, Function<Window, Object> call) {
        Programs.run(3, 5, () -> {
            Window window = ownWindow ? newwin(3, 5, 0, 0) : stdscr();
            waddstr(window, BEFORE.replace("|", ""));
            scrollok(window, true);
            wmove(window, start, start);
            // Unlike what ungetch pushes back, these count as typed, and so are echoed.
            Stream.of(Key.of(Key.Code.ENTER), Key.of('Y'), Key.of('X')).forEach(window.screen()::unread);
            assertArrayEquals(new Object[] {result}, new Object[] {call.apply(window)});
            assertEquals(rows, Programs.rows(window));
            assertEquals(new YX(y, x), getyx(window));
        });
    }
}
