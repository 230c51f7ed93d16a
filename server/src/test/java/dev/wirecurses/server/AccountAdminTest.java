package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The cases that {@link AccessPropertyTest} does not reach: data from the first release, odd stores, and shared connections. */
class AccountAdminTest {
    private static final String HASH = AccessStage.quickHash(1);

    @RegisterExtension
    final TestServer test = new TestServer();

    private Accounts accounts;

    private CursesServer.Builder builder(AccountStore appStore) {
        return test.builder().app(new NamedApp() {
            @Override
            public String name() {
                return "board";
            }

            @Override
            public void start(AppContext context) {
                context.keepAccountsIn(appStore);
                accounts = context.accounts();
            }

            @Override
            public void run(Session session) throws Exception {
                TestServer.ECHO.run(session);
            }
        });
    }

    private static Account account(String name, KeyPair... keys) {
        return Account.named(name)
                .withPasswordHash(HASH)
                .withKeys(Stream.of(keys).map(SshCaller::publicHalf).toList());
    }

    @Test
    void aLinkFromTheFirstReleaseWorksButNeverWinsOverANameOrAProof() throws Exception {
        KeyPair adas = SshCaller.newKey();
        test.start(builder(AccountStore.inMemory(account("mallory", adas), account("ada")))
                .guests(false));
        test.ssh("whoever").key(adas).open().awaitText("user=mallory ");
        assertThrows(IOException.class, test.ssh("ada").key(adas)::logIn);

        test.ssh("ada").password(AccessStage.password(1)).open().awaitText("user=ada ");
        accounts.linkKey(test.awaitSession(1), SshCaller.publicHalf(adas));
        test.ssh("ada").key(adas).open().awaitText("user=ada ");
        test.ssh("whoever").key(adas).open().awaitText("user=ada ");
    }

    @Test
    void aLinkFromTheFirstReleaseTakesNothingFromAnAdminsKey() throws Exception {
        KeyPair adas = SshCaller.newKey();
        Path admins =
                Files.writeString(test.dataDirectory().resolve("admins"), SshCaller.publicHalf(adas) + " ada@home");
        test.start(builder(AccountStore.inMemory(account("mallory", adas), account("bob")))
                .accounts(AccountStore.inMemory(account("ada")))
                .adminKeys(admins));
        test.awaitLog("opens the account ada because of its comment");
        test.ssh("ada").key(adas).open().awaitText("user=ada guest=false roles=[admin]");
        test.ssh("bob").key(adas).open().awaitText("user=key:");
        test.ssh("ops").key(adas).open().awaitText("user=ops guest=false roles=[admin]");
        test.awaitLog("was linked to the account mallory under the first release");
    }

    @Test
    void whoeverPastedAKeyUnderTheFirstReleaseCannotResumeItsHoldersSession() throws Exception {
        KeyPair bobs = SshCaller.newKey();
        test.start(
                builder(AccountStore.inMemory(account("mallory", bobs))).app("kept", App.resumable(TestServer.ECHO)));
        test.ssh("bob").key(bobs).logIn().open("kept", "vt100", 80, 24).awaitText("user=mallory ");
        Client mallory =
                test.ssh("mallory").password(AccessStage.password(1)).logIn().open("resume", "vt100", 80, 24);
        assertTrue(mallory.awaitEnd().contains("no session to resume"));
        test.ssh("bob").key(bobs).logIn().open("resume", "vt100", 80, 24).awaitText("keys=;");
    }

