package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing of a private board shows to anyone who is not listed for it. */
@Tag("slow")
class PrivateBoardsTest extends OnBothDatabases {
    private static final List<String> INSIDERS = List.of("ada", "cy", "sue");
    private static final List<String> WORDS = List.of("owl", "lamp", "wire");
    private static final int STEPS = 70;

    /** An insider's act. On the twin BBS, which has no private board, the private ones are left out. */
    private interface Act {
        void run(Store store, long board);
    }

    private static void prepare(Store target) {
        Stream.of("ada", "bob", "cy", "sue", "mo").forEach(target.members()::enrol);
        target.members().appoint("sue", true);
        target.boardMembers().set("sue", GENERAL, "mo", BoardMembers.Rank.MODERATOR);
        target.callers().renew("node");
    }

    private long addPrivateBoard() {
        long board = store.boards().add("sue", new Boards.Details("Secret", "secret", false, true));
        store.boardMembers().set("sue", board, "ada", BoardMembers.Rank.MEMBER);
        store.boardMembers().set("sue", board, "cy", BoardMembers.Rank.MODERATOR);
        return board;
    }

    /** All that a reader can ask for, without the ids and times that no screen shows or that two runs cannot share. */
    private static String view(Store from, String reader) {
        List<Object> seen = new ArrayList<>(from.boards().all(reader));
        seen.add(from.topics().latest(reader, 3));
        seen.add(from.topics().nextUnread(reader).flatMap(topic -> from.topics().find(reader, topic)));
        for (long board = 1; board <= 4; board++) {
            seen.add(from.boards().find(reader, board));
            for (Topic topic : from.topics().page(reader, board, NEWEST, 100)) {
                seen.addAll(List.of(topic, from.posts().page(reader, topic.id(), 1, 100)));
            }
        }
        // Short pages: matches that are hidden must not use them up.
        WORDS.forEach(word -> seen.add(from.posts().search(reader, word, NEWEST, 2)));
        seen.addAll(List.of(
                from.news().of(reader),
                from.reports().open(reader, 100),
                from.drafts().of(reader)));
        from.callers().renew("node");
        seen.add(from.callers().all());
        return seen.toString()
                .replaceAll("(?<!Board\\[)\\b(id|topic|post|lastPost)=\\d+|\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z", "");
    }

