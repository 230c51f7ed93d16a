package dev.wirecurses.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Key;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.terminfo.Terminfo;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyDecodingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xterm    | \\E[A\\EOB\\E[C\\EOD\\E[H\\EOF\\E[E    | UP DOWN RIGHT LEFT HOME END BEGIN
            xterm    | \\E[1;5C\\E[1;2A\\E[1;8H\\E[3;3~\\EO5P | CTRL+RIGHT SHIFT+UP CTRL+ALT+SHIFT+HOME ALT+DELETE CTRL+F1
            xterm    | \\EOP\\E[15~\\E[24~\\E[1;2P\\E[1;2R    | F1 F5 F12 SHIFT+F1 SHIFT+F3
            xterm    | \\E[Z\\E[27;5;13~\\E[27;6;65~          | SHIFT+TAB CTRL+ENTER CTRL+SHIFT+A
            xterm    | \\EOM\\EOp\\EOy\\EOj\\EOk\\EOX         | ENTER 0 9 * + =
            xterm    | \\Ex\\EX\\E1\\E^\\EOz\\EPa\\E]x\\E_x   | ALT+x ALT+X ALT+1 ALT+^ ALT+O z ALT+P a ALT+] x ALT+_ x
            vt220    | \\E[1~\\E[2~\\E[4~\\E[5~\\E[6~\\E[34~  | HOME INSERT END PAGE_UP PAGE_DOWN F20
            linux    | \\E[[A\\E[[E\\E[17~\\E[G               | F1 F5 F6 BEGIN
            xterm    | \\E[[A\\E[11~\\E[7~\\E[8~              | F1 F1 HOME END
            rxvt     | \\E[a\\EOd\\E[3$\\E[5^\\E[7@\\E\\E[A   | SHIFT+UP CTRL+LEFT SHIFT+DELETE CTRL+PAGE_UP CTRL+SHIFT+HOME ALT+UP
            putty    | \\E[D\\EOD\\E[11~\\E[1~\\E\\E[C        | LEFT LEFT F1 HOME ALT+RIGHT
            syncterm | \\E[K\\E[V\\E[U\\E[@\\E[11~\\E[15~     | END PAGE_UP PAGE_DOWN INSERT F1 F5
            vt52     | \\EA\\ED\\Ex                           | UP LEFT ALT+x
            vt100    | \\EOt\\EOP                             | 4 F1
            xterm    | \\E[27u\\E[99;5u\\E[97;3u\\E[13;2u     | ESC CTRL+C ALT+a SHIFT+ENTER
            xterm    | \\E[97;4u\\E[49:33;4u\\E[97;2u         | ALT+A ALT+! A
            xterm    | \\E[1089::99;5u\\E[99;133u\\E[115;9u   | CTRL+C CTRL+C SUPER+s
            xterm    | \\E[57399u\\E[57414u\\E[57419;5u       | 0 ENTER CTRL+UP
            xterm    | \\E[57376u\\E[57427~\\E[1;1:2A\\E[13~  | F13 BEGIN UP F3
            """)
    void sequencesAreKeysAtOnce(String term, String bytes, String keys) {
        Keyboard keyboard = new Keyboard(term).send(bytes);
        assertEquals(keys, keyboard.names());
        assertFalse(keyboard.decoder.isWaiting());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\E[97;1:3u", "\\E[1;1:3A", "\\E[57441;2u", "\\E[99~", "\\E[999999999999A"})
    void releasesAndUnknownSequencesAreNoKeys(String bytes) {
        assertEquals(
                "<" + bytes + "> x", new Keyboard("xterm").send(bytes + "x").names());
    }

    @Test
    void controlsAreKeys() {
        assertEquals(
                "CTRL+SPACE CTRL+C TAB CTRL+\\ CTRL+_ CTRL+ALT+A ALT+ENTER ALT+BACKSPACE",
                new Keyboard("xterm").send("\0\3\t\034\037\\E\1\\E\r\n\\E\177").names());
    }

    @Test
    void deleteByteIsBackspaceExceptOnSyncTerm() {
        assertEquals("BACKSPACE BACKSPACE", new Keyboard("XTERM").send("\b\177").names());
        assertEquals("BACKSPACE BACKSPACE", new Keyboard("vt100").send("\b\177").names());
        assertEquals("BACKSPACE DELETE", new Keyboard("syncterm").send("\b\177").names());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r", "\r\0", "\r\n", "\n"})
    void everyLineEndIsOneEnterAtOnce(String lineEnd) {
        Keyboard keyboard = new Keyboard("xterm").send(lineEnd.substring(0, 1));
        assertEquals("ENTER", keyboard.names());
        assertFalse(keyboard.decoder.isWaiting());
        assertEquals(
                "ENTER ENTER", keyboard.send(lineEnd.substring(1) + lineEnd).names());
    }

    @Test
    void escapeWaitsForTheRestOfItsSequence() {
        Keyboard keyboard = new Keyboard("xterm").send("\\E");
        assertEquals("", keyboard.names());
        assertTrue(keyboard.decoder.waitMillis(InputLimits.DEFAULT.escapeDelayMillis()) > 20);
        assertEquals("UP", keyboard.send("[A").names());
    }

    @ParameterizedTest
    @CsvSource({"\\E, ESC", "\\E\\E, ESC ESC", "\\E\\E\\E, ESC ESC ESC", "\\E[, ALT+[", "\\EO, ALT+O", "\\EP, ALT+P"})
    void silenceEndsWhatCouldBeAKey(String bytes, String keys) {
        Keyboard keyboard = new Keyboard("xterm").send(bytes);
        assertEquals(37, keyboard.decoder.waitMillis(37));
        assertEquals(keys + " a", keyboard.silence().send("a").names());
    }

    @Test
    void aBrokenSequenceCostsOnlyItself() {
        assertEquals(
                "a", new Keyboard("xterm").send("\\E[1;").silence().send("a").names());
        assertEquals(
                "UP CTRL+C ENTER ESC ALT+x",
                new Keyboard("xterm").send("\\E[1\\E[A\\E[5\3\\E]0;\r\\E\\Ex").names());
    }

    @Test
    void utf8IsDecodedAndBadBytesAreReplaced() {
        assertEquals(
                "é 日 😀 ALT+é",
                new Keyboard("xterm").send(Keyboard.utf8("é日😀\033é")).names());
        assertEquals(
                "\ufffd a \ufffd UP \ufffd \ufffd \ufffd",
                new Keyboard("xterm").send("\346\227a\303\\E[A\300\200\302\233").names());
    }

    @ParameterizedTest
    @CsvSource({"IBM437, é¢", "ISO-8859-1, éÿ", "KOI8-R, жЯ", "Shift_JIS, 表ｱ", "GB18030, 😀日"})
    void legacyCharsetsAreDecoded(String name, String text) {
        Keyboard keyboard = new Keyboard("xterm");
        keyboard.decoder.charset(Charset.forName(name));
        for (byte next : text.getBytes(Charset.forName(name))) {
            keyboard.decoder.decode(next);
        }
        assertEquals(text.codePoints().mapToObj(Key::of).toList(), keyboard.heard);
    }

    @Test
    void definedKeysBelongToOneSession() {
        Keyboard keyboard = new Keyboard("xterm");
        keyboard.decoder.define("jk", Key.of(Key.Code.ESC));
        keyboard.decoder.define("\033[A", Key.of(Key.Code.F9));
        assertEquals("j ESC F9 j", keyboard.send("jjk\\E[Aj").silence().names());
        assertEquals("j k UP", new Keyboard("xterm").send("jk\\E[A").names());
        keyboard.decoder.define("jk", null);
        keyboard.heard.clear();
        assertEquals("j k", keyboard.send("jk").names());
    }

    @Test
    void plainKeysAndTablesAreShared() {
        Keyboard keyboard = new Keyboard("xterm").send("aa");
        assertSame(keyboard.heard.get(0), keyboard.heard.get(1));
        Terminfo xterm = TerminalProfile.of("xterm", Map.of(), null, 0).terminfo();
        assertSame(KeyTable.of(xterm), KeyTable.of(xterm));
    }

    @Test
    void uselessLimitsAreRefused() {
        assertEquals(
                "the limit on an escape sequence must be at least 16, not 2",
                assertThrows(IllegalArgumentException.class, () -> new InputLimits(0, 2, 1, 1))
                        .getMessage());
    }
}
