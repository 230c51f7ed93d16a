package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.curses.Timer;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Ui;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The line of news at the foot of the screen. It goes after a few seconds, or with the page that it was seen on. */
final class Notice {
    private static final Duration SHOWN_FOR = Duration.ofSeconds(8);
    private static final StyledText NONE = StyledText.of("");

    private final Ui ui;
    private StyledText text = NONE;
    private boolean seen;
    private @Nullable Timer timer;

    Notice(Ui ui) {
        this.ui = ui;
    }

    void show(StyledText news) {
        if (ui.screen().terminal().isLineMode()) {
            ui.announce(news);
            return;
        }
        boolean joins = !seen && !text.toString().isEmpty() && !text.toString().contains(news.toString());
        StyledText all = joins ? text.and(" ").and(news) : news;
        clear();
        text = all;
        timer = ui.after(SHOWN_FOR, this::clear);
    }

    /** The text, for a page that is about to draw it. */
    StyledText take() {
        seen = true;
        return text;
    }

    /** What was said on the way out of a page is meant for the next. */
    void pageChanged() {
        if (seen) {
            clear();
        }
    }

    private void clear() {
        text = NONE;
        seen = false;
        if (timer != null) {
            timer.close();
            timer = null;
        }
    }
}
