package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;

/** The boards. */
final class BoardList {
    private BoardList() {}

    private static Table<Board> table() {
        return BbsStyles.<Board>table("There are no boards.")
                .column(
                        "  Board",
                        Board::name,
                        BbsStyles.showing(board -> BbsStyles.subject(board.name(), board.unread() > 0)
                                .and(board.isPrivate() ? " (private)" : "", Role.MUTED)))
                .column("About", Board::description, BbsStyles.growing(board -> BbsStyles.muted(board.description())))
                .column("Threads", Board::topics)
                .column("Posts", Board::posts)
                .key(Board::id);
    }

    static void show(Visit visit) {
        Table<Board> boards = table().column(
                        "New",
                        Board::unread,
                        BbsStyles.showing(board -> StyledText.of(
                                board.unread() > 0 ? BbsStyles.unread(board.unread()) : "", Role.WARNING)))
                .onActivate(board -> new ThreadList(visit, board).show());
        Page page = new Page(visit, "Boards", boards);
        page.doing("Reading")
                .loading(() -> boards.rows(visit.bbs.node().boardLists().boards(visit.name())), Signal.ANY_BOARD)
                .hint(Key.Code.ENTER, "open")
                .on('f', "find", () -> new Search(visit).show())
                .on('/', "", () -> new Search(visit).show())
                .on(
                        Key.of('m'),
                        "mark read",
                        visit::isMember,
                        () -> boards.selected().ifPresent(board -> markRead(visit, board, page)))
                .show();
    }

    static void markRead(Visit visit, Board board, Page page) {
        visit.store.boards().markRead(visit.name(), board.id());
        page.reload();
    }
}
