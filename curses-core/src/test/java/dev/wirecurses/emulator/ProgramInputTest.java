package dev.wirecurses.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Focus;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProgramInputTest {
    private static final Mouse PRESS = Mouse.of(Mouse.Action.PRESS, Mouse.Button.RIGHT, 1, 2);
    private static final Mouse RELEASE = Mouse.of(Mouse.Action.RELEASE, Mouse.Button.RIGHT, 1, 2);
    private static final Mouse DRAG = Mouse.of(Mouse.Action.DRAG, Mouse.Button.LEFT, 1, 2);
    private static final Mouse MOVE = Mouse.of(Mouse.Action.MOVE, Mouse.Button.NONE, 1, 2);
    private static final Mouse WHEEL = Mouse.of(Mouse.Action.PRESS, Mouse.Button.WHEEL_DOWN, 1, 2);

    private final FedEmulator terminal = FedEmulator.xterm(24, 300);

    @Test
    void charactersAreSentWithTheirModifiers() {
        assertEquals(
                "\303\251\003\000\034\037\177\033x\033\001",
                terminal.input(
                        Key.of('é'),
                        Key.ctrl('c'),
                        Key.ctrl(' '),
                        Key.ctrl('\\'),
                        Key.ctrl('/'),
                        Key.ctrl('?'),
                        Key.alt('x'),
                        Key.ctrl('a').with(Modifier.ALT)));
        assertEquals("\033[1;2P\033[19;2~", terminal.input(Key.of(Key.Code.F13), Key.of(Key.Code.F20)));
        assertEquals("\r\n", terminal.feed("\033[20h").input(Key.of(Key.Code.ENTER)));
    }

    @ParameterizedTest
    @EnumSource(value = Key.Code.class, mode = EnumSource.Mode.EXCLUDE, names = "DEFINED")
    void everyKeySendsSomethingInBothModes(Key.Code code) {
        for (Emulator.Mode mode : Emulator.Mode.values()) {
            assertTrue(new Emulator(mode, 1, 1).send(Key.of(code)));
        }
    }

    @Test
    void aPasteCannotCloseItsBracketsOrHoldAControl() {
        assertEquals(
                "\033[200~a[201~\rb\tc\r\033[201~",
                terminal.feed("\033[?2004h").input(new Paste("a\033[201~\nb\003\t\u009bc\r\n", false)));
    }

    @Test
    void eachMouseModeReportsItsOwnEvents() {
        assertEquals("", terminal.input(PRESS, RELEASE, DRAG, MOVE, WHEEL));
        assertEquals("\033[M\"#\"", terminal.feed("\033[?9h").input(PRESS, RELEASE, DRAG, MOVE));
        assertEquals("\033[M\"#\"\033[M##\"", terminal.feed("\033[?1000h").input(PRESS, RELEASE, DRAG, MOVE));
        assertEquals(
                "\033[<2;3;2m\033[<32;3;2M", terminal.feed("\033[?1002;1006h").input(RELEASE, DRAG, MOVE));
        assertEquals("\033[<35;3;2M\033[<65;3;2M", terminal.feed("\033[?1003h").input(MOVE, WHEEL));
        assertEquals("\033[34;3;2M", terminal.feed("\033[?1015h").input(PRESS));
    }

    @Test
    void aFarColumnNeedsANewerReport() {
        Mouse far = new Mouse(Mouse.Action.PRESS, Mouse.Button.LEFT, -1, 250, Set.of(Modifier.CTRL));
        assertEquals("", terminal.feed("\033[?1000h").input(far));
        assertEquals("\033[M0\304\233!", terminal.feed("\033[?1005h").input(far));
        assertEquals("\033[<16;251;1M", terminal.feed("\033[?1006h").input(far));
    }

    @Test
    void onTheAlternateScreenTheWheelIsArrows() {
        assertEquals("\033OB".repeat(3), terminal.feed("\033[?1049;1h").input(WHEEL, PRESS));
        assertEquals("", terminal.feed("\033[?1007l").input(WHEEL));
    }

    @Test
    void focusIsReportedOnRequest() {
        assertEquals("", terminal.input(new Focus(true)));
        assertEquals("\033[O\033[I", terminal.feed("\033[?1004h").input(new Focus(false), new Focus(true)));
    }

    @Test
    void queriesAreAnswered() {
        assertEquals(
                "\033[?62;22c\033[>1;277;0c\033[0n",
                terminal.feed("\033[c\033[>c\033[5n").input());
        assertEquals(
                "\033[8;24;300t\033P>|wirecurses\033\\",
                terminal.feed("\033[18t\033[>q").input());
        assertEquals(
                "\033[?25;1$y\033[4;2$y", terminal.feed("\033[?25$p\033[4$p").input());
        assertEquals(
                "\033[2;1R\033P1$r3;9r\033\\",
                terminal.feed("\033[3;9r\033[?6h\n\033[6n\033P$qr\033\\").input());
        assertEquals(
                "\033]4;1;rgb:cdcd/0000/0000\007",
                terminal.feed("\033]4;1;?\007").input());
        terminal.emulator.background(Color.rgb(0xfdf6e3));
        assertEquals(
                "\033]11;rgb:fdfd/f6f6/e3e3\033\\\033]10;rgb:0000/0000/0000\007",
                terminal.feed("\033]11;?\033\\\033]10;?\007").input());
    }
}
