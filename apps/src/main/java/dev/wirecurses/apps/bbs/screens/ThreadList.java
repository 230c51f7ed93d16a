package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Topic;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** A board's threads. */
final class ThreadList {
    private final Visit visit;
    private final Table<Topic> topics;
    private final Feed<Topic> feed;
    private final Page page;
    private Board board;

    ThreadList(Visit visit, Board board) {
        this.visit = visit;
        this.board = board;
        topics = BbsStyles.<Topic>table(board.readOnly() ? "Nothing yet." : "No threads yet. Press N to start one.")
                .column("  Thread", Topic::subject, BbsStyles.growing(topic -> BbsStyles.subject(topic)))
                .column("By", Topic::author, BbsStyles.showing(topic -> visit.names.login(topic.author())))
                .column("Posts", Topic::posts)
                .column(
                        "Last post",
                        Topic::lastTime,
                        BbsStyles.showing(topic -> BbsStyles.muted(visit.times.ago(topic.lastTime()))))
                .key(Topic::id)
                .onActivate(topic -> TopicReader.read(visit, topic.id()));
        feed = new Feed<>(
                topics,
                (last, limit) -> visit.bbs
                        .node()
                        .boardLists()
                        .threads(visit.name(), board.id(), last.map(Topic::rank).orElse(Long.MAX_VALUE), limit));
        page = new Page(visit, () -> this.board.name(), topics);
    }

    void show() {
        BooleanSupplier moderates = () -> board.moderated();
        page.doing(board.isPrivate() ? "Reading" : "Reading " + board.name(), board.id())
                .loading(this::load, Signal.board(board.id()))
                .hint(Key.Code.ENTER, "read")
                .forMember(
                        'n',
                        "new thread",
                        () -> Composer.post(visit, Draft.topic(board.id(), "", ""))
                                .ifPresent(post -> TopicReader.read(visit, post)))
                .on(Key.of('m'), "mark read", visit::isMember, () -> BoardList.markRead(visit, board, page))
                .on(Key.of('t'), "tools", moderates, () -> topics.selected().ifPresent(new ThreadTools(visit)::show))
                .on(Key.of('x'), "remove", moderates, () -> topics.selected().ifPresent(new ThreadTools(visit)::remove))
                .show();
    }

    private void load() {
        Optional<Board> found = visit.bbs.node().boardLists().board(visit.name(), board.id());
        if (found.isPresent()) {
            board = found.get();
            feed.reload();
        } else {
            topics.rows(List.of());
            visit.warn("That board is gone, or is no longer open to you.");
            page.close();
        }
    }
}
