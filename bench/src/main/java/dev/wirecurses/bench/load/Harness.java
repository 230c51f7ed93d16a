package dev.wirecurses.bench.load;

import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Protocol;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the commands share. */
final class Harness {
    private Harness() {}

    /** Keeps a line for each session out of the results. */
    static void quietLogs() {
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME))
                .setLevel(ch.qos.logback.classic.Level.WARN);
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger("org.apache.sshd"))
                .setLevel(ch.qos.logback.classic.Level.OFF);
    }

    /** Host keys, kept between runs. */
    static Path dataDirectory() {
        return Path.of(System.getProperty("project.root", "."), "bench", "target", "data");
    }

    static int port(CursesServer server, Protocol protocol) {
        return server.address(protocol).orElseThrow().getPort();
    }

    static long heapAfterCollection() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }

    /** The CPU time that this process has used. */
    static long processNanos() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }

    /** Waits until a nanoTime: a benchmark's load is a matter of time, not of conditions. */
    static void waitUntil(long deadline) {
        for (long left = deadline - System.nanoTime(); left > 0; left = deadline - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }

    static void waitFor(Duration time) {
        waitUntil(System.nanoTime() + time.toNanos());
    }

    /** The value, in milliseconds, that this fraction of the sorted nanoseconds does not exceed. */
    static double percentile(List<Long> sorted, double fraction) {
        return sorted.isEmpty() ? Double.NaN : sorted.get((int) Math.ceil(fraction * sorted.size()) - 1) / 1e6;
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
