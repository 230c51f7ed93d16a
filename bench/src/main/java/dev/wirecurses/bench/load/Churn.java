package dev.wirecurses.bench.load;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import dev.wirecurses.server.Protocol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Connections that end at random points, beside clients that stall and clients that flood. */
final class Churn {
    private static final int AT_ONCE = 32;
    private static final int NUISANCES_A_PROTOCOL = 4;
    private static final int FLOOD_BYTES = 8192;
    private static final int FLOOD_MILLIS = 50;
    private static final int LONGEST_CUT_MICROS = 200_000;

    private final Dialer dialer;
    private final Map<Protocol, Integer> ports;
    private final Random random;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    Churn(Dialer dialer, Map<Protocol, Integer> ports, long seed) {
        this.dialer = dialer;
        this.ports = ports;
        random = new Random(seed);
    }

    /** Makes and ends so many connections, and leaves none open. */
    void run(int connections) {
        List<Caller> nuisances = new ArrayList<>();
        ports.forEach((protocol, port) -> {
            for (int i = 0; i < NUISANCES_A_PROTOCOL; i++) {
                nuisances.add(makeNuisance(dialer.dial(protocol, port), i % 2 == 0));
            }
        });
        Semaphore open = new Semaphore(AT_ONCE);
        for (int i = 0; i < connections; i++) {
            open.acquireUninterruptibly();
            Future<?> unused = visit().closed.thenRun(open::release);
        }
        open.acquireUninterruptibly(AT_ONCE);
        timer.shutdownNow();
        nuisances.forEach(Caller::cut);
    }

    private Caller makeNuisance(Caller caller, boolean stalls) {
        if (!caller.ready.join()) {
            throw new IllegalStateException("the server refused a caller");
        }
        caller.type(LoadApp.ANIMATE);
        if (stalls) {
            caller.stall();
        } else {
            byte[] flood = "flood\033[A".repeat(FLOOD_BYTES / 8).getBytes(US_ASCII);
            Future<?> unused =
                    timer.scheduleWithFixedDelay(() -> caller.send(flood), 0, FLOOD_MILLIS, TimeUnit.MILLISECONDS);
        }
        return caller;
    }

    private Caller visit() {
        Protocol protocol = random.nextBoolean() ? Protocol.SSH : Protocol.TELNET;
        int port = requireNonNull(ports.get(protocol));
        Caller caller = protocol == Protocol.TELNET && random.nextBoolean()
                ? dialer.dialAbrupt(port)
                : dialer.dial(protocol, port);
        // Spread evenly over the orders of magnitude, so that every step of a handshake gets its share.
        long delay = (long) Math.pow(LONGEST_CUT_MICROS, 0.3 + 0.7 * random.nextDouble());
        Runnable cutLater = () -> {
            Future<?> unused = timer.schedule(caller::cut, delay, TimeUnit.MICROSECONDS);
        };
        if (random.nextBoolean()) {
            cutLater.run();
        } else {
            List<String> endings =
                    List.of("", "abc\033[", "\033[200~half a paste", "" + LoadApp.ANIMATE, "" + LoadApp.QUIT);
            byte[] keys = endings.get(random.nextInt(endings.size())).getBytes(US_ASCII);
            Future<?> unused = caller.ready.thenRun(() -> {
                caller.send(keys);
                cutLater.run();
            });
        }
        return caller;
    }
}
