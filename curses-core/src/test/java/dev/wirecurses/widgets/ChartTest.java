package dev.wirecurses.widgets;

import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.MIN_VALUE;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChartTest extends WidgetTestBase {
    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed");

    @Test
    void aLineHasRoundTicksAndLabels() {
        show(7, 12, Chart.lines().labels(DAYS).series("", 0, 20, 10))
                .assertRows(
                        "20┤    ┌─┐", "  │   ┌┘ └─┐", "10┤  ┌┘    └", "  │ ┌┘", " 0┤─┘", "  └─────────", "  Mon Tue");
    }

    @Test
    void barsStandOnZeroAndSeriesDifferWithoutColour() {
        show(
                        "vt100",
                        9,
                        22,
                        ui -> Chart.bars()
                                .labels(DAYS)
                                .series("in", 4, -2, 0.01)
                                .series("out", 2, NaN, 3))
                .assertRows(
                        "## in  == out",
                        " 4┤ ##",
                        "  │ ##            ==",
                        " 2┤ ##==          ==",
                        "  │ ##==          ==",
                        " 0┼─────────────..────",
                        "  │       ##",
                        "-2┤       ##",
                        "    Mon   Tue   Wed");
    }

    @Test
    void nothingConstantMissingAndInfiniteValuesAllShow() {
        show(4, 10, Chart.lines().series("a")).assertShows("No data");
        show(4, 10, Chart.lines().series("", 2, 2, 2)).assertRows("2┤────────", "1┤", "0┤", " └────────");
        show(4, 9, Chart.lines().range(0, 2).series("", 1, NaN, 1, NaN, POSITIVE_INFINITY, NaN, -5))
                .assertRows("2┤    ^", " │─ ─", "0┤      v", " └───────");
    }

    @Test
    void aSpikeAmongMoreValuesThanColumnsIsKept() {
        double[] values = new double[100_000];
        values[54_321] = 3e9;
        for (Chart chart : List.of(Chart.lines(), Chart.bars())) {
            String top =
                    show(7, 30, chart.series("", values).range(0, 3e9)).rows().get(0);
            assertTrue(top.matches(" *3G┤ {12,14}[│█] *"), screen.text());
        }
    }

    @Test
    void aScaleHoldsAnyRangeAndItsTicksDiffer() {
        Random random = new Random(1);
        double[] edges = {0, 1, -1, 0.1, 1e6, 1e6 + 0.001, MAX_VALUE, -MAX_VALUE, MIN_VALUE, Math.nextUp(1.0)};
        for (int round = 0; round < 500; round++) {
            double one = edges[random.nextInt(edges.length)];
            double other = round % 2 == 0 ? edges[random.nextInt(edges.length)] : random.nextGaussian() * 1000;
            ChartScale scale = ChartScale.fitting(Math.min(one, other), Math.max(one, other), 1 + random.nextInt(60));
            String what = one + " and " + other + " on " + scale;
            assertEquals(List.of(0, 0), List.of(scale.beyond(one), scale.beyond(other)), what);
            assertFalse(scale.tick(0).equals(scale.tick(scale.levelsPerTick())), what);
            assertTrue(scale.tick(0).length() < 30, what);
        }
    }

    @Test
    void numbersAreShort() {
        assertEquals(
                List.of("0", "0.25", "-1500", "20k", "1.5G", "1e300", "2e-12", "1.23457M"),
                List.of(-0.0, 0.25, -1500.0, 2e4, 1.5e9, 1e300, 2e-12, 1234567.0).stream()
                        .map(value -> ChartScale.text(value, 6))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm-256color", "syncterm", "vt100"})
    void sixSeriesHaveSixCharactersThatTheTerminalHas(String term) {
        for (Chart chart : List.of(Chart.lines(), Chart.bars())) {
            "ABCDEF".chars().forEach(name -> chart.series(Character.toString(name), name, 1.3, -MAX_VALUE / 1e307));
            String legend =
                    show(term, 12, 60, ui -> chart).assertHides("?").rows().get(0);
            assertEquals(6, legend.replaceAll("[A-F ]", "").chars().distinct().count(), legend);
            onAppThread(() -> assertThrows(IllegalArgumentException.class, () -> chart.add("G", 1)));
        }
    }

    @Test
    void lineModeReadsTheFigures() {
        Chart live = Chart.lines()
                .history(3)
                .add("load", 99)
                .add("load", 1)
                .add("load", NEGATIVE_INFINITY)
                .add("load", 2.5);
        show("dumb", 12, 60, ui -> Layout.column(Chart.bars().labels(DAYS).series("in", 4, NaN, 20_000), live));
        assertEquals(
                "in: Mon 4, Tue missing, Wed 20k\nload: last 2.5, lowest minus infinity, highest 2.5\n",
                screen.takeTranscript());
    }

    /** If each value cost as much as the history, this would take hours. */
    @Test
    void addingAValueCostsTheSameHoweverLongTheHistory() {
        Chart chart = Chart.lines().history(500_000);
        for (int value = 1; value <= 1_200_000; value++) {
            chart.add("n", value);
        }
        show("dumb", 12, 60, ui -> chart);
        assertEquals("n: last 1.2M, lowest 700.001k, highest 1.2M\n", screen.takeTranscript());
    }

    @Test
    void lineModeTellsApartValuesThatAreLargeAndClose() {
        show("dumb", 12, 60, ui -> Chart.lines().series("id", 1e9 + 1, 1e9 + 9, 1e9 + 5));
        assertEquals("id: last 1000000005, lowest 1000000001, highest 1000000009\n", screen.takeTranscript());
    }
}
