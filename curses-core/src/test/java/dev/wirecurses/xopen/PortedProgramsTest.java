package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ACS_BOARD;
import static dev.wirecurses.xopen.Curses.ACS_CKBOARD;
import static dev.wirecurses.xopen.Curses.ALL_MOUSE_EVENTS;
import static dev.wirecurses.xopen.Curses.A_ALTCHARSET;
import static dev.wirecurses.xopen.Curses.A_COLOR;
import static dev.wirecurses.xopen.Curses.COLOR_PAIR;
import static dev.wirecurses.xopen.Curses.COLOR_YELLOW;
import static dev.wirecurses.xopen.Curses.KEY_BACKSPACE;
import static dev.wirecurses.xopen.Curses.KEY_RESIZE;
import static dev.wirecurses.xopen.Curses.WACS_BOARD;
import static dev.wirecurses.xopen.Curses.add_wch;
import static dev.wirecurses.xopen.Curses.addch;
import static dev.wirecurses.xopen.Curses.addstr;
import static dev.wirecurses.xopen.Curses.attron;
import static dev.wirecurses.xopen.Curses.bkgd;
import static dev.wirecurses.xopen.Curses.bkgrndset;
import static dev.wirecurses.xopen.Curses.cbreak;
import static dev.wirecurses.xopen.Curses.color_content;
import static dev.wirecurses.xopen.Curses.curs_set;
import static dev.wirecurses.xopen.Curses.curscr;
import static dev.wirecurses.xopen.Curses.define_key;
import static dev.wirecurses.xopen.Curses.derwin;
import static dev.wirecurses.xopen.Curses.dupwin;
import static dev.wirecurses.xopen.Curses.getbkgd;
import static dev.wirecurses.xopen.Curses.getcchar;
import static dev.wirecurses.xopen.Curses.getch;
import static dev.wirecurses.xopen.Curses.getstr;
import static dev.wirecurses.xopen.Curses.getwin;
import static dev.wirecurses.xopen.Curses.getyx;
import static dev.wirecurses.xopen.Curses.has_colors;
import static dev.wirecurses.xopen.Curses.init_color;
import static dev.wirecurses.xopen.Curses.init_pair;
import static dev.wirecurses.xopen.Curses.initscr;
import static dev.wirecurses.xopen.Curses.insch;
import static dev.wirecurses.xopen.Curses.keypad;
import static dev.wirecurses.xopen.Curses.mousemask;
import static dev.wirecurses.xopen.Curses.move;
import static dev.wirecurses.xopen.Curses.mvaddchstr;
import static dev.wirecurses.xopen.Curses.mvhline;
import static dev.wirecurses.xopen.Curses.mvin_wch;
import static dev.wirecurses.xopen.Curses.mvinch;
import static dev.wirecurses.xopen.Curses.mvinchnstr;
import static dev.wirecurses.xopen.Curses.mvwinchnstr;
import static dev.wirecurses.xopen.Curses.napms;
import static dev.wirecurses.xopen.Curses.newwin;
import static dev.wirecurses.xopen.Curses.noecho;
import static dev.wirecurses.xopen.Curses.putwin;
import static dev.wirecurses.xopen.Curses.refresh;
import static dev.wirecurses.xopen.Curses.ripoffline;
import static dev.wirecurses.xopen.Curses.setcchar;
import static dev.wirecurses.xopen.Curses.slk_clear;
import static dev.wirecurses.xopen.Curses.slk_init;
import static dev.wirecurses.xopen.Curses.slk_refresh;
import static dev.wirecurses.xopen.Curses.slk_restore;
import static dev.wirecurses.xopen.Curses.slk_set;
import static dev.wirecurses.xopen.Curses.start_color;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.termattrs;
import static dev.wirecurses.xopen.Curses.touchwin;
import static dev.wirecurses.xopen.Curses.waddstr;
import static dev.wirecurses.xopen.Curses.wbkgd;
import static dev.wirecurses.xopen.Curses.wgetch;
import static dev.wirecurses.xopen.Curses.winch;
import static dev.wirecurses.xopen.Curses.wmove;
import static dev.wirecurses.xopen.Curses.wrefresh;
import static dev.wirecurses.xopen.Programs.err;
import static dev.wirecurses.xopen.Programs.ok;
import static dev.wirecurses.xopen.Programs.rows;
import static dev.wirecurses.xopen.Programs.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Window;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Curses.ColorContent;
import dev.wirecurses.xopen.Curses.YX;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What C programs count on, as replaying them against ncurses showed. */
class PortedProgramsTest {
    @Test
    void thePaletteStartsWithThePagesWeights() {
        run(1, 1, () -> {
            ok(start_color());
            assertEquals(new ColorContent(680, 680, 0), color_content(COLOR_YELLOW));
            assertEquals(new ColorContent(0, 0, 1000), color_content(12));
        });
    }

