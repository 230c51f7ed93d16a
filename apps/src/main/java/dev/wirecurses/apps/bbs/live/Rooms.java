package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Chat;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Store;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Passes each room's lines to this node's callers in it: every line once, in order, also those said in an outage. */
public final class Rooms {
    /** How many lines a caller can scroll back through. */
    public static final int SHOWN = 500;

    /** How much of what was said before a newcomer sees. */
    private static final int BACKLOG = 100;

    /** Something that a caller in a room is told. */
    public sealed interface Update {}

    /** The first that a newcomer gets. */
    public record Backlog(List<Chat.Line> lines, Optional<Chat.RoomTopic> topic) implements Update {}

    public record Said(Chat.Line line) implements Update {}

    /** The topic is new, or lines are gone: {@code kept} has the numbers of those that are not. */
    public record Changed(Set<Long> kept, Optional<Chat.RoomTopic> topic) implements Update {}

    /** What one caller has not yet taken. One who falls far behind loses the oldest lines. */
    public static final class Inbox {
        private final Deque<Update> updates = new ArrayDeque<>();

        public synchronized List<Update> take() {
            List<Update> all = List.copyOf(updates);
            updates.clear();
            return all;
        }

        private synchronized void add(Update update) {
            if (update instanceof Changed) {
                updates.removeIf(Changed.class::isInstance);
            }
            updates.add(update);
            if (updates.size() > SHOWN) {
                updates.stream().filter(Said.class::isInstance).findFirst().ifPresent(updates::remove);
            }
        }
    }

    private record Listener(Inbox inbox, Runnable wake) {
        void tell(Update update) {
            inbox.add(update);
            wake.run();
        }
    }

    private final Store store;
    private final BackgroundTasks tasks;
    private final Map<String, Room> open = new HashMap<>();

    Rooms(Store store, BackgroundTasks tasks) {
        this.store = store;
        this.tasks = tasks;
    }

    /** Fills an inbox from a room, and each time calls {@code wake}, which must not block. Returns what leaves. */
    public synchronized Runnable join(String name, Inbox inbox, Runnable wake) {
        Listener listener = new Listener(inbox, wake);
        Room room = open.computeIfAbsent(name, Room::new);
        room.newcomers.add(listener);
        room.wake();
        return () -> leave(room, listener);
    }

    private synchronized void leave(Room room, Listener listener) {
        room.newcomers.remove(listener);
        room.listeners.remove(listener);
        if (room.listeners.isEmpty() && room.newcomers.isEmpty()) {
            room.watches.forEach(Runnable::run);
            open.remove(room.name, room);
        }
    }

    private final class Room {
        private final String name;
        private final List<Runnable> watches;
        private final Set<Listener> listeners = new HashSet<>();
        private final Set<Listener> newcomers = new HashSet<>();
        private long last;

        Room(String name) {
            this.name = name;
            watches = List.of(
                    store.watchers().add(Signal.room(name), signal -> wake()),
                    store.watchers()
                            .add(
                                    Signal.roomState(name),
                                    signal -> tasks.after(Duration.ZERO, List.of(this), this::review)));
        }

        void wake() {
            tasks.after(Duration.ZERO, this, this::catchUp);
        }

        private void catchUp() {
            Set<Listener> arriving;
            synchronized (Rooms.this) {
                arriving = Set.copyOf(newcomers);
            }
            // The backlog is read afresh, since a sysop may have removed some of it.
            List<Chat.Line> lines = store.chat().after(name, arriving.isEmpty() ? last : last - BACKLOG);
            Backlog backlog = new Backlog(
                    lines.subList(Math.max(0, lines.size() - BACKLOG), lines.size()),
                    arriving.isEmpty() ? Optional.empty() : store.chat().topic(name));
            synchronized (Rooms.this) {
                for (Chat.Line line : lines) {
                    if (line.number() > last) {
                        last = line.number();
                        tell(new Said(line));
                    }
                }
                for (Listener listener : arriving) {
                    if (newcomers.remove(listener)) {
                        listener.tell(backlog);
                        listeners.add(listener);
                    }
                }
            }
        }

        private void review() {
            Set<Long> kept =
                    store.chat().after(name, 0).stream().map(Chat.Line::number).collect(Collectors.toSet());
            tell(new Changed(kept, store.chat().topic(name)));
        }

        private void tell(Update update) {
            synchronized (Rooms.this) {
                listeners.forEach(listener -> listener.tell(update));
            }
        }
    }
}
