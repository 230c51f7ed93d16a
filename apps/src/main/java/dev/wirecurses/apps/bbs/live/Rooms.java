package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Chat;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Store;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Passes each room's lines to this node's callers in it: every line once, in order, also those said in an outage. */
public final class Rooms {
    /** How much of what was said before a newcomer sees. */
    private static final int BACKLOG = 100;

    private final Store store;
    private final BackgroundTasks tasks;
    private final Map<String, Room> open = new HashMap<>();

    Rooms(Store store, BackgroundTasks tasks) {
        this.store = store;
        this.tasks = tasks;
    }

    /** Gives a listener, which must not block, a room's recent lines and then each new one. Returns what leaves. */
    public synchronized Runnable join(String name, Consumer<Chat.Line> listener) {
        Room room = open.computeIfAbsent(name, Room::new);
        room.newcomers.add(listener);
        room.wake();
        return () -> leave(room, listener);
    }

    private synchronized void leave(Room room, Consumer<Chat.Line> listener) {
        room.newcomers.remove(listener);
        room.listeners.remove(listener);
        if (room.listeners.isEmpty() && room.newcomers.isEmpty()) {
            room.unwatch.run();
            open.remove(room.name, room);
        }
    }

    private final class Room {
        private final String name;
        private final Runnable unwatch;
        private final Set<Consumer<Chat.Line>> listeners = new HashSet<>();
        private final Set<Consumer<Chat.Line>> newcomers = new HashSet<>();
        private long last;

        Room(String name) {
            this.name = name;
            unwatch = store.watchers().add(Signal.room(name), signal -> wake());
        }

        void wake() {
            tasks.after(Duration.ZERO, this, this::catchUp);
        }

        private void catchUp() {
            Set<Consumer<Chat.Line>> arriving;
            synchronized (Rooms.this) {
                arriving = Set.copyOf(newcomers);
            }
            // The backlog is read afresh, since a sysop may have removed some of it.
            List<Chat.Line> lines = store.chat().after(name, arriving.isEmpty() ? last : last - BACKLOG);
            synchronized (Rooms.this) {
                for (Chat.Line line : lines) {
                    if (line.number() > last) {
                        last = line.number();
                        listeners.forEach(listener -> listener.accept(line));
                    }
                }
                for (Consumer<Chat.Line> listener : arriving) {
                    if (newcomers.remove(listener)) {
                        lines.subList(Math.max(0, lines.size() - BACKLOG), lines.size())
                                .forEach(listener);
                        listeners.add(listener);
                    }
                }
            }
        }
    }
}
