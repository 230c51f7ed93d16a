package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.ibm.icu.text.UnicodeSet;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.terminfo.TerminalTrait;
import dev.wirecurses.internal.text.Widths;
import dev.wirecurses.testing.Vterm;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random frames on libvterm, with the bytes changed on their way so that it has another terminal's trait. */
class TraitsPropertyTest {
    private static final int SEEDS = Integer.getInteger("seeds", 10);
    private static final int FRAMES = 40;
    private static final UnicodeSet AMBIGUOUS = new UnicodeSet("[[:ea=A:]-[:Mn:]-[:Me:]]").freeze();
    private static final String JOINED = "👩\u200d💻";

    /** What the test's own words should look like where ambiguous characters are wide. */
    private static final Map<String, String> NARROW = Map.of(
            "─", "-", "│", "|", "┌", "+", "┘", "+", "┼", "+", "é", "e\u0301", "м", "m", "ж", "ž", "→", "»", "▀", "▘");

    private static TerminalProfile profile(String term, TerminalTrait trait) {
        return TerminalProfile.of(term, Map.of(), UTF_8, 0).with(trait);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm-256color", "screen", "vt100", "ansi"})
    void whereNewlineReturns(String term) {
        play(
                profile(term, TerminalTrait.NEWLINE_RETURNS),
                RandomScenes.UNICODE,
                text -> text.replace("\n", "\r\n"),
                TraitsPropertyTest::assertExact);
    }

    @Test
    void whereDeletingSpoilsTheLastCell() {
        play(
                TerminalProfile.of("syncterm", Map.of(), UTF_8, 0),
                List.of(),
                text -> text.replaceAll("\033\\[\\d*P", "\0337\033[999C\033[K\0338$0"),
                TraitsPropertyTest::assertExact);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm-256color", "screen", "ansi"})
    void whereAmbiguousCharactersAreWide(String term) {
        play(
                profile(term, TerminalTrait.AMBIGUOUS_WIDE),
                List.of("é", "éééééééé", "e\u0301", "мж", "→", "▀▀▀", "█", "███████", "日本"),
                text -> text.codePoints()
                        .map(codePoint -> AMBIGUOUS.contains(codePoint) ? 'Ｗ' : codePoint)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                        .toString(),
                (picture, terminal) -> assertCells(terminal, (y, x) -> narrow(cell(picture, y, x))));
    }

    /** Like kitty, libvterm gives each part of a joined emoji cells of its own. */
    @Test
    void joinedEmojiIsWholeJustWhereBlanksFollowIt() {
        AtomicInteger whole = new AtomicInteger();
        play(
                profile("xterm-256color", TerminalTrait.JOINED_CLUSTERS),
                List.of(JOINED, JOINED + " ", JOINED + "  ", JOINED + "     ", "日", "👍🏽"),
                text -> text,
                (picture, terminal) -> assertCells(terminal, (y, x) -> {
                    Vterm.Cell cell = cell(picture, y, x);
                    if (cell.text().equals(JOINED)) {
                        return withText(cell, x + 4 <= terminal.width() ? "👩\u200d" : "👩");
                    }
                    if (cell.text().equals("👍🏽")) {
                        return withText(cell, "👍");
                    }
                    if (overhangs(picture, y, x - 2)) {
                        whole.incrementAndGet();
                        return withText(cell(picture, y, x - 2), "💻");
                    }
                    return overhangs(picture, y, x - 3) ? withText(cell(picture, y, x - 3), "") : cell;
                }));
        assertTrue(whole.get() > SEEDS);
    }

    @Test
    void noNarrowFormIsItselfAmbiguousOrWide() {
        for (int codePoint = ' '; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
            String form = Widths.of(codePoint) == 1 ? NarrowForms.of(codePoint) : "?";
            if (form == null) {
                assertFalse(AMBIGUOUS.contains(codePoint));
            } else if (!form.equals("?")) {
                assertTrue(AMBIGUOUS.containsNone(form), form);
                assertEquals(1, Widths.of(form.charAt(0)), form);
                assertEquals(1, form.chars().map(Widths::of).sum(), form);
                assertFalse(Widths.isDisputed(form), form);
            }
        }
    }

    private static boolean overhangs(Picture picture, int y, int x) {
        if (x < 0 || x + 4 > picture.grid.width() || !cell(picture, y, x).text().equals(JOINED)) {
            return false;
        }
        Vterm.Cell blank = withText(cell(picture, y, x), " ");
        return Stream.of(cell(picture, y, x + 2), cell(picture, y, x + 3))
                .allMatch(cell ->
                        blank.attributes().isEmpty() ? cell.visible().equals(blank.visible()) : cell.equals(blank));
    }

    private static Vterm.Cell narrow(Vterm.Cell cell) {
        if (cell.text().equals("█")) {
            return new Vterm.Cell(
                    " ", cell.foreground(), cell.background(), cell.attributes().isEmpty() ? "R" : "");
        }
        return withText(cell, NARROW.getOrDefault(cell.text(), cell.text()));
    }

    private static Vterm.Cell cell(Picture picture, int y, int x) {
        return Expected.cell(picture, picture.grid.row(y)[x]);
    }

    private static Vterm.Cell withText(Vterm.Cell cell, String text) {
        return new Vterm.Cell(text, cell.foreground(), cell.background(), cell.attributes());
    }

    private static void assertExact(Picture picture, Vterm terminal) {
        assertCells(terminal, (y, x) -> cell(picture, y, x));
    }

    private static void assertCells(Vterm terminal, BiFunction<Integer, Integer, Vterm.Cell> expected) {
        for (int y = 0; y < terminal.height(); y++) {
            for (int x = 0; x < terminal.width(); x++) {
                assertEquals(
                        expected.apply(y, x).visible(), terminal.cell(y, x).visible(), "row " + y + ", column " + x);
            }
        }
    }

    private static void play(
            TerminalProfile profile, List<String> own, UnaryOperator<String> trait, BiConsumer<Picture, Vterm> check) {
        List<String> words = Stream.of(RandomScenes.ASCII, RandomScenes.LINES, own)
                .flatMap(List::stream)
                .toList();
        for (int seed = 0; seed < SEEDS; seed++) {
            Random sizes = new Random(seed * 7919L);
            RendererFixture fixture = new RendererFixture(profile, 2 + sizes.nextInt(15), 10 + sizes.nextInt(50));
            fixture.renderer.skipProbes();
            RandomScenes scenes = new RandomScenes(fixture, sizes.nextLong(), words, profile.colors(), Cells.REVERSE);
            try (Emulator emulator = new Emulator(fixture)) {
                for (int frame = 0; frame < FRAMES; frame++) {
                    scenes.nextFrame();
                    String bytes = fixture.frame();
                    String text = new String(bytes.getBytes(ISO_8859_1), UTF_8);
                    emulator.feed(new String(trait.apply(text).getBytes(UTF_8), ISO_8859_1));
                    try {
                        check.accept(fixture.picture, emulator.terminal);
                    } catch (AssertionError e) {
                        String place = "seed " + seed + ", frame " + frame + ", ";
                        throw new AssertionError(place + e.getMessage() + ": " + Expected.printable(bytes), e);
                    }
                    assertEquals("", fixture.frame());
                }
            }
        }
    }
}
