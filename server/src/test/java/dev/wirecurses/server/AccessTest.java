package dev.wirecurses.server;

import static dev.wirecurses.server.SshCaller.newKey;
import static dev.wirecurses.server.SshCaller.publicHalf;
import static dev.wirecurses.server.TestServer.ECHO;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.apache.sshd.client.future.AuthFuture;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.util.buffer.Buffer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way in, and each way to be kept out. */
class AccessTest {
    static final String PASSWORD = "correct h\u00F6rse";
    static final Account ADA = Account.named("Ada").withPassword(PASSWORD).withRoles(Set.of("staff", Session.ADMIN));

    @RegisterExtension
    final TestServer test = new TestServer();

    @TempDir
    Path directory;

    private Path keys;
    private Path adminKeys;

    @BeforeEach
    void makeKeyFiles() throws IOException {
        keys = Files.createFile(directory.resolve("authorized_keys"));
        adminKeys = Files.createFile(directory.resolve("admin_keys"));
    }

    private CursesServer.Builder builder(boolean guests, Account... accounts) {
        return test.builder()
                .app(ECHO)
                .guests(guests)
                .authorizedKeys(keys)
                .adminKeys(adminKeys)
                .accounts(AccountStore.inMemory(accounts));
    }

    private static void assertKeptOut(SshCaller caller) {
        assertThrows(IOException.class, caller::logIn);
    }

    private Client logInOverTelnet(String name, String password) throws Exception {
        Client client = test.call(Protocol.TELNET);
        client.awaitText("Password");
        client.send(new String((name + "\r" + password + "\r").getBytes(UTF_8), ISO_8859_1));
        return client;
    }

    @Test
    void guestsAreOffUnlessAskedFor() throws Exception {
        test.start(CursesServer.builder()
                .ssh(0)
                .telnet(0)
                .dataDirectory(test.dataDirectory())
                .app(ECHO));
        assertKeptOut(test.ssh("ada"));
        assertKeptOut(test.ssh("ada").password("anything"));
        test.call(Protocol.TELNET).awaitText("Log in");
        test.awaitLog("nobody can log in");
        test.server.stop(Duration.ZERO);
    }

