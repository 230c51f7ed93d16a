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
    private final ServerStats stats;
    private final Gauge cpu = new Gauge("CPU");
    private final Gauge heap = new Gauge("Heap");
    private final Widget gauges = Layout.row(cpu, heap).gap(3);

    Header(Console console, ServerStats stats) {
        this.console = console;
        this.stats = stats;
    }

    @Override
    public void draw(Canvas canvas) {
        AdminContext shared = console.shared();
        int dropped = shared.server().sessions().droppedCount();
        int end = canvas.put(
                0,
                1,
                StyledText.of("wirecurses", canvas.style(Role.ACCENT))
                        .and("   " + Units.count(shared.server().sessions().count(), "session"), Role.TITLE)
                        .and(dropped == 0 ? "" : ", " + dropped + " dropped", Role.WARNING)
                        .and("   up ", Role.MUTED)
                        .and(Units.time(shared.uptime()))
                        .and("   sending ", Role.MUTED)
                        .and(stats.output.reading()));
        String who = console.admin().user();
        int x = canvas.columns() - 1 - Text.width(who);
        if (x > end + 1) {
            canvas.put(0, x, who, Role.MUTED);
        }
        cpu.set(stats.cpuLoad());
        heap.set(stats.heapLoad(), stats.heap.reading() + "/" + Units.bytes(ServerStats.maxHeap()));
        canvas.draw(gauges, 1, 1, 1, canvas.columns() - 2);
    }
}
