package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.testing.Vterm;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random frames, held against libvterm cell by cell. {@code -Dseeds=N} tries more. */
class EmulatorPropertyTest {
    private static final int SEEDS = Integer.getInteger("seeds", 10);
    private static final int FRAMES = 40;

    static long[] attributes(String letters) {
        long[] all = {Cells.BOLD, Cells.ITALIC, Cells.BLINK, Cells.REVERSE, Cells.STRIKE, Cells.UNDERLINE};
        return letters.chars()
                .mapToLong(letter -> all["BIKRSU".indexOf(letter)])
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "xterm-256color, true, true, 16777216, BIKRSU",
        "xterm-256color, true, false, 256, BIKRSU",
        "xterm-kitty, true, true, 16777216, BIKRSU",
        "tmux-256color, true, false, 256, BIKRSU",
        "screen, true, true, 8, BKRU",
        "linux, true, false, 8, BKRU",
        "rxvt, true, false, 8, BKRU",
        "putty, true, false, 8, BKRU",
        "ansi, true, false, 8, BKRU",
        "pcansi, true, false, 8, BKRU",
        "syncterm, true, false, 8, BKR",
        "unknown, true, false, 8, BKRU",
        "vt100, true, false, 0, BKRU",
        "vt100, false, false, 0, BKRU",
        "vt102, false, false, 0, BKRU",
        "vt220, false, false, 0, BKRU",
        "vt52, false, false, 0, ''"
    })
    void terminalShowsThePicture(String term, boolean unicode, boolean answers, int colors, String attributes) {

        for (int seed = 0; seed < SEEDS; seed++) {
            List<String> words = new ArrayList<>(RandomScenes.ASCII);
            words.addAll(seed % 3 == 0 || term.equals("vt52") ? List.of() : RandomScenes.LINES);
            words.addAll(unicode && seed % 3 == 2 ? RandomScenes.UNICODE : List.of());
            words.addAll(term.startsWith("xterm") && seed % 6 == 5 ? RandomScenes.DISPUTED : List.of());
            Random sizes = new Random(seed * 7919L + term.hashCode());
            int rows = 2 + sizes.nextInt(15);
            // Rows are summarised 64 columns at a time.
            int columns = (seed % 4 == 1 ? 100 : 10) + sizes.nextInt(50);
            RendererFixture fixture = new RendererFixture(term, unicode ? UTF_8 : null, rows, columns);
            // These overhang their cells there, which TraitsPropertyTest checks.
            words.removeIf(word ->
                    word.contains("\u200d") && fixture.renderer.profile().joinsClusters());
            RandomScenes scenes = new RandomScenes(fixture, sizes.nextLong(), words, colors, attributes(attributes));
            play(fixture, scenes, answers, sizes, "seed " + seed);
        }
    }

    private static void play(RendererFixture fixture, RandomScenes scenes, boolean answers, Random sizes, String name) {
        try (Emulator emulator = new Emulator(fixture)) {
            Vterm terminal = emulator.terminal;
            terminal.feed("junk from before\r\n" + (fixture.renderer.profile().colors() > 0 ? "\033[41min red" : ""));
            emulator.feed(fixture.frame());
            if (answers) {
                fixture.answer(emulator.takeReplies());
            }
            for (int frame = 0; frame < FRAMES; frame++) {
                if (sizes.nextInt(FRAMES) == 0) {
                    fixture.picture.resize(2 + sizes.nextInt(14), 2 + sizes.nextInt(50));
                    terminal.resize(fixture.picture.grid.height(), fixture.picture.grid.width());
                }
                scenes.nextFrame();
                String bytes = fixture.frame();
                emulator.feed(bytes);
                String place = name + ", frame " + frame;
                Expected.assertShows(fixture.picture, terminal, () -> place + ": " + Expected.printable(bytes));
                if (fixture.picture.cursorY >= 0) {
                    assertEquals(
                            new Vterm.Position(fixture.picture.cursorY, fixture.picture.cursorX),
                            terminal.cursor(),
                            place);
                }
                assertEquals("", fixture.frame(), place);
            }
        }
    }
}
