package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.Key;
import dev.wirecurses.server.KeyModel.Shown;
import dev.wirecurses.server.internal.session.LiveSession;
import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** A real server with an app that has accounts, and the operator's and callers' means of acting on it. */
final class AccessStage {
    /** What the app gave for a password at sign-up. Later ones are numbered from 1. */
    static final int FIRST_PASSWORD = 0;

    private static final List<String> REFUSALS = List.of("Wrong name", "disabled", "banned", "approval");

    /** A caller who got in. */
    record Call(Client client, Session session) {}

    private final TestServer test;
    private final MemberStore members;
    private final AccountStore operators = AccountStore.inMemory();
    private final List<KeyPair> keys = new ArrayList<>();
    private final Queue<Session> arrived = new ConcurrentLinkedQueue<>();
    private final Set<Session> ended = ConcurrentHashMap.newKeySet();
    private final String unusedKey;
    private final Authority authority;
    private final Map<Shown, String> certificates = new HashMap<>();
    private volatile Accounts accounts;
    private final AtomicInteger daysPassed = new AtomicInteger();
    private boolean guests;
    private boolean commentOpensAccount;

    AccessStage(TestServer test, MemberStore members, int keyCount) throws Exception {
        this.test = test;
        this.members = members;
        for (int index = 0; index < keyCount; index++) {
            keys.add(SshCaller.newKey());
        }
        unusedKey = SshCaller.publicHalf(SshCaller.newKey()).toString();
        authority = new Authority(test.dataDirectory(), "ed25519");
    }

    static String password(int number) {
        return "password " + number;
    }

