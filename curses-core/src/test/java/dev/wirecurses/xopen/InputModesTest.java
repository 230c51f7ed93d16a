package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.KEY_DOWN;
import static dev.wirecurses.xopen.Curses.KEY_F;
import static dev.wirecurses.xopen.Curses.KEY_HELP;
import static dev.wirecurses.xopen.Curses.KEY_SR;
import static dev.wirecurses.xopen.Curses.KEY_UP;
import static dev.wirecurses.xopen.Curses.define_key;
import static dev.wirecurses.xopen.Curses.getch;
import static dev.wirecurses.xopen.Curses.getn_wstr;
import static dev.wirecurses.xopen.Curses.getstr;
import static dev.wirecurses.xopen.Curses.halfdelay;
import static dev.wirecurses.xopen.Curses.has_key;
import static dev.wirecurses.xopen.Curses.key_defined;
import static dev.wirecurses.xopen.Curses.keybound;
import static dev.wirecurses.xopen.Curses.keyname;
import static dev.wirecurses.xopen.Curses.keyok;
import static dev.wirecurses.xopen.Curses.keypad;
import static dev.wirecurses.xopen.Curses.nocbreak;
import static dev.wirecurses.xopen.Curses.noecho;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.timeout;
import static dev.wirecurses.xopen.Programs.err;
import static dev.wirecurses.xopen.Programs.ok;
import static dev.wirecurses.xopen.Programs.run;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads while the modes and the key bindings change. */
class InputModesTest {
    private final List<Object> read = new ArrayList<>();

    @Test
    void aLineWaitsThroughPausesUnderHalfdelayWhichThenAppliesAgain() {
        try (TestScreen screen = TestScreen.start(3, 10, unused -> {
            halfdelay(1);
            read.add(getstr());
            read.add(getn_wstr(5));
            read.add(getch());
        })) {
            Duration pause = Duration.ofSeconds(3);
            screen.type("a")
                    .advance(pause)
                    .type("b\n")
                    .advance(pause)
                    .type("c\n")
                    .advance(pause);
        }
        assertEquals(List.of("ab", "c", ERR), read);
    }

    static Stream<Runnable> waysOutOfCookedMode() {
        return Stream.of(Curses::cbreak, Curses::raw, () -> halfdelay(5), Curses::reset_prog_mode, Curses::resetty);
    }

    @ParameterizedTest
    @MethodSource("waysOutOfCookedMode")
    void halfACookedLineBecomesKeysAndIsNeverInALaterLine(Runnable leave) {
        try (TestScreen screen = TestScreen.start(5, 10, unused -> {
            halfALine();
            leave.run();
            read.add(getch());
            nocbreak();
            read.add(getch());
            read.add(getch());
            halfALine();
            leave.run();
            read.add(getstr());
            halfALine();
            read.add(getstr());
            read.add(getch());
        })) {
            Duration pause = Duration.ofSeconds(1);
            screen.type("ab").advance(pause).type("c\n");
            screen.type("de").advance(pause).type("f\n");
            screen.type("gh").advance(pause).type("i\nj\n");
        }
        assertEquals(List.of((int) 'a', (int) 'c', (int) '\n', "f", "i", (int) 'j'), read);
    }

    private static void halfALine() {
        nocbreak();
        timeout(100);
        assertEquals(ERR, getch());
        timeout(-1);
    }

    @Test
    void theEntrysKeysCanBeLookedUp() {
        run(2, 10, () -> {
            assertEquals(
                    List.of(KEY_F(1), KEY_F(13), KEY_SR, -1, 0, 0, ERR),
                    Stream.of("\033OP", "\033[1;2P", "\033[1;2A", "\033O", "\033[99~", "", null)
                            .map(Curses::key_defined)
                            .toList());
            assertEquals("kLFT5", keyname(key_defined("\033[1;5D")));
            ok(define_key("\033[99~", KEY_UP), define_key("\033[98~", KEY_UP));
            assertEquals("\033OA\033[99~\033[98~", keybound(KEY_UP, 0) + keybound(KEY_UP, 1) + keybound(KEY_UP, 2));
            assertNull(keybound(KEY_UP, 3));
            assertNull(keybound(0, 0));
            ok(define_key(null, KEY_UP));
            assertFalse(has_key(KEY_UP));
            err(define_key(null, KEY_UP), define_key("\033OA", 0), keyok(KEY_UP, false), keyok(KEY_DOWN, true));
        });
    }

    @Test
    void aKeyThatIsRemovedOrSwitchedOffIsReadAsItsSequence() {
        try (TestScreen screen = TestScreen.start(2, 10, unused -> {
            noecho();
            keypad(stdscr(), true);
            ok(define_key("\033OP", 0), keyok(KEY_UP, false), define_key("\033[99~", 600), keyok(600, false));
            assertEquals(0, key_defined("\033OP") + key_defined("\033OA"));
            readUpToDot();
            ok(define_key("\033OP", KEY_HELP), keyok(KEY_UP, true), keyok(600, true));
            readUpToDot();
        })) {
            byte[] keys = "\033OP\033OA\033[99~\033OQ.".getBytes(US_ASCII);
            screen.sendBytes(keys).sendBytes(keys);
        }
        assertEquals(List.of("^[OP^[OA^[[99~KEY_F(2)", "KEY_HELPKEY_UP600KEY_F(2)"), read);
    }

    private void readUpToDot() {
        StringBuilder names = new StringBuilder();
        for (int key = getch(); key != '.'; key = getch()) {
            names.append(key == 600 ? "600" : keyname(key));
        }
        read.add(names.toString());
    }
}
