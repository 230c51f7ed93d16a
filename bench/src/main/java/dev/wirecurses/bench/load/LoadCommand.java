package dev.wirecurses.bench.load;

import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.ServerListener;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bin/bench load}. */
@Command(
        name = "load",
        description = "Measures the heap, idle CPU and key-to-frame time of many real sessions, beside a bare echo.")
public final class LoadCommand implements Callable<Integer> {
    private static final int KEYS_A_SECOND = 2000;
    private static final int KEYS_A_SECOND_EACH = 20;
    private static final int WARM_UP_SECONDS = 5;
    private static final Duration SETTLING = Duration.ofSeconds(2);
    private static final Duration IDLE = Duration.ofSeconds(10);

    @Option(names = "--protocol", required = true, description = "telnet or ssh.")
    private Protocol protocol = Protocol.TELNET;

    @Option(names = "--sessions", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int sessions = 10_000;

    @Option(names = "--seconds", paramLabel = "S", description = "How long to type. Default: ${DEFAULT-VALUE}.")
    private int seconds = 10;

    @Override
    public Integer call() throws IOException {
        if (sessions < 1 || seconds < 1) {
            System.err.println("bench: --sessions and --seconds must be at least 1");
            return 2;
        }
        Harness.quietLogs();
        try (ClientProcess callers = new ClientProcess()) {
            ClientProcess.Typed real;
            long heap;
            try (CursesServer server =
                    LoadApp.serve(Harness.dataDirectory(), Limits.DEFAULT, new ServerListener() {})) {
                int port = Harness.port(server, protocol);
                // One visit first, so that the empty server has its shared tables.
                callers.connect(protocol, port, 1);
                callers.leave();
                long empty = Harness.heapAfterCollection();
                real = measure(callers, port, "wirecurses");
                measureIdleCpu();
                heap = Harness.heapAfterCollection() - empty;
                callers.leave();
            }
            try (EchoServer echo = EchoServer.start(protocol, Harness.dataDirectory())) {
                ClientProcess.Typed bare =
                        measure(callers, echo.port(), protocol == Protocol.SSH ? "bare MINA echo" : "bare Netty echo");
                Harness.print("p50_over_echo=%.2f", real.p50() / bare.p50());
                callers.leave();
            }
            Harness.print(
                    "sessions=%d failed=%d heap_kb_per_session=%.1f p50_ms=%.3f p99_ms=%.3f",
                    sessions, real.failed(), heap / 1024.0 / sessions, real.p50(), real.p99());
            return real.failed() == 0 ? 0 : 1;
        }
    }

    private ClientProcess.Typed measure(ClientProcess callers, int port, String name) throws IOException {
        long start = System.nanoTime();
        callers.connect(protocol, port, sessions);
        double connecting = (System.nanoTime() - start) / 1e9;
        int rate = (int) Math.min(KEYS_A_SECOND, (long) sessions * KEYS_A_SECOND_EACH);
        callers.type(rate, Math.min(seconds, WARM_UP_SECONDS));
        ClientProcess.Typed typed = callers.type(rate, seconds);
        Harness.print(
                "%s: connected in %.1f s, %d failed, %d keys, median %.3f ms, 99th percentile %.3f ms",
                name, connecting, typed.failed(), typed.keys(), typed.p50(), typed.p99());
        return typed;
    }

    private static void measureIdleCpu() {
        Harness.waitFor(SETTLING);
        long process = -Harness.processNanos();
        Map<Long, Long> before = javaThreadNanos();
        Harness.waitFor(IDLE);
        long threads = javaThreadNanos().entrySet().stream()
                .mapToLong(thread -> Math.max(0, thread.getValue() - before.getOrDefault(thread.getKey(), 0L)))
                .sum();
        process += Harness.processNanos();
        Harness.print(
                "idle_cpu_percent=%.2f idle_cpu_percent_in_java_threads=%.3f",
                100.0 * process / IDLE.toNanos(), 100.0 * threads / IDLE.toNanos());
    }

    /** The loops, pools and carriers of virtual threads, without the JVM's own collectors and compilers. */
    private static Map<Long, Long> javaThreadNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getAllThreadIds())
                .boxed()
                .collect(Collectors.toMap(id -> id, threads::getThreadCpuTime));
    }
}
