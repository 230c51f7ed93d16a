package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.widgets.Checkbox;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.TextField;
import java.time.Instant;

/** The forms in which a member changes what the board knows of them, or leaves it. */
final class ProfileForms {
    private final Visit visit;
    private final LoginForms logins;

    ProfileForms(Visit visit) {
        this.visit = visit;
        logins = new LoginForms(visit);
    }

    void changeDisplayName() {
        TextField name = new TextField()
                .maxLength(Texts.MAX_DISPLAY_NAME)
                .placeholder("In any script. It shows after " + visit.name())
                .text(visit.member().displayName());
        logins.ask("Display name", "Name", name, "Save", () -> {
            visit.store.members().setDisplayName(visit.name(), name.text());
            visit.checkStanding();
            visit.say("Others see you as "
                    + visit.names.full(visit.name(), visit.member().displayName()) + ".");
        });
    }

    void changeZone() {
        TextField zone = new TextField().maxLength(Texts.MAX_SUBJECT).placeholder("As in Warsaw, Asia/Tokyo or UTC+2");
        visit.member().zone().ifPresent(own -> TypeOver.suggest(zone, own.getId()));
        logins.ask("Time zone", "City or zone", zone, "Save", () -> {
            visit.store.members().setZone(visit.name(), zone.text());
            visit.checkStanding();
            visit.say("Your time is now " + visit.times.moment(Instant.now()) + ".");
        });
    }

    /** An account that the operator made may have no password, so its holder types its name. */
    void close() {
        boolean hasPassword = visit.member().signedUp();
        Checkbox erase = new Checkbox("Erase my posts and chat too");
        TextField proof = hasPassword ? new TextField().password() : new TextField();
        Form form = new Form()
                .field(
                        "",
                        new Label(
                                "This cannot be undone. Your mail and drafts are erased, and nobody can take your name."))
                .field(hasPassword ? "Password" : "Your name", proof)
                .check(
                        () -> hasPassword
                                ? !proof.text().isEmpty()
                                : proof.text().strip().equalsIgnoreCase(visit.name()),
                        hasPassword ? "Enter your password." : "Type " + visit.name() + " to go on.")
                .field("", erase);
        form.submit(
                "Close my account",
                () -> logins.submit(form, reason -> proof.text(""), () -> {
                    if (hasPassword) {
                        visit.bbs.accounts().logIn(visit.session, visit.name(), proof.text());
                    }
                    visit.store.members().close(visit.name(), erase.isChecked());
                }));
        visit.ui.popup("Close your account", form.button("Cancel", visit.ui::close));
        visit.checkStanding();
    }
}
