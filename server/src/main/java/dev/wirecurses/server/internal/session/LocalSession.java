package dev.wirecurses.server.internal.session;

import static java.util.Objects.requireNonNullElse;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.server.App;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.ServerException;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.access.LoginSession;
import dev.wirecurses.server.internal.text.Wording;
import dev.wirecurses.xopen.Curses;
import dev.wirecurses.xopen.InterruptException;
import java.net.InetSocketAddress;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;

/** The visit of the person who started the process, on a screen that no connection has made. */
public final class LocalSession implements LoginSession {
    /** No caller has it, so wrong passwords here ban nobody from a server that shares the data folder. */
    private static final InetSocketAddress NOWHERE = new InetSocketAddress("0.0.0.0", 0);

    private final String id = "local-" + UUID.randomUUID().toString().substring(0, 8);
    private final ServerContext server;
    private final Screen screen;
    private final Consumer<NamedApp> starter;
    private final Set<String> started = new HashSet<>();
    private final AppLeases leases;
    private volatile Identity identity = Identity.STRANGER;
    private int openedApps;
    private Ending ending = Ending.ORDINARY;

    public LocalSession(ServerContext server, Screen screen, Consumer<NamedApp> starter) {
        this.starter = starter;
        this.server = server;
        this.screen = screen;
        leases = new AppLeases(server.memory());
    }

    /** Runs the app of that name, or the default for "", on this thread. */
    public void run(String name, List<NamedApp> named, ObjIntConsumer<String> onEnd) throws Exception {
        Set<String> everyRole =
                named.stream().flatMap(each -> each.requiredRole().stream()).collect(Collectors.toSet());
        App app = server.apps().find(name, everyRole);
        if (app == null) {
            throw new ServerException("there is no app named \"" + Wording.printable(name) + "\"", null);
        }
        identify(app);
        Screen outer = Curses.set_term(screen);
        try {
            app.run(this);
        } catch (InterruptException | DisconnectedException e) {
            // Ctrl+C and a closed terminal are ordinary ways to end, as they are for a caller.
        } finally {
            Curses.set_term(outer);
            leases.sessionEnded();
        }
        onEnd.accept(ending.text(), ending.status());
    }

    /** Only when it is opened: an app may hold a file that a running server has, or that one is about to need. */
    private void start(App app) {
        if (app instanceof NamedApp named && !started.contains(named.name())) {
            starter.accept(named);
            started.add(named.name());
        }
    }

    /** Whoever can start the process can also edit its accounts, so the role of the app that they named is theirs. */
    private void identify(App app) {
        Optional<String> role = app instanceof NamedApp named ? named.requiredRole() : Optional.empty();
        if (role.filter(ADMIN::equals).isPresent()) {
            throw new ServerException(
                    "the app " + ((NamedApp) app).name()
                            + " is for a running server's admins; open it over SSH, with an admin key",
                    null);
        }
        // Before the name is chosen, since the app may bring accounts.
        start(app);
        Identity guest =
                requireNonNullElse(server.access().guest(System.getProperty("user.name", "")), Identity.STRANGER);
        identity = role.isEmpty()
                ? guest
                : new Identity(guest.name(), false, null, Set.of(role.get()), null, guest.admission());
    }

    @Override
    public void open(String name) throws Exception {
        NamedApp next = apps().stream()
                .filter(app -> app.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "no app named \"" + Wording.printable(name) + "\" is open to " + user()));
        start(next);
        openedApps++;
        try {
            next.run(this);
        } finally {
            openedApps--;
        }
    }

    @Override
    public boolean endWith(int status, String text) {
        Ending chosen = new Ending(status, text);
        if (openedApps == 0) {
            ending = chosen;
        }
        return openedApps == 0;
    }

    @Override
    public Optional<Lease> lease(long bytes, Runnable onEnd) {
        return leases.take(bytes, onEnd);
    }

    @Override
    public void loggedInAs(Identity account) {
        identity = identity.loggedInAs(account);
    }

    @Override
    public void passwordChanged(String hash) {
        identity = identity.withPasswordHash(hash);
    }

    @Override
    public Identity identity() {
        return identity;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Screen screen() {
        return screen;
    }

    @Override
    public InetSocketAddress address() {
        return NOWHERE;
    }

    /** A third constant would break programs that loop or switch over the two. Like SSH, this is a private line. */
    @Override
    public Protocol protocol() {
        return Protocol.SSH;
    }

    @Override
    public List<SshKey> offeredKeys() {
        return List.of();
    }

    @Override
    public List<NamedApp> apps() {
        return server.apps().openTo(roles());
    }
}
