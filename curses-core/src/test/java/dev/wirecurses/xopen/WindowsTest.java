package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.TABSIZE;
import static dev.wirecurses.xopen.Curses.WACS_T_HLINE;
import static dev.wirecurses.xopen.Curses.addstr;
import static dev.wirecurses.xopen.Curses.bottom_panel;
import static dev.wirecurses.xopen.Curses.box;
import static dev.wirecurses.xopen.Curses.box_set;
import static dev.wirecurses.xopen.Curses.clearok;
import static dev.wirecurses.xopen.Curses.copywin;
import static dev.wirecurses.xopen.Curses.curscr;
import static dev.wirecurses.xopen.Curses.del_panel;
import static dev.wirecurses.xopen.Curses.delwin;
import static dev.wirecurses.xopen.Curses.derwin;
import static dev.wirecurses.xopen.Curses.doupdate;
import static dev.wirecurses.xopen.Curses.dupwin;
import static dev.wirecurses.xopen.Curses.getbegx;
import static dev.wirecurses.xopen.Curses.getbegy;
import static dev.wirecurses.xopen.Curses.getbegyx;
import static dev.wirecurses.xopen.Curses.getcurx;
import static dev.wirecurses.xopen.Curses.getcury;
import static dev.wirecurses.xopen.Curses.getmaxx;
import static dev.wirecurses.xopen.Curses.getmaxy;
import static dev.wirecurses.xopen.Curses.getmaxyx;
import static dev.wirecurses.xopen.Curses.getparx;
import static dev.wirecurses.xopen.Curses.getpary;
import static dev.wirecurses.xopen.Curses.getparyx;
import static dev.wirecurses.xopen.Curses.getyx;
import static dev.wirecurses.xopen.Curses.hide_panel;
import static dev.wirecurses.xopen.Curses.idcok;
import static dev.wirecurses.xopen.Curses.idlok;
import static dev.wirecurses.xopen.Curses.immedok;
import static dev.wirecurses.xopen.Curses.insdelln;
import static dev.wirecurses.xopen.Curses.is_cleared;
import static dev.wirecurses.xopen.Curses.is_idcok;
import static dev.wirecurses.xopen.Curses.is_idlok;
import static dev.wirecurses.xopen.Curses.is_immedok;
import static dev.wirecurses.xopen.Curses.is_keypad;
import static dev.wirecurses.xopen.Curses.is_leaveok;
import static dev.wirecurses.xopen.Curses.is_linetouched;
import static dev.wirecurses.xopen.Curses.is_nodelay;
import static dev.wirecurses.xopen.Curses.is_notimeout;
import static dev.wirecurses.xopen.Curses.is_pad;
import static dev.wirecurses.xopen.Curses.is_scrollok;
import static dev.wirecurses.xopen.Curses.is_subwin;
import static dev.wirecurses.xopen.Curses.is_syncok;
import static dev.wirecurses.xopen.Curses.is_wintouched;
import static dev.wirecurses.xopen.Curses.keypad;
import static dev.wirecurses.xopen.Curses.leaveok;
import static dev.wirecurses.xopen.Curses.move;
import static dev.wirecurses.xopen.Curses.move_panel;
import static dev.wirecurses.xopen.Curses.mvderwin;
import static dev.wirecurses.xopen.Curses.mvwaddch;
import static dev.wirecurses.xopen.Curses.mvwin;
import static dev.wirecurses.xopen.Curses.napms;
import static dev.wirecurses.xopen.Curses.new_panel;
import static dev.wirecurses.xopen.Curses.newpad;
import static dev.wirecurses.xopen.Curses.newwin;
import static dev.wirecurses.xopen.Curses.nodelay;
import static dev.wirecurses.xopen.Curses.notimeout;
import static dev.wirecurses.xopen.Curses.overlay;
import static dev.wirecurses.xopen.Curses.overwrite;
import static dev.wirecurses.xopen.Curses.panel_above;
import static dev.wirecurses.xopen.Curses.panel_below;
import static dev.wirecurses.xopen.Curses.panel_hidden;
import static dev.wirecurses.xopen.Curses.panel_userptr;
import static dev.wirecurses.xopen.Curses.panel_window;
import static dev.wirecurses.xopen.Curses.pecho_wchar;
import static dev.wirecurses.xopen.Curses.pechochar;
import static dev.wirecurses.xopen.Curses.pnoutrefresh;
import static dev.wirecurses.xopen.Curses.prefresh;
import static dev.wirecurses.xopen.Curses.refresh;
import static dev.wirecurses.xopen.Curses.replace_panel;
import static dev.wirecurses.xopen.Curses.scrl;
import static dev.wirecurses.xopen.Curses.scroll;
import static dev.wirecurses.xopen.Curses.scrollok;
import static dev.wirecurses.xopen.Curses.set_panel_userptr;
import static dev.wirecurses.xopen.Curses.set_tabsize;
import static dev.wirecurses.xopen.Curses.setscrreg;
import static dev.wirecurses.xopen.Curses.show_panel;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.subpad;
import static dev.wirecurses.xopen.Curses.subwin;
import static dev.wirecurses.xopen.Curses.syncok;
import static dev.wirecurses.xopen.Curses.top_panel;
import static dev.wirecurses.xopen.Curses.touchline;
import static dev.wirecurses.xopen.Curses.touchwin;
import static dev.wirecurses.xopen.Curses.untouchwin;
import static dev.wirecurses.xopen.Curses.update_panels;
import static dev.wirecurses.xopen.Curses.waddch;
import static dev.wirecurses.xopen.Curses.waddstr;
import static dev.wirecurses.xopen.Curses.wcursyncup;
import static dev.wirecurses.xopen.Curses.wgetdelay;
import static dev.wirecurses.xopen.Curses.wgetparent;
import static dev.wirecurses.xopen.Curses.wgetscrreg;
import static dev.wirecurses.xopen.Curses.wmove;
import static dev.wirecurses.xopen.Curses.wnoutrefresh;
import static dev.wirecurses.xopen.Curses.wrefresh;
import static dev.wirecurses.xopen.Curses.wresize;
import static dev.wirecurses.xopen.Curses.wsetscrreg;
import static dev.wirecurses.xopen.Curses.wsyncdown;
import static dev.wirecurses.xopen.Curses.wsyncup;
import static dev.wirecurses.xopen.Curses.wtimeout;
import static dev.wirecurses.xopen.Curses.wtouchln;
import static dev.wirecurses.xopen.Programs.err;
import static dev.wirecurses.xopen.Programs.ok;
import static dev.wirecurses.xopen.Programs.rows;
import static dev.wirecurses.xopen.Programs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Panel;
import dev.wirecurses.curses.Window;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Curses.ScrollRegion;
import dev.wirecurses.xopen.Curses.YX;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class WindowsTest {
    @Test
    void aNewWindowHasItsGeometry() {
        run(10, 20, () -> {
            Window window = newwin(0, 0, 2, 3);
            wmove(window, 4, 5);
            assertEquals(
                    List.of(2, 3, 8, 17, 4, 5),
                    List.of(
                            getbegy(window),
                            getbegx(window),
                            getmaxy(window),
                            getmaxx(window),
                            getcury(window),
                            getcurx(window)));
            assertEquals(
                    List.of(new YX(2, 3), new YX(8, 17), new YX(-1, -1)),
                    List.of(getbegyx(window), getmaxyx(window), getparyx(window)));
            assertNull(newwin(-1, 1, 0, 0));
            assertNull(newwin(1, 1, -1, 0));
            assertNull(newwin(0, 1, 10, 0));
            assertNull(newwin(30_000, 30_000, 0, 0));
            err(mvwin(window, 3, 3), mvwin(window, Integer.MAX_VALUE, 0), wresize(window, 0, 1));
            ok(wresize(window, 2, 2), mvwin(window, 8, 18));
            assertEquals(new YX(1, 1), getyx(window));
        });
    }

    @Test
    void subwindowsShareCellsAndDuplicatesDoNot() {
        run(10, 20, () -> {
            Window parent = newwin(2, 6, 1, 1);
            Window sub = subwin(parent, 1, 3, 2, 3);
            Window copy = dupwin(parent);
            waddstr(sub, "ab");
            assertEquals("      |  ab  ", rows(parent));
            assertEquals("      |      ", rows(copy));
            assertEquals(List.of(1, 2), List.of(getpary(sub), getparx(sub)));
            assertSame(parent, wgetparent(sub));
            assertTrue(is_subwin(sub));
            assertFalse(is_subwin(parent));
            assertNull(derwin(parent, 1, 5, 0, 2));

            ok(mvderwin(sub, 1, 3));
            assertEquals("b  ", rows(sub));
            assertEquals(new YX(2, 3), getbegyx(sub));
            err(mvderwin(sub, 1, 4), delwin(parent));
            ok(delwin(sub), delwin(parent));
            err(delwin(parent), waddch(parent, 'x'), delwin(stdscr()));
        });
    }

    @Test
    void aShrinkingParentKeepsItsSubwindowInside() {
        run(10, 20, () -> {
            Window parent = newwin(6, 6, 0, 0);
            Window sub = derwin(parent, 2, 2, 4, 4);
            wmove(sub, 1, 1);
            wresize(parent, 3, 3);
            waddch(sub, 'x');
            assertEquals("   |   |  x", rows(parent));
        });
    }

    @Test
    void touchesTravelBetweenAWindowAndItsAncestorsWhenAsked() {
        run(10, 20, () -> {
            Window parent = newwin(4, 6, 0, 0);
            Window sub = derwin(parent, 2, 3, 1, 1);
            ok(untouchwin(parent), untouchwin(sub), mvwaddch(sub, 1, 0, 'x'));
            assertFalse(is_wintouched(parent));
            wsyncup(sub);
            assertTrue(is_linetouched(parent, 2));
            assertFalse(is_linetouched(parent, 1));

            ok(untouchwin(sub), touchline(parent, 1, 1), wtouchln(parent, 2, 1, 0));
            wsyncdown(sub);
            assertTrue(is_linetouched(sub, 0));
            assertFalse(is_linetouched(sub, 1));

            ok(untouchwin(parent), syncok(sub, true), waddch(sub, 'y'));
            assertTrue(is_syncok(sub) && is_wintouched(parent));
            wcursyncup(sub);
            assertEquals(new YX(2, 3), getyx(parent));
            err(touchline(parent, 4, 1), touchline(parent, 0, -1));
        });
    }

    @Test
    void optionsReadBack() {
        run(5, 5, () -> {
            Window window = newwin(4, 4, 0, 0);
            Supplier<List<Boolean>> options = () -> List.of(
                    is_cleared(window),
                    is_idlok(window),
                    !is_idcok(window),
                    is_immedok(window),
                    is_keypad(window),
                    is_leaveok(window),
                    is_nodelay(window),
                    is_notimeout(window),
                    is_scrollok(window));
            assertEquals(Collections.nCopies(9, false), options.get());
            ok(
                    clearok(window, true),
                    idlok(window, true),
                    keypad(window, true),
                    leaveok(window, true),
                    nodelay(window, true),
                    notimeout(window, true),
                    scrollok(window, true));
            idcok(window, false);
            immedok(window, true);
            assertEquals(Collections.nCopies(9, true), options.get());
            wtimeout(window, 40);
            assertEquals(40, wgetdelay(window));
        });
    }

    @Test
    void onlyTheRegionScrolls() {
        run(4, 2, () -> {
            addstr("a\nb\nc\nd");
            err(scroll(stdscr()), setscrreg(2, 2), wsetscrreg(stdscr(), 0, 4));
            ok(setscrreg(1, 2), scrollok(stdscr(), true), scroll(stdscr()));
            assertEquals("a |c |  |d ", rows(stdscr()));
            assertEquals(new ScrollRegion(1, 2), wgetscrreg(stdscr()));
            ok(scrl(Integer.MIN_VALUE), move(0, 0), insdelln(Integer.MIN_VALUE));
            assertEquals("  |  |  |  ", rows(stdscr()));
        });
    }

    @Test
    void stagedWindowsAppearTogetherAndOnlyTheirChangesCover() {
        try (TestScreen screen = TestScreen.start(2, 6, unused -> {
            Window under = newwin(1, 4, 0, 0);
            Window over = newwin(1, 3, 0, 2);
            waddstr(under, "aaaa");
            waddstr(over, "bbb");
            ok(wnoutrefresh(under), wnoutrefresh(over), napms(10), doupdate(), napms(10));
            ok(mvwaddch(under, 0, 0, 'A'), wrefresh(under), napms(10), touchwin(under), wrefresh(under));
        })) {
            screen.assertRows("");
            screen.advance(Duration.ofMillis(10)).assertRows("aabbb");
            screen.advance(Duration.ofMillis(10)).assertRows("Aabbb");
            screen.advance(Duration.ofMillis(10)).assertRows("Aaaab");
        }
    }

    @Test
    void immedokRefreshesAtEveryChange() {
        run(3, 4, () -> {
                    immedok(stdscr(), true);
                    box(stdscr(), 0, '=');
                })
                .assertRows("┌==┐", "│  │", "└==┘");
        run(2, 3, () -> ok(box_set(stdscr(), null, WACS_T_HLINE), refresh())).assertRows("┌━┐", "└━┘");
    }

    @Test
    void copyingBetweenWindows() {
        run(5, 9, () -> {
            Window source = newwin(1, 4, 0, 1);
            Window target = newwin(1, 4, 0, 0);
            waddstr(source, "a 日");
            waddstr(target, "....");
            ok(overlay(source, target));
            assertEquals(".a. ", rows(target));
            ok(overwrite(source, target));
            assertEquals(".a  ", rows(target));
            ok(copywin(source, target, 0, 2, 0, 0, 0, 1, false));
            assertEquals("日  ", rows(target));
            err(
                    copywin(source, target, 0, 1, 0, 0, 0, 3, false),
                    copywin(source, target, 0, 0, 0, 0, 1, 0, false),
                    copywin(source, target, Integer.MAX_VALUE, 0, Integer.MIN_VALUE, 0, Integer.MAX_VALUE, 0, true),
                    overlay(source, newwin(1, 1, 3, 3)));
        });
    }

    @Test
    void aPadShowsThePartAskedFor() {
        run(3, 6, () -> {
                    Window pad = newpad(30, 30);
                    Window sub = subpad(pad, 2, 8, 20, 10);
                    waddstr(sub, "a日本\nxy");
                    assertTrue(is_pad(pad) && is_pad(sub));
                    assertNull(subpad(stdscr(), 1, 1, 0, 0));
                    err(
                            wrefresh(pad),
                            wnoutrefresh(pad),
                            mvwin(pad, 0, 0),
                            prefresh(stdscr(), 0, 0, 0, 0, 1, 1),
                            pnoutrefresh(pad, 0, 0, 0, 0, 3, 5));
                    ok(
                            prefresh(pad, 20, 10, 1, 1, 2, 4),
                            wmove(pad, 21, 12),
                            pechochar(pad, 'z'),
                            pecho_wchar(pad, Cell.of('é')));
                })
                .assertRows("", " a日", " xyzé");
    }

    @Test
    void panelsStackAndUncover() {
        run(1, 8, () -> {
            addstr("........");
            Panel lower = new_panel(filled(0, "aaa"));
            Panel upper = new_panel(filled(2, "bbb"));
            assertShown("aabbb...");
            assertEquals(
                    List.of(lower, upper, upper, lower),
                    List.of(panel_above(null), panel_below(null), panel_above(lower), panel_below(upper)));
            ok(top_panel(lower));
            assertShown("aaabb...");
            ok(bottom_panel(lower), move_panel(upper, 0, 5));
            assertShown("aaa..bbb");
            ok(hide_panel(lower));
            assertShown(".....bbb");
            assertTrue(panel_hidden(lower));
            assertNull(panel_above(lower));
            ok(show_panel(lower), replace_panel(upper, filled(4, "c")), set_panel_userptr(upper, "note"));
            assertShown("aaa.c...");
            assertEquals("note", panel_userptr(upper));
            err(delwin(panel_window(upper)), move_panel(lower, 0, 6));
            ok(del_panel(upper));
            assertShown("aaa.....");
            err(show_panel(upper));
        });
    }

    private static Window filled(int x, String text) {
        Window window = newwin(1, text.length(), 0, x);
        waddstr(window, text);
        return window;
    }

    private static void assertShown(String expected) {
        update_panels();
        doupdate();
        assertEquals(expected, rows(curscr()));
    }

    @Test
    void tabStopsCanBeMoved() {
        run(1, 9, () -> {
            err(set_tabsize(0));
            ok(set_tabsize(3), addstr("a\tb\tc"));
            assertEquals(3, TABSIZE());
            assertEquals("a  b  c  ", rows(stdscr()));
        });
    }
}
