package dev.wirecurses.internal.render;

import static dev.wirecurses.internal.render.Stage.colors;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.grid.PairColors;
import dev.wirecurses.internal.grid.Tables;
import dev.wirecurses.internal.terminfo.Charsets;
import dev.wirecurses.testing.Prerequisites;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What reaches the wire for text and styles that a terminal has, lacks or must be kept from. */
class DrawingTest {
    private static Stage stage(String term) {
        return new Stage(term, 3, 20).started();
    }

    private static String utf8(String bytes) {
        return new String(bytes.getBytes(ISO_8859_1), UTF_8);
    }

    @Test
    void nothingChangedIsNothingSent() {
        Stage stage = stage("xterm");
        assertEquals("hello", stage.put(0, 0, "hello").frame());
        assertEquals("", stage.put(0, 0, "hello").frame());
    }

    @ParameterizedTest
    @CsvSource({"0, 'x '", "1, ' x'"})
    void overwritingHalfOfAWideCharacterRepaintsBothCells(int column, String repainted) {
        Stage stage = stage("xterm");
        stage.put(0, 0, "日").frame();
        assertEquals("\r" + repainted, stage.put(0, column, "x").frame());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\uD83C\uDFD5\uFE0F", "👍🏽", "👨\u200D👩\u200D👧", "🇯🇵", "1\uFE0F\u20E3", "🫠"})
    void textAfterADisputedClusterStaysInItsColumns(String cluster) {
        Stage stage = new Stage("xterm", 2, 20);
        try (Emulator emulator = new Emulator(stage)) {
            emulator.feed(stage.put(0, 0, "..x123456789").put(1, 0, "below").frame());
            emulator.feed(stage.put(0, 0, cluster).put(1, 18, cluster).frame());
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
        Stage stage = stage("xterm");
        Tables tables = stage.picture.tables;
        for (int i = 0; i < 3000; i++) {
            // The same letter comes back only after its id has gone to others.
            String cluster = i % 700 == 0 ? "e\u0301" : "" + (char) ('f' + i % 20) + (char) (0x300 + i / 20 % 64);
            stage.picture.grid.row(0)[0] = tables.joined(cluster.charAt(0), cluster.charAt(1));
            assertEquals(cluster, utf8(stage.changed(0, 0, 1).frame()).replaceAll("\033\\[\\d*.|\\s", ""));
        }
        assertTrue(tables.sweeps() > 2);
    }

    @Test
    void thaiClusterIsOneCell() {
        assertEquals("ที่x", utf8(stage("xterm").put(0, 0, "ที่").put(0, 1, "x").frame()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm", "vt100", "vt52", "ansi", "pcansi", "syncterm", "ansi-bbs", "unknown"})
    void bottomRightCellIsDrawnWithoutScrolling(String term) {
        Stage stage = new Stage(term, 3, 4);
        try (Emulator emulator = new Emulator(stage)) {
            emulator.feed(
                    stage.put(0, 0, "abcd").put(1, 0, "efgh").put(2, 0, "ijkl").frame());
            emulator.feed(stage.put(2, 3, "!").frame());
            assertEquals(List.of("abcd", "efgh", "ijk!"), emulator.terminal.rows());
        }
    }

    @Test
    void boxInUtf8IsUnicodeLines() {
        String frame = new Stage("xterm", 3, 20).put(0, 0, "┌─┐").frame();
        assertTrue(utf8(frame).endsWith("┌─┐"));
        assertFalse(frame.contains("\033(0") || frame.contains("\016"));
    }

    @Test
    void vt100DrawsLinesWithItsAlternateSet() {
        assertEquals("\016lqqk\017a\016x", stage("vt100").put(0, 0, "╭─═┐a│").frame());
    }

    @Test
    void synctermGetsCodePage437() {
        assertEquals("\304\377\200", stage("syncterm").put(0, 0, "─\u00a0Ç").frame());
    }

    @ParameterizedTest
    @CsvSource({
        "IBM437, é╔━╭►☺♥ā, é╔─┌>o*a",
        "ISO-8859-1, e\u0301┌─│“ő”…, é+-|\"o\".",
        "US-ASCII, é日xＡ😀!, e? xA ? !",
        "KOI8-R, Привет─, Привет─"
    })
    void whatACharsetLacksBecomesTheNearestOfTheSameWidth(Charset charset, String text, String shown) {
        String frame =
                new Stage("ansi", charset, 3, 20).started().put(0, 0, text).frame();
        assertEquals(shown, new String(frame.getBytes(ISO_8859_1), charset));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM437", "ISO-8859-1", "US-ASCII"})
    void noCellOrPlainLinePutsAControlOnTheWire(Charset charset) {
        Stage stage = new Stage("ansi", charset, 2, 400).started();
        StringBuilder all = new StringBuilder("\u202e\u2028\ud800x☺◙←");
        for (char code = 0; code < 0xa0; code++) {
            all.append(code == ' ' ? '_' : code);
        }
        for (int x = 0; x < all.length(); x++) {
            stage.picture.grid.row(0)[x] = all.charAt(x);
        }
        stage.picture.grid.row(0)[all.length()] = stage.picture.tables.glyph("a\033\233");
        String line = Stage.written(out -> stage.renderer.writePlainLine(out, all.toString()));
        for (String bytes : List.of(
                stage.changed(0, 0, 400).frame().replaceFirst("\r\033\\[\\d+C +$", ""),
                line.replaceFirst("\r\n$", ""))) {
            String text = new String(bytes.getBytes(ISO_8859_1), charset);
            assertTrue(text.contains("ABC"));
            assertTrue(text.chars().noneMatch(c -> Character.isISOControl(c) || c == 0x202e || c == 0x2028), text);
        }
    }

    @Test
    void titleAndLinkAreOnlyText() {
        Stage stage = stage("xterm");
        stage.picture.title = "a\033[2J\233\007é";
        stage.put(0, 0, "x", stage.paint(0, 0, 0, "http://e/\033\\ é\234")).put(0, 1, "y");
        assertEquals(
                "\033[22;2t\033]2;a␛[2J\ufffd␇é\007\033]8;;http://e/%1B\\%20%C3%A9%C2%9C\033\\x\033]8;;\033\\y",
                utf8(stage.frame()));
    }

    @Test
    void overlongLinkAndTitleAreBounded() {
        Stage stage = stage("xterm");
        stage.picture.title = "t".repeat(100_000);
        String frame =
                stage.put(0, 0, "x", stage.paint(0, 0, 0, "u".repeat(100_000))).frame();
        assertEquals("\033[22;2t\033]2;" + "t".repeat(255) + "\007\033]8;;\033\\x", frame);
    }

    @Test
    void terminalThatWouldPrintThemGetsNoTitleOrLink() {
        Stage stage = stage("linux");
        stage.picture.title = "title";
        assertEquals(
                "x", stage.put(0, 0, "x", stage.paint(0, 0, 0, "http://e/")).frame());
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
        Stage stage = stage(term);
        stage.put(0, 0, "x", stage.paint(Colors.rgb(0xff0000), Colors.rgb(0x00005f), 0, ""));
        assertEquals("\033[" + parameters + "mx", stage.frame());
    }

    @Test
    void monochromeKeepsOnlyTheAttributesItHas() {
        long style = colors(1, 4) | Cells.BOLD | Cells.ITALIC | Cells.STANDOUT;
        assertEquals("\033[1;7mx", stage("vt100").put(0, 0, "x", style).frame());
    }

    @Test
    void degradedTextStaysReadable() {
        assertEquals(
                "\033[37;44mx", stage("xterm").put(0, 0, "x", colors(12, 4)).frame());
        assertEquals("\033[37mx", stage("xterm").put(0, 0, "x", colors(242, -1)).frame());
    }

    @Test
    void invisibleTextIsNotSentToATerminalThatWouldShowIt() {
        assertEquals(
                "    !",
                stage("vt100").put(0, 0, "ab日", Cells.INVISIBLE).put(0, 4, "!").frame());
        assertEquals(
                "\033[8mab", stage("xterm").put(0, 0, "ab", Cells.INVISIBLE).frame());
    }

    @Test
    void underlinesHaveShapesAndColorsWhereTheTerminalDoes() {
        for (String term : List.of("xterm-kitty", "xterm-256color")) {
            Stage stage = stage(term);
            long curly = Cells.UNDERLINE | 2L << Cells.UNDERLINE_SHAPE_SHIFT;
            stage.put(0, 0, "a", curly | stage.paint(0, 0, Colors.rgb(0x010203), ""));
            assertEquals(
                    term.equals("xterm-kitty") ? "\033[4:3m\033[58:2::1:2:3ma\033[4:1m\033[59mb" : "\033[4mab",
                    stage.put(0, 1, "b", Cells.UNDERLINE).frame());
        }
    }

    @Test
    void redefiningAPairRepaintsItsCellsOnly() {
        Stage stage = stage("xterm");
        stage.put(0, 0, "a", Cells.pairPaint(1))
                .put(0, 1, "b", Cells.pairPaint(2))
                .frame();
        stage.picture.pairs = new PairColors(new int[] {0, 0, Colors.indexed(2), 0});
        assertEquals("\r\033[32ma", stage.frame());
    }

    @Test
    void dumbTerminalGetsPlainLines() {
        Stage stage = new Stage("dumb", 3, 20);
        assertEquals(
                "+-+ hi\r\ntwo\r\n",
                stage.put(0, 0, "┌─┐ hi", Cells.BOLD).put(2, 0, "two").frame());
        assertEquals("too\r\n", stage.put(2, 1, "o").frame());
        assertEquals("", stage.restore());
    }

    @ParameterizedTest
    @CsvSource({
        "adm3a, '\033=!+x'",
        "hp2621, '\033&a11C\n\033&d@\033&dDx'",
        "wy60, '\033=!+\033(\033cD\033G4x'",
        "ti703, x"
    })
    void systemEntriesAreDrivenByTheirOwnStrings(String term, String expected) {
        Stage stage = stage(term);
        Prerequisites.require(stage.renderer.profile().terminfo().name().equals(term), "ncurses-term");
        String frame = stage.put(1, 11, "x", term.equals("hp2621") ? Cells.UNDERLINE : Cells.REVERSE)
                .frame();
        assertEquals(expected, frame.replaceAll("^ +|\r\n", ""));
    }

    @Test
    void codePage437SurvivesARoundTrip() {
        byte[] high = new byte[128];
        for (int i = 0; i < high.length; i++) {
            high[i] = (byte) (0x80 + i);
        }
        Stage stage = new Stage("syncterm", 2, 200).started();
        assertEquals(
                new String(high, ISO_8859_1),
                stage.put(0, 0, new String(high, Charsets.CP437)).frame());
    }
}
