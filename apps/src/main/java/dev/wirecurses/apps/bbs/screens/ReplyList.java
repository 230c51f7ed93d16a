package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.News;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Table;

/** The unread replies to a member's posts. */
final class ReplyList {
    private ReplyList() {}

    static void show(Visit visit) {
        Table<News.Reply> replies = BbsStyles.<News.Reply>table("You have read every reply.")
                .column("Thread", News.Reply::subject, Column::grow)
                .column("By", News.Reply::author, BbsStyles.showing(reply -> visit.names.login(reply.author())))
                .column("Post", News.Reply::number)
                .key(News.Reply::post)
                .onActivate(reply -> TopicReader.read(visit, reply.topic(), reply.number()));
        new Page(visit, "Replies to you", replies)
                .doing("Reading")
                .loading(() -> replies.rows(visit.store.news().of(visit.name()).replies()), Signal.member(visit.name()))
                .hint(Key.Code.ENTER, "read")
                .show();
    }
}
