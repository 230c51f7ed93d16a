package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.internal.grid.Cells;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorBlockPainterTest {
    private static final List<String> OTHERS = List.of("x", "日", "─", "   ");

    @Test
    void blocksTakeAColourEachAndTheShortestWayAcross() {
        RendererFixture fixture = new RendererFixture("xterm-256color", 3, 30).started();
        blocks(fixture, "111222111333111111111");
        fixture.frame();
        blocks(fixture, "445222211333111461112");
        assertEquals("\r\033[44m  \033[45m \033[3C\033[42m \033[8C\033[44m \033[46m \033[3C\033[42m ", fixture.frame());
        blocks(fixture, "141122211333111461112");
        assertEquals("\r\033[41m \033[C  ", fixture.frame());
        blocks(fixture, "141122253333311461115");
        assertEquals("\033[3C\033[45m \033[43m     \033[7C\033[45m ", fixture.frame());
    }

    private static void blocks(RendererFixture fixture, String colors) {
        for (int x = 0; x < colors.length(); x++) {
            fixture.put(0, x, " ", RendererFixture.colors(-1, colors.charAt(x) - '0'));
        }
    }

    @ParameterizedTest
    @CsvSource({"xterm-256color, false, 256", "xterm-256color, true, 256", "tmux-256color, false, 256", "ansi, false, 8"
    })
    void terminalShowsAPictureOfBlocksWithOtherCellsAmongThem(String term, boolean answers, int palette) {
        Random random = new Random(1);
        RendererFixture fixture = new RendererFixture(term, UTF_8, 5, 70);
        try (Emulator emulator = new Emulator(fixture)) {
            emulator.feed(fixture.frame());
            if (answers) {
                fixture.answer(emulator.takeReplies());
            }
            for (int frame = 0; frame < 150; frame++) {
                int[] colors = random.ints(3, 0, palette).toArray();
                for (int writes = random.nextInt(300); writes > 0; writes--) {
                    int background = colors[random.nextInt(colors.length)];
                    // The last row is left alone: not every terminal can draw its last cell.
                    int y = random.nextInt(4);
                    int x = random.nextInt(70);
                    if (random.nextInt(40) == 0) {
                        long style = RendererFixture.colors(1, background) | (x % 2 == 0 ? Cells.REVERSE : 0);
                        fixture.put(y, x, OTHERS.get(random.nextInt(OTHERS.size())), style);
                    } else {
                        String run = " ".repeat(random.nextInt(20) == 0 ? 12 : 1);
                        fixture.put(y, x, run, RendererFixture.colors(-1, background));
                    }
                }
                String bytes = fixture.frame();
                emulator.feed(bytes);
                String place = "frame " + frame;
                Expected.assertShows(
                        fixture.picture, emulator.terminal, () -> place + ": " + Expected.printable(bytes));
            }
        }
    }
}
