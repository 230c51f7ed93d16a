package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.mvscanw;
import static dev.wirecurses.xopen.Curses.mvwscanw;
import static dev.wirecurses.xopen.Curses.printw;
import static dev.wirecurses.xopen.Curses.refresh;
import static dev.wirecurses.xopen.Curses.scanw;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.vw_printw;
import static dev.wirecurses.xopen.Curses.vw_scanw;
import static dev.wirecurses.xopen.Curses.wscanw;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Curses.Scanned;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScanwTest {
    @Test
    void eachFormReadsALineAndTakesItApart() {
        List<Scanned> read = new ArrayList<>();
        try (TestScreen screen = TestScreen.start(6, 20, unused -> {
            read.add(scanw("%d %lf %2s%n"));
            read.add(mvscanw(2, 1, "%2$[^:]:%1$i"));
            read.add(wscanw(stdscr(), "%d"));
            read.add(vw_scanw(stdscr(), "%d"));
            read.add(mvwscanw(stdscr(), 9, 0, "%d"));
            int[] column = new int[1];
            vw_printw(stdscr(), "%2$s%3$n %1$p", new Object[] {255L, "日本", column});
            printw(" %d", column[0]);
            refresh();
        })) {
            screen.type("12 2.5 😀日本\né:0x1f\nx\n\n").assertRows("12 2.5 😀日本", "", " é:0x1f", "x", "", "日本 0xff 2");
        }
        assertEquals(
                List.of(
                        new Scanned(3, List.of(12, 2.5, "😀日", 9)),
                        new Scanned(2, List.of(31, "é")),
                        new Scanned(0, List.of()),
                        new Scanned(ERR, List.of()),
                        new Scanned(ERR, List.of())),
                read);
        assertEquals(12, read.get(0).getInt(0));
        assertEquals(
                "value 0 of [] is no Number; check count() and the format",
                assertThrows(IllegalArgumentException.class, () -> read.get(2).getInt(0))
                        .getMessage());
    }
}
