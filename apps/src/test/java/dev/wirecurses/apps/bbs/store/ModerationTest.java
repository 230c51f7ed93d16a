package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

@Tag("slow")
class ModerationTest extends OnBothDatabases {
    private static final long WORKSHOP = 2;

    private List<String> subjects(long board) {
        List<String> all = new ArrayList<>();
        List<Topic> page = store.topics().page("", board, NEWEST, 1);
        while (!page.isEmpty()) {
            all.add(page.get(0).subject());
            page = store.topics().page("", board, page.get(0).rank(), 1);
        }
        return all;
    }

    private List<String> log() {
        return store.log().page("sue", NEWEST, 99).stream()
                .map(ActionLog.Entry::sentence)
                .toList();
    }

    @Test
    void aMemberEditsAndDeletesOnlyTheirOwnPosts() {
        Post first = start("ada", "Frist", "tpyo");
        Post second = reply("bob", first, "yes");
        assertEquals(
                Optional.empty(),
                store.posts().send("ada", Draft.edit(first), token()).edited());
        Post edited = store.posts().send("ada", Draft.edit(first).with("", "First", "mended"), token());
        assertTrue(edited.edited().isPresent());
        assertEquals(List.of(List.of(), List.of("mended")), List.of(found("tpyo"), found("first")));
        assertRefused("not yours", () -> store.posts().send("sue", Draft.edit(first), token()));
        assertRefused("not yours", () -> store.posts().withdraw("ada", second.id()));

        store.moderation().rename("sue", first.topic(), "Chosen");
        assertRefused("moderator chose", () -> store.posts().send("ada", Draft.edit(edited), token()));
        store.moderation().lock("sue", first.topic(), true);
        assertRefused("locked", () -> store.posts().send("bob", Draft.edit(second), token()));
        assertRefused("locked", () -> reply("bob", first, "no"));
        store.posts().withdraw("ada", first.id());
        Post gone = store.posts().find("", first.id()).orElseThrow();
        assertEquals(List.of("", "Chosen", true), List.of(gone.body(), gone.subject(), gone.withdrawn()));
        assertEquals(3, reply("sue", first, "Closed.").number());
    }

    @Test
    void aModeratorHasTheirOwnBoardAndNoMore() {
        List<Post> posts = Stream.of("a", "b", "c", "d")
                .map(subject -> start("ada", subject, "x"))
                .toList();
        long topic = posts.get(0).topic();
        assertRefused("moderators", () -> store.moderation().pin("bob", topic, true));
        store.boardMembers().set("sue", GENERAL, "bob", BoardMembers.Rank.MODERATOR);
        store.moderation().pin("bob", topic, true);
        store.moderation().pin("bob", posts.get(1).topic(), true);
        assertEquals(List.of("b", "a", "d", "c"), subjects(GENERAL));

        reply("ada", posts.get(0), "y");
        assertRefused("Only sysops write", () -> store.moderation().move("bob", topic, NOTICES));
        store.moderation().move("bob", topic, WORKSHOP);
        assertEquals(List.of("a"), subjects(WORKSHOP));
        assertEquals(
                List.of("3/3", "1/2", "0/0"),
                store.boards().all("").stream()
                        .map(board -> board.topics() + "/" + board.posts())
                        .toList());
        assertRefused("moderators", () -> store.moderation().removeTopic("bob", topic));
        assertRefused("Only a sysop", () -> store.log().page("bob", NEWEST, 1));
        assertRefused(
                "Only a sysop", () -> store.boardMembers().set("bob", GENERAL, "ada", BoardMembers.Rank.MODERATOR));
        assertEquals("bob moved a thread from General to Workshop: a", log().get(0));
    }

    @Test
    void aPurgeLeavesNothingOfTheSpammerInTheLists() throws IOException {
        Post old = start("ada", "Old", "x");
        Post spam = start("bob", "Cheap pills", "pills");
        reply("ada", spam, "Go away");
        store.topics().markRead("ada", spam.topic(), 2);
        reply("bob", old, "pills");
        store.mail().send("bob", Draft.letter(0, "ada", "pills", "pills"), token());
        store.chat().whisper("bob", "ada", "pills", token());
        store.chat().setTopic("bob", "radio", "pills");
        store.members().setDisplayName("bob", "pills");
        store.reports().file("ada", spam.id(), "spam");
        store.moderation().lock("sue", spam.topic(), true);

        store.sanctions().impose("sue", "bob", Sanction.Kind.BAN, Term.FOR_EVER, "", true);
        assertEquals(
                List.of("(subject removed) ada false", "Old ada false"),
                store.topics().latest("ada", 9).stream()
                        .map(topic -> topic.subject() + " " + topic.lastAuthor() + " " + topic.unread())
                        .toList());
        assertEquals(News.NONE, store.news().of("ada"));
        store.archives().export(folder.resolve("all"));
        assertFalse(Files.readString(folder.resolve("all")).contains("pills"));
    }

    @Test
    void aReportKeepsThePostAsItWasAndGoesToItsModerators() {
        store.members().enrol("mo");
        store.boardMembers().set("sue", WORKSHOP, "mo", BoardMembers.Rank.MODERATOR);
        Post rude = start("bob", "Hm", "rude");
        List<String> told = new ArrayList<>();
        store.watchers().add(Signal.member(""), signal -> told.add(signal.subject()));
        store.reports().file("ada", rude.id(), "first");
        assertEquals(List.of("sue"), told);
        store.reports().file("ada", rude.id(), "second");
        store.posts().send("bob", Draft.edit(rude).with("", "Hm", "polite"), token());
        assertRefused("dealt with", () -> store.reports().dismiss("mo", rude.id()));
        assertEquals(List.of(), store.reports().open("mo", 9));

        store.moderation().move("sue", rude.topic(), WORKSHOP);
        store.posts().withdraw("bob", rude.id());
        assertEquals(1, store.news().of("mo").reports());
        Reports.Report report = store.reports().open("mo", 9).get(0);
        assertEquals(List.of("rude", "", "second"), List.of(report.body(), report.presentBody(), report.reason()));
        store.reports().dismiss("mo", rude.id());
        assertEquals(0, store.news().of("sue").reports());
    }

