package dev.wirecurses.server.internal.net;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The bans of a running server. A change counts at once, and reaches the {@link BanFile} on another thread, so only
 * {@link #refresh} and {@link #close} block. Thread-safe.
 */
public final class BanList implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BanList.class);
    /** Strangers decide how many bans for wrong passwords there are. Past this many, the oldest is lifted. */
    static final int MAX_AUTOMATIC = 5000;

    private final BanFile file;
    private final InstantSource clock;
    private final ExecutorService saver = Threads.pool("bans", 1, 2);
    private final AtomicBoolean saveQueued = new AtomicBoolean();
    /** Held across reading or writing the file, and never by an event loop. */
    private final Lock fileTurn = new ReentrantLock();

    private final Map<Network, Ban> bans = new HashMap<>();
    private final Set<Network> automatic = new LinkedHashSet<>();
    private final Set<Integer> prefixLengths = new HashSet<>();
    /** What the file does not have yet. Empty stands for a ban that was lifted. */
    private final Map<Network, Optional<Ban>> unsaved = new LinkedHashMap<>();

    private volatile Consumer<Ban> onAddedElsewhere = ban -> {};
    private volatile List<String> warnings = List.of();
    private volatile boolean announcing;
    /** The file as last read, or null after writing it. */
    private @Nullable String text = "";

    private boolean failing;

    public BanList(Path dataDirectory, InstantSource clock) {
        file = new BanFile(dataDirectory, clock);
        this.clock = clock;
        refresh();
    }

    /** Sets what to do about an admin's ban that turns up in the file. From now on, new warnings go to the log. */
    public void onAddedElsewhere(Consumer<Ban> action) {
        onAddedElsewhere = action;
        announcing = true;
    }

    public List<String> warnings() {
        return warnings;
    }

    public synchronized boolean isBanned(InetAddress address) {
        Instant now = clock.instant();
        for (int bits : prefixLengths) {
            Ban ban = bans.get(Network.around(address, bits));
            if (ban != null && ban.holdsAt(now)) {
                return true;
            }
        }
        return false;
    }

    /** The bans in force. */
    public synchronized List<Ban> all() {
        Instant now = clock.instant();
        return bans.values().stream().filter(ban -> ban.holdsAt(now)).toList();
    }

    /** Refuses new connections and logins from a network. A ban for wrong passwords never replaces another. */
    public synchronized void add(Network network, boolean byAdmin, Duration time) {
        Ban ban = new Ban(network, byAdmin, Ban.endAfter(clock.instant(), time));
        Ban earlier = bans.get(network);
        if (byAdmin || earlier == null || !earlier.holdsAt(clock.instant())) {
            change(network, Optional.of(ban));
        }
        if (automatic.size() > MAX_AUTOMATIC) {
            lift(automatic.iterator().next());
        }
    }

    public synchronized void lift(Network network) {
        change(network, Optional.empty());
    }

    private void change(Network network, Optional<Ban> ban) {
        apply(network, ban);
        unsaved.remove(network);
        unsaved.put(network, ban);
        if (unsaved.size() > 4 * MAX_AUTOMATIC) {
            // The file cannot be written, and this must not grow for as long as that lasts.
            unsaved.values().removeIf(Optional::isEmpty);
        }
        saveSoon();
    }

    private void apply(Network network, Optional<Ban> change) {
        bans.remove(network);
        automatic.remove(network);
        change.ifPresent(ban -> {
            bans.put(network, ban);
            prefixLengths.add(network.bits());
            if (!ban.byAdmin()) {
                automatic.add(network);
            }
        });
    }

    private void saveSoon() {
        if (saveQueued.compareAndSet(false, true)) {
            try {
                saver.execute(() -> {
                    saveQueued.set(false);
                    save();
                    refresh();
                });
            } catch (RejectedExecutionException stopped) {
                LOG.trace("The bans are closed", stopped);
            }
        }
    }

    private void save() {
        fileTurn.lock();
        try {
            Map<Network, Optional<Ban>> changes;
            synchronized (this) {
                changes = new LinkedHashMap<>(unsaved);
            }
            if (!changes.isEmpty()) {
                file.edit(saved ->
                        changes.forEach((network, ban) -> saved.compute(network, (same, old) -> merged(old, ban))));
                synchronized (this) {
                    changes.forEach(unsaved::remove);
                }
                text = null;
                failing = false;
            }
        } catch (IOException e) {
            if (!failing) {
                LOG.warn("Bans will be forgotten at a restart: {}", e.getMessage());
            }
            failing = true;
        } finally {
            fileTurn.unlock();
        }
    }

    /** A command may have banned the address while its wrong passwords were being counted. */
    private static @Nullable Ban merged(@Nullable Ban saved, Optional<Ban> change) {
        return change.map(ban -> !ban.byAdmin() && saved != null && saved.byAdmin() ? saved : ban)
                .orElse(null);
    }

    /** Picks up changes to the file. If it cannot be read, the last known bans stand. */
    public void refresh() {
        List<Ban> added = List.of();
        fileTurn.lock();
        try {
            String latest = file.text();
            if (!latest.equals(text)) {
                BanFile.Contents contents = file.parse(latest);
                added = replaceWith(contents.bans().values());
                text = latest;
                warn(contents.warnings());
            }
        } catch (IOException e) {
            warn(List.of(String.valueOf(e.getMessage())));
        } finally {
            fileTurn.unlock();
        }
        added.forEach(onAddedElsewhere);
    }

    private void warn(List<String> latest) {
        if (announcing && !latest.equals(warnings)) {
            latest.forEach(LOG::warn);
        }
        warnings = List.copyOf(latest);
    }

    /** Returns the admins' bans that are new. */
    private synchronized List<Ban> replaceWith(Collection<Ban> saved) {
        List<Ban> added = saved.stream()
                .filter(ban ->
                        ban.byAdmin() && !ban.equals(bans.get(ban.network())) && !unsaved.containsKey(ban.network()))
                .toList();
        bans.clear();
        automatic.clear();
        prefixLengths.clear();
        saved.forEach(ban -> apply(ban.network(), Optional.of(ban)));
        unsaved.forEach(this::apply);
        return added;
    }

    @Override
    public void close() {
        saver.shutdown();
        save();
    }
}
