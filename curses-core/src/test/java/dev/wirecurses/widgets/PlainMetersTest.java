package dev.wirecurses.widgets;

import dev.wirecurses.curses.Key;
import dev.wirecurses.testkit.TestScreen;
import org.junit.jupiter.api.Test;

/** Graphs, bars and key help where the usual characters cannot be had. */
class PlainMetersTest {
    private static Sparkline graph() {
        return new Sparkline().max(8).add(0).add(2).add(4).add(5).add(6).add(8);
    }

    private static TestScreen show(String term, int rows, int columns, Widget page) {
        return TestScreen.start(term, rows, columns, screen -> new Ui(screen).run(page));
    }

    @Test
    void aGraphInCp437IsHalfBlocksOrOnOneRowShades() {
        try (TestScreen test = show("syncterm", 2, 6, graph())) {
            test.assertRows("   ▄▄█", "·▄████");
            test.resize(1, 6).assertRows("░░▒▓▓█");
        }
    }

    @Test
    void lineModeHasWordsAlone() {
        Widget meters =
                Layout.column(new Gauge("CPU  ").set(0.95), new ProgressBar("").set(0.5), graph(), new KeyHelp());
        try (TestScreen test = show("dumb", 4, 20, new Shortcuts(meters).on(Key.ctrl('x'), "send", () -> {}))) {
            test.assertRows("CPU 95%", "50%", "", " Ctrl+X send");
        }
    }
}
