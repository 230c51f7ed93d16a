package dev.wirecurses.bench.load;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.Session;
import io.netty.buffer.PooledByteBufAllocator;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bin/bench soak}. */
@Command(
        name = "soak",
        description =
                "Cuts connections at random points beside stalled and flooding clients, and checks that nothing leaks."
                        + " Also crowds the shipped server on a small heap, and checks that it does not run out.")
public final class SoakCommand implements Callable<Integer> {
    private static final int ROUNDS = 10;
    /** Classes load and pools fill during these. */
    private static final int WARM_UP_ROUNDS = 2;

    private static final Duration LINGERING = Duration.ofSeconds(10);

    @Option(names = "--connections", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int connections = 20_000;

    @Option(names = "--seed", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = "--heap",
            paramLabel = "SIZE",
            description = "The small heap, as for -Xmx. Default: ${DEFAULT-VALUE}.")
    private String heap = "160m";

    @Option(names = "--jar", paramLabel = "FILE", description = "The server to crowd. Default: the one just built.")
    private Path jar = Path.of(System.getProperty("project.root", "."), "apps", "target", "wirecurses.jar");

    @Option(names = "--only", paramLabel = "PART", description = "leaks or heap. Default: both.")
    private @Nullable Part only;

    private enum Part {
        LEAKS,
        HEAP
    }

    private final AtomicInteger opened = new AtomicInteger();
    private final AtomicInteger closed = new AtomicInteger();

    private record Usage(int threads, long heapKb, long directKb, long descriptors) {
        static Usage now() {
            return new Usage(
                    ManagementFactory.getThreadMXBean().getThreadCount(),
                    Harness.heapAfterCollection() / 1024,
                    PooledByteBufAllocator.DEFAULT.metric().usedDirectMemory() / 1024,
                    openDescriptors());
        }

        /** Pools that start threads on demand may have one or two more. */
        boolean isLevelWith(Usage earlier) {
            return threads <= earlier.threads + 2
                    && heapKb <= earlier.heapKb + 1024
                    && directKb <= earlier.directKb
                    && descriptors <= earlier.descriptors;
        }
    }

    @Override
    public Integer call() throws IOException {
        Harness.quietLogs();
        boolean passed = true;
        if (only != Part.LEAKS) {
            passed = SmallHeapSoak.run(jar, heap);
            Harness.print("heap=%s survived=%s", heap, passed);
        }
        if (only != Part.HEAP) {
            passed &= staysFlat();
        }
        return passed ? 0 : 1;
    }

    private boolean staysFlat() throws IOException {
        ServerListener counter = new ServerListener() {
            @Override
            public void sessionOpened(Session session) {
                opened.incrementAndGet();
            }

            @Override
            public void sessionClosed(Session session) {
                closed.incrementAndGet();
            }
        };
        List<Usage> usages = new ArrayList<>();
        try (ClientProcess callers = new ClientProcess();
                CursesServer server = LoadApp.serve(Harness.dataDirectory(), Limits.DEFAULT, counter)) {
            for (int round = 1; round <= ROUNDS; round++) {
                int done = connections * round / ROUNDS;
                callers.churn(
                        Harness.port(server, Protocol.SSH),
                        Harness.port(server, Protocol.TELNET),
                        done - connections * (round - 1) / ROUNDS,
                        seed + round);
                awaitRest();
                Usage usage = Usage.now();
                usages.add(usage);
                Harness.print(
                        "after %6d: sessions=%d open=%d threads=%d heap_kb=%d direct_kb=%d descriptors=%d",
                        done,
                        opened.get(),
                        opened.get() - closed.get(),
                        usage.threads(),
                        usage.heapKb(),
                        usage.directKb(),
                        usage.descriptors());
            }
        }
        boolean flat =
                opened.get() == closed.get() && usages.get(ROUNDS - 1).isLevelWith(usages.get(WARM_UP_ROUNDS - 1));
        Harness.print("connections=%d flat=%s", connections, flat);
        return flat;
    }

    /** Waits for the server to notice the last cuts. */
    private void awaitRest() {
        long deadline = System.nanoTime() + LINGERING.toNanos();
        do {
            Harness.waitFor(Duration.ofMillis(250));
        } while (opened.get() != closed.get() && System.nanoTime() < deadline);
    }

    private static long openDescriptors() {
        return ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getOpenFileDescriptorCount();
    }
}
