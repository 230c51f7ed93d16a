package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Invitations;
import dev.wirecurses.apps.bbs.store.SignUps;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Term;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.TextField;

/** The invitation codes that can still be used. */
final class InvitationsPage {
    private final Visit visit;
    private final Invitations invitations;

    InvitationsPage(Visit visit) {
        this.visit = visit;
        invitations = visit.store.invitations();
    }

    void show() {
        Table<Invitations.Invitation> codes = BbsStyles.<Invitations.Invitation>table(
                        "No invitations. Press N to make one.")
                .column("Code", Invitations.Invitation::code)
                .column("For", Invitations.Invitation::note, Column::grow)
                .column("By", Invitations.Invitation::maker, Column::optional)
                .column("Uses left", Invitations.Invitation::uses)
                .column(
                        "Ends",
                        invitation -> invitation.expires().map(visit.times::day).orElse("never"))
                .key(Invitations.Invitation::code);
        new Page(visit, "Invitations", codes)
                .loading(() -> codes.rows(invitations.all(visit.name())), Signal.ACTIONS)
                .on('n', "new invitation", this::create)
                .on(
                        'x',
                        "revoke",
                        () -> codes.selected().map(Invitations.Invitation::code).ifPresent(this::revoke))
                .show();
    }

    private void create() {
        TextField note = new TextField().maxLength(Texts.MAX_SUBJECT).placeholder("A reminder for the sysops");
        TextField uses = new TextField().text("1");
        Form form = new Form()
                .field("For whom", note)
                .field("How many people", uses)
                .check(() -> uses.text().strip().matches("\\d{1,9}"), "Give a number.");
        TextField time = SysopForm.askTerm(form, "Good for", "1 week", "for ever");
        SysopForm.show(visit, "New invitation", form, uses, "Make", () -> {
            int count = Integer.parseInt(uses.text().strip());
            String code = invitations.create(visit.name(), count, Term.parse(time.text()), note.text());
            SignUps.Mode mode = visit.store.signUps().mode();
            visit.say(
                    "The code is " + code + "." + (mode.takesCodes() ? "" : " But sign-up is " + mode.phrase() + "."));
        });
    }

    private void revoke(String code) {
        if (Dialogs.confirm(visit.ui, "Revoke", "Stop " + code + " from working?")) {
            invitations.revoke(visit.name(), code);
        }
    }
}
