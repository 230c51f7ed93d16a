package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wirecurses.internal.host.TerminalType;
import dev.wirecurses.testing.ContrastCheck;
import org.apache.sshd.client.channel.ChannelSession;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The server's own screens, as they come over the wire. */
class ContrastTest extends AdminTestBase {
    private static final Logger LOG = LoggerFactory.getLogger(ContrastTest.class);

    private static void assertReadable(ContrastCheck check, Client client, String keys, String text) throws Exception {
        client.send(keys);
        client.awaitText(text);
        check.assertReadable(
                client.received().getBytes(ISO_8859_1),
                TerminalType.of(check.term()).charset(),
                24,
                80);
    }

    @ParameterizedTest
    @MethodSource("dev.wirecurses.testing.ContrastCheck#all")
    void theLoginScreenBannersAndTheConsole(ContrastCheck check) throws Exception {
        test.start(builder(TestServer.ECHO, new AdminConsole()).guests(false));
        Client telnet = test.call(Protocol.TELNET, test.port(Protocol.TELNET), check.term(), 80, 24);
        assertReadable(check, telnet, "", "Ctrl+C leaves.");

        Client caller = open(check, "ops-2", "");
        caller.awaitText("keys=;");
        Client admin = open(check, "ops-1", "admin");
        assertReadable(check, admin, "", "q quit");
        assertReadable(check, admin, check.answer() + "/ops-2\rm\r", "Enter a message");
        assertReadable(check, admin, "Hello\r", "You sent");
        assertReadable(check, caller, "", "Message from the admin: Hello");
        assertReadable(check, admin, "r", "R ops-2");
        assertReadable(check, admin, "w", "keys=;");
        assertReadable(check, admin, "qd", "[ Yes ]");
        assertReadable(check, admin, "n2", "No address is banned");
        assertReadable(check, admin, "3", "Threads");
        LOG.warn("A warning to look at");
        LOG.error("An error to look at");
        assertReadable(check, admin, "4", "An error to look at");
        assertReadable(check, admin, "l", "Logger");
    }

    /** libvterm's own answers would give every terminal true colour. */
    private Client open(ContrastCheck check, String user, String app) throws Exception {
        SshCaller.Shell shell = test.ssh(user).key(adminKey).logIn().shell(new ChannelSession(), 80, 24);
        shell.answersProbes = false;
        shell.terminal(check.term(), 80, 24);
        shell.start(app);
        return shell;
    }
}
