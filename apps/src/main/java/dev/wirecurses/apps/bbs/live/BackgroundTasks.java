package dev.wirecurses.apps.bbs.live;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.bbs.store.StoreException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Background work, one piece at a time. A piece that fails is tried again until it works or a later one replaces it. */
final class BackgroundTasks implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BackgroundTasks.class);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration CLOSING = Duration.ofSeconds(5);

    private final Map<Object, Runnable> waiting = new ConcurrentHashMap<>();
    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(1, work -> {
        Thread started = new Thread(work, "bbs-chores");
        started.setDaemon(true);
        return started;
    });
    private boolean failing;

    BackgroundTasks() {
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        thread.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
    }

    /** Does a chore after a delay. One that is waiting under the same key gives up its turn to this one. */
    void after(Duration delay, Object key, Runnable chore) {
        if (waiting.put(key, chore) == null) {
            schedule(delay, key);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // run catches what a chore throws.
    private void schedule(Duration delay, Object key) {
        thread.schedule(() -> run(key), delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void run(Object key) {
        Runnable chore = waiting.remove(key);
        try {
            if (chore != null) {
                chore.run();
                failing = false;
            }
        } catch (StoreException.Failed e) {
            if (!failing) {
                LOG.warn("Background work must wait: {}", e.getMessage());
            }
            failing = true;
            if (waiting.putIfAbsent(key, requireNonNull(chore)) == null) {
                schedule(RETRY, key);
            }
        } catch (RuntimeException e) {
            LOG.error("Background work failed", e);
        }
    }

    /** The keys of the work that is waiting, once any that is running has ended. */
    Set<Object> pending() {
        return CompletableFuture.supplyAsync(() -> Set.copyOf(waiting.keySet()), thread)
                .join();
    }

    /** Gives what is waiting one last try. */
    @Override
    public void close() {
        if (!waiting.isEmpty()) {
            thread.execute(() -> List.copyOf(waiting.keySet()).forEach(this::run));
        }
        thread.shutdown();
        try {
            thread.awaitTermination(CLOSING.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
