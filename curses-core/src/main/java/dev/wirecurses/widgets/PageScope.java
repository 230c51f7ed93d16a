package dev.wirecurses.widgets;

import dev.wirecurses.curses.Timer;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The timers and the background work that end with one page or dialog. */
final class PageScope {
    private final class Tick implements Runnable {
        private final Runnable action;
        private @Nullable Timer timer;

        Tick(Runnable action) {
            this.action = action;
        }

        @Override
        public void run() {
            if (ended) {
                stop();
            } else {
                action.run();
            }
        }

        void stop() {
            if (timer != null) {
                timer.close();
            }
        }
    }

    /** The screen holds each for as long as its timer is pending, so those that have rung or been closed drop out. */
    private final Set<Tick> ticks = Collections.newSetFromMap(new WeakHashMap<>(0));

    private final Set<BackgroundTask<?>> tasks = ConcurrentHashMap.newKeySet(0);
    private volatile boolean ended;

    boolean hasEnded() {
        return ended;
    }

    Timer schedule(Function<Runnable, Timer> start, Runnable action) {
        Tick tick = new Tick(action);
        Timer timer = start.apply(tick);
        tick.timer = timer;
        ticks.add(tick);
        if (ended) {
            timer.close();
        }
        return timer;
    }

    /** Returns false if it is too late. */
    boolean add(BackgroundTask<?> task) {
        tasks.add(task);
        return !ended;
    }

    void remove(BackgroundTask<?> task) {
        tasks.remove(task);
    }

    /** Any thread. No action runs after this, but timers stay with the screen until {@link #stopTimers} or their time. */
    void end() {
        ended = true;
        tasks.forEach(BackgroundTask::cancel);
    }

    void stopTimers() {
        List.copyOf(ticks).forEach(Tick::stop);
        ticks.clear();
    }
}
