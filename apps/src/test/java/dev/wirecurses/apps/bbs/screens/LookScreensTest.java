package dev.wirecurses.apps.bbs.screens;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Color;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class LookScreensTest extends OnStage {
    @Test
    void aChangedThemeAndArtShowOnTheNextPage() throws IOException {
        TestScreen ada = stage.call("ada");
        write("theme.toml", "base = 'paper'\nbar = '231 on 22'");
        write("menu.ans", "\033[31mOur banner");
        write("goodbye.ans", "So long");
        assertEquals(Color.indexed(22), styleOf(ada.type("bq"), "Main menu").bg());
        assertEquals(Color.BLACK, styleOf(ada, "Our banner").bg());
        assertEquals(Color.indexed(255), styleOf(ada, "Who's here").bg());
        assertFalse(ada.type("g").assertShows("So long").hasEnded());
        assertTrue(ada.advance(Duration.ofSeconds(5)).hasEnded());
    }

    @Test
    void eachBulletinIsShownOnceAndCanBeReadAgain() throws IOException {
        write("bulletins/1.txt", "Party\nOn Friday");
        write("bulletins/2.ans", "\033[1;33mNew doors");
        stage.dial("xterm", "ada")
                .type("\n")
                .assertShows("Bulletin 1 of 2")
                .assertShows("On Friday")
                .type("q")
                .assertShows("Main menu");
        stage.dial("xterm", "ada")
                .type("\n")
                .assertShows("New doors")
                .type("\n")
                .assertShows("Main menu");
        write("bulletins/1.txt", "Party\r\nOn Friday\r\n");
        stage.call("ada").type("u\n").assertShows("On Friday");
        write("bulletins/1.txt", "Party\nOn Saturday");
        stage.dial("xterm", "ada").type("\n").assertShows("On Saturday");
        String heard = stage.dial("dumb", "bob").type("\n\n").takeTranscript();
        assertTrue(heard.contains("On Saturday") && heard.contains("New doors"), heard);
    }
}
