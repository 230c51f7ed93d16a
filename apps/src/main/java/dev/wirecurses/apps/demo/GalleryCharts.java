package dev.wirecurses.apps.demo;

import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Chart;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Widget;
import java.util.List;

/** The gallery's charts, fed with made-up figures. */
final class GalleryCharts {
    private static final int HISTORY = 60;

    private final Chart traffic = Chart.lines().history(HISTORY);
    private final Chart week = Chart.bars()
            .labels(List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"))
            .series("Joined", 120, 180, 150, 240, 290, 90, 60)
            .series("Net change", 70, 110, -60, 160, 200, -90, 40);
    private int ticks;

    GalleryCharts() {
        for (int tick = 0; tick < HISTORY; tick++) {
            tick();
        }
    }

    Widget page() {
        return Layout.column(new Box("Lines", traffic).padding(1), new Box("Bars", week).padding(1));
    }

    void tick() {
        ticks++;
        traffic.add("Requests", (double) Math.round(950 + 400 * Math.sin(ticks / 6.0) + 120 * Math.sin(ticks / 2.3)))
                .add("Errors", (double) Math.round(200 + 200 * Math.sin(ticks / 9.0)));
    }
}