    @Test
    void nobodySignsUpUnderANameThatAnotherAppKeepsDataFor() throws Exception {
        AccountStore rows = AccountStore.inMemory();
        AccountStore reserving = (AccountStore) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {AccountStore.class},
                (self, method, arguments) -> method.getName().equals("reserves")
                        ? arguments[0].equals("boss")
                        : method.invoke(rows, arguments));
        test.start(builder(AccountStore.inMemory()).accounts(reserving));
        test.call(Protocol.TELNET);
        Session guest = test.awaitSession(0);
        assertEquals(
                AccountException.Reason.NAME_TAKEN,
                assertThrows(AccountException.class, () -> accounts.signUp(guest, "boss", "long enough"))
                        .reason());
        accounts.signUp(guest, "other", "long enough");
    }

    @Test
    void aKeyThatComesToOpenAnAccountWhileTheServerRunsIsLogged() throws Exception {
        Path keys = Files.writeString(test.dataDirectory().resolve("keys"), "");
        test.start(test.builder()
                .app(TestServer.ECHO)
                .authorizedKeys(keys)
                .accounts(AccountStore.inMemory(account("ada"))));
        SshKey newcomers = SshCaller.publicHalf(SshCaller.newKey());
        Files.writeString(keys, newcomers + " ada@laptop");
        test.call(Protocol.TELNET);
        test.awaitLog(newcomers.fingerprint() + " opens the account ada");
    }

    @Test
    void aConnectionOpensNoMoreSessionsOnceItsKeyOrPasswordHasGone() throws Exception {
        KeyPair key = SshCaller.newKey();
        Path keys = Files.writeString(
                test.dataDirectory().resolve("keys"), SshCaller.publicHalf(key).toString());
        test.start(test.builder()
                .app(TestServer.ECHO)
                .authorizedKeys(keys)
                .accounts(AccountStore.inMemory(account("ada"))));
        SshCaller byKey = test.ssh("holder").key(key);
        SshCaller byPassword = test.ssh("ada").password(AccessStage.password(1));
        List<Client> first = List.of(byKey.open(), byPassword.open());
        for (Client client : first) {
            client.awaitText("guest=false");
        }
        Files.writeString(keys, "");
        test.server.accounts().update("ada", account -> account.withPasswordHash(AccessStage.quickHash(2)));
        for (SshCaller caller : List.of(byKey, byPassword)) {
            assertTrue(caller.open("", "vt100", 100, 24).awaitEnd().contains("no longer works"));
        }
        for (Client client : first) {
            client.send("x");
            client.awaitText("keys=x;");
        }
    }

    @Test
    void anAccountMadeByAnAuthenticatorsUserGoesWithThatUser() throws Exception {
        Set<String> staff = ConcurrentHashMap.newKeySet();
        staff.add("grace");
        test.start(builder(AccountStore.inMemory()).guests(false).authenticator(new Authenticator() {
            @Override
            public Optional<Account> checkPassword(String name, String password) {
                return Optional.of(name).filter(staff::contains).map(Account::named);
            }

            @Override
            public boolean claims(String name) {
                return staff.contains(name);
            }

            @Override
            public boolean stillKnows(String name) {
                return staff.contains(name);
            }
        }));
        test.ssh("grace").password("any").open();
        accounts.signUp(test.awaitSession(0), "alias", "long enough");
        test.ssh("alias").password("long enough").logIn();
        staff.clear();
        assertThrows(IOException.class, test.ssh("alias").password("long enough")::logIn);
        assertEquals(
                Optional.of("needs approval: the authenticator's user grace is gone"),
                test.server.accounts().find("alias").orElseThrow().obstacle());
    }

    @Test
    void anAccountInAStoreThatCannotRemoveIsDisabledInstead() throws Exception {
        AccountStore rows = AccountStore.inMemory(account("eve"));
        AccountStore plain = new AccountStore() {
            @Override
            public Collection<Account> all() throws IOException {
                return rows.all();
            }

            @Override
            public Optional<Account> find(String name) throws IOException {
                return rows.find(name);
            }

            @Override
            public boolean add(Account account) throws IOException {
                return rows.add(account);
            }

            @Override
            public boolean update(String name, UnaryOperator<Account> change) throws IOException {
                return rows.update(name, change);
            }
        };
        test.start(builder(plain));
        Client eve = test.ssh("eve").password(AccessStage.password(1)).open();
        eve.awaitText("user=eve ");
        try (AccountAdmin admin = builder(plain).openAccounts()) {
            assertTrue(assertThrows(IOException.class, () -> admin.remove("eve"))
                    .getMessage()
                    .contains("disabled instead"));
        }
        assertTrue(eve.awaitEnd().contains("Your account has been disabled."));
        assertEquals(Optional.of(account("eve")), rows.find("eve"));
    }

    @Test
    void aBanMadeBesideTheServerEndsSessionsAndLiftingItLetsThemBack() throws Exception {
        test.start(TestServer.ECHO);
        Client caller = test.call(Protocol.TELNET);
        caller.awaitText("guest=true");
        AddressBans bans = AddressBans.in(test.dataDirectory());
        bans.add("127.0.0.0/8");
        assertTrue(caller.awaitEnd().contains("Your address has been banned."));
        assertTrue(test.call(Protocol.TELNET).awaitEnd().contains("banned for now"));
        assertFalse(bans.remove("127.0.0.1"));
        assertTrue(bans.remove("127.0.0.0/8"));
        test.call(Protocol.TELNET).awaitText("guest=true");
    }
}
