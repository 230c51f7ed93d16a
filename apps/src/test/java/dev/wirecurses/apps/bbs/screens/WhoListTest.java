package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.curses.Key;
import dev.wirecurses.testkit.TestScreen;
import org.junit.jupiter.api.Test;

class WhoListTest extends OnStage {
    @Test
    void aCallerIsFoundByTypingPartOfTheirName() {
        stage.call("bob").type("b");
        TestScreen ada = stage.call("ada").type("w");
        ada.awaitText("Seeing who's here").awaitText("Reading");
        ada.type("/bo").assertShows("Online now: 2").assertShows("Reading").assertHides("Seeing who's here");
        ada.press(Key.Code.ESC).assertShows("Seeing who's here");
    }

    @Test
    void theMenuFollowsTheCallersThatAResizeMakesRoomFor() {
        TestScreen ada = stage.call("ada").resize(24, 50).assertHides("Online");
        TestScreen bob = stage.call("bob");
        stage.settle(ada);
        ada.resize(24, 80).assertShows("Online: 2").assertHides("Reading");
        bob.type("b");
        ada.awaitText("Reading");
    }
}