    @Test
    void aRedefinedColourShowsWithoutARefresh() {
        TestScreen screen = run(1, 2, () -> {
            ok(start_color(), init_pair(1, COLOR_YELLOW, 0), attron(COLOR_PAIR(1)), addch('x'), refresh());
            ok(init_color(COLOR_YELLOW, 1000, 500, 2));
        });
        assertEquals(Color.rgb(255, 127, 0), screen.cell(0, 0).style().fg());
    }

    @Test
    void colourIsAnAttributeOnceItIsStarted() {
        run(1, 1, () -> {
            assertTrue(has_colors());
            assertEquals(0, termattrs() & A_COLOR);
            ok(start_color());
            assertEquals(A_COLOR, termattrs() & A_COLOR);
        });
    }

    @Test
    void capitalsOfTheAlternateSetAreDoubleAndThickLines() {
        run(1, 8, () -> {
            ok(attron(A_ALTCHARSET), addstr("CRBLQKZ"));
            assertEquals("╔═╗┏━┓Z ", rows(stdscr()));
            assertEquals('R' | A_ALTCHARSET, mvinch(0, 1));
        });
    }

    @Test
    void aComplexCharacterKeepsTheAlternateSetForABackground() {
        run(1, 5, () -> {
            assertEquals(A_ALTCHARSET, getcchar(setcchar("q", A_ALTCHARSET, 0)).attrs());
            bkgrndset(setcchar("q", A_ALTCHARSET, 0));
            ok(addstr("m j"));
            assertEquals("└─┘  ", rows(stdscr()));
        });
    }

    @Test
    void curscrHasTheCursorEvenWhenItIsHidden() {
        run(4, 9, () -> {
            curs_set(0);
            ok(move(2, 5), refresh());
            assertEquals(new YX(2, 5), getyx(dupwin(curscr())));
        });
    }

    @Test
    void curscrKeepsAMoveUntilTheNextRefresh() {
        run(2, 9, () -> {
            ok(addstr("abc"), refresh(), wmove(curscr(), 0, 1));
            assertEquals('b', winch(curscr()));
            ok(refresh());
            assertEquals(new YX(0, 3), getyx(curscr()));
        });
    }

    @Test
    void aPairThatIsNotDefinedIsBlackOnBlack() {
        TestScreen screen = run(1, 5, () -> {
            ok(start_color(), init_pair(20, COLOR_YELLOW, COLOR_YELLOW));
            ok(addch('a' | COLOR_PAIR(3)), addch('b' | COLOR_PAIR(19)), addch('c' | COLOR_PAIR(200)), refresh());
        });
        for (int x = 0; x < 3; x++) {
            assertEquals(Color.indexed(0), screen.cell(0, x).style().fg());
            assertEquals(Color.indexed(0), screen.cell(0, x).style().bg());
        }
    }

    @Test
    void aLargerScreenDoesNotBringStdscrOutOverOtherWindows() {
        try (TestScreen screen = TestScreen.start(2, 6, unused -> {
            initscr();
            Window note = newwin(1, 4, 1, 0);
            ok(cbreak(), addstr("top"), refresh(), waddstr(note, "ab"), wrefresh(note));
            while (getch() == KEY_RESIZE) {
                ok(addch('!'), refresh());
            }
        })) {
            screen.resize(3, 8).assertRows("top!    ", "ab      ", "        ");
            screen.resize(3, 7).assertRows("top!!  ", "       ", "       ");
        }
    }

