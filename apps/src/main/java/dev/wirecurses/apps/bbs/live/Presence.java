package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Caller;
import dev.wirecurses.apps.bbs.store.Callers;
import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.bbs.store.StoreException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Publishes this node's callers, and keeps a copy of everyone's for as long as it has any. */
public final class Presence {
    /** The one task that is always waiting while there are callers. */
    static final String RENEW_LEASE = "renew lease";

    private static final Duration GATHERING = Duration.ofMillis(150);
    private static final Duration RENEWAL = Callers.LEASE.dividedBy(3);
    private static final int LAST_CALLERS = 50;

    private final String node = UUID.randomUUID().toString();
    private final Store store;
    private final BackgroundTasks tasks;
    private final Map<String, Caller> here = new ConcurrentHashMap<>();
    private final Set<String> unpublished = ConcurrentHashMap.newKeySet();
    private final Set<Runnable> watchers = ConcurrentHashMap.newKeySet();
    private volatile List<Caller> online = List.of();
    private volatile List<Member> lastCallers = List.of();

    Presence(Store store, BackgroundTasks tasks) {
        this.store = store;
        this.tasks = tasks;
        store.watchers().add(Signal.CALLERS, signal -> {
            if (!here.isEmpty()) {
                tasks.after(GATHERING, "read callers", this::read);
            }
        });
    }

    /** Notes that a caller has come, or is doing something else. */
    public void put(Caller caller) {
        if (!caller.equals(here.put(caller.id(), caller))) {
            changed(caller.id());
        }
    }

    public void remove(String id) {
        here.remove(id);
        changed(id);
    }

    /** Everyone on every node, as last read. */
    public List<Caller> online() {
        return online;
    }

    public List<Member> lastCallers() {
        return lastCallers;
    }

    /** Calls a watcher, which must not block, when the lists change. Returns what stops that. */
    public Runnable watch(Runnable watcher) {
        watchers.add(watcher);
        return () -> watchers.remove(watcher);
    }

    private void changed(String id) {
        unpublished.add(id);
        tasks.after(GATHERING, "publish callers", this::publish);
    }

    private void publish() {
        if (!store.callers().renew(node)) {
            unpublished.addAll(here.keySet());
        }
        List<String> ids = List.copyOf(unpublished);
        ids.forEach(unpublished::remove);
        try {
            if (!ids.isEmpty()) {
                store.callers()
                        .update(
                                node,
                                ids,
                                ids.stream()
                                        .map(here::get)
                                        .filter(Objects::nonNull)
                                        .toList());
            }
        } catch (StoreException e) {
            unpublished.addAll(ids);
            throw e;
        }
        if (here.isEmpty()) {
            online = List.of();
        } else {
            tasks.after(RENEWAL, RENEW_LEASE, this::publish);
        }
    }

    private void read() {
        List<Caller> callers = store.callers().all();
        List<Member> members = store.members().lastCallers(LAST_CALLERS);
        if (!callers.equals(online) || !members.equals(lastCallers)) {
            online = List.copyOf(callers);
            lastCallers = List.copyOf(members);
            watchers.forEach(Runnable::run);
        }
    }
}
