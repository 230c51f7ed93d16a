package dev.wirecurses.server.internal;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.internal.host.LocalScreens;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.ServerException;
import dev.wirecurses.server.internal.access.AccessControl;
import dev.wirecurses.server.internal.access.AccountDirectory;
import dev.wirecurses.server.internal.access.AccountEditor;
import dev.wirecurses.server.internal.config.DataDirectory;
import dev.wirecurses.server.internal.config.FolderWatch;
import dev.wirecurses.server.internal.config.Settings;
import dev.wirecurses.server.internal.memory.HeapWatch;
import dev.wirecurses.server.internal.memory.MemoryBudget;
import dev.wirecurses.server.internal.memory.MemoryPlan;
import dev.wirecurses.server.internal.net.Acceptor;
import dev.wirecurses.server.internal.net.AddressLimiter;
import dev.wirecurses.server.internal.net.AppThreads;
import dev.wirecurses.server.internal.net.BanFile;
import dev.wirecurses.server.internal.net.BanList;
import dev.wirecurses.server.internal.net.EventLoops;
import dev.wirecurses.server.internal.net.Network;
import dev.wirecurses.server.internal.net.Reporter;
import dev.wirecurses.server.internal.net.Threads;
import dev.wirecurses.server.internal.net.Transport;
import dev.wirecurses.server.internal.session.AppCatalog;
import dev.wirecurses.server.internal.session.CellBudget;
import dev.wirecurses.server.internal.session.ForcedCommandCheck;
import dev.wirecurses.server.internal.session.LocalSession;
import dev.wirecurses.server.internal.session.ServerContext;
import dev.wirecurses.server.internal.session.Sessions;
import dev.wirecurses.server.internal.session.WarmUp;
import dev.wirecurses.server.internal.ssh.HostKeys;
import dev.wirecurses.server.internal.ssh.SshTransport;
import dev.wirecurses.server.internal.telnet.TelnetTransport;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.security.KeyPair;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ObjIntConsumer;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A server's life, from its settings to its last caller. */
public final class Server {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    /** Allowed for each step of a stop after the grace period. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final Settings settings;
    private final MemoryPlan plan;
    private final AccountDirectory directory;
    private final ServerContext context;
    private final Acceptor acceptor;
    private final FolderWatch commands;
    private final Queue<NamedApp> unopenedApps = new ArrayDeque<>();
    private final Map<Protocol, InetSocketAddress> bound = new EnumMap<>(Protocol.class);
    /** What to close at the end, the last opened first. */
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();

    private final AtomicBoolean stopping = new AtomicBoolean();
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();

    // Starts no thread and opens nothing, so there is nothing to undo if it throws.
    private Server(Settings settings, boolean serving) {
        this.settings = settings;
        plan = MemoryPlan.of(settings.limits(), Runtime.getRuntime().maxMemory());
        MemoryBudget memory = new MemoryBudget(plan, System::nanoTime);
        Limits limits = plan.limits();
        AppCatalog apps = new AppCatalog(settings.apps());
        BanList bans = new BanList(settings.dataDirectory(), InstantSource.system());
        AddressLimiter addresses = new AddressLimiter(limits, bans, System::nanoTime);
        Reporter reporter = new Reporter(settings.listeners(), limits);
        directory = new AccountDirectory(settings, serving);
        AccessControl access = new AccessControl(settings, directory, addresses, reporter, limits, memory);
        ExecutorService files = Threads.pool("files", 1, Integer.MAX_VALUE);
        context = new ServerContext(
                limits,
                apps,
                access,
                addresses,
                new Sessions(limits, addresses, reporter, access.sessions()),
                new CellBudget(limits),
                memory,
                reporter,
                files);
        commands = new FolderWatch(
                settings.dataDirectory(),
                Set.of(AccountDirectory.EDIT_MARK, BanFile.NAME),
                () -> files.execute(access::refresh));
        // A key that was added or taken away a moment ago counts for this very caller, and nothing has to poll.
        acceptor = new Acceptor(
                limits,
                settings.listening().proxies().stream().map(Network::parse).toList(),
                addresses,
                memory,
                reporter,
                then -> files.execute(() -> {
                    commands.ensureStarted();
                    access.refresh();
                    then.run();
                }));
        opened.addAll(List.of(commands, access, directory, bans, files::shutdownNow));
    }

    private static Settings withPort(Settings settings) {
        if (settings.listening().ports().isEmpty()) {
            throw new ServerException("there is no port to listen on; set one for SSH or for telnet", null);
        }
        return settings;
    }

    /** A server that is never started, for its {@link #accounts}. */
    public static Server forAccounts(Settings settings) {
        Server server = new Server(settings, false);
        server.unopenedApps.addAll(settings.apps().named());
        return server;
    }

    public AccountEditor accounts() {
        return new AccountEditor(directory, context.access(), this::openAppStores);
    }

