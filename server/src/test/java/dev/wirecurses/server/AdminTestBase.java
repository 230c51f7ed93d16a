package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A server with an app for callers and the console, and one key that opens it. */
abstract class AdminTestBase {
    static final String DOWN = "\033OB";

    @RegisterExtension
    final TestServer test = new TestServer();

    @TempDir
    Path directory;

    KeyPair adminKey;
    Path adminKeys;

    @BeforeEach
    void listAnAdmin() throws Exception {
        adminKey = SshCaller.newKey();
        adminKeys = Files.writeString(directory.resolve("admin_keys"), SshCaller.publicHalf(adminKey) + "\n");
    }

    CursesServer.Builder builder(App app, NamedApp console) {
        return test.builder().adminKeys(adminKeys).app(app).app(console);
    }

    void start(App app) {
        test.start(builder(app, new AdminConsole()));
    }

    /** The console on an 80x24 xterm. The first row, which is selected, is the oldest session. */
    Client admin() throws Exception {
        return admin(test.port(Protocol.SSH), "xterm-256color");
    }

    Client admin(int port, String term) throws Exception {
        Client admin =
                test.closing(new SshCaller(port, "ops-1")).key(adminKey).logIn().open("admin", term, 80, 24);
        admin.awaitText("* ops-1");
        return admin;
    }

    /** A guest over telnet, once the app has drawn some text. */
    Client caller(String term, int columns, int rows, String text) throws Exception {
        Client caller = test.call(Protocol.TELNET, test.port(Protocol.TELNET), term, columns, rows);
        caller.awaitText(text);
        return caller;
    }

    Client echoCaller() throws Exception {
        return caller("xterm", 60, 12, "keys=;");
    }

    static void awaitRow(Client client, String pattern) throws InterruptedException {
        Pattern row = Pattern.compile(pattern);
        client.await(pattern, () -> row.matcher(client.screen()).find());
    }

    static void awaitGone(Client client, String text) throws InterruptedException {
        client.await("no " + text, () -> !client.screen().contains(text));
    }

    /** Waits for an action in the log, and checks that the line says who did it. */
    String awaitAudit(String action) throws InterruptedException {
        var event = test.awaitLog("ops-1 " + action);
        assertEquals("dev.wirecurses.audit", event.getLoggerName());
        String key = Pattern.quote(SshCaller.publicHalf(adminKey).fingerprint());
        String line = event.getFormattedMessage();
        assertTrue(line.matches(".* \\[" + key + ", session \\w+ from 127\\.0\\.0\\.1:\\d+]"), line);
        return line;
    }

    static String utf8(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }
}
