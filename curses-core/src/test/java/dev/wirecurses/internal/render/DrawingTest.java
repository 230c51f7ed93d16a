package dev.wirecurses.internal.render;

import static dev.wirecurses.internal.render.RendererFixture.colors;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.grid.PairColors;
import dev.wirecurses.internal.terminfo.Charsets;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.terminfo.TerminalTrait;
import dev.wirecurses.testing.Prerequisites;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What reaches the wire for text and styles that a terminal has, lacks or must be kept from. */
class DrawingTest {
    private static RendererFixture fixture(String term) {
        return new RendererFixture(term, 3, 20).started();
    }

    private static String utf8(String bytes) {
        return new String(bytes.getBytes(ISO_8859_1), UTF_8);
    }

    @Test
    void nothingChangedIsNothingSent() {
        RendererFixture fixture = fixture("xterm");
        assertEquals("hello", fixture.put(0, 0, "hello").frame());
        assertEquals("", fixture.put(0, 0, "hello").frame());
    }

    @ParameterizedTest
    @CsvSource({"0, 'x '", "1, ' x'"})
    void overwritingHalfOfAWideCharacterRepaintsBothCells(int column, String repainted) {
        RendererFixture fixture = fixture("xterm");
        fixture.put(0, 0, "日").frame();
        assertEquals("\r" + repainted, fixture.put(0, column, "x").frame());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\uD83C\uDFD5\uFE0F", "👍🏽", "👨\u200D👩\u200D👧", "🇯🇵", "1\uFE0F\u20E3", "🫠"})
    void textAfterADisputedClusterStaysInItsColumns(String cluster) {
        RendererFixture fixture = new RendererFixture("xterm", 2, 20);
        try (Emulator emulator = new Emulator(fixture)) {
            emulator.feed(fixture.put(0, 0, "..x123456789").put(1, 0, "below").frame());
            emulator.feed(fixture.put(0, 0, cluster).put(1, 18, cluster).frame());
            for (int x = 2; x < 12; x++) {
                assertEquals(
                        "..x123456789".substring(x, x + 1),
                        emulator.terminal.cell(0, x).text());
            }
            assertFalse(emulator.terminal.row(0).contains("."), "a narrower drawing leaves nothing stale");
            assertTrue(emulator.terminal.row(1).startsWith("below"), "a wider one does not scroll the screen");
        }
    }

    @Test
    void clustersKeepTheirMeaningThroughSweeps() {
        RendererFixture fixture = fixture("xterm");
        CellTables tables = fixture.picture.tables;
        AtomicInteger sweeps = new AtomicInteger();
        tables.addHolder(visitor -> sweeps.incrementAndGet());
        for (int i = 0; i < 3000; i++) {
            // The same letter comes back only after its id has gone to others.
            String cluster = i % 700 == 0 ? "e\u0301" : "" + (char) ('f' + i % 20) + (char) (0x300 + i / 20 % 64);
            fixture.picture.grid.row(0)[0] = tables.joined(cluster.charAt(0), cluster.charAt(1));
            assertEquals(cluster, utf8(fixture.changed(0, 0, 1).frame()).replaceAll("\033\\[\\d*.|\\s", ""));
        }
        assertTrue(sweeps.get() > 2);
    }

    @ParameterizedTest
    @CsvSource({
        "╭─╴╮║, +--+|",
        "Voilà Łódź, Voila\u0300 Lo\u0301dź",
        "Съешь ещё чаю й, S\"eš' eŝë čaû j",
        "Καλημέρα Θεέ, Kalime\u0301ra Tee\u0301",
        "←↑→▁▄▀▒…①∀\233, «^»_▖▘░⋯1??",
        "👩\u200d💻, 👩",
        "日ｶ♥\ufe0f, 日ｶ♥\ufe0f"
    })
    void whereAmbiguousCharactersAreWideTheyGiveWayToNarrowOnes(String text, String shown) {
        TerminalProfile profile =
                TerminalProfile.of("xterm", Map.of(), UTF_8, 0).with(TerminalTrait.AMBIGUOUS_WIDE);
        String frame =
                new RendererFixture(profile, 3, 20).started().put(0, 0, text).frame();
        assertEquals(shown, utf8(frame).replaceAll("\033\\[\\d*.|[\b\r]", "").replaceAll(" {2,}", ""));
    }

    @Test
    void joinedEmojiThatEndsInASymbolIsTakenToReachFourColumns() {
        RendererFixture fixture = fixture("xterm");
        fixture.put(0, 0, "abcdef").frame();
        assertTrue(fixture.put(0, 0, "🤷\u200d♂\ufe0f").frame().endsWith("cd"));
    }

    @Test
    void thaiClusterIsOneCell() {
        assertEquals(
                "ที่x", utf8(fixture("xterm").put(0, 0, "ที่").put(0, 1, "x").frame()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm", "vt100", "vt52", "ansi", "pcansi", "syncterm", "ansi-bbs", "unknown"})
    void bottomRightCellIsDrawnWithoutScrolling(String term) {
        RendererFixture fixture = new RendererFixture(term, 3, 4);
        try (Emulator emulator = new Emulator(fixture)) {
            emulator.feed(fixture.put(0, 0, "abcd")
                    .put(1, 0, "efgh")
                    .put(2, 0, "ijkl")
                    .frame());
            emulator.feed(fixture.put(2, 3, "!").frame());
            assertEquals(List.of("abcd", "efgh", "ijk!"), emulator.terminal.rows());
        }
    }

    @Test
    void boxInUtf8IsUnicodeLines() {
        String frame = new RendererFixture("xterm", 3, 20).put(0, 0, "┌─┐").frame();
        assertTrue(utf8(frame).endsWith("┌─┐"));
        assertFalse(frame.contains("\033(0") || frame.contains("\016"));
    }

    @Test
    void vt100DrawsLinesWithItsAlternateSet() {
        assertEquals("\016lqqk\017a\016x", fixture("vt100").put(0, 0, "╭─═┐a│").frame());
    }

    @Test
    void synctermGetsCodePage437() {
        assertEquals("\304\377\200", fixture("syncterm").put(0, 0, "─\u00a0Ç").frame());
    }

    @ParameterizedTest
    @CsvSource({
        "IBM437, é╔━╭►☺♥ā, é╔─┌>o*a",
        "IBM437, ←/→▁▂▃▅▆▇█▔▓▞, «/»▄▄▄▄███▀▓▒",
        "US-ASCII, ←/→▁▂▄█①, </>__##1",
        "IBM437, Жук Щи Καλημέρα, Zuk Si Kαlimεrα",
        "ISO-8859-1, e\u0301┌─│“ő”…, é+-|\"o\".",
        "US-ASCII, é日xＡ😀!, e? xA ? !",
        "KOI8-R, Привет─, Привет─"
    })
    void whatACharsetLacksBecomesTheNearestOfTheSameWidth(Charset charset, String text, String shown) {
        String frame = new RendererFixture("ansi", charset, 3, 20)
                .started()
                .put(0, 0, text)
                .frame();
        assertEquals(shown, new String(frame.getBytes(ISO_8859_1), charset));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM437", "ISO-8859-1", "US-ASCII"})
    void noCellOrPlainLinePutsAControlOnTheWire(Charset charset) {
        RendererFixture fixture = new RendererFixture("ansi", charset, 2, 400).started();
        StringBuilder all = new StringBuilder("\u202e\u2028\ud800x☺◙←");
        for (char code = 0; code < 0xa0; code++) {
            all.append(code == ' ' ? '_' : code);
        }
        for (int x = 0; x < all.length(); x++) {
            fixture.picture.grid.row(0)[x] = all.charAt(x);
        }
        fixture.picture.grid.row(0)[all.length()] = fixture.picture.tables.glyph("a\033\233");
        String line = RendererFixture.written(out -> fixture.renderer.writePlainLine(out, all.toString()));
        for (String bytes : List.of(
                fixture.changed(0, 0, 400).frame().replaceFirst("\r\033\\[\\d+C +$", ""),
                line.replaceFirst("\r\n$", ""))) {
            String text = new String(bytes.getBytes(ISO_8859_1), charset);
            assertTrue(text.contains("ABC"));
            assertTrue(text.chars().noneMatch(c -> Character.isISOControl(c) || c == 0x202e || c == 0x2028), text);
        }
    }

    @Test
    void titleAndLinkAreOnlyText() {
        RendererFixture fixture = fixture("xterm");
        fixture.picture.title = "a\033[2J\233\007é";
        fixture.put(0, 0, "x", fixture.paint(0, 0, 0, "http://e/\033\\ é\234")).put(0, 1, "y");
        assertEquals(
                "\033[22;2t\033]2;a␛[2J\ufffd␇é\007\033]8;;http://e/%1B\\%20%C3%A9%C2%9C\033\\x\033]8;;\033\\y",
                utf8(fixture.frame()));
    }

    @Test
    void overlongLinkAndTitleAreBounded() {
        RendererFixture fixture = fixture("xterm");
        fixture.picture.title = "t".repeat(100_000);
        String frame = fixture.put(0, 0, "x", fixture.paint(0, 0, 0, "u".repeat(100_000)))
                .frame();
        assertEquals("\033[22;2t\033]2;" + "t".repeat(255) + "\007\033]8;;\033\\x", frame);
    }

    @Test
    void terminalThatWouldPrintThemGetsNoTitleOrLink() {
        RendererFixture fixture = fixture("linux");
        fixture.picture.title = "title";
        assertEquals(
                "x", fixture.put(0, 0, "x", fixture.paint(0, 0, 0, "http://e/")).frame());
    }

    @ParameterizedTest
    @CsvSource({
        "foot, 38;2;255;0;0;48;2;0;0;95",
        "xterm-256color, 38;5;196;48;5;17",
        "xterm-16color, 91;44",
        "xterm, 31;44",
        "linux, 1;31;44"
    })
    void colorsDegradeToTheNearest(String term, String parameters) {
        RendererFixture fixture = fixture(term);
        fixture.put(0, 0, "x", fixture.paint(Colors.rgb(0xff0000), Colors.rgb(0x00005f), 0, ""));
        assertEquals("\033[" + parameters + "mx", fixture.frame());
    }

    @Test
    void monochromeKeepsOnlyTheAttributesItHas() {
        long style = colors(1, 4) | Cells.BOLD | Cells.ITALIC | Cells.STANDOUT;
        assertEquals("\033[1;7mx", fixture("vt100").put(0, 0, "x", style).frame());
    }

    @Test
    void degradedTextStaysReadable() {
        assertEquals(
                "\033[37;44mx", fixture("xterm").put(0, 0, "x", colors(12, 4)).frame());
        assertEquals(
                "\033[37mx", fixture("xterm").put(0, 0, "x", colors(242, -1)).frame());
    }

    @Test
    void invisibleTextIsNotSentToATerminalThatWouldShowIt() {
        assertEquals(
                "    !",
                fixture("vt100")
                        .put(0, 0, "ab日", Cells.INVISIBLE)
                        .put(0, 4, "!")
                        .frame());
        assertEquals(
                "\033[8mab", fixture("xterm").put(0, 0, "ab", Cells.INVISIBLE).frame());
    }

    @Test
    void underlinesHaveShapesAndColorsWhereTheTerminalDoes() {
        for (String term : List.of("xterm-kitty", "xterm-256color")) {
            RendererFixture fixture = fixture(term);
            long curly = Cells.UNDERLINE | 2L << Cells.UNDERLINE_SHAPE_SHIFT;
            fixture.put(0, 0, "a", curly | fixture.paint(0, 0, Colors.rgb(0x010203), ""));
            assertEquals(
                    term.equals("xterm-kitty") ? "\033[4:3m\033[58:2::1:2:3ma\033[4:1m\033[59mb" : "\033[4mab",
                    fixture.put(0, 1, "b", Cells.UNDERLINE).frame());
        }
    }

    @Test
    void redefiningAPairRepaintsItsCellsOnly() {
        RendererFixture fixture = fixture("xterm");
        fixture.put(0, 0, "a", Cells.pairPaint(1))
                .put(0, 1, "b", Cells.pairPaint(2))
                .frame();
        fixture.picture.pairs = new PairColors(new int[] {0, 0, Colors.indexed(2), 0});
        assertEquals("\r\033[32ma", fixture.frame());
    }

    @Test
    void dumbTerminalGetsPlainLines() {
        RendererFixture fixture = new RendererFixture("dumb", 3, 20);
        assertEquals(
                "hi\r\ntwo\r\n",
                fixture.put(0, 0, "┌─┐ hi", Cells.BOLD).put(2, 0, "two").frame());
        assertEquals("too\r\n", fixture.put(2, 1, "o").frame());
        assertEquals("", fixture.restore());
    }

    @ParameterizedTest
    @CsvSource({
        "adm3a, '\033=!+x'",
        "hp2621, '\033&a11C\n\033&d@\033&dDx'",
        "wy60, '\033=!+\033(\033cD\033G4x'",
        "ti703, > x"
    })
    void systemEntriesAreDrivenByTheirOwnStrings(String term, String expected) {
        RendererFixture fixture = fixture(term);
        Prerequisites.require(fixture.renderer.profile().terminfo().name().equals(term), "ncurses-term");
        String frame = fixture.put(1, 11, "x", term.equals("hp2621") ? Cells.UNDERLINE : Cells.REVERSE)
                .frame();
        assertEquals(expected, frame.replaceAll("^ +|\r\n", ""));
    }

    @Test
    void codePage437SurvivesARoundTrip() {
        byte[] high = new byte[128];
        for (int i = 0; i < high.length; i++) {
            high[i] = (byte) (0x80 + i);
        }
        RendererFixture fixture = new RendererFixture("syncterm", 2, 200).started();
        assertEquals(
                new String(high, ISO_8859_1),
                fixture.put(0, 0, new String(high, Charsets.CP437)).frame());
    }
}
