package dev.wirecurses.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.internal.host.HostedScreen;
import dev.wirecurses.internal.host.ManualLink;
import dev.wirecurses.internal.host.TerminalAttachment;
import dev.wirecurses.internal.host.TerminalType;
import dev.wirecurses.widgets.TerminalView;
import dev.wirecurses.widgets.Ui;
import io.netty.buffer.UnpooledByteBufAllocator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a program can make of the emulator: nothing for the caller but cells, and nothing without a bound. */
class ContainmentTest {
    /** Sequences that carry text of the program's own to a terminal, or ask for it back. */
    private static final List<String> CARRIERS = List.of(
            "\033]52;c;SECRET\007",
            "\033]52;c;?\007",
            "\033]8;;http://SECRET/\033\\",
            "\033]7;file://SECRET\007",
            "\033]9;SECRET\007",
            "\033]1337;File=SECRET\007",
            "\033]1;SECRET\007\033[20t",
            "\033]2;SECRET\007\033[21t\033]2;\007",
            "\033]50;SECRET\007\033]50;?\007",
            "\033]4;SECRET;?\007\033]4;1;SECRET\007\033]4;1;?\007",
            "\033]11;SECRET\007\033]11;?\007",
            "\033P$qSECRET\033\\",
            "\033P+q534543524554\033\\",
            "\033Ptmux;SECRET\033\\",
            "\033P0;1|17/534543524554\033\\",
            "\033_GSECRET\033\\\033^SECRET\033\\\033XSECRET\033\\",
            "\033[5iSECRET\033[4i",
            "\033[?54321$p\033[54321$p\033[54321n\033[54321;1;1;1;1;1*y",
            "\005\033[3;1;1t\033[8;99;99t\033[?3h");

    private final FedEmulator terminal = FedEmulator.xterm(3, 6);

    @ParameterizedTest
    @EnumSource(Emulator.Mode.class)
    void noReplyEchoesWhatTheProgramChose(Emulator.Mode mode) {
        assertEquals(
                "\033]4;1;rgb:cdcd/0000/0000\007\033]11;rgb:0000/0000/0000\007\033P0$r\033\\\033P0+r\033\\",
                new FedEmulator(mode, 3, 6).feed(String.join("", CARRIERS)).input());
    }

    @Test
    void theCallerIsSentNothingButCellsTheBellAndTheTitle() {
        String shown = "a\007\033]2;title\007b";
        String wire = sentToCallerFor(String.join("", CARRIERS) + shown);
        assertEquals(sentToCallerFor(shown), wire);
        assertTrue(wire.contains("ab") && wire.contains(";title"), wire);
        assertNotEquals(sentToCallerFor(shown.substring(0, 1) + shown.substring(2)), wire, "the bell rings");
    }

    private static String sentToCallerFor(String output) {
        StringBuilder wire = new StringBuilder();
        ManualLink link = new ManualLink(UnpooledByteBufAllocator.DEFAULT, frame -> wire.append(frame.toString(UTF_8)));
        HostedScreen hosted = new HostedScreen(TerminalType.of("xterm-256color"), 3, 6);
        TerminalAttachment attachment = hosted.attach(link);
        FedEmulator program = FedEmulator.xterm(3, 6);
        TerminalView view = new TerminalView(program.emulator);
        program.feed(output);
        new Ui(hosted.screen()).draw(view);
        hosted.screen().refresh();
        link.runTasks();
        attachment.close();
        return wire.toString();
    }

    @Test
    void aTitleIsCleanedAndCut() {
        assertEquals(
                "a;b日31m",
                terminal.feed("\033]0;a;\r\nb\u202e日\u009b31m\177\007")
                        .emulator
                        .snapshot()
                        .title());
        assertEquals(
                "😀".repeat(256),
                terminal.feed("\033]2;" + "😀".repeat(300) + "\007")
                        .emulator
                        .snapshot()
                        .title());
    }

    @Test
    void onlyTenTitlesArePutBy() {
        IntStream.range(0, 30).forEach(number -> terminal.feed("\033]2;" + number + "\007\033[22t"));
        assertEquals(
                "20", terminal.feed("\033[23t".repeat(30)).emulator.snapshot().title());
    }

    @Test
    void noCellHoldsAControlOrAnOverride() {
        assertEquals(
                "ab",
                terminal.feed("a\001\177\u0085\u009b\u202e\u2066\u2028\uffffb").screen());
    }

    @Test
    void aSequencePastItsLimitIsIgnoredWhole() {
        terminal.feed("\033]2;" + "t".repeat(5000) + "\007a\033[" + "1;".repeat(64) + "1mb");
        assertEquals("", terminal.emulator.snapshot().title());
        assertEquals("ab", terminal.screen());
        assertEquals(
                "ab   c", terminal.feed("\033[" + "9".repeat(100_000) + "Cc").screen());
    }

    @Test
    void aHugeRepeatLeavesTheRightScreenForAScreenfulsWork() {
        for (String character : List.of("x", "日")) {
            FedEmulator repeated = FedEmulator.xterm(3, 7).feed("a" + character + "\033[9998b!");
            assertEquals(
                    FedEmulator.xterm(3, 7)
                            .feed("a" + character.repeat(9999) + "!")
                            .screen(),
                    repeated.screen());
            assertTrue(repeated.emulator.snapshot().firstRow() < 10);
        }
        assertEquals(3, terminal.feed("\033[99999999999S").emulator.snapshot().firstRow());
    }

    @Test
    void aClusterStopsGrowing() {
        assertEquals(
                "e" + "\u0301".repeat(31) + "x",
                terminal.feed("e" + "\u0301".repeat(10_000) + "x").screen());
    }

    @Test
    void memoryCountsTheCellsTheScrollbackAndEachColourOrCluster() {
        assertEquals(2 * 3 * 6 * 8, terminal.emulator.memory());
        assertEquals(288 + 2 * 8, terminal.feed("ab\n\n\n").emulator.memory());
        assertEquals(288, terminal.feed("\033[3J").emulator.memory());
        assertEquals(
                288 + 2 * 256, terminal.feed("\033[38;2;1;2;3me\u0301").emulator.memory());
    }

    @Test
    void scrollbackIsBoundedInRowsAndInMemory() {
        assertEquals(100, terminal.feed("x\r\n".repeat(500)).emulator.snapshot().scrollback());
        String wide = "x".repeat(1000);
        assertEquals(
                25,
                FedEmulator.xterm(1, 1000)
                        .feed(wide.repeat(200))
                        .emulator
                        .snapshot()
                        .scrollback());
        String clusters = "e\u0301".repeat(100);
        assertEquals(
                10,
                FedEmulator.xterm(1, 100)
                        .feed(clusters.repeat(200))
                        .emulator
                        .snapshot()
                        .scrollback());
    }
}
