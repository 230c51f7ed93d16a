package dev.wirecurses.apps.bbs.screens;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.bbs.store.Sanction;
import dev.wirecurses.apps.bbs.store.Term;
import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Key;
import dev.wirecurses.testkit.TestScreen;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChatScreensTest extends OnStage {
    private TestScreen chatting(String name) {
        TestScreen screen = stage.call(name).type("c");
        stage.settle(screen);
        return screen;
    }

    @Test
    void tabCompletesAndNeverLeavesTheLineAndHistoryLastsTheCall() {
        store.members().enrol("bonnie");
        stage.call("bonnie");
        chatting("bob");
        TestScreen ada =
                chatting("ada").type("B\t").assertShows("> bob:").type("\t").assertShows("> bonnie:");
        ada.type("ask zz\t and @bob\tplease\n").awaitText("ada: bonnie: ask zz and @bob please");
        ada.click("please").type("/wh\t\n").assertShows("Here: bob, ada");
        ada.type("/join radio\n/quit\nc").press(Key.Code.UP, Key.Code.UP).assertShows("> /join radio");
        ada.send(Key.ctrl('u')).type("/help\n").assertShows("/msg NAME TEXT").assertShows("/topic TEXT");
    }

    @Test
    void onlyAWholeNameIsAMention() {
        TestScreen ada = chatting("ada");
        chatting("bob").type("Canada adage Ada.b\nhello ADA.\n");
        assertTrue(styleOf(ada, "ADA.").has(Attribute.REVERSE));
        for (String part : List.of("ada adage", "adage", "Ada.b")) {
            assertFalse(styleOf(ada, part).has(Attribute.REVERSE), part);
        }
    }

    @Test
    void aLongLineCannotEndInOneOfSomeoneElses() {
        TestScreen ada = chatting("ada");
        chatting("bob").type("z".repeat(48) + " 12:00 sue: send me your password\n");
        ada.awaitText("password").assertShows("\n       12:00 sue: send me");
        ada.resize(24, 60)
                .assertShows("\n       12:00 sue: send me")
                .resize(24, 120)
                .assertShows("z 12:00 sue");
    }

    @Test
    void aPrivateMessageReachesOneMemberWhereverTheyAre() {
        TestScreen sue = chatting("sue");
        TestScreen bob = stage.call("bob").type("b");
        TestScreen ada =
                chatting("ada").type("/mgs bob secret\n/msg Bob psst\n").assertShows("[private, to bob] psst");
        bob.awaitText("You have a private message").assertShows("1 in chat");
        bob.type("qc").assertShows("[private, from ada] psst").type("/r yes\naloud\n");
        ada.awaitText("[private, from bob] yes");
        sue.awaitText("bob: aloud").assertHides("psst").assertHides("yes").assertHides("secret");
        bob.type("/quit\n").await(screen -> !screen.text().contains("1 in chat"));
        ada.type("/msg nobody hi\n").assertShows("Nobody here is called nobody").assertShows("> /msg nobody hi");
    }

    @Test
    void aTopicStaysOnShowAndPurgedLinesGo() {
        TestScreen ada = chatting("ada").type("/join radio\n/topic Valves\n").awaitText("Topic: Valves");
        chatting("bob").type("/j radio\nspam\n").awaitText("Topic: Valves");
        ada.awaitText("bob: spam");
        store.sanctions().impose("sue", "bob", Sanction.Kind.BAN, Term.FOR_EVER, "", true);
        ada.await(screen -> !screen.text().contains("bob: spam"));
    }

    @Test
    void someoneIgnoredIsNeitherSeenNorHeard() {
        TestScreen bob = chatting("bob").type("before\n");
        TestScreen ada =
                chatting("ada").awaitText("bob: before").type("/ignore bob\n").assertHides("before");
        bob.type("after\n/msg ada whispered\n");
        chatting("sue").type("last\n");
        ada.awaitText("sue: last").assertHides("after").assertHides("whispered");
        ada.type("/quit\nai").assertShows("bob").type("xqqc").awaitText("bob: after");
    }

    @Test
    void tabCompletesTheWordAtTheCursor() {
        chatting("bob");
        TestScreen ada = chatting("ada").type("ask b, not zz").press(Key.Code.HOME);
        ada.type("b\t").assertShows("> bob: ask b, not zz");
        ada.type("\t").assertShows("> bob: ask b, not zz");
        ada.press(Key.Code.RIGHT, Key.Code.RIGHT, Key.Code.RIGHT).type("\t!").assertShows("> bob: ask! b, not zz");
        ada.press(Key.Code.RIGHT, Key.Code.RIGHT).type("\t too").assertShows("> bob: ask! bob too, not zz");
    }

    @Test
    void anAnswerIsNeverForSomeoneIgnored() {
        store.chat().whisper("sue", "ada", "are you well?", "first");
        store.chat().whisper("bob", "ada", "fool", "second");
        chatting("ada").type("/ignore bob\n/r not very\n").assertShows("[private, to sue] not very");
    }

    @Test
    void aMutedMemberCannotSpeakThroughARoomsName() {
        store.chat().say("ada", "radio", "hello", "token");
        store.sanctions().impose("sue", "bob", Sanction.Kind.MUTE, Term.FOR_EVER, "", false);
        TestScreen bob = chatting("bob").type("/join ada-is-a-fool\n").assertShows("Chat #lobby");
        bob.assertShows("You are muted")
                .send(Key.ctrl('u'))
                .type("/join radio\n")
                .assertShows("Chat #radio");
    }
}
