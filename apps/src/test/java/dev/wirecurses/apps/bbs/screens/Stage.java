package dev.wirecurses.apps.bbs.screens;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.bbs.BbsSettings;
import dev.wirecurses.apps.bbs.live.Node;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.server.Accounts;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Session;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** A BBS whose callers are test screens, already logged in or guests. Logging in is tested on the real server. */
final class Stage implements AutoCloseable {
    final Store store;

    private final BbsContext bbs;
    private final List<TestScreen> screens = new ArrayList<>();

    Stage(Store store) throws IOException {
        this(store, Map.of());
    }

    Stage(Store store, Map<String, String> settings) throws IOException {
        this.store = store.start();
        Accounts accounts = answering(Accounts.class, Map.of("keys", Set.of()));
        bbs = new BbsContext("The Board", new BbsSettings(settings).look(), new Node(store), accounts);
        Stream.of("ada", "bob", "sue").forEach(store.members()::enrol);
        store.members().appoint("sue", true);
    }

    private static <T> T answering(Class<T> type, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> requireNonNull(answers.get(method.getName()), method.getName())));
    }

    /** Calls as a member, or with an empty name as a guest, and stops at the welcome. */
    TestScreen dial(String term, String name) {
        TestScreen screen = TestScreen.start(
                term,
                24,
                80,
                shown -> bbs.answer(answering(
                        Session.class,
                        Map.of(
                                "screen",
                                shown,
                                "account",
                                Optional.of(name).filter(given -> !given.isEmpty()),
                                "isGuest",
name.isEmpty(),
"user",
"guest",
                                "roles",
                                Set.of(),
                                "protocol",
                                Protocol.TELNET,
                                "key",
                                Optional.empty(),
                                "resumable",
                                Optional.empty(),
                                "isDropped",
                                false,
                                "offeredKeys",
                                List.of()))));
        screens.add(screen);
        return screen;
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

    Post post(String author, Draft draft) {
        return store.posts().send(author, draft, UUID.randomUUID().toString());
    }

    @Override
    public void close() {
        screens.forEach(TestScreen::close);
        bbs.node().close();
    }
}
