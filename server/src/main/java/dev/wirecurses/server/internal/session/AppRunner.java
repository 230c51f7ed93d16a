package dev.wirecurses.server.internal.session;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.server.App;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.internal.net.AppThreads;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** The thread of one session, and the apps that run on it, each opened by the one before. */
final class AppRunner {
    private static final Logger LOG = LoggerFactory.getLogger(LiveSession.class);
    static final String LOG_KEY = "session";

    private final ServerContext server;
    private final LiveSession session;
    private final SessionLifecycle lifecycle;
    private final CountDownLatch appEnded = new CountDownLatch(1);
    private volatile String app = "";
    private volatile boolean resumable;
    private volatile @Nullable Thread thread;
    /** What last came out of an opened app, and that app's name, for the log in case no outer app catches it. */
    private @Nullable Throwable thrown;

    private String thrownBy = "";
    private int openedApps;
    private Ending ending = Ending.ORDINARY;
    // These are fields, since each lambda that captured them would add a frame to the stack that an idle session keeps.
    private boolean mustLogIn;
    private String appName = "";
    /** What went wrong, as a line for the caller. */
    private @Nullable String failure;

    AppRunner(ServerContext server, LiveSession session, SessionLifecycle lifecycle) {
        this.server = server;
        this.session = session;
        this.lifecycle = lifecycle;
    }

    /** The name of the app that has the screen now. */
    String app() {
        return app;
    }

    /** Whether that app, and each that opened it, is resumable. */
    boolean isResumable() {
        return resumable;
    }

    void start(boolean mustLogIn, String appName) {
        this.mustLogIn = mustLogIn;
        this.appName = appName;
        try {
            AppThreads.start("session-" + session.id(), this::runSession, made -> thread = made);
        } catch (OutOfMemoryError noThread) {
            failure = session.report(Refusal.SERVER_FULL);
            ended();
        }
    }

    private void runSession() {
        String id = session.id();
        MDC.put(LOG_KEY, id);
        LOG.info(
                "Session {} opened for {} {}",
                id,
                mustLogIn ? "a login" : session.describeCaller(),
                session.describeLine());
        try {
            session.hosted().run(this::serve);
        } catch (DisconnectedException gone) {
            LOG.debug("Session {}: the caller left", id);
        } catch (RuntimeException | Error e) {
            failure = failed(e);
        } finally {
            LOG.info(
                    "Session {} closed after {} s",
                    id,
                    Duration.between(session.openedAt(), Instant.now()).toSeconds());
            ended();
        }
    }

    private void serve() {
        if (mustLogIn) {
            app = "login";
            failure = new LoginScreen(session, server.access(), session.announcedName()).run();
            if (failure != null) {
                return;
            }
            lifecycle.onLoop(link -> link.admitted(session.identity()));
        }
        server.access().proveKey(session.identity());
        App chosen = server.apps().find(appName, session.roles());
        if (chosen == null) {
            failure = server.apps().explainMissing(session.report(Refusal.NO_SUCH_APP), appName, session.roles());
            return;
        }
        try {
            run(chosen, true);
        } catch (RuntimeException e) {
            // The screen knows which of these are ordinary ways to end.
            throw e;
        } catch (Exception e) {
            failure = e instanceof InterruptedException && !session.isOpen() ? null : failed(e);
        }
    }

    private String failed(Throwable cause) {
        LOG.error("Session {}: the app {} failed", session.id(), cause.equals(thrown) ? thrownBy : app, cause);
        return "Sorry, the app has failed. The operator can look up session " + session.id() + ".";
    }

    private void run(App next, boolean withinResumable) throws Exception {
        app = next instanceof NamedApp named ? named.name() : "default";
        resumable = withinResumable && next.isResumable();
        if (!resumable) {
            lifecycle.endIfDropped("its app cannot be resumed");
        }
        next.run(session);
    }

    /** Runs another app on the app's thread, and returns when it does. */
    void open(App next) throws Exception {
        String outer = app;
        boolean outerResumable = resumable;
        openedApps++;
        try {
            run(next, outerResumable);
        } catch (Exception | Error e) {
            if (!e.equals(thrown)) {
                thrown = e;
                thrownBy = app;
            }
            throw e;
        } finally {
            openedApps--;
            app = outer;
            resumable = outerResumable;
        }
    }

    /** Returns false if the app on show is not the one whose return ends the session. */
    boolean endWith(Ending chosen) {
        if (openedApps == 0) {
            ending = chosen;
        }
        return openedApps == 0;
    }

    private void ended() {
        if (failure != null) {
            lifecycle.appEnded(failure, SessionLink.FAILURE);
        } else if (server.sessions().isStopping()) {
            lifecycle.appEnded(Sessions.STOPPING, ending.status());
        } else {
            lifecycle.appEnded(ending.text().isEmpty() ? null : ending.text(), ending.status());
        }
        appEnded.countDown();
        server.sessions().appEnded(session);
    }

    void interrupt() {
        Thread running = thread;
        if (running != null && !running.equals(Thread.currentThread())) {
            running.interrupt();
        }
    }

    /** Waits for the app to return, until a nanoTime. An app that stops the server does not wait for itself. */
    boolean awaitEnd(long deadline) throws InterruptedException {
        return Thread.currentThread().equals(thread)
                || appEnded.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    }
}
