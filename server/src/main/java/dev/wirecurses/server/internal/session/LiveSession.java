package dev.wirecurses.server.internal.session;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.internal.session.ScreenSession;
import dev.wirecurses.server.App;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.access.Caller;
import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.net.Threads;
import dev.wirecurses.server.internal.text.Wording;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** A session as its app and the admin console see it, with the thread that runs the app. */
public final class LiveSession implements Caller {
    private static final Logger LOG = LoggerFactory.getLogger(LiveSession.class);
    private static final String LOG_KEY = "session";
    private static final int ID_DIGITS = 10;
    /** How long an app may clean up after its caller has gone, before its thread is interrupted. */
    private static final Duration CLEAN_UP = Duration.ofSeconds(5);

    /** A screen's size. */
    public record Size(int rows, int columns) {}

    private final String id =
            HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), ID_DIGITS);
    private final Instant openedAt = Instant.now();
    private final Site site;
    private final Line line;
    private final Connection connection;
    private final ScreenSession screen;
    private final String term;
    private final List<SshKey> offeredKeys;
    private final CountDownLatch appEnded = new CountDownLatch(1);
    private volatile Identity identity = Identity.STRANGER;
    private volatile String app = "";
    private volatile Size size;
    private volatile @Nullable Thread thread;
    private volatile boolean callerGone;
    private @Nullable Future<?> interruption;

    LiveSession(Site site, Line line, ScreenSession screen, String term, Size size, List<SshKey> offeredKeys) {
        this.site = site;
        this.line = line;
        this.connection = line.connection();
        this.screen = screen;
        this.term = term;
        this.offeredKeys = offeredKeys;
        this.size = size;
    }

    void start(@Nullable Identity known, String appName) {
        if (known != null) {
            identity = known;
            admitted();
        }
        Thread appThread = Threads.forApp("session-" + id, () -> run(known == null, appName));
        thread = appThread;
        site.sessions().add(this);
        site.reporter().tell(listener -> listener.sessionOpened(this));
        try {
            appThread.start();
        } catch (OutOfMemoryError noThread) {
            ended(connection.report(Refusal.SERVER_FULL));
        }
    }

    private void admitted() {
        connection.loggedIn();
        // SSH reports its logins itself, once for each connection.
        if (protocol() == Protocol.TELNET && isGuest()) {
            site.reporter().tell(listener -> listener.loggedIn(Protocol.TELNET, ServerListener.Login.GUEST));
        }
    }

    private void run(boolean mustLogIn, String appName) {
        MDC.put(LOG_KEY, id);
        LOG.info(
                "Session {} opened for {} over {} from {}, TERM={} {}x{}",
                id,
                mustLogIn ? "a login" : describeCaller(),
                protocol(),
                Wording.describe(address()),
                term,
                size.columns(),
                size.rows());
        AtomicReference<String> failure = new AtomicReference<>();
        try {
            screen.run(() -> failure.set(serve(mustLogIn, appName)));
        } catch (DisconnectedException gone) {
            LOG.debug("Session {}: the caller left", id);
        } catch (RuntimeException | Error e) {
            failure.set(failed(e));
        } finally {
            LOG.info(
                    "Session {} closed after {} s",
                    id,
                    Duration.between(openedAt, Instant.now()).toSeconds());
            ended(failure.get());
        }
    }

    private String describeCaller() {
        return user()
                + (isGuest()
                        ? " (guest)"
                        : key().map(key -> " (" + key.fingerprint() + ")").orElse(""));
    }

    /** Returns what went wrong, as a line for the caller, or null. */
    private @Nullable String serve(boolean mustLogIn, String appName) {
        if (mustLogIn) {
            app = "login";
            String refusal = new LoginScreen(this, site.access()).run();
            if (refusal != null) {
                return refusal;
            }
            connection.execute(this::admitted);
        }
        App chosen = site.apps().find(appName, roles());
        if (chosen == null) {
            return site.apps().explainMissing(connection, appName, roles());
        }
        try {
            run(chosen);
            return null;
        } catch (RuntimeException e) {
            // The screen knows which of these are ordinary ways to end.
            throw e;
        } catch (Exception e) {
            return e instanceof InterruptedException && callerGone ? null : failed(e);
        }
    }

    private String failed(Throwable cause) {
        LOG.error("Session {}: the app {} failed", id, app, cause);
        return "Sorry, the app has failed. The operator can look up session " + id + ".";
    }

    private void run(App next) throws Exception {
        app = next instanceof NamedApp named ? named.name() : "default";
        next.run(this);
    }

    private void ended(@Nullable String failure) {
        connection.execute(() -> {
            interruption = Connection.cancel(interruption);
            line.end(failure, failure == null ? Line.SUCCESS : Line.FAILURE);
        });
        appEnded.countDown();
        site.sessions().appEnded(this);
    }

    void resize(Size newSize) {
        size = newSize;
        screen.resize(newSize.rows(), newSize.columns());
    }

    void disconnected() {
        callerGone = true;
        screen.disconnect();
        site.sessions().callerLeft(this);
        site.reporter().tell(listener -> listener.sessionClosed(this));
        if (appEnded.getCount() > 0) {
            interruption = connection.schedule(this::interrupt, CLEAN_UP);
        }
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

    @Override
    public void loggedInAs(Identity account) {
        identity = identity.loggedInAs(account);
        LOG.info("Session {} logged in as {}", id, account.name());
        site.reporter().tell(listener -> listener.loggedIn(protocol(), ServerListener.Login.PASSWORD));
    }

    /** The screen's own side, for snapshots and watching. */
    public ScreenSession screenSession() {
        return screen;
    }

    /** Whether the caller is still there. The screen's watchers are called once more after this turns false. */
    public boolean isConnected() {
        return !callerGone;
    }

    public Traffic traffic() {
        return line.traffic();
    }

    public Instant openedAt() {
        return openedAt;
    }

    public String term() {
        return term;
    }

    public Size size() {
        return size;
    }

    /** The name of the app that has the screen now. */
    public String app() {
        return app;
    }

    /** Shows a banner over whatever the app draws. */
    public void notice(String text, Duration shownFor) {
        screen.notice(text, shownFor);
    }

    /** Restores the caller's terminal, gives them a last line and closes the session. */
    public void disconnect(String lastLine) {
        connection.execute(() -> line.end(lastLine, Line.FAILURE));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Screen screen() {
        return screen.screen();
    }

    @Override
    public String user() {
        return identity.name();
    }

    @Override
    public boolean isGuest() {
        return identity.guest();
    }

    @Override
    public Optional<String> account() {
        return Optional.ofNullable(identity.account());
    }

    @Override
    public Set<String> roles() {
        return identity.roles();
    }

    @Override
    public InetSocketAddress address() {
        return connection.address();
    }

    @Override
    public Protocol protocol() {
        return connection.protocol();
    }

    @Override
    public Optional<SshKey> key() {
        return Optional.ofNullable(identity.key());
    }

    @Override
    public List<SshKey> offeredKeys() {
        return offeredKeys;
    }

    @Override
    public List<NamedApp> apps() {
        return site.apps().openTo(roles());
    }

    @Override
    public void open(String name) throws Exception {
        App next = name.isEmpty() ? null : site.apps().find(name, roles());
        if (next == null) {
            throw new IllegalArgumentException("no app named \"" + Wording.printable(name) + "\" is open to " + user());
        }
        String previous = app;
        run(next);
        app = previous;
    }
}
