package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Term;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.TextField;
import dev.wirecurses.widgets.Widget;

/** The dialogs of sysops and moderators. Each stays open, with the reason under a field, if its action is refused. */
final class SysopForm {
    private SysopForm() {}

    static void show(Visit visit, String title, Form form, Widget blamed, String button, Runnable action) {
        form.submit(button, () -> new LoginForms(visit).submit(form, reason -> blamed, action::run));
        visit.ui.popup(title, form.button("Cancel", visit.ui::close));
    }

    /** Adds a field for a {@link Term}, with its check. */
    static TextField askTerm(Form form, String label, String initial, String whenEmpty) {
        TextField field = new TextField().text(initial).placeholder("30m, 12h, 3d, 2w; empty is " + whenEmpty);
        form.field(label, field).check(() -> Term.isValid(field.text()), Term.ADVICE);
        return field;
    }

    /** Adds the field in which the name of something is typed out before it goes for good. */
    static TextField askToConfirm(Form form, String label, String name) {
        TextField field = new TextField();
        form.field(label, field)
                .check(() -> field.text().strip().equalsIgnoreCase(name), "Type " + name + " to go on.");
        return field;
    }
}
