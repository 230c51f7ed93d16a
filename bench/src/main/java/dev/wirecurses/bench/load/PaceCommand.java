package dev.wirecurses.bench.load;

import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.internal.ssh.HostKeys;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bin/bench pace}. */
@Command(
        name = "pace",
        description =
                "Measures how soon a key shows under an animation of 1 KB frames, on simulated slow and distant links.")
public final class PaceCommand implements Callable<Integer> {
    private static final SlowLink.Shape MODEM = new SlowLink.Shape(56, 150, true);
    private static final SlowLink.Shape FAR = new SlowLink.Shape(100_000, 300, true);
    /** Each of these is on the screen only once typed, and in no escape sequence of a frame. */
    private static final String KEYS = "#%&*+,/<^_|~{}";

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private record Case(Protocol protocol, SlowLink.Shape link, boolean answersMarks) {}

    @Option(names = "--seconds", paramLabel = "S", description = "Default: ${DEFAULT-VALUE}.")
    private int seconds = 30;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        Harness.quietLogs();
        List<Case> cases = List.of(
                new Case(Protocol.TELNET, MODEM, true),
                new Case(Protocol.SSH, MODEM, true),
                new Case(Protocol.TELNET, new SlowLink.Shape(56, 150, false), false),
                new Case(Protocol.TELNET, FAR, true),
                new Case(Protocol.SSH, FAR, true));
        HostKeys.loadOrCreate(Harness.dataDirectory());
        ExecutorService threads = Executors.newCachedThreadPool();
        try (Dialer dialer = new Dialer()) {
            List<Callable<String>> runs = cases.stream()
                    .<Callable<String>>map(run -> () -> measure(dialer, run))
                    .toList();
            for (Future<String> result : threads.invokeAll(runs)) {
                System.out.println(result.get());
            }
        } finally {
            threads.shutdownNow();
        }
        return 0;
    }

    private String measure(Dialer dialer, Case run)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        AtomicInteger frames = new AtomicInteger();
        ServerListener counter = new ServerListener() {
            @Override
            public void frameSent(Protocol protocol, int bytes, long renderNanos) {
                frames.incrementAndGet();
            }
        };
        try (CursesServer server = LoadApp.serve(Harness.dataDirectory(), Limits.DEFAULT, counter);
                SlowLink link = new SlowLink(run.link(), Harness.port(server, run.protocol()))) {
            Caller caller =
                    run.answersMarks() ? dialer.dial(run.protocol(), link.port()) : dialer.dialSilent(link.port());
            caller.ready.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            caller.type(LoadApp.ANIMATE);
            long start = System.nanoTime();
            List<Long> times = new ArrayList<>();
            do {
                Harness.waitFor(Duration.ofMillis(ThreadLocalRandom.current().nextInt(100, 400)));
                times.add(timeKey(caller, KEYS.charAt(times.size() % KEYS.length())));
            } while (System.nanoTime() - start < TimeUnit.SECONDS.toNanos(seconds));
            double rate = frames.get() * 1e9 / (System.nanoTime() - start);
            caller.cut();
            List<Long> sorted = times.stream().sorted().toList();
            return String.format(
                    Locale.ROOT,
                    "protocol=%s kbit=%d round_trip_ms=%d answers_marks=%s fps=%.1f key_p50_ms=%.0f key_max_ms=%.0f key_last_ms=%.0f",
                    run.protocol().name().toLowerCase(Locale.ROOT),
                    run.link().kilobitsASecond(),
                    run.link().roundTripMillis(),
                    run.answersMarks(),
                    rate,
                    Harness.percentile(sorted, 0.5),
                    Harness.percentile(sorted, 1),
                    times.get(times.size() - 1) / 1e6);
        }
    }

    private static long timeKey(Caller caller, char key)
            throws InterruptedException, ExecutionException, TimeoutException {
        CompletableFuture<Long> shown = new CompletableFuture<>();
        caller.onOutput(output -> {
            if (Caller.contains(output, key)) {
                shown.complete(System.nanoTime());
            }
        });
        long sent = System.nanoTime();
        caller.type(key);
        return shown.get(PATIENCE.toSeconds(), TimeUnit.SECONDS) - sent;
    }
}
