package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.core.Appender;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Shortcuts;
import dev.wirecurses.widgets.StyledText;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/** The log tab, and embedders' own. */
class AdminTabsTest extends AdminTestBase {
    private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    private final Logger ours = (Logger) LoggerFactory.getLogger("dev.wirecurses");
    private final Logger service = (Logger) LoggerFactory.getLogger("example.Service");

    @AfterEach
    void restoreLevels() {
        ours.setLevel(Level.INFO);
        service.setLevel(null);
        ((Logger) LoggerFactory.getLogger("dev.wirecurses.audit")).setLevel(null);
    }

    private List<Appender<?>> appenders() {
        List<Appender<?>> appenders = new ArrayList<>();
        root.iteratorForAppenders().forEachRemaining(appenders::add);
        return appenders;
    }

    @Test
    void theLogIsTailedAsTextAtALevelThatTheAdminSets() throws Exception {
        start(TestServer.ECHO);
        Client admin = admin();
        service.debug("too early");
        admin.send("4l/example.Service\r\r" + DOWN + "\r");
        awaitAudit("set the log level of example.Service to DEBUG");
        admin.send("\033[27u\033[27u");
        service.debug("one\033]0;x\007\n00:00:00 ERROR forged", new IOException("the cause"));
        admin.send("/one\r");
        awaitRow(
                admin,
                "\\d\\d:\\d\\d:\\d\\d DEBUG Service one␛]0;x␇.*\n│   \\| 00:00:00 ERROR forged.*\n.*IOException: the cause");
        assertFalse(admin.received().contains("too early"));
    }

    @Test
    void noLevelSilencesTheAudit() throws Exception {
        start(TestServer.ECHO);
        Client admin = admin();
        admin.send("4l/wirecurses.audit");
        awaitRow(admin, "/wirecurses.audit +0 found");
        admin.send("\025dev.wirecurses\r\r" + DOWN.repeat(5) + "\r");
        awaitAudit("set the log level of dev.wirecurses to OFF");
        assertEquals(Level.OFF, ours.getLevel());
    }

    @Test
    void nothingListensToTheLogOnceTheAdminHasGone() throws Exception {
        start(TestServer.ECHO);
        List<Appender<?>> before = appenders();
        Client admin = admin();
        assertEquals(before.size() + 1, appenders().size());
        admin.close();
        awaitAudit("left the console");
        assertEquals(before, appenders());
    }

    @Test
    void aTabIsMadeWhenFirstShownAndRunsOnlyWhileShown() throws Exception {
        AtomicInteger made = new AtomicInteger();
        AtomicInteger ticks = new AtomicInteger();
        test.start(builder(TestServer.ECHO, new AdminConsole().withTab("Own", tab -> {
                    made.incrementAndGet();
                    tab.whileShown(Duration.ofMillis(5), ticks::incrementAndGet);
                    return new Shortcuts(new Label(() -> StyledText.of(ticks.get() > 3 ? "ticking" : "waiting")))
                            .on('p', "pause", () -> tab.audit("paused\nthe queue"));
                })));
        Client admin = admin();
        assertEquals(0, made.get());
        admin.send("5p");
        admin.awaitText("ticking");
        awaitAudit("paused\\u000athe queue");
        admin.send("2");
        admin.awaitText("No address is banned");
        ticks.set(0);
        String uptime = admin.screen().replaceAll("(?s).*(up \\d+s).*", "$1");
        awaitGone(admin, uptime);
        assertEquals(0, ticks.get());
        admin.send("5");
        admin.awaitText("ticking");
        assertEquals(1, made.get());
    }

    @Test
    void aTabThatFailsLeavesTheConsoleRunning() throws Exception {
        AdminConsole console = new AdminConsole()
                .withTab("Opening", tab -> {
                    throw new IllegalStateException("no database");
                })
                .withTab("Drawing", tab -> canvas -> {
                    throw new IllegalStateException("no paint");
                });
        test.start(builder(TestServer.ECHO, console));
        Client admin = admin();
        admin.send("5");
        awaitRow(admin, "(?s)\\* ops-1.*That tab failed.*no database");
        admin.send("6");
        awaitRow(admin, "(?s)\\* ops-1.*That tab failed.*no paint");
        assertEquals(
                "no paint",
                test.awaitLog("tab 6 of the console failed").getThrowableProxy().getMessage());
        assertThrows(IllegalArgumentException.class, () -> console.withTab("Drawing", tab -> new Label("")));
    }
}
