package dev.wirecurses.server.internal.config;

import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Set;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hears when some files of a folder are replaced. On Linux it waits in the kernel, and never wakes by itself. */
public final class FolderWatch implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(FolderWatch.class);

    private final Path folder;
    private final Set<String> names;
    private final Runnable onChange;
    private @Nullable WatchService service;
    private boolean tried;

    public FolderWatch(Path folder, Set<String> names, Runnable onChange) {
        this.folder = folder;
        this.names = names;
        this.onChange = onChange;
    }

    /** Begins to watch, once the folder exists. Call it again until then; later calls do nothing. */
    public synchronized void ensureStarted() {
        if (tried || !Files.isDirectory(folder)) {
            return;
        }
        tried = true;
        try {
            WatchService opened = folder.getFileSystem().newWatchService();
            service = opened;
            folder.register(opened, StandardWatchEventKinds.ENTRY_CREATE);
            Thread thread = new Thread(() -> follow(opened), "wirecurses-folder-watch");
            thread.setDaemon(true);
            thread.start();
        } catch (IOException | UnsupportedOperationException e) {
            LOG.warn(
                    "Cannot watch {}: {}; a disabled account or a new ban will take effect when the next caller connects",
                    folder,
                    Wording.reason(e));
        }
    }

    private void follow(WatchService events) {
        try {
            while (true) {
                WatchKey key = events.take();
                boolean ours = key.pollEvents().stream()
                        .anyMatch(event -> event.context() == null
                                || names.contains(event.context().toString()));
                key.reset();
                if (ours) {
                    onChange.run();
                }
            }
        } catch (ClosedWatchServiceException | InterruptedException | RejectedExecutionException stopped) {
            LOG.trace("Stopped watching {}", folder, stopped);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        tried = true;
        if (service != null) {
            service.close();
        }
    }
}
