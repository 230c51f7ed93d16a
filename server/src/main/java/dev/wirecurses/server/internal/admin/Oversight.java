package dev.wirecurses.server.internal.admin;

import dev.wirecurses.server.internal.HostedApp;
import dev.wirecurses.server.internal.session.LiveSession;
import dev.wirecurses.server.internal.session.Site;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the admins of one server share. Thread-safe. */
public final class Oversight implements AutoCloseable {
    private static final Duration NOTICE_TIME = Duration.ofSeconds(15);

    private final Site site;
    private final long startedAt = System.nanoTime();
    private final Audit audit = new Audit();
    private final Recordings recordings;
    private final Map<LiveSession, Integer> watchers = new ConcurrentHashMap<>();

    /** @throws IllegalArgumentException if a setting is wrong */
    public Oversight(HostedApp app) {
        site = app.site();
        recordings = new Recordings(RecordingSettings.of(app), audit, this::tellWhoLooks);
    }

    Site site() {
        return site;
    }

    Audit audit() {
        return audit;
    }

    Recordings recordings() {
        return recordings;
    }

    Duration uptime() {
        return Duration.ofNanos(System.nanoTime() - startedAt);
    }

    /** Tells the caller, and then calls back on every change of their screen, until the result is run. */
    Runnable watch(LiveSession session, Runnable onChange) {
        watchers.merge(session, 1, Integer::sum);
        tellWhoLooks(session);
        Runnable unwatch = session.screenSession().watch(onChange);
        return () -> {
            unwatch.run();
            watchers.computeIfPresent(session, (watched, count) -> count == 1 ? null : count - 1);
            tellWhoLooks(session);
        };
    }

    boolean isWatched(LiveSession session) {
        return watchers.containsKey(session);
    }

    void message(LiveSession session, String text) {
        session.notice("Message from the admin: " + text, NOTICE_TIME);
    }

    /** Each notice replaces the last, so it says all that is going on, and the lock keeps the latest one last. */
    private synchronized void tellWhoLooks(LiveSession session) {
        List<String> doing = new ArrayList<>();
        if (isWatched(session)) {
            doing.add("watching");
        }
        if (recordings.of(session).isPresent()) {
            doing.add("recording");
        }
        if (doing.isEmpty()) {
            session.notice("Your screen is no longer watched or recorded.", NOTICE_TIME.dividedBy(3));
        } else {
            session.notice("An admin is " + String.join(" and ", doing) + " your screen.", NOTICE_TIME);
        }
    }

    @Override
    public void close() {
        recordings.close();
    }
}
