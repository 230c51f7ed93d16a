package dev.wirecurses.spring.internal;

import dev.wirecurses.server.AdminTab;
import dev.wirecurses.spring.internal.Report.Row;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.Widget;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Shows a report. It is read off the admin's thread, since a service in trouble is slow just when it is looked at. All
 * admins share a reading that is under way, so a check that hangs holds one thread.
 */
final class ReportTab implements AdminTab {
    private final Report report;
    private CompletableFuture<List<Row>> reading = CompletableFuture.completedFuture(List.of());

    ReportTab(Report report) {
        this.report = report;
    }

    @Override
    public Widget open(Context tab) {
        Label note = new Label(StyledText.of("Reading...", Role.MUTED));
        Table<Row> table = report.table()
                .onActivate(row -> Dialogs.message(tab.ui(), row.name(), (row.value() + "\n" + row.details()).strip()));
        AtomicBoolean waiting = new AtomicBoolean();
        tab.whileShown(report.period(), () -> {
            if (waiting.getAndSet(true)) {
                note.text(StyledText.of("The service is slow to answer, so this may be out of date.", Role.WARNING));
                return;
            }
            CompletableFuture<?> unused = read().whenComplete((rows, failure) -> {
                waiting.set(false);
                tab.ui().post(() -> {
                    if (failure == null) {
                        table.rows(rows);
                        note.text(StyledText.of("Enter shows a row in full.", Role.MUTED));
                    } else {
                        String cause = SecretMask.text(String.valueOf(failure.getCause()));
                        note.text(StyledText.of("It cannot be read: " + cause, Role.ERROR));
                    }
                });
            });
        });
        return Layout.column().share(1, table).add(note);
    }

    private synchronized CompletableFuture<List<Row>> read() {
        if (reading.isDone()) {
            reading = CompletableFuture.supplyAsync(report::read, work -> {
                Thread thread = new Thread(work, "wirecurses-report");
                thread.setDaemon(true);
                thread.start();
            });
        }
        return reading;
    }
}
