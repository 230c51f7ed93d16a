package dev.wirecurses.server.internal.session;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.internal.host.HostedScreen;
import dev.wirecurses.server.App;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.access.LoginSession;
import dev.wirecurses.server.internal.text.Wording;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A session as its app and the admin console see it. Any thread may use it. */
public final class LiveSession implements LoginSession, ListedSession {
    private static final Logger LOG = LoggerFactory.getLogger(LiveSession.class);

    /** A screen's size. */
    public record Size(int rows, int columns) {}

    /** What is known of the session's latest link. A dropped session keeps this, and lets the link itself go. */
    record LinkDetails(
            InetSocketAddress address,
            Protocol protocol,
            String term,
            List<SshKey> offeredKeys,
            Traffic traffic,
            String announcedName) {}

    private final String id = Sessions.newId();
    private final Instant openedAt = Instant.now();
    private final ServerContext server;
    private final HostedScreen screen;
    private final SessionLifecycle lifecycle;
    private final AppRunner runner;
    private final AppLeases leases;
    private final AtomicReference<Identity> identity = new AtomicReference<>(Identity.STRANGER);
    private volatile LinkDetails details;
    private volatile Size size;
    private volatile boolean worthKeeping = true;

    LiveSession(ServerContext server, SessionLink link, HostedScreen screen, Size size) {
        this.server = server;
        this.screen = screen;
        this.size = size;
        details = link.details();
        leases = new AppLeases(server.memory());
        lifecycle = new SessionLifecycle(server, this, link);
        runner = new AppRunner(server, this, lifecycle);
    }

    /** @param known null to show the login screen first */
    void start(@Nullable Identity known, String appName) {
        if (known != null) {
            identity.set(known);
        }
        server.sessions().add(this);
        server.reporter().tell(listener -> listener.sessionOpened(this));
        endIfShutOut();
        runner.start(known == null, appName);
    }

    AppLeases leases() {
        return leases;
    }

    SessionLifecycle lifecycle() {
        return lifecycle;
    }

    /** Called by the lifecycle, on the new link's loop. */
    void resumedBy(SessionLink link, Identity caller, ScreenMemory memory) {
        details = link.details();
        identity.set(caller);
        server.sessions().callerChanged(this);
        size = link.adopt(this, memory);
        LOG.info("Session {} resumed by {} {}", id, describeCaller(), describeLine());
    }

    void resized(Size newSize) {
        size = newSize;
    }

    String describeCaller() {
        return describe(identity());
    }

    /** A caller, for the log. */
    static String describe(Identity caller) {
        return caller.name()
                + (caller.guest() ? " (guest)" : caller.key() == null ? "" : " (" + caller.describeKey() + ")");
    }

    String describeLine() {
        return "over " + protocol() + " from " + Wording.describe(address()) + ", TERM=" + term() + " " + size.columns()
                + "x" + size.rows();
    }

    /** Reports a refusal, and returns the line for the caller. */
    String report(Refusal why) {
        return server.reporter().refused(protocol(), address(), why);
    }

    @Override
    public void interrupt() {
        runner.interrupt();
    }

    @Override
    public boolean awaitEnd(long deadline) throws InterruptedException {
        return runner.awaitEnd(deadline);
    }

    @Override
    public void loggedInAs(Identity account) {
        identity.updateAndGet(before -> before.loggedInAs(account));
        server.sessions().callerChanged(this);
        LOG.info("Session {} logged in as {}", id, account.name());
        server.reporter().tell(listener -> listener.loggedIn(protocol(), ServerListener.Login.PASSWORD));
        endIfShutOut();
    }

    @Override
    public Identity identity() {
        return requireNonNull(identity.get());
    }

    @Override
    public void passwordChanged(String hash) {
        identity.updateAndGet(before -> before.withPasswordHash(hash));
    }

    /** Ends the session if its account is disabled, banned or removed, or has a new password since the line dropped. */
    @Override
    public void endIfShutOut() {
        String reason = server.access().sessions().reasonToEnd(identity());
        if (reason != null && isOpen()) {
            LOG.info("Session {} is ended: the account {} is shut out", id, user());
            disconnect(reason);
        }
        lifecycle.endIfPasswordChanged();
    }

