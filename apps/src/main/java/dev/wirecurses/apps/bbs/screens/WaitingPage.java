package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.SignUps;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The queue of newcomers who wait for a sysop's approval. */
final class WaitingPage {
    private final Visit visit;
    private final SignUps signUps;

    WaitingPage(Visit visit) {
        this.visit = visit;
        signUps = visit.store.signUps();
    }

    void show() {
        Table<SignUps.Applicant> queue = BbsStyles.<SignUps.Applicant>table("Nobody is waiting.")
                .column(
                        "Name",
                        SignUps.Applicant::name,
                        BbsStyles.showing(applicant -> visit.names.login(applicant.name())))
                .column("They wrote", SignUps.Applicant::note, Column::grow)
                .column(
                        "Came",
                        SignUps.Applicant::joined,
                        BbsStyles.showing(applicant -> BbsStyles.muted(visit.times.ago(applicant.joined()))))
                .key(SignUps.Applicant::name);
        Supplier<Optional<String>> selected = () -> queue.selected().map(SignUps.Applicant::name);
        Page page = new Page(visit, "Waiting for approval", DetailPane.under(queue, 6, WaitingPage::note));
        // Read again at once, so that a second key that is already typed meets the next in the queue.
        Consumer<Consumer<String>> decide = decision -> {
            selected.get().ifPresent(decision);
            page.reload();
        };
        page.loading(() -> queue.rows(signUps.waiting(visit.name())), Signal.member(visit.name()))
                .on('a', "approve", () -> decide.accept(this::approve))
                .on('d', "decline", () -> decide.accept(this::decline))
                .on(
                        'w',
                        "write to",
                        () -> selected.get().ifPresent(name -> Composer.letter(visit, Draft.letter(name, ""))))
                .show();
    }

    private static StyledText note(SignUps.Applicant applicant) {
        return applicant.note().isEmpty()
                ? BbsStyles.muted(applicant.name() + " wrote nothing.")
                : StyledText.of(applicant.note());
    }

    private void approve(String name) {
        visit.say(signUps.approve(visit.name(), name) + " is a member now.");
    }

    private void decline(String name) {
        if (Dialogs.confirm(visit.ui, "Decline", "Decline " + name + "? Their account is closed for good.")) {
            visit.say(signUps.decline(visit.name(), name) + " is declined.");
        }
    }
}
