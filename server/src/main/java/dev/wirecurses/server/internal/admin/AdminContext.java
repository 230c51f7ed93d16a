package dev.wirecurses.server.internal.admin;

import dev.wirecurses.internal.host.WatchAttachment;
import dev.wirecurses.server.Caller;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.internal.HostedApp;
import dev.wirecurses.server.internal.net.Network;
import dev.wirecurses.server.internal.session.ListedSession;
import dev.wirecurses.server.internal.session.LiveSession;
import dev.wirecurses.server.internal.session.ServerContext;
import dev.wirecurses.server.internal.text.Wording;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the admins of one server share. Thread-safe. */
public final class AdminContext implements AutoCloseable {
    /** With its heading, a message fills the four rows of a banner on a screen of 80 columns. */
    static final int MESSAGE_LENGTH = 240;

    static final String DISCONNECTED = "An admin has disconnected you.";

    private static final Duration NOTICE_TIME = Duration.ofSeconds(15);

    private final ServerContext server;
    private final long startedAt = System.nanoTime();
    private final Audit audit = new Audit();
    private final Recordings recordings;
    private final Runnable stopListening;
    private final Map<ListedSession, Integer> watchers = new ConcurrentHashMap<>();

    /** @throws IllegalArgumentException if a setting is wrong */
    public AdminContext(HostedApp app) {
        server = app.server();
        recordings = new Recordings(RecordingSettings.of(app), audit, this::tellWhoLooks);
        stopListening = server.reporter().listen(new ServerListener() {
            @Override
            public void sessionResumed(Session session) {
                if (session.roles().contains(Session.ADMIN)) {
                    audit.record(session, "resumed their session");
                }
                // The banner may have come and gone while they were away.
                if (session instanceof LiveSession live
                        && (isWatched(live) || recordings.of(live).isPresent())) {
                    tellWhoLooks(live);
                }
            }
        });
    }

    ServerContext server() {
        return server;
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

    /** Tells the caller, and attaches to their screen until {@link #unwatch}. */
    WatchAttachment watch(LiveSession session, Runnable onChange) {
        watchers.merge(session, 1, Integer::sum);
        tellWhoLooks(session);
        return session.hosted().attachWatcher(onChange);
    }

    void unwatch(LiveSession session, WatchAttachment attachment) {
        attachment.close();
        watchers.computeIfPresent(session, (watched, count) -> count == 1 ? null : count - 1);
        tellWhoLooks(session);
    }

    boolean isWatched(ListedSession session) {
        return watchers.containsKey(session);
    }

    /** Shows a caller a message, and returns what was done, for the audit log. */
    String message(LiveSession session, String text) {
        show(session, text);
        return "sent " + Audit.describe(session) + " a message: " + text;
    }

    /** The same for every screen that has a caller, but the admin's own. */
    String messageAll(Caller admin, String text) {
        int count = 0;
        for (ListedSession session : server.sessions().list()) {
            if (session instanceof LiveSession screen && !screen.equals(admin) && !screen.isDropped()) {
                show(screen, text);
                count++;
            }
        }
        return "sent " + Units.count(count, "session") + " a message: " + text;
    }

    private static void show(LiveSession session, String text) {
        session.notice("Message from the admin: " + text, NOTICE_TIME);
    }

    /** Bans a network, and returns what was done, for the audit log. */
    String ban(Network network, Duration time) {
        int ended = server.sessions().ban(network, time);
        return "banned " + network + " for " + Wording.describe(time) + ", which ended "
                + Units.count(ended, "session");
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
        stopListening.run();
        recordings.close();
    }
}
