package dev.wirecurses.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys as real terminals send them, from the bytes to the app. */
class RealKeysTest {
    private final List<String> keys = new ArrayList<>();
    private Screen screen;

    private TestScreen start(String term) {
        return TestScreen.start(term, 5, 20, given -> {
            screen = given;
            while (true) {
                if (given.read() instanceof Key key) {
                    keys.add(key.toString());
                }
            }
        });
    }

    private static void send(TestScreen test, String bytes) {
        test.sendBytes(bytes.replace("\\E", "\033").translateEscapes().getBytes(ISO_8859_1))
                .advance(Duration.ofSeconds(1));
    }

    /** The bytes were recorded from kitty 0.26.5 and st 0.9, except where kitty keeps the key for itself. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # TERM      | modes off | modes on           | key
            # A Russian layout
            xterm-kitty | \\3       | \\E[1089::99;5u     | CTRL+C
            xterm-kitty | \\Ex      | \\E[1095::120;3u    | ALT+x
            xterm-kitty | \\E\\1    | \\E[1092::97;7u     | CTRL+ALT+A
            xterm-kitty | \\E       | \\E[1093::91;5u     | ESC
            # A Greek layout
            xterm-kitty | \\3       | \\E[968::99;5u      | CTRL+C
            xterm-kitty | \\Ex      | \\E[967::120;3u     | ALT+x
            # Shifted symbols, and Caps Lock
            xterm-kitty | \\EX      | \\E[120:88;4u       | ALT+X
            xterm-kitty | \\E!      | \\E[49:33;4u        | ALT+!
            xterm-kitty | \\E<      | \\E[44:60;4u        | ALT+<
            xterm-kitty | \\37      | \\E[45:95;6u        | CTRL+_
            xterm-kitty | \\0       | \\E[50:64;6u        | CTRL+SPACE
            xterm-kitty | \\3       | \\E[99;69u          | CTRL+C
            xterm-kitty | \\177     | \\E[127;2u          | BACKSPACE
            # Control characters by their other names
            xterm-kitty | \\E       | \\E[27u             | ESC
            xterm-kitty | \\E       | \\E[91;5u           | ESC
            xterm-kitty | \\b       | \\E[104;5u          | BACKSPACE
            xterm-kitty | \\t       | \\E[105;5u          | TAB
            xterm-kitty | \\n       | \\E[106;5u          | ENTER
            xterm-kitty | \\r       | \\E[109;5u          | ENTER
            xterm-kitty | \\36      | \\E[54;5u           | CTRL+^
            xterm-kitty | \\37      | \\E[47;5u           | CTRL+_
            # The keypad, and function keys
            xterm-kitty | \\r       | \\E[57414;129u      | ENTER
            xterm-kitty | \\E[A     | \\E[57419u          | UP
            xterm-kitty | \\E[3~    | \\E[57426u          | DELETE
            xterm-kitty | \\EOR     | \\E[R               | F3
            st-256color | \\E[A     | \\EOx               | UP
            st-256color | \\E[P     | \\E[3~              | DELETE
            st-256color | \\E[4h    | \\E[2~              | INSERT
            """)
    void aKeyReadsTheSameWithOurModesOn(String term, String off, String on, String key) {
        try (TestScreen test = start(term)) {
            send(test, off);
            send(test, on);
        }
        assertEquals(List.of(key, key), keys);
    }

    @ParameterizedTest
    @CsvSource({"10, 0, ENTER", "10, 300, ENTER", "10, 2000, ENTER ENTER", "0, 300, ENTER", "0, 2000, ENTER CTRL+SPACE"
    })
    void onlyWhatFollowsAtOnceIsTheRestOfAnEnter(byte next, int millis, String expected) {
        try (TestScreen test = start("xterm")) {
            test.sendBytes(new byte[] {'\r'}).advance(Duration.ofMillis(millis)).sendBytes(new byte[] {next});
        }
        assertEquals(expected, String.join(" ", keys));
    }

    @Test
    void aCursorReportThatNeverCameDoesNotTakeF3() {
        try (TestScreen test = start("xterm")) {
            send(test, "\\E[2;3R\\E[?1;2c\\E[1;5R");
        }
        assertEquals(List.of("CTRL+F3"), keys);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ab                           | 62
            a\\303\\251                  | c3 a9
            a\\E                         | 1b
            \\E[1;5A                     | 1b 5b 31 3b 35 41
            a\\E[99~                     | 1b 5b 39 39 7e
            a\\E[?6c\\E[>0;136;0c        | 61
            a\\E]11;rgb:0/0/0\\7         | 61
            a\\E[<0;1;1M\\E[200~b\\E[201~ | 61
            """)
    void theLastKeysBytesAreKept(String input, String bytes) {
        try (TestScreen test = start("xterm")) {
            send(test, input);
            assertEquals(bytes, HexFormat.ofDelimiter(" ").formatHex(screen.lastKeyBytes()));
        }
    }
}
