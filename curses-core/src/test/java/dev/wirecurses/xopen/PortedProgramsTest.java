package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ALL_MOUSE_EVENTS;
import static dev.wirecurses.xopen.Curses.A_ALTCHARSET;
import static dev.wirecurses.xopen.Curses.A_COLOR;
import static dev.wirecurses.xopen.Curses.COLOR_PAIR;
import static dev.wirecurses.xopen.Curses.COLOR_YELLOW;
import static dev.wirecurses.xopen.Curses.KEY_RESIZE;
import static dev.wirecurses.xopen.Curses.addch;
import static dev.wirecurses.xopen.Curses.addstr;
import static dev.wirecurses.xopen.Curses.attron;
import static dev.wirecurses.xopen.Curses.bkgrndset;
import static dev.wirecurses.xopen.Curses.cbreak;
import static dev.wirecurses.xopen.Curses.color_content;
import static dev.wirecurses.xopen.Curses.curs_set;
import static dev.wirecurses.xopen.Curses.curscr;
import static dev.wirecurses.xopen.Curses.define_key;
import static dev.wirecurses.xopen.Curses.dupwin;
import static dev.wirecurses.xopen.Curses.getcchar;
import static dev.wirecurses.xopen.Curses.getch;
import static dev.wirecurses.xopen.Curses.getyx;
import static dev.wirecurses.xopen.Curses.has_colors;
import static dev.wirecurses.xopen.Curses.init_color;
import static dev.wirecurses.xopen.Curses.init_pair;
import static dev.wirecurses.xopen.Curses.initscr;
import static dev.wirecurses.xopen.Curses.keypad;
import static dev.wirecurses.xopen.Curses.mousemask;
import static dev.wirecurses.xopen.Curses.move;
import static dev.wirecurses.xopen.Curses.mvinch;
import static dev.wirecurses.xopen.Curses.newwin;
import static dev.wirecurses.xopen.Curses.noecho;
import static dev.wirecurses.xopen.Curses.refresh;
import static dev.wirecurses.xopen.Curses.setcchar;
import static dev.wirecurses.xopen.Curses.slk_clear;
import static dev.wirecurses.xopen.Curses.slk_init;
import static dev.wirecurses.xopen.Curses.slk_refresh;
import static dev.wirecurses.xopen.Curses.slk_restore;
import static dev.wirecurses.xopen.Curses.slk_set;
import static dev.wirecurses.xopen.Curses.start_color;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.termattrs;
import static dev.wirecurses.xopen.Curses.waddstr;
import static dev.wirecurses.xopen.Curses.winch;
import static dev.wirecurses.xopen.Curses.wmove;
import static dev.wirecurses.xopen.Curses.wrefresh;
import static dev.wirecurses.xopen.Programs.err;
import static dev.wirecurses.xopen.Programs.ok;
import static dev.wirecurses.xopen.Programs.rows;
import static dev.wirecurses.xopen.Programs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Window;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Curses.ColorContent;
import dev.wirecurses.xopen.Curses.YX;
import org.junit.jupiter.api.Test;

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
