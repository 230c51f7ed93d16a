package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.StoreException;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.server.AccountException;
import dev.wirecurses.server.Accounts;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Menu;
import dev.wirecurses.widgets.TextField;
import dev.wirecurses.widgets.Widget;
import java.util.function.Function;

/** Logging in and signing up, through the server's own accounts and limits. */
final class LoginForms {
    interface Request {
        void run() throws AccountException;
    }

    private final Visit visit;
    private final Accounts accounts;

    LoginForms(Visit visit) {
        this.visit = visit;
        accounts = visit.bbs.accounts();
    }

    /** Runs an action for a member. A guest is first offered the ways to become one. */
    void asMember(Runnable action) {
        visit.recognise();
        if (!visit.isMember()) {
            Menu ways = new Menu()
                    .item('L', "Log in", "", () -> closeIf(logIn()))
                    .item('N', "New account", "It takes a moment", () -> closeIf(signUp()));
            visit.ui.popup("That is for members", ways);
        }
        if (visit.isMember() && !visit.isLeaving()) {
            action.run();
        }
    }

    private void closeIf(boolean done) {
        if (done) {
            visit.ui.close();
        }
    }

    /** Returns whether the caller is now a member. */
    boolean logIn() {
        TextField name = nameField();
        TextField password = new TextField().password();
        Form form = new Form()
                .field("Name", name)
                .check(() -> !name.text().isBlank(), "Enter your name.")
                .field("Password", password);
        form.submit(
                "Log in",
                () -> submit(
                        form,
                        reason -> password.text(""),
                        () -> accounts.logIn(visit.session, name.text().strip(), password.text())));
        return admit("Log in", form);
    }

    /** Has the name from {@code telnet -l NAME}. Some clients send one unasked, so typing takes its place. */
    TextField nameField() {
        TextField name = new TextField().maxLength(Texts.MAX_SUBJECT);
        boolean announced = visit.session.protocol() == Protocol.TELNET
                && visit.session.isGuest()
                && !visit.session.user().equals("guest");
        return announced ? TypeOver.suggest(name, visit.session.user()) : name;
    }

    /** Returns whether the caller is now a member. */
    boolean signUp() {
        return new SignUpForm(visit).show();
    }

    void askNewPassword(Form form, TextField password) {
        TextField again = new TextField().password();
        form.field("Password", password.placeholder("8 characters or more"))
                .field("Once more", again)
                .check(() -> again.text().equals(password.text()), "The two passwords differ.");
        if (visit.session.protocol() == Protocol.TELNET) {
            form.field("", new Label(BbsStyles.muted("Telnet is not encrypted: use this password nowhere else.")));
        }
    }

    /** Closes the form if its request is granted. Otherwise says why, under the field that is to blame. */
    void submit(Form form, Function<AccountException.Reason, Widget> culprit, Request request) {
        try {
            request.run();
            visit.ui.close();
        } catch (AccountException e) {
            form.reject(culprit.apply(e.reason()), String.valueOf(e.getMessage()));
        } catch (StoreException e) {
            form.reject(culprit.apply(AccountException.Reason.UNAVAILABLE), visit.explain(e));
        }
    }

    /** Shows a form of one field, which stays open with a message if its request is refused. */
    void ask(String title, String label, TextField field, String button, Request request) {
        Form form = new Form().field(label, field);
        form.submit(button, () -> submit(form, reason -> field, request));
        visit.ui.popup(title, form.button("Cancel", visit.ui::close));
    }

    /** Shows a form, and returns whether the caller is a member after it. */
    boolean admit(String title, Form form) {
        visit.ui.popup(title, form.button("Cancel", visit.ui::close));
        return visit.attempt(visit::recognise) && visit.isMember();
    }
}