    private static Act randomAct(Random random, int step) {
        String who = INSIDERS.get(random.nextInt(INSIDERS.size()));
        String text = WORDS.get(random.nextInt(WORDS.size())) + " " + step;
        int choice = random.nextInt(10);
        int pick = random.nextInt(1000);
        return (target, board) -> {
            List<Topic> topics = target.topics().page("sue", board, NEWEST, 100);
            if (choice < 2 || topics.isEmpty()) {
                target.posts().send(who, Draft.topic(board, text, text), token());
                return;
            }
            long topic = topics.get(pick % topics.size()).id();
            List<Post> posts = target.posts().page("sue", topic, 1, 100).stream()
                    .filter(post -> !post.isRemoved())
                    .toList();
            Post post = posts.get(pick % posts.size());
            switch (choice) {
                case 2 -> target.moderation().pin("sue", topic, pick % 2 == 0);
                case 3 -> target.moderation().rename("sue", topic, text);
                case 4 -> target.posts().withdraw(post.author(), post.id());
                case 5 -> target.reports().file(post.author().equals("ada") ? "cy" : "ada", post.id(), text);
                case 6 -> target.posts().send(post.author(), Draft.edit(post).with("", post.subject(), text), token());
                default -> target.posts().send(who, Draft.reply(topic, "", text).answering(post.id()), token());
            }
        };
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void outsidersSeeAndHearWhatTheyWouldIfThereWereNoSuchBoard(long seed) throws IOException {
        try (Store twin = backend.newDatabase(folder).get()) {
            prepare(store);
            prepare(twin);
            long secret = addPrivateBoard();
            // An outsider's own thread, which was public when they wrote it.
            Post theirs = start("bob", "owl", "owl");
            store.drafts().save("bob", Draft.reply(theirs.topic(), "owl", "> owl"), token());
            store.moderation().move("sue", theirs.topic(), secret);
            store.posts().send("ada", Draft.reply(theirs.topic(), "", "owl").answering(theirs.id()), token());
            store.moderation().removePost("sue", theirs);
            store.callers()
                    .update(
                            "node",
                            List.of(),
                            List.of(new Caller("1", "ada", "ssh", "Reading Secret", Instant.EPOCH, secret)));
            twin.callers().update("node", List.of(), List.of(new Caller("1", "ada", "ssh", "Reading", Instant.EPOCH)));
            List<Signal> heard = new CopyOnWriteArrayList<>();
            for (String outsider : List.of("bob", "mo")) {
                Stream.of(Signal.ANY_BOARD, Signal.boardsOf(""), Signal.boardsOf(outsider), Signal.member(outsider))
                        .forEach(signal -> store.watchers().add(signal, heard::add));
            }
            Random random = new Random(seed);
            for (int step = 0; step < STEPS; step++) {
                Act act = randomAct(random, step);
                if (random.nextInt(3) == 0) {
                    act.run(store, GENERAL);
                    act.run(twin, GENERAL);
                } else {
                    heard.clear();
                    act.run(store, secret);
                    assertEquals(List.of(), heard, "step " + step);
                }
                for (String outsider : step % 7 == 6 ? List.of("", "bob", "mo") : List.<String>of()) {
                    assertEquals(view(twin, outsider), view(store, outsider), "step " + step + ", as " + outsider);
                }
            }
            for (String insider : INSIDERS) {
                assertTrue(view(store, insider).contains("Secret"), insider);
            }
        }
    }

    @Test
    void whateverIsAskedOfItByIdIsAnsweredAsIfItHadGone() {
        prepare(store);
        long secret = addPrivateBoard();
        Post post = store.posts().send("ada", Draft.topic(secret, "Plans", "plans"), token());
        assertEquals(Optional.empty(), store.topics().find("mo", post.topic()));
        assertEquals(Optional.empty(), store.posts().find("mo", post.id()));
        assertEquals(List.of(), store.posts().page("mo", post.topic(), 1, 9));
        List<Executable> requests = List.of(
                () -> store.posts().check("mo", Draft.topic(secret, "", "")),
                () -> store.posts().send("mo", Draft.topic(secret, "x", "x"), token()),
                () -> store.posts().send("mo", Draft.reply(post.topic(), "", "x"), token()),
                () -> store.posts().send("mo", Draft.edit(post), token()),
                () -> store.posts().withdraw("mo", post.id()),
                () -> store.reports().file("mo", post.id(), ""),
                () -> store.moderation().removePost("mo", post),
                () -> store.moderation().move("mo", post.topic(), GENERAL),
                () -> store.moderation().move("mo", start("mo", "x", "x").topic(), secret));
        Supplier<List<String>> answers = () -> requests.stream()
                .map(request ->
                        assertThrows(StoreException.Refused.class, request).getMessage())
                .toList();
        List<String> hidden = answers.get();
        store.boards().delete("sue", secret);
        assertEquals(answers.get(), hidden);
    }

    @Test
    void itsReadersAreToldOfPostsUntilTheyAreTakenOffItsList() {
        prepare(store);
        long secret = addPrivateBoard();
        Post post = store.posts().send("ada", Draft.topic(secret, "Plans", "plans"), token());
        List<Signal> heard = new ArrayList<>();
        store.watchers().add(Signal.boardsOf("ada"), heard::add);
        reply("cy", post, "more plans");
        assertEquals(1, heard.size());
        assertEquals(1, store.news().of("ada").replies().size());
        assertEquals(2, store.posts().search("ada", "plans", NEWEST, 9).size());
        assertRefused("moderate both", () -> store.moderation().move("cy", post.topic(), GENERAL));

        store.boardMembers().set("sue", secret, "ADA", BoardMembers.Rank.NONE);
        heard.clear();
        reply("cy", post, "behind her back");
        assertEquals(List.of(), heard);
        assertEquals(News.NONE, store.news().of("ada"));
        assertEquals(List.of(), store.posts().search("ada", "plans", NEWEST, 9));
    }
}
