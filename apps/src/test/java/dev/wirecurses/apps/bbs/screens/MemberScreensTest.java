package dev.wirecurses.apps.bbs.screens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.bbs.BbsSettings;
import dev.wirecurses.apps.bbs.store.BoardMembers;
import dev.wirecurses.apps.bbs.store.Boards;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.apps.bbs.store.SignUps;
import dev.wirecurses.apps.bbs.store.Term;
import dev.wirecurses.curses.Key;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemberScreensTest extends OnStage {
    private static final String TWICE = Stage.PASSWORD + "\n" + Stage.PASSWORD + "\n";

    @Test
    void anApplicantAgreesToTheRulesWaitsAndIsLetIn() throws IOException {
        write("rules.txt", "House rules\nBe kind.");
        store.signUps().setMode("sue", SignUps.Mode.APPROVAL);
        TestScreen sue = stage.call("sue").type("b");
        TestScreen cy = stage.dial("syncterm", "")
                .type("n")
                .assertShows("Be kind.")
                .type("q")
                .assertHides("Password");
        cy.type("nycy\n" + TWICE + "A friend of Ada\n\n").assertShows("Waiting for approval");
        sue.awaitText("1 member waits for approval.").assertShows("1 waiting");
        cy.type("mHello\nPlease").send(SEND).assertShows("Waiting for approval");
        sue.awaitText("1 new mail");
        assertEquals("A friend of Ada", store.signUps().waiting("sue").get(0).note());
        store.signUps().approve("sue", "cy");
        cy.awaitText("Main menu").assertShows("You are approved.").type("b").assertHides("approved");
    }

    @Test
    void aBadCodeCanBeCorrectedAndAClosedBoardSaysSo() {
        store.signUps().setMode("sue", SignUps.Mode.INVITATION);
        String code = store.invitations().create("sue", 1, Term.FOR_EVER, "");
        TestScreen cy = stage.dial("xterm", "").type("nwrong\ncy\n" + TWICE).assertHides("Main menu");
        cy.send(Key.ctrl('u')).type(code + "\n\n\n\n").assertShows("Welcome aboard, cy!");
        cy.type("b").assertHides("Welcome aboard");
        store.signUps().setMode("sue", SignUps.Mode.CLOSED);
        stage.dial("xterm", "").assertHides("New account").type("gn").assertShows("not taking new members");
    }

    @Test
    void aNameFromTelnetIsFilledInAndTypedOver() {
        stage.dial("xterm", "", "newbie")
                .type("n")
                .assertShows("newbie")
                .type("\n" + TWICE)
                .assertShows("aboard, newbie!");
        stage.dial("xterm", "", "newbie").type("nother\n" + TWICE).assertShows("aboard, other!");
    }

    @Test
    void aPostIsEditedReportedAndDeleted() {
        Post first = stage.post("bob", Draft.topic(1, "Hello", "one"));
        TestScreen sue = stage.call("sue");
        TestScreen ada = stage.call("ada").type("b\n\no").assertHides("Edit").assertHides("Remove");
        ada.type("!Rude\n").assertShows("The post is reported.").type("aoops").send(SEND);
        sue.awaitText("1 reported");
        ada.assertHides("edited")
                .type("e!")
                .assertHides("Subject")
                .send(SEND)
                .assertShows("oops!")
                .assertShows("edited");
        ada.type("oxy").awaitText("(deleted by its author)").type("q").assertHides("Your post");
        assertEquals("", store.posts().page("", first.topic(), 2, 1).get(0).body());
    }

    @Test
    void aReplyIsAnnouncedEvenInTheEditorAndListedUntilItIsRead() {
        Post first = stage.post("ada", Draft.topic(1, "Hello", "one"));
        TestScreen ada = stage.call("ada").type("mn");
        stage.post("bob", Draft.reply(first.topic(), "", "two"));
        ada.awaitText("bob replied to you in \"Hello\".")
                .press(Key.Code.ESC)
                .assertHides("replied")
                .assertShows("1 reply");
        ada.type("qy\n")
                .assertShows("two")
                .type("qq")
                .await(screen -> !screen.text().contains("repl"));
    }

    @Test
    void aNewLetterIsBlankAndTwoSessionsKeepTheirOwnDrafts() {
        TestScreen ada = stage.call("ada")
                .type("mnbob\nFor Bob\nsecret")
                .press(Key.Code.ESC)
                .type("k");
        ada.type("n")
                .assertHides("secret")
                .type("sue\nFor Sue\nhello")
                .send(SEND)
                .assertShows("Sent to sue.");
        assertEquals(0, store.mail().unread("bob"));

        TestScreen other = stage.call("ada").type("b\nnSecond\nfrom there");
        ada.type("qb\nnFirst\nfrom here").press(Key.Code.ESC).type("k");
        other.press(Key.Code.ESC)
                .type("kqqd")
                .assertShows("from here")
                .assertShows("from there")
                .assertShows("secret");
    }

    @Test
    void aSecondSearchIsTypedWhetherOrNotTheFirstFoundAnything() {
        String letters = "qabcdefghijklmnoprstuvwxyz";
        stage.post("ada", Draft.topic(1, "One", "needle"));
        stage.post("ada", Draft.topic(1, "Two", letters));
        TestScreen guest = stage.call("").type("fneedle\n").assertShows("One");
        guest.type(letters + "\n").assertShows("Two").assertHides("One");
        guest.type("nothing\n").assertShows("No post has").type("needle\n").assertShows("One");
    }

    @Test
    void aLongAddressIsOneLinkAndIsQuotedWhole() {
        String address = "https://example.org/" + "path_(x)/".repeat(12) + "end";
        Post first = stage.post("ada", Draft.topic(1, "Link", "See (" + address + "), now."));
        TestScreen bob = stage.call("bob").type("b\n\n");
        assertEquals(
                List.of(address, address, ""),
                Stream.of("https:", "/end", "), now")
                        .map(part -> styleOf(bob, part).link())
                        .toList());
        bob.type("rok").send(SEND);
        assertTrue(store.posts().page("", first.topic(), 2, 1).get(0).body().contains("> (" + address + "), now."));
    }

    @Test
    void aDisplayNameFollowsTheLoginAndATimeIsInTheReadersZone() {
        Post first = stage.post("ada", Draft.topic(1, "Hello", "one"));
        stage.call("ada").type("anАда\n").assertShows("Others see you as ada (Ада).");
        String inTokyo = DateTimeFormatter.ofPattern("HH:mm 'JST'")
                .format(first.written().atZone(ZoneId.of("Asia/Tokyo")));
        stage.call("bob").type("attokyo\nqb\n\n").assertShows("ada (Ада)").assertShows(inTokyo);
        stage.dial("syncterm", "bob").type("\nb\n\n").assertShows("ada ").assertHides("ada (");
    }

    @Test
    void noDisplayNameLeavesItsBrackets() {
        Names names = new Names(new BbsSettings(Map.of()).look().look()::theme, () -> UTF_8);
        assertEquals(
                "eve (x ada:)",
                names.full("eve", "\u0301\u202ex\uff09\u2028 \u2066ada:\u001b").toString());
        assertEquals(
                "eve (" + "名".repeat(10) + "...)",
                names.full("eve", "名".repeat(30)).toString());
        assertEquals("eve", names.full("eve", "\u200d\u200f").toString());
    }

    @Test
    void closingAnAccountTakesItsPassword() {
        TestScreen cy =
                stage.dial("xterm", "").type("ncy\n" + TWICE + "acwrong\n\t\n").assertShows("Wrong name");
        assertFalse(store.members().find("cy").orElseThrow().closed());
        assertTrue(cy.type(Stage.PASSWORD + "\n\t\n")
                .assertShows("Your account is closed.")
                .type("\n")
                .hasEnded());
    }

    @Test
    void aPrivateBoardShowsToItsMembersAloneAndShutsWhenTheyAreTakenOff() {
        long board = store.boards().add("sue", new Boards.Details("Cabal", "", false, true));
        store.boardMembers().set("sue", board, "ada", BoardMembers.Rank.MEMBER);
        TestScreen bob = stage.call("bob");
        TestScreen ada = stage.call("ada");
        stage.post("sue", Draft.topic(board, "Plot", "needle"));
        ada.awaitText("Plot")
                .type("b")
                .assertShows("Cabal (private)")
                .press(Key.Code.END)
                .type("\n")
                .assertShows("Plot");
        stage.settle(bob);
        bob.assertShows("0 posts").assertHides("Plot").assertHides("Cabal");
        bob.type("w")
                .assertShows("Reading")
                .assertHides("Cabal")
                .type("qfneedle\n")
                .assertShows("No post has");
        store.boardMembers().set("sue", board, "ada", BoardMembers.Rank.NONE);
        ada.awaitText("no longer open to you").assertHides("Cabal").assertHides("Plot");
    }

    @Test
    void newPostsGoOnWhenNothingCanBeMarked() throws SQLException {
        stage.post("bob", Draft.topic(1, "Older", "first text"));
        stage.post("bob", Draft.topic(1, "Newer", "second text"));
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "CREATE TRIGGER full BEFORE INSERT ON topic_marks BEGIN SELECT RAISE(ROLLBACK, 'full'); END");
        }
        TestScreen ada = stage.call("ada").type("n").assertShows("second text");
        ada.type("\n").assertShows("first text").type("\n").assertShows("could not mark it as read");
    }
}
