package dev.wirecurses.apps.command;

import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.NativeLibraries;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.apps.logging.Logging;
import dev.wirecurses.apps.monitor.Monitor;
import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Protocol;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** {@code wirecurses serve}. It logs nothing until the server listens, so that a failure to start is one line. */
@Command(
        name = "serve",
        description = "Run the server until it is told to stop.",
        footer = "%nFlags override WIRECURSES_* variables, which override the file. Guests are admitted only when"
                + " auth.guests says so, or on loopback with no configuration.")
final class Serve implements Callable<Integer> {
    @Mixin
    final ServerOptions options = new ServerOptions();

    @Override
    public Integer call() throws IOException {
        Configuration configuration = options.load();
        Logging.start(configuration);
        ServerPlan plan = ServerPlan.of(configuration);
        // The server's threads inherit it, so that a plugin's libraries find their own services and resources.
        Thread.currentThread().setContextClassLoader(plan.loader());

        // With no such folder the server runs all the same, on Java's own sockets in place of epoll.
        Optional<String> unused =
                NativeLibraries.chooseFolder("io.netty.native.workdir", configuration.get(Settings.DATA_DIR));
        // The monitor starts first and stops last: the process is healthy while apps start and while callers leave.
        Optional<Monitor> monitor = startMonitor(configuration);
        Optional<CacheMaker> cacheMaker;
        try {
            monitor.map(Monitor::listener).ifPresent(plan.builder()::listener);
            Preloading.await();
            CursesServer server = plan.builder().start();
            StopSignals.handle(server::close);
            EarlyCollector.startIfAsked();
            monitor.ifPresent(started -> started.readyWhen(server::isReady));
            report(configuration, plan, monitor);
            Wirecurses.print(options.command(), readyLine(server, configuration.get(Settings.BIND)));
            cacheMaker = CacheMaker.startIfAsked();
            server.awaitShutdown();
        } finally {
            monitor.ifPresent(Monitor::close);
        }
        cacheMaker.ifPresent(CacheMaker::finish);
        return ExitCode.OK;
    }

    /** A port that nobody asked for must not keep a second server from starting, so the default gives way. */
    private static Optional<Monitor> startMonitor(Configuration configuration) {
        if (!configuration.get(Settings.MONITOR_ENABLED)) {
            return Optional.empty();
        }
        InetAddress address = configuration.get(Settings.MONITOR_BIND);
        int wanted = configuration.get(Settings.MONITOR_PORT);
        boolean given = configuration.isGiven(Settings.MONITOR_PORT);
        boolean ours =
                wanted == configuration.get(Settings.SSH_PORT) || wanted == configuration.get(Settings.TELNET_PORT);
        String reason = "";
        for (int port : given ? List.of(wanted) : List.of(ours ? 0 : wanted, 0)) {
            try {
                return Optional.of(Monitor.start(new InetSocketAddress(address, port)));
            } catch (IOException e) {
                reason = String.valueOf(e.getMessage()).replace("Address already", "it is");
            }
        }
        throw configuration.mistake(
                given ? Settings.MONITOR_PORT : Settings.MONITOR_BIND,
                "cannot be listened on, at " + address.getHostAddress() + " port " + wanted + ": " + reason
                        + "; change monitor.port or monitor.bind, or set monitor.enabled to false");
    }

    private static void report(Configuration configuration, ServerPlan plan, Optional<Monitor> monitor) {
        Logger log = LoggerFactory.getLogger(Serve.class);
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> log.error("Thread {} failed", thread.getName(), e));
        plan.warnings().forEach(log::warn);
        plan.obstacles().forEach(log::error);
        log.info(
                "Serving {}; guests are {}; data is in {}",
                String.join(", ", plan.apps()),
                configuration.admitsGuests() ? "on" : "off",
                configuration.get(Settings.DATA_DIR).toAbsolutePath().normalize());
        monitor.map(Monitor::address).ifPresent(address -> {
            int wanted = configuration.get(Settings.MONITOR_PORT);
            if (wanted != 0 && wanted != address.getPort()) {
                log.warn("The monitor's usual port, {}, is taken; set monitor.port to give it a fixed one", wanted);
            }
            String host = address.getAddress().getHostAddress();
            log.info(
                    "Metrics are at http://{}:{}/metrics",
                    address.getAddress() instanceof Inet6Address ? "[" + host + "]" : host,
                    address.getPort());
        });
    }

    private static String readyLine(CursesServer server, InetAddress bound) {
        String address = bound.getHostAddress();
        String host = bound.isAnyLocalAddress() || address.equals("127.0.0.1") ? "localhost" : address;
        StringJoiner line = new StringJoiner("  or  ", "wirecurses is ready on " + address + ":  ", "");
        server.address(Protocol.SSH).ifPresent(ssh -> line.add("ssh -p " + ssh.getPort() + " " + host));
        server.address(Protocol.TELNET).ifPresent(telnet -> line.add("telnet " + host + " " + telnet.getPort()));
        return line.toString();
    }
}
