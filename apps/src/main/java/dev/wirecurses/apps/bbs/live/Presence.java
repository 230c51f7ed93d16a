package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Caller;
import dev.wirecurses.apps.bbs.store.Callers;
import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.bbs.store.StoreException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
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

    /** What a caller in a chat room is doing starts with this, and goes on with the room's name. */
    public static final String CHATTING = "Chat #";

    private static final Duration GATHERING = Duration.ofMillis(150);
    private static final Duration RENEWAL = Callers.LEASE.dividedBy(3);
    private static final int LAST_CALLERS = 50;

    private final String node = UUID.randomUUID().toString();
    private final Store store;
    private final BackgroundTasks tasks;
    private final Map<String, Caller> here = new ConcurrentHashMap<>();
    private final Set<String> unpublished = ConcurrentHashMap.newKeySet();
    private final Set<Runnable> watchers = ConcurrentHashMap.newKeySet();
    private final Map<String, Set<Runnable>> roomWatchers = new ConcurrentHashMap<>();
    private volatile Map<String, List<String>> rooms = Map.of();
    private volatile int chatting;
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

    /** The members in each chat room that has any, in the order in which they called. */
    public Map<String, List<String>> rooms() {
        return rooms;
    }

    /** How many members are in all the chat rooms. */
    public int chatting() {
        return chatting;
    }

    /** As {@link #watch}, for those who come to one room and leave it. */
    public Runnable watchRoom(String room, Runnable watcher) {
        roomWatchers.compute(room, (name, present) -> {
            Set<Runnable> all = present == null ? ConcurrentHashMap.newKeySet() : present;
            all.add(watcher);
            return all;
        });
        return () -> roomWatchers.computeIfPresent(room, (name, all) -> {
            all.remove(watcher);
            return all.isEmpty() ? null : all;
        });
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
            sortIntoRooms();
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
            sortIntoRooms();
            watchers.forEach(Runnable::run);
        }
    }

    private void sortIntoRooms() {
        Map<String, List<String>> before = rooms;
        Map<String, List<String>> now = new HashMap<>();
        for (Caller caller : online) {
            if (caller.doing().startsWith(CHATTING)) {
                now.computeIfAbsent(caller.doing().substring(CHATTING.length()), room -> new ArrayList<>())
                        .add(caller.name());
            }
        }
        now.replaceAll((room, names) -> names.stream().distinct().toList());
        rooms = Map.copyOf(now);
        chatting = now.values().stream().mapToInt(List::size).sum();
        roomWatchers.forEach((room, watching) -> {
            if (!Objects.equals(before.get(room), now.get(room))) {
                watching.forEach(Runnable::run);
            }
        });
    }
}
