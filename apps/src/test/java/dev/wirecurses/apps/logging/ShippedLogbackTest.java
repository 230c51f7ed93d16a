package dev.wirecurses.apps.logging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.joran.spi.JoranException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShippedLogbackTest {
    @ParameterizedTest
    @CsvSource({"info, text", "debug, json", "error, text"})
    void doesWhatTheFileSays(String level, String format) throws JoranException {
        LoggerContext fromFile = new LoggerContext();
        fromFile.putProperty("wirecurses.log.level", level);
        fromFile.putProperty("wirecurses.log.format", format);
        JoranConfigurator reader = new JoranConfigurator();
        reader.setContext(fromFile);
        reader.doConfigure(Path.of(System.getProperty("project.root"), "config/logback.xml")
                .toFile());

        LoggerContext fromCode = new LoggerContext();
        assertTrue(
                ShippedLogback.applyIfUnchanged(fromCode, level, format),
                "change ShippedLogback to follow the file, and its checksum to " + ShippedLogback.checksumOfFile());
        assertEquals(describe(fromFile), describe(fromCode));
    }

    private static Set<String> describe(LoggerContext context) {
        context.setMDCAdapter(new LogbackMDCAdapter());
        Set<String> facts = new TreeSet<>();
        for (Logger logger : context.getLoggerList()) {
            facts.add(logger.getName() + " " + logger.getLevel() + " " + logger.isAdditive());
            logger.iteratorForAppenders().forEachRemaining(appender -> {
                ConsoleAppender<ILoggingEvent> console = (ConsoleAppender<ILoggingEvent>) appender;
                LoggingEvent event = new LoggingEvent("", logger, Level.WARN, "a\nline", null, null);
                event.setTimeStamp(0);
                facts.add(console.getName() + " " + console.isStarted() + " " + console.getTarget() + " "
                        + new String(console.getEncoder().encode(event), UTF_8));
            });
        }
        return facts;
    }
}
