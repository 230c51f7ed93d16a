package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Watchers;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells viewers that what they are looking at has changed. A few are told at once. A crowd is told one viewer at a time,
 * at a rate that is fixed for the node, so that thousands of screens are never redrawn ahead of a caller's key. Changes
 * that come while a viewer waits count as one.
 */
public final class Refreshes {
    /** The largest audience that is told at once. */
    static final int FEW = 32;

    private static final Duration BETWEEN_TURNS = Duration.ofMillis(2);

    /** Those who watch one subject. */
    private static final class Audience {
        /** Each with the number of changes that it has been told of, and so in rising order of those. */
        private final Map<Runnable, Long> viewers = new LinkedHashMap<>();

        private Runnable unwatch = () -> {};
        private long changes;

        boolean isBehind() {
            return !viewers.isEmpty() && viewers.values().iterator().next() < changes;
        }

        Runnable takeTurn() {
            Runnable viewer = viewers.keySet().iterator().next();
            catchUp(viewer);
            return viewer;
        }

        /** Returns whether the viewer was behind. */
        boolean catchUp(Runnable viewer) {
            if (viewers.getOrDefault(viewer, changes) == changes) {
                return false;
            }
            viewers.remove(viewer);
            viewers.put(viewer, changes);
            return true;
        }
    }

    private final Watchers watchers;
    private final Runnable askForTurn;
    private final Map<Object, Audience> audiences = new HashMap<>();

    /** Audiences take turns too, so that a busy board's readers do not wait behind the whole main menu. */
    private final Set<Audience> behind = new LinkedHashSet<>();

    Refreshes(Watchers watchers, BackgroundTasks tasks) {
        this.watchers = watchers;
        askForTurn = () -> tasks.after(BETWEEN_TURNS, this, this::tellNext);
    }

    /** Calls a viewer, which must not block, after a signal. Returns what stops that. */
    public synchronized Runnable watch(Signal signal, Runnable viewer) {
        if (!audiences.containsKey(signal)) {
            audience(signal).unwatch = watchers.add(signal, heard -> changed(signal));
        }
        return join(signal, viewer);
    }

    /** Takes the turns that a viewer is waiting for, since it is awake anyway. Returns whether there were any. */
    public synchronized boolean catchUp(Collection<Signal> signals, Runnable viewer) {
        boolean any = false;
        for (Signal signal : signals) {
            Audience audience = audiences.get(signal);
            any |= audience != null && audience.catchUp(viewer);
        }
        return any;
    }

    /** As {@link #watch}, for a subject whose owner calls {@link #changed}. */
    synchronized Runnable join(Object subject, Runnable viewer) {
        Audience audience = audience(subject);
        audience.viewers.putIfAbsent(viewer, audience.changes);
        return () -> leave(subject, audience, viewer);
    }

    private Audience audience(Object subject) {
        return audiences.computeIfAbsent(subject, any -> new Audience());
    }

    private synchronized void leave(Object subject, Audience audience, Runnable viewer) {
        audience.viewers.remove(viewer);
        if (audience.viewers.isEmpty() && audiences.remove(subject, audience)) {
            audience.unwatch.run();
        }
    }

    void changed(Object subject) {
        noteChange(subject).forEach(Runnable::run);
    }

    /** Returns the viewers to tell at once. */
    private synchronized List<Runnable> noteChange(Object subject) {
        Audience audience = audiences.get(subject);
        if (audience == null) {
            return List.of();
        }
        if (audience.viewers.size() <= FEW) {
            return List.copyOf(audience.viewers.keySet());
        }
        audience.changes++;
        behind.add(audience);
        askForTurn.run();
        return List.of();
    }

    private void tellNext() {
        nextViewer().run();
    }

    private synchronized Runnable nextViewer() {
        while (!behind.isEmpty()) {
            Audience audience = behind.iterator().next();
            behind.remove(audience);
            if (audience.isBehind()) {
                behind.add(audience);
                askForTurn.run();
                return audience.takeTurn();
            }
        }
        return () -> {};
    }
}
