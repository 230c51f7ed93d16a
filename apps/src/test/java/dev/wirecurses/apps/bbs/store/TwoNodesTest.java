package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.bbs.live.Node;
import dev.wirecurses.apps.bbs.live.Rooms;
import dev.wirecurses.server.AccountStore;
import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two nodes on one PostgreSQL, the far one behind a link that fails. */
class TwoNodesTest {
    private Link link;
    private Node near;
    private Node far;

    @BeforeEach
    void start() throws IOException {
        String url = Backend.newUrl();
        link = new Link();
        near = new Node(Store.postgres(url).start());
        far = new Node(Store.postgres(link.carrying(url)).start());
        near.store().members().enrol("ada");
    }

    @AfterEach
    void stop() throws IOException {
        if (far != null) {
            far.close();
            near.close();
            link.close();
        }
    }

    private void sendTwice(Runnable sending) {
        link.loseNextCommit();
        assertThrows(StoreException.Failed.class, sending::run);
        Await.until("the database to be back", () -> !far.store().isDown());
        sending.run();
    }

    @Test
    void nothingIsDoubledWhenTheAnswerToACommitIsLost() {
        Store store = far.store();
        link.loseNextCommit();
        assertThrows(StoreException.Failed.class, () -> store.posts().send("ada", Draft.topic(1, "x", "x"), "post"));
        assertEquals(
                1, near.store().boards().all("").get(0).posts(), "the post was made, though its author cannot know");
        Await.until("the database to be back", () -> !store.isDown());

        sendTwice(() -> store.posts().send("ada", Draft.topic(1, "x", "x"), "post"));
        sendTwice(() -> store.mail().send("ada", Draft.letter(0, "ada", "x", "x"), "letter"));
        sendTwice(() -> store.chat().say("ada", "lobby", "x", "line"));
        assertEquals(1, store.boards().all("").get(0).posts());
        assertEquals(1, store.mail().unread("ada"));
        assertEquals(1, store.chat().after("lobby", 0).size());
    }

    @Test
    void chatCrossesNodesAndCatchesUpAfterABreak() throws IOException {
        List<String> heard = new CopyOnWriteArrayList<>();
        Consumer<String> say = text -> near.store().chat().say("ada", "lobby", text, text);
        say.accept("before");
        Rooms.Inbox inbox = new Rooms.Inbox();
        far.rooms()
                .join(
                        "lobby",
                        inbox,
                        () -> inbox.take().forEach(update -> {
                            if (update instanceof Rooms.Backlog backlog) {
                                backlog.lines().forEach(line -> heard.add(line.body()));
                            } else if (update instanceof Rooms.Said said) {
                                heard.add(said.line().body());
                            }
                        }));
        Await.until("the backlog", () -> heard.contains("before"));
        near.store().chat().say("ada", "#Other", "elsewhere", "elsewhere");
        say.accept("live");
        Await.until("the live line", () -> heard.contains("live"));
        link.cut();
        say.accept("missed");
        say.accept("missed too");
        link.mend();
        Await.until("the missed lines", () -> heard.contains("missed too"));
        assertEquals(List.of("before", "live", "missed", "missed too"), heard);
    }

    @Test
    void callersAreSeenOnEveryNodeAndComeBackAfterALostLease() throws IOException {
        near.presence().put(new Caller("1", "ada", "ssh", "Reading", Instant.EPOCH));
        far.presence().put(new Caller("2", "", "telnet", "Reading", Instant.EPOCH));
        Await.until(
                "both",
                () -> near.presence().online().size() == 2
                        && far.presence().online().size() == 2);
        Backend.execute(near.store().database.engine, "DELETE FROM nodes");
        near.presence().put(new Caller("3", "", "ssh", "Reading", Instant.EPOCH));
        far.presence().remove("2");
        Await.until(
                "the near node's two",
                () -> near.presence().online().stream().map(Caller::id).toList().equals(List.of("1", "3")));
    }

    @Test
    void aChangeOfKeysReachesTheOtherNodesIndex() throws IOException {
        Set<String> changed = ConcurrentHashMap.newKeySet();
        far.store().accounts().watch(new AccountStore.Changes() {
            @Override
            public void accountChanged(String name) {
                changed.add(name);
            }

            @Override
            public void allChanged() {
                changed.add("*");
            }
        });
        link.cut();
        link.mend();
        Await.until("word that changes may have been missed", () -> changed.contains("*"));
        near.store().accounts().add(MembersTest.account("cy"));
        Await.until("word of the account", () -> changed.contains("cy"));
    }

    @Test
    void aConfirmedPostSurvivesACrashOfTheDatabaseWhichHealsByItself() throws IOException {
        Store store = near.store();
        Post post = store.posts().send("ada", Draft.topic(1, "x", "kept"), "token");
        Backend.server().crash();
        try {
            assertThrows(StoreException.Failed.class, () -> store.boards().all(""));
            assertTrue(store.isDown());
        } finally {
            Backend.server().resume();
        }
        Await.until("the database to be back", () -> !store.isDown());
        assertEquals(List.of(post), store.posts().page("", post.topic(), 1, 9));
    }
}
