package dev.wirecurses.server.internal.admin;

import dev.wirecurses.curses.Text;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Gauge;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Widget;

/** The top of the console: who is there, and how hard the JVM is working. */
final class Header implements Widget {
    static final int ROWS = 3;

    private final Console console;
    private final Vitals vitals;
    private final Gauge cpu = new Gauge("CPU");
    private final Gauge heap = new Gauge("Heap");
    private final Widget gauges = Layout.row(cpu, heap).gap(3);

    Header(Console console, Vitals vitals) {
        this.console = console;
        this.vitals = vitals;
    }

    @Override
    public void draw(Canvas canvas) {
        Oversight oversight = console.oversight();
        int end = canvas.put(
                0,
                1,
                StyledText.of("wirecurses", canvas.style(Role.ACCENT))
                        .and("   " + Units.count(oversight.site().sessions().count(), "session"), Role.TITLE)
                        .and("   up ", Role.MUTED)
                        .and(Units.time(oversight.uptime()))
                        .and("   sending ", Role.MUTED)
                        .and(vitals.output.reading()));
        String who = console.admin().user();
        int x = canvas.columns() - 1 - Text.width(who);
        if (x > end + 1) {
            canvas.put(0, x, who, Role.MUTED);
        }
        cpu.set(vitals.cpuLoad());
        heap.set(vitals.heapLoad(), vitals.heap.reading() + "/" + Units.bytes(Vitals.maxHeap()));
        canvas.draw(gauges, 1, 1, 1, canvas.columns() - 2);
    }
}
