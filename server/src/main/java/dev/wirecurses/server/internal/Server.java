package dev.wirecurses.server.internal;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.server.Limits;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.ServerException;
import dev.wirecurses.server.internal.access.Access;
import dev.wirecurses.server.internal.access.Directory;
import dev.wirecurses.server.internal.net.Doorway;
import dev.wirecurses.server.internal.net.EventLoops;
import dev.wirecurses.server.internal.net.Gatekeeper;
import dev.wirecurses.server.internal.net.Reporter;
import dev.wirecurses.server.internal.net.Threads;
import dev.wirecurses.server.internal.net.Transport;
import dev.wirecurses.server.internal.session.AppCatalog;
import dev.wirecurses.server.internal.session.CellBudget;
import dev.wirecurses.server.internal.session.Rehearsal;
import dev.wirecurses.server.internal.session.Sessions;
import dev.wirecurses.server.internal.session.Site;
import dev.wirecurses.server.internal.ssh.HostKeys;
import dev.wirecurses.server.internal.ssh.SshTransport;
import dev.wirecurses.server.internal.telnet.TelnetTransport;
import dev.wirecurses.server.internal.text.Wording;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.security.KeyPair;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A server's life, from its settings to its last caller. */
public final class Server {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    private static final String STOPPING = "The server is shutting down.";
    /** Allowed for each step of a stop after the grace period. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final Settings settings;
    private final Directory directory;
    private final Site site;
    private final Doorway doorway;
    private final Map<Protocol, InetSocketAddress> addresses = new EnumMap<>(Protocol.class);
    /** What to close at the end, the last opened first. */
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();

    private final AtomicBoolean stopping = new AtomicBoolean();
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();

    // Starts no thread and opens nothing, so there is nothing to undo if it throws.
    private Server(Settings settings, boolean watching) {
        if (settings.listening().ports().isEmpty()) {
            throw new ServerException("there is no port to listen on; set one for SSH or for telnet", null);
        }
        this.settings = settings;
        Limits limits = settings.limits();
        AppCatalog apps = new AppCatalog(settings.apps());
        Gatekeeper gatekeeper = new Gatekeeper(limits, System::nanoTime);
        Reporter reporter = new Reporter(settings.listeners(), limits);
        directory = new Directory(settings.admitting(), watching);
        Access access = new Access(settings, directory, gatekeeper, reporter);
        ExecutorService files = Threads.pool("files", 1, Integer.MAX_VALUE);
        site = new Site(
                limits, apps, access, gatekeeper, new Sessions(gatekeeper), new CellBudget(limits), reporter, files);
        // A key that was added or taken away a moment ago counts for this very caller, and nothing has to poll.
        doorway = new Doorway(
                limits,
                settings.listening().proxies(),
                gatekeeper,
                reporter,
                then -> files.execute(() -> {
                    directory.refresh();
                    then.run();
                }));
        opened.addAll(List.of(access, directory, files::shutdownNow));
    }

    public static List<String> check(Settings settings) {
        Server server = new Server(settings, false);
        try {
            server.bindAddress();
            DataDirectory.check(settings.dataDirectory());
            if (settings.listening().ports().containsKey(Protocol.SSH)) {
                HostKeys.check(settings.dataDirectory());
            }
            return server.warnings();
        } finally {
            server.closeOpened();
        }
    }

    public static Server start(Settings settings) {
        Server server = new Server(settings, true);
        try {
            server.listen();
        } catch (RuntimeException | Error e) {
            server.stop(Duration.ZERO);
            throw e;
        }
        return server;
    }

    private void listen() {
        InetAddress bind = bindAddress();
        Settings.Listening listening = settings.listening();
        List<Transport> transports = new ArrayList<>();
        List<KeyPair> hostKeys = List.of();
        if (listening.ports().containsKey(Protocol.SSH)) {
            hostKeys = HostKeys.loadOrCreate(settings.dataDirectory());
            transports.add(new SshTransport(site, hostKeys, listening.legacyAlgorithms()));
        }
        if (listening.ports().containsKey(Protocol.TELNET)) {
            transports.add(new TelnetTransport(site));
        }
        EventLoops loops = new EventLoops(listening.eventLoops());
        opened.push(loops);
        settings.apps().named().forEach(this::startApp);
        Rehearsal.perform();
        for (Transport transport : transports) {
            int port = requireNonNull(listening.ports().get(transport.protocol()));
            addresses.put(transport.protocol(), doorway.listen(loops, new InetSocketAddress(bind, port), transport));
        }
        // Only now, so that a start that fails says one thing.
        warnings().forEach(LOG::warn);
        hostKeys.forEach(
                key -> LOG.info("Host key: {} {}", KeyUtils.getKeyType(key), KeyUtils.getFingerPrint(key.getPublic())));
        addresses.forEach((protocol, address) ->
                LOG.info("Listening for {} on {}", Wording.describe(protocol), Wording.describe(address)));
    }

    private InetAddress bindAddress() {
        try {
            return InetAddress.getByName(settings.listening().bind());
        } catch (UnknownHostException e) {
            throw new ServerException(
                    "cannot listen on \"" + settings.listening().bind()
                            + "\": no such address; try 127.0.0.1, or 0.0.0.0 for all",
                    e);
        }
    }

    private void startApp(NamedApp app) {
        try {
            app.start(new HostedApp(app, settings, site, directory));
        } catch (Exception e) {
            throw new ServerException("the app " + app.name() + " cannot start: " + Wording.reason(e), e);
        }
        opened.push(app::stop);
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(directory.warnings());
        if (!site.access().admitsGuests() && site.access().knowsNobody()) {
            warnings.add("nobody can log in yet: guests are off, and there is no key or account");
        }
        return warnings;
    }

    public Optional<InetSocketAddress> address(Protocol protocol) {
        return Optional.ofNullable(addresses.get(protocol));
    }

    public boolean isReady() {
        return !stopping.get();
    }

    public void awaitShutdown() {
        Thread hook = new Thread(this::close, "wirecurses-shutdown");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
            try {
                stopped.get();
            } finally {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        } catch (IllegalStateException | ExecutionException jvmIsExiting) {
            close();
        } catch (InterruptedException e) {
            close();
            Thread.currentThread().interrupt();
        }
    }

    public void close() {
        stop(settings.grace());
    }

    public void stop(Duration grace) {
        if (stopping.compareAndSet(false, true)) {
            try {
                doorway.stopListening(STOPPING);
                boolean interrupted = !waitFor(() -> site.sessions().announceShutdown(grace));
                doorway.closeAll(STOPPING, PATIENCE);
                interrupted |= !waitFor(() -> site.sessions().endApps(PATIENCE));
                closeOpened();
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            } finally {
                stopped.complete(true);
            }
        }
        stopped.join();
    }

    /** An interrupt cuts one wait short, and the stop goes on. */
    private static boolean waitFor(Wait wait) {
        try {
            wait.run();
            return true;
        } catch (InterruptedException e) {
            return false;
        }
    }

    private void closeOpened() {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (Exception e) {
                LOG.warn("An app did not stop cleanly", e);
            }
        }
    }

    private interface Wait {
        void run() throws InterruptedException;
    }
}
