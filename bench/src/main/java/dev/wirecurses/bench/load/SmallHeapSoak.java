package dev.wirecurses.bench.load;

import dev.wirecurses.server.Protocol;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Sets one {@link Mix} after another on a server with a small heap, and checks that a caller who was in goes on. */
final class SmallHeapSoak {
    private static final int HOSTS_A_MIX = 1 << 16;
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int PASTE_LENGTH = 20_000;
    private static final long MIB = 1 << 20;

    private interface Load {
        void apply(Mix mix) throws IOException;
    }

    private final Dialer dialer;
    private final ShippedServer server;
    private int mixes;

    private SmallHeapSoak(Dialer dialer, ShippedServer server) {
        this.dialer = dialer;
        this.server = server;
    }

    /** Returns whether the server came through. */
    static boolean run(Path jar, String heap) throws IOException {
        Map<String, Load> loads = new LinkedHashMap<>();
        loads.put("screens", mix -> mix.screens(250));
        loads.put("demo", mix -> mix.demo(300));
        loads.put("pastes", mix -> mix.pastes(300));
        loads.put("handshakes", mix -> mix.handshakes(3000));
        loads.put("addresses", mix -> mix.addresses(10_000));
        loads.put("authors", mix -> mix.authors(120));
        loads.put("all", mix -> {
            mix.screens(10);
            mix.authors(20);
            mix.demo(20);
            mix.pastes(40);
            mix.handshakes(1000);
        });
        try (ShippedServer server = new ShippedServer(jar, heap);
                Dialer dialer = new Dialer()) {
            server.logged("callers fit").forEach(System.out::println);
            SmallHeapSoak soak = new SmallHeapSoak(dialer, server);
            for (Map.Entry<String, Load> load : loads.entrySet()) {
                if (!soak.survives(load.getKey(), load.getValue())) {
                    server.logged("Error").stream().limit(5).forEach(System.out::println);
                    return false;
                }
            }
            return true;
        }
    }

    private boolean survives(String name, Load load) throws IOException {
        mixes++;
        try (Resident paster = enter();
                Resident member = enter();
                Mix mix = new Mix(dialer, server, mixes * HOSTS_A_MIX)) {
            // The first hash of a cold JVM would take minutes of a crowded machine.
            boolean wentOn = paster.sees(Mix.INSPECT, "keys=")
                    && member.sees(Mix.BBS + "lnobody\rwrong\r", "Wrong name")
                    && member.sees("\033", "New account");
            load.apply(mix);
            wentOn = wentOn
                    && paster.sees(Mix.pasted("x".repeat(PASTE_LENGTH)), "PASTE(" + PASTE_LENGTH + ")")
                    && member.sees(Mix.signUp("resident" + mixes), "Welcome aboard");
            if (!server.isSound()) {
                Harness.print("%-10s the server ran out of memory", name);
                return false;
            }
            report(name, wentOn);
            return wentOn && server.isSound();
        }
    }

    private void report(String name, boolean othersWentOn) throws IOException {
        ShippedServer.Scrape metrics = server.scrape();
        Harness.print(
                "%-10s sessions=%d counted_mib=%d heap_mib=%d others_went_on=%s;"
                        + " so far refused=%d smaller=%d cut_pastes=%d heap_alarms=%d",
                name,
                metrics.sum("wirecurses_open_sessions", ""),
                metrics.sum("wirecurses_memory_used_bytes", "") / MIB,
                metrics.sum("jvm_memory_used_bytes", "\"heap\"") / MIB,
                othersWentOn,
                metrics.sum("wirecurses_refusals_total", "\"memory\""),
                metrics.sum("wirecurses_refusals_total", "screen_memory"),
                metrics.sum("wirecurses_refusals_total", "paste_memory"),
                server.logged("heap is nearly full").size());
    }

    /** Calls until the last mix's callers have made room. */
    private Resident enter() throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        do {
            Harness.waitFor(Duration.ofSeconds(1));
            Caller caller = dialer.dial(Protocol.SSH, server.port(Protocol.SSH), new Origin(mixes, 80, 24, Mix.FRAME));
            Resident resident = new Resident(caller);
            if (caller.ready
                    .completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join()) {
                return resident;
            }
            resident.close();
        } while (System.nanoTime() < deadline);
        throw new IOException("the server lets nobody in, though the crowd has left");
    }
}
