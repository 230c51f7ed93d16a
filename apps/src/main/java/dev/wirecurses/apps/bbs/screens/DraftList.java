package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Table;

/** What a member began and did not send. */
final class DraftList {
    private DraftList() {}

    static void show(Visit visit) {
        Table<Draft> drafts = BbsStyles.<Draft>table("No drafts. Whatever you leave unsent waits for you here.")
                .column("What", DraftList::describe)
                .column("Subject", Draft::subject)
                .column("Ends with", Draft::body, BbsStyles.growing(draft -> BbsStyles.muted(lastLine(draft))))
                .onActivate(draft -> {
                    Composer.resume(visit, draft).ifPresent(post -> TopicReader.read(visit, post));
                });
        new Page(visit, "Drafts", drafts)
                .loading(() -> drafts.rows(visit.bbs.node().drafts().of(visit.name())))
                .hint(Key.Code.ENTER, "carry on")
                .show();
    }

    private static String describe(Draft draft) {
        return switch (draft.kind()) {
            case TOPIC -> "New thread";
            case REPLY -> "Reply";
            case EDIT -> "Edit";
            case LETTER -> draft.recipient().isBlank() ? "Letter" : "To " + draft.recipient();
        };
    }

    private static String lastLine(Draft draft) {
        String body = draft.body().strip();
        return body.substring(body.lastIndexOf('\n') + 1);
    }
}
