package dev.wirecurses.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.text.UnicodeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphemesTest {
    private static final List<UnicodeSet> KINDS =
            Arrays.stream("""
                    [:Any:] [a-z0-9] [:Cs:] [:GCB=CR:] [:GCB=LF:] [:GCB=Control:] [:GCB=Extend:] [:GCB=ZWJ:] [\\u200C]
                    [\\uFE0F] [:GCB=RI:] [:GCB=Prepend:] [:GCB=SpacingMark:] [:GCB=L:] [:GCB=V:] [:GCB=T:] [:GCB=LV:]
                    [:GCB=LVT:] [:ExtPict:] [:EMod:] [:InCB=Consonant:] [:InCB=Linker:] [:InCB=Extend:]
                    [[:InCB=Linker:]&[:L:]]""".split("\\s+")).map(UnicodeSet::new).toList();

    @Test
    void clustersAgreeWithIcu() {
        Random random = new Random(29);
        BreakIterator icu = BreakIterator.getCharacterInstance();
        for (int round = 0; round < 30_000; round++) {
            // A few kinds at a time, so that the long rules are met often.
            int[] kinds = random.ints(2 + random.nextInt(4), 0, KINDS.size()).toArray();
            StringBuilder text = new StringBuilder();
            for (int count = 0; count < 12; count++) {
                UnicodeSet kind = KINDS.get(kinds[random.nextInt(kinds.length)]);
                text.appendCodePoint(kind.charAt(random.nextInt(kind.size())));
            }
            icu.setText(text.toString());
            List<Integer> expected = new ArrayList<>();
            for (int at = icu.first(); at < text.length(); at = icu.next()) {
                expected.add(at);
            }
            assertEquals(expected, starts(text.toString()), () -> hex(text.toString()));
        }
    }

    @Test
    void plainCodePointsNeverJoin() {
        int[] neighbours = {'a', '1', 0x915, 0xac00, 0xac01, 0x1f600};
        for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
            if (Widths.isPlain(codePoint)) {
                int alone = Graphemes.step(Graphemes.START, codePoint);
                assertEquals(Widths.of(codePoint), Graphemes.width(alone));
                for (int other : neighbours) {
                    assertTrue(Graphemes.startsCluster(Graphemes.step(alone, other)));
                    assertTrue(
                            Graphemes.startsCluster(Graphemes.step(Graphemes.step(Graphemes.START, other), codePoint)));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "61, 1, false",
        "2500, 1, false",
        "65e5, 2, false",
        "1f600, 2, false",
        "65 301, 1, false",
        "e17 e35 e48, 1, false",
        "301, 0, false",
        "200b, 0, true",
        "1fae9, 2, true",
        "1f3d5, 1, false",
        "1f3d5 fe0f, 2, true",
        "231a fe0e, 2, true",
        "61 fe0f, 1, true",
        "31 fe0f 20e3, 2, true",
        "1f1ef, 1, true",
        "1f1ef 1f1f5, 2, true",
        "261d 1f3fd, 2, true",
        "1f468 200d 1f469 200d 1f467, 2, true",
        "1112 1161 11ab, 2, true",
        "915 93f, 2, true",
        "915 94d 937, 2, true"
    })
    void clusterHasItsWidth(String codePoints, int width, boolean disputed) {
        StringBuilder cluster = new StringBuilder();
        Arrays.stream(codePoints.split(" ")).forEach(hex -> cluster.appendCodePoint(Integer.parseInt(hex, 16)));
        assertEquals(List.of(0), starts(cluster.toString()));
        assertEquals(width, width(cluster.toString()));
        assertEquals(disputed, Widths.isDisputed(cluster.toString()));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 0x1b, 0x7f, 0x9b, 0xd800, 0xdfff, 0x2028, 0x202e, 0x2066, 0xffff, 0x110000, -1})
    void unsafeCodePointsHaveNoWidth(int codePoint) {
        assertEquals(-1, Widths.of(codePoint));
        assertFalse(Widths.isPlain(codePoint));
    }

    @Test
    void whatLiesPastTheLimitStaysInTheClusterAndAddsNoWidth() {
        String endless = "क" + "\u0301".repeat(100_000) + "\u093f";
        assertEquals(List.of(0), starts(endless));
        assertEquals(1, width(endless));
    }

    private static int width(String cluster) {
        return Graphemes.width(cluster.codePoints().reduce(Graphemes.START, Graphemes::step));
    }

    private static List<Integer> starts(String text) {
        List<Integer> starts = new ArrayList<>();
        int state = Graphemes.START;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            state = Graphemes.step(state, text.codePointAt(at));
            if (Graphemes.startsCluster(state)) {
                starts.add(at);
            }
        }
        return starts;
    }

    private static String hex(String text) {
        return text.codePoints().mapToObj(Integer::toHexString).toList().toString();
    }
}
