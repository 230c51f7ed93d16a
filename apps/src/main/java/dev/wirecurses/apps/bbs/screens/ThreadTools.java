package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.apps.bbs.store.Moderation;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.apps.bbs.store.Topic;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.Menu;
import dev.wirecurses.widgets.TextField;
import java.util.List;

/** The menu of what a moderator can do with a thread. */
final class ThreadTools {
    private final Visit visit;
    private final Moderation moderation;
    private Runnable chosen = () -> {};

    ThreadTools(Visit visit) {
        this.visit = visit;
        moderation = visit.store.moderation();
    }

    void show(Topic topic) {
        Menu menu = new Menu()
                .item(
                        'P',
                        topic.pinned() ? "Unpin" : "Pin",
                        "A pinned thread stays at the top",
                        choose(() -> pin(topic)))
                .item(
                        'L',
                        topic.locked() ? "Unlock" : "Lock",
                        "A locked thread takes no replies",
                        choose(() -> lock(topic)))
                .item('R', "Rename", "Give it another subject", choose(() -> rename(topic)))
                .item('M', "Move", "To another board", choose(() -> move(topic)))
                .item('X', "Remove", "With all its posts", choose(() -> remove(topic)));
        visit.ui.popup("Manage this thread", menu);
        chosen.run();
    }

    /** The action runs once the menu has gone, so that its own dialog is not drawn over it. */
    private Runnable choose(Runnable action) {
        return () -> {
            chosen = action;
            visit.ui.close();
        };
    }

    private void pin(Topic topic) {
        moderation.pin(visit.name(), topic.id(), !topic.pinned());
        visit.say(topic.pinned() ? "The thread is no longer pinned." : "The thread is pinned.");
    }

    private void lock(Topic topic) {
        moderation.lock(visit.name(), topic.id(), !topic.locked());
        visit.say(topic.locked() ? "The thread is open again." : "The thread is locked.");
    }

    private void rename(Topic topic) {
        TextField subject = new TextField().maxLength(Texts.MAX_SUBJECT).text(topic.subject());
        Form form = new Form().field("Subject", subject);
        SysopForm.show(
                visit,
                "Rename thread",
                form,
                subject,
                "Rename",
                () -> moderation.rename(visit.name(), topic.id(), subject.text()));
    }

    private void move(Topic topic) {
        List<Board> boards = visit.store.boards().all(visit.name());
        boolean wasPrivate = boards.stream().anyMatch(board -> board.id() == topic.board() && board.isPrivate());
        List<Board> others =
                boards.stream().filter(board -> board.id() != topic.board()).toList();
        if (others.isEmpty()) {
            visit.warn("There is no other board.");
            return;
        }
        Dialogs.choose(
                        visit.ui,
                        "Move the thread to",
                        others,
                        board -> board.name() + (board.isPrivate() ? " (private)" : ""))
                .filter(board -> !wasPrivate
                        || board.isPrivate()
                        || Dialogs.confirm(
                                visit.ui,
                                "Move thread",
                                "Anyone can read " + board.name() + ". Move this private thread there?"))
                .ifPresent(board -> {
                    moderation.move(visit.name(), topic.id(), board.id());
                    visit.say("The thread is in " + board.name() + " now.");
                });
    }

    void remove(Topic topic) {
        String question =
                "Remove \"" + topic.subject() + "\" and its " + BbsStyles.count(topic.posts(), "post") + " for good?";
        if (Dialogs.confirm(visit.ui, "Remove thread", question)) {
            moderation.removeTopic(visit.name(), topic.id());
            visit.say("The thread is removed.");
        }
    }
}
