package dev.wirecurses.apps.demo;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Key;
import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class SnakeTest {
    /** Puts the first food ahead of the snake, and the next in a corner. */
    private static final class Food extends Random {
        private static final long serialVersionUID = 1;
        private int placed;

        @Override
        public int nextInt(int bound) {
            return placed++ == 0 ? 2 * 20 + 6 : 0;
        }
    }

    @Test
    void eatsGrowsTurnsAndDiesAtTheWall() {
        try (TestScreen test = TestScreen.start(7, 20, screen -> Snake.play(new Food(), () -> false))) {
            test.advance(Duration.ofMillis(300))
                    .press(Key.Code.DOWN)
                    .assertRows(
                            "Snake   score   1",
                            "┌──────────────────┐",
                            "│*                 │",
                            "│   ooo            │",
                            "│     @            │",
                            "└──────────────────┘",
                            "Arrows or h j k l st");
            test.advance(Duration.ofSeconds(1)).assertShows("Game over");
            test.type("\n").assertShows("score   0");
            assertTrue(test.type("q").hasEnded());
        }
    }

    @Test
    void theGameWaitsForAPlayerWhoseLineHasDropped() {
        AtomicBoolean away = new AtomicBoolean();
        try (TestScreen test = TestScreen.start(24, 80, screen -> Snake.play(new Random(1), away::get))) {
            away.set(true);
            test.advance(Duration.ofMinutes(1)).assertShows("Paused.");
            away.set(false);
            test.advance(Duration.ofMinutes(1)).assertShows("Paused.");
            test.type(" ").advance(Duration.ofMinutes(1)).assertShows("Game over.");
        }
    }
}
