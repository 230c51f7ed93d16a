package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Mail;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Widget;

/** Tells a member who is not yet approved where they stand. It closes by itself when they are. */
final class ApprovalPending {
    private static final int COLUMNS = 60;

    private ApprovalPending() {}

    static void show(Visit visit) {
        Label text = new Label(StyledText.of("Thank you for signing up, " + visit.name() + ".\n\n", Role.ACCENT)
                .and("A sysop approves each new member, and has been told about you. Until then you can read the"
                        + " boards and write to the sysop, but not post or chat.\n\n"
                        + "You need not stay on the line. Log in again later with the same name and password."));
        Widget box = new Box("Waiting for approval", text).padding(1);
        Page page = new Page(visit, "New member", canvas -> {
            int columns = Math.min(COLUMNS, canvas.columns());
            int rows = Math.min(box.preferredRows(columns), canvas.rows());
            canvas.draw(box, (canvas.rows() - rows) / 2, (canvas.columns() - columns) / 2, rows, columns);
        });
        Runnable closeIfApproved = () -> {
            visit.checkStanding();
            if (!visit.isWaiting()) {
                page.close();
            }
        };
        page.doing("Logging in")
                .loading(closeIfApproved, Signal.member(visit.name()))
                .on(Key.of(Key.Code.ENTER), "look round", page::close)
                .on('m', "mail the sysop", () -> Composer.letter(visit, Draft.letter(Mail.SYSOPS, "")))
                .onExit("", page::close)
                .show();
        if (!visit.isWaiting() && !visit.isLeaving() && !visit.isLineMode()) {
            // The news may have been drawn on this page, and would go with it.
            visit.tellOfApproval();
        }
    }
}
