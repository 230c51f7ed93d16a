package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.apps.bbs.store.Boards;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Checkbox;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.TextField;
import java.util.function.Consumer;

/** Where a sysop adds, edits, orders and deletes boards. */
final class BoardsPage {
    private final Visit visit;
    private final Boards store;
    private final Table<Board> boards = BbsStyles.table("There are no boards. Press N to add one.");

    BoardsPage(Visit visit) {
        this.visit = visit;
        store = visit.store.boards();
    }

    void show() {
        boards.column("Board", Board::name)
                .column("About", Board::description, BbsStyles.growing(board -> BbsStyles.muted(board.description())))
                .column("Posts", Board::posts)
                .column("Readers", board -> board.isPrivate() ? "listed" : "anyone")
                .column("Writers", board -> board.readOnly() ? "sysops" : "members")
                .key(Board::id)
                .onActivate(this::edit);
        new Page(visit, "Manage boards", boards)
                .loading(() -> boards.rows(store.all(visit.name())), Signal.ANY_BOARD, Signal.boardsOf(visit.name()))
                .hint(Key.Code.ENTER, "edit")
                .on('n', "new", this::add)
                .on(
                        'm',
                        "members",
                        () -> boards.selected().ifPresent(board -> new BoardMembersPage(visit, board).show()))
                .on('u', "up", () -> boards.selected().ifPresent(board -> store.move(visit.name(), board.id(), -1)))
                .on('d', "down", () -> boards.selected().ifPresent(board -> store.move(visit.name(), board.id(), 1)))
                .on('x', "delete", () -> boards.selected().ifPresent(this::delete))
                .show();
    }

    private void add() {
        ask("New board", new Boards.Details("", "", false, false), details -> {
            store.add(visit.name(), details);
            // It goes last. The next key, such as M to list its members, is meant for it.
            boards.rows(store.all(visit.name())).select(boards.size() - 1);
        });
    }

    private void edit(Board board) {
        Boards.Details present =
                new Boards.Details(board.name(), board.description(), board.readOnly(), board.isPrivate());
        ask("Edit board", present, details -> store.edit(visit.name(), board.id(), details));
    }

    private void ask(String title, Boards.Details present, Consumer<Boards.Details> save) {
        TextField name = new TextField().maxLength(Texts.MAX_BOARD_NAME).text(present.name());
        TextField about = new TextField().maxLength(Texts.MAX_SUBJECT).text(present.description());
        Checkbox readOnly = new Checkbox("Only sysops and moderators write here").checked(present.readOnly());
        Checkbox hidden = new Checkbox("Private: only listed members see it").checked(present.isPrivate());
        Form form = new Form()
                .field("Name", name)
                .field("About", about)
                .field("", readOnly)
                .field("", hidden);
        SysopForm.show(visit, title, form, name, "Save", () -> {
            save.accept(new Boards.Details(name.text(), about.text(), readOnly.isChecked(), hidden.isChecked()));
            if (hidden.isChecked() && !present.isPrivate()) {
                visit.say("Press M on the board to list its members.");
            }
        });
    }

    private void delete(Board board) {
        String warning =
                "This deletes " + board.name() + " and its " + BbsStyles.count(board.posts(), "post") + " for good.";
        Form form = new Form().field("", new Label(warning));
        TextField name = SysopForm.askToConfirm(form, "Type its name", board.name());
        SysopForm.show(visit, "Delete board", form, name, "Delete", () -> store.delete(visit.name(), board.id()));
    }
}
