package dev.wirecurses.curses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testkit.TestScreen;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextTest {
    private static final String FAMILY = "👨\u200d👩\u200d👧";

    @Test
    void widthCountsColumns() {
        assertEquals(0, Text.width(""));
        assertEquals(8, Text.width("a日e\u0301" + FAMILY + "🇯🇵"));
        assertEquals(4, Text.width("\033\r\n\ud800"));
        assertEquals(1, Text.width("\u0301a\u200b"));
    }

    @Test
    void widthIsWhatAWindowDraws() {
        int[] pieces = "a1日🏕👨🇯कि्ำ\u0600\u0301\u200b\u200d\ufe0f\u1100\u1161\u302a\u202e\r\n🏽\ud800"
                .codePoints()
                .toArray();
        TestScreen.start(1, 200, screen -> {
                    Random random = new Random(11);
                    for (int round = 0; round < 20_000; round++) {
                        int[] chosen = random.ints(5, 0, pieces.length)
                                .map(piece -> pieces[piece])
                                .toArray();
                        String text = new String(chosen, 0, chosen.length);
                        assertEquals(
                                screen.window().putClipped(0, 0, text, Style.DEFAULT),
                                Text.width(text),
                                () -> Arrays.stream(chosen)
                                        .mapToObj(Integer::toHexString)
                                        .toList()
                                        .toString());
                    }
                })
                .close();
    }

    @Test
    void clustersAreWhatAReaderSees() {
        assertEquals(List.of("e\u0301", FAMILY, "🇯🇵", "🇫🇷"), Text.clusters("e\u0301" + FAMILY + "🇯🇵🇫🇷"));
    }

    @Test
    void truncateNeverSplitsACluster() {
        assertEquals("a", Text.truncate("a日本", 2));
        assertEquals("e\u0301", Text.truncate("e\u0301x", 1));
        assertEquals("", Text.truncate("abc", Integer.MIN_VALUE));
    }

    @Test
    void ellipsisAppearsOnlyWhenSomethingIsCut() {
        assertEquals("abc", Text.truncate("abc", 3, "…"));
        assertEquals("日…", Text.truncate("日本語", 4, "…"));
        assertEquals("ab", Text.truncate("abcd", 2, "..."));
    }

    @Test
    void paddingCountsColumns() {
        assertEquals("日  ", Text.padEnd("日", 4));
        assertEquals("  日", Text.padStart("日", 4));
        assertEquals(" 日  ", Text.center("日", 5));
        assertEquals("日本", Text.padEnd("日本", Integer.MIN_VALUE));
    }

    @Test
    void wrapBreaksAtSpacesAndLineEnds() {
        assertEquals(List.of("one two", "three", "", "  four", ""), Text.wrap("one two   three\r\n\n  four\r", 7));
        assertEquals(List.of(""), Text.wrap("", 5));
        assertEquals(List.of("abc"), Text.wrap("abc     ", 3));
    }

    @Test
    void wrapCutsAWordOnlyWhenItIsWiderThanALine() {
        assertEquals(List.of("a", "bcde", "fg h"), Text.wrap("a bcdefg h", 4));
        assertEquals(List.of("a", "किताब"), Text.wrap("a किताब", 5));
        assertEquals(List.of("日", "本"), Text.wrap("日本", 0));
    }

    @Test
    void wrapBreaksBetweenIdeographsButNotBeforeAFullStop() {
        assertEquals(List.of("a 日本", "語で", "す。"), Text.wrap("a 日本語です。", 6));
    }

    @Test
    void wrappedLinesFitAndLoseNothingButSpaces() {
        List<String> pieces = List.of(" ", " ", "a", "word", "日", "。", FAMILY, "e\u0301", "\n", "\t");
        Random random = new Random(7);
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(20, 0, pieces.size()).forEach(piece -> text.append(pieces.get(piece)));
            int width = 2 + random.nextInt(10);
            List<String> lines = Text.wrap(text.toString(), width);
            assertTrue(lines.stream().allMatch(line -> Text.width(line) <= width), lines::toString);
            assertEquals(
                    text.toString().replaceAll("[ \n]", ""),
                    String.join("", lines).replace(" ", ""));
        }
    }

    @Test
    void wrapCopesWithAMillionCharactersAndNoSpace() {
        assertEquals(100_000, Text.wrap("x".repeat(1_000_000), 10).size());
    }
}
