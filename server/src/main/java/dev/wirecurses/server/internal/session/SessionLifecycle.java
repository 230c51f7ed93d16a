package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.text.Wording;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Which link a session has, and what becomes of the session when that link goes. Thread-safe: a session can move from
 * one event loop to another.
 *
 * <pre>
 * CONNECTED ── the line drops ──→ DROPPED ── time, limits, a ban ──→ ENDED
 *     ↑ └─ another line takes over ─┐  │
 *     └─────────────────────────────┴──┘ resume
 * </pre>
 */
final class SessionLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(LiveSession.class);
    /** How long an app may clean up after its caller has gone, before its thread is interrupted. */
    private static final Duration CLEAN_UP = Duration.ofSeconds(5);

    enum State {
        CONNECTED,
        DROPPED,
        /** The app has been told to end, or has. A link may still be sending its last frame. */
        ENDED
    }

    private final ServerContext server;
    private final LiveSession session;
    private final ScreenMemory memory;
    private volatile State state = State.CONNECTED;
    private volatile @Nullable SessionLink link;
    private volatile Instant since = Instant.now();
    private ScheduledExecutorService timers;
    private @Nullable Future<?> timer;
    private String passwordAtDrop = "";
    private boolean appRunning = true;

    SessionLifecycle(ServerContext server, LiveSession session, SessionLink first) {
        this.server = server;
        this.session = session;
        link = first;
        memory = first.memory();
        timers = first.loop();
    }

    State state() {
        return state;
    }

    /** When the session last dropped or was connected. */
    Instant since() {
        return since;
    }

    /** Runs a task on the loop of the session's link, if it has one. */
    void onLoop(Consumer<SessionLink> task) {
        SessionLink current = link;
        if (current != null) {
            current.execute(() -> task.accept(current));
        }
    }

    /** Runs an action if this link is the session's, and keeps any other from taking over meanwhile. */
    synchronized void whileOwner(SessionLink owner, Runnable action) {
        if (owner.equals(link)) {
            action.run();
        }
    }

    /** Gives the session to another link, on that link's loop. Returns false if it has ended or is not this caller's. */
    synchronized boolean resume(SessionLink next, Identity caller) {
        endIfPasswordChanged();
        Identity identity = server.access().sessions().resuming(caller, session.identity());
        if (state == State.ENDED
                || identity == null
                || !session.isResumable()
                || !memory.lease().withdrawOffer()) {
            return false;
        }
        memory.linkOpened();
        SessionLink earlier = link;
        if (earlier != null) {
            tellClosed();
            String reason = "This session was resumed from " + Wording.describe(next.address()) + ".";
            earlier.execute(() -> earlier.end(reason, SessionLink.FAILURE));
        }
        timer = Connection.cancel(timer);
        timers = next.loop();
        link = next;
        enter(State.CONNECTED);
        session.resumedBy(next, identity, memory);
        server.reporter().tell(listener -> listener.sessionOpened(session));
        server.reporter().tell(listener -> listener.sessionResumed(session));
        return true;
    }

    /** Ends the session but leaves its terminal open, and returns the link to that. */
    synchronized @Nullable SessionLink release() {
        SessionLink released = state == State.CONNECTED ? link : null;
        if (released != null) {
            link = null;
            endScreen();
            tellClosed();
            forget();
        }
        return released;
    }

    /** The link is closing its terminal on purpose, so the session is not kept. */
    synchronized void linkEnding(SessionLink ending) {
        if (ending.equals(link)) {
            endScreen();
        }
    }

    /** The link has closed. If nothing had ended the session, its line has dropped. */
    void linkClosed(SessionLink closed) {
        synchronized (this) {
            if (!closed.equals(link)) {
                return;
            }
            link = null;
            if (state == State.CONNECTED && isWorthKeeping()) {
                drop();
            } else {
                endScreen();
                forget();
            }
            tellClosed();
        }
        // Outside the lock, since it ends other sessions.
        server.sessions().owned().trim(session);
    }

    private boolean isWorthKeeping() {
        return session.isResumable()
                && !session.identity().owners().isEmpty()
                && server.limits().get(Limit.DROPPED_SESSIONS) > 0
                && !server.sessions().isStopping();
    }

    private void drop() {
        passwordAtDrop = server.access().sessions().passwordStamp(session.identity());
        enter(State.DROPPED);
        Duration untilIdle =
                server.limits().get(Limit.IDLE_TIME).minus(session.traffic().idleTime());
        Duration kept = Collections.min(List.of(server.limits().get(Limit.RESUME_TIME), untilIdle));
        LOG.info("Session {} dropped, and is kept for {} s", session.id(), Math.max(0, kept.toSeconds()));
        schedule(() -> endIfDropped("nobody came back to it"), kept);
        memory.releaseCells();
        // Not on the asking thread, which may hold another session's lock.
        Executor loop = timers;
        memory.lease().offerForEviction(() -> loop.execute(() -> endIfDropped("its memory is needed")));
    }

    /** Ends the app, and gives the caller a last line if they are there. Only the first call counts. */
    synchronized void end(@Nullable String lastLine, int status) {
        if (state == State.ENDED) {
            return;
        }
        // Before the app can wake, or its own ending could reach the link first.
        onLoop(current -> current.end(lastLine, status));
        endScreen();
        if (link == null) {
            forget();
        }
    }

    synchronized void endIfDropped(String reason) {
        if (state == State.DROPPED) {
            LOG.info("Session {} is not kept any longer: {}", session.id(), reason);
            end(null, SessionLink.FAILURE);
        }
    }

    synchronized void endIfPasswordChanged() {
        if (state == State.DROPPED
                && !passwordAtDrop.equals(server.access().sessions().passwordStamp(session.identity()))) {
            endIfDropped("its account's password has changed");
        }
    }

    synchronized void appEnded(@Nullable String lastLine, int status) {
        appRunning = false;
        end(lastLine, status);
        timer = Connection.cancel(timer);
        memory.appEnded();
    }

    private void endScreen() {
        enter(State.ENDED);
        session.hosted().end();
        session.leases().sessionEnded();
    }

    private void enter(State next) {
        state = next;
        since = Instant.now();
        server.sessions().owned().update(session);
    }

    /** The session has ended and has no link. */
    private void forget() {
        memory.releaseCells();
        server.sessions().remove(session);
        timer = Connection.cancel(timer);
        if (appRunning) {
            schedule(session::interrupt, CLEAN_UP);
        }
    }

    private void tellClosed() {
        server.reporter().tell(listener -> listener.sessionClosed(session));
    }

    private void schedule(Runnable task, Duration delay) {
        try {
            timer = timers.schedule(task, delay.toNanos(), TimeUnit.NANOSECONDS);
        } catch (RejectedExecutionException stopped) {
            LOG.trace("The server has stopped", stopped);
        }
    }
}