    private void openAppStores() throws IOException {
        for (NamedApp app = unopenedApps.peek(); app != null; app = unopenedApps.peek()) {
            HostedApp hosted = new HostedApp(app, settings, context, directory);
            try {
                app.openAccounts(hosted);
                if (directory.hasStoreOf(app.name())) {
                    opened.push(app::stop);
                } else if (directory.hadStoreOf(app.name())) {
                    app.start(hosted);
                    opened.push(app::stop);
                }
            } catch (Exception e) {
                throw new IOException(
                        "cannot open the accounts of the app " + app.name() + ": " + Wording.reason(e), e);
            }
            unopenedApps.remove();
        }
    }

    public static List<String> check(Settings settings) {
        Server server = new Server(withPort(settings), false);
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
        Server server = new Server(withPort(settings), true);
        try {
            server.listen();
        } catch (RuntimeException | Error e) {
            server.stop(Duration.ZERO);
            throw e;
        }
        return server;
    }

    /** Runs one app on a screen, with the accounts and apps of a server but none of its ports. */
    public static void runOn(Settings settings, Screen screen, String app, ObjIntConsumer<String> onEnd)
            throws Exception {
        Server server = new Server(settings, true);
        try {
            new LocalSession(server.context, screen, server::startApp)
                    .run(app, settings.apps().named(), onEnd);
        } finally {
            server.closeOpened();
        }
    }

    private void listen() {
        opened.push(LocalScreens.serverRuns());
        InetAddress bind = bindAddress();
        Settings.Listening listening = settings.listening();
        List<Transport> transports = new ArrayList<>();
        boolean ssh = listening.ports().containsKey(Protocol.SSH);
        List<KeyPair> hostKeys = WarmUp.during(() -> ssh ? HostKeys.loadOrCreate(settings.dataDirectory()) : List.of());
        if (ssh) {
            transports.add(new SshTransport(context, hostKeys, listening.legacyAlgorithms(), listening.compression()));
        }
        if (listening.ports().containsKey(Protocol.TELNET)) {
            transports.add(new TelnetTransport(context, listening.compression()));
        }
        EventLoops loops = new EventLoops(listening.eventLoops());
        opened.push(loops);
        opened.push(AppThreads.isolate());
        watchMemory();
        settings.apps().named().forEach(this::startApp);
        commands.ensureStarted();
        directory.onChange(context.sessions()::recheck);
        context.addresses()
                .bans()
                .onAddedElsewhere(ban -> context.sessions().endBanned(ban.network(), "Your address has been banned."));
        for (Transport transport : transports) {
            int port = requireNonNull(listening.ports().get(transport.protocol()));
            bound.put(transport.protocol(), acceptor.listen(loops, new InetSocketAddress(bind, port), transport));
        }
        // Only now, so that a start that fails says one thing.
        warnings().forEach(LOG::warn);
        LOG.info(plan.describe());
        hostKeys.forEach(
                key -> LOG.info("Host key: {} {}", KeyUtils.getKeyType(key), KeyUtils.getFingerPrint(key.getPublic())));
        bound.forEach((protocol, address) ->
                LOG.info("Listening for {} on {}", Wording.describe(protocol), Wording.describe(address)));
    }

    private void watchMemory() {
        MemoryBudget memory = context.memory();
        context.reporter().tell(listener -> listener.memoryBudgeted(memory.capacity(), memory::used));
        try {
            opened.push(HeapWatch.start(plan.heap(), () -> {
                if (!memory.relieve()) {
                    context.sessions().shed();
                }
            }));
        } catch (NoClassDefFoundError trimmedRuntime) {
            LOG.warn("This Java lacks the module jdk.management, so apps that hold much memory can fill the heap");
        }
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
            app.start(new HostedApp(app, settings, context, directory));
        } catch (Exception e) {
            throw new ServerException("the app " + app.name() + " cannot start: " + Wording.reason(e), e);
        }
        opened.push(app::stop);
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(directory.warnings());
        warnings.addAll(context.addresses().bans().warnings());
        warnings.addAll(context.access().warnings());
        warnings.addAll(
                new ForcedCommandCheck(context.apps()).warnings(directory.keys().forcedCommands()));
        if (!context.access().admitsGuests() && context.access().knowsNobody()) {
            warnings.add("nobody can log in yet" + (bound.isEmpty() ? ", unless an app has accounts of its own" : "")
                    + ": guests are off, and there is no key or account");
        }
        warnings.addAll(plan.warnings());
        return warnings;
    }

    public Optional<InetSocketAddress> address(Protocol protocol) {
        return Optional.ofNullable(bound.get(protocol));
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
                acceptor.stopListening(Sessions.STOPPING);
                boolean interrupted = !waitFor(() -> context.sessions().announceShutdown(grace));
                acceptor.closeAll(Sessions.STOPPING, PATIENCE);
                interrupted |= !waitFor(() -> context.sessions().endApps(PATIENCE));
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
