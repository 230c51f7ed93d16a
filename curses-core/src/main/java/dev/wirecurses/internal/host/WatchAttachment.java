package dev.wirecurses.internal.host;

import dev.wirecurses.internal.screen.ScreenState;

/**
 * An attachment that only watches. It is told of changes and takes a snapshot when it is ready for one, so its pace is
 * never the app's or the caller's. Any thread may call it.
 */
public final class WatchAttachment implements AutoCloseable {
    private final ScreenState state;
    private final Runnable onChange;

    WatchAttachment(ScreenState state, Runnable onChange) {
        this.state = state;
        this.onChange = onChange;
        state.attachments().addWatcher(onChange);
    }

    /** The screen as of the last refresh, with no notice over it. */
    public Snapshot snapshot() {
        return Snapshot.of(state.picture());
    }

    @Override
    public void close() {
        state.attachments().removeWatcher(onChange);
    }
}
