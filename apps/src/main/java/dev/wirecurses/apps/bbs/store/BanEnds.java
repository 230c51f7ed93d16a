package dev.wirecurses.apps.bbs.store;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Tells the server to read an account again when its ban ends, since SSH keys are checked against a copy in memory. */
final class BanEnds {
    private record End(String member, Instant time) {}

    private final Watchers watchers;
    private final Set<End> awaited = ConcurrentHashMap.newKeySet();

    BanEnds(Watchers watchers) {
        this.watchers = watchers;
    }

    /** If the timer runs ahead of the clock, the reading finds the ban still there, and asks for this again. */
    void await(String member, Instant time) {
        End end = new End(member, time);
        if (awaited.add(end)) {
            long millis = Duration.between(Instant.now(), time).toMillis() + 1;
            CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> {
                        awaited.remove(end);
                        watchers.tell(Signal.account(member));
                    });
        }
    }
}
