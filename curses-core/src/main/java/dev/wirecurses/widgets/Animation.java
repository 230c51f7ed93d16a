package dev.wirecurses.widgets;

import dev.wirecurses.curses.Timer;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The one timer behind all of a {@link Ui}'s spinners. It runs only while the last drawing showed one. */
final class Animation {
    private static final Duration FRAME = Duration.ofMillis(125);

    private final Ui ui;
    private @Nullable Timer timer;
    private boolean shown;
    private int frame;

    Animation(Ui ui) {
        this.ui = ui;
    }

    /** Returns a spinner's character for this drawing. Line mode has none. */
    String spinner(Canvas canvas) {
        if (canvas.isLineMode()) {
            return "";
        }
        shown |= canvas.visible.rows() > 0 && canvas.visible.columns() > 0;
        String frames = canvas.choose("⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏", "|/-\\");
        return String.valueOf(frames.charAt(Math.floorMod(frame, frames.length())));
    }

    void beginDrawing() {
        shown = false;
    }

    void endDrawing() {
        if (!shown) {
            stop();
        } else if (timer == null) {
            timer = ui.every(FRAME, () -> frame++);
        }
    }

    void stop() {
        if (timer != null) {
            timer.close();
        }
        timer = null;
    }
}
