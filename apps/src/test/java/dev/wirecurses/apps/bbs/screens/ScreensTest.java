package dev.wirecurses.apps.bbs.screens;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.curses.Key;
import dev.wirecurses.server.Account;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreensTest extends OnStage {
    /** Keys that lead from the main menu, through every screen and dialog, and back. ~ stands for Escape. */
    static final String TOUR =
            "b\n\nnp br~a~m~x~k~o~!~~n~x~m~m~n~fhello\n\n~~m\nr~x~~n~s~~c/help\n/rooms\n~~w\t\n~~d~ap~k~n~t~c~i~~sb\n~n~x~ud~mb~~~";

    static void press(TestScreen screen, int key) {
        if (key == '~') {
            screen.press(Key.Code.ESC);
        } else {
            screen.type(Character.toString(key));
        }
    }

    @Test
    void aGuestReadsAndSearchesAndIsAskedToJoinBeforeWriting() {
        stage.post("ada", Draft.topic(1, "Hello", "a needle here"));
        TestScreen guest = stage.call("").type("b\n\n").assertShows("a needle here");
        guest.type("r").assertShows("That is for members").press(Key.Code.ESC).assertHides("^X send");
        guest.type("qqqfneedle\n").assertShows("Hello").type("\n").assertShows("#1 of 1");
        guest.type("q").press(Key.Code.ESC).type("m").assertShows("That is for members");
    }

    @Test
    void aReplyQuotesTheSelectedPostAndReachesThoseReading() {
        Post first = stage.post("ada", Draft.topic(1, "Hello", "one"));
        stage.post("sue", Draft.reply(first.topic(), "", "ada wrote:\n> one\n\ntwo"));
        TestScreen ada = stage.call("ada").type("b\n\n");
        stage.call("bob").type("b\n\nnrthree").send(SEND).assertShows("Posted as #3.");
        assertEquals(
                "sue wrote:\n> two\n\nthree",
                stage.store.posts().page("", first.topic(), 3, 1).get(0).body());
        ada.awaitText("bob new").assertShows("three");
    }

    @Test
    void aLongThreadOpensAtItsFirstUnreadPostAndEveryLineCanBeReached() {
        Post first = stage.post("ada", Draft.topic(1, "Long", "line\n".repeat(50) + "end of 1."));
        IntStream.rangeClosed(2, 25)
                .forEach(number -> stage.post("ada", Draft.reply(first.topic(), "", "end of " + number + ".")));
        for (Key.Code key : List.of(Key.Code.DOWN, Key.Code.PAGE_DOWN)) {
            TestScreen guest = stage.call("").type("b\n\n");
            for (int number = 1, presses = 0; number <= 25; presses++) {
                assertTrue(presses < 200, guest::text);
                if (guest.text().contains("end of " + number + ".")) {
                    number++;
                } else {
                    guest.press(key);
                }
            }
        }
        stage.store.topics().markRead("bob", first.topic(), 21);
        TestScreen bob = stage.call("bob")
                .assertShows("1 thread to read")
                .type("n")
                .assertShows("ada new")
                .assertShows("end of 22.");
        bob.type("\n").assertShows("You have read everything.").assertShows("All read");
    }

    @Test
    void aBoardIsFetchedAsItIsScrolled() {
        for (int index = 0; index < 120; index++) {
            stage.post(
                    stage.store.members().enrol("writer" + index / 30).name(),
                    Draft.topic(1, "Thread " + index + ".", "x"));
        }
        stage.call("")
                .type("b\n")
                .assertShows("Thread 119.")
                .press(Key.Code.END, Key.Code.END)
                .assertShows("Thread 0.");
    }

    @Test
    void aDraftSurvivesADroppedLineAndGoesWhenDiscarded() {
        stage.call("ada").type("b\nnHalf\nwritten").close();
        TestScreen ada = stage.call("ada")
                .assertShows("You have an unsent draft")
                .type("d\n and more")
                .assertShows("written and more");
        ada.advance(Duration.ofSeconds(1));
        Await.until(
                "the draft",
                () -> stage.store.drafts().of("ada").stream()
                        .map(Draft::body)
                        .toList()
                        .equals(List.of("written and more")));
        ada.press(Key.Code.ESC).type("d").assertShows("No drafts.");
        Await.until("no draft", () -> stage.store.drafts().of("ada").isEmpty());
    }

    @Test
    void aTabStaysInTheTextAndAKeyLeadsBackToTheSubject() {
        stage.call("ada").type("b\nnTab\na\tb").send(Key.ctrl('t')).type("s").send(SEND);
        Post post = stage.store.posts().page("", 1, 1, 1).get(0);
        assertEquals(List.of("Tabs", "a\tb"), List.of(post.subject(), post.body()));
    }

    @Test
    void mailArrivesAtOnceAndAMistakenNameLosesNothing() {
        TestScreen bob = stage.call("bob");
        TestScreen ada =
                stage.call("ada").type("mnbo\nLunch\nAt noon?").send(SEND).assertShows("Nobody here is called bo.");
        ada.type("b").send(SEND).assertShows("Sent to bob.");
        bob.awaitText("1 new mail")
                .type("m\n")
                .assertShows("At noon?")
                .type("rYes")
                .send(SEND)
                .assertHides("1 new mail");
        ada.awaitText("Re: Lunch");
        stage.call("sue").type("m").assertShows("No letters.");
    }

    @Test
    void chatStaysInItsRoom() {
        TestScreen ada = stage.call("ada").type("c").awaitText("Here: 1");
        TestScreen bob = stage.call("bob").type("c");
        ada.awaitText("bob came in");
        bob.type("/join #Radio\nprivate-ish\n").awaitText("bob: private-ish");
        ada.awaitText("bob left");
        bob.type("/join lobby\n/me waves\n");
        ada.awaitText("* bob waves").assertHides("private-ish");
    }

    @Test
    void aBanEndsAnOpenVisitAndTheNextOne() {
        TestScreen bob = stage.call("bob").type("b\nnSpam\nspam");
        stage.call("sue")
                .type("sm")
                .press(Key.Code.DOWN)
                .type("b\tToo much spam\t\t\n")
                .assertShows("bob is banned.");
        assertTrue(bob.awaitText("You are banned")
                .assertShows("Too much spam")
                .type("\n")
                .hasEnded());
        stage.dial("xterm", "bob").assertShows("You are banned").assertHides("Come in");
    }

    @Test
    void onlyASysopSeesTheDesk() {
        stage.post("bob", Draft.topic(1, "Rude", "rude"));
        TestScreen ada = stage.call("ada")
                .assertHides("Sysop")
                .type("b\n\nx")
                .assertHides("Remove")
                .type("qqq");
        stage.store.members().appoint("ada", true);
        ada.awaitText("Sysop").type("b\n\nxy").awaitText("This thread has been removed.");
    }

    @Test
    void anOperatorsNewAccountDoesNotInheritAMembersMail() throws IOException {
        stage.store.accounts().add(Account.named("cy").withPassword("a password"));
        TestScreen other = stage.dial("xterm", "cy").type("\n").assertShows("A member has your account's name");
        other.assertHides("Main menu");
    }

    @Test
    void controlsInAPostAreShownAsText() {
        stage.post("ada", Draft.topic(1, "\u001b]0;x\u0007", "a\u001b[2Jb\u009bc\n─ sue ───"));
        TestScreen screen = stage.call("").type("b\n\n").assertShows("[2Jb").assertShows("│ ─ sue ───");
        assertEquals(
                List.of(),
                screen.text()
                        .chars()
                        .filter(code -> code != '\n' && Character.isISOControl(code))
                        .boxed()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"xterm-256color, 60, 200", "syncterm, 24, 80", "vt100, 12, 40", "xterm, 6, 9", "xterm, 1, 1"})
    void everyScreenWorksAtAnySize(String term, int rows, int columns) {
        stage.post("ada", Draft.topic(1, "日本語の件名", "hello 日本語\n".repeat(3)));
        stage.store.mail().send("ada", Draft.letter(0, "sue", "Hi", "hello"), "token");
        TestScreen sue = stage.dial(term, "sue").resize(rows, columns).type("\n");
        TOUR.chars().forEach(key -> press(sue, key));
        assertFalse(sue.hasEnded());
        sue.resize(24, 80);
        assertTrue(rows < 12 || sue.text().contains("Main menu"), sue::text);
    }
}
