package dev.wirecurses.server.internal.memory;

import com.sun.management.GarbageCollectionNotificationInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.management.ListenerNotFoundException;
import javax.management.Notification;
import javax.management.NotificationEmitter;
import javax.management.NotificationListener;
import javax.management.openmbean.CompositeData;

/**
 * Raises an alarm when a full collection leaves the heap nearly full, which the budget cannot foresee when apps hold
 * far more than is set aside for them. It listens to the collectors, so an idle server is not woken.
 */
public final class HeapWatch implements NotificationListener, AutoCloseable {
    /** Room for a password hash, and to work in. */
    private static final long LEAST_FREE = 32 * Footprint.MIB;

    private static final int FREE_PERCENT = 6;

    /** The last alarm's relief takes a moment to show. */
    private static final Duration BETWEEN_ALARMS = Duration.ofMillis(200);

    /** The collections that this class asks for take at most one part in so many of the time. */
    private static final int REST_PER_COLLECTION = 10;

    private final long threshold;
    private final Runnable alarm;
    private final Set<String> heapPools = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .map(MemoryPoolMXBean::getName)
            .collect(Collectors.toSet());
    private final List<NotificationEmitter> collectors = ManagementFactory.getGarbageCollectorMXBeans().stream()
            .filter(NotificationEmitter.class::isInstance)
            .map(NotificationEmitter.class::cast)
            .toList();
    private long nextAlarm = System.nanoTime();
    private long nextCollection = nextAlarm;

    private HeapWatch(long heap, Runnable alarm) {
        this.threshold = heap - Math.max(heap / 100 * FREE_PERCENT, Math.min(LEAST_FREE, heap / 5));
        this.alarm = alarm;
    }

    /** Watches until the result is closed. The alarm runs on a thread of the JVM's, and must not block. */
    public static HeapWatch start(long heap, Runnable alarm) {
        HeapWatch watch = new HeapWatch(heap, alarm);
        watch.collectors.forEach(collector -> collector.addNotificationListener(watch, null, null));
        return watch;
    }

    @Override
    public synchronized void handleNotification(Notification notification, Object unused) {
        if (!notification.getType().equals(GarbageCollectionNotificationInfo.GARBAGE_COLLECTION_NOTIFICATION)) {
            return;
        }
        var collection = GarbageCollectionNotificationInfo.from((CompositeData) notification.getUserData());
        long used = collection.getGcInfo().getMemoryUsageAfterGc().entrySet().stream()
                .filter(pool -> heapPools.contains(pool.getKey()))
                .mapToLong(pool -> pool.getValue().getUsed())
                .sum();
        if (used <= threshold) {
            return;
        }
        long now = System.nanoTime();
        boolean full = collection.getGcAction().equals("end of major GC")
                || collection.getGcCause().equals("System.gc()");
        if (full && now - nextAlarm >= 0) {
            alarm.run();
            nextAlarm = now + BETWEEN_ALARMS.toNanos();
        } else if (!full && now - nextCollection >= 0) {
            // What a partial collection leaves may be garbage, for which nobody should be cut off.
            System.gc();
            nextCollection = now + (System.nanoTime() - now) * REST_PER_COLLECTION;
        }
    }

    @Override
    public void close() throws ListenerNotFoundException {
        for (NotificationEmitter collector : collectors) {
            collector.removeNotificationListener(this);
        }
    }
}
