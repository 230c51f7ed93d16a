package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.live.Presence;
import dev.wirecurses.apps.bbs.store.Caller;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.curses.Key;
import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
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
    void aLongFilteredListCatchesUpWhenItsTurnComes() {
        Presence presence = stage.node().presence();
        for (int guest = 0; guest < 2000; guest++) {
            presence.put(new Caller("id" + guest, "", "ssh", "Reading", Instant.EPOCH));
        }
        TestScreen ada = stage.call("ada").type("w/Napping").awaitText("Nothing matches");
        presence.put(new Caller("id7", "", "ssh", "Napping lightly", Instant.EPOCH));
        stage.settle(ada);
        ada.advance(Duration.ofHours(1)).assertShows("Napping lightly");
        // As if others had filtered theirs.
        stage.node().slowRefreshes().book(Duration.ofMinutes(1));
        presence.put(new Caller("id7", "", "ssh", "Napping soundly", Instant.EPOCH));
        stage.settle(ada);
        ada.advance(Duration.ofHours(1)).assertShows("Napping soundly");
    }

    @Test
    void everyMenuOfACrowdComesToShowAPostAndANewcomer() {
        List<TestScreen> crowd = Stream.generate(() -> stage.call("")).limit(40).toList();
        stage.call("bob");
        stage.post("ada", Draft.topic(1, "Fresh news", "text"));
        crowd.forEach(screen -> screen.awaitText("Fresh news").awaitText("Online: 41"));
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
