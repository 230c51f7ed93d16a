package dev.wirecurses.internal.host;

import org.jspecify.annotations.Nullable;

/** The service by which the core finds the local-terminal extension. */
public interface LocalScreenProvider {
    /** The calling thread's local screen, opened if need be. Null if there is no terminal, or another thread has it. */
    @Nullable
    LocalScreen open();
}
