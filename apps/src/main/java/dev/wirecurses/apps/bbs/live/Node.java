package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Store;

/** One server's share of a BBS. With no callers it does nothing. */
public final class Node implements AutoCloseable {
    private final Chores chores = new Chores();
    private final Store store;
    private final Presence presence;
    private final Rooms rooms;
    private final DraftKeeper drafts;

    /** Takes over a store, and closes it in the end. */
    public Node(Store store) {
        this.store = store;
        presence = new Presence(store, chores);
        rooms = new Rooms(store, chores);
        drafts = new DraftKeeper(store.drafts(), chores);
    }

    public Store store() {
        return store;
    }

    public Presence presence() {
        return presence;
    }

    public Rooms rooms() {
        return rooms;
    }

    public DraftKeeper drafts() {
        return drafts;
    }

    @Override
    public void close() {
        chores.close();
        store.close();
    }
}
