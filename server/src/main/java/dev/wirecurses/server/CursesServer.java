package dev.wirecurses.server;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.server.internal.Server;
import dev.wirecurses.server.internal.config.Settings;
import dev.wirecurses.server.internal.net.Network;
import io.netty.channel.EventLoopGroup;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A running server, which gives every SSH or telnet caller a screen and an app.
 *
 * <pre>{@code
 * CursesServer.builder().ssh(2222).telnet(2323).guests(true)
 *     .app(session -> {
 *         Screen screen = session.screen();
 *         screen.window().put(1, 2, "Hello, " + session.user(), Style.DEFAULT.bold());
 *         screen.readKey();
 *     })
 *     .start().awaitShutdown();
 * }</pre>
 */
public final class CursesServer implements AutoCloseable {
    private final Server server;

    private CursesServer(Server server) {
        this.server = server;
    }

    /** Begins a server that listens on loopback, on no port yet, and admits nobody yet. */
    public static Builder builder() {
        return new Builder();
    }

    /** Where the server listens for a protocol, with the real port if 0 was asked for. */
    public Optional<InetSocketAddress> address(Protocol protocol) {
        return server.address(protocol);
    }

    /** Lists and changes this server's accounts, its apps' too. */
    public AccountAdmin accounts() {
        return new AccountAdmin(server.accounts(), () -> {});
    }

    /** Whether the server takes callers: true from its start until it begins to stop. */
    public boolean isReady() {
        return server.isReady();
    }

    /**
     * Waits until the server has stopped. If the JVM is told to exit meanwhile, as by SIGTERM, the server is closed
     * first. An interrupt closes it too, and stays set.
     */
    public void awaitShutdown() {
        server.awaitShutdown();
    }

    /** Stops with the {@linkplain Builder#grace usual grace}. */
    @Override
    public void close() {
        server.close();
    }

    /**
     * Stops listening, sends every app a {@link dev.wirecurses.curses.Shutdown} event, and gives them this long to
     * return. Then it restores the terminals of those who are left, disconnects them, and stops the named apps. It
     * returns when all that is done, however often it is called. Do not call it on an event loop.
     */
    public void stop(Duration grace) {
        server.stop(grace);
    }

    /** Collects a server's settings. */
    public static final class Builder {
        private final Map<Protocol, Integer> ports = new EnumMap<>(Protocol.class);
        private final List<NamedApp> apps = new ArrayList<>();
        private final List<NamedCommand> commands = new ArrayList<>();
        private final Map<String, Map<String, String>> appSettings = new HashMap<>();
        private final List<String> proxies = new ArrayList<>();
        private final List<ServerListener> listeners = new ArrayList<>();
        private String bind = "127.0.0.1";
        private Path dataDirectory = Path.of("data");
        private Duration grace = Duration.ofSeconds(3);
        private Limits limits = Limits.DEFAULT;
        private AccountStore accounts = AccountStore.inMemory();
        private InstantSource keyClock = InstantSource.system();
        private boolean guests;
        private boolean commentOpensAccount = true;
        private boolean legacyAlgorithms;
        private boolean compression = true;
        private @Nullable App unnamedApp;
        private @Nullable String defaultApp;
        private @Nullable Path authorizedKeys;
        private @Nullable Path adminKeys;
        private @Nullable Path revokedKeys;
        private @Nullable Authenticator authenticator;
        private @Nullable EventLoopGroup eventLoops;

        private Builder() {}

        /** The address or host name to listen on: 127.0.0.1 unless set. {@code 0.0.0.0} is every address. */
        public Builder bind(String address) {
            bind = requireNonNull(address);
            return this;
        }

        /** Listens for SSH on a port, or on any free one if it is 0. */
        public Builder ssh(int port) {
            return listen(Protocol.SSH, port);
        }

        /** Listens for telnet on a port, or on any free one if it is 0. */
        public Builder telnet(int port) {
            return listen(Protocol.TELNET, port);
        }

