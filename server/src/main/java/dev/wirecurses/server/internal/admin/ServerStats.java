package dev.wirecurses.server.internal.admin;

import dev.wirecurses.curses.Timer;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.internal.session.ServerContext;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToLongFunction;

/** Measures the JVM and the server once a second, for as long as one admin's console is open. */
final class ServerStats implements AutoCloseable {
    private static final double NANOS_A_SECOND = 1e9;

    /** Counters that only grow. A graph shows the rate between two readings of them. */
    private record Totals(long nanoTime, long cpuNanos, long collections, long collectingMillis, long bytesSent) {}

    final Graph heap = new Graph("Heap", Role.ACCENT, 1 << 20, Units::bytes);
    final Graph output = new Graph("Output", Role.GOOD, 1024, bytes -> Units.bytes(bytes) + "/s");
    private final Graph cpu = new Graph("CPU", Role.GOOD, 25, percent -> percent + "%");
    private final Graph collecting = new Graph("Collections", Role.WARNING, 10, millis -> millis + " ms/s");
    private final Graph threads = new Graph("Threads", Role.WARNING, 8, String::valueOf);
    private final Graph sessions = new Graph("Sessions", Role.ACCENT, 8, String::valueOf);

    private final ServerContext server;
    private final LongAdder bytesSent = new LongAdder();
    private final Runnable stopCounting;
    private final Timer timer;
    private Totals last;

    ServerStats(ServerContext server, Ui ui) {
        this.server = server;
        last = totals();
        plot(last, last);
        timer = ui.every(Console.TICK, () -> {
            Totals before = last;
            last = totals();
            plot(before, last);
        });
        stopCounting = server.reporter().listen(new ServerListener() {
            @Override
            public void frameSent(Protocol protocol, int bytes, long renderNanos) {
                bytesSent.add(bytes);
            }

            @Override
            public void commandOutput(int bytes) {
                bytesSent.add(bytes);
            }
        });
    }

    Widget graphs() {
        return Layout.column(Layout.row(heap, collecting), Layout.row(cpu, threads), Layout.row(sessions, output));
    }

    Widget summary() {
        return Layout.row(output, cpu, heap);
    }

    double cpuLoad() {
        return cpu.latest() / 100.0;
    }

    double heapLoad() {
        return (double) heap.latest() / maxHeap();
    }

    static long maxHeap() {
        return Runtime.getRuntime().maxMemory();
    }

    private Totals totals() {
        long collections = 0;
        long millis = 0;
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            // ZGC and Shenandoah also report whole cycles, which run beside the program and hold the pauses.
            if (!collector.getName().endsWith("Cycles")) {
                collections += Math.max(0, collector.getCollectionCount());
                millis += Math.max(0, collector.getCollectionTime());
            }
        }
        Duration cpuTime = ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
        return new Totals(System.nanoTime(), cpuTime.toNanos(), collections, millis, bytesSent.sum());
    }

    private void plot(Totals before, Totals now) {
        double seconds = Math.max(1, now.nanoTime() - before.nanoTime()) / NANOS_A_SECOND;
        ToLongFunction<ToLongFunction<Totals>> rate =
                counter -> Math.round((counter.applyAsLong(now) - counter.applyAsLong(before)) / seconds);
        int cores = Runtime.getRuntime().availableProcessors();
        MemoryUsage memory = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
        heap.add(memory.getUsed(), ", " + Units.bytes(memory.getCommitted()) + " committed");
        collecting.add(rate.applyAsLong(Totals::collectingMillis), ", " + now.collections() + " in all");
        long percent = Math.round(100 * rate.applyAsLong(Totals::cpuNanos) / NANOS_A_SECOND / cores);
        cpu.add(Math.min(100, percent), " of " + Units.count(cores, "core"));
        threads.add(ManagementFactory.getThreadMXBean().getThreadCount(), " (platform)");
        sessions.add(server.sessions().count(), "");
        output.add(rate.applyAsLong(Totals::bytesSent), "");
    }

    @Override
    public void close() {
        timer.close();
        stopCounting.run();
    }
}
