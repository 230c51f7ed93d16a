package dev.wirecurses.curses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.window.Viewport;
import dev.wirecurses.testkit.TestScreen;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowTest {
    private static final Style RED = Style.DEFAULT.fg(Color.RED);
    private static final List<String> PIECES = List.of(
            "a", "#", " ", "日", "\u0301", "\u200d", "\ufe0f", "❤", "👩", "💻", "🏽", "🇯", "🇵", "ท", "\u0e35", "क",
            "\u094d", "\u093f", "\u1100", "\u1161", "\u11a8", "\u200b", "\u0600", "\ud83d", "\u202e");

    static Window window(int rows, int columns) {
        AtomicReference<Window> window = new AtomicReference<>();
        TestScreen.start(rows, columns, screen -> window.set(screen.window()));
        return window.get();
    }

    private static void assertRows(Window window, String... rows) {
        assertEquals(
                List.of(rows),
                IntStream.range(0, window.rows()).mapToObj(window::text).toList());
    }

    @Test
    void wideCharacterWrapsWhole() {
        Window window = window(2, 4);
        window.put(0, 3, "日");
        assertRows(window, "    ", "日  ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "👩\u200d💻",
                "🇯🇵",
                "👍🏽",
                "🏕\ufe0f",
                "\u1112\u1161\u11ab",
                "क\u094dष\u093f",
                "\u0e17\u0e35\u0e48"
            })
    void aClusterIsOneCell(String cluster) {
        Window window = window(1, 5);
        window.put(cluster + "x");
        assertEquals(cluster, window.cell(0, 0).text());
        assertEquals("x", window.cell(0, Text.width(cluster)).text());
    }

    @Test
    void aClusterThatGrowsWideInTheLastColumnMovesDownAndScrollsOnce() {
        Window window = window(2, 3);
        window.scrolling(true);
        window.put(1, 0, "ab❤");
        window.put("\ufe0f");
        assertRows(window, "ab ", "❤\ufe0f ");
        assertEquals(2, window.cursorX());
    }

    @Test
    void theLastCellKeepsItsMarks() {
        Window window = window(1, 2);
        assertFalse(window.put("ae\u0301x"));
        assertRows(window, "ae\u0301");
    }

    @Test
    void endlessMarksAndLoneSurrogatesAreBounded() {
        Window window = window(1, 5);
        window.put("e" + "\u0301".repeat(100_000) + "\udc00x\u202e");
        assertRows(window, "e" + "\u0301".repeat(31) + "\ufffdx\ufffd ");
    }

    @Test
    void aStringAndItsCodePointsGiveTheSameWindow() {
        Random random = new Random(1);
        Screen screen = window(1, 1).screen();
        for (int round = 0; round < 3000; round++) {
            String text = randomText(random);
            Window whole = screen.newWindow(0, 0, 2 + random.nextInt(2), 2 + random.nextInt(5));
            whole.scrolling(true);
            Window pieces = whole.duplicate();
            whole.put(text);
            text.codePoints().forEach(codePoint -> pieces.put(Character.toString(codePoint)));
            assertRows(
                    pieces,
                    IntStream.range(0, whole.rows()).mapToObj(whole::text).toArray(String[]::new));
            assertEquals(whole.cursorX(), pieces.cursorX(), text);
        }
    }

    @Test
    void textIsDrawnAsWideAsItMeasures() {
        Random random = new Random(2);
        Window window = window(1, 60);
        for (int round = 0; round < 3000; round++) {
            String text = "a" + randomText(random);
            String codePoints =
                    text.codePoints().mapToObj(Integer::toHexString).toList().toString();
            assertEquals(Text.width(text), window.putClipped(0, 0, text, RED), codePoints);
            window.put(0, 0, text);
            assertEquals(Text.width(text), window.cursorX(), codePoints);
        }
    }

    private static String randomText(Random random) {
        return random.ints(random.nextInt(12), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    @Test
    void clippedTextStaysInItsPlaceAndShowsControls() {
        Window window = window(3, 6);
        window.fill(0, 0, 9, 9, Cell.of('.'));
        assertEquals(6, window.putClipped(0, -1, "日本語です", Style.DEFAULT));
        assertEquals(4, window.putClipped(1, 1, "a\033日b", Style.DEFAULT, 3));
        assertEquals(3, window.putClipped(7, 1, "日", Style.DEFAULT));
        assertRows(window, " 本語 ", ".a␛ ..", "......");
    }

    @Test
    void stylesLieOverTheWindowsAndTheBackgrounds() {
        Window window = window(1, 4);
        window.put("a", RED);
        window.background(Cell.of('.', Style.DEFAULT.fg(Color.WHITE).bg(Color.rgb(0x102030))));
        window.style(Style.DEFAULT.bold());
        window.put("b", RED.underline(Underline.CURLY).link("https://example.org"));
        assertRows(window, "ab..");
        assertEquals(RED.bg(Color.rgb(0x102030)), window.cell(0, 0).style());
        assertEquals(
                RED.bold().underline(Underline.CURLY).bg(Color.rgb(0x102030)).link("https://example.org"),
                window.cell(0, 1).style());
        window.background(Cell.BLANK);
        assertEquals(List.of(Cell.of('a', RED), Cell.BLANK), List.of(window.cell(0, 0), window.cell(0, 3)));
    }

    @Test
    void editingKeepsWideCharactersWhole() {
        Window window = window(1, 6);
        window.put("a日本b");
        window.move(0, 2);
        window.delete();
        assertRows(window, "a本b  ");
        window.move(0, 0);
        window.insert("語e\u0301❤\ufe0f", RED);
        assertRows(window, "語e\u0301❤\ufe0fa");
        window.move(0, 1);
        window.insert("x", RED);
        assertRows(window, " x e\u0301❤\ufe0f");
        window.restyle(0, 5, 1, Style.DEFAULT.bold());
        assertEquals(Cell.of("❤\ufe0f", Style.DEFAULT.bold()), window.cell(0, 4));
    }

    @Test
    void aSubwindowIsClippedToItsParentAndShownWithIt() {
        TestScreen.start(2, 6, screen -> {
                    Window window = screen.window();
                    window.put("日本語");
                    screen.refresh();
                    assertRows(window.sub(-1, 1, 2, 4), " 本 ");
                    window.sub(0, 3, 9, 9).put("xyz!");
                    Window nowhere = window.sub(5, 5, 2, 2);
                    assertEquals(0, nowhere.rows());
                    assertFalse(nowhere.put("lost"));
                    nowhere.box();
                    nowhere.refresh();
                    screen.refresh();
                })
                .assertRows("日 xyz", "   !");
    }

    @Test
    void rowsAreInsertedDeletedAndErased() {
        Window window = window(3, 2);
        window.put("aabbcc");
        window.move(1, 1);
        window.insertRows(1);
        assertRows(window, "aa", "  ", "bb");
        window.deleteRows(1);
        window.eraseToEndOfRow();
        assertRows(window, "aa", "b ", "  ");
        window.scroll(-1);
        window.eraseToBottom();
        assertRows(window, "  ", "a ", "  ");
    }

    @Test
    void windowsCopyBetweenScreens() {
        Window source = window(1, 4);
        Window target = window(1, 5);
        target.put("o\u0302....");
        source.put("e\u0301 日", Style.DEFAULT.fg(Color.rgb(1, 2, 3)));
        source.overlayOn(target, 0, 1);
        assertRows(target, "o\u0302e\u0301.日");
        assertEquals(source.cell(0, 0), target.cell(0, 1));
        target.copyTo(target, 0, 1);
        assertRows(target, "o\u0302o\u0302e\u0301. ");
    }

    @Test
    void noDrawingThrowsOrLeavesHalfACharacter() {
        Random random = new Random(3);
        int[] extremes = {Integer.MIN_VALUE, Integer.MAX_VALUE, -1};
        IntSupplier n = () -> random.nextInt(12) == 0 ? extremes[random.nextInt(3)] : random.nextInt(7);
        Screen screen = window(5, 7).screen();
        for (int round = 0; round < 400; round++) {
            Window root = round % 4 == 0 ? screen.newPad(4, 6) : screen.newWindow(n.getAsInt(), n.getAsInt(), 4, 6);
            List<Window> family = List.of(
                    root, root.sub(1, 1, 2, 3), root.sub(n.getAsInt(), n.getAsInt(), n.getAsInt(), n.getAsInt()));
            Panel panel = screen.newPanel(family.get(round % 3));
            for (int step = 0; step < 60; step++) {
                Window window = family.get(random.nextInt(3));
                String text = randomText(random)
                        + List.of("", "\n", "\t", "\b", "\1").get(random.nextInt(5))
                        + randomText(random);
                switch (random.nextInt(16)) {
                    case 0 -> window.put(n.getAsInt(), n.getAsInt(), text);
                    case 1 -> window.put(text, RED);
                    case 2 -> window.putClipped(n.getAsInt(), n.getAsInt(), text, RED, n.getAsInt());
                    case 3 ->
                        window.putCells(
                                n.getAsInt(),
                                n.getAsInt(),
                                text.codePoints().mapToObj(Cell::of).toArray(Cell[]::new));
                    case 4 -> window.fill(n.getAsInt(), n.getAsInt(), n.getAsInt(), n.getAsInt(), Cell.of('本'));
                    case 5 -> window.insert(text, RED);
                    case 6 -> window.delete();
                    case 7 -> window.scroll(n.getAsInt());
                    case 8 -> window.restyle(n.getAsInt(), n.getAsInt(), n.getAsInt(), Style.DEFAULT.bold());
                    case 9 -> window.resize(n.getAsInt(), n.getAsInt());
                    case 10 -> window.overlayOn(family.get(random.nextInt(3)), n.getAsInt(), n.getAsInt());
                    case 11 -> window.background(Cell.of('a', RED.bg(Color.indexed(step))));
                    case 12 ->
                        window.scrolling(window.scrollRegion(n.getAsInt(), n.getAsInt()) || random.nextBoolean());
                    case 13 -> window.move(n.getAsInt(), n.getAsInt());
                    case 14 -> window.stage();
                    default -> {
                        if (round % 4 == 0 && window.rows() > 0) {
                            window.view(
                                    n.getAsInt(), n.getAsInt(), n.getAsInt(), n.getAsInt(), n.getAsInt(), n.getAsInt());
                        }
                        screen.refresh();
                    }
                }
                assertWhole(root);
                assertWhole(screen.capture());
                assertTrue(window.cursorX() < Math.max(1, window.columns()) || window.rows() == 0);
            }
            panel.hide();
        }
    }

    /** Sums that overflowed made a panel touch two thousand million rows, or one that it did not have. */
    @Test
    void viewFarOutsideAPadShowsNothing() {
        Screen screen = window(3, 4).screen();
        Window pad = screen.newPad(3, 4);
        pad.view(0, 0, -1, -1, Integer.MIN_VALUE, Integer.MIN_VALUE);
        assertEquals(new Viewport(0, 0, -1, -1, 0, 0), pad.windowState.view());
        pad.put(0, 0, "text");
        pad.view(Integer.MAX_VALUE, 0, 0, 0, 3, 4);
        Panel panel = screen.newPanel(pad);
        screen.refresh();
        assertRows(screen.capture(), "    ", "    ", "    ");
        panel.hide();
    }

    private static void assertWhole(Window window) {
        for (int y = 0; y < window.rows(); y++) {
            long[] row = window.windowState.row(y);
            for (int x = 0, columns = window.columns(); x < columns; x++) {
                if ((row[x] & Cells.HALVES) != 0) {
                    assertFalse(Cells.isRightHalf(row[x]));
                    assertEquals(Cells.otherHalf(row[x]), row[++x]);
                }
            }
        }
    }

    @Test
    void tablesStayBoundedAndKeepWhatIsInUse() {
        Window window = window(2, 8);
        Cell kept = Cell.of("q\u0323\u0307", Style.DEFAULT.fg(Color.rgb(0xabcdef)));
        Window pad = window.screen().newPad(1, 2);
        pad.put(0, 0, kept);
        Window sub = window.sub(1, 0, 1, 4);
        sub.style(Style.DEFAULT.bg(Color.rgb(0xfedcba)));
        for (int round = 0; round < 100_000; round++) {
            Cell cell = Cell.of(
                    Character.toString(0x4e00 + round / 100) + Character.toString(0x300 + round % 100),
                    Style.DEFAULT.fg(Color.rgb(round)));
            window.put(0, 0, cell);
            assertEquals(cell, window.cell(0, 0));
        }
        assertTrue(window.windowState.tables().size() < 2000);
        assertEquals(kept, pad.cell(0, 0));
        assertEquals(Color.rgb(0xfedcba), sub.style().bg());
    }

    @Test
    void badArgumentsAreNamed() {
        assertEquals(
                "a cell holds one character, and another starts at index 1",
                assertThrows(IllegalArgumentException.class, () -> Cell.of("ab"))
                        .getMessage());
        assertEquals(
                "green must be from 0 to 255, not 256",
                assertThrows(IllegalArgumentException.class, () -> Color.rgb(0, 256, 0))
                        .getMessage());
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> window(1, 1).screen().newPad(70_000, 70_000))
                .getMessage()
                .contains("limit"));
    }
}
