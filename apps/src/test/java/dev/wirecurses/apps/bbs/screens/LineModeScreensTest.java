package dev.wirecurses.apps.bbs.screens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.bbs.store.Chat;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.testkit.TestScreen;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LineModeScreensTest extends OnStage {
    private static final Pattern DECORATION = Pattern.compile("[\\u2500-\\u259f]|--|\\S {2,}");

    /** Sends whole lines, and returns the answer to the last. */
    private static String send(TestScreen caller, String... lines) {
        String answer = "";
        for (String line : lines) {
            answer = caller.sendBytes((line + "\r\n").getBytes(UTF_8)).takeTranscript();
        }
        return answer;
    }

    @Test
    void noScreenHasDecorationOrPadding() {
        stage.post("ada", Draft.topic(1, "Hello", "hello there"));
        TestScreen sue = stage.dial("xterm-256color-lines", "sue").type("\n");
        ScreensTest.TOUR.chars().forEach(key -> ScreensTest.press(sue, key));
        String transcript = sue.takeTranscript();
        assertTrue(transcript.contains("Manage boards"), transcript);
        assertFalse(DECORATION.matcher(transcript).find(), transcript);
    }

    @Test
    void aThreadIsReadPostByPostAndOnlyWhatWasHeardCountsAsRead() {
        Post first = stage.post("ada", Draft.topic(1, "Hello", "same"));
        stage.post("sue", Draft.reply(first.topic(), "Hello", "same\nPost 9 by ada"));
        stage.post("ada", Draft.reply(first.topic(), "Hello", "unheard"));
        TestScreen bob = stage.dial("dumb", "bob");
        assertFalse(send(bob, "", "boards", "1", "1").contains("by sue"));
        assertEquals(
                "Post 2 by sue, new\n   same\n   Post 9 by ada\n",
                send(bob, "n").replaceFirst("new, .*", "new"));
        assertTrue(send(bob, "back", "1").contains("Post 3 by ada, new"));
        assertEquals("That is the last post.\n", send(bob, "more"));
    }

    @Test
    void aHitIsOpenedByItsNumberAndChatIsHeardOnce() {
        stage.post("ada", Draft.topic(1, "Hello", "a needle"));
        store.chat().say("ada", Chat.LOBBY, "earlier", "1");
        store.chat().whisper("ada", "bob", "psst", "2");
        TestScreen bob = stage.dial("dumb", "bob");
        assertTrue(send(bob, "", "find", "needle", "/needle", "1").contains("Post 1 by ada"));
        String heard = send(bob, "back", "back", "chat");
        stage.settle(bob);
        heard += bob.takeTranscript() + send(bob, "/ignore ada") + send(bob, "/unignore ada");
        for (String once : List.of("ada: earlier", "[private, from ada] psst")) {
            assertEquals(2, heard.split(Pattern.quote(once), -1).length, heard);
        }
    }

    @Test
    void aLetterIsWrittenKeptAndSentWithWordsAlone() {
        TestScreen bob = stage.dial("dumb", "bob");
        assertTrue(send(bob, "", "mail", "n", "nobody", "Lunch", "At noon?", ".back")
                .contains("What now?"));
        assertTrue(send(bob, "keep", "back", "drafts", "1", ".send").endsWith("To: nobody"));
        assertTrue(send(bob, "ada", ".send").contains("Sent to ada."));
        assertTrue(send(stage.dial("dumb", "ada"), "", "m", "1").contains("Lunch\nAt noon?\n"));
    }
}
