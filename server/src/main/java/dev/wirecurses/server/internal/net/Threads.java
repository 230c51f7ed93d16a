package dev.wirecurses.server.internal.net;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Makes the threads for the server's blocking work. */
public final class Threads {
    private static final long IDLE_SECONDS = 30;

    private Threads() {}

    /** A pool for blocking work, which has no threads while there is none. */
    public static ExecutorService pool(String name, int threads, int queueLength) {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                threads,
                threads,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(queueLength),
                new DefaultThreadFactory("wirecurses-" + name, true));
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** One thread for delayed blocking work, which is gone while there is none. Once shut down, it drops its tasks. */
    public static ScheduledExecutorService timer(String name) {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(
                1, new DefaultThreadFactory("wirecurses-" + name, true), new ThreadPoolExecutor.DiscardPolicy());
        timer.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }
}
