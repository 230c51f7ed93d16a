package dev.wirecurses.apps.command;

import dev.wirecurses.apps.logging.Logging;
import java.security.Security;
import java.util.concurrent.CompletableFuture;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/**
 * Loads two libraries that a server needs whatever its settings, while the main thread reads those settings. Without
 * this, each is loaded when it is first used.
 */
final class Preloading {
    private static CompletableFuture<Void> done = CompletableFuture.completedFuture(null);

    private Preloading() {}

    static void begin() {
        done = CompletableFuture.runAsync(Preloading::load, task -> new Thread(task, "preloading").start());
    }

    private static void load() {
        Logging.preload();
        Security.addProvider(new BouncyCastleProvider());
    }

    /** The SSH library makes a provider of its own unless it finds this one. */
    static void await() {
        done.join();
    }
}
