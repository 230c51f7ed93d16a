package dev.wirecurses.apps.bbs.screens;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.bbs.BbsSettings;
import dev.wirecurses.apps.bbs.doors.Doors;
import dev.wirecurses.apps.bbs.live.Node;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.MemberAccounts;
import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountException;
import dev.wirecurses.server.Accounts;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Session;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A BBS whose callers are test screens, already logged in or guests. Logging in is tested on the real server. */
final class Stage implements AutoCloseable {
    /** Everyone's. */
    static final String PASSWORD = "a password";

    private static final String HASH =
            Account.named("any").withPassword(PASSWORD).passwordHash().orElseThrow();

    private interface Answer {
        @Nullable
        Object to(Object[] arguments) throws IOException, AccountException;
    }

    final Store store;

    private final BbsContext bbs;
    private final Map<Screen, String> logins = new ConcurrentHashMap<>();
    private final Set<Screen> applicants = ConcurrentHashMap.newKeySet();
    private final List<TestScreen> screens = new ArrayList<>();

    Stage(Store store) {
        this(store, Map.of());
    }

    Stage(Store store, Map<String, String> settings) {
        this(store, settings, Doors.NONE);
    }

    Stage(Store store, Map<String, String> settings, Doors doors) {
        this.store = store.start();
        Answer signUp = arguments -> {
            store.accounts().add(Account.named((String) arguments[1]).withPasswordHash(HASH));
            if (store.members().find((String) arguments[1]).orElseThrow().waiting()) {
                applicants.add(((Session) arguments[0]).screen());
            }
            return logins.put(((Session) arguments[0]).screen(), (String) arguments[1]);
        };
        Answer logIn = arguments -> {
            if (!arguments[2].equals(PASSWORD)) {
                throw new AccountException(AccountException.Reason.WRONG_LOGIN, "Wrong name or password.");
            }
            return logins.put(((Session) arguments[0]).screen(), (String) arguments[1]);
        };
        Accounts accounts = answering(Accounts.class, Map.of("keys", Set.of(), "signUp", signUp, "logIn", logIn));
        bbs = new BbsContext("The Board", new BbsSettings(settings).look(), new Node(store), accounts, doors);
        Stream.of("ada", "bob", "sue").forEach(store.members()::enrol);
        store.members().appoint("sue", true);
    }

    private static <T> T answering(Class<T> type, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    Object answer = requireNonNull(answers.get(method.getName()), method.getName());
                    return answer instanceof Answer computed ? computed.to(arguments) : answer;
                }));
    }

    /** Calls as a member, or with an empty name as a guest, and stops at the welcome. */
    TestScreen dial(String term, String name) {
        return dial(term, name, "guest");
    }

    /** The same for a client that sends a name unasked. */
    TestScreen dial(String term, String name, String announced) {
        TestScreen screen = TestScreen.start(term, 24, 80, shown -> bbs.answer(session(shown, name, announced)));
        screens.add(screen);
        return screen;
    }

    private Session session(Screen screen, String name, String announced) {
        Answer account = any -> Optional.of(logins.getOrDefault(screen, name)).filter(given -> !given.isEmpty());
        Answer roles = any -> logins.containsKey(screen)
                ? Set.of(applicants.contains(screen) ? MemberAccounts.APPLICANT : MemberAccounts.ROLE)
                : Set.of();
        Map<String, Object> answers = new HashMap<>(Map.of("screen", screen, "account", account, "roles", roles));
        answers.putAll(Map.of("isGuest", name.isEmpty(), "user", announced, "protocol", Protocol.TELNET));
        answers.putAll(Map.of("key", Optional.empty(), "offeredKeys", List.of()));
        answers.putAll(Map.of("resumable", Optional.empty(), "isDropped", false));
        Session.Lease lease = () -> {};
        answers.putAll(Map.of("id", "test", "lease", Optional.of(lease), "keepIfDropped", true));
        return answering(Session.class, answers);
    }

    /** Calls, and goes on to the main menu. */
    TestScreen call(String name) {
        return dial("xterm-256color", name).type(name.isEmpty() ? "g" : "\n").assertShows("Main menu");
    }

    /** Waits until the screen shows all that background work will change. */
    void settle(TestScreen screen) {
        Await.until("the background work", bbs.node()::isUpToDate);
        screen.awaitIdle();
    }

    Node node() {
        return bbs.node();
    }

    Post post(String author, Draft draft) {
        return store.posts().send(author, draft, UUID.randomUUID().toString());
    }

    @Override
    public void close() {
        screens.forEach(TestScreen::close);
        bbs.node().close();
    }
}
