package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Topic;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;

/** The boards, and a board's threads. */
final class BoardList {
    private BoardList() {}

    /** The columns that callers and sysops both see. */
    static Table<Board> table() {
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
                .onActivate(board -> showTopics(visit, board));
        Page page = new Page(visit, "Boards", boards);
        page.doing("Reading")
                .loading(() -> boards.rows(visit.store.boards().all(visit.name())), Signal.ANY_BOARD)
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

    private static void showTopics(Visit visit, Board board) {
        Table<Topic> topics = BbsStyles.<Topic>table(
                        board.readOnly() ? "Nothing yet." : "No threads yet. Press N to start one.")
                .column("  Thread", Topic::subject, BbsStyles.growing(topic -> BbsStyles.subject(topic)))
                .column("By", Topic::author, BbsStyles.showing(topic -> visit.names.login(topic.author())))
                .column("Posts", Topic::posts)
                .column(
                        "Last post",
                        Topic::lastTime,
                        BbsStyles.showing(topic -> BbsStyles.muted(visit.times.ago(topic.lastTime()))))
                .key(Topic::id)
                .onActivate(topic -> TopicReader.read(visit, topic.id()));
        Feed<Topic> feed = new Feed<>(
                topics,
                (last, limit) -> visit.store
                        .topics()
                        .page(visit.name(), board.id(), last.map(Topic::rank).orElse(Long.MAX_VALUE), limit));
        AtomicReference<Board> now = new AtomicReference<>(board);
        Page page = new Page(visit, () -> now.get().name(), topics);
        Runnable load = () -> visit.store
                .boards()
                .find(visit.name(), board.id())
                .ifPresentOrElse(
                        found -> {
                            now.set(found);
                            feed.reload();
                        },
                        () -> {
                            topics.rows(List.of());
                            visit.warn("That board is gone, or is no longer open to you.");
                            page.close();
                        });
        BooleanSupplier moderates = () -> now.get().moderated();
        page.doing(board.isPrivate() ? "Reading" : "Reading " + board.name(), board.id())
                .loading(load, Signal.board(board.id()))
                .hint(Key.Code.ENTER, "read")
                .forMember(
                        'n',
                        "new thread",
                        () -> Composer.post(visit, Draft.topic(board.id(), "", ""))
                                .ifPresent(post -> TopicReader.read(visit, post)))
                .on(Key.of('m'), "mark read", visit::isMember, () -> markRead(visit, board, page))
                .on(Key.of('t'), "tools", moderates, () -> topics.selected().ifPresent(new ThreadTools(visit)::show))
                .on(Key.of('x'), "remove", moderates, () -> topics.selected().ifPresent(new ThreadTools(visit)::remove))
                .show();
    }

    private static void markRead(Visit visit, Board board, Page page) {
        visit.store.boards().markRead(visit.name(), board.id());
        page.reload();
    }
}
