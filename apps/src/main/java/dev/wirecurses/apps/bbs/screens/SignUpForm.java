package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.SignUps;
import dev.wirecurses.apps.bbs.store.StoreException;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.curses.Key;
import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountException;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.TextField;

/** Signing up, in whichever way the sysop has chosen, after the rules. */
final class SignUpForm {
    private final Visit visit;
    private final LoginForms logins;
    private final TextField name;
    private final TextField password = new TextField().password();
    private final TextField code = new TextField().maxLength(Texts.MAX_SUBJECT);
    private final TextField note = new TextField().maxLength(Texts.MAX_CHAT);
    private final Form form = new Form();
    private boolean asksForCode;

    SignUpForm(Visit visit) {
        this.visit = visit;
        logins = new LoginForms(visit);
        name = logins.nameField().placeholder("Letters, digits and . _ -");
    }

    /** Returns whether the caller is now a member. */
    boolean show() {
        SignUps.Mode mode = visit.store.signUps().mode();
        if (mode == SignUps.Mode.CLOSED) {
            Dialogs.message(visit.ui, "New account", "This board is not taking new members. Guests may still read.");
            return false;
        }
        if (!agreesToRules()) {
            return false;
        }
        if (mode == SignUps.Mode.INVITATION) {
            form.field("Invitation", code.placeholder("The code that a sysop gave you"))
                    .check(() -> !code.text().isBlank(), "This board is by invitation. Enter your code.");
        }
        logins.askNewPassword(form.field("Name", name), password);
        if (mode == SignUps.Mode.APPROVAL) {
            form.field("About you", note.placeholder("For the sysop, who approves each member"))
                    .field("Invitation", code.placeholder("A code, if you have one"));
        }
        asksForCode = mode.takesCodes();
        boolean joined = logins.admit("New account", form.submit("Sign up", this::submit));
        if (joined && !visit.isWaiting()) {
            visit.say("Welcome aboard, " + visit.name() + "!");
        }
        return joined;
    }

    private boolean agreesToRules() {
        return visit.look()
                .rules()
                .map(rules -> DocumentPage.ask(visit, "Rules", rules, Key.of('y'), "agree and sign up", "back"))
                .orElse(true);
    }

    private void submit() {
        try {
            visit.store.signUps().check(code.text().strip());
        } catch (StoreException e) {
            form.reject(asksForCode ? code : name, visit.explain(e));
            return;
        }
        logins.submit(form, this::culprit, this::apply);
    }

    private TextField culprit(AccountException.Reason reason) {
        if (reason == AccountException.Reason.UNAVAILABLE && !code.text().isBlank()) {
            return code;
        }
        return reason == AccountException.Reason.INVALID_PASSWORD ? password : name;
    }

    private void apply() throws AccountException {
        String wanted = name.text().strip();
        if (Account.isValidName(wanted) && visit.store.accounts().isTaken(wanted)) {
            throw new AccountException(
                    AccountException.Reason.NAME_TAKEN, "That name is taken, or too like one that is.");
        }
        visit.store
                .signUps()
                .apply(
                        code.text().strip(),
                        note.text(),
                        () -> visit.bbs.accounts().signUp(visit.session, wanted, password.text()));
    }
}
