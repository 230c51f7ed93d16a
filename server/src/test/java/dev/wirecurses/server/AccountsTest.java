package dev.wirecurses.server;

import static dev.wirecurses.server.AccessTest.ADA;
import static dev.wirecurses.server.AccessTest.PASSWORD;
import static dev.wirecurses.server.SshCaller.newKey;
import static dev.wirecurses.server.SshCaller.publicHalf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.AccountException.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** An app with accounts of its own, as the BBS is. */
class AccountsTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    @TempDir
    Path directory;

    private final SharedStore store = new SharedStore();
    private KeyPair operatorsKey;
    private Accounts accounts;

    /** Stands for a database that other nodes write to, and that can be down. */
    private static final class SharedStore extends Monitor implements AccountStore {
        final AccountStore rows = AccountStore.inMemory();
        volatile boolean down;
        volatile boolean touched;
        Changes changes;
        int finds;

        private AccountStore rows() throws IOException {
            if (down) {
                throw new IOException("connection refused");
            }
            return rows;
        }

        @Override
        public Collection<Account> all() throws IOException {
            touched = false;
            return rows().all();
        }

        @Override
        public Optional<Account> find(String name) throws IOException {
            change(() -> finds++);
            return rows().find(name);
        }

        @Override
        public boolean add(Account account) throws IOException {
            return rows().add(account);
        }

        @Override
        public boolean update(String name, UnaryOperator<Account> change) throws IOException {
            return rows().update(name, change);
        }

        @Override
        public void watch(Changes changes) {
            this.changes = changes;
        }

        @Override
        public boolean hasChanged() {
            return touched;
        }
    }

    @BeforeEach
    void start() throws Exception {
        operatorsKey = newKey();
        Path adminKeys = Files.writeString(directory.resolve("admin_keys"), publicHalf(operatorsKey) + " grace@navy");
        NamedApp board = new NamedApp() {
            @Override
            public String name() {
                return "board";
            }

            @Override
            public void start(AppContext context) {
                context.keepAccountsIn(store);
                accounts = context.accounts();
            }

            @Override
            public void run(Session session) throws Exception {
                TestServer.ECHO.run(session);
            }
        };
        test.start(test.builder()
                .app(board)
                .adminKeys(adminKeys)
                .accounts(AccountStore.inMemory(ADA))
                .limits(Limits.DEFAULT.with(Limit.FAILED_LOGINS, 2).with(Limit.SIGN_UPS_PER_HOUR, 2)));
    }

    private Session guest() throws Exception {
        int index = test.opened.size();
        test.call(Protocol.TELNET);
        return test.awaitSession(index);
    }

    private static void assertRefused(Reason reason, Executable action) {
        assertEquals(reason, assertThrows(AccountException.class, action).reason());
    }

    @Test
    void signingUpLogsInWithOnlyTheAppsRoleAndWorksAtTheDoor() throws Exception {
        Session session = guest();
        accounts.signUp(session, "Bea", PASSWORD);
        assertEquals(Optional.of("Bea"), session.account());
        assertEquals(Set.of("board"), session.roles());
        assertFalse(session.isGuest());
        assertTrue(store.rows
                .find("bea")
                .orElseThrow()
                .passwordHash()
                .orElseThrow()
                .startsWith("$argon2id$"));
        assertThrows(IOException.class, test.ssh("bea")::logIn);
        test.ssh("bea").password(PASSWORD).open().awaitText("user=Bea guest=false roles=[board]");
    }

    @Test
    void nobodySignsUpUnderAnOperatorsName() throws Exception {
        Session session = guest();
        for (String name : List.of("ada", "Grace", "guest", "ADMIN", "root")) {
            assertFalse(accounts.isAvailable(session, name));
            assertRefused(Reason.NAME_TAKEN, () -> accounts.signUp(session, name, PASSWORD));
        }
        assertRefused(Reason.INVALID_NAME, () -> accounts.signUp(session, "\u0410da", PASSWORD));
        assertRefused(Reason.INVALID_PASSWORD, () -> accounts.signUp(session, "bea", "short"));
        assertTrue(session.isGuest());

        test.ssh("grace").key(operatorsKey).open();
        Session grace = test.awaitSession(1);
        accounts.signUp(grace, "Grace", PASSWORD);
        assertEquals(Set.of("board", Session.ADMIN), grace.roles());
    }

    @Test
    void aNameTakenOnAnotherNodeIsTakenAndSignUpsAreLimited() throws Exception {
        Session session = guest();
        store.rows.add(Account.named("bea"));
        assertRefused(Reason.NAME_TAKEN, () -> accounts.signUp(session, "BEA", PASSWORD));
        accounts.signUp(session, "cy", PASSWORD);
        assertRefused(Reason.TOO_MANY_ATTEMPTS, () -> accounts.signUp(session, "di", PASSWORD));
    }

    @Test
    void anAppsStoreCannotShadowTheOperatorsOrGrantOtherRoles() throws Exception {
        KeyPair impostor = newKey();
        KeyPair sysop = newKey();
        store.rows.add(Account.named("ada").withKeys(Set.of(publicHalf(impostor))));
        store.rows.add(Account.named("bea")
                .withKeys(Set.of(publicHalf(sysop)))
                .withRoles(Set.of("board", "board.sysop", "staff", "admin")));
        store.touched = true;
        test.ssh("x").key(impostor).open().awaitText("user=x guest=true");
        test.ssh("x").key(sysop).open().awaitText("user=bea guest=false roles=[board, board.sysop]");
    }

    @Test
    void aKeyLinkedOnAnotherNodeWorksOnceTheStoreReportsIt() throws Exception {
        KeyPair key = newKey();
        store.rows.add(Account.named("bea").withKeys(Set.of(publicHalf(key))));
        store.changes.accountChanged("bea");
        // Changes are read in order, so the first is in the index once the second is being read.
        store.changes.accountChanged("someone-else");
        store.await("both reads", () -> store.finds == 2);
        test.ssh("x").key(key).open().awaitText("user=bea guest=false");
    }

    @Test
    void aPastedKeyOpensItsAccountByNameAndThenByItselfUntilUnlinked() throws Exception {
        KeyPair key = newKey();
        Session bea = guest();
        assertRefused(Reason.NOT_LOGGED_IN, () -> accounts.linkKey(bea, publicHalf(key)));
        accounts.signUp(bea, "bea", PASSWORD);
        accounts.linkKey(bea, publicHalf(key));
        assertEquals(Set.of(publicHalf(key)), accounts.keys(bea));
        assertFalse(accounts.isProved(bea, publicHalf(key)));
        test.ssh("whoever").key(key).open().awaitText("user=whoever guest=true");
        test.ssh("bea").key(key).open().awaitText("user=bea guest=false");
        assertTrue(accounts.isProved(bea, publicHalf(key)));
        test.ssh("whoever").key(key).open().awaitText("user=bea guest=false");

        Session ada = guest();
        accounts.logIn(ada, "ada", PASSWORD);
        accounts.linkKey(ada, publicHalf(key));
        test.ssh("whoever").key(key).open().awaitText("user=bea guest=false");
        assertRefused(Reason.KEY_TAKEN, () -> accounts.linkKey(ada, publicHalf(operatorsKey)));

        accounts.unlinkKey(bea, publicHalf(key));
        test.ssh("whoever").key(key).open().awaitText("user=whoever guest=true");
    }

    @Test
    void aChangedPasswordReplacesTheOldAndWrongOnesCountTowardsTheBan() throws Exception {
        Session session = guest();
        accounts.logIn(session, "ada", PASSWORD);
        assertRefused(Reason.WRONG_LOGIN, () -> accounts.changePassword(session, "a guess", "battery staple"));
        accounts.changePassword(session, PASSWORD, "battery staple");
        accounts.logIn(session, "ada", "battery staple");
        assertRefused(Reason.WRONG_LOGIN, () -> accounts.logIn(session, "ada", PASSWORD));
        assertRefused(Reason.TOO_MANY_ATTEMPTS, () -> accounts.logIn(session, "ada", "battery staple"));
    }

    @Test
    void anOutageIsNobodysFailedLoginAndLeavesTheOperatorIn() throws Exception {
        Session session = guest();
        accounts.signUp(session, "bea", PASSWORD);
        store.down = true;
        store.changes.allChanged();
        test.awaitLog("last known ones stand");
        for (int i = 0; i < 3; i++) {
            assertRefused(Reason.UNAVAILABLE, () -> accounts.logIn(session, "bea", PASSWORD));
        }
        assertFalse(accounts.isAvailable(session, "bea"));
        accounts.logIn(session, "ada", PASSWORD);
        store.down = false;
        accounts.logIn(session, "bea", PASSWORD);
        assertEquals("bea", session.user());
    }
}
