package dev.wirecurses.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.wirecurses.testing.Prerequisites;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Where we differ from libvterm on purpose, each time with the screen that we show. There are two more. Its version 0.1
 * erases with the pen's attributes, where 0.3, xterm and we take only the colour. And what a resize leaves in new or
 * blank cells differs from one version to the next.
 */
class VtermDifferencesTest {
    record Difference(String rule, String output, String screen) {}

    /** We honour xterm's entry, so xterm decides. {@link XtermIT} checks the text and the cursor of these on it. */
    static final List<Difference> AS_IN_XTERM = List.of(
            new Difference("REP wraps as text does", "x\033[13b", "xxxxxxxxxxxx|xx"),
            new Difference("a margin stops the cursor", "\033[1;2r\033[9Bx", "|x"),
            new Difference("a region of one row is ignored", "a\033[2;2rb", "ab"),
            new Difference("IL and DL return the cursor", "ab\033[Lc", "c|ab"),
            new Difference("erasing ends a pending wrap", "abcdefghijkl\033[Km", "abcdefghijkm"),
            new Difference("ICH and DCH work above the region", "\033[2;3rab\r\033[P", "b"),
            new Difference("text wraps to the left margin", "\033[?69h\033[2;3s\033[2Gabc", " ab| c"),
            new Difference("overwriting half a wide character blanks the other", "日\bx", " x"),
            new Difference("a wide character takes the cursor to the last column", "abcdefghij日", "abcdefghij日"),
            new Difference("insert mode makes room for a whole wide character", "ab\r\033[4h日", "日ab"),
            new Difference("an unsaved cursor has the default pen", "\0338x", "x"),
            new Difference("mode 1047 clears on the way out, not in", "\033[?1047ha\033[?1047hb", "ab"),
            new Difference("mode 47 switches screens", "a\033[?47hb", " b"),
            new Difference("DECALN goes home", "\n\033#8\033[2Jx", "x"));

    private static final List<Difference> OTHERS = List.of(
            new Difference("a cluster is as wide as in the window that shows it", "❤\ufe0fx", "❤\ufe0fx"),
            new Difference(
                    "a mark joins the last column, even after a designation",
                    "\033(Babcdefghijke\u0301",
                    "abcdefghijke\u0301"),
            new Difference("with wrapping off, a wide character that does not fit is dropped", "\033[?7l\033[12G日", ""),
            new Difference("a printer's text is not shown, as the entry's mc5i says", "\033[5ia\033[4ib", "b"));

    static Stream<Difference> differences() {
        return Stream.concat(AS_IN_XTERM.stream(), OTHERS.stream());
    }

    @ParameterizedTest
    @MethodSource("differences")
    void weKeepOurRuleAndLibvtermDoesNot(Difference difference) {
        assertEquals(
                difference.screen(),
                FedEmulator.xterm(RandomOutput.ROWS, RandomOutput.COLUMNS)
                        .feed(difference.output())
                        .screen());
        Prerequisites.libvterm();
        try (VtermPair pair = new VtermPair(RandomOutput.ROWS, RandomOutput.COLUMNS)) {
            pair.feed(difference.output());
            assertNotEquals("", pair.difference());
        }
    }
}
