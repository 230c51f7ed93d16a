package dev.wirecurses.local.internal;

import dev.wirecurses.internal.host.LocalScreen;
import dev.wirecurses.internal.host.LocalScreenProvider;
import org.jspecify.annotations.Nullable;

/** What {@code initscr} finds through {@link java.util.ServiceLoader}. */
public final class TtyScreenProvider implements LocalScreenProvider {
    public TtyScreenProvider() {}

    @Override
    public @Nullable LocalScreen open() {
        return TtyScreen.ofThisThread();
    }
}
