package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.server.internal.net.AppThreads;
import dev.wirecurses.testing.Await;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Apps that compute and never call the library. {@code bin/bench busy} measures how long the others wait. */
class ComputingAppsTest {
    private static final int HOGS = Runtime.getRuntime().availableProcessors() + 2;

    enum Start {
        AT_ONCE,
        ON_A_KEY,
        ON_A_TIMER
    }

    @RegisterExtension
    final TestServer test = new TestServer();

    private final AtomicInteger computing = new AtomicInteger();
    private volatile boolean done;

    /** Stands for a crowd of idle callers, who have taken every platform thread. */
    private void fillPlatformThreads() {
        CompletableFuture<Boolean> over = new CompletableFuture<>();
        test.closing(() -> over.complete(true));
        for (int i = 0; i < AppThreads.PLATFORM_THREADS; i++) {
            AppThreads.start("idle", over::join, thread -> {});
        }
    }

    @ParameterizedTest
    @CsvSource({"AT_ONCE, false", "AT_ONCE, true", "ON_A_KEY, true", "ON_A_TIMER, true"})
    void othersAreAnsweredWhileMoreAppsComputeThanThereAreCores(Start start, boolean inACrowd) throws Exception {
        if (inACrowd) {
            fillPlatformThreads();
        }
        test.start(session -> {
            if (session.protocol() == Protocol.SSH) {
                TestServer.ECHO.run(session);
                return;
            }
            if (start == Start.ON_A_KEY) {
                session.screen().readKey();
            } else if (start == Start.ON_A_TIMER) {
                session.screen().read(Duration.ofMillis(200));
            }
            computing.incrementAndGet();
            while (!done) {
                Thread.onSpinWait();
            }
            computing.decrementAndGet();
        });
        test.closing(() -> done = true);
        Client earlier = test.call(Protocol.SSH);
        earlier.awaitText("keys=;");
        for (int i = 0; i < HOGS; i++) {
            test.raw(Protocol.TELNET).send(start == Start.ON_A_KEY ? "x" : "");
        }
        Await.until("every app to compute", () -> computing.get() == HOGS);

        earlier.send("x");
        earlier.awaitText("keys=x;");
        test.call(Protocol.SSH).awaitText("keys=;");
        assertEquals(HOGS, computing.get());
    }

    @Test
    void aCrowdHasVirtualThreadsWhereThereAreAny() throws Exception {
        fillPlatformThreads();
        test.start(session -> {
            session.screen().window().put(0, 0, Thread.currentThread().toString());
            session.screen().readKey();
        });
        Client client = test.call(Protocol.TELNET);
        client.awaitText("Thread[");
        assertEquals(Runtime.version().feature() >= 21, client.screen().startsWith("VirtualThread"));
    }
}
