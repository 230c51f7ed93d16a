package dev.wirecurses.apps.command;

import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.ProgramSection;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.apps.logging.Logging;
import dev.wirecurses.apps.logging.OutputDiversion;
import dev.wirecurses.local.LocalTerminal;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wirecurses run}. It reads the same configuration as {@code serve}, and so has the same apps and accounts. */
@Command(
        name = "run",
        description = "Run an app on this terminal, with no server.",
        footer = "%nNo port is opened. The log, and whatever apps print, goes to " + Run.LOG + " in the data folder.")
final class Run implements Callable<Integer> {
    static final String LOG = "run.log";
    /** How long an app may clean up once its screen has closed. */
    private static final Duration CLEAN_UP = Duration.ofSeconds(5);

    @Mixin
    final ConfigurationOptions options = new ConfigurationOptions();

    @Parameters(paramLabel = "APP", arity = "0..1", description = "The app's name (default: what a caller gets).")
    private String app = "";

    @Option(names = "--plugins", paramLabel = "PATH", order = 6, description = ServerOptions.PLUGINS_HELP)
    void plugins(List<String> paths) {
        options.set(Settings.PLUGINS, String.join(",", paths));
    }

    @Override
    @SuppressWarnings("try") // the diversion works by being open
    public Integer call() throws Exception {
        Configuration configuration = withApp(options.load());
        if (!LocalTerminal.isAvailable()) {
            throw new IOException("run needs a terminal as its standard input and output; start it with no pipe or"
                    + " redirection, or through ssh -t or docker run -it");
        }
        Logging.start(configuration);
        AtomicInteger status = new AtomicInteger();
        StringBuilder lastText = new StringBuilder();
        try (OutputDiversion quiet =
                new OutputDiversion(configuration.get(Settings.DATA_DIR).resolve(LOG))) {
            ServerPlan plan = ServerPlan.of(configuration);
            plan.warnings().forEach(LoggerFactory.getLogger(Run.class)::warn);
            Thread.currentThread().setContextClassLoader(plan.loader());
            try (LocalTerminal terminal = LocalTerminal.open()) {
                StopSignals.handle(() -> stop(terminal, configuration.get(Settings.GRACE)), "HUP");
                // Whoever is at this terminal is in already, whatever the network's callers have to prove.
                plan.builder().guests(true).runOn(terminal.screen(), app, (text, chosen) -> {
                    lastText.append(text);
                    status.set(chosen);
                });
            }
        }
        lastText.toString().lines().forEach(options::print);
        return status.get();
    }

    /** An installed app can be run even if the configuration does not serve it. */
    private Configuration withApp(Configuration configuration) {
        if (app.isEmpty() || configuration.get(Settings.APP).contains(app)) {
            return configuration;
        }
        for (ProgramSection section : configuration.programs()) {
            if (section.door() && section.name().equals(app)) {
                throw ProgramPlan.doorIsNoApp(section);
            }
        }
        Set<String> installed = new ProgramPlan(configuration)
                .addedTo(InstalledApps.find(configuration).byName())
                .keySet();
        if (!installed.contains(app)) {
            throw new ConfigurationException("cannot run " + Configuration.unknownApp(app, installed));
        }
        if (configuration.get(Settings.APP).isEmpty()) {
            return configuration;
        }
        options.set(Settings.APP, String.join(",", configuration.get(Settings.APP)) + "," + app);
        return options.load();
    }

    /** The app has the main thread, so if it never returns, the process has to be ended from here. */
    private static void stop(LocalTerminal terminal, Duration grace) {
        terminal.stop(grace);
        CompletableFuture.delayedExecutor(CLEAN_UP.toSeconds(), TimeUnit.SECONDS)
                .execute(() -> System.exit(ExitCode.SOFTWARE));
    }
}
