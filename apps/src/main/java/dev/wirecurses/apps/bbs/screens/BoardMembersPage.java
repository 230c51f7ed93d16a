package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.apps.bbs.store.BoardMembers;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.widgets.Checkbox;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.TextField;
import java.util.Optional;
import java.util.function.Supplier;

/** One board's moderators, and the members who may read it while it is private. */
final class BoardMembersPage {
    private final Visit visit;
    private final Board board;
    private final BoardMembers store;

    BoardMembersPage(Visit visit, Board board) {
        this.visit = visit;
        this.board = board;
        store = visit.store.boardMembers();
    }

    void show() {
        String nobody =
                board.isPrivate() ? "Nobody is listed, so only sysops see this board." : "It has no moderators.";
        Table<BoardMembers.Entry> listed = BbsStyles.<BoardMembers.Entry>table(nobody)
                .column("Name", BoardMembers.Entry::name, BbsStyles.growing(entry -> visit.names.login(entry.name())))
                .column("Rank", entry -> entry.rank() == BoardMembers.Rank.MODERATOR ? "moderator" : "member")
                .key(BoardMembers.Entry::name);
        Supplier<Optional<String>> selected = () -> listed.selected().map(BoardMembers.Entry::name);
        new Page(visit, "Members of " + board.name(), listed)
                .loading(() -> listed.rows(store.of(visit.name(), board.id())), Signal.ACTIONS)
                .on('n', "add", this::ask)
                .on('m', "moderator or not", () -> listed.selected().ifPresent(this::toggle))
                .on('x', "take off", () -> selected.get().ifPresent(name -> set(name, BoardMembers.Rank.NONE)))
                .show();
    }

    private void ask() {
        TextField name = new TextField().maxLength(Texts.MAX_SUBJECT);
        Checkbox moderator = new Checkbox("They moderate this board").checked(!board.isPrivate());
        Form form = new Form()
                .field("Name", name)
                .check(() -> !name.text().isBlank(), "Enter a member's name.")
                .field("", moderator);
        SysopForm.show(
                visit,
                "Add to " + board.name(),
                form,
                name,
                "Add",
                () -> set(name.text().strip(), rank(moderator.isChecked())));
    }

    private void toggle(BoardMembers.Entry entry) {
        set(entry.name(), rank(entry.rank() != BoardMembers.Rank.MODERATOR));
    }

    private static BoardMembers.Rank rank(boolean moderator) {
        return moderator ? BoardMembers.Rank.MODERATOR : BoardMembers.Rank.MEMBER;
    }

    private void set(String name, BoardMembers.Rank rank) {
        visit.say(store.set(visit.name(), board.id(), name, rank));
    }
}
