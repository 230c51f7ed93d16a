package dev.wirecurses.art;

import static dev.wirecurses.internal.terminfo.Charsets.CP437;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnsiArtTest {
    private static final String PICTURE = "\033[1;33;44m░▒▓█\033[0m┌─\033[1C┐";

    private static String sauce(String title, int dataType, int columns, int comments, int flags) {
        String numbers = new String(
                new byte[] {
                    0,
                    0,
                    0,
                    0,
                    (byte) dataType,
                    1,
                    (byte) columns,
                    (byte) (columns >> 8),
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    (byte) comments,
                    (byte) flags
                },
                CP437);
        return "SAUCE00%-35s%-20s%-20s20260101".formatted(title, "artist", "group") + numbers + "\0".repeat(22);
    }

    private static AnsiArt art(String text) throws IOException {
        return AnsiArt.parse(text.getBytes(CP437));
    }

    private static List<String> rows(AnsiArt art) {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < art.rows(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < art.columns(); x += art.cell(y, x).width()) {
                row.append(art.cell(y, x).text());
            }
            rows.add(row.toString().stripTrailing());
        }
        return rows;
    }

    private static void assertRefused(String message, Executable reading) {
        assertEquals(message, assertThrows(ArtFormatException.class, reading).getMessage());
    }

    @ParameterizedTest
    @CsvSource({
        "IBM437, false, false",
        "IBM437, false, true",
        "UTF-8, false, false",
        "UTF-8, true, true",
        "UTF-16LE, true, false",
        "UTF-16BE, true, true",
        "UTF-16LE, false, false",
        "UTF-16BE, false, false"
    })
    void theRecordIsHiddenAndItsWidthHonouredInEveryEncoding(String charset, boolean mark, boolean lastLineEnd)
            throws IOException {
        String file =
                (mark ? "\ufeff" : "") + PICTURE + "\032" + sauce("Café", 1, 4, 0, 0) + (lastLineEnd ? "\r\n" : "");
        AnsiArt art = AnsiArt.parse(file.getBytes(Charset.forName(charset)));
        assertEquals(List.of("░▒▓█", "┌─ ┐"), rows(art));
        assertEquals(List.of("Café", "artist", "group"), List.of(art.title(), art.author(), art.group()));
        assertEquals(
                Style.DEFAULT.fg(Color.BRIGHT_YELLOW).bg(Color.BLUE),
                art.cell(0, 3).style());
    }

    @Test
    void commentsAreHiddenEvenWithNoEndOfFileMark() throws IOException {
        assertEquals(List.of("ab"), rows(art("abCOMNT" + "x".repeat(128) + sauce("", 1, 0, 2, 0))));
    }

    @Test
    void blocksThatHappenToBeValidUtf8AreStillBlocks() throws IOException {
        assertEquals(List.of("█▓ ▄░"), rows(art("█▓ ▄░")));
        assertEquals(List.of("ñ да"), rows(AnsiArt.parse("ñ да".getBytes(UTF_8))));
    }

    @Test
    void lineEndsOfEveryKindAgree() throws IOException {
        for (String end : List.of("\r\n", "\n", "\r", "\r\r\n")) {
            assertEquals(List.of("ab", "", "c"), rows(art("ab" + end + end + "c" + end)));
        }
    }

    @Test
    void aLineEndAfterAFullRowIsAnEmptyRowOnlyInArtThatWraps() throws IOException {
        assertEquals(List.of("abc", "def"), rows(AnsiArt.parse("abc\033[0m\ndef\n", 3)));
        assertEquals(List.of("abc", "def", "", "g"), rows(AnsiArt.parse("abcdef\r\ng", 3)));
        assertEquals(List.of("x".repeat(80), "x"), rows(art("x".repeat(81))));
    }

    @Test
    void blinkIsABrightBackgroundWithIceColours() throws IOException {
        Style ice = Style.DEFAULT.bg(Color.BRIGHT_RED);
        assertEquals(
                Style.DEFAULT.blink().bg(Color.RED),
                art("\033[5;41mx").cell(0, 0).style());
        assertEquals(
                ice, art("\033[5;41mx\032" + sauce("", 1, 80, 0, 1)).cell(0, 0).style());
        assertEquals(ice, art("\033[?33h\033[5;41mx").cell(0, 0).style());
    }

    @Test
    void paletteAndTrueColoursAreKept() throws IOException {
        AnsiArt art = art("\033[38;5;200;48;2;1;2;3ma\033[m\033[1;4;5;6tb\033[0;38:2::7:8:9;102mc");
        assertEquals(
                Style.DEFAULT.fg(Color.indexed(200)).bg(Color.rgb(1, 2, 3)),
                art.cell(0, 0).style());
        assertEquals(Style.DEFAULT.fg(Color.rgb(4, 5, 6)), art.cell(0, 1).style());
        assertEquals(
                Style.DEFAULT.fg(Color.rgb(7, 8, 9)).bg(Color.BRIGHT_GREEN),
                art.cell(0, 2).style());
    }

    @Test
    void theCursorMovesAndErases() throws IOException {
        assertEquals(
                List.of("a  d    e", " bc", "f"),
                rows(art("old\033[2Ja\033[2;2Hb\033[s\033[9A\033[Cd\te\033[uc!!\033[2D\033[K\033[99999B\033[3Hf")));
    }

    @Test
    void nothingInTheFileIsPassedOn() throws IOException {
        String file = "a\033]0;title\007\033[6n\033P$q\033\\\033c\033(0b\001\007\u009b\u202e\033[1";
        assertEquals(List.of("ab☺•\ufffd\ufffd"), rows(AnsiArt.parse(file.getBytes(UTF_8))));
    }

    @Test
    void boldAndBlinkEndPabloDrawsColourAndBrightenTheOneBeneath() throws IOException {
        AnsiArt art =
                art("\033[?33h\033[31;44m\033[1;192;160;95t\033[0;9;9;9tA\033[1mB\033[5mC\033[1;1;2;3tD\033[32mE");
        assertEquals(
                Style.DEFAULT.fg(Color.rgb(192, 160, 95)).bg(Color.rgb(9, 9, 9)),
                art.cell(0, 0).style());
        assertEquals(
                Style.DEFAULT.fg(Color.BRIGHT_RED).bg(Color.rgb(9, 9, 9)),
                art.cell(0, 1).style());
        assertEquals(
                Style.DEFAULT.fg(Color.BRIGHT_RED).bg(Color.BRIGHT_BLUE),
                art.cell(0, 2).style());
        assertEquals(Color.rgb(1, 2, 3), art.cell(0, 3).style().fg());
        assertEquals(Color.BRIGHT_GREEN, art.cell(0, 4).style().fg());
        assertEquals(
                Color.BRIGHT_WHITE,
                art("\033[1;192;160;95tA\033[1mB").cell(0, 1).style().fg());
        assertEquals(
                Color.rgb(1, 2, 3),
                art("\033[38;2;1;2;3;1mA").cell(0, 0).style().fg());
    }

    @Test
    void textAfterAStrayEscapeIsShown() throws IOException {
        for (String after :
                List.of(" + $ Z end", "+$Z end", "quit", "(see below)", "[ or ]", "Press a key", "_ _", "]")) {
            assertEquals(List.of("key: " + after), rows(art("key: \033" + after)));
            assertEquals(
                    "key: " + after + "!",
                    rows(art("key: \033" + after + "\033[1m!")).get(0));
            assertEquals(
                    "key: " + after, rows(art("key: \033" + after + "\r\nx")).get(0));
        }
        assertEquals(
                List.of("X" + "y".repeat(79)),
                rows(art("\033X" + "y".repeat(5000))).subList(0, 1));
    }

    @Test
    void musicIsSkipped() throws IOException {
        assertEquals(List.of("ab"), rows(art("a\033[NT120 L8 CDE\016b")));
    }

    @Test
    void wideCharactersStayWhole() throws IOException {
        assertEquals(List.of(" x", "本e\u0301"), rows(AnsiArt.parse("日本e\u0301\033[1;2Hx", 3)));
    }

    @Test
    void drawingClipsAndScrolls() throws IOException {
        AnsiArt art = AnsiArt.parse("abcd\nefgh\nijkl", 4);
        try (TestScreen screen = TestScreen.start(3, 5, started -> {
            art.draw(started.window(), -1, -2);
            art.draw(started.window(), 2, 3);
            started.readKey();
        })) {
            screen.assertRows("gh", "kl", "   ab");
        }
    }

    @Test
    void limitsAreRefusedByName() {
        assertRefused(
                "the art is 65535 columns wide; the limit is 1000", () -> art("x\032" + sauce("", 1, 65535, 0, 0)));
        assertRefused("the art has more than 10000 rows, the limit at 80 columns", () -> art("\033[99999999999Bx"));
        assertRefused(
                "the art has more than 1000 rows, the limit at 1000 columns", () -> AnsiArt.parse("\033[1001Hx", 1000));
        assertRefused(
                "the art is larger than the limit of 2 MiB",
                () -> AnsiArt.read(new InputStream() {
                    @Override
                    public int read() {
                        return 'x';
                    }

                    @Override
                    public int read(byte[] into, int offset, int length) {
                        return length;
                    }
                }));
    }

    @Test
    void otherFormatsAreRefusedByName(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("logo.ans"), "\211PNG\r\n\032\n", ISO_8859_1);
        assertRefused(file + ": this is a PNG image, not ANSI art; use an .ANS file", () -> AnsiArt.read(file));
        assertRefused(folder + ": this is a folder; name an .ANS file", () -> AnsiArt.read(folder));
        assertTrue(assertThrows(ArtFormatException.class, () -> art("x\032" + sauce("", 5, 0, 0, 0)))
                .getMessage()
                .contains("another format"));
        assertRefused("the file is empty", () -> art(""));
    }
}
