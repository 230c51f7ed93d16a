package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Caller;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A node's copy of who is online, in the order in which they came. A change costs what it touches, not the whole. */
final class Roster {
    private static final Comparator<Caller> ARRIVAL =
            Comparator.comparing(Caller::since).thenComparing(Caller::id);

    /** What an update did: whether anything at all, and to which rooms' lists of names. */
    record Change(boolean any, Set<String> rooms) {}

    private final Map<String, Caller> byId = new HashMap<>();
    private final Set<Caller> ordered = new TreeSet<>(ARRIVAL);
    private final Map<String, Set<Caller>> byRoom = new HashMap<>();
    private volatile Map<String, List<String>> rooms = Map.of();
    private @Nullable List<Caller> all;

    /** Makes these the only callers. */
    synchronized Change replace(Collection<Caller> callers) {
        return update(Set.copyOf(byId.keySet()), callers);
    }

    /** Takes in some callers, and drops those among the ids who are not one of them. */
    synchronized Change update(Collection<String> ids, Collection<Caller> found) {
        Set<String> gone = new HashSet<>(ids);
        Set<String> touched = new HashSet<>();
        boolean any = false;
        for (Caller caller : found) {
            gone.remove(caller.id());
            if (!caller.equals(byId.get(caller.id()))) {
                remove(caller.id(), touched);
                add(caller, touched);
                any = true;
            }
        }
        for (String id : gone) {
            any |= remove(id, touched);
        }
        if (any) {
            all = null;
        }
        return new Change(any, touched.isEmpty() ? Set.of() : listRooms(touched));
    }

    private void add(Caller caller, Set<String> touched) {
        byId.put(caller.id(), caller);
        ordered.add(caller);
        room(caller).ifPresent(room -> {
            byRoom.computeIfAbsent(room, any -> new TreeSet<>(ARRIVAL)).add(caller);
            touched.add(room);
        });
    }

    private boolean remove(String id, Set<String> touched) {
        Caller caller = byId.remove(id);
        if (caller == null) {
            return false;
        }
        ordered.remove(caller);
        room(caller).ifPresent(room -> {
            byRoom.computeIfPresent(
                    room, (any, present) -> present.remove(caller) && present.isEmpty() ? null : present);
            touched.add(room);
        });
        return true;
    }

    private static Optional<String> room(Caller caller) {
        return Optional.of(caller.doing())
                .filter(doing -> doing.startsWith(Presence.CHATTING))
                .map(doing -> doing.substring(Presence.CHATTING.length()));
    }

    /** Returns the rooms whose names differ from before. */
    private Set<String> listRooms(Set<String> touched) {
        Map<String, List<String>> now = new HashMap<>(rooms);
        Set<String> changed = new HashSet<>();
        for (String room : touched) {
            List<String> names = byRoom.getOrDefault(room, Set.of()).stream()
                    .map(Caller::name)
                    .distinct()
                    .toList();
            if (!names.equals(names.isEmpty() ? now.remove(room) : now.put(room, names))) {
                changed.add(room);
            }
        }
        rooms = Map.copyOf(now);
        return changed;
    }

    /** The list is made only if someone asks for it, and is shared until the next change. */
    synchronized List<Caller> all() {
        if (all == null) {
            all = List.copyOf(ordered);
        }
        return all;
    }

    synchronized List<Caller> first(int count) {
        return ordered.stream().limit(count).toList();
    }

    synchronized int size() {
        return byId.size();
    }

    Map<String, List<String>> rooms() {
        return rooms;
    }
}
