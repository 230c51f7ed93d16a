package dev.wirecurses.server.internal.admin;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** The one class that names Logback, which the embedding program may not have. Loading it may throw a LinkageError. */
final class Logback {
    static final String INHERIT = "inherit";

    /**
     * A logger's level.
     *
     * @param own whether it is set on this logger, and not inherited
     */
    record Setting(String logger, String level, boolean own) {
        boolean isRoot() {
            return logger.equals(org.slf4j.Logger.ROOT_LOGGER_NAME);
        }
    }

    private final LoggerContext context;

    private Logback(LoggerContext context) {
        this.context = context;
    }

    /** Logback, if that is what SLF4J writes to. */
    static Optional<Logback> inUse() {
        return LoggerFactory.getILoggerFactory() instanceof LoggerContext context
                ? Optional.of(new Logback(context))
                : Optional.empty();
    }

    /** Hands over every event, on the thread that logs it, until the result is run. */
    Runnable tail(Consumer<LogLine> tail) {
        UnsynchronizedAppenderBase<ILoggingEvent> appender = new UnsynchronizedAppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                IThrowableProxy thrown = event.getThrowableProxy();
                tail.accept(new LogLine(
                        Instant.ofEpochMilli(event.getTimeStamp()),
                        org.slf4j.event.Level.valueOf(event.getLevel().toString()),
                        event.getLoggerName(),
                        event.getFormattedMessage()
                                + (thrown == null ? "" : "\n" + ThrowableProxyUtil.asString(thrown))));
            }
        };
        appender.setContext(context);
        appender.start();
        Logger root = context.getLogger(org.slf4j.Logger.ROOT_LOGGER_NAME);
        root.addAppender(appender);
        return () -> root.detachAppender(appender);
    }

    /** Every logger but the audit's, which admins may not silence: the root, and then by name. */
    List<Setting> settings() {
        return context.getLoggerList().stream()
                .filter(logger -> !logger.getName().equals(Audit.LOGGER))
                .map(logger ->
                        new Setting(logger.getName(), logger.getEffectiveLevel().toString(), logger.getLevel() != null))
                .sorted(Comparator.comparing((Setting setting) -> !setting.isRoot())
                        .thenComparing(Setting::logger))
                .toList();
    }

    /** Sets a level by its name, or takes it away with {@link #INHERIT}. The audit keeps the level that it had. */
    void set(String logger, String level) {
        Logger audit = context.getLogger(Audit.LOGGER);
        if (audit.isInfoEnabled()) {
            audit.setLevel(audit.getEffectiveLevel());
        }
        context.getLogger(logger).setLevel(level.equals(INHERIT) ? null : Level.toLevel(level));
    }
}
