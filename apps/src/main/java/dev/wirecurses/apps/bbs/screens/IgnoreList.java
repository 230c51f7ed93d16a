package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.ListView;
import dev.wirecurses.widgets.TextField;
import java.util.List;

/** Those whose chat and mail a member does not get. */
final class IgnoreList {
    private IgnoreList() {}

    static void show(Visit visit) {
        ListView<String> names = new ListView<String>()
                .format(visit.names::login)
                .placeholder("Nobody. Someone whom you ignore cannot reach you in chat or by mail.");
        new Page(visit, "Ignored members", names)
                .loading(
                        () -> names.items(List.copyOf(visit.store.ignores().of(visit.name()))),
                        Signal.member(visit.name()))
                .on('n', "ignore someone", () -> {
                    TextField name = new TextField().maxLength(Texts.MAX_SUBJECT);
                    new LoginForms(visit).ask("Ignore", "Name", name, "Ignore", () -> add(visit, name.text()));
                })
                .on('x', "stop ignoring", () -> names.selected().ifPresent(name -> remove(visit, name)))
                .show();
    }

    static void offer(Visit visit, String name) {
        String question = "Ignore " + name + "? You will not get their chat or mail, and they are not told."
                + " You can undo this under Account.";
        if (Dialogs.confirm(visit.ui, "Ignore", question)) {
            add(visit, name);
        }
    }

    static void add(Visit visit, String name) {
        visit.say("You are ignoring " + visit.store.ignores().add(visit.name(), name.strip()) + ".");
        visit.checkStanding();
    }

    static void remove(Visit visit, String name) {
        visit.store.ignores().remove(visit.name(), name);
        visit.say("You are not ignoring " + name + ".");
        visit.checkStanding();
    }
}
