package dev.wirecurses.bench.load;

import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.Session;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bin/bench busy}. */
@Command(name = "busy", description = "Measures how long one caller's keys wait while other callers' apps compute.")
public final class BusyCommand implements Callable<Integer> {
    private static final double TARGET_MILLIS = 500;
    private static final int KEYS_A_SECOND = 20;

    @Option(names = "--apps", split = ",", paramLabel = "N", description = "How many compute. Default: 2,8,50.")
    private List<Integer> counts = List.of(2, 8, 50);

    @Option(names = "--seconds", paramLabel = "S", description = "How long they do. Default: ${DEFAULT-VALUE}.")
    private int seconds = 6;

    @Option(names = "--idle", paramLabel = "N", description = "Idle callers who came first. Default: ${DEFAULT-VALUE}.")
    private int idle;

    /** Keeps the compiler from dropping the work. */
    private final LongAdder results = new LongAdder();

    @Override
    public Integer call() {
        Harness.quietLogs();
        boolean met = true;
        try (Dialer dialer = new Dialer()) {
            for (int apps : counts) {
                met &= measure(dialer, apps);
            }
        }
        Harness.print("within_half_a_second=%s", met);
        return met ? 0 : 1;
    }

    private boolean measure(Dialer dialer, int apps) {
        CompletableFuture<Long> until = new CompletableFuture<>();
        try (CursesServer server = LoadApp.builder(Harness.dataDirectory(), Limits.DEFAULT, new ServerListener() {})
                .app(session -> run(session, until))
                .start()) {
            Crowd earlier = new Crowd(dialer, Protocol.SSH, Harness.port(server, Protocol.SSH), idle);
            Crowd typist = new Crowd(dialer, Protocol.SSH, Harness.port(server, Protocol.SSH), 1);
            Crowd busy = new Crowd(dialer, Protocol.TELNET, Harness.port(server, Protocol.TELNET), apps);
            typist.type(10 * KEYS_A_SECOND, 1);
            until.complete(System.nanoTime() + seconds * 1_000_000_000L);
            List<Long> waits = typist.type(KEYS_A_SECOND, seconds);
            long failed = earlier.failures() + typist.failures() + busy.failures();
            double worst = Harness.percentile(waits, 1);
            Harness.print(
                    "apps=%d failed=%d keys=%d p50_ms=%.1f worst_ms=%.1f",
                    apps, failed, waits.size(), Harness.percentile(waits, 0.5), worst);
            return failed == 0 && worst <= TARGET_MILLIS;
        }
    }

    private void run(Session session, CompletableFuture<Long> until) {
        if (session.protocol() == Protocol.TELNET) {
            session.screen().window().put(0, 0, String.valueOf(LoadApp.READY));
            session.screen().refresh();
            long end = until.join();
            long sum = 0;
            for (long now = System.nanoTime(); now - end < 0; now = System.nanoTime()) {
                sum = 31 * sum + now;
            }
            results.add(sum);
        }
        new LoadApp().run(session);
    }
}
