package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.look.BoardTheme;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Theme;
import dev.wirecurses.widgets.Widget;

/** The top row of a page: where the caller is, what is waiting for them, and who they are. */
record TitleBar(Visit visit, String place, int margin) implements Widget {
    /** What the counts leave for a long title. */
    private static final int LEAST_PLACE_COLUMNS = 24;

    private static final String GAP = "  ";

    @Override
    public void draw(Canvas canvas) {
        Theme fitted = visit.ui.theme().on(visit.ui.screen().terminal());
        Style wanted = visit.theme().style(BoardTheme.Part.BAR);
        Style bar = fitted.readable(wanted);
        Style accent =
                fitted.readable(visit.theme().style(BoardTheme.Part.BAR_ACCENT).over(wanted));
        canvas.put(0, 0, " ".repeat(canvas.columns()), bar);

        int room = canvas.columns() - 2 * margin - 2;
        int least = Math.min(LEAST_PLACE_COLUMNS, Text.width(place));
        String who = visit.isMember() ? visit.name() : "guest";
        if (room - who.length() - GAP.length() >= least) {
            room -= who.length() + GAP.length();
            StringBuilder counts = new StringBuilder();
            for (String count : visit.alerts.counts()) {
                if (room - count.length() - GAP.length() >= least) {
                    room -= count.length() + GAP.length();
                    counts.append(count).append(GAP);
                }
            }
            int x = canvas.put(0, margin + 1 + room + GAP.length(), counts.toString(), accent);
            canvas.put(0, x, who, bar);
        }
        String bbs = visit.bbs.name() + canvas.choose(" » ", " > ");
        int x = canvas.put(0, margin + 1, Text.width(bbs + place) <= room ? bbs : "", accent);
        canvas.put(0, x, Text.truncate(place, room, BbsStyles.ellipsis(canvas)), bar);
    }
}
