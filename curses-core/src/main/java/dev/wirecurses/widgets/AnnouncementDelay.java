package dev.wirecurses.widgets;

import dev.wirecurses.curses.Timer;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Keeps changes that the caller did not ask for apart, by a time that doubles for as long as they keep coming. */
final class AnnouncementDelay {
    private static final int FIRST_SECONDS = 2;
    private static final int MOST_SECONDS = 32;

    private final Ui ui;
    private int seconds = FIRST_SECONDS;
    private @Nullable Timer timer;
    private boolean waitedFor;

    AnnouncementDelay(Ui ui) {
        this.ui = ui;
    }

    /** Returns whether changes may be read now. If not, the page is drawn again when they may. */
    boolean admits() {
        if (timer != null) {
            waitedFor = true;
            return false;
        }
        timer = ui.after(Duration.ofSeconds(seconds), () -> {
            seconds = waitedFor ? Math.min(MOST_SECONDS, 2 * seconds) : FIRST_SECONDS;
            timer = null;
            waitedFor = false;
        });
        return true;
    }

    void stop() {
        if (timer != null) {
            timer.close();
        }
        timer = null;
        waitedFor = false;
        seconds = FIRST_SECONDS;
    }
}
