package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_BOLD;
import static dev.wirecurses.xopen.Curses.OK;
import static dev.wirecurses.xopen.Curses.addstr;
import static dev.wirecurses.xopen.Curses.derwin;
import static dev.wirecurses.xopen.Curses.dupwin;
import static dev.wirecurses.xopen.Curses.get_wch;
import static dev.wirecurses.xopen.Curses.getch;
import static dev.wirecurses.xopen.Curses.getcurx;
import static dev.wirecurses.xopen.Curses.getmaxx;
import static dev.wirecurses.xopen.Curses.getstr;
import static dev.wirecurses.xopen.Curses.getyx;
import static dev.wirecurses.xopen.Curses.keyname;
import static dev.wirecurses.xopen.Curses.meta;
import static dev.wirecurses.xopen.Curses.move;
import static dev.wirecurses.xopen.Curses.mvaddch;
import static dev.wirecurses.xopen.Curses.mvinch;
import static dev.wirecurses.xopen.Curses.newpad;
import static dev.wirecurses.xopen.Curses.newwin;
import static dev.wirecurses.xopen.Curses.noecho;
import static dev.wirecurses.xopen.Curses.pechochar;
import static dev.wirecurses.xopen.Curses.prefresh;
import static dev.wirecurses.xopen.Curses.printw;
import static dev.wirecurses.xopen.Curses.refresh;
import static dev.wirecurses.xopen.Curses.scrollok;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.touchwin;
import static dev.wirecurses.xopen.Curses.ungetch;
import static dev.wirecurses.xopen.Curses.waddch;
import static dev.wirecurses.xopen.Curses.waddstr;
import static dev.wirecurses.xopen.Curses.wechochar;
import static dev.wirecurses.xopen.Curses.winsch;
import static dev.wirecurses.xopen.Curses.winsstr;
import static dev.wirecurses.xopen.Curses.wmove;
import static dev.wirecurses.xopen.Curses.wprintw;
import static dev.wirecurses.xopen.Programs.rows;
import static dev.wirecurses.xopen.Programs.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.curses.Window;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Curses.WideKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The narrow functions, given UTF-8 a byte at a time. */
class NarrowBytesTest {
    @Test
    void whatGetchReturnsCanBeAddedInsertedAndPrinted() {
        try (TestScreen screen = TestScreen.start(4, 8, unused -> {
            noecho();
            List<Window> rows = IntStream.range(0, 4)
                    .mapToObj(y -> derwin(stdscr(), 1, 8, y, 0))
                    .toList();
            while (true) {
                int key = getch();
                waddch(rows.get(0), key);
                wechochar(rows.get(1), key);
                wprintw(rows.get(2), "%c", key);
                winsch(rows.get(3), key);
                touchwin(stdscr());
            }
        })) {
            screen.type("é日😀x").assertRows("é日😀x", "é日😀x", "é日😀x", "x😀日é");
        }
    }

    @Test
    void aLatin1CharacterThatBeginsNoSequenceStaysItself() {
        run(3, 12, () -> {
                    "é£àxé©".chars().forEach(Curses::addch);
                    move(1, 0);
                    "ð\u009fé".chars().forEach(Curses::addch);
                    mvaddch(2, 0, 'Ã');
                    mvaddch(2, 4, '©');
                    printw("%c%c", 'Ã', '©');
                    refresh();
                })
                .assertRows("é£àxé©", "ð~_é", "Ã   ©Ã©");
    }

    @Test
    void theCursorMayBePutBackForEachByte() {
        run(1, 6, () -> {
                    addstr("abcdef");
                    bytes("日").forEach(value -> mvaddch(0, 1, value | A_BOLD));
                    assertEquals(A_BOLD, mvinch(0, 1) & A_BOLD);
                    Window pad = newpad(1, 4);
                    prefresh(pad, 0, 0, 0, 0, 0, 0);
                    bytes("é").forEach(value -> pechochar(pad, value));
                    assertEquals("é   ", rows(pad));
                    refresh();
                })
                .assertRows("a日def");
    }

    @Test
    void bytesGiveTheSameWindowAsTheirCharacters() {
        List<String> letters = List.of("a", " ", "é", "ß", "日", "€", "😀", "Жe\u0301", "\n", "ア");
        run(24, 80, () -> {
            Random random = new Random(1);
            for (int round = 0; round < 2000; round++) {
                Window whole = newwin(2 + random.nextInt(2), 3 + random.nextInt(6), 0, 0);
                waddstr(whole, "本x本xx本本x");
                wmove(whole, random.nextInt(2), random.nextInt(3));
                scrollok(whole, true);
                Window piecewise = dupwin(whole);
                boolean inserts = round % 4 == 0;
                StringBuilder text = new StringBuilder();
                random.ints(6, 0, letters.size()).forEach(index -> text.append(letters.get(index)));
                for (int codePoint : text.codePoints().toArray()) {
                    String character = Character.toString(codePoint);
                    // A mark in the last column wraps before it is known to be one, which may scroll early.
                    if (codePoint == 0x301 && getcurx(whole) == getmaxx(whole) - 1) {
                        continue;
                    }
                    if (inserts) {
                        winsstr(whole, character);
                        bytes(character).forEach(value -> winsch(piecewise, value));
                    } else {
                        waddstr(whole, character);
                        bytes(character).forEach(value -> waddch(piecewise, value));
                    }
                    assertEquals(rows(whole) + getyx(whole), rows(piecewise) + getyx(piecewise), text::toString);
                }
            }
        });
    }

    @Test
    void bytesPushedBackAreReadAsTheirCharacter() {
        List<Object> read = new ArrayList<>();
        try (TestScreen screen = TestScreen.start(2, 10, unused -> {
            noecho();
            ungetch(getch());
            read.add(get_wch());
            ungetch(getch());
            read.add(getstr());
            ungetch(0xe9);
            read.add(get_wch());
        })) {
            screen.type("é日本\n");
        }
        assertEquals(List.of(new WideKey(OK, 'é'), "日本", new WideKey(OK, 'é')), read);
    }

    @Test
    void bytesHaveNcursesPrintableForms() {
        assertEquals(
                List.of("^?", "~@", "~_", "M- ", "M-i", "~?"),
                IntStream.of(0x7f, 0x80, 0x9f, 0xa0, 0xe9 | A_BOLD, 0xff)
                        .mapToObj(Curses::unctrl)
                        .toList());
        run(1, 1, () -> {
            assertEquals("M-i", keyname(0xe9));
            meta(null, false);
            assertEquals("é", keyname(0xe9));
        });
    }

    private static IntStream bytes(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return IntStream.range(0, bytes.length).map(index -> bytes[index] & 0xff);
    }
}
