package dev.wirecurses.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.testing.TerminalPalette;
import dev.wirecurses.testkit.TestScreen;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThemeTest {
    private static final Color WHITE = Color.rgb(0xffffff);
    private static final Color BLACK = Color.rgb(0);

    private static TestScreen show(String term, Theme theme, Widget page) {
        return TestScreen.start(
                term, 2, 20, screen -> new Ui(screen).theme(theme).run(page));
    }

    private static Widget label(String text, Role role) {
        return new Label(StyledText.of(text, role));
    }

    private static double contrast(TestScreen test, Color background) {
        return new TerminalPalette.Shown(test.cell(0, 0).style().fg().toRgb(), background.toRgb()).contrast();
    }

    @Test
    void textHasNoColourUntilTheBackgroundIsKnownAndThenFollowsIt() {
        try (TestScreen test = show("xterm-256color", Theme.DEFAULT, label("x", Role.KEY))) {
            assertEquals(Style.DEFAULT.bold(), test.cell(0, 0).style());
            assertTrue(contrast(test.background(WHITE), WHITE) >= 4.5);
            Color onWhite = test.cell(0, 0).style().fg();
            assertTrue(contrast(test.background(BLACK), BLACK) >= 4.5);
            assertNotEquals(onWhite, test.cell(0, 0).style().fg());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm-256color", "xterm-direct"})
    void anyColourBecomesReadableOnAnyBackground(String term) {
        Random random = new Random(1);
        Widget page =
                canvas -> canvas.put(0, 0, StyledText.readable("x", Style.DEFAULT.fg(Color.rgb(random.nextInt()))));
        try (TestScreen test = show(term, Theme.DEFAULT, page)) {
            for (int round = 0; round < 500; round++) {
                Color background = Color.rgb(random.nextInt());
                assertTrue(contrast(test.background(background), background) >= 4.5, background::toString);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm", "xterm-256color", "syncterm"})
    void anAppsOwnStyleStaysAsItIs(String term) {
        Style own = Style.DEFAULT.fg(Color.BRIGHT_YELLOW).dim();
        Widget page = new Label(StyledText.of("a", Role.KEY).and("─", Role.KEY).and("b", own));
        try (TestScreen test = show(term, Theme.DEFAULT.with(Role.KEY, own), page)) {
            for (Color background : List.of(WHITE, BLACK)) {
                test.background(background);
                for (int x = 0; x < 3; x++) {
                    assertEquals(own, test.cell(0, x).style());
                }
            }
        }
    }

    @Test
    void rolesSuitTheBackgroundThatAnAppGivesItsText() {
        Theme theme = Theme.DEFAULT.with(Role.TEXT, Style.DEFAULT.fg(BLACK).bg(WHITE));
        try (TestScreen test = show("xterm-256color", theme, label("x", Role.WARNING))) {
            assertTrue(contrast(test.background(BLACK), WHITE) >= 4.5);
        }
    }

    @Test
    void onAnUnknownBackgroundAnErrorBringsItsOwnAndABarKeepsItsColour() {
        Widget page = new Label(StyledText.of("x", Role.ERROR).and("█", Role.ERROR));
        try (TestScreen test = show("xterm-256color", Theme.DEFAULT, page)) {
            assertEquals(Color.indexed(160), test.cell(0, 0).style().bg());
            assertEquals(
                    Style.DEFAULT.bold().fg(Color.indexed(160)), test.cell(0, 1).style());
        }
    }

    @Test
    void aPlaceholderDiffersFromTypedTextWithOrWithoutColour() {
        try (TestScreen test = show("xterm-256color", Theme.DEFAULT, new TextField().placeholder("hint"))) {
            assertTrue(test.cell(0, 0).style().has(Attribute.ITALIC));
            assertNotEquals(
                    Color.DEFAULT, test.background(WHITE).cell(0, 0).style().fg());
            assertEquals(Style.DEFAULT.underline(), test.type("x").cell(0, 0).style());
        }
    }

    @Test
    void classicIsOnBlueOnlyWhereBlueIsKnownToBeDark() {
        try (TestScreen pc = show("syncterm", Theme.CLASSIC, new Label("x"));
                TestScreen other = show("xterm", Theme.CLASSIC, new Label("x"))) {
            assertEquals(Color.BLUE, pc.cell(0, 0).style().bg());
            assertEquals(Color.BLACK, other.cell(0, 0).style().bg());
        }
    }

    @Test
    void withEightColoursABarIsBlueOnlyOnALightBackground() {
        Widget page = new Label(StyledText.readable("█", Style.DEFAULT.fg(Color.BLUE)));
        try (TestScreen test = show("xterm", Theme.DEFAULT, page)) {
            assertEquals(Color.CYAN, test.cell(0, 0).style().fg());
            assertEquals(Color.BLUE, test.background(WHITE).cell(0, 0).style().fg());
        }
    }
}
