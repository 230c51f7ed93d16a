package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PostsTest extends OnBothDatabases {
    @Test
    void repliesFromTwoProcessesAtOnceAreNumberedWithoutGaps() {
        Post first = start("ada", "Race", "0");
        try (Store other = opener.get()) {
            together(
                    20,
                    index -> (index % 2 == 0 ? store : other)
                            .posts()
                            .send(
                                    index < 10 ? "ada" : "bob",
                                    Draft.reply(first.topic(), "", "reply " + index),
                                    token()));
        }
        List<Post> posts = store.posts().page("", first.topic(), 1, 100);
        assertEquals(
                LongStream.rangeClosed(1, 21).boxed().toList(),
                posts.stream().map(Post::number).toList());
        assertEquals(
                posts, posts.stream().sorted(Comparator.comparing(Post::id)).toList());
        assertEquals(21, general("ada").posts());
    }

    @Test
    void sendingAgainLeavesOnePostWithTheLatestText() {
        String token = token();
        together(4, index -> store.posts().send("ada", Draft.topic(GENERAL, "Frist", "tpyo"), token));
        Post post = store.posts().send("ada", Draft.topic(GENERAL, "First", "mended"), token);
        assertEquals(List.of("mended"), bodies(post));
        assertEquals("First", post.subject());
        assertEquals(List.of(1L, 1L), List.of(general("").topics(), general("").posts()));
        assertEquals(List.of(), found("tpyo"));
        assertEquals(List.of("mended"), found("first mended"));
    }

    @Test
    void pagesFollowActivityAndMissNothing() {
        List<Post> posts = IntStream.range(0, 5)
                .mapToObj(index -> start("ada", "t" + index, "x"))
                .toList();
        reply("bob", posts.get(1), "bump");
        List<Topic> first = store.topics().page("", GENERAL, NEWEST, 3);
        List<Topic> second = store.topics().page("", GENERAL, first.get(2).lastPost(), 3);
        assertEquals(
                List.of("t1", "t4", "t3", "t2", "t0"),
                Stream.concat(first.stream(), second.stream())
                        .map(Topic::subject)
                        .toList());
    }

    @Test
    void unreadFollowsWhatEachMemberHasSeen() {
        Post first = start("ada", "News", "1");
        assertEquals(
                List.of(0L, 1L, 0L),
                Stream.of("ada", "bob", "").map(name -> general(name).unread()).toList());
        reply("bob", first, "2");
        reply("ada", first, "3");
        assertEquals(2, firstUnread("ada", first), "replying does not mark what came between as read");
        store.topics().markRead("ada", first.topic(), 3);
        store.topics().markRead("ada", first.topic(), 1);
        assertEquals(Optional.empty(), store.topics().nextUnread("ada"));

        store.boards().markRead("sue", GENERAL);
        assertEquals(0, general("sue").unread());
        reply("bob", first, "4");
        assertEquals(4, firstUnread("sue", first));
        assertEquals(Optional.of(first.topic()), store.topics().nextUnread("sue"));
    }

    private long firstUnread(String reader, Post in) {
        return store.topics()
                .firstUnread(reader, store.topics().find(reader, in.topic()).orElseThrow());
    }

    @Test
    void textComesBackAsItWasWritten() {
        String text = "  '); DROP TABLE posts; -- ? $1 ${id} %_\\\n\u001b[2J\u009b 日本 👩‍👩‍👧";
        assertEquals(List.of(text), bodies(start("ada", "x", text)));
        assertEquals(List.of("a\uFFFDb\uFFFDc\nd"), bodies(start("ada", "\0x", "a\0b\ud800c\r\nd\n\n")));
        assertEquals("two lines", start("ada", " two\n   lines ", "x").subject());
        assertEquals(Optional.empty(), store.members().find("ada\0' OR 1=1"));
    }

    @Test
    void emptyAndOverlongTextsAreRefused() {
        String longest = "😀".repeat(Texts.MAX_BODY);
        assertEquals(List.of(longest), bodies(start("ada", "x", longest)));
        start("ada", "x", "\ufdfa".repeat(Texts.MAX_BODY));
        start(
                "ada",
                "x",
                IntStream.range(0x4e00, 0x4e00 + Texts.MAX_BODY)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()));
        assertRefused("longer than 20000", () -> start("ada", "x", longest + "!"));
        assertRefused("longer than 72", () -> start("ada", "x".repeat(73), "x"));
        assertRefused("subject is empty", () -> start("ada", " \u200b\u00a0", "x"));
        assertRefused("message is empty", () -> start("ada", "x", "\n \n"));
    }

    @Test
    void searchFindsWordsInAnyScriptAndHasNoSyntax() {
        String cafe = "The Café is NEAR the river-bank, see example.org/menu";
        String tokyo = "東京都に行く";
        reply("bob", start("ada", "Lunch", cafe), tokyo);
        reply("bob", start("ada", "Other", "ПРИВЕТ мир"), "हिन्दी 한국어 1e5x");
        for (String query : List.of(
                "cafe",
                "CAFÉ river",
                "lunch",
                "riv",
                "example.org",
                "\"river bank\"",
                "NEAR(the",
                "-cafe*",
                "bank:*&!",
                "'menu\\")) {
            assertEquals(List.of(cafe), found(query), query);
        }
        assertEquals(List.of(tokyo), found("京都"));
        assertEquals(List.of("ПРИВЕТ мир"), found("привет"));
        assertEquals(1, found("हिन्दी 한국 1e5x").size());
        for (String query : List.of(
                "", "\"", "*", "%", "\0", "' | '", "cafe OR other", "都京", "\"bank river\"", "words:cafe", "ri")) {
            assertEquals(List.of(), found(query), query);
        }
    }

    @Test
    void searchIsPagedNewestFirst() {
        Post oldest = start("ada", "x", "same 1");
        Post middle = reply("ada", oldest, "same 2");
        Post newest = reply("ada", oldest, "same 3");
        assertEquals(List.of(newest, middle), store.posts().search("", "same", NEWEST, 2));
        assertEquals(List.of(oldest), store.posts().search("", "same", middle.id(), 2));
    }

    @Test
    void aFloodIsRefusedAndOthersCarryOn() {
        Post first = start("ada", "x", "x");
        assertRefused("a lot at once", () -> IntStream.range(0, 200).forEach(index -> reply("ada", first, "spam")));
        assertTrue(bodies(first).size() >= 30);
        assertEquals("fine", reply("bob", first, "fine").body());
        assertRefused(
                "a lot at once",
                () -> IntStream.range(0, 500).forEach(index -> store.chat().say("bob", "lobby", "spam", token())));
    }

    @Test
    void sendingDropsTheDraftAndALateSaveDoesNotBringItBack() {
        Draft draft = Draft.topic(GENERAL, "Half", "written");
        String token = token();
        store.drafts().save("ada", draft, token);
        assertEquals(List.of(draft.savedAs(token)), store.drafts().of("ada"));
        assertEquals(List.of(), store.drafts().of("bob"));
        store.posts().send("ada", draft, token);
        store.drafts().save("ada", draft, token);
        assertEquals(List.of(), store.drafts().of("ada"));
    }
}
