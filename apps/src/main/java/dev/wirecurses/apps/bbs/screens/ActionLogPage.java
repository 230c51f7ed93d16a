package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.ActionLog;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.Widget;

/** The log of who did what, the newest first. */
final class ActionLogPage {
    private ActionLogPage() {}

    static void show(Visit visit) {
        Table<ActionLog.Entry> entries = BbsStyles.<ActionLog.Entry>table("Nothing has been done yet.")
                .column(
                        "When",
                        ActionLog.Entry::written,
                        BbsStyles.showing(entry -> BbsStyles.muted(visit.times.ago(entry.written()))))
                .column("Who", ActionLog.Entry::actor, BbsStyles.showing(entry -> visit.names.login(entry.actor())))
                .column("What", ActionLog.Entry::action, Column::grow)
                .key(ActionLog.Entry::id);
        Feed<ActionLog.Entry> feed = new Feed<>(
                entries,
                (last, limit) -> visit.store
                        .log()
                        .page(visit.name(), last.map(ActionLog.Entry::id).orElse(Long.MAX_VALUE), limit));
        Widget body = DetailPane.under(
                entries,
                4,
                entry -> BbsStyles.muted(visit.times.moment(entry.written())).and("\n" + entry.sentence(), Role.TEXT));
        new Page(visit, "Log", body).loading(feed::reload, Signal.ACTIONS).show();
    }
}