    @Test
    void whatAWindowGainsInAResizeWaitsForItsRefresh() {
        try (TestScreen screen = TestScreen.start(2, 4, unused -> {
            initscr();
            Window prompt = newwin(1, 2, 0, 0);
            ok(cbreak(), noecho(), bkgd('.'), refresh(), wbkgd(prompt, '-'), wrefresh(prompt));
            while (true) {
                int key = wgetch(prompt);
                if (key == 'r') {
                    ok(refresh(), wrefresh(prompt));
                } else if (key == 'g') {
                    getch();
                }
            }
        })) {
            screen.resize(3, 5).assertRows("--..-", "....-", "-----");
            screen.type("r").assertRows("--...", ".....", ".....");
            screen.resize(1, 3).resize(3, 5).assertRows("--...", ".....", ".....");
            screen.resize(3, 6).assertRows("--...-", ".....-", ".....-");
            screen.type("g").assertRows("--....", "......", "......");
        }
    }

    @Test
    void aWindowMayCoverARippedLineButAHiddenSubwindowDoesNot() {
        try (TestScreen screen = TestScreen.start(4, 4, unused -> {
            ripoffline(-1, (line, columns) -> ok(waddstr(line, "rip"), wrefresh(line)));
            initscr();
            Window part = derwin(stdscr(), 1, 4, 2, 0);
            Window over = newwin(2, 1, 1, 0);
            ok(cbreak(), noecho(), wbkgd(part, 'p'), wbkgd(over, 'o'));
            while (true) {
                Window window = getch() == 'o' ? over : part;
                ok(touchwin(window), wrefresh(window));
            }
        })) {
            screen.resize(3, 4).assertRows("", "", "rip");
            screen.type("o").assertRows("", "o", "oip");
        }
    }

    @Test
    void softLabelsHaveTheCursorFromAResizeUntilTheNextRefreshOrRead() {
        try (TestScreen screen = TestScreen.start(4, 80, unused -> {
            slk_init(1);
            initscr();
            ok(cbreak(), slk_refresh(), addstr("ab"));
            while (getch() == KEY_RESIZE) {
                napms(100);
            }
        })) {
            screen.resize(3, 80);
            assertEquals(List.of(2, 79), List.of(screen.cursorY(), screen.cursorX()));
            screen.advance(Duration.ofMillis(100));
            assertEquals(List.of(0, 2), List.of(screen.cursorY(), screen.cursorX()));
        }
    }

    @ParameterizedTest
    @CsvSource({"xterm-256color, 8", "vt100, 263"})
    void controlHIsBackspaceOnlyIfTheEntrySaysSo(String term, int code) {
        List<Object> read = new ArrayList<>();
        try (TestScreen screen = TestScreen.start(term, 2, 9, app -> {
            ok(cbreak(), keypad(stdscr(), true));
            read.addAll(List.of(getch(), getch(), app.readKey()));
        })) {
            screen.sendBytes(new byte[] {8, 127, 8});
        }
        assertEquals(List.of(code, KEY_BACKSPACE, Key.of(Key.Code.BACKSPACE)), read);
    }

    @Test
    void controlHIsEightAfterAnEscapeTooUntilItIsDefinedAsBackspace() {
        List<Integer> read = new ArrayList<>();
        try (TestScreen screen = TestScreen.start(2, 9, app -> {
            ok(cbreak(), keypad(stdscr(), true));
            read.addAll(List.of(getch(), getch(), getch(), getch()));
            ok(define_key("\b", KEY_BACKSPACE));
            read.add(getch());
        })) {
            screen.sendBytes(new byte[] {27, 8, 27, 127}).sendBytes(new byte[] {8});
        }
        assertEquals(List.of(27, 8, 27, 127, KEY_BACKSPACE), read);
    }

