package dev.wirecurses.apps.bbs.screens;

import static dev.wirecurses.apps.ScreenContrast.assertReadable;

import dev.wirecurses.apps.ScreenContrast;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.curses.Key;
import dev.wirecurses.testing.ContrastCheck;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BbsContrastTest {
    @ParameterizedTest
    @MethodSource(ScreenContrast.CHECKS)
    void everyScreenAndDialog(ContrastCheck check, @TempDir Path folder) throws IOException {
        try (Stage stage = new Stage(Store.sqlite(folder.resolve("bbs.db")))) {
            Post first = stage.post("ada", Draft.topic(1, "Hello", "hello"));
            stage.post("bob", Draft.reply(first.topic(), "", "> hello\n\nhello again"));
            // Six names in a row have the six colours, and the latest thread is the one that the tour opens.
            for (int number = 0; number < 6; number++) {
                String name = stage.store.members().enrol("member" + number).name();
                stage.post(name, Draft.topic(1, "Thread " + number, "> hello\n\nyes"));
            }
            stage.store.mail().send("ada", Draft.letter(0, "sue", "Hi", "> hello\nhello"), "token");

            TestScreen guest = ScreenContrast.answer(check, stage.dial(check.term(), ""));
            assertReadable(check, guest.type("l").assertShows("Password"));
            assertReadable(check, guest.press(Key.Code.ESC).type("gm").assertShows("That is for members"));

            TestScreen sue = ScreenContrast.answer(check, stage.dial(check.term(), "sue"));
            assertReadable(check, sue.type("\n").assertShows("new mail"));
            for (char key : ScreensTest.TOUR.toCharArray()) {
                ScreensTest.press(sue, key);
                assertReadable(check, sue);
            }
            sue.type("mnnobody\nHi\nhello").send(ScreensTest.SEND);
            assertReadable(check, sue.assertShows("Nobody here is called"));
        }
    }
}