    void endIfDropped(String reason) {
        lifecycle.endIfDropped(reason);
    }

    /** The screen's own side, for watching. */
    public HostedScreen hosted() {
        return screen;
    }

    /** Whether the caller is there or may come back. The screen's watchers are called once more after this turns false. */
    @Override
    public boolean isOpen() {
        return lifecycle.state() != SessionLifecycle.State.ENDED;
    }

    @Override
    public boolean isDropped() {
        return lifecycle.state() == SessionLifecycle.State.DROPPED;
    }

    boolean isResumable() {
        return worthKeeping && runner.isResumable();
    }

    /** When the session last dropped or was connected. */
    public Instant since() {
        return lifecycle.since();
    }

    /** The name in {@code telnet -l NAME}, or "". */
    String announcedName() {
        return details.announcedName();
    }

    /** What has passed on the latest link. */
    @Override
    public Traffic traffic() {
        return details.traffic();
    }

    @Override
    public Instant openedAt() {
        return openedAt;
    }

    @Override
    public String term() {
        return details.term();
    }

    public Size size() {
        return size;
    }

    /** The name of the app that has the screen now. */
    @Override
    public String app() {
        return runner.app();
    }

    /** Shows a banner over whatever the app draws. */
    public void notice(String text, Duration shownFor) {
        screen.notice(text, shownFor);
    }

    /** Ends the session for good. If the caller is there, it restores their terminal and gives them a last line. */
    @Override
    public void disconnect(String lastLine) {
        lifecycle.end(lastLine.replace('\n', ' '), SessionLink.FAILURE);
    }

    @Override
    public void refuse(Refusal why) {
        disconnect(report(why));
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
    public InetSocketAddress address() {
        return details.address();
    }

    @Override
    public Protocol protocol() {
        return details.protocol();
    }

    @Override
    public List<SshKey> offeredKeys() {
        return details.offeredKeys();
    }

    @Override
    public List<NamedApp> apps() {
        return identity().forcedCommand() == null ? server.apps().openTo(roles()) : List.of();
    }

    @Override
    public void open(String name) throws Exception {
        App next = name.isEmpty() || identity().forcedCommand() != null
                ? null
                : server.apps().find(name, roles());
        if (next == null) {
            throw new IllegalArgumentException("no app named \"" + Wording.printable(name) + "\" is open to " + user());
        }
        runner.open(next);
    }

    @Override
    public Optional<Resumable> resumable() {
        return othersToResume()
                .findFirst()
                .map(other -> new Resumable(other.id(), other.app(), other.isDropped(), other.since()));
    }

    private Stream<LiveSession> othersToResume() {
        Identity caller = identity();
        return server.sessions().owned().of(caller).stream()
                .filter(other -> !other.equals(this) && other.isResumable())
                .filter(other -> server.access().sessions().resuming(caller, other.identity()) != null
                        && server.access().sessions().stillHolds(caller));
    }

    @Override
    public void keepIfDropped(boolean keep) {
        worthKeeping = keep;
        if (!keep) {
            lifecycle.endIfDropped("its app has nothing to keep");
        }
    }

    @Override
    public boolean endWith(int status, String text) {
        return runner.endWith(new Ending(status, text));
    }

    @Override
    public Optional<Lease> lease(long bytes, Runnable onEnd) {
        return leases.take(bytes, onEnd);
    }

    @Override
    public boolean resume(Resumable offered) {
        server.access().refresh();
        Identity caller = identity();
        LiveSession target = othersToResume()
                .filter(other -> other.id().equals(offered.id()))
                .findFirst()
                .orElse(null);
        SessionLink link = target == null ? null : lifecycle.release();
        if (target != null && link != null) {
            link.execute(() -> link.moveOn(() -> new SessionOpener(server, link).resume(caller, List.of(target))));
        }
        return link != null;
    }
}
