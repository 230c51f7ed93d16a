package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ACS_HLINE;
import static dev.wirecurses.xopen.Curses.ACS_ULCORNER;
import static dev.wirecurses.xopen.Curses.ACS_VLINE;
import static dev.wirecurses.xopen.Curses.A_ALTCHARSET;
import static dev.wirecurses.xopen.Curses.A_BLINK;
import static dev.wirecurses.xopen.Curses.A_BOLD;
import static dev.wirecurses.xopen.Curses.A_DIM;
import static dev.wirecurses.xopen.Curses.A_ITALIC;
import static dev.wirecurses.xopen.Curses.A_LEFT;
import static dev.wirecurses.xopen.Curses.A_NORMAL;
import static dev.wirecurses.xopen.Curses.A_STANDOUT;
import static dev.wirecurses.xopen.Curses.A_UNDERLINE;
import static dev.wirecurses.xopen.Curses.COLORS;
import static dev.wirecurses.xopen.Curses.COLOR_BLUE;
import static dev.wirecurses.xopen.Curses.COLOR_GREEN;
import static dev.wirecurses.xopen.Curses.COLOR_PAIR;
import static dev.wirecurses.xopen.Curses.COLOR_PAIRS;
import static dev.wirecurses.xopen.Curses.COLOR_RED;
import static dev.wirecurses.xopen.Curses.COLOR_YELLOW;
import static dev.wirecurses.xopen.Curses.PAIR_NUMBER;
import static dev.wirecurses.xopen.Curses.WACS_PLUS;
import static dev.wirecurses.xopen.Curses.WA_STANDOUT;
import static dev.wirecurses.xopen.Curses.WA_UNDERLINE;
import static dev.wirecurses.xopen.Curses.addch;
import static dev.wirecurses.xopen.Curses.addstr;
import static dev.wirecurses.xopen.Curses.alloc_pair;
import static dev.wirecurses.xopen.Curses.assume_default_colors;
import static dev.wirecurses.xopen.Curses.attr_get;
import static dev.wirecurses.xopen.Curses.attr_off;
import static dev.wirecurses.xopen.Curses.attr_on;
import static dev.wirecurses.xopen.Curses.attr_set;
import static dev.wirecurses.xopen.Curses.attroff;
import static dev.wirecurses.xopen.Curses.attron;
import static dev.wirecurses.xopen.Curses.attrset;
import static dev.wirecurses.xopen.Curses.bkgd;
import static dev.wirecurses.xopen.Curses.bkgdset;
import static dev.wirecurses.xopen.Curses.bkgrnd;
import static dev.wirecurses.xopen.Curses.bkgrndset;
import static dev.wirecurses.xopen.Curses.can_change_color;
import static dev.wirecurses.xopen.Curses.color_content;
import static dev.wirecurses.xopen.Curses.color_set;
import static dev.wirecurses.xopen.Curses.extended_color_content;
import static dev.wirecurses.xopen.Curses.extended_pair_content;
import static dev.wirecurses.xopen.Curses.find_pair;
import static dev.wirecurses.xopen.Curses.free_pair;
import static dev.wirecurses.xopen.Curses.getattrs;
import static dev.wirecurses.xopen.Curses.getbkgd;
import static dev.wirecurses.xopen.Curses.getbkgrnd;
import static dev.wirecurses.xopen.Curses.getcchar;
import static dev.wirecurses.xopen.Curses.has_colors;
import static dev.wirecurses.xopen.Curses.inch;
import static dev.wirecurses.xopen.Curses.init_color;
import static dev.wirecurses.xopen.Curses.init_extended_color;
import static dev.wirecurses.xopen.Curses.init_extended_pair;
import static dev.wirecurses.xopen.Curses.init_pair;
import static dev.wirecurses.xopen.Curses.mvaddch;
import static dev.wirecurses.xopen.Curses.mvin_wch;
import static dev.wirecurses.xopen.Curses.mvinch;
import static dev.wirecurses.xopen.Curses.mvinchnstr;
import static dev.wirecurses.xopen.Curses.napms;
import static dev.wirecurses.xopen.Curses.newwin;
import static dev.wirecurses.xopen.Curses.pair_content;
import static dev.wirecurses.xopen.Curses.refresh;
import static dev.wirecurses.xopen.Curses.reset_color_pairs;
import static dev.wirecurses.xopen.Curses.setcchar;
import static dev.wirecurses.xopen.Curses.standend;
import static dev.wirecurses.xopen.Curses.standout;
import static dev.wirecurses.xopen.Curses.start_color;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.use_default_colors;
import static dev.wirecurses.xopen.Curses.wattr_get;
import static dev.wirecurses.xopen.Curses.wattr_off;
import static dev.wirecurses.xopen.Curses.wattr_on;
import static dev.wirecurses.xopen.Curses.wattr_set;
import static dev.wirecurses.xopen.Curses.wattroff;
import static dev.wirecurses.xopen.Curses.wattron;
import static dev.wirecurses.xopen.Curses.wattrset;
import static dev.wirecurses.xopen.Curses.wbkgd;
import static dev.wirecurses.xopen.Curses.wbkgdset;
import static dev.wirecurses.xopen.Curses.wbkgrnd;
import static dev.wirecurses.xopen.Curses.wbkgrndset;
import static dev.wirecurses.xopen.Curses.wcolor_set;
import static dev.wirecurses.xopen.Curses.wgetbkgrnd;
import static dev.wirecurses.xopen.Curses.wstandend;
import static dev.wirecurses.xopen.Curses.wstandout;
import static dev.wirecurses.xopen.Programs.err;
import static dev.wirecurses.xopen.Programs.ok;
import static dev.wirecurses.xopen.Programs.rows;
import static dev.wirecurses.xopen.Programs.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Curses.AttrPair;
import dev.wirecurses.xopen.Curses.CChar;
import dev.wirecurses.xopen.Curses.ColorContent;
import dev.wirecurses.xopen.Curses.PairContent;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class RenditionTest {
    @Test
    void attributesGoOnAndOff() {
        run(1, 9, () -> {
            start_color();
            ok(attron(A_BOLD | COLOR_PAIR(2)), attr_on(WA_UNDERLINE), standout(), attroff(A_BOLD));
            assertEquals(new AttrPair(A_UNDERLINE | A_STANDOUT | COLOR_PAIR(2), 2), attr_get());
            ok(attr_off(WA_STANDOUT | COLOR_PAIR(2)));
            assertEquals(A_UNDERLINE, getattrs(stdscr()));
            ok(attr_set(A_ITALIC, 300), addch('x'));
            assertEquals(new CChar("x", A_ITALIC, 300), getcchar(mvin_wch(0, 0)));
            ok(attrset(A_DIM | COLOR_PAIR(1)), color_set(3), addch('y' | A_BLINK));
            assertEquals('y' | A_DIM | A_BLINK | COLOR_PAIR(3), mvinch(0, 0));
            assertEquals(3, PAIR_NUMBER(inch()));
            ok(standend());
            assertEquals(A_NORMAL, getattrs(stdscr()));
            err(color_set(-1), color_set(COLOR_PAIRS()), attr_set(0, 40_000));
        });
    }

    @Test
    void eachWindowHasItsOwnAttributes() {
        run(1, 9, () -> {
            start_color();
            Window window = newwin(1, 1, 0, 0);
            ok(
                    wattrset(window, A_BOLD | A_DIM),
                    wattron(window, A_BLINK),
                    wattr_on(window, A_LEFT),
                    wattroff(window, A_DIM),
                    wattr_off(window, A_BOLD),
                    wstandout(window),
                    wcolor_set(window, 4));
            assertEquals(new AttrPair(A_BLINK | A_LEFT | A_STANDOUT | COLOR_PAIR(4), 4), wattr_get(window));
            assertEquals(new AttrPair(0, 0), attr_get());
            ok(wattr_set(window, A_BOLD, 1), wstandend(window));
            assertEquals(new AttrPair(0, 0), wattr_get(window));
        });
    }

    @Test
    void lineDrawingIsStoredAsUnicodeAndReadsBackAsWritten() {
        run(1, 6, () -> {
            ok(
                    addch(ACS_ULCORNER | A_BOLD),
                    attron(A_ALTCHARSET),
                    addstr("qx"),
                    attroff(A_ALTCHARSET),
                    addch('é'),
                    addstr("Ж"));
            assertEquals("┌─│éЖ ", rows(stdscr()));
            assertArrayEquals(
                    new int[] {ACS_ULCORNER | A_BOLD, ACS_HLINE, ACS_VLINE, 'é', 'Ж' & 0xff}, mvinchnstr(0, 0, 5));
            assertEquals(WACS_PLUS.text(), setcchar("n", A_ALTCHARSET, 0).text());
        });
    }

    @Test
    void setccharTakesOneCharacter() {
        assertEquals(new CChar("e\u0301", A_BOLD, 7), getcchar(setcchar("e\u0301", A_BOLD, 7)));
        assertEquals(new CChar("", 0, 0), getcchar(setcchar("", 0, 0)));
        assertNull(setcchar("ab", 0, 0));
        assertNull(setcchar("\n\u0301", 0, 0));
        assertNull(setcchar("a", 0, -1));
    }

    @Test
    void bkgdChangesWhatIsThereAndBkgdsetOnlyWhatComes() {
        run(1, 4, () -> {
            addch('a' | COLOR_PAIR(2));
            ok(bkgd('.' | A_BOLD | COLOR_PAIR(1)));
            assertArrayEquals(
                    new int[] {'a' | A_BOLD | COLOR_PAIR(2), '.' | A_BOLD | COLOR_PAIR(1)}, mvinchnstr(0, 0, 2));
            bkgdset('-');
            mvaddch(0, 1, ' ');
            assertEquals("a-..", rows(stdscr()));
            assertEquals('-', getbkgd(stdscr()));
            ok(bkgrnd(Cell.of('░')));
            bkgrndset(Cell.of('·'));
            assertEquals("a░..", rows(stdscr()));
            assertEquals(Cell.of('·'), getbkgrnd());
            err(bkgrnd(Cell.of('日')), bkgrnd(null));
        });
    }

    @Test
    void eachWindowHasItsOwnBackground() {
        run(1, 4, () -> {
            Window window = newwin(1, 2, 0, 0);
            ok(wbkgd(window, '1'), wbkgrnd(window, Cell.of('2')));
            wbkgdset(window, A_BOLD);
            assertEquals(' ' | A_BOLD, getbkgd(window));
            wbkgrndset(window, Cell.of('3'));
            assertEquals(Cell.of('3'), wgetbkgrnd(window));
            assertEquals("22", rows(window));
            assertEquals(Cell.BLANK, getbkgrnd());
        });
    }

    @Test
    void redefiningAPairOrAColourRecoloursTheScreenAtTheNextRefresh() {
        try (TestScreen screen = TestScreen.start(1, 4, unused -> {
            ok(start_color(), init_pair(1, COLOR_RED, COLOR_BLUE), addch('x' | COLOR_PAIR(1)), refresh());
            ok(init_extended_pair(1, COLOR_GREEN, COLOR_BLUE), napms(1), refresh(), napms(1));
            ok(init_color(COLOR_GREEN, 1000, 500, 0), init_extended_color(COLOR_BLUE, 0, 0, 0), refresh());
        })) {
            assertEquals(
                    Style.DEFAULT.fg(Color.RED).bg(Color.BLUE),
                    screen.cell(0, 0).style());
            assertEquals(
                    Style.DEFAULT.fg(Color.WHITE).bg(Color.BLACK),
                    screen.cell(0, 1).style());
            assertEquals(
                    Color.GREEN,
                    screen.advance(Duration.ofMillis(1)).cell(0, 0).style().fg());
            assertEquals(
                    Style.DEFAULT.fg(Color.rgb(0xff7f00)).bg(Color.rgb(0)),
                    screen.advance(Duration.ofMillis(1)).cell(0, 0).style());
        }
    }

    @Test
    void coloursAreCheckedAgainstTheTerminal() {
        run("xterm", 1, 1, () -> {
            assertTrue(has_colors());
            err(init_pair(1, 1, 2));
            start_color();
            assertEquals(8, COLORS());
            assertFalse(can_change_color());
            err(init_pair(0, 1, 2), init_pair(1, 8, 0), init_pair(1, -1, 0), init_color(1, 0, 0, 0));
            ok(use_default_colors(), init_pair(1, -1, COLOR_RED));
            assertEquals(new PairContent(-1, COLOR_RED), pair_content(1));
            ok(assume_default_colors(COLOR_YELLOW, COLOR_BLUE));
            assertEquals(new PairContent(COLOR_YELLOW, COLOR_BLUE), extended_pair_content(0));
            assertEquals(new ColorContent(680, 0, 0), color_content(COLOR_RED));
            assertNull(extended_color_content(8));
            reset_color_pairs();
            assertEquals(new PairContent(0, 0), pair_content(1));
        });
        run("vt100", 1, 1, () -> {
            assertFalse(has_colors());
            ok(start_color());
            assertEquals(0, COLOR_PAIRS());
            err(use_default_colors(), alloc_pair(1, 2));
        });
    }

    @Test
    void allocatedPairsAreSharedFreedAndAtLastReused() {
        run(1, 1, () -> {
            start_color();
            assertEquals(
                    List.of(1, 2, 1, 2, -1),
                    List.of(alloc_pair(1, 2), alloc_pair(3, 4), alloc_pair(1, 2), find_pair(3, 4), find_pair(5, 6)));
            ok(free_pair(1));
            err(free_pair(1), find_pair(1, 2));
            assertEquals(1, alloc_pair(5, 6));
            for (int pair = 3; pair < COLOR_PAIRS(); pair++) {
                assertEquals(pair, alloc_pair(100 + pair / 256, pair % 256));
            }
            assertEquals(2, alloc_pair(9, 9));
            assertEquals(-1, find_pair(3, 4));
        });
    }
}
