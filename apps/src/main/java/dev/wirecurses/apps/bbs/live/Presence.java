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
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Publishes this node's callers, and keeps a copy of everyone's for as long as it has any. It writes and reads only the
 * callers who have changed, and wakes only the screens that show them.
 */
public final class Presence {
    /** The one task that is always waiting while there are callers. */
    static final String RENEW_LEASE = "renew lease";

    /** What a caller in a chat room is doing starts with this, and goes on with the room's name. */
    public static final String CHATTING = "Chat #";

    /** What a caller in a door is doing starts with this, and goes on with the door's name. */
    public static final String PLAYING = "Playing ";

    /** What they are doing in a door whose name not everyone may know. */
    public static final String IN_A_DOOR = "In a door";

    private static final Duration GATHERING = Duration.ofMillis(150);
    private static final Duration RENEWAL = Callers.LEASE.dividedBy(3);
    private static final int LAST_CALLERS = 50;

    /** Copying or filtering the whole list takes longer as it grows, so it is shown less often: each second at 10,000. */
    private static final Duration WAIT_FOR_EACH_LISTED = Duration.ofNanos(100_000);

    private record WholeList() {}

    private record FirstRows(int count) {}

    private record Players() {}

    private record Room(String name) {}

    private final String node = UUID.randomUUID().toString();
    private final Store store;
    private final BackgroundTasks tasks;
    private final Refreshes refreshes;
    private final Map<String, Caller> here = new ConcurrentHashMap<>();
    private final Set<String> unpublished = ConcurrentHashMap.newKeySet();
    private final Set<Signal> unread = ConcurrentHashMap.newKeySet();
    private final Roster roster = new Roster();
    private volatile Overview overview = Overview.EMPTY;
    private boolean isRenewing;

    Presence(Store store, BackgroundTasks tasks, Refreshes refreshes) {
        this.store = store;
        this.tasks = tasks;
        this.refreshes = refreshes;
        unread.add(Signal.ANYTHING);
        store.watchers().add(Signal.LAST_CALLERS, this::hear);
        Signal.ABOUT_CALLERS.forEach(wanted -> store.watchers().add(wanted, this::hear));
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
        return roster.all();
    }

    /** The members who are online, in alphabetical order. */
    public List<String> members() {
        return roster.members();
    }

    /** A member's display name, which may be empty, if they are online. */
    public Optional<String> displayName(String member) {
        return roster.displayName(member);
    }

    public Overview overview() {
        return overview;
    }

    /** The members in each chat room that has any, in the order in which they called. */
    public Map<String, List<String>> rooms() {
        return roster.rooms();
    }

    /** Calls a watcher, which must not block, when the lists change. Returns what stops that. */
    public Runnable watch(Runnable watcher) {
        return refreshes.join(new WholeList(), watcher);
    }

    /** As {@link #watch}, for a screen that shows the {@link #overview} with room for so many callers. */
    public Runnable watchOverview(int rows, Runnable watcher) {
        return refreshes.join(new FirstRows(Math.min(rows, Overview.MOST_ROWS)), watcher);
    }

    /** As {@link #watch}, for those who come to one room and leave it. */
    public Runnable watchRoom(String room, Runnable watcher) {
        return refreshes.join(new Room(room), watcher);
    }

    /** As {@link #watch}, for those who go into a door and come out. */
    public Runnable watchDoors(Runnable watcher) {
        return refreshes.join(new Players(), watcher);
    }

    private void changed(String id) {
        unpublished.add(id);
        tasks.after(GATHERING, "publish callers", this::publish);
    }

    private void renew() {
        isRenewing = false;
        publish();
    }

    private void publish() {
        if (!isRenewing) {
            takeLease();
        }
        while (!writeChanges()) {
            takeLease();
        }
        if (here.isEmpty()) {
            unread.add(Signal.ANYTHING);
            roster.replace(List.of());
            overview = Overview.EMPTY;
            isRenewing = false;
        } else {
            isRenewing = true;
            tasks.after(RENEWAL, RENEW_LEASE, this::renew);
        }
    }

    private void takeLease() {
        if (!store.callers().renew(node)) {
            unpublished.addAll(here.keySet());
        }
    }

    /** Returns false if the lease is lost. */
    private boolean writeChanges() {
        List<String> ids = List.copyOf(unpublished);
        ids.forEach(unpublished::remove);
        List<Caller> present =
                ids.stream().map(here::get).filter(Objects::nonNull).toList();
        boolean written = false;
        try {
            written = ids.isEmpty() || store.callers().update(node, ids, present);
            return written;
        } finally {
            if (!written) {
                unpublished.addAll(ids);
            }
        }
    }

    private void hear(Signal signal) {
        // A node that is idle, or cannot read, would otherwise gather signals without end.
        boolean isIdle = here.isEmpty();
        unread.add(isIdle || store.isDown() ? Signal.ANYTHING : signal);
        if (!isIdle) {
            tasks.after(GATHERING, "read callers", this::read);
        }
    }

    private void read() {
        List<Signal> signals = List.copyOf(unread);
        signals.forEach(unread::remove);
        try {
            boolean everything = signals.contains(Signal.ANYTHING);
            List<Member> last = everything || signals.contains(Signal.LAST_CALLERS)
                    ? List.copyOf(store.members().lastCallers(LAST_CALLERS))
                    : overview.lastCallers();
            if (everything) {
                show(roster.replace(store.callers().all()), last);
            } else {
                Callers.Changes changes = store.callers().named(signals);
                show(roster.update(changes.ids(), changes.present()), last);
            }
        } catch (StoreException e) {
            unread.add(Signal.ANYTHING);
            throw e;
        }
    }

    private void show(Roster.Change change, List<Member> lastCallers) {
        Overview before = overview;
        int chatting = change.rooms().isEmpty()
                ? before.chatting()
                : rooms().values().stream().mapToInt(List::size).sum();
        Overview now = new Overview(roster.size(), roster.first(Overview.MOST_ROWS), lastCallers, chatting);
        overview = now;
        if (change.any() || !lastCallers.equals(before.lastCallers())) {
            Duration delay = WAIT_FOR_EACH_LISTED.multipliedBy(now.online());
            tasks.after(delay, new WholeList(), () -> refreshes.changed(new WholeList()));
        }
        for (int rows = now.rowsToTellFrom(before); rows <= Overview.MOST_ROWS; rows++) {
            refreshes.changed(new FirstRows(rows));
        }
        change.rooms().forEach(room -> refreshes.changed(new Room(room)));
        if (change.doors()) {
            refreshes.changed(new Players());
        }
    }
}
