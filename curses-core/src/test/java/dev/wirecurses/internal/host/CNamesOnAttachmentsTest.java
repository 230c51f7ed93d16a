package dev.wirecurses.internal.host;

import static dev.wirecurses.xopen.Curses.COLORS;
import static dev.wirecurses.xopen.Curses.COLOR_BLUE;
import static dev.wirecurses.xopen.Curses.COLOR_PAIRS;
import static dev.wirecurses.xopen.Curses.COLOR_RED;
import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.OK;
import static dev.wirecurses.xopen.Curses.can_change_color;
import static dev.wirecurses.xopen.Curses.doupdate;
import static dev.wirecurses.xopen.Curses.find_pair;
import static dev.wirecurses.xopen.Curses.getch;
import static dev.wirecurses.xopen.Curses.has_colors;
import static dev.wirecurses.xopen.Curses.init_pair;
import static dev.wirecurses.xopen.Curses.initscr;
import static dev.wirecurses.xopen.Curses.napms;
import static dev.wirecurses.xopen.Curses.refresh;
import static dev.wirecurses.xopen.Curses.start_color;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.wirecurses.xopen.Curses;
import dev.wirecurses.xopen.InterruptException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the C names make of a caller's terminal, and of one that takes its place. */
class CNamesOnAttachmentsTest extends AttachedScreenTest {
    private static final TerminalType VT100 = TerminalType.of("vt100");
    private static final List<Object> NO_COLOUR = List.of(false, false, 0, 0);
    private static final List<Object> FULL_COLOUR = List.of(true, true, 256, 32768);

    @BeforeEach
    void useTheScreen() {
        Curses.set_term(screen);
        initscr();
    }

    @AfterEach
    void leaveTheScreen() {
        Curses.set_term(null);
    }

    @Test
    void colourStartedOnATerminalWithNoneWorksOnTheNext() {
        attach(VT100, 4, 20);
        start_color();
        attach(XTERM, 4, 20);
        assertEquals(FULL_COLOUR, reported());
        assertEquals(OK, init_pair(1, COLOR_RED, COLOR_BLUE));
    }

    @Test
    void anAppThatSkippedStartColorForLackOfColourHasItOnTheNextTerminal() {
        attach(VT100, 4, 20);
        assertFalse(has_colors());
        attach(XTERM, 4, 20);
        assertEquals(FULL_COLOUR, reported());
    }

    @Test
    void onATerminalWithNoColourNoneIsReportedAndThePairsAreKept() {
        start_color();
        init_pair(1, COLOR_RED, COLOR_BLUE);
        attach(VT100, 4, 20);
        assertEquals(NO_COLOUR, reported());
        assertEquals(ERR, find_pair(COLOR_RED, COLOR_BLUE));
        start_color();
        attach(XTERM, 4, 20);
        assertEquals(FULL_COLOUR, reported());
        assertEquals(1, find_pair(COLOR_RED, COLOR_BLUE));
    }

    @Test
    void aCallersCtrlCWaitsForARead() {
        link.receive("\032\003");
        assertEquals(List.of(OK, OK, OK), List.of(refresh(), doupdate(), napms(100)));
        assertEquals(0x1a, getch());
        assertThrows(InterruptException.class, Curses::getch);
    }

    private static List<Object> reported() {
        return List.of(has_colors(), can_change_color(), COLORS(), COLOR_PAIRS());
    }
}
