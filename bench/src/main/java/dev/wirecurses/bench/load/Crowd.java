package dev.wirecurses.bench.load;

import dev.wirecurses.server.Protocol;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Many idle sessions, and a typist who goes round them. */
final class Crowd {
    private static final int CONNECTING_AT_ONCE = 64;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final List<Caller> callers = new ArrayList<>();
    private final Set<Caller> failed = ConcurrentHashMap.newKeySet();
    private final Map<Caller, Long> keySentAt = new ConcurrentHashMap<>();
    private final Queue<Long> latencies = new ConcurrentLinkedQueue<>();
    private int keysTyped;

    Crowd(Dialer dialer, Protocol protocol, int port, int size) {
        Semaphore connecting = new Semaphore(CONNECTING_AT_ONCE);
        for (int i = 0; i < size; i++) {
            connecting.acquireUninterruptibly();
            Caller caller = dialer.dial(protocol, port);
            callers.add(caller);
            caller.onOutput(output -> answered(caller));
            Future<?> unused = caller.ready
                    .completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .thenAccept(ready -> {
                        if (!ready) {
                            failed.add(caller);
                        }
                        connecting.release();
                    });
        }
        connecting.acquireUninterruptibly(CONNECTING_AT_ONCE);
    }

    private void answered(Caller caller) {
        Long sentAt = keySentAt.get(caller);
        if (sentAt != null) {
            latencies.add(System.nanoTime() - sentAt);
            keySentAt.remove(caller);
        }
    }

    /** Types at an even rate, and returns each key's nanoseconds to its frame, sorted. */
    List<Long> type(int keysASecond, int seconds) {
        latencies.clear();
        long start = System.nanoTime();
        for (long i = 0; i < (long) keysASecond * seconds; i++) {
            Harness.waitUntil(start + TimeUnit.SECONDS.toNanos(i) / keysASecond);
            Caller caller = callers.get(keysTyped % callers.size());
            char key = (char) ('a' + keysTyped++ / callers.size() % 16);
            // A caller who is still waiting is passed over, and that wait goes on counting.
            if (!failed.contains(caller) && keySentAt.putIfAbsent(caller, System.nanoTime()) == null) {
                caller.type(key);
            }
        }
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!keySentAt.isEmpty() && System.nanoTime() < deadline) {
            Harness.waitFor(Duration.ofMillis(10));
        }
        failed.addAll(keySentAt.keySet());
        keySentAt.clear();
        return latencies.stream().sorted().toList();
    }

    /** Sessions that never showed a frame, left a key unanswered, or were closed. */
    long failures() {
        return callers.stream()
                .filter(caller -> failed.contains(caller) || caller.closed.isDone())
                .count();
    }

    void leave() {
        callers.forEach(Caller::cut);
        callers.forEach(caller -> caller.closed
                .completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join());
    }
}
