package dev.wirecurses.apps.demo;

import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Gauge;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.LogView;
import dev.wirecurses.widgets.ProgressBar;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Sparkline;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Widget;
import java.util.Random;

/** The gallery's gauges, graph and log, fed with made-up figures. */
final class GalleryMeters {
    private static final int FILES = 40;
    private static final int HISTORY = 200;

    private final Random random = new Random(2);
    private final Gauge load = new Gauge("Load  ");
    private final Gauge disk = new Gauge("Disk  ").set(0.93);
    private final ProgressBar backup = new ProgressBar("Backup");
    private final Sparkline requests = new Sparkline().max(1);
    private final LogView log = new LogView(HISTORY);
    private int ticks;

    GalleryMeters() {
        for (int tick = 0; tick < HISTORY; tick++) {
            tick();
        }
    }

    Widget page() {
        return Layout.column(
                new Box("Gauges and progress", Layout.column(load, disk, backup)).padding(1),
                new Box("Sparkline", requests),
                new Box("Log", log).padding(1));
    }

    void tick() {
        ticks++;
        double level = 0.45 + 0.3 * Math.sin(ticks / 7.0) + 0.2 * random.nextDouble();
        load.set(level);
        requests.add(level);
        backup.set(ticks % (FILES + 1) / (double) FILES);
        if (ticks % 2 == 0) {
            StyledText kind = level > 0.8 ? StyledText.of("WARN", Role.WARNING) : StyledText.of("INFO", Role.GOOD);
            log.append(kind.and(" batch " + ticks / 2 + " took ").and(Math.round(level * 300) + " ms", Role.ACCENT));
        }
    }
}
