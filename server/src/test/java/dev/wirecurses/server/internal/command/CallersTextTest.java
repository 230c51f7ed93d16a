package dev.wirecurses.server.internal.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Text stays text, in a listing and on a terminal. */
class CallersTextTest {
    private static final String HOSTILE =
            "a\033]0;x\007\n\"\\" + (char) 0x9B + (char) 0x202E + (char) 0x7F + (char) 0xD800 + "日😀";

    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();

    private String listing(boolean json, String... rows) {
        shown.reset();
        new Listing<String>()
                .column("name", name -> name)
                .column("tags", name -> List.of(1, true))
                .print(List.of(rows), json, new PrintStream(shown, false, UTF_8));
        return shown.toString(UTF_8);
    }

    private StandardStreams terminal(String keys, Charset charset) {
        return StandardStreams.onTerminal(new ByteArrayInputStream(keys.getBytes(charset)), shown, charset);
    }

    @Test
    void jsonIsAsciiAndHasNoLoneSurrogate() {
        assertEquals(
                "[\n{\"name\":\"a\\u001b]0;x\\u0007\\u000a\\\"\\\\\\u009b\\u202e\\u007f\\ufffd\\u65e5\\ud83d\\ude00\","
                        + "\"tags\":[1,true]}\n]\n",
                listing(true, HOSTILE));
        assertEquals("[]\n", listing(true));
    }

    @Test
    void aTableKeepsEachValueInItsCell() {
        assertEquals("NAME    TAGS\n日本語  1,true\n-       1,true\n", listing(false, "日本語", ""));
        assertEquals(
                "a^[]0;x^G^J\"\\<U+009B><U+202E>^?<U+D800>日😀  1,true",
                listing(false, HOSTILE).lines().toList().get(1));
    }

    @Test
    void aTerminalGetsLineEndsAndTabsAndNoOtherControlHoweverTheBytesAreSplit() {
        PrintStream out = terminal("", UTF_8).out();
        for (byte b : (HOSTILE + "\tb\r\nc\rd").getBytes(UTF_8)) {
            out.write(b);
        }
        out.write(0x9B);
        assertEquals("a^[]0;x^G\r\n\"\\<U+009B><U+202E>^??日😀\tb\r\nc^Md" + (char) 0xFFFD, shown.toString(UTF_8));
    }

    @Test
    void aTerminalHasItsOwnEncodingAndTheCommandHasUtf8() throws IOException {
        StandardStreams latin = terminal("é\033\r\nb\004\004never", ISO_8859_1);
        assertEquals("é\033\nb", new String(latin.in().readAllBytes(), UTF_8));
        latin.out().print("ü日");
        assertEquals("é^[\r\nbü?", shown.toString(ISO_8859_1));
    }

    @Test
    void aLineTooLongToEditLosesNothing() throws IOException {
        String line = "😀x".repeat(5000) + "\n";
        assertEquals(line, new String(terminal(line, UTF_8).in().readAllBytes(), UTF_8));
    }
}
