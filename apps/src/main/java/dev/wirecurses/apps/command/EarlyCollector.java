package dev.wirecurses.apps.command;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;
import javax.management.NotificationEmitter;

/**
 * Asks for a full collection when garbage has piled up in the old generation. Java 25's serial collector waits until
 * the whole heap is used, so a server that needs 50 MB would come to hold 150. It listens to the collectors, so an idle
 * server is not woken.
 */
final class EarlyCollector {
    /** The least garbage, in MiB, that is worth a collection. The image sets it in a small container. */
    private static final String PROPERTY = "wirecurses.garbageMib";

    /** So that a fuller heap, whose collections are longer, also has fewer. */
    private static final int LIVE_PER_GARBAGE = 8;
    /** These collections take at most one part in so many of the time. */
    private static final int REST_PER_COLLECTION = 10;

    private final long leastGarbage;
    private final LongSupplier used;
    private final Runnable collect;
    private final LongSupplier clock;
    private long live;
    private long restUntil;

    EarlyCollector(long leastGarbage, LongSupplier used, Runnable collect, LongSupplier clock) {
        this.leastGarbage = leastGarbage;
        this.used = used;
        this.collect = collect;
        this.clock = clock;
        live = used.getAsLong();
        restUntil = clock.getAsLong();
    }

    static void startIfAsked() {
        long mebibytes = Integer.getInteger(PROPERTY, 0);
        if (mebibytes <= 0) {
            return;
        }
        // Only the serial collector has this pool. The others tend the old generation by themselves.
        ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Tenured Gen"))
                .forEach(pool -> listen(new EarlyCollector(
                        mebibytes << 20, () -> pool.getUsage().getUsed(), System::gc, System::nanoTime)));
    }

    private static void listen(EarlyCollector early) {
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            if (collector instanceof NotificationEmitter emitter) {
                emitter.addNotificationListener((notification, unused) -> early.afterCollection(), null, null);
            }
        }
    }

    synchronized void afterCollection() {
        long now = used.getAsLong();
        long began = clock.getAsLong();
        live = Math.min(live, now);
        if (now - live > Math.max(leastGarbage, live / LIVE_PER_GARBAGE) && began - restUntil >= 0) {
            collect.run();
            live = used.getAsLong();
            restUntil = began + (clock.getAsLong() - began) * REST_PER_COLLECTION;
        }
    }
}
