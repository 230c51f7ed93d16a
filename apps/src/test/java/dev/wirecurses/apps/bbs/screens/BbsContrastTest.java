package dev.wirecurses.apps.bbs.screens;

import static dev.wirecurses.apps.ScreenContrast.assertReadable;

import dev.wirecurses.apps.ScreenContrast;
import dev.wirecurses.apps.bbs.store.Chat;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.curses.Key;
import dev.wirecurses.testing.ContrastCheck;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** The tour above is in the first theme. These few screens have every role and part of a theme. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"night", "paper", "plain"})
    void everyBuiltInTheme(String theme, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("theme.toml"), "base = '" + theme + "'");
        try (Stage stage = new Stage(Store.sqlite(folder.resolve("bbs.db")), Map.of("folder", folder.toString()))) {
            stage.post("ada", Draft.topic(1, "Hello", "> hello\n\nhttps://example.org"));
            stage.store.mail().send("ada", Draft.letter(0, "sue", "Hi", "hello"), "token");
            stage.store.chat().whisper("ada", "sue", "psst", "whisper");
            for (int number = 0; number < 6; number++) {
                String name = stage.store.members().enrol("member" + number).name();
                stage.store.chat().say(name, Chat.LOBBY, "hello sue", name);
            }
            ContrastCheck.all().forEach(check -> {
                try (TestScreen sue = ScreenContrast.answer(check, stage.dial(check.term(), "sue"))) {
                    assertReadable(check, sue.type("\n").assertShows("new mail"));
                    assertReadable(check, sue.type("b\n\n").assertShows("example.org"));
                    assertReadable(check, sue.type("qqqatnowhere\n").assertShows("Cancel"));
                    assertReadable(check, sue.press(Key.Code.ESC).type("qc").awaitText("member5: hello"));
                }
            });
        }
    }
}
