package dev.wirecurses.apps.bbs.screens;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.curses.Key;
import dev.wirecurses.server.Account;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sysops' and moderators' pages, at 80x24 on a CP437 terminal. */
class SysopPagesTest {
    private Stage stage;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        stage = new Stage(Store.sqlite(folder.resolve("bbs.db")));
    }

    @AfterEach
    void close() {
        stage.close();
    }

    private TestScreen desk(String name) {
        return stage.dial("syncterm", name).type("\n").assertShows("Main menu").type("s");
    }

    @Test
    void aSysopShutsTheDoorAndSeesWhoKnocks() throws IOException {
        TestScreen sue = desk("sue").type("sa").assertShows("It is by approval");
        Account account = Account.named("cy").withPassword("a password");
        stage.store.accounts().add(account);
        stage.store
                .accounts()
                .add(Account.named("dee")
                        .withPasswordHash(account.passwordHash().orElseThrow()));
        sue.awaitText("2 newcomers to approve").type("wady").assertShows("Nobody is waiting.");
        sue.type("qinthe club\n\n\n").awaitText("Uses left");
        sue.assertShows(stage.store.invitations().all("sue").get(0).code());
        sue.type("ql").assertShows("approved cy").assertShows("declined dee");
    }

    @Test
    void aModeratorDealsWithReportsAndAThread() {
        TestScreen sue = desk("sue").type("bmnada\n\n").awaitText("ada is a moderator of General.");
        Post rude = stage.post("bob", Draft.topic(1, "Tabs", "You fool"));
        Post reply = stage.post("bob", Draft.reply(rude.topic(), "", "Still a fool"));
        stage.store.reports().file("sue", rude.id(), "name-calling");
        stage.store.reports().file("sue", reply.id(), "");
        stage.post("bob", Draft.edit(rude).with("", "Tabs", "You genius"));
        TestScreen ada = desk("ada")
                .assertShows("The post has been edited since")
                .assertShows("You fool")
                .assertHides("ban");
        ada.type("d").assertShows("Still a fool").type("xy").assertShows("No reports.");
        ada.type("qb\ntl")
                .assertShows("The thread is locked.")
                .type("tr, again\n")
                .awaitText("Tabs, again");
        ada.type("tm\n").assertShows("The thread is in Workshop now.");
        sue.type("qql").assertShows("moved a thread from General to Workshop: Tabs, again");
    }

    @Test
    void aSysopFindsMutesAndRemovesAMember() {
        TestScreen sue = desk("sue").type("mfOB\n").assertHides("ada");
        sue.type("m\tCool off\tsoon\n").assertShows("Give a time such as");
        sue.send(Key.ctrl('u'))
                .type("2h\n")
                .assertShows("bob is muted for 2 hours.")
                .awaitText("Muted until");
        sue.type("u").assertShows("You lifted the mute on bob.");
        sue.type("xbo\t\t\n").assertShows("Type bob to go on.").type("b\t\t\n").awaitText("closed");
        assertTrue(stage.store.members().find("bob").orElseThrow().closed());
    }

    @Test
    void theKeysAfterAddingABoardAreForThatBoard() {
        desk("sue").type("bnStaff\t\t\t \nm").assertShows("Members of Staff");
    }

    @Test
    void aDismissedSysopLosesThePagesThatAreOpen() {
        TestScreen sue = desk("sue").type("m").assertShows("Standing");
        stage.store.members().appoint("sue", false);
        sue.awaitText("Main menu");
    }
}
