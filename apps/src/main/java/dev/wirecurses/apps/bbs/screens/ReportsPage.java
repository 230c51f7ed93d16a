package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.apps.bbs.store.Reports;
import dev.wirecurses.apps.bbs.store.Sanction;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Pager;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.Widget;
import java.util.List;
import java.util.Optional;

/** The open reports of the boards that the caller moderates, each with the post as it was reported. */
final class ReportsPage {
    private static final int MOST_LISTED = 200;

    private final Visit visit;
    private final Table<Reports.Report> reports;
    private final Pager post = new Pager();
    private Optional<Reports.Report> shown = Optional.empty();

    ReportsPage(Visit visit) {
        this.visit = visit;
        reports = BbsStyles.<Reports.Report>table("No reports.")
                .column(
                        "Post by",
                        Reports.Report::author,
                        BbsStyles.showing(report -> visit.names.login(report.author())))
                .column(
                        "Reported by",
                        Reports.Report::reporter,
                        BbsStyles.showing(report -> visit.names.login(report.reporter())))
                .column("Reason", Reports.Report::reason, Column::grow)
                .column(
                        "When",
                        Reports.Report::written,
                        BbsStyles.showing(report -> BbsStyles.muted(visit.times.ago(report.written()))))
                .key(report -> List.of(report.post(), report.reporter()))
                .onSelect(report -> showSelected())
                .onActivate(this::read);
    }

    void show() {
        Box box = new Box(
                        () -> shown.map(report -> report.board() + ": " + report.subject())
                                .orElse(""),
                        post)
                .padding(1);
        Widget both = Layout.column().share(1, reports).share(2, box);
        SanctionForms forms = new SanctionForms(visit);
        new Page(visit, "Reports", canvas -> canvas.draw(reports.size() == 0 ? reports : both))
                .loading(this::load, Signal.member(visit.name()))
                .hint(Key.Code.ENTER, "open thread")
                .on('x', "remove post", () -> reports.selected().ifPresent(this::remove))
                .on('d', "dismiss", () -> reports.selected().ifPresent(this::dismiss))
                .forSysop(
                        'm', "mute", () -> shown.ifPresent(report -> forms.impose(Sanction.Kind.MUTE, report.author())))
                .forSysop('b', "ban", () -> shown.ifPresent(report -> forms.impose(Sanction.Kind.BAN, report.author())))
                .show();
    }

    private void load() {
        reports.rows(visit.store.reports().open(visit.name(), MOST_LISTED));
        showSelected();
    }

    private void showSelected() {
        if (reports.selected().equals(shown)) {
            return;
        }
        shown = reports.selected();
        post.clear();
        shown.ifPresent(report -> {
            if (!report.reason().isEmpty()) {
                post.append(visit.names.login(report.reporter()).and(" says: " + report.reason(), Role.MUTED));
            }
            if (!report.presentBody().equals(report.body())) {
                String change = report.presentBody().isEmpty() ? "deleted" : "edited";
                post.append(StyledText.of("The post has been " + change + " since. It was:", Role.WARNING));
            }
            post.append(report.body()).scrollTo(0);
        });
    }

    private Optional<Post> present(Reports.Report report) {
        return visit.store.posts().find(visit.name(), report.post());
    }

    private void read(Reports.Report report) {
        present(report)
                .ifPresentOrElse(found -> TopicReader.read(visit, found), () -> visit.warn("That thread has gone."));
    }

    private void remove(Reports.Report report) {
        Optional<Post> found = present(report).filter(it -> !it.isRemoved());
        if (found.isEmpty()) {
            visit.warn("That post has gone already. Press D to dismiss its report.");
        } else if (Dialogs.confirm(visit.ui, "Remove post", "Remove this post by " + report.author() + " for good?")) {
            visit.store.moderation().removePost(visit.name(), found.get());
            visit.say("The post is removed.");
            load();
        }
    }

    private void dismiss(Reports.Report report) {
        visit.store.reports().dismiss(visit.name(), report.post());
        visit.say("The report is dismissed.");
        load();
    }
}
