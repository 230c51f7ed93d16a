package dev.wirecurses.apps.resume;

import dev.wirecurses.server.Session;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Menu;
import dev.wirecurses.widgets.Ui;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicBoolean;

/** Asks a caller whether to go back to another session of theirs. If they do, this one ends at its next read. */
public final class ResumeOffer {
    private ResumeOffer() {}

    /** Asks only if a session has dropped. Having two at once is ordinary, and no reason for a question. */
    public static void ifDropped(Ui ui, Session session) {
        if (session.resumable().filter(Session.Resumable::dropped).isPresent()) {
            // Kept, it would be the latest session, and a bad line would push out the one that the caller wants.
            session.keepIfDropped(false);
            try {
                ask(ui, session);
            } finally {
                session.keepIfDropped(true);
            }
        }
    }

    /** Also offers a live session, since a server can take minutes to notice a drop. */
    public static void ask(Ui ui, Session session) {
        Session.Resumable other = session.resumable().orElse(null);
        AtomicBoolean accepted = new AtomicBoolean();
        if (other != null) {
            Menu choices = new Menu()
                    .item(
                            'R',
                            "Resume",
                            other.dropped() ? "Carry on where you were" : "Close it there and carry on here",
                            () -> {
                                accepted.set(true);
                                ui.close();
                            })
                    .item('N', "Not now", "", ui::close);
            ui.popup(describe(other), choices);
        }
        if (other == null || (accepted.get() && !session.resume(other))) {
            Dialogs.message(ui, "Resume", "That session has ended.");
        }
    }

    private static String describe(Session.Resumable other) {
        if (!other.dropped()) {
            return "You have another session, in " + other.app();
        }
        long minutes = Duration.between(other.since(), Instant.now()).toMinutes();
        return "Your session in " + other.app() + " dropped " + (minutes == 0 ? "just now" : minutes + " min ago");
    }
}
