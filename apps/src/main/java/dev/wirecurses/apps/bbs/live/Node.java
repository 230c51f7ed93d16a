package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Store;
import java.util.Set;

/** One server's share of a BBS. With no callers it does nothing. */
public final class Node implements AutoCloseable {
    private final BackgroundTasks tasks = new BackgroundTasks();
    private final SlowRefreshes slowRefreshes = new SlowRefreshes(System::nanoTime);
    private final Store store;
    private final Refreshes refreshes;
    private final BoardLists boardLists;
    private final Presence presence;
    private final Rooms rooms;
    private final DraftSaver drafts;

    /** Takes over a store, and closes it in the end. */
    public Node(Store store) {
        this.store = store;
        refreshes = new Refreshes(store.watchers(), tasks);
        boardLists = new BoardLists(store);
        presence = new Presence(store, tasks, refreshes);
        rooms = new Rooms(store, tasks);
        drafts = new DraftSaver(store.drafts(), tasks);
    }

    public Store store() {
        return store;
    }

    public Refreshes refreshes() {
        return refreshes;
    }

    public SlowRefreshes slowRefreshes() {
        return slowRefreshes;
    }

    public BoardLists boardLists() {
        return boardLists;
    }

    public Presence presence() {
        return presence;
    }

    public Rooms rooms() {
        return rooms;
    }

    public DraftSaver drafts() {
        return drafts;
    }

    /** Whether the lists of callers, the rooms and the drafts have caught up with everything that has happened. */
    public boolean isUpToDate() {
        return Set.of(Presence.RENEW_LEASE).containsAll(tasks.pending());
    }

    @Override
    public void close() {
        tasks.close();
        store.close();
    }
}
