package dev.wirecurses.server;

import static dev.wirecurses.server.TestServer.ECHO;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.util.List;
import java.util.Scanner;
import java.util.Set;
import org.apache.sshd.client.channel.ChannelSession;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.future.KeyExchangeFuture;
import org.apache.sshd.common.util.buffer.Buffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only SSH has. */
class SshTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    private OpenSsh.Result ssh(String... arguments) throws Exception {
        return OpenSsh.run(test.port(Protocol.SSH), arguments);
    }

    @Test
    void withNoTerminalOneLineSaysToUseDashT() throws Exception {
        test.start(ECHO);
        assertEquals(
                new OpenSsh.Result(1, "This server needs a terminal: connect with ssh -t.\n"), ssh("-T", "127.0.0.1"));
        test.awaitRefusal(Refusal.NO_TERMINAL);
    }

    @Test
    void aCommandIsOnlyEverTheNameOfAnApp() throws Exception {
        test.start(test.builder()
                .app(session -> fail("the default app ran"))
                .app("echo", ECHO)
                .app(NamedApp.of("secret", "", ECHO).requiring("staff")));
        OpenSsh.Result named = ssh("-tt", "ada@127.0.0.1 echo");
        assertEquals(0, named.status());
        assertTrue(named.output().contains("user=ada"), named.output());
        for (String command : List.of("secret", "secret -d 1", "echo;id")) {
            SshCaller.Shell shell = test.ssh("ada").logIn().open(command, "xterm", 80, 24);
            assertEquals(1, shell.awaitStatus());
            assertEquals("There is no app named \"" + command + "\" open to you. Try: echo\r\n", shell.received());
        }
        for (String command : List.of("echo hello", "echo 'unclosed")) {
            SshCaller.Shell shell = test.ssh("ada").logIn().open(command, "xterm", 80, 24);
            assertEquals(1, shell.awaitStatus());
            assertEquals("\"echo\" takes no arguments from callers. Give its name alone.\r\n", shell.received());
        }
    }

    @Test
    void aWindowChangeBeforeTheShellRequestWins() throws Exception {
        test.start(ECHO);
        SshCaller.Shell shell = test.ssh("ada").logIn().shell(new ChannelSession(), 132, 40);
        shell.terminal("xterm", 80, 24);
        shell.sendSize(132, 40);
        shell.start("");
        shell.awaitText("size=132x40;");
    }

    @Test
    void variablesSetTheLocaleWithinLimitsAndNeverTheSize() throws Exception {
        test.start(ECHO, Limit.VARIABLES, 3);
        SshCaller.Shell shell = test.ssh("ada").logIn().shell(new ChannelSession(), 80, 24);
        shell.answersProbes = false;
        shell.terminal("xterm-256color", 80, 24);
        shell.request("env", "LC_ALL", "en_US.UTF-8" + " ".repeat(600));
        shell.request("env", "COLUMNS", "abc");
        shell.request("env", "TERM", "vt100");
        shell.request("env", "LANG", "de_DE.ISO-8859-1");
        shell.request("env", "COLORTERM", "truecolor");
        shell.start("");
        shell.awaitText("term=xterm-256color colors=256 charset=ISO-8859-1\nsize=80x24;");
    }

    @Test
    void modernTerminalsHaveFullColourWhateverTheServersOwnTerminal() throws Exception {
        test.start(ECHO);
        SshCaller caller = test.ssh("ada").logIn();
        for (String term : List.of("xterm-ghostty", "xterm-kitty", "foot", "wezterm")) {
            caller.open("", term, 80, 24).awaitText("term=" + term + " colors=16777216");
        }
    }

    @Test
    void aClientThatAnswersNoRequestStaysAndGetsItsFrames() throws Exception {
        test.start(TestServer.ANIMATION);
        SshCaller.Shell shell = test.ssh(SshCaller.DEAF).open();
        test.await("frames", () -> test.bytesSent > 200_000);
        shell.send("x");
        shell.awaitText("last=x;");
    }

    @Test
    void framesGoOnThroughRekeysUnderLoad() throws Exception {
        test.start(TestServer.ANIMATION, Limit.REKEYS_PER_MINUTE, 2);
        Process ssh = OpenSsh.process(test.port(Protocol.SSH), "-tt", "-v", "-o", "RekeyLimit=32K", "127.0.0.1")
                .start();
        test.closing(ssh::destroy);
        Scanner output = new Scanner(ssh.getInputStream(), ISO_8859_1);
        for (int exchanges = 0; exchanges < 12; exchanges++) {
            assertNotNull(output.findWithinHorizon("SSH2_MSG_NEWKEYS received", 0));
        }
        ssh.getOutputStream().write("\033[?1;2csq".getBytes(US_ASCII));
        ssh.getOutputStream().flush();
        assertNotNull(output.findWithinHorizon("picture", 0));
        assertNull(output.findWithinHorizon("Corrupted|Bad packet", 0));
        assertEquals(0, ssh.waitFor());
    }

    @Test
    void rekeysForTheirOwnSakeAreRefused() throws Exception {
        test.start(ECHO, Limit.REKEYS_PER_MINUTE, 2);
        SshCaller caller = test.ssh("ada");
        SshCaller.Shell shell = caller.open();
        long deadline = System.nanoTime() + SshCaller.PATIENCE.toNanos();
        assertThrows(IOException.class, () -> {
            // Not a count: until MINA has tidied up after one exchange, it hands back that one's finished future.
            while (System.nanoTime() - deadline < 0) {
                KeyExchangeFuture exchange = caller.session.reExchangeKeys();
                exchange.verify(SshCaller.PATIENCE);
            }
        });
        shell.awaitEnd();
        test.awaitRefusal(Refusal.REKEY_RATE);
    }

    @Test
    void channelsAreLimitedExactlyAndFreedWhenClosed() throws Exception {
        test.start(ECHO, Limit.CHANNELS, 2);
        SshCaller caller = test.ssh("ada");
        SshCaller.Shell first = caller.open();
        SshCaller.Shell second = caller.open("", "xterm", 80, 24);
        assertThrows(IOException.class, () -> caller.open("", "xterm", 80, 24));
        test.awaitRefusal(Refusal.CHANNELS);
        first.send("q");
        first.awaitEnd();
        second.send("x");
        second.awaitText("keys=x;");
        caller.open("", "xterm", 80, 24).awaitText("keys=;");
    }

    @Test
    void thereIsNoForwardingAndNoSubsystem() throws Exception {
        test.start(ECHO);
        String ownTelnetPort = "127.0.0.1:" + test.port(Protocol.TELNET);
        assertRefused("stdio forwarding failed", ssh("-W", ownTelnetPort, "127.0.0.1"));
        assertRefused(
                "remote port forwarding failed",
                ssh("-N", "-o", "ExitOnForwardFailure=yes", "-R", "0:" + ownTelnetPort, "127.0.0.1"));
        assertRefused("subsystem request failed", ssh("-s", "127.0.0.1 sftp"));
        assertEquals(List.of(), test.opened);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "KexAlgorithms=diffie-hellman-group14-sha256",
                "KexAlgorithms=diffie-hellman-group14-sha1",
                "HostKeyAlgorithms=ssh-rsa",
                "Ciphers=aes128-cbc"
            })
    void oldAlgorithmsNeedTheSwitch(String option) throws Exception {
        test.start(ECHO);
        assertRefused("no matching", ssh("-T", "-o", "LogLevel=INFO", "-o", option, "127.0.0.1"));
        test.start(test.builder().app(ECHO).legacyAlgorithms(true));
        assertEquals(1, ssh("-T", "-o", option, "127.0.0.1").status());
    }

    @Test
    void largeGroupsAreNeverOfferedAndHybridExchangesAre() throws Exception {
        test.start(test.builder().app(ECHO).legacyAlgorithms(true));
        assertRefused(
                "no matching",
                ssh(
                        "-T",
                        "-o",
                        "LogLevel=INFO",
                        "-o",
                        "KexAlgorithms=diffie-hellman-group16-sha512,diffie-hellman-group18-sha512,diffie-hellman-group-exchange-sha256",
                        "127.0.0.1"));
        assertEquals(
                1,
                ssh("-T", "-o", "KexAlgorithms=sntrup761x25519-sha512@openssh.com", "127.0.0.1")
                        .status());
    }

    @Test
    void whatIsNotSshIsDroppedAndLoggedAsText() throws Exception {
        test.start(ECHO);
        SocketClient client = test.raw(Protocol.SSH);
        client.send("SSH-2.0-\033[2J\0\r\n");
        client.awaitEnd();
        test.awaitLog("SSH-2.0-?[2J");
    }

    private static void assertRefused(String message, OpenSsh.Result result) {
        assertEquals(255, result.status(), result.output());
        assertTrue(result.output().contains(message), result.output());
    }

    @Test
    void aNameOrAServiceReachesTheLogAsText() throws Exception {
        test.start(ECHO);
        test.ssh("eve\033[2J\nforged").open().awaitText("user=guest");
        ClientSession session = test.ssh("eve").session;
        session.waitFor(Set.of(ClientSession.ClientSessionEvent.WAIT_AUTH), SshCaller.PATIENCE);
        Buffer request = session.createBuffer(SshConstants.SSH_MSG_SERVICE_REQUEST);
        request.putString("\033[2J");
        session.writePacket(request);
        test.awaitLog("Bad service request: ?[2J");
    }
}
