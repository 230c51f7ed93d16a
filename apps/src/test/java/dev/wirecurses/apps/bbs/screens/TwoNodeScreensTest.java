package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Backend;
import dev.wirecurses.apps.bbs.store.Sanction;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.bbs.store.Term;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class TwoNodeScreensTest {
    @Test
    void whatOneNodeDoesIsShownOnAnother() throws IOException {
        String url = Backend.newUrl();
        try (Stage near = new Stage(Store.postgres(url));
                Stage far = new Stage(Store.postgres(url))) {
            TestScreen ada =
                    near.call("ada").type("b\nnHello\none").send(OnStage.SEND).type("qqq");
            TestScreen bob = far.call("bob").type("b\n\natwo").send(OnStage.SEND);
            ada.awaitText("bob replied to you");
            bob.type("qqqc/join radio\n/msg ada come to #radio\n");
            ada.awaitText("1 in chat").type("c/join radio\n").awaitText("Here: 2");
            bob.type("/topic Valves\nspam\n");
            ada.awaitText("Topic: Valves").awaitText("bob: spam");
            far.store.sanctions().impose("sue", "bob", Sanction.Kind.MUTE, Term.FOR_EVER, "Enough", true);
            ada.await(screen -> !screen.text().contains("bob: spam"));
            bob.awaitText("You are muted");
        }
    }
}
