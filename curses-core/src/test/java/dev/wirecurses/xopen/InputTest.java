package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ALL_MOUSE_EVENTS;
import static dev.wirecurses.xopen.Curses.BUTTON1_CLICKED;
import static dev.wirecurses.xopen.Curses.BUTTON1_DOUBLE_CLICKED;
import static dev.wirecurses.xopen.Curses.BUTTON1_PRESSED;
import static dev.wirecurses.xopen.Curses.BUTTON3_CLICKED;
import static dev.wirecurses.xopen.Curses.BUTTON5_PRESSED;
import static dev.wirecurses.xopen.Curses.BUTTON_CTRL;
import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.KEY_CODE_YES;
import static dev.wirecurses.xopen.Curses.KEY_F;
import static dev.wirecurses.xopen.Curses.KEY_MOUSE;
import static dev.wirecurses.xopen.Curses.KEY_RESIZE;
import static dev.wirecurses.xopen.Curses.KEY_SAVE;
import static dev.wirecurses.xopen.Curses.KEY_UP;
import static dev.wirecurses.xopen.Curses.OK;
import static dev.wirecurses.xopen.Curses.addstr;
import static dev.wirecurses.xopen.Curses.cbreak;
import static dev.wirecurses.xopen.Curses.def_prog_mode;
import static dev.wirecurses.xopen.Curses.def_shell_mode;
import static dev.wirecurses.xopen.Curses.define_key;
import static dev.wirecurses.xopen.Curses.delay_output;
import static dev.wirecurses.xopen.Curses.echo;
import static dev.wirecurses.xopen.Curses.flushinp;
import static dev.wirecurses.xopen.Curses.get_escdelay;
import static dev.wirecurses.xopen.Curses.getch;
import static dev.wirecurses.xopen.Curses.getmouse;
import static dev.wirecurses.xopen.Curses.getnstr;
import static dev.wirecurses.xopen.Curses.getstr;
import static dev.wirecurses.xopen.Curses.halfdelay;
import static dev.wirecurses.xopen.Curses.has_key;
import static dev.wirecurses.xopen.Curses.has_mouse;
import static dev.wirecurses.xopen.Curses.initscr;
import static dev.wirecurses.xopen.Curses.intrflush;
import static dev.wirecurses.xopen.Curses.keyname;
import static dev.wirecurses.xopen.Curses.keypad;
import static dev.wirecurses.xopen.Curses.meta;
import static dev.wirecurses.xopen.Curses.mouse_trafo;
import static dev.wirecurses.xopen.Curses.mouseinterval;
import static dev.wirecurses.xopen.Curses.mousemask;
import static dev.wirecurses.xopen.Curses.newwin;
import static dev.wirecurses.xopen.Curses.nl;
import static dev.wirecurses.xopen.Curses.nocbreak;
import static dev.wirecurses.xopen.Curses.nodelay;
import static dev.wirecurses.xopen.Curses.noecho;
import static dev.wirecurses.xopen.Curses.nonl;
import static dev.wirecurses.xopen.Curses.noqiflush;
import static dev.wirecurses.xopen.Curses.noraw;
import static dev.wirecurses.xopen.Curses.notimeout;
import static dev.wirecurses.xopen.Curses.qiflush;
import static dev.wirecurses.xopen.Curses.raw;
import static dev.wirecurses.xopen.Curses.reset_prog_mode;
import static dev.wirecurses.xopen.Curses.reset_shell_mode;
import static dev.wirecurses.xopen.Curses.resetty;
import static dev.wirecurses.xopen.Curses.ripoffline;
import static dev.wirecurses.xopen.Curses.savetty;
import static dev.wirecurses.xopen.Curses.set_escdelay;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.timeout;
import static dev.wirecurses.xopen.Curses.typeahead;
import static dev.wirecurses.xopen.Curses.unget_wch;
import static dev.wirecurses.xopen.Curses.ungetch;
import static dev.wirecurses.xopen.Curses.ungetmouse;
import static dev.wirecurses.xopen.Curses.wenclose;
import static dev.wirecurses.xopen.Curses.wmouse_trafo;
import static dev.wirecurses.xopen.Programs.err;
import static dev.wirecurses.xopen.Programs.ok;
import static dev.wirecurses.xopen.Programs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Window;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Curses.MEVENT;
import dev.wirecurses.xopen.Curses.MouseMasks;
import dev.wirecurses.xopen.Curses.WideKey;
import dev.wirecurses.xopen.Curses.YX;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InputTest {
    private final List<Object> read = new CopyOnWriteArrayList<>();

    /** Sets the modes, then reads for ever. */
    private TestScreen reading(Runnable modes, Supplier<Object> reader) {
        return TestScreen.start(3, 10, unused -> {
            noecho();
            modes.run();
            while (true) {
                read.add(String.valueOf(reader.get()));
            }
        });
    }

    private TestScreen namingKeys(Runnable modes) {
        return reading(modes, () -> {
            int key = getch();
            return key == KEY_MOUSE ? getmouse() : keyname(key);
        });
    }

    private void assertRead(Object... expected) {
        assertEquals(Stream.of(expected).map(String::valueOf).toList(), read);
        read.clear();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void keypadTurnsSequencesIntoCodes() {
        try (TestScreen screen = namingKeys(() -> keypad(stdscr(), true))) {
            screen.sendBytes(bytes("\033[A\033[1;2D\033[1;5C\033OP\033[15;2~\033[Z\177\r\t\001\033x\033[6~"));
            assertRead(
                    "KEY_UP",
                    "KEY_SLEFT",
                    "kRIT5",
                    "KEY_F(1)",
                    "KEY_F(17)",
                    "KEY_BTAB",
                    "KEY_BACKSPACE",
                    "^J",
                    "^I",
                    "^A",
                    "^[",
                    "x",
                    "KEY_NPAGE");
        }
    }

    @Test
    void withoutKeypadASequenceIsItsCharacters() {
        try (TestScreen screen = namingKeys(() -> ok(nl(), nonl()))) {
            screen.press(Key.Code.UP, Key.Code.F2, Key.Code.DELETE, Key.Code.ENTER);
            assertRead("^[", "[", "A", "^[", "O", "Q", "^[", "[", "3", "~", "^M");
        }
    }

    @Test
    void getchGivesBytesAndGetWchCodePoints() {
        try (TestScreen screen = reading(() -> {}, Curses::getch)) {
            screen.type("é").send(new Paste("a\n", false));
            assertRead(0xc3, 0xa9, 97, 10);
        }
        try (TestScreen screen = reading(() -> meta(null, false), Curses::getch)) {
            screen.type("é");
            assertRead(0x43, 0x29);
        }
        try (TestScreen screen = reading(() -> ok(unget_wch('日'), ungetch(KEY_F(3))), Curses::get_wch)) {
            screen.type("😀").resize(4, 4);
            assertRead(
                    new WideKey(KEY_CODE_YES, KEY_F(3)),
                    new WideKey(OK, '日'),
                    new WideKey(OK, 0x1f600),
                    new WideKey(KEY_CODE_YES, KEY_RESIZE));
        }
    }

    @Test
    void readsGiveUpOnTime() {
        try (TestScreen screen = reading(() -> timeout(100), Curses::getch)) {
            screen.advance(Duration.ofMillis(99));
            assertRead();
            screen.advance(Duration.ofMillis(101));
            assertRead(ERR, ERR);
        }
        try (TestScreen screen = reading(() -> ok(halfdelay(5)), Curses::getch)) {
            screen.advance(Duration.ofMillis(1499));
            assertRead(ERR, ERR);
        }
        run(1, 1, () -> {
            nodelay(stdscr(), true);
            ungetch('x');
            ok(flushinp(), typeahead(-1));
            err(getch(), halfdelay(0), halfdelay(256));
            assertNull(getstr());
        });
    }

    @Test
    void aLoneEscapeWaitsForTheEscapeDelay() {
        try (TestScreen screen = namingKeys(() -> {
            ok(set_escdelay(300));
            assertEquals(300, get_escdelay());
        })) {
            screen.sendBytes(bytes("\033")).advance(Duration.ofMillis(299));
            assertRead();
            screen.advance(Duration.ofMillis(1));
            assertRead("^[");
        }
        try (TestScreen screen = namingKeys(() -> ok(notimeout(stdscr(), true), keypad(stdscr(), true)))) {
            screen.sendBytes(bytes("\033")).advance(Duration.ofHours(1)).sendBytes(bytes("[B"));
            assertRead("KEY_DOWN");
        }
    }

    @Test
    void cookedModeHoldsALineBackAndEditsIt() {
        try (TestScreen screen = namingKeys(() -> ok(echo(), nocbreak()))) {
            screen.type("ax").press(Key.Code.BACKSPACE).type("b").assertRows("ab");
            assertRead();
            screen.type("\n").assertRows("ab");
            assertRead("a", "b", "^J");
        }
    }

    @Test
    void aLoneEscapeComesAfterTheDelayEvenJustAfterTheFirstFrame() {
        try (TestScreen screen = namingKeys(() -> ok(Curses.addstr("?")))) {
            screen.sendBytes(bytes("\033")).advance(Duration.ofMillis(100));
            assertRead("^[");
        }
    }

    @Test
    void cookedModeReportsAResizeAndKeepsTheLine() {
        try (TestScreen screen = namingKeys(() -> ok(nocbreak()))) {
            screen.type("a").resize(6, 30);
            assertRead("KEY_RESIZE");
            screen.type("b\n");
            assertRead("a", "b", "^J");
        }
    }

    @Test
    void aResizeDuringALineThatTimesOutIsStillReported() {
        try (TestScreen screen = namingKeys(() -> {
            timeout(100);
            assertNull(Curses.getstr());
            timeout(-1);
        })) {
            screen.resize(6, 30).advance(Duration.ofSeconds(1));
            assertRead("KEY_RESIZE");
        }
    }

    @Test
    void savedModesComeBack() {
        List<Runnable> cooked = List.of(
                () -> ok(raw(), noraw()),
                () -> ok(nocbreak(), savetty(), cbreak(), resetty()),
                () -> ok(nocbreak(), def_prog_mode(), raw(), reset_prog_mode()),
                () -> ok(reset_shell_mode()));
        for (Runnable modes : cooked) {
            try (TestScreen screen = namingKeys(modes)) {
                screen.type("a");
                assertRead();
            }
        }
        try (TestScreen screen = namingKeys(() -> ok(def_shell_mode(), nocbreak(), reset_shell_mode()))) {
            screen.type("a");
            assertRead("a");
        }
    }

    @Test
    void controlCInterruptsUnlessRaw() {
        try (TestScreen screen = namingKeys(() -> {})) {
            assertTrue(screen.send(Key.ctrl('c')).hasEnded());
        }
        try (TestScreen screen = namingKeys(Curses::raw)) {
            screen.send(Key.ctrl('c'));
            assertRead("^C");
        }
    }

    @Test
    void anInterruptDiscardsTypingAheadUnlessToldNotTo() {
        assertEquals(ERR, afterInterrupt(() -> qiflush()));
        assertEquals('x', afterInterrupt(() -> noqiflush()));
        assertEquals('x', afterInterrupt(() -> intrflush(null, false)));
    }

    private static int afterInterrupt(Runnable mode) {
        AtomicInteger next = new AtomicInteger();
        TestScreen.start(1, 5, unused -> {
                    mode.run();
                    delay_output(1);
                    nodelay(stdscr(), true);
                    assertThrows(InterruptException.class, Curses::getch);
                    next.set(getch());
                })
                .sendBytes(bytes("\003x"))
                .advance(Duration.ofMillis(1));
        return next.get();
    }

    @Test
    void echoErasesAsThePageSays() {
        try (TestScreen screen = namingKeys(() -> ok(echo(), keypad(stdscr(), true)))) {
            screen.type("a日")
                    .assertRows("a日")
                    .press(Key.Code.BACKSPACE, Key.Code.F1)
                    .type("b")
                    .assertRows("ab");
        }
    }

    @Test
    void getstrEditsByCharacterAcrossRows() {
        try (TestScreen screen = reading(() -> ok(echo(), addstr("name: ")), () -> getnstr(9))) {
            screen.type("abc日e\u0301").assertRows("name: abc", "日e\u0301");
            screen.press(Key.Code.BACKSPACE, Key.Code.LEFT).type("d").assertRows("name: abcd");
            screen.send(Key.ctrl('u')).type("one two").send(Key.ctrl('w')).assertRows("name: one");
            screen.resize(3, 12).type("too long\n");
            assertRead("one too l");
        }
    }

    @Test
    void definedKeysComeAndGo() {
        try (TestScreen screen = reading(
                () -> {
                    assertTrue(has_key(KEY_UP) && has_key(KEY_F(12)));
                    assertFalse(has_key(KEY_SAVE) || has_key(700));
                    ok(
                            keypad(stdscr(), true),
                            define_key("\033[99q", 700),
                            define_key("\033[98q", 701),
                            define_key(null, 701));
                    err(define_key(null, 701), define_key("\033[97q", 0));
                    assertTrue(has_key(700));
                },
                Curses::getch)) {
            screen.sendBytes(bytes("\033[98q\033[99q"));
            assertRead(700);
        }
    }

    @Test
    void pressesAndReleasesBecomeClicks() {
        int wanted = BUTTON1_CLICKED | BUTTON1_DOUBLE_CLICKED | BUTTON1_PRESSED | BUTTON5_PRESSED;
        try (TestScreen screen = namingKeys(() -> {
            assertTrue(has_mouse());
            assertEquals(new MouseMasks(wanted, 0), mousemask(wanted));
            assertEquals(166, mouseinterval(200));
            keypad(stdscr(), true);
        })) {
            assertEquals(Mouse.Tracking.CLICKS, screen.mouseTracking());
            screen.click(1, 2).advance(Duration.ofMillis(200)).click(1, 2).click(1, 2);
            assertRead(new MEVENT(1, 2, BUTTON1_CLICKED), new MEVENT(1, 2, BUTTON1_DOUBLE_CLICKED));
            screen.sendBytes(bytes("\033[<0;1;1Mx\033[<2;1;1M\033[<81;2;1M"));
            assertRead(new MEVENT(0, 0, BUTTON1_PRESSED), "x", new MEVENT(0, 1, BUTTON5_PRESSED | BUTTON_CTRL));
        }
        run("vt100", 1, 1, () -> assertEquals(0, mousemask(ALL_MOUSE_EVENTS).mask()));
    }

    @Test
    void mousePositionsAreTheTerminalsRippedLinesIncluded() {
        run(6, 6, () -> {
            ripoffline(1, (window, columns) -> {});
            initscr();
            Window window = newwin(2, 2, 1, 3);
            assertTrue(wenclose(window, 2, 3));
            assertFalse(wenclose(window, 1, 3));
            assertEquals(new YX(3, 4), wmouse_trafo(window, 1, 1, true));
            assertEquals(new YX(1, 3), mouse_trafo(2, 3, false));
            assertNull(wmouse_trafo(window, 0, 0, false));

            ok(ungetmouse(new MEVENT(1, 2, BUTTON3_CLICKED)));
            assertEquals(KEY_MOUSE, getch());
            assertEquals(new MEVENT(1, 2, BUTTON3_CLICKED), getmouse());
            assertNull(getmouse());
        });
    }

    @Test
    void aDisconnectEndsALoopThatWouldSpin() {
        TestScreen screen = TestScreen.start(1, 1, unused -> {
            while (getch() != 'q') {
                read.add("a key");
            }
        });
        screen.close();
        assertTrue(screen.hasEnded());
        assertRead();
    }
}
