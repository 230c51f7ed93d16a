package dev.wirecurses.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Prerequisites;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What real programs wrote, played on our emulator and on libvterm. The script beside the recordings makes them. */
@Tag("slow")
class RecordingsTest {
    private static final Pattern RESIZE = Pattern.compile("\033\\[8;(\\d+);(\\d+)t");
    private static final int CHARACTERS_BETWEEN_LOOKS = 100;

    @ParameterizedTest
    @CsvSource({
        "vim, new 日本",
        "less, int step11(int count)",
        "nano, typed 日本",
        "htop, sleep 30",
        "mc, 日本語.txt",
        "tmux, │int step17",
        "dialog, Zoë 日本"
    })
    void theScreensAgreeAllTheWay(String program, String shownOnTheWay) throws IOException {
        Prerequisites.libvterm();
        boolean shown = false;
        int played = 0;
        int looked = 0;
        String[] pieces = recording(program).split("(?=\033)", -1);
        try (VtermPair pair = new VtermPair(24, 80)) {
            for (String piece : pieces) {
                Matcher resize = RESIZE.matcher(piece);
                if (resize.lookingAt()) {
                    pair.resize(Integer.parseInt(resize.group(1)), Integer.parseInt(resize.group(2)));
                }
                pair.feed(piece);
                played += piece.length();
                if (played - looked >= CHARACTERS_BETWEEN_LOOKS) {
                    looked = played;
                    assertEquals("", pair.difference(), "after character " + played);
                    EmulatedScreen screen = pair.ours.snapshot();
                    shown |= IntStream.range(0, screen.rows())
                            .anyMatch(y -> screen.text(y).contains(shownOnTheWay));
                }
            }
            assertEquals("", pair.difference(), "at the end");
        }
        assertTrue(shown, "never shown: " + shownOnTheWay);
    }

    private static String recording(String program) throws IOException {
        try (InputStream in = new GZIPInputStream(RecordingsTest.class.getResourceAsStream(program + ".gz"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