    @Test
    void withNobodyKnownAGuestNeedsNoMethodAtAll() throws Exception {
        test.start(builder(true));
        assertEquals(
                0,
                OpenSsh.run(test.port(Protocol.SSH), "-tt", "-o", "BatchMode=yes", "127.0.0.1")
                        .status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ed25519", "ecdsa", "rsa"})
    void theSecondKeyLogsInAsItselfThoughGuestsAreOn(String type) throws Exception {
        Path unknown = OpenSsh.keygen(directory, "ed25519");
        Path listed = OpenSsh.keygen(directory, type);
        Files.writeString(keys, OpenSsh.publicLine(listed));
        test.start(builder(true));
        OpenSsh.run(test.port(Protocol.SSH), "-tt", "-i", unknown.toString(), "-i", listed.toString(), "bob@127.0.0.1");
        Session session = test.awaitSession(0);
        assertFalse(session.isGuest());
        assertEquals("bob", session.user());
        assertEquals(Optional.of(SshKey.parse(OpenSsh.publicLine(listed))), session.key());
        assertEquals(List.of(SshKey.parse(OpenSsh.publicLine(unknown))), session.offeredKeys());
        assertEquals(List.of(ServerListener.Login.KEY), test.logins);

        OpenSsh.run(test.port(Protocol.SSH), "-tt", "-i", unknown.toString(), "bob@127.0.0.1");
        assertTrue(test.awaitSession(1).isGuest());
    }

    @Test
    void aKeyThatWasOnlyOfferedGivesNothing() throws Exception {
        Path admin = OpenSsh.keygen(directory, "ed25519");
        Path plain = OpenSsh.keygen(directory, "ed25519");
        Files.writeString(adminKeys, OpenSsh.publicLine(admin));
        Files.writeString(keys, OpenSsh.publicLine(plain));
        // With only the public half, ssh offers the key, is told yes, and cannot sign.
        Files.delete(admin);
        test.start(builder(true));
        OpenSsh.run(test.port(Protocol.SSH), "-tt", "-i", admin.toString(), "-i", plain.toString(), "127.0.0.1");
        assertEquals(
                Optional.of(SshKey.parse(OpenSsh.publicLine(plain))),
                test.awaitSession(0).key());
        assertEquals(Set.of(), test.awaitSession(0).roles());
        OpenSsh.run(test.port(Protocol.SSH), "-tt", "-i", admin.toString(), "127.0.0.1");
        assertTrue(test.awaitSession(1).isGuest());
        assertEquals(Set.of(), test.awaitSession(1).roles());
    }

    @Test
    void aChangeToAKeyFileCountsForTheVeryNextCaller() throws Exception {
        KeyPair key = newKey();
        test.start(builder(false));
        assertKeptOut(test.ssh("bob").key(key));
        Files.writeString(keys, publicHalf(key) + "\r\n", StandardCharsets.UTF_16);
        test.ssh("bob").key(key).open().awaitText("user=bob guest=false roles=[]");
        Files.writeString(keys, publicHalf(newKey()) + "\r\n", StandardCharsets.UTF_16);
        assertKeptOut(test.ssh("bob").key(key));
        Files.writeString(adminKeys, publicHalf(key).toString());
        test.ssh("bob").key(key).open().awaitText("roles=[admin]");
        Files.delete(adminKeys);
        assertKeptOut(test.ssh("bob").key(key));
    }

    @Test
    void aKeyWithAnOptionThatIsNotEnforcedStaysOut() throws Exception {
        KeyPair key = newKey();
        Files.writeString(keys, "# backups\nenvironment=\"A=b\" " + publicHalf(key));
        test.start(builder(false));
        assertKeptOut(test.ssh("bob").key(key));
        test.awaitLog("authorized_keys:2: key refused: this server does not enforce the option \"environment\"");
    }

    @Test
    void aListedKeyIsAnAccountOnlyIfItsCommentSaysSo() throws Exception {
        KeyPair hers = newKey();
        KeyPair his = newKey();
        Files.writeString(keys, publicHalf(hers) + " ada@laptop\n" + publicHalf(his) + " bob@desk\n");
        test.start(builder(false, ADA));
        test.ssh("ada").key(hers).open().awaitText("user=Ada guest=false roles=[staff]");
        test.ssh("ada")
                .key(his)
                .open()
                .awaitText("user=key:" + publicHalf(his).fingerprint().substring(7, 15) + " guest=false roles=[]");
        assertEquals(Optional.empty(), test.awaitSession(1).account());
    }

    @Test
    void aPasswordOpensItsAccountButNeverGivesAdmin() throws Exception {
        test.start(builder(false, ADA));
        test.ssh("ada").password(PASSWORD).open().awaitText("user=Ada guest=false roles=[staff]");
        logInOverTelnet("ADAx\177", PASSWORD).awaitText("user=Ada guest=false roles=[staff]");
        assertEquals(Optional.of("Ada"), test.awaitSession(1).account());
        assertEquals(List.of(ServerListener.Login.PASSWORD, ServerListener.Login.PASSWORD), test.logins);
    }

    @Test
    void theRealSshIsAskedForAnAccountsPasswordThoughGuestsAreOn() throws Exception {
        test.start(builder(true, ADA));
        Tmux tmux = test.closing(Tmux.start(
                24,
                80,
                OpenSsh.command(test.port(Protocol.SSH), "ada@127.0.0.1").toArray(String[]::new)));
        tmux.await("password:");
        tmux.type(PASSWORD + "\r");
        tmux.await("user=Ada guest=false");
    }

    @Test
    void aGuestCannotTakeAnAccountsName() throws Exception {
        test.start(builder(true, ADA));
        assertKeptOut(test.ssh("ADA"));
        assertKeptOut(test.ssh("ada").password("a guess"));
        test.ssh("\u0410da").password("anything").open().awaitText("user=guest guest=true");
        test.ssh("ada ").password("x").open().awaitText("user=guest guest=true");
        SocketClient telnet = test.raw(Protocol.TELNET);
        telnet.send("\377\373\047\377\372\047\000\000USER\001ada\377\360");
        telnet.awaitText("Log in");
        telnet.send("guest\r");
        telnet.awaitText("user=guest guest=true");
    }

    @Test
    void aNameThatTelnetSendsIsFilledInAndCanBeTakenBack() throws Exception {
        test.start(builder(false, Account.named("ada").withPassword("a password")));
        for (String typed : List.of("a password\r", "\rada\ra password\r")) {
            SocketClient telnet = test.raw(Protocol.TELNET);
            telnet.send("\377\373\047\377\372\047\000\000USER\001ada\377\360");
            telnet.awaitText("Not you?");
            telnet.send(typed);
            telnet.awaitText("user=ada guest=false");
        }
    }

    @Test
    void theLoginScreenHidesThePasswordAndGivesThreeTries() throws Exception {
        test.start(builder(false, ADA));
        Client client = logInOverTelnet("ada", "xyzzy");
        client.awaitText("Wrong name or password.");
        client.send("nobody\rxyzzy\r\033[200~ada\033[201~\txyzzy\r");
        assertEquals("Wrong name or password.", client.awaitEnd().strip());
        assertFalse(client.received().contains("xyzzy"));
        client.assertRestored();
    }

    @Test
    void failedLoginsBanTheAddressOnBothProtocols() throws Exception {
        test.start(builder(false, ADA).limits(Limits.DEFAULT.with(Limit.FAILED_LOGINS, 2)));
        SshCaller early = test.ssh("ada");
        early.session.waitFor(Set.of(ClientSession.ClientSessionEvent.WAIT_AUTH), SshCaller.PATIENCE);
        assertKeptOut(test.ssh("ada").password("one"));
        Client telnet = logInOverTelnet("ada", "two");
        telnet.awaitText("Wrong name or password.");
        assertKeptOut(early.password(PASSWORD));
        assertEquals(
                "Your address is banned for now. Try again later.",
                test.raw(Protocol.TELNET).awaitEnd().strip());
        assertEquals(List.of(Refusal.WRONG_LOGIN, Refusal.WRONG_LOGIN, Refusal.BANNED, Refusal.BANNED), test.refusals);
    }

    @Test
    void anAuthenticatorLetsInThePeopleItKnows() throws Exception {
        KeyPair key = newKey();
        test.start(builder(true).authenticator(new Authenticator() {
            @Override
            public Optional<Account> checkPassword(String name, String password) throws IOException {
                if (name.equals("broken")) {
                    throw new IOException("the directory is down");
                }
                return Optional.of(Account.named(name).withRoles(Set.of("ops", Session.ADMIN)))
                        .filter(account -> password.equals("sesame"));
            }

            @Override
            public Optional<Account> checkKey(String name, SshKey offered) {
                return Optional.of(Account.named("robot")).filter(account -> offered.equals(publicHalf(key)));
            }
        }));
        test.ssh("cy").password("sesame").open().awaitText("user=cy guest=false roles=[ops]");
        test.ssh("cy").key(key).open().awaitText("user=robot guest=false");
        test.ssh("guest").open().awaitText("user=guest guest=true");
        assertKeptOut(test.ssh("broken").password("sesame"));
        assertEquals(List.of(), test.refusals);
        assertKeptOut(test.ssh("cy").password("barley"));
        assertEquals(List.of(Refusal.WRONG_LOGIN), test.refusals);
    }

    @Test
    void aSlowPasswordCheckHoldsNoLoopAndCannotBeCreditedToAnotherAttempt() throws Exception {
        CountDownLatch checking = new CountDownLatch(1);
        CountDownLatch release = new CountDownLatch(1);
        test.closing(release::countDown);
        test.start(builder(true).authenticator((name, password) -> {
            checking.countDown();
            release.await();
            return Optional.of(Account.named(name));
        }));
        SshCaller slow = test.ssh("cy").password("sesame");
        AuthFuture attempt = slow.session.auth();
        checking.await();
        for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
            test.call(Protocol.TELNET).awaitText("keys=;");
        }
        Buffer second = slow.session.createBuffer(SshConstants.SSH_MSG_USERAUTH_REQUEST);
        List.of("cy", "ssh-connection", "none").forEach(second::putString);
        slow.session.writePacket(second);
        assertThrows(IOException.class, () -> attempt.verify(SshCaller.PATIENCE));
        test.awaitLog("A request came before the last was answered");
    }

    @Test
    void aMenuSeesAndOpensOnlyWhatTheCallersRolesAllow() throws Exception {
        App menu = session -> {
            List<String> names = session.apps().stream().map(NamedApp::name).toList();
            session.screen().window().put(0, 0, "apps=" + names);
            session.screen().readKey();
            session.open("ledger");
        };
        test.start(test.builder()
                .accounts(AccountStore.inMemory(ADA))
                .app(menu)
                .app("echo", ECHO)
                .app(NamedApp.of("ledger", "", ECHO).requiring("staff")));
        Client ada = test.ssh("ada").password(PASSWORD).open();
        ada.awaitText("apps=[echo, ledger]");
        ada.send(" ");
        ada.awaitText("user=Ada");
        Client guest = test.call(Protocol.TELNET);
        guest.awaitText("apps=[echo]");
        guest.send(" ");
        assertTrue(guest.awaitEnd().contains("the app has failed"));
    }
}
