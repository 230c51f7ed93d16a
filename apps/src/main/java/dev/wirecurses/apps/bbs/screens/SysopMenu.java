package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.apps.bbs.store.Boards;
import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.apps.bbs.store.Sanction;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Term;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Checkbox;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Menu;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.TextField;
import dev.wirecurses.widgets.Widget;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a sysop manages boards and members. Posts and threads are removed where they are read. */
final class SysopMenu {
    private final Visit visit;

    SysopMenu(Visit visit) {
        this.visit = visit;
    }

    void show() {
        Menu menu = new Menu()
                .item('B', "Boards", "Add, edit, order and delete", this::showBoards)
                .item('M', "Members", "Ban and unban", this::showMembers);
        Label advice = new Label(BbsStyles.muted("  To remove a post or a thread, press X where you read it."));
        new Page(visit, "Sysop", Layout.column(new Box("Manage", menu), advice))
                .doing("Sysop's desk")
                .show();
    }

    private void showBoards() {
        Table<Board> boards = BoardList.table()
                .column("Writers", board -> board.readOnly() ? "sysops" : "members")
                .onActivate(board -> edit(board));
        Boards store = visit.store.boards();
        new Page(visit, "Manage boards", boards)
                .loading(() -> boards.rows(store.all(visit.name())), Signal.ANY_BOARD)
                .hint(Key.Code.ENTER, "edit")
                .on('n', "new board", () -> edit(null))
                .on(
                        'u',
                        "move up",
                        () -> boards.selected().ifPresent(board -> store.move(visit.name(), board.id(), -1)))
                .on(
                        'd',
                        "move down",
                        () -> boards.selected().ifPresent(board -> store.move(visit.name(), board.id(), 1)))
                .on('x', "delete", () -> boards.selected().ifPresent(this::delete))
                .show();
    }

    private void edit(@Nullable Board board) {
        TextField name = new TextField().maxLength(Texts.MAX_BOARD_NAME);
        TextField about = new TextField().maxLength(Texts.MAX_SUBJECT);
        Checkbox readOnly = new Checkbox("Only sysops write here");
        if (board != null) {
            name.text(board.name());
            about.text(board.description());
            readOnly.checked(board.readOnly());
        }
        Form form = new Form().field("Name", name).field("About", about).field("", readOnly);
        popup(board == null ? "New board" : "Edit board", form, name, "Save", () -> {
            if (board == null) {
                visit.store.boards().add(visit.name(), new Boards.Details(name.text(), about.text(), readOnly.isChecked(), false));
            } else {
                visit.store.boards().edit(visit.name(), board.id(), new Boards.Details(name.text(), about.text(), readOnly.isChecked(), board.isPrivate()));
            }
        });
    }

    private void delete(Board board) {
        TextField name = new TextField();
        Form form = new Form()
                .field(
                        "",
                        new Label("This deletes " + board.name() + " and its " + BbsStyles.count(board.posts(), "post")
                                + " for good."))
                .field("Type its name", name)
                .check(() -> name.text().strip().equalsIgnoreCase(board.name()), "That is not its name.");
        popup("Delete board", form, name, "Delete", () -> visit.store.boards().delete(visit.name(), board.id()));
    }

    private void showMembers() {
        Table<Member> members = BbsStyles.<Member>table("")
                .column("Name", Member::name, BbsStyles.showing(WhoList::titled))
                .column(
                        "Standing",
                        Member::banned,
                        BbsStyles.growing(member ->
                                StyledText.of(member.banned() ? ("banned  " + member.banReason()) : "", Role.ERROR)))
                .column("Calls", Member::calls)
                .column(
                        "Last call",
                        Member::lastCall,
                        BbsStyles.showing(member ->
                                BbsStyles.muted(member.calls() == 0 ? "never" : BbsStyles.ago(member.lastCall()))))
                .key(Member::name);
        Feed<Member> feed = new Feed<>(
                members,
                (last, limit) ->
                        visit.store.members().after(last.map(Member::name).orElse(""), limit));
        Supplier<String> selected = () -> members.selected().map(Member::name).orElse("");
        new Page(visit, "Members", members)
                .loading(feed::reload, Signal.member(""))
                .on('b', "ban", () -> ban(selected.get()))
                .on('u', "unban", () -> visit.store.sanctions().lift(visit.name(), selected.get(), Sanction.Kind.BAN))
                .show();
    }

    /** The name can be typed over, which is quicker than finding it in a long list. */
    void ban(String suggested) {
        TextField name = new TextField().text(suggested);
        TextField reason = new TextField().maxLength(Texts.MAX_SUBJECT).placeholder("They will see this");
        Checkbox purge = new Checkbox("Remove all their posts and chat");
        Form form = new Form().field("Name", name).field("Reason", reason).field("", purge);
        popup("Ban a member", form, name, "Ban", () -> {
            visit.store.sanctions().impose(visit.name(), name.text().strip(), Sanction.Kind.BAN, Term.FOR_EVER, reason.text(), purge.isChecked());
            visit.say(name.text().strip() + " is banned.");
        });
    }

    /** Shows a form that stays open, with a message under one field, if its action fails. */
    private void popup(String title, Form form, Widget blamed, String button, Runnable action) {
        form.submit(button, () -> new LoginForms(visit).submit(form, reason -> blamed, action::run));
        visit.ui.popup(title, form.button("Cancel", visit.ui::close));
    }
}
