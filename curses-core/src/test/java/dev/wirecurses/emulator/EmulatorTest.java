package dev.wirecurses.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Underline;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmulatorTest {
    private final FedEmulator terminal = FedEmulator.xterm(3, 6);

    @ParameterizedTest
    @ValueSource(
            strings = {"e\u0301", "日", "👩\u200d🚀", "🇫🇮", "👍🏽", "1\ufe0f\u20e3", "कि", "क्षि", "\u1112\u1161\u11ab"
            })
    void aClusterTakesOneCellAsItDoesInAWindow(String cluster) {
        int width = Text.width(cluster);
        EmulatedScreen screen =
                terminal.feed(cluster + "x\r\nabcde" + cluster).emulator.snapshot();
        assertEquals(Cell.of(cluster), screen.cell(0, 0));
        assertEquals("x", screen.cell(0, width).text());
        assertEquals(cluster + "x|abcde" + (width == 2 ? "|" : "") + cluster, terminal.screen());
    }

    @Test
    void aMarkJoinsTheCharacterBeforeTheCursorButFlagsDoNotJoinAcrossAMove() {
        assertEquals("e\u0301x", terminal.feed("\u0301ex\033[2G\033[1m\u0301").screen());
        assertEquals(
                "🇫",
                terminal.feed("\033c🇫\033[3G🇮").emulator.snapshot().cell(0, 0).text());
    }

    @Test
    void malformedUtf8BecomesPlaceholdersAndSpoilsNothingAfterIt() {
        terminal.emulator.feed("\346\227a\377\355\240\303\033[Cb".getBytes(ISO_8859_1));
        assertEquals("\ufffda\ufffd\ufffd\ufffdb", terminal.screen());
    }

    @Test
    void underlinesHaveShapesAndColours() {
        EmulatedScreen screen = terminal.feed("\033[4:3;58:2::1:2:3ma\033[59;21mb\033[4:0;38:2:4:5:6;1mc")
                .emulator
                .snapshot();
        assertEquals(
                Style.DEFAULT.underline(Underline.CURLY).underlineColor(Color.rgb(1, 2, 3)),
                screen.cell(0, 0).style());
        assertEquals(
                Style.DEFAULT.underline(Underline.DOUBLE), screen.cell(0, 1).style());
        assertEquals(
                Style.DEFAULT.bold().fg(Color.rgb(4, 5, 6)), screen.cell(0, 2).style());
    }

    @Test
    void aPrivateSequenceIsNotTakenForThePlainOne() {
        assertEquals(
                "ab",
                terminal.feed("a\033[>4;2m\033[?4m\033[>1u\033[?u\033[0%m\033[1 Ab")
                        .screen());
    }

    @ParameterizedTest
    @EnumSource(Emulator.Mode.class)
    void outputMayBeCutAnywhere(Emulator.Mode mode) {
        for (int seed = 0; seed < 40; seed++) {
            RandomOutput random = new RandomOutput(seed);
            byte[] output = Stream.generate(random::step)
                    .limit(60)
                    .collect(Collectors.joining(seed % 2 == 0 ? "" : "\033]2;é\033\\👩\u200d🚀"))
                    .getBytes(UTF_8);
            Emulator whole = new Emulator(mode, RandomOutput.ROWS, RandomOutput.COLUMNS);
            Emulator cut = new Emulator(mode, RandomOutput.ROWS, RandomOutput.COLUMNS);
            whole.feed(output);
            IntStream.range(0, output.length).forEach(at -> cut.feed(output, at, 1));
            assertEquals(FedEmulator.describe(whole.snapshot()), FedEmulator.describe(cut.snapshot()), "seed " + seed);
        }
    }

    @Test
    void rowsThatLeaveTheTopKeepTheirNumbers() {
        Emulator emulator = terminal.feed("0\r\n1\r\n\033[31m2\033[m\r\n3\r\n4").emulator;
        assertEquals("1|<fg=1>2|3", FedEmulator.describe(emulator.snapshot(1)));
        terminal.feed("\r\n5");
        assertEquals("1|<fg=1>2|3", FedEmulator.describe(emulator.snapshot(1)));
        assertEquals(2, emulator.snapshot(1).scrolledBack());
        assertEquals(CursorShape.HIDDEN, emulator.snapshot(1).cursorShape());
        assertEquals(0, emulator.snapshot(-5).firstRow());
    }

    @Test
    void theAlternateScreenAndAnInnerRegionLeaveNoScrollback() {
        terminal.feed("\033[?1049h\n\n\n\n\033[?1049l\033[2;3r\n\n\n\n");
        assertEquals(0, terminal.emulator.snapshot().scrollback());
    }

    @Test
    void aResizeKeepsTheCursorsRowAndGivesBackWhatItTook() {
        terminal.feed("a\r\nb\r\nccc日");
        assertEquals("b|ccc", terminal.resize(2, 4).screen());
        assertEquals("a|b|cccx", terminal.resize(4, 12).feed("x").screen());
        assertEquals("a|b|cccx    y", terminal.feed("\ty").screen());
    }

    @Test
    void aResizeUnderAFullScreenProgramKeepsThePlaceOnTheMainScreen() {
        terminal.feed("a\r\nb\r\nc\033[?1049h\033[1;2rvim").resize(2, 6);
        assertEquals("b|cd", terminal.feed("\033[?1049ld").screen());
    }

    @Test
    void aSnapshotOutlivesWhatItShows() {
        EmulatedScreen early = terminal.feed("\033[38;2;1;2;3me\u0301").emulator.snapshot();
        for (int color = 0; color < 3000; color++) {
            terminal.feed(
                    "\r\033[38;2;0;" + color / 256 + ";" + color % 256 + "m" + (char) (0x4e00 + color) + "\u0301");
        }
        assertEquals("<fg=#010203>e\u0301", FedEmulator.describe(early));
    }

    @Test
    void anyAmountOfOutputGivesOneNotice() {
        AtomicInteger notices = new AtomicInteger();
        Runnable count = notices::incrementAndGet;
        terminal.emulator.onNextChange(count);
        terminal.emulator.onNextChange(count);
        terminal.feed("x".repeat(100_000)).feed("y");
        assertEquals(1, notices.get());
        terminal.emulator.onNextChange(count);
        terminal.resize(4, 4);
        assertEquals(2, notices.get());
    }

    @Test
    void aReplyThatBlocksHoldsUpNeitherKeysNorSnapshots() throws InterruptedException {
        CompletableFuture<Void> replying = new CompletableFuture<>();
        CompletableFuture<Void> interrupted = new CompletableFuture<>();
        terminal.emulator.onInput(bytes -> {
            if (bytes[0] == 3) {
                interrupted.complete(null);
            } else {
                replying.complete(null);
                interrupted.join();
            }
        });
        Thread reader = new Thread(() -> terminal.feed("a\033[6n"));
        reader.start();
        replying.join();
        assertEquals("a", terminal.screen());
        assertTrue(terminal.emulator.send(Key.ctrl('c')));
        reader.join();
    }

    @Test
    void aSizePastTheLimitIsRefused() {
        assertEquals(
                "the columns must be from 1 to 1000, not 1001",
                assertThrows(IllegalArgumentException.class, () -> terminal.resize(1, 1001))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> new Emulator(Emulator.Mode.XTERM, 0, 1));
        assertThrows(IllegalArgumentException.class, () -> new Emulator(Emulator.Mode.XTERM, 1, 1, -1));
    }
}
