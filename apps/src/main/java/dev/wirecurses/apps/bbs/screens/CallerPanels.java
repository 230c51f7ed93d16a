package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.live.Overview;
import dev.wirecurses.apps.bbs.store.Caller;
import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Widget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who is online and who called last, beside the main menu. It watches only the callers that it has room for. */
final class CallerPanels {
    final Widget widget;

    private final Visit visit;
    private @Nullable Runnable watcher;
    private Runnable unwatch = () -> {};
    private int rows;

    CallerPanels(Visit visit) {
        this.visit = visit;
        widget = Layout.column(
                new Box(() -> "Online: " + overview().online(), this::drawOnline).padding(1),
                new Box("Last callers", this::drawLastCallers).padding(1));
    }

    /** For {@link Page#onPresence}. */
    Runnable watch(Runnable redraw) {
        watcher = redraw;
        unwatch = visit.presence().watchOverview(rows, redraw);
        return () -> {
            unwatch.run();
            watcher = null;
        };
    }

    /** Notes that the screen has no room for the panels. */
    void hide() {
        showRows(0);
    }

    private void showRows(int count) {
        Runnable redraw = watcher;
        if (count != rows && redraw != null) {
            unwatch.run();
            unwatch = visit.presence().watchOverview(count, redraw);
            // A change may have come between the two watches, or since the title was drawn.
            redraw.run();
        }
        rows = count;
    }

    private Overview overview() {
        return visit.presence().overview();
    }

    private void drawOnline(Canvas canvas) {
        showRows(Math.max(1, canvas.rows()));
        Overview overview = overview();
        WhoList.drawPanel(visit, canvas, overview.first(), overview.online(), Caller::name, Caller::doing);
    }

    private void drawLastCallers(Canvas canvas) {
        List<Member> members = overview().lastCallers();
        WhoList.drawPanel(visit, canvas, members, Member::name, member -> visit.times.ago(member.lastCall()));
    }
}
