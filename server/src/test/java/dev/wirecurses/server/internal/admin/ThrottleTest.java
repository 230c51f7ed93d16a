package dev.wirecurses.server.internal.admin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private final List<Duration> delays = new ArrayList<>();
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private final AtomicInteger runs = new AtomicInteger();

    @Test
    void runsTheFirstRequestAtOnceAndFoldsTheRestIntoOneForLater() {
        Throttle throttle = new Throttle(
                Duration.ofDays(1),
                (delay, task) -> {
                    delays.add(delay);
                    tasks.add(task);
                },
                runs::incrementAndGet);
        for (int round = 0; round < 2; round++) {
            throttle.request();
            throttle.request();
            tasks.remove().run();
        }
        assertEquals(2, runs.get());
        assertEquals(List.of(0L, 23L), delays.stream().map(Duration::toHours).toList());
    }
}
