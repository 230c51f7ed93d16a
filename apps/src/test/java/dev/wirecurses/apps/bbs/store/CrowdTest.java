package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.bbs.live.BoardLists;
import dev.wirecurses.apps.bbs.live.Node;
import dev.wirecurses.apps.bbs.live.Presence;
import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The work that one event causes among many callers. */
class CrowdTest extends OnBothDatabases {
    private static final int CALLERS = 300;
    private static final Caller FAR = new Caller("f", "", "ssh", "Far away", Instant.EPOCH);

    private final Set<String> woken = ConcurrentHashMap.newKeySet();
    private Node node;
    private Presence presence;

    /** The store is not started, so each signal comes once, and before its write returns. */
    @BeforeEach
    void openNode() {
        node = new Node(store);
        presence = node.presence();
    }

    @AfterEach
    void closeNode() {
        node.close();
    }

    private void gather() {
        IntStream.range(0, CALLERS).forEach(caller -> move(caller, "Main menu"));
        settle();
    }

    private void move(int caller, String doing) {
        presence.put(new Caller("id" + caller, "m" + caller, "ssh", doing, Instant.ofEpochMilli(caller)));
    }

    private void settle() {
        Await.until("the background work", node::isUpToDate);
    }

    private Set<String> wokenBy(Runnable event) {
        woken.clear();
        event.run();
        settle();
        return woken;
    }

    @Test
    void aMoveWakesOnlyTheScreensThatShowIt() {
        gather();
        presence.watch(() -> woken.add("list"));
        presence.watchOverview(0, () -> woken.add("narrow"));
        presence.watchOverview(8, () -> woken.add("short"));
        presence.watchOverview(30, () -> woken.add("tall"));
        presence.watchRoom("one", () -> woken.add("one"));
        presence.watchRoom("two", () -> woken.add("two"));
        presence.watchDoors(() -> woken.add("doors"));

        assertEquals(Set.of("list", "doors"), wokenBy(() -> move(200, "Playing chess")));
        assertEquals(Set.of("list", "doors"), wokenBy(() -> move(200, "Doors")));
        assertEquals(Set.of("list"), wokenBy(() -> move(200, "Reading")));
        assertEquals(Set.of("list", "tall"), wokenBy(() -> move(8, "Reading")));
        assertEquals(Set.of("list", "tall", "short"), wokenBy(() -> move(7, "Reading")));
        assertEquals(Set.of("list", "tall", "short"), wokenBy(() -> presence.remove("id250")));
        assertEquals(Set.of("list", "tall", "short", "narrow", "one"), wokenBy(() -> move(200, "Chat #one")));
        assertEquals(Map.of("one", List.of("m200")), presence.rooms());
        assertEquals(CALLERS - 1, presence.overview().online());
    }

    @Test
    void aMoveOrALoginReadsNoOtherCallersRow() throws IOException {
        gather();
        Backend.execute(store.database.engine, "UPDATE callers SET doing = 'Read again'");
        move(200, "Reading");
        store.members().recordCall("ada");
        settle();
        assertEquals(Map.of("Main menu", CALLERS - 1, "Reading", 1), countsByDoing());
        assertEquals("ada", presence.overview().lastCallers().get(0).name());

        store.watchers().tell(Signal.ANYTHING);
        settle();
        assertEquals(Map.of("Read again", CALLERS - 1, "Reading", 1), countsByDoing());
    }

    /** Has ada call, before all the others, and makes any later reading of their rows show. */
    private void gatherWithAda() throws IOException {
        store.members().recordCall("ada");
        presence.put(new Caller("a", "ada", "ssh", "Reading General", Instant.ofEpochMilli(-1), GENERAL));
        gather();
        Backend.execute(store.database.engine, "UPDATE callers SET doing = 'Read again' WHERE id <> 'a'");
    }

    @Test
    void aDisplayNameReadsOnlyItsMembersRowsAndWakesNoMenu() throws IOException {
        gatherWithAda();
        presence.watch(() -> woken.add("list"));
        presence.watchOverview(30, () -> woken.add("menu"));
        assertEquals(Set.of("list"), wokenBy(() -> store.members().setDisplayName("ada", "Countess")));
        assertEquals(Optional.of("Countess"), presence.displayName("ada"));
        assertEquals("Countess", presence.overview().lastCallers().get(0).displayName());

        store.members().close("ada", false);
        settle();
        assertEquals(Optional.of(""), presence.displayName("ada"));
        assertEquals(List.of(), presence.overview().lastCallers());
        assertEquals(CALLERS, countsByDoing().get("Main menu"));

        presence.remove("a");
        settle();
        assertEquals(Optional.empty(), presence.displayName("ada"));
        assertEquals(CALLERS, presence.members().size());
    }

    @Test
    void theListsLoseASpammersDisplayNameAndFollowWhoIsASysop() throws IOException {
        store.members().setDisplayName("ada", "Cheap watches");
        gatherWithAda();
        store.sanctions().impose("sue", "ada", Sanction.Kind.BAN, Term.FOR_EVER, "spam", true);
        settle();
        assertEquals("", presence.online().get(0).displayName());
        assertEquals("", presence.overview().lastCallers().get(0).displayName());

        store.members().appoint("ada", true);
        settle();
        assertTrue(presence.overview().lastCallers().get(0).sysop());
    }

