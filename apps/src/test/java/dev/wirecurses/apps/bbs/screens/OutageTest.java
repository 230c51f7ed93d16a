package dev.wirecurses.apps.bbs.screens;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.wirecurses.apps.bbs.store.Backend;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Link;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.bbs.store.StoreException;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OutageTest {
    private static final String NOTICE = "database is not answering";

    private Link link;
    private Stage stage;

    @BeforeEach
    void open() throws IOException {
        link = new Link();
        stage = new Stage(Store.postgres(link.carrying(Backend.newUrl())));
    }

    @AfterEach
    void close() throws IOException {
        if (stage != null) {
            stage.close();
            link.close();
        }
    }

    @Test
    void writersAreToldKeepTheirTextAndCarryOnAfterwards() throws IOException {
        TestScreen ada = stage.call("ada").type("b\nnPatience\nkept");
        TestScreen bob = stage.call("bob").type("mnada\nDropped\nalso kept");
        TestScreen sue = stage.call("sue").type("cstill here");
        link.cut();
        ada.send(ScreensTest.SEND).assertShows(NOTICE).assertShows("kept");
        sue.type("\n").assertShows(NOTICE).assertShows("> still here");
        bob.close();
        TestScreen late =
                stage.dial("xterm", "bob").assertShows(NOTICE).type("\n").assertShows("The board is unavailable");

        link.mend();
        ada.await(screen -> !screen.text().contains(NOTICE))
                .send(ScreensTest.SEND)
                .assertShows("Posted as #1.");
        sue.type("\n").awaitText("sue: still here");
        late.awaitText("Come in").type("\nd").assertShows("also kept");
        Await.until(
                "bob's draft to be saved", () -> !stage.store.drafts().of("bob").isEmpty());
    }

    @Test
    void noScreenFailsInAnOutage() throws IOException {
        stage.post("ada", Draft.topic(1, "Hello", "hello"));
        stage.store.mail().send("ada", Draft.letter(0, "sue", "Hi", "hello"), "token");
        List<TestScreen> callers = Stream.of("", "b", "b\n", "b\n\n", "f", "m", "m\n", "c", "w", "d", "a", "sb", "sm")
                .map(keys -> stage.call("sue").type(keys))
                .toList();
        link.cut();
        assertThrows(StoreException.Failed.class, () -> stage.store.boards().all(""));
        for (TestScreen caller : callers) {
            caller.awaitText(NOTICE);
            // Each opens something, gives it text and confirms it, whatever that means on this screen.
            for (char key : "\nbnrmxudfk".toCharArray()) {
                caller.type(key + "y\n").send(ScreensTest.SEND);
            }
            assertFalse(caller.hasEnded());
        }
        link.mend();
        callers.forEach(caller -> caller.await(screen -> !screen.rows().get(22).contains(NOTICE)));
    }
}