        private Builder listen(Protocol protocol, int port) {
            if (port < 0 || port > 65_535) {
                throw new IllegalArgumentException("a port is a number from 0 to 65535, not " + port);
            }
            ports.put(protocol, port);
            return this;
        }

        /** The folder for host keys and apps' files: {@code data} unless set. It is made when first needed. */
        public Builder dataDirectory(Path directory) {
            dataDirectory = requireNonNull(directory);
            return this;
        }

        /**
         * Adds an app. A {@link NamedApp} can be opened by its name. Any other is the app for callers who name none,
         * and there can be only one such.
         */
        public Builder app(App app) {
            if (app instanceof NamedApp named) {
                apps.add(named);
            } else if (unnamedApp == null) {
                unnamedApp = requireNonNull(app);
            } else {
                throw new IllegalArgumentException("only one app can go without a name; use app(name, app)");
            }
            return this;
        }

        /** Adds an app that every caller may open by this name. */
        public Builder app(String name, App app) {
            return app(NamedApp.of(name, "", app));
        }

        /**
         * Adds a command, which callers run with {@code ssh host NAME ARGUMENTS...}. It may share the name of an app
         * that has no commands of its own. It then needs that app's role too, and the name alone opens the app on a
         * terminal.
         */
        public Builder command(NamedCommand command) {
            commands.add(requireNonNull(command));
            return this;
        }

        /** Adds a command that every caller may run by this name. */
        public Builder command(String name, Command command) {
            return command(NamedCommand.of(name, "", command));
        }

        /** Names the app for callers who name none. Unless set, that is the unnamed app, or else the first added. */
        public Builder defaultApp(String name) {
            defaultApp = requireNonNull(name);
            return this;
        }

        /** What {@link AppContext#settings} gives the app of that name. */
        public Builder settings(String app, Map<String, String> settings) {
            appSettings.put(app, Map.copyOf(settings));
            return this;
        }

        /** Whether callers get in without proving who they are. Off unless set. */
        public Builder guests(boolean admitted) {
            guests = admitted;
            return this;
        }

        /** Lets in the keys of a file in OpenSSH's {@code authorized_keys} format. It is read again when it changes. */
        public Builder authorizedKeys(Path file) {
            authorizedKeys = requireNonNull(file);
            return this;
        }

        /** As {@link #authorizedKeys}, and these callers have the role {@link Session#ADMIN}. */
        public Builder adminKeys(Path file) {
            adminKeys = requireNonNull(file);
            return this;
        }

        /**
         * Keys, certificates and authorities that get in nowhere: a file of public keys, or a revocation list from {@code
         * ssh-keygen -k}. It is read again when it changes. While it is missing or damaged, no key gets in.
         */
        public Builder revokedKeys(Path file) {
            revokedKeys = requireNonNull(file);
            return this;
        }

        /** Sets the time by which keys and certificates expire. */
        Builder keyClock(InstantSource clock) {
            keyClock = clock;
            return this;
        }

        /**
         * Whether a listed key whose comment is {@code NAME} or {@code NAME@anything} logs in to the operator's account
         * {@code NAME}. On unless set. A key's owner writes its comment, so turn this off and link keys to accounts.
         */
        public Builder commentOpensAccount(boolean opens) {
            commentOpensAccount = opens;
            return this;
        }

        /** Where the operator's accounts are kept: in memory, and none at first, unless set. */
        public Builder accounts(AccountStore store) {
            accounts = requireNonNull(store);
            return this;
        }

        /** Also lets in those whom this authenticator knows. */
        public Builder authenticator(Authenticator authenticator) {
            this.authenticator = requireNonNull(authenticator);
            return this;
        }

        /** Bounds on what callers may use. */
        public Builder limits(Limits limits) {
            this.limits = requireNonNull(limits);
            return this;
        }

        /**
         * Trusts a proxy, given as an address or as a network such as {@code 10.0.0.0/8}. Connections from there must
         * begin with a PROXY protocol header, version 1 or 2. Nobody else's header is believed.
         *
         * @throws IllegalArgumentException if it is neither
         */
        public Builder trustProxy(String network) {
            proxies.add(Network.parse(network).toString());
            return this;
        }