    @Test
    void aBoardsPrivacyOrEndReadsOnlyTheRowsOfThoseInIt() throws IOException {
        gatherWithAda();
        store.boards().edit("sue", GENERAL, new Boards.Details("General", "", false, true));
        settle();
        assertEquals(Map.of("Main menu", CALLERS, "Reading", 1), countsByDoing());

        store.boards().edit("sue", GENERAL, new Boards.Details("General", "", false, false));
        settle();
        assertEquals(Map.of("Main menu", CALLERS, "Reading General", 1), countsByDoing());

        store.boards().delete("sue", GENERAL);
        settle();
        assertEquals(Map.of("Main menu", CALLERS, "Reading", 1), countsByDoing());
    }

    @Test
    void aNodeThatComesBackAfterItsLeaseNamesItsCallers() throws IOException {
        listFarCaller();
        Backend.execute(store.database.engine, "UPDATE nodes SET renewed = 0");
        List<Signal> heard = new ArrayList<>();
        Signal.ABOUT_CALLERS.forEach(wanted -> store.watchers().add(wanted, heard::add));
        assertTrue(store.callers().renew("far"));
        assertEquals(List.of(FAR), store.callers().named(heard).present());
    }

    private void listFarCaller() {
        store.callers().renew("far");
        store.callers().update("far", List.of(), List.of(FAR));
    }

    @Test
    void aDeadNodeHasOnlyItsOwnCallersRead() throws IOException {
        gatherWithAda();
        listFarCaller();
        settle();
        assertEquals(Map.of("Main menu", CALLERS, "Reading General", 1, "Far away", 1), countsByDoing());

        Backend.execute(store.database.engine, "UPDATE nodes SET renewed = 0 WHERE id = 'far'");
        store.callers().renew("another");
        settle();
        assertEquals(Map.of("Main menu", CALLERS, "Reading General", 1), countsByDoing());
    }

    private Map<String, Integer> countsByDoing() {
        Map<String, Integer> counts = new ConcurrentHashMap<>();
        presence.online().forEach(caller -> counts.merge(caller.doing(), 1, Integer::sum));
        return counts;
    }

    @Test
    void theCopyThatIsKeptUpByChangesIsTheWholeList() {
        gather();
        Random random = new Random(1);
        List<String> places = List.of("Main menu", "Reading", "Chat #one", "Chat #two");
        for (int round = 0; round < 2; round++) {
            for (int event = 0; event < CALLERS; event++) {
                int caller = random.nextInt(CALLERS + 50);
                if (random.nextInt(4) == 0) {
                    presence.remove("id" + caller);
                } else {
                    move(caller, places.get(random.nextInt(places.size())));
                }
            }
            settle();
            List<Caller> all = store.callers().all();
            assertEquals(all, presence.online());
            assertEquals(
                    all.stream()
                            .filter(caller -> caller.doing().equals("Chat #one"))
                            .map(Caller::name)
                            .toList(),
                    presence.rooms().get("one"));
        }
    }

    @Test
    void aPostWakesItsThreadAndTheListsThatCountIt() {
        Post one = start("ada", "One", "text");
        Post two = start("ada", "Two", "text");
        Map.of(
                        "menu", Signal.ANY_BOARD,
                        "its board", Signal.board(GENERAL),
                        "another board", Signal.board(NOTICES),
                        "its thread", Signal.thread(one.topic()),
                        "another thread", Signal.thread(two.topic()),
                        "every thread", Signal.threadsIn(GENERAL))
                .forEach((name, signal) -> node.refreshes().watch(signal, () -> woken.add(name)));
        assertEquals(Set.of("menu", "its board", "its thread"), wokenBy(() -> reply("ada", one, "more")));
        assertEquals(
                Set.of("menu", "its board", "every thread"),
                wokenBy(() -> store.moderation().rename("sue", one.topic(), "Uno")));
    }

    @Test
    void guestsShareOneReadingOfTheBoardsUntilTheyChange() {
        BoardLists lists = node.boardLists();
        // A copy is also dropped when it is a second old.
        Await.until("one list for two guests", () -> isSameObject(lists.boards(""), lists.boards("")));
        List<Board> before = lists.boards("");
        assertEquals(List.of(), lists.latest(""));
        assertEquals(List.of(), lists.threads("", GENERAL, NEWEST, 100));

        start("ada", "News", "text");
        assertNotEquals(before, lists.boards(""));
        assertEquals("News", lists.latest("").get(0).subject());
        assertEquals(0, lists.boards("").get(0).unread());
        assertEquals(1, lists.boards("bob").get(0).unread());
        assertEquals(store.topics().page("", GENERAL, NEWEST, 100), lists.threads("", GENERAL, NEWEST, 100));

        store.boards().edit("sue", GENERAL, new Boards.Details("General", "", false, true));
        assertEquals(Optional.empty(), lists.board("", GENERAL));
        assertEquals(List.of(), lists.threads("", GENERAL, NEWEST, 100));
        assertEquals(List.of(), lists.latest(""));
    }

    private static boolean isSameObject(Object one, Object other) {
        return one == other;
    }
}
