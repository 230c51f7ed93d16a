package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ACS_BULLET;
import static dev.wirecurses.xopen.Curses.ACS_HLINE;
import static dev.wirecurses.xopen.Curses.A_ALTCHARSET;
import static dev.wirecurses.xopen.Curses.A_NORMAL;
import static dev.wirecurses.xopen.Curses.addstr;
import static dev.wirecurses.xopen.Curses.alloc_pair;
import static dev.wirecurses.xopen.Curses.attrset;
import static dev.wirecurses.xopen.Curses.bkgdset;
import static dev.wirecurses.xopen.Curses.ceiling_panel;
import static dev.wirecurses.xopen.Curses.del_panel;
import static dev.wirecurses.xopen.Curses.derwin;
import static dev.wirecurses.xopen.Curses.doupdate;
import static dev.wirecurses.xopen.Curses.find_pair;
import static dev.wirecurses.xopen.Curses.free_pair;
import static dev.wirecurses.xopen.Curses.getattrs;
import static dev.wirecurses.xopen.Curses.getbkgd;
import static dev.wirecurses.xopen.Curses.ground_panel;
import static dev.wirecurses.xopen.Curses.init_pair;
import static dev.wirecurses.xopen.Curses.initscr;
import static dev.wirecurses.xopen.Curses.mvaddstr;
import static dev.wirecurses.xopen.Curses.mvin_wchnstr;
import static dev.wirecurses.xopen.Curses.mvinnwstr;
import static dev.wirecurses.xopen.Curses.new_panel;
import static dev.wirecurses.xopen.Curses.newwin;
import static dev.wirecurses.xopen.Curses.pair_content;
import static dev.wirecurses.xopen.Curses.printw;
import static dev.wirecurses.xopen.Curses.refresh;
import static dev.wirecurses.xopen.Curses.ripoffline;
import static dev.wirecurses.xopen.Curses.start_color;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.subwin;
import static dev.wirecurses.xopen.Curses.tigetstr;
import static dev.wirecurses.xopen.Curses.update_panels;
import static dev.wirecurses.xopen.Curses.use_default_colors;
import static dev.wirecurses.xopen.Curses.waddstr;
import static dev.wirecurses.xopen.Curses.wbkgd;
import static dev.wirecurses.xopen.Curses.wrefresh;
import static dev.wirecurses.xopen.Programs.err;
import static dev.wirecurses.xopen.Programs.ok;
import static dev.wirecurses.xopen.Programs.rows;
import static dev.wirecurses.xopen.Programs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Panel;
import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Curses.PairContent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Corners that real programs rely on. The expected values are those of ncurses 6.4. */
class NcursesResultsTest {
    @Test
    void aPanelShownByWrefreshUncoversWhatWasUnderIt() {
        run(1, 8, () -> {
                    addstr("abcdefg");
                    refresh();
                    Window window = newwin(1, 3, 0, 2);
                    Panel panel = new_panel(window);
                    assertSame(panel, ceiling_panel(null));
                    assertSame(panel, ground_panel(stdscr().screen()));
                    wrefresh(window);
                    del_panel(panel);
                    assertNull(ceiling_panel(null));
                    update_panels();
                    doupdate();
                })
                .assertRows("abcdefg");
    }

    @Test
    void aLineDrawingBackgroundTurnsLettersIntoLines() {
        run(4, 4, () -> {
            bkgdset(ACS_HLINE);
            addstr("lqk");
            assertEquals(A_ALTCHARSET, getattrs(stdscr()));
            attrset(A_NORMAL);
            mvaddstr(1, 0, "x Z");
            assertEquals(ACS_HLINE, getbkgd(stdscr()));
            waddstr(derwin(stdscr(), 1, 4, 2, 0), "mj");
            bkgdset(' ');
            mvaddstr(3, 0, "lqk");
            assertEquals("┌─┐ |│─Z |└┘  |lqk ", rows(stdscr()));

            Window window = newwin(1, 4, 0, 0);
            waddstr(window, "l");
            wbkgd(window, ACS_BULLET);
            waddstr(window, "k");
            assertEquals("┌┐··", rows(window));
            assertEquals(ACS_BULLET, getbkgd(window));
        });
    }

    @Test
    void pairZeroIsNeverAllocatedAndCanBeSetOnceThereAreDefaultColours() {
        run(1, 4, () -> {
            start_color();
            err(find_pair(7, 0), init_pair(0, 7, 0));
            assertEquals(1, alloc_pair(7, 0));
            use_default_colors();
            assertEquals(2, alloc_pair(-1, -1));
            ok(init_pair(0, 3, -1));
            assertEquals(new PairContent(3, -1), pair_content(0));
            err(find_pair(3, -1), free_pair(0));
        });
    }

    @Test
    void cellsAreReadBackByColumns() {
        run(1, 9, () -> {
            addstr("日本abc");
            assertEquals("日本", text(mvin_wchnstr(0, 0, 4)));
            assertEquals("日本", text(mvin_wchnstr(0, 0, 3)));
            assertEquals("日本a", text(mvin_wchnstr(0, 1, 4)));
            assertEquals("", text(mvin_wchnstr(0, 1, 0)));
            assertEquals("日本ab", mvinnwstr(0, 0, 4));
        });
    }

    private static String text(Cell[] cells) {
        return Arrays.stream(cells).map(Cell::text).collect(Collectors.joining());
    }

    @Test
    void aRippedLineBeginsWhereItWasTaken() {
        run(24, 80, () -> {
            List<Window> lines = new ArrayList<>();
            List.of(1, -1, 1, -1).forEach(edge -> ripoffline(edge, (window, columns) -> lines.add(window)));
            initscr();
            lines.add(subwin(lines.get(0), 1, 5, 0, 3));
            assertEquals(
                    List.of(0, 22, 0, 20, 0),
                    lines.stream().map(Curses::getbegy).toList());
        });
    }

    @Test
    void extendedCapabilitiesAndShortNumbers() {
        run(1, 9, () -> {
            assertEquals("\033[1;5D", tigetstr("kLFT5"));
            printw("%hd %hhd", 70000, 200);
            assertEquals("4464 -56 ", rows(stdscr()));
        });
    }
}
