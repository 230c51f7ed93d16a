package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Caller;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A node's copy of who is online, in the order in which they came. A change costs what it touches, not the whole. */
final class Roster {
    private static final Comparator<Caller> ARRIVAL =
            Comparator.comparing(Caller::since).thenComparing(Caller::id);

    /** What an update did: whether anything at all, to which rooms' lists of names, and whether to anyone in a door. */
    record Change(boolean any, Set<String> rooms, boolean doors) {}

    private final Map<String, Caller> byId = new HashMap<>();
    private final Set<Caller> ordered = new TreeSet<>(ARRIVAL);
    private final Map<String, Set<Caller>> byRoom = new HashMap<>();
    private final Map<String, Set<Caller>> byMember = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private volatile Map<String, List<String>> rooms = Map.of();
    private @Nullable List<Caller> all;

    /** Makes these the only callers. */
    synchronized Change replace(Collection<Caller> callers) {
        return update(Set.copyOf(byId.keySet()), callers);
    }

    /** Takes in some callers, and drops those among the ids who are not one of them. */
    synchronized Change update(Collection<String> ids, Collection<Caller> found) {
        Set<String> gone = new HashSet<>(ids);
        List<Caller> touched = new ArrayList<>();
        for (Caller caller : found) {
            gone.remove(caller.id());
            if (!caller.equals(byId.get(caller.id()))) {
                remove(caller.id()).ifPresent(touched::add);
                add(caller);
                touched.add(caller);
            }
        }
        gone.forEach(id -> remove(id).ifPresent(touched::add));
        if (!touched.isEmpty()) {
            all = null;
        }
        Set<String> inRooms =
                touched.stream().flatMap(caller -> room(caller).stream()).collect(Collectors.toSet());
        return new Change(
                !touched.isEmpty(),
                inRooms.isEmpty() ? Set.of() : listRooms(inRooms),
                touched.stream().anyMatch(Roster::isInDoor));
    }

    private void add(Caller caller) {
        byId.put(caller.id(), caller);
        ordered.add(caller);
        room(caller).ifPresent(room -> file(byRoom, room, caller));
        if (!caller.name().isEmpty()) {
            file(byMember, caller.name(), caller);
        }
    }

    private Optional<Caller> remove(String id) {
        Caller caller = byId.remove(id);
        if (caller != null) {
            ordered.remove(caller);
            room(caller).ifPresent(room -> unfile(byRoom, room, caller));
            unfile(byMember, caller.name(), caller);
        }
        return Optional.ofNullable(caller);
    }

    private static void file(Map<String, Set<Caller>> index, String key, Caller caller) {
        index.computeIfAbsent(key, any -> new TreeSet<>(ARRIVAL)).add(caller);
    }

    private static void unfile(Map<String, Set<Caller>> index, String key, Caller caller) {
        index.computeIfPresent(key, (any, present) -> present.remove(caller) && present.isEmpty() ? null : present);
    }

    private static boolean isInDoor(Caller caller) {
        return caller.doing().startsWith(Presence.PLAYING) || caller.doing().equals(Presence.IN_A_DOOR);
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

    synchronized List<String> members() {
        return List.copyOf(byMember.keySet());
    }

    synchronized Optional<String> displayName(String member) {
        return byMember.getOrDefault(member, Set.of()).stream().findFirst().map(Caller::displayName);
    }

    synchronized int size() {
        return byId.size();
    }

    Map<String, List<String>> rooms() {
        return rooms;
    }
}
