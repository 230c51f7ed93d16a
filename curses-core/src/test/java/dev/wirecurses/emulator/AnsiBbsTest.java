package dev.wirecurses.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.art.AnsiArt;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class AnsiBbsTest {
    private final FedEmulator terminal = new FedEmulator(Emulator.Mode.ANSI_BBS, 3, 6);

    @Test
    void bytesAreThePcsGlyphs() {
        assertEquals("░█╔☺♫⌂", terminal.feed("\260\333\311\0\001\016\177").screen());
    }

    @Test
    void aFullRowWrapsAtOnceAndTheLastCellScrolls() {
        assertEquals("abcdef||g", terminal.feed("abcdef\r\ng").screen());
        assertEquals("|ghijkl", terminal.feed("hijkl").screen());
        assertEquals("abcdeg", terminal.feed("\f\033[=7labcdefg").screen());
    }

    @Test
    void clearingGoesHome() {
        assertEquals("c", terminal.feed("a\r\nb\033[2Jc").screen());
    }

    @Test
    void boldIsBrightAndBlinkIsTooWithIceColours() {
        assertEquals(
                "<blink fg=9 bg=4>a<fg=9 bg=12>b<fg=#010203 bg=12>c",
                terminal.feed("\033[1;5;31;44ma\033[?33hb\033[1;1;2;3tc").screen());
    }

    @Test
    void restoringTheCursorKeepsTheColour() {
        assertEquals("<fg=2>b", terminal.feed("\033[sa\033[32m\033[ub").screen());
    }

    @Test
    void aDoorCanFindTheSize() {
        assertEquals(
                "\033[3;6R\033[3;6R",
                terminal.feed("\033[255n\033[255B\033[255C\033[6n").input());
    }

    @Test
    void keysAreThoseOfABbsClientInCp437() {
        assertEquals(
                "\202?\b\177\033[K\033[V\033[U\033[A",
                terminal.input(
                        Key.of('é'),
                        Key.of('日'),
                        Key.of(Key.Code.BACKSPACE),
                        Key.of(Key.Code.DELETE),
                        Key.of(Key.Code.END),
                        Key.of(Key.Code.PAGE_UP),
                        Key.of(Key.Code.PAGE_DOWN),
                        Key.of(Key.Code.UP).with(Modifier.SHIFT)));
    }

    @Test
    void aDoorsPictureIsWhatTheArtReaderSees() throws IOException {
        String picture =
                "\033[1;33;44m\260\261\033[0m\033[2C\003\r\n\033[s\033[5;7mx\033[u\033[B\033 q\033[1;9;9;9t\333";
        EmulatedScreen screen = terminal.feed(picture).emulator.snapshot();
        AnsiArt art = AnsiArt.parse(picture.getBytes(ISO_8859_1));
        assertEquals(" q█", screen.text(2));
        for (int at = 0; at < 3 * 6; at++) {
            assertEquals(art.cell(at / 6, at % 6), screen.cell(at / 6, at % 6));
        }
    }
}
