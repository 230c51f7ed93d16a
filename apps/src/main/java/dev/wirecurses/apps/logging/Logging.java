package dev.wirecurses.apps.logging;

import static java.util.Objects.requireNonNull;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.core.joran.spi.JoranException;
import ch.qos.logback.core.status.Status;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** Applies the {@code [log]} settings. */
public final class Logging {
    private Logging() {}

    /** Loads Logback ahead of {@link #start}. Any thread may call it. */
    public static void preload() {
        context();
    }

    /** Sets up the log of this process. */
    public static void start(Configuration configuration) {
        configure(context(), configuration);
    }

    /** Synchronized because while one thread loads Logback, SLF4J gives any other a stand-in. */
    private static synchronized LoggerContext context() {
        return (LoggerContext) LoggerFactory.getILoggerFactory();
    }

    /** Loads the operator's Logback file, or else the copy of config/logback.xml that the jar holds. */
    static void configure(LoggerContext context, Configuration configuration) {
        Optional<Path> own = configuration.get(Settings.LOGBACK);
        if (own.isPresent() && !Files.isReadable(own.get())) {
            throw configuration.mistake(Settings.LOGBACK, "names " + own.get() + ", which is missing or unreadable");
        }
        context.reset();
        context.getStatusManager().clear();
        String level = configuration.get(Settings.LOG_LEVEL);
        String format = configuration.get(Settings.LOG_FORMAT);
        if (own.isEmpty() && ShippedLogback.applyIfUnchanged(context, level, format)) {
            return;
        }
        context.putProperty("wirecurses.log.level", level);
        context.putProperty("wirecurses.log.format", format);
        JoranConfigurator configurator = new JoranConfigurator();
        configurator.setContext(context);
        Optional<String> error;
        try {
            if (own.isPresent()) {
                configurator.doConfigure(own.get().toFile());
            } else {
                configurator.doConfigure(requireNonNull(Logging.class.getResource("/logback.xml")));
            }
            error = firstError(context);
        } catch (JoranException e) {
            error = firstError(context).or(() -> Optional.of(e.toString()));
        }
        if (error.isPresent()) {
            throw configuration.mistake(Settings.LOGBACK, "names a file that Logback refuses: " + error.get());
        }
    }

    /** Logback carries on after most mistakes, which would leave a server running with no log. */
    private static Optional<String> firstError(LoggerContext context) {
        return context.getStatusManager().getCopyOfStatusList().stream()
                .filter(status -> status.getLevel() == Status.ERROR)
                .findFirst()
                .map(status -> status.getThrowable() == null
                        ? status.getMessage()
                        : status.getMessage() + " (" + status.getThrowable().getMessage() + ")");
    }
}
