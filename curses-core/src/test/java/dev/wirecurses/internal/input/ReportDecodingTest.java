package dev.wirecurses.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Focus;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Mouse.Action;
import dev.wirecurses.curses.Mouse.Button;
import dev.wirecurses.curses.Paste;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportDecodingTest {
    private static final InputLimits SMALL = new InputLimits(100, 16, 4, 1);

    @Test
    void sgrMouseHasButtonsWheelAndDrag() {
        assertEquals(
                List.of(
                        Mouse.of(Action.PRESS, Button.LEFT, 4, 299),
                        Mouse.of(Action.DRAG, Button.LEFT, 5, 0),
                        Mouse.of(Action.RELEASE, Button.RIGHT, 0, 0),
                        Mouse.of(Action.MOVE, Button.NONE, 0, 0),
                        new Mouse(Action.PRESS, Button.WHEEL_DOWN, 1, 1, Set.of(Modifier.CTRL))),
                new Keyboard("xterm")
                        .send("\\E[<0;300;5M\\E[<32;1;6M\\E[<2;1;1m\\E[<35;0;0M\\E[<81;2;2M\\E[<128;1;1M\\E[<0M")
                        .heard);
    }

    @Test
    void legacyMouseRemembersTheButtonAndIsNotUtf8() {
        assertEquals(
                List.of(
                        Mouse.of(Action.PRESS, Button.RIGHT, 0, 162),
                        Mouse.of(Action.RELEASE, Button.RIGHT, 1, 222),
                        Mouse.of(Action.PRESS, Button.WHEEL_UP, 0, 0)),
                new Keyboard("xterm").send("\\E[M\"\303!\\E[M#\0\"\\E[M`!!").heard);
    }

    @Test
    void focusIsAnEvent() {
        assertEquals(List.of(new Focus(true), new Focus(false)), new Keyboard("xterm").send("\\E[I\\E[O").heard);
    }

    @Test
    void aPasteIsOneEventWhateverItHolds() {
        assertEquals(
                List.of(new Paste("日\n\n\n\n\033[A\033[201\033", false), Key.of('x')),
                new Keyboard("xterm").send(Keyboard.utf8("\\E[200~日\r\n\r\0\n\r\0\r\\E[A\\E[201\\E\\E[201~x")).heard);
    }

    @Test
    void aLongPasteIsCutBetweenCharactersAndItsRestIsNoKeys() {
        Keyboard keyboard = new Keyboard("xterm", UTF_8, SMALL);
        keyboard.send(Keyboard.utf8("\\E[200~ab日" + "q\r".repeat(1_000_000) + "\\E[201~\\E[200~abcd\\E[201~"));
        assertEquals(List.of(new Paste("ab", true), new Paste("abcd", false)), keyboard.heard);
    }

    @Test
    void aPasteThatNeverEndsIsDeliveredAfterALongWait() {
        Keyboard keyboard = new Keyboard("xterm").send("\\E[200~ab");
        assertTrue(keyboard.decoder.waitMillis(100) >= 2000);
        assertEquals(
                List.of(new Paste("ab", true), Key.of('c')), keyboard.silence().send("c").heard);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\E[?62;22c",
                "\\E[>41;390;0c",
                "\\E[=67;84;101;114;109;1;316c",
                "\\E[?2026;2$y",
                "\\E[4;2$y",
                "\\E[?1u",
                "\\E[12;40R",
                "\\E[0n",
                "\\E[8;24;80t",
                "\\EP1$r0;38:2::1:2:3m\\E\\",
                "\\EP>|tmux 3.3a\\E\\",
                "\\E]11;rgb:0000/0000/0000\007",
                "\\E_Gi=1;OK\\E\\"
            })
    void repliesAreNeverKeysAndOutwaitTheEscapeDelay(String reply) {
        Keyboard keyboard = new Keyboard("xterm").send("a\\E");
        String bytes = reply.replace("\\E", "\033");
        for (int at = 0; at < bytes.length(); at++) {
            assertTrue(at <= 2 || keyboard.decoder.waitMillis(100) >= 500);
            keyboard.send(bytes.substring(at, at + 1));
        }
        assertEquals("a ESC <" + reply + "> b", keyboard.send("b").names());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\033[2;9R", "\033[?62;22c", "\033[=67;84c", "\033[?69;2$y", "\033P1$r0m\033\\"})
    void anAnswerThatStallsWhileItLooksLikeAKeyIsHeldFor(String answer) {
        for (int cut = 1; cut <= 2; cut++) {
            Keyboard keyboard = new Keyboard("xterm").send(answer.substring(0, cut));
            assertTrue(keyboard.decoder.holdForAnswer());
            assertEquals(List.of(answer), keyboard.send(answer.substring(cut)).heard);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "[", "[A", "[2~", "P1", "\r\n", "\033[B", "\303\251"})
    void holdingForAnAnswerChangesNoKey(String typed) {
        Keyboard holding = new Keyboard("xterm").send("\\E");
        assertTrue(holding.decoder.holdForAnswer());
        assertFalse(holding.decoder.holdForAnswer());
        assertEquals(
                new Keyboard("xterm").send("\\E").silence().send(typed).heard,
                holding.send(typed).silence().heard);
    }

    @Test
    void aCursorReportOnTheFirstRowIsF3OnlyWhenNoneIsDue() {
        Keyboard keyboard = new Keyboard("xterm");
        keyboard.decoder.expectCursorReports(2);
        assertFalse(keyboard.decoder.isWaiting());
        assertEquals(
                "a <\\E[1;1R> <\\E[1;2R> SHIFT+F3",
                keyboard.send("a\\E[1;1R\\E[1;2R\\E[1;2R").names());
    }

    @Test
    void overlongSequencesAreDiscardedWhole() {
        String digits = "1".repeat(1_000_000);
        Keyboard keyboard = new Keyboard("xterm", UTF_8, SMALL);
        keyboard.send("\\E[" + digits + "Aa\\EO" + digits + "Ab\\E]" + digits + "\\E\\c\\E[A");
        assertEquals("a b c UP", keyboard.names());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm", "linux", "rxvt", "syncterm", "vt100"})
    void eventsAreTheSameHoweverTheBytesAreSplit(String term) {
        String[] pieces = ("\033 \033 \033[ \033O \033P \033] \033\\ [ O 1 5 ; : $ ~ A M m u R < ? \r \n \0 \7 \177 x"
                        + " \303 \251 \360\237 \033[200~ \033[201~ \033[<0;1;1M \033[1;5A")
                .split(" ", -1);
        Random random = new Random(term.hashCode());
        for (int round = 0; round < 2000; round++) {
            StringBuilder bytes = new StringBuilder();
            random.ints(25, 0, pieces.length).forEach(piece -> bytes.append(pieces[piece]));
            Keyboard split = new Keyboard(term, UTF_8, SMALL);
            for (int at = 0, end; at < bytes.length(); at = end) {
                end = Math.min(bytes.length(), at + 1 + random.nextInt(4));
                split.send(bytes.substring(at, end));
            }
            Keyboard whole = new Keyboard(term, UTF_8, SMALL).send(bytes.toString());
            assertEquals(whole.silence().heard, split.silence().heard);

            int before = whole.send("a").heard.size();
            assertEquals(Key.of('z'), whole.send("z").heard.get(before), "silence leaves nothing behind");
        }
    }
}
