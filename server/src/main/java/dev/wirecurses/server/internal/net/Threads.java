package dev.wirecurses.server.internal.net;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Makes the server's threads. */
public final class Threads {
    private static final long APP_STACK_BYTES = 512 * 1024;
    private static final long IDLE_SECONDS = 30;
    private static final ThreadFactory APP_THREADS = appThreads();

    private Threads() {}

    /** A thread for one caller's app, not yet started: virtual where the JVM has them. */
    public static Thread forApp(String name, Runnable app) {
        Thread thread = APP_THREADS.newThread(app);
        thread.setName(name);
        return thread;
    }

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

    private static ThreadFactory appThreads() {
        try {
            Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
            return (ThreadFactory) Class.forName("java.lang.Thread$Builder")
                    .getMethod("factory")
                    .invoke(builder);
        } catch (ReflectiveOperationException beforeJava21) {
            return app -> {
                Thread thread = new Thread(null, app, "", APP_STACK_BYTES);
                thread.setDaemon(true);
                return thread;
            };
        }
    }
}
