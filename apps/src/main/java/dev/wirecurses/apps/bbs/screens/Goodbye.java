package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.art.AnsiArt;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Alignment;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.PageHandle;
import dev.wirecurses.widgets.Widget;
import java.time.Duration;

/** The last thing that a caller sees. A terminal clears the screen at the end, so the picture is held for a moment. */
final class Goodbye implements Widget {
    private static final Duration HELD = Duration.ofSeconds(5);

    private final Visit visit;
    private final ArtView art;

    private Goodbye(Visit visit, AnsiArt picture) {
        this.visit = visit;
        art = new ArtView(() -> picture);
    }

    static void show(Visit visit) {
        if (visit.isLeaving() || visit.isLineMode()) {
            return;
        }
        visit.look().goodbye().ifPresent(picture -> {
            PageHandle page = visit.ui.page(new Goodbye(visit, picture));
            page.after(HELD, page::close);
            page.show();
        });
    }

    @Override
    public void draw(Canvas canvas) {
        int last = canvas.rows() - 1;
        canvas.draw(art, 0, 0, last, canvas.columns());
        Label thanks = new Label(BbsStyles.muted("Thank you for calling " + visit.bbs.name() + "."));
        canvas.draw(thanks.align(Alignment.CENTER), last, 0, 1, canvas.columns());
    }

    @Override
    public boolean handle(Event event) {
        if (event instanceof Key) {
            visit.ui.close();
        }
        return event instanceof Key;
    }
}
