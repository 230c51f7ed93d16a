package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_ALTCHARSET;
import static dev.wirecurses.xopen.Curses.A_BLINK;
import static dev.wirecurses.xopen.Curses.A_BOLD;
import static dev.wirecurses.xopen.Curses.A_DIM;
import static dev.wirecurses.xopen.Curses.A_ITALIC;
import static dev.wirecurses.xopen.Curses.A_REVERSE;
import static dev.wirecurses.xopen.Curses.A_STANDOUT;
import static dev.wirecurses.xopen.Curses.A_UNDERLINE;
import static dev.wirecurses.xopen.Curses.COLOR_PAIR;
import static dev.wirecurses.xopen.Curses.COLS;
import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.KEY_DL;
import static dev.wirecurses.xopen.Curses.KEY_RESIZE;
import static dev.wirecurses.xopen.Curses.LINES;
import static dev.wirecurses.xopen.Curses.addstr;
import static dev.wirecurses.xopen.Curses.baudrate;
import static dev.wirecurses.xopen.Curses.beep;
import static dev.wirecurses.xopen.Curses.cbreak;
import static dev.wirecurses.xopen.Curses.clearok;
import static dev.wirecurses.xopen.Curses.curs_set;
import static dev.wirecurses.xopen.Curses.curscr;
import static dev.wirecurses.xopen.Curses.curses_version;
import static dev.wirecurses.xopen.Curses.delscreen;
import static dev.wirecurses.xopen.Curses.doupdate;
import static dev.wirecurses.xopen.Curses.endwin;
import static dev.wirecurses.xopen.Curses.erase;
import static dev.wirecurses.xopen.Curses.erasechar;
import static dev.wirecurses.xopen.Curses.erasewchar;
import static dev.wirecurses.xopen.Curses.flash;
import static dev.wirecurses.xopen.Curses.getch;
import static dev.wirecurses.xopen.Curses.getmaxyx;
import static dev.wirecurses.xopen.Curses.has_ic;
import static dev.wirecurses.xopen.Curses.has_il;
import static dev.wirecurses.xopen.Curses.initscr;
import static dev.wirecurses.xopen.Curses.is_term_resized;
import static dev.wirecurses.xopen.Curses.isendwin;
import static dev.wirecurses.xopen.Curses.key_name;
import static dev.wirecurses.xopen.Curses.keyname;
import static dev.wirecurses.xopen.Curses.killchar;
import static dev.wirecurses.xopen.Curses.killwchar;
import static dev.wirecurses.xopen.Curses.longname;
import static dev.wirecurses.xopen.Curses.mvwaddstr;
import static dev.wirecurses.xopen.Curses.napms;
import static dev.wirecurses.xopen.Curses.newterm;
import static dev.wirecurses.xopen.Curses.newwin;
import static dev.wirecurses.xopen.Curses.noecho;
import static dev.wirecurses.xopen.Curses.printw;
import static dev.wirecurses.xopen.Curses.redrawwin;
import static dev.wirecurses.xopen.Curses.refresh;
import static dev.wirecurses.xopen.Curses.resize_term;
import static dev.wirecurses.xopen.Curses.resizeterm;
import static dev.wirecurses.xopen.Curses.ripoffline;
import static dev.wirecurses.xopen.Curses.set_term;
import static dev.wirecurses.xopen.Curses.slk_attr;
import static dev.wirecurses.xopen.Curses.slk_attr_off;
import static dev.wirecurses.xopen.Curses.slk_attr_on;
import static dev.wirecurses.xopen.Curses.slk_attr_set;
import static dev.wirecurses.xopen.Curses.slk_attroff;
import static dev.wirecurses.xopen.Curses.slk_attron;
import static dev.wirecurses.xopen.Curses.slk_attrset;
import static dev.wirecurses.xopen.Curses.slk_clear;
import static dev.wirecurses.xopen.Curses.slk_color;
import static dev.wirecurses.xopen.Curses.slk_init;
import static dev.wirecurses.xopen.Curses.slk_label;
import static dev.wirecurses.xopen.Curses.slk_noutrefresh;
import static dev.wirecurses.xopen.Curses.slk_refresh;
import static dev.wirecurses.xopen.Curses.slk_restore;
import static dev.wirecurses.xopen.Curses.slk_set;
import static dev.wirecurses.xopen.Curses.slk_touch;
import static dev.wirecurses.xopen.Curses.slk_wset;
import static dev.wirecurses.xopen.Curses.start_color;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.term_attrs;
import static dev.wirecurses.xopen.Curses.termattrs;
import static dev.wirecurses.xopen.Curses.termname;
import static dev.wirecurses.xopen.Curses.tigetflag;
import static dev.wirecurses.xopen.Curses.tigetnum;
import static dev.wirecurses.xopen.Curses.tigetstr;
import static dev.wirecurses.xopen.Curses.tiparm;
import static dev.wirecurses.xopen.Curses.touchwin;
import static dev.wirecurses.xopen.Curses.tparm;
import static dev.wirecurses.xopen.Curses.unctrl;
import static dev.wirecurses.xopen.Curses.wredrawln;
import static dev.wirecurses.xopen.Curses.wrefresh;
import static dev.wirecurses.xopen.Curses.wunctrl;
import static dev.wirecurses.xopen.Programs.err;
import static dev.wirecurses.xopen.Programs.ok;
import static dev.wirecurses.xopen.Programs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Vterm;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Curses.YX;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScreensTest {
    @Test
    void withNoScreenCallsFail() {
        assertNull(initscr());
        assertNull(newwin(1, 1, 0, 0));
        err(LINES(), refresh(), doupdate(), start_color(), cbreak(), curs_set(0), endwin(), slk_init(0), beep());
    }

    @Test
    void aResizeReachesTheWindowsThatSpanTheScreen() {
        run(10, 20, () -> {
            Window bar = newwin(1, 20, 0, 0);
            Window dialog = newwin(3, 8, 2, 2);
            assertFalse(is_term_resized(10, 20));
            assertTrue(is_term_resized(5, 30));
            err(resizeterm(0, 1));
            ok(resize_term(4, 4), resizeterm(5, 30));
            assertEquals(List.of(5, 30), List.of(LINES(), COLS()));
            assertEquals(
                    List.of(new YX(5, 30), new YX(1, 30), new YX(3, 8)),
                    List.of(getmaxyx(stdscr()), getmaxyx(bar), getmaxyx(dialog)));
            assertEquals(KEY_RESIZE, getch());
        });
    }

    @Test
    void rippedLinesKeepToTheEdges() {
        try (TestScreen screen = TestScreen.start(4, 8, unused -> {
            List<Window> lines = new ArrayList<>();
            ok(
                    ripoffline(1, (window, columns) -> lines.add(window)),
                    ripoffline(-1, (window, columns) -> lines.add(window)));
            assertEquals(4, LINES());
            initscr();
            do {
                erase();
                printw("%d rows", LINES());
                mvwaddstr(lines.get(0), 0, 0, "top");
                mvwaddstr(lines.get(1), 0, 0, "bottom");
                lines.forEach(Curses::wnoutrefresh);
            } while (getch() == KEY_RESIZE);
        })) {
            screen.assertRows("top", "2 rows", "", "bottom");
            screen.resize(5, 8).assertRows("top", "3 rows", "", "", "bottom");
            screen.resize(1, 1).resize(3, 8).assertRows("top", "1 rows", "bottom");
        }
        run(9, 9, () -> {
            IntStream.range(0, 5).forEach(unused -> ok(ripoffline(1, (window, columns) -> {})));
            err(ripoffline(1, (window, columns) -> {}));
        });
    }

    @Test
    void softLabelsAreGroupedAndJustified() {
        try (TestScreen screen = TestScreen.start(3, 80, unused -> {
            err(slk_set(1, "early", 0), slk_init(4));
            ok(slk_init(0));
            initscr();
            assertEquals(2, LINES());
            ok(
                    slk_set(1, "Help", 0),
                    slk_set(4, " mid ", 1),
                    slk_wset(8, "日本語です", 2),
                    slk_set(7, "Q", 2),
                    slk_refresh());
            assertEquals("mid", slk_label(4));
            assertNull(slk_label(9));
            err(slk_set(9, "", 0), slk_set(1, "", 3));
            ok(napms(1), slk_clear(), napms(1), slk_restore(), slk_touch(), slk_noutrefresh(), doupdate());
        })) {
            String labels = "Help" + " ".repeat(29) + "mid" + " ".repeat(33) + "Q 日本語で";
            screen.assertRows("", "", labels);
            assertEquals(
                    Style.DEFAULT.with(Attribute.STANDOUT), screen.cell(2, 7).style());
            assertEquals(Style.DEFAULT, screen.cell(2, 8).style());
            screen.advance(Duration.ofMillis(1))
                    .assertRows("")
                    .advance(Duration.ofMillis(1))
                    .assertRows("", "", labels);
        }
    }

    @Test
    void softLabelsHaveAttributesAndMayHaveAnIndex() {
        run(3, 71, () -> {
                    ok(slk_init(3), start_color());
                    initscr();
                    assertEquals(A_STANDOUT, slk_attr());
                    ok(
                            slk_attrset(A_BOLD | A_DIM),
                            slk_attron(A_BLINK),
                            slk_attr_on(A_ITALIC),
                            slk_attroff(A_DIM),
                            slk_attr_off(A_BOLD),
                            slk_color(2));
                    assertEquals(A_BLINK | A_ITALIC | COLOR_PAIR(2), slk_attr());
                    ok(slk_attr_set(A_REVERSE, 0), slk_set(2, "Save", 0), slk_refresh());
                    assertEquals(A_REVERSE, slk_attr());
                })
                .assertRows(
                        "", "F1────F2────F3────F4────F5────F6────F7────F8────F9────F10───F11───F12──", "      Save");
    }

    @Test
    void theCursorHidesAndComesBack() {
        TestScreen screen = run(2, 2, () -> {
            assertEquals(List.of(1, 2, ERR), List.of(curs_set(2), curs_set(0), curs_set(3)));
        });
        assertEquals(CursorShape.HIDDEN, screen.cursorShape());
    }

    @Test
    void newtermDrawsOnStreamsAndEndwinGivesTheTerminalBack() {
        Prerequisites.libvterm();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Vterm terminal = new Vterm(24, 80)) {
            Supplier<String> shown = () -> {
                terminal.feed(out.toByteArray());
                out.reset();
                return terminal.text().strip();
            };
            terminal.feed("shell$");
            Screen screen = newterm("xterm", out, new ByteArrayInputStream(new byte[] {'k'}));
            ok(noecho(), addstr("hello"));
            assertEquals('k', getch());
            assertEquals("hello", shown.get());

            terminal.feed("\033[Hnoise");
            ok(touchwin(stdscr()), refresh());
            assertEquals("noise", shown.get());
            ok(wredrawln(stdscr(), 0, 1), refresh());
            assertEquals("hello", shown.get());
            for (Runnable repaint : List.<Runnable>of(
                    () -> redrawwin(stdscr()), () -> wrefresh(curscr()), () -> clearok(curscr(), true))) {
                terminal.feed("\033[9;9Hnoise");
                repaint.run();
                refresh();
                assertEquals("hello", shown.get());
            }

            ok(beep());
            assertEquals("\007", out.toString(StandardCharsets.US_ASCII));
            ok(endwin());
            assertTrue(isendwin());
            assertEquals("shell$", shown.get());
            ok(refresh());
            assertFalse(isendwin());
            assertEquals("hello", shown.get());
            ok(flash());
            assertTrue(out.toString(StandardCharsets.US_ASCII).startsWith("\033[?5h"));

            assertSame(screen, set_term(null));
            assertNull(stdscr());
            set_term(screen);
            Window window = stdscr();
            delscreen(screen);
            assertNull(stdscr());
            assertThrows(DisconnectedException.class, () -> wrefresh(window));
        } finally {
            set_term(null);
        }
    }

    @Test
    void theTerminalDescribesItself() {
        run("VT100", 7, 9, () -> {
            assertEquals("vt100", termname());
            assertTrue(longname().toLowerCase(Locale.ROOT).contains("vt100"));
            assertEquals(A_STANDOUT | A_UNDERLINE | A_REVERSE | A_BLINK | A_BOLD | A_ALTCHARSET, termattrs());
            assertEquals(termattrs(), term_attrs());
            assertTrue(has_il());
            assertFalse(has_ic());
            assertEquals(
                    List.of(8, 8, 21, 21, 38400),
                    List.of(erasechar(), erasewchar(), killchar(), killwchar(), baudrate()));
            assertEquals(List.of(1, 0, -1), List.of(tigetflag("am"), tigetflag("bce"), tigetflag("cup")));
            assertEquals(
                    List.of(7, 9, -1, -2),
                    List.of(tigetnum("lines"), tigetnum("cols"), tigetnum("colors"), tigetnum("am")));
            assertNull(tigetstr("setaf"));
            assertTrue(tparm(tigetstr("cup"), 2, 4).startsWith("\033[3;5H"));
            assertEquals("x=2a", tiparm("%p1%s=%p2%x", "x", 42));
        });
        assertTrue(curses_version().startsWith("wirecurses"));
    }

    @Test
    void charactersHavePrintableNames() {
        assertEquals(
                List.of("^A", "^?", "~[", "M-i", "x"),
                List.of(unctrl(1), unctrl(127), unctrl(0x9b), unctrl('é'), unctrl('x' | A_BOLD)));
        assertEquals(
                List.of("^[", "日", "^@", "M-i", "KEY_RESIZE", "KEY_DL"),
                List.of(
                        wunctrl(Cell.of(27)),
                        key_name('日'),
                        key_name(0),
                        keyname('é'),
                        keyname(KEY_RESIZE),
                        keyname(KEY_DL)));
        assertNull(keyname(ERR));
    }

    @Test
    void everyKeyConstantHasItsOwnName() throws IllegalAccessException {
        for (Field field : Curses.class.getFields()) {
            if (field.getName().matches("KEY_(?!(MIN|MAX|F0|CODE_YES)$).*")) {
                assertEquals(field.getName(), keyname(field.getInt(null)));
            }
        }
    }
}
