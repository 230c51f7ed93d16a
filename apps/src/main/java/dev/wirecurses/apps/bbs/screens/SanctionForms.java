package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.apps.bbs.store.Sanction;
import dev.wirecurses.apps.bbs.store.Sanctions;
import dev.wirecurses.apps.bbs.store.Term;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.widgets.Checkbox;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.TextField;

/** The dialogs in which a sysop mutes, bans or removes a member. */
final class SanctionForms {
    private static final String PURGE = "Erase their posts, chat and unread letters";

    private final Visit visit;
    private final Sanctions sanctions;

    SanctionForms(Visit visit) {
        this.visit = visit;
        sanctions = visit.store.sanctions();
    }

    /** The name can be typed over, which is quicker than finding it in a long list. */
    void impose(Sanction.Kind kind, String suggested) {
        boolean ban = kind == Sanction.Kind.BAN;
        TextField name = new TextField().maxLength(Texts.MAX_SUBJECT).text(suggested);
        TextField reason = new TextField().maxLength(Texts.MAX_SUBJECT).placeholder("They will see this");
        Checkbox purge = new Checkbox(PURGE);
        Form form = new Form().field("Name", name).field("Reason", reason);
        TextField time = SysopForm.askTerm(form, "For", "", "until lifted");
        if (ban) {
            form.field("", purge);
        }
        String verb = ban ? "Ban" : "Mute";
        SysopForm.show(visit, verb + " a member", form, name, verb, () -> {
            Term term = Term.parse(time.text());
            String typed = name.text().strip();
            sanctions.impose(visit.name(), typed, kind, term, reason.text(), purge.isChecked());
            visit.say(typed + (ban ? " is banned" : " is muted") + term.phrase() + ".");
        });
    }

    /** Lifts the ban if there is one, and otherwise the mute. */
    void lift(Member member) {
        if (!member.banned() && !member.muted()) {
            visit.warn(member.name() + " is neither banned nor muted.");
            return;
        }
        Sanction.Kind kind = member.banned() ? Sanction.Kind.BAN : Sanction.Kind.MUTE;
        visit.say("You " + sanctions.lift(visit.name(), member.name(), kind) + ".");
    }

    void remove(String member) {
        Checkbox purge = new Checkbox(PURGE);
        Form form = new Form()
                .field("", new Label("This erases the password, keys, mail and drafts of " + member + " for good."));
        TextField name = SysopForm.askToConfirm(form, "Type their name", member);
        SysopForm.show(
                visit,
                "Remove an account",
                form.field("", purge),
                name,
                "Remove",
                () -> visit.say("You " + sanctions.remove(visit.name(), member, purge.isChecked()) + "."));
    }
}
