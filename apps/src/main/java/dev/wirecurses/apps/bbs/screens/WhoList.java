package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Caller;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Timer;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.Widget;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Who is online and who called last, as a page. */
final class WhoList {
    /** Fewer callers than this are quick to filter or sort. */
    private static final int LONG_LIST = 500;

    private final Visit visit;
    private final Table<Caller> online;
    private Duration lastRefresh = Duration.ZERO;
    private @Nullable Timer nextRefresh;

    WhoList(Visit visit) {
        this.visit = visit;
        online = BbsStyles.<Caller>table("")
                .filterable(true)
                .column(
                        "Name",
                        Caller::name,
                        BbsStyles.showing(caller -> visit.names.full(caller.name(), caller.displayName())))
                .column("Doing", Caller::doing, Column::grow)
                .column("By", Caller::protocol)
                .column(
                        "Came",
                        Caller::since,
                        BbsStyles.showing(caller -> BbsStyles.muted(visit.times.ago(caller.since()))))
                .key(Caller::id)
                .onActivate(caller -> write(visit, caller.name()));
    }

    void show() {
        Table<Member> last = BbsStyles.<Member>table("No member has called yet.")
                .column("Name", Member::name, BbsStyles.growing(member -> titled(visit, member)))
                .column("Calls", Member::calls)
                .column(
                        "Last call",
                        Member::lastCall,
                        BbsStyles.showing(member -> BbsStyles.muted(visit.times.ago(member.lastCall()))))
                .key(Member::name)
                .onActivate(member -> write(visit, member.name()));
        Widget lists = Layout.column()
                .share(
                        1,
                        new Box(
                                () -> "Online now: "
                                        + visit.presence().overview().online(),
                                online))
                .share(1, new Box("Last callers", last));
        new Page(visit, "Who's here", lists)
                .doing("Seeing who's here")
                .closing(this::cancelRefresh)
                .onPresence(visit.presence()::watch, () -> {
                    refreshInTurn();
                    last.rows(visit.presence().overview().lastCallers());
                })
                .hint(Key.Code.ENTER, "write to")
                .hint(Key.Code.TAB, "other list")
                .show();
    }

    private void refreshInTurn() {
        if (nextRefresh == null) {
            Duration wait = visit.bbs.node().slowRefreshes().book(lastRefresh);
            if (wait.isZero()) {
                refresh();
            } else {
                nextRefresh = visit.ui.after(wait, this::refresh);
            }
        }
    }

    private void refresh() {
        nextRefresh = null;
        List<Caller> callers = visit.presence().online();
        long start = System.nanoTime();
        online.rows(callers);
        lastRefresh = Duration.ofNanos(callers.size() < LONG_LIST ? 0 : System.nanoTime() - start);
    }

    private void cancelRefresh() {
        if (nextRefresh != null) {
            nextRefresh.close();
        }
    }

    private static void write(Visit visit, String name) {
        if (name.isEmpty()) {
            visit.warn("Guests have no mailbox.");
        } else {
            new LoginForms(visit).asMember(() -> Composer.letter(visit, Draft.letter(name, "")));
        }
    }

    /** The title is not in brackets, where a display name could pass for it. */
    static StyledText titled(Visit visit, Member member) {
        return visit.names.full(member.name(), member.displayName()).and(member.sysop() ? ", sysop" : "", Role.ACCENT);
    }

    /** Names on the left, and on the right a remark where there is room for it. */
    static <T> void drawPanel(
            Visit visit, Canvas canvas, List<T> rows, Function<T, String> name, Function<T, String> remark) {
        drawPanel(visit, canvas, rows, rows.size(), name, remark);
    }

    /** The same, given only the first of so many rows. */
    static <T> void drawPanel(
            Visit visit, Canvas canvas, List<T> rows, int total, Function<T, String> name, Function<T, String> remark) {
        int shown = Math.min(rows.size(), total <= canvas.rows() ? total : Math.max(0, canvas.rows() - 1));
        for (int y = 0; y < shown; y++) {
            int end = canvas.put(y, 0, visit.names.login(name.apply(rows.get(y))));
            String text =
                    Text.truncate(remark.apply(rows.get(y)), canvas.columns() - end - 1, BbsStyles.ellipsis(canvas));
            canvas.put(y, canvas.columns() - Text.width(text), text, Role.MUTED);
        }
        if (shown < total) {
            canvas.put(shown, 0, "and " + (total - shown) + " more", Role.MUTED);
        }
    }
}