    /** A hash that takes no time to check. */
    static String quickHash(int number) {
        byte[] salt = new byte[16];
        byte[] hash = new byte[32];
        Argon2BytesGenerator generator = new Argon2BytesGenerator();
        generator.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                .withMemoryAsKB(8)
                .withIterations(1)
                .withSalt(salt)
                .build());
        generator.generateBytes(password(number).getBytes(UTF_8), hash);
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$argon2id$v=19$m=8,t=1,p=1$" + base64.encodeToString(salt) + "$" + base64.encodeToString(hash);
    }

    SshKey key(int number) {
        return SshCaller.publicHalf(keys.get(number));
    }

    Accounts accounts() {
        return accounts;
    }

    void listKeys(KeyModel files) throws IOException, InterruptedException {
        for (boolean admin : List.of(true, false)) {
            List<String> lines = new ArrayList<>(List.of(unusedKey));
            files.comments.forEach((key, comment) -> {
                if (files.adminKeys.contains(key) == admin) {
                    lines.add(files.options.get(key).onLine + " " + key(key) + " " + comment + "@laptop");
                }
            });
            if (files.authority != null && files.adminAuthority == admin) {
                lines.add("cert-authority," + files.authority.onLine + " " + authority.publicLine() + " ada@laptop");
            }
            Files.write(keyFile(admin), lines);
        }
        List<String> revoked = new ArrayList<>();
        files.revokedKeys.forEach(key -> revoked.add("key: " + key(key)));
        files.revokedSerials.forEach(serial -> revoked.add("serial: " + serial));
        authority.revoke(test.dataDirectory().resolve("revoked_keys"), revoked);
    }

    private Path keyFile(boolean admin) {
        return test.dataDirectory().resolve(admin ? "admin_keys" : "authorized_keys");
    }

    void restart(boolean withGuests, boolean withComments) {
        guests = withGuests;
        commentOpensAccount = withComments;
        if (test.server == null) {
            test.start(builder());
        } else {
            test.server.close();
            test.server = test.closing(builder().start());
        }
    }

    void passDay() {
        daysPassed.incrementAndGet();
    }

    /** As the command does it: beside the server, and not through it. */
    AccountAdmin openAccounts() {
        return builder().openAccounts();
    }

    private CursesServer.Builder builder() {
        NamedApp board = new NamedApp() {
            @Override
            public String name() {
                return AccessModel.APP;
            }

            @Override
            public void start(AppContext context) {
                context.keepAccountsIn(members);
                ownAccounts = context.accounts();
            }

            @Override
            public void openAccounts(AppContext context) {
                if (members.keepsStanding()) {
                    context.keepAccountsIn(members);
                }
            }

            private Accounts ownAccounts;

            @Override
            public void run(Session session) {
                accounts = ownAccounts;
                arrived.add(session);
                try {
                    do {
                        session.screen().window().put(0, 0, "session " + session.id());
                    } while (!session.screen().read().equals(Key.of('q')));
                } finally {
                    ended.add(session);
                }
            }

            @Override
            public boolean isResumable() {
                return true;
            }
        };
        return test.builder()
                .app(board)
                .guests(guests)
                .commentOpensAccount(commentOpensAccount)
                .accounts(operators)
                .keyClock(() -> Instant.now().plus(Duration.ofDays(daysPassed.get())))
                .authorizedKeys(keyFile(false))
                .adminKeys(keyFile(true))
                .revokedKeys(test.dataDirectory().resolve("revoked_keys"))
                .limits(Limits.DEFAULT
                        .with(Limit.FAILED_LOGINS, 10_000)
                        .with(Limit.SIGN_UPS_PER_HOUR, 10_000)
                        .with(Limit.DROPPED_SESSIONS_PER_OWNER, 100));
    }

    /** A caller who has yet to log in. With guests on, one whose key is refused gets in as a guest. */
    SshCaller withKey(Shown shown, String name) throws Exception {
        KeyModel.Signed wanted = shown.certificate();
        if (wanted == null) {
            return test.ssh(name).key(keys.get(shown.key()));
        }
        if (!certificates.containsKey(shown)) {
            String arguments = "-z " + wanted.serial() + " -n " + wanted.principal() + " "
                    + wanted.option().inCertificate.formatted(24 * wanted.day() + 12);
            certificates.put(
                    shown, Files.readString(authority.sign(key(shown.key()).toString(), arguments)));
        }
        return test.ssh(name).showing(new KeyRequest(certificates.get(shown), keys.get(shown.key()), 0));
    }

    /** Null if the caller is refused. */
    Call bySshPassword(String name, int password) throws Exception {
        return overSsh(test.ssh(name).password(password(password)));
    }

    Call asSshGuest(String name) throws Exception {
        return overSsh(test.ssh(name));
    }

    boolean hasEnded(Session session) {
        return ended.contains(session);
    }

    /** Has the server look at all that the operator has done so far, as it does when a caller connects. */
    void catchUp() throws IOException {
        test.server.accounts().list();
    }

    /** Cuts a caller's line, and returns once the server has noticed. */
    void drop(Call call) throws Exception {
        catchUp();
        call.client().close();
        Await.until("the drop", () -> ((LiveSession) call.session()).isDropped() || hasEnded(call.session()));
    }

    /** Runs {@code ssh -t host resume} with a key or a password. Null if the login is refused. */
    Client resume(String name, Shown key, int password) throws Exception {
        SshCaller caller = key == null ? test.ssh(name).password(password(password)) : withKey(key, name);
        return caller.logsIn() ? caller.open("resume", "vt100", 80, 24) : null;
    }

    /** A login that starts no app proves its key in the background. */
    void awaitProof(String name, int key) {
        Await.until("the proof", () -> {
            try {
                return !test.server
                        .accounts()
                        .find(name)
                        .orElseThrow()
                        .keys()
                        .get(key(key))
                        .startsWith("not proved");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    Call overSsh(SshCaller caller) throws Exception {
        return caller.logsIn() ? entered(caller.open("", "vt100", 80, 24)) : null;
    }

    /** With guests on, a telnet caller is a guest; otherwise they give this name and password. */
    Call overTelnet(String name, int password) throws Exception {
        Client client = test.call(Protocol.TELNET);
        if (!guests) {
            client.awaitText("Log in");
            client.send(name + "\r" + password(password) + "\r");
            client.await(
                    "an answer",
                    () -> client.screen().contains("session ")
                            || REFUSALS.stream().anyMatch(client.screen()::contains));
            if (!client.screen().contains("session ")) {
                client.close();
                return null;
            }
        }
        return entered(client);
    }

    Call entered(Client client) throws InterruptedException {
        client.awaitText("session ");
        return new Call(client, arrived.remove());
    }
}