    @Test
    void aMutedMemberWritesOnlyToSysops() {
        Post post = start("bob", "x", "x");
        store.sanctions().impose("sue", "bob", Sanction.Kind.MUTE, Term.parse("2 hours"), "shouting", false);
        for (Executable write : List.<Executable>of(
                () -> reply("bob", post, "x"),
                () -> store.posts().check("bob", Draft.edit(post)),
                () -> store.chat().say("bob", "lobby", "x", token()),
                () -> store.chat().whisper("bob", "ada", "x", token()),
                () -> store.chat().setTopic("bob", "radio", "x"),
                () -> store.members().setDisplayName("bob", "x"),
                () -> store.mail().send("bob", Draft.letter(0, "ada", "x", "x"), token()))) {
            assertRefused("You are muted until", write);
        }
        store.mail().send("bob", Draft.letter(0, "sysop", "Sorry", "x"), token());
        assertEquals("sue muted bob for 2 hours: shouting", log().get(0));
        store.sanctions().impose("sue", "bob", Sanction.Kind.MUTE, new Term(Duration.ofMillis(20)), "", false);
        Await.until(
                "the mute to end",
                () -> !store.members().find("bob").orElseThrow().muted());
        assertEquals(2, reply("bob", post, "x").number());
    }

    @Test
    void theServerIsToldWhenABanEnds() throws IOException {
        store.accounts().add(MembersTest.account("cy"));
        AtomicBoolean free = new AtomicBoolean();
        MemberAccounts accounts = store.accounts();
        // As the server's index does: read the account again at each word of it, and at no other time.
        store.watchers()
                .add(
                        Signal.account("cy"),
                        signal -> free.set(assertDoesNotThrow(() -> accounts.find("cy"))
                                .orElseThrow()
                                .ban()
                                .isEmpty()));
        store.sanctions().impose("sue", "cy", Sanction.Kind.BAN, Term.parse("1w"), "", false);
        assertFalse(free.get());
        store.sanctions().impose("sue", "cy", Sanction.Kind.BAN, new Term(Duration.ofMillis(300)), "", false);
        Await.until("word that the ban is over", free::get);
    }

    @Test
    void movesAndRepliesOnTwoNodesKeepTheCountsRight() {
        Post first = start("ada", "x", "x");
        try (Store other = backend == Backend.SQLITE ? null : opener.get()) {
            Store far = other == null ? store : other;
            together(3, index -> {
                for (int round = 0; round < 10; round++) {
                    if (index == 0) {
                        far.moderation().move("sue", first.topic(), round % 2 == 0 ? WORKSHOP : GENERAL);
                    } else {
                        reply(index == 1 ? "ada" : "bob", first, "x");
                        far.chat().whisper(index == 1 ? "ada" : "bob", index == 1 ? "bob" : "ada", "x", token());
                    }
                }
            });
        }
        assertEquals(
                List.of(21L, 0L, 0L),
                store.boards().all("").stream().map(Board::posts).toList());
        assertEquals(20, store.chat().whispers("ada", 0).size());
    }

    @Test
    void aModeratorCannotSeeOrDismissAReportOfTheirOwnPost() {
        store.boardMembers().set("sue", GENERAL, "bob", BoardMembers.Rank.MODERATOR);
        Post rude = start("bob", "Hm", "rude");
        store.reports().file("ada", rude.id(), "");
        assertEquals(List.of(), store.reports().open("bob", 9));
        assertEquals(0, store.news().of("bob").reports());
        assertRefused("dealt with", () -> store.reports().dismiss("bob", rude.id()));
        store.reports().file("ada", start("sue", "Hm", "curt").id(), "");
        assertEquals(2, store.reports().open("sue", 9).size());
    }

    @Test
    void aPurgeTakesRoomsNamesAndSubjectsThatWereLeftBehind() {
        Post spam = start("bob", "Pills", "pills");
        reply("ada", spam, "go away");
        store.database.change(sql -> sql.update("UPDATE posts SET body = '' WHERE id = ?", spam.id()));
        store.chat().say("bob", "buy-pills", "pills", token());
        store.chat().say("ada", "radio", "hello", token());
        store.sanctions().impose("sue", "bob", Sanction.Kind.BAN, Term.FOR_EVER, "", true);
        assertEquals("(subject removed)", store.topics().latest("", 1).get(0).subject());
        assertEquals(List.of("radio"), store.chat().rooms(9));
    }

    @Test
    void aMutedMemberCanDropTheirDisplayName() {
        store.members().setDisplayName("bob", "Rude");
        store.sanctions().impose("sue", "bob", Sanction.Kind.MUTE, Term.FOR_EVER, "", false);
        store.members().setDisplayName("bob", "");
        assertEquals("", store.members().find("bob").orElseThrow().displayName());
    }

    @Test
    void ignoringEndsTheNoticesThatAreWaiting() {
        Post post = start("ada", "Hello", "hello");
        reply("bob", post, "fool");
        reply("sue", post, "welcome");
        store.chat().whisper("bob", "ada", "fool", token());
        store.ignores().add("ada", "bob");
        News news = store.news().of("ada");
        assertEquals(
                List.of("sue"), news.replies().stream().map(News.Reply::author).toList());
        assertEquals(0, news.unreadWhispers());
    }
}
