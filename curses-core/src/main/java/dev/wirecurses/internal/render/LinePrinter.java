package dev.wirecurses.internal.render;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.Narration;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.grid.TextLine;
import org.jspecify.annotations.Nullable;

/**
 * Line mode: prints what the app has said and, unless that stands for its cells, what has changed in them. Changes that
 * answer no key are followed by a pause, which doubles for as long as they keep coming.
 */
final class LinePrinter implements Painter {
    private static final int FIRST_PAUSE_MILLIS = 2000;
    private static final int LONGEST_PAUSE_MILLIS = 32_000;

    private final LineWriter lines;
    private final StyleResolver resolver;
    private final Grid shown;
    private PictureChanges.Heard heard = PictureChanges.Heard.NOTHING;
    private String prompt = "";
    private @Nullable String notice;

    /** The picture, while it has changes that wait for the pause to end. */
    private @Nullable Picture held;

    private int rows;
    private int columns;
    private boolean afresh;
    private boolean takesOpenLines;
    private boolean paused;
    private int nextPause = FIRST_PAUSE_MILLIS;
    private int pauseToTime;

    LinePrinter(LineWriter lines, StyleResolver resolver, Grid shown) {
        this.lines = lines;
        this.resolver = resolver;
        this.shown = shown;
    }

    /** A printed line cannot be garbled, and many apps clear before every drawing, so only a new size starts afresh. */
    @Override
    public void clear(Picture picture) {
        if (rows != shown.height() || columns != shown.width()) {
            rows = shown.height();
            columns = shown.width();
            forget();
        }
    }

    @Override
    public void draw(Picture picture) {
        Narration narration = picture.narration;
        resolver.pairs(picture.pairs);
        if (narration.readsAgain && !narration.replacesCells) {
            lines.endLine();
        }
        if (narration.readsAgain || (narration.replacesCells && !afresh)) {
            forget();
        }
        for (TextLine line = narration.take(); line != null; line = narration.take()) {
            lines.print(line);
        }
        if (narration.replacesCells) {
            if (narration.notice != null && !narration.notice.equals(notice)) {
                lines.print(TextLine.plain(narration.notice));
            }
            lines.prompt(narration.label, narration.typed, shown.width());
        } else {
            readCells(picture, afresh || narration.answersKey || narration.notice != null);
            lines.prompt("", prompt, shown.width());
        }
        takesOpenLines = narration.replacesCells && !narration.secret;
        notice = narration.notice;
        narration.answersKey = false;
        narration.readsAgain = false;
    }

    @Override
    public void leave() {
        if (held != null && held.grid.height() == shown.height() && held.grid.width() == shown.width()) {
            readCells(held, true);
            lines.prompt("", prompt, shown.width());
        }
        lines.endLine();
    }

    /** The app has written bytes of its own, so what follows begins a new line. */
    void interrupted() {
        lines.interrupted();
    }

    /** Whether typing is known to be no secret. An app that only draws may be reading a password at any time. */
    boolean takesOpenLines() {
        return takesOpenLines;
    }

    /** How long a pause has begun since the last call, or 0. The caller is to {@link #endPause} after it. */
    int takePauseMillis() {
        int millis = pauseToTime;
        pauseToTime = 0;
        return millis;
    }

    /** Returns whether changes have been waiting for it. */
    boolean endPause() {
        paused = false;
        nextPause = held == null ? FIRST_PAUSE_MILLIS : Math.min(LONGEST_PAUSE_MILLIS, 2 * nextPause);
        return held != null;
    }

    private void forget() {
        shown.scroll(0, shown.height(), shown.height(), Cells.BLANK);
        heard = PictureChanges.Heard.NOTHING;
        prompt = "";
        held = null;
        afresh = true;
    }

    private void readCells(Picture picture, boolean atOnce) {
        PictureChanges changes = new PictureChanges(picture, shown, heard, picture.cursorShape != CursorShape.HIDDEN);
        boolean news = !changes.lines.isEmpty() || !changes.prompt.equals(prompt);
        boolean carriesOn = changes.prompt.startsWith(prompt)
                || (!changes.lines.isEmpty() && changes.lines.get(0).text().startsWith(prompt.stripTrailing()));
        if (news && !atOnce && !(carriesOn && changes.onlyAdds())) {
            if (paused) {
                held = picture;
                return;
            }
            paused = true;
            pauseToTime = nextPause;
        }
        changes.lines.forEach(lines::print);
        for (int y = 0; y < shown.height(); y++) {
            System.arraycopy(picture.grid.row(y), 0, shown.row(y), 0, shown.width());
        }
        heard = changes.heard;
        prompt = changes.prompt;
        held = null;
        afresh &= !news;
    }
}
