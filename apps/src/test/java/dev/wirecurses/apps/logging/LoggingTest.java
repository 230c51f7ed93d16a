package dev.wirecurses.apps.logging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoggingTest {
    private static final String HOSTILE = "é\"\u001b[2J\u009b\u202e\u2028\r\n2026-01-01 INFO forged";

    private final LoggerContext context = new LoggerContext();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        context.stop();
    }

    private void configure(String xml, String level, String format) throws IOException {
        context.setMDCAdapter(new LogbackMDCAdapter());
        Path file = Files.writeString(folder.resolve("logback.xml"), xml);
        Map<String, String> variables = Map.of(
                "WIRECURSES_LOG_LOGBACK",
                file.toString(),
                "WIRECURSES_LOG_LEVEL",
                level,
                "WIRECURSES_LOG_FORMAT",
                format);
        Logging.configure(context, Configuration.load(null, Map.of(), variables));
    }

    /** Loads config/logback.xml, with a file in place of standard error. */
    private void configure(String level, String format) throws IOException {
        String shipped = Files.readString(Path.of(System.getProperty("project.root"), "config/logback.xml"));
        String toFile = shipped.replace("ConsoleAppender", "FileAppender")
                .replace("<target>System.err</target>", "<file>" + folder.resolve("log") + "</file>");
        configure(toFile, level, format);
    }

    private List<String> logHostileText(String format) throws IOException {
        configure("info", format);
        context.getMDCAdapter().put("session", "s42");
        context.getLogger("some.App").warn("typed {}", HOSTILE, new IllegalStateException(HOSTILE));
        List<String> lines = Files.readAllLines(folder.resolve("log"));
        lines.forEach(line -> assertTrue(line.matches("[ -~é]*"), line));
        return lines;
    }

    @Test
    void textHasTheSessionAndNoLineThatACallerBegan() throws IOException {
        List<String> lines = logHostileText("text");
        assertEquals(
                "WARN  [s42] App: typed é\"\\u001b[2J\\u009b\\u202e\\u2028\\u000d\\u000a2026-01-01 INFO forged",
                lines.get(0).split(" ", 2)[1]);
        assertTrue(lines.get(1).contains("IllegalStateException"));
        lines.stream().skip(1).forEach(line -> assertTrue(line.startsWith("    "), line));
    }

    @Test
    void jsonIsOneLineThatKeepsTheTextExactly() throws IOException {
        List<String> lines = logHostileText("json");
        assertEquals(1, lines.size());
        JsonObject event = JsonParser.parseString(lines.get(0)).getAsJsonObject();
        assertEquals("typed " + HOSTILE, event.get("formattedMessage").getAsString());
        assertEquals("s42", event.getAsJsonObject("mdc").get("session").getAsString());
        assertEquals(HOSTILE, event.getAsJsonObject("throwable").get("message").getAsString());
    }

    @Test
    void theLevelIsOursAndTheSshLibraryStaysSilent() throws IOException {
        configure("debug", "text");
        assertTrue(context.getLogger("dev.wirecurses.Any").isDebugEnabled());
        assertFalse(context.getLogger("dev.wirecurses.Any").isTraceEnabled());
        assertFalse(context.getLogger("org.apache.sshd.Any").isErrorEnabled());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<configuration>",
                "<configuration><appender name='a' class='No'/><root><appender-ref ref='a'/></root></configuration>"
            })
    void aBrokenLogbackFileIsAnError(String xml) {
        String problem = assertThrows(ConfigurationException.class, () -> configure(xml, "info", "text"))
                .getMessage();
        assertTrue(problem.startsWith("WIRECURSES_LOG_LOGBACK names a file that Logback refuses: "), problem);
    }
}
