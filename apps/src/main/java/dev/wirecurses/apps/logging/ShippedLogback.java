package dev.wirecurses.apps.logging;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Does what config/logback.xml says without reading it as XML, which would take a tenth of a start. If the file on the
 * class path is any other, this leaves it to Logback.
 */
public final class ShippedLogback extends ContextAwareBase implements Configurator {
    /** Of the file that this class follows. A test fails when the two differ. */
    private static final long CHECKSUM = 406410270L;

    private static final Map<String, Level> LEVELS = Map.of(
            "org.apache.sshd", Level.OFF,
            "dev.wirecurses.server.internal.ssh.SshConnection", Level.OFF,
            "dev.wirecurses.server.internal.ssh.SshChannel", Level.OFF,
            "io.netty", Level.WARN,
            "com.zaxxer.hikari", Level.ERROR,
            "org.flywaydb", Level.OFF,
            "dev.wirecurses.audit", Level.INFO);

    /** For {@link java.util.ServiceLoader}. */
    public ShippedLogback() {}

    /** Logback calls this as it loads, before any settings have been read. */
    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        if (System.getProperty("logback.configurationFile") != null
                || ShippedLogback.class.getResource("/logback-test.xml") != null
                || !applyIfUnchanged(loggers, "info", "text")) {
            return ExecutionStatus.INVOKE_NEXT_IF_ANY;
        }
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    /** Returns false, having done nothing, if the file has been changed. */
    static boolean applyIfUnchanged(LoggerContext loggers, String level, String format) {
        if (checksumOfFile() != CHECKSUM) {
            return false;
        }
        LogEncoder encoder = new LogEncoder();
        encoder.setContext(loggers);
        encoder.setFormat(format);
        encoder.start();
        ConsoleAppender<ILoggingEvent> stderr = new ConsoleAppender<>();
        stderr.setContext(loggers);
        stderr.setName("stderr");
        stderr.setTarget("System.err");
        stderr.setEncoder(encoder);
        stderr.start();
        LEVELS.forEach((name, its) -> loggers.getLogger(name).setLevel(its));
        Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
        root.setLevel(Level.toLevel(level));
        root.addAppender(stderr);
        return true;
    }

    static long checksumOfFile() {
        CRC32 checksum = new CRC32();
        try (InputStream file = ShippedLogback.class.getResourceAsStream("/logback.xml")) {
            if (file != null) {
                checksum.update(file.readAllBytes());
            }
            return checksum.getValue();
        } catch (IOException e) {
            return -1;
        }
    }
}
