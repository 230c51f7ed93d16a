package dev.wirecurses.apps.bbs.store;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Those in this process who want to hear of signals. They are called on any thread, and must not block. */
public final class Watchers {
    private final Map<Signal, Set<Consumer<Signal>>> bySignal = new ConcurrentHashMap<>();
    private final AtomicLong boardChanges = new AtomicLong();

    Watchers() {}

    /** A number that rises with every change to a board that is not private, before any watcher is told of it. */
    public long boardChanges() {
        return boardChanges.get();
    }

    /** Adds a watcher, and returns what takes it away again. */
    public Runnable add(Signal wanted, Consumer<Signal> watcher) {
        bySignal.compute(wanted, (key, present) -> {
            Set<Consumer<Signal>> all = present == null ? ConcurrentHashMap.newKeySet() : present;
            all.add(watcher);
            return all;
        });
        return () -> bySignal.computeIfPresent(wanted, (key, all) -> {
            all.remove(watcher);
            return all.isEmpty() ? null : all;
        });
    }

    void tell(Signal signal) {
        if (signal.kind() == Signal.Kind.BOARD || signal.equals(Signal.ANYTHING)) {
            boardChanges.incrementAndGet();
        }
        Stream<Signal> keys = signal.equals(Signal.ANYTHING)
                ? bySignal.keySet().stream()
                : Stream.of(signal, new Signal(signal.kind(), "")).distinct();
        keys.forEach(key -> bySignal.getOrDefault(key, Set.of()).forEach(watcher -> watcher.accept(signal)));
    }
}