    @Test
    void getstrKeepsControlsAndReadLineDoesNot() {
        List<Object> read = new ArrayList<>();
        try (TestScreen screen = TestScreen.start(3, 20, app -> {
            read.add(getstr());
            read.add(app.window().readLine(9, true));
        })) {
            byte[] line = "a\1b\2\bc\0d\r".getBytes(StandardCharsets.US_ASCII);
            screen.sendBytes(line).sendBytes(line).assertRows("a^Abc^@d", "acd");
        }
        assertEquals(List.of("a\1bc", "acd"), read);
    }

    @Test
    void theTwoBoardsLookAlikeAndReadBackApart() {
        run(2, 6, () -> {
                    ok(addch(ACS_CKBOARD), addch(ACS_BOARD), add_wch(setcchar("h", A_ALTCHARSET, 0)));
                    ok(insch(ACS_BOARD), mvhline(0, 4, ACS_BOARD, 1), mvaddchstr(0, 5, new int[] {ACS_BOARD}));
                    int[] row = {ACS_CKBOARD, ACS_BOARD, ACS_BOARD, ACS_BOARD, ACS_BOARD, ACS_BOARD};
                    assertArrayEquals(row, mvinchnstr(0, 0, 6));
                    assertEquals(WACS_BOARD, mvin_wch(0, 1));

                    ByteArrayOutputStream dump = new ByteArrayOutputStream();
                    ok(putwin(stdscr(), dump), refresh());
                    assertArrayEquals(row, mvwinchnstr(getwin(new ByteArrayInputStream(dump.toByteArray())), 0, 0, 6));

                    Window back = newwin(1, 3, 1, 0);
                    ok(wbkgd(back, ACS_BOARD), wrefresh(back));
                    assertEquals(List.of(ACS_BOARD, ACS_BOARD), List.of(winch(back), getbkgd(back)));
                })
                .assertRows("▒▒▒▒▒▒", "▒▒▒");
        assertEquals(new Curses.CChar("q", A_ALTCHARSET, 0), getcchar(setcchar("q", A_ALTCHARSET, 0)));
    }

    @Test
    void aKeyCannotBeDefinedAsTheStartOfAnotherOrBeyondIt() {
        run(1, 1, () -> {
            err(define_key("\033O", 1000), define_key("\033OPx", 1000));
            ok(define_key("\033OP", 1000), define_key("\033OP", 0), define_key("\033OPx", 1000));
        });
    }

    @Test
    void refreshingSoftLabelsLeavesTheCursorAfterTheLastThatChanged() {
        run(4, 80, () -> {
            ok(slk_init(1));
            initscr();
            ok(refresh(), slk_refresh());
            assertEquals(new YX(3, 79), getyx(curscr()));
            ok(slk_set(2, "Save", 0), slk_refresh());
            assertEquals(new YX(3, 17), getyx(curscr()));
            ok(slk_clear());
            assertEquals(new YX(3, 0), getyx(curscr()));
            ok(slk_restore());
            assertEquals(new YX(3, 79), getyx(curscr()));
        });
    }

    @Test
    void aWindowWithoutKeypadReadsAClickAsItsSequence() {
        StringBuilder read = new StringBuilder();
        try (TestScreen screen = TestScreen.start(9, 20, unused -> {
            ok(cbreak(), noecho(), keypad(stdscr(), false));
            mousemask(ALL_MOUSE_EVENTS);
            for (int key = getch(); key != '.'; key = getch()) {
                read.append((char) key);
            }
        })) {
            screen.click(2, 11).type(".");
        }
        assertEquals("\033[<0;12;3M\033[<0;12;3m", read.toString());
    }

    @Test
    void aMenuCutsLongItemsAndRefusesOnlyToHideOne() {
        run(5, 20, () -> {
            CursesMenu menu =
                    Menus.new_menu(new MenuItem[] {Menus.new_item("Lighthouse", ""), Menus.new_item("Pier", "")});
            Window narrow = newwin(2, 6, 0, 0);
            ok(Menus.set_menu_sub(menu, narrow), Menus.post_menu(menu));
            assertEquals("-Light| Pier ", rows(narrow));
            ok(Menus.unpost_menu(menu), Menus.set_menu_format(menu, 1, 2));
            assertEquals(Eti.E_NO_ROOM, Menus.post_menu(menu));
        });
    }
}