        /** Also offers what old BBS clients need of SSH: Diffie-Hellman group 14, SHA-1 and CBC. Off unless set. */
        public Builder legacyAlgorithms(boolean offered) {
            legacyAlgorithms = offered;
            return this;
        }

        /**
         * Compresses for clients that ask: {@code zlib@openssh.com} on SSH, and MCCP2 on telnet. On unless set. Switch it
         * off if an app shows secrets beside text that other people choose, since the size of a packet can then tell an
         * eavesdropper whether the two match.
         */
        public Builder compression(boolean offered) {
            compression = offered;
            return this;
        }

        /** Runs on the program's own NIO or epoll event loops, which the server then never shuts down. */
        public Builder eventLoops(EventLoopGroup group) {
            eventLoops = requireNonNull(group);
            return this;
        }

        /** How long {@link CursesServer#close} gives apps to return: 3 seconds unless set. */
        public Builder grace(Duration grace) {
            if (grace.isNegative()) {
                throw new IllegalArgumentException("the grace period cannot be negative");
            }
            this.grace = grace;
            return this;
        }

        /** Adds a listener. */
        public Builder listener(ServerListener listener) {
            listeners.add(requireNonNull(listener));
            return this;
        }

        /**
         * Looks for mistakes without starting an app, opening a port or writing a file.
         *
         * @return warnings, one line each, such as for a line of a key file that will be ignored
         * @throws ServerException for what would keep the server from starting
         */
        public List<String> check() {
            return Server.check(collect());
        }

        /**
         * Starts the named apps, and returns once the server listens.
         *
         * @throws ServerException if it cannot, in which case nothing is left running
         */
        public CursesServer start() {
            return new CursesServer(Server.start(collect()));
        }

        /**
         * Opens the accounts of the server that this describes, without starting it. A server that is running on the same
         * data folder acts on each change at once. Close the result.
         *
         * @throws ServerException if the operator's accounts cannot be read
         */
        public AccountAdmin openAccounts() {
            Server idle = Server.forAccounts(collect());
            return new AccountAdmin(idle.accounts(), idle::close);
        }

        /**
         * Runs an app on this thread and on a screen that you have, such as the local terminal's, with no port open. The
         * named apps start as they are opened, and stop at the end. The user is a guest, unless the app requires a role, which they
         * then have. They can log in to an account. If {@link #guests} is on, they go by their name on this system and can
         * sign up.
         *
         * @param app its name, or "" for the default
         * @throws ServerException if there is no such app, it is for admins, or an app cannot start
         * @throws Exception whatever the app throws, but for Ctrl+C and a screen that has closed
         */
        public void runOn(Screen screen, String app) throws Exception {
            runOn(screen, app, (text, status) -> {});
        }

        /**
         * The same, and then gives {@code onEnd} the text and the status from {@link Session#endWith}, or "" and 0.
         *
         * @throws Exception as {@link #runOn(Screen, String)} does
         */
        public void runOn(Screen screen, String app, ObjIntConsumer<String> onEnd) throws Exception {
            Server.runOn(collect(), requireNonNull(screen), requireNonNull(app), requireNonNull(onEnd));
        }

        private Settings collect() {
            return new Settings(
                    new Settings.Listening(
                            bind,
                            new EnumMap<>(ports),
                            List.copyOf(proxies),
                            legacyAlgorithms,
                            compression,
                            eventLoops),
                    new Settings.Apps(
                            List.copyOf(apps), List.copyOf(commands), unnamedApp, defaultApp, Map.copyOf(appSettings)),
                    new Settings.Admitting(
                            guests,
                            commentOpensAccount,
                            authorizedKeys,
                            adminKeys,
                            revokedKeys,
                            keyClock,
                            accounts,
                            authenticator),
                    dataDirectory,
                    limits,
                    grace,
                    List.copyOf(listeners));
        }
    }
}
