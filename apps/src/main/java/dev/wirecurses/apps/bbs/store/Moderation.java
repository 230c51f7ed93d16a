package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;

/** What sysops, and each board's moderators, do about posts and threads. All of it is in the {@link ActionLog}. */
public final class Moderation {
    /** The actor for a command in the server's shell, who may do all that a sysop may. No account can have this name. */
    public static final String OPERATOR = "(shell)";

    private static final int MOST_PINNED = 20;

    private final Database database;

    Moderation(Database database) {
        this.database = database;
    }

    private static BoardAccess moderate(Sql sql, String moderator, long topic) throws SQLException {
        WriteChecks.staff(sql, moderator);
        return BoardAccess.lockTopic(sql, moderator, topic).requireModerator();
    }

    /** Erases a post's text, and closes its reports. */
    public void removePost(String moderator, Post post) {
        database.removePosts(Engine.Transaction.WRITE, sql -> {
            BoardAccess board = moderate(sql, moderator, post.topic());
            Post stored = Posts.require(sql, moderator, post.id());
            Removal.post(sql, stored.topic(), stored.id(), false);
            Reports.close(sql, "post = ?", stored.id());
            ActionLog.record(
                    sql,
                    moderator,
                    "removed post #" + stored.number() + ", by " + stored.author() + ", in " + board.name(),
                    stored.topic());
        });
    }

    public void removeTopic(String moderator, long topic) {
        database.removePosts(Engine.Transaction.WRITE, sql -> {
            BoardAccess board = moderate(sql, moderator, topic);
            String author =
                    sql.texts("SELECT author FROM topics WHERE id = ?", topic).get(0);
            Removal.topic(sql, topic);
            Reports.close(sql, "topic = ?", topic);
            ActionLog.record(sql, moderator, "removed a thread by " + author + " in " + board.name());
        });
    }

    /** Keeps a thread at the top of its board, or lets it go. */
    public void pin(String moderator, long topic, boolean pinned) {
        database.change(sql -> {
            BoardAccess board = moderate(sql, moderator, topic);
            String others = "SELECT count(*) FROM topics WHERE board = ? AND pinned = 1 AND id <> ?";
            if (pinned && sql.number(others, board.id(), topic) >= MOST_PINNED) {
                throw new StoreException.Refused("A board can have " + MOST_PINNED + " pinned threads at most.");
            }
            sql.update("UPDATE topics SET pinned = ? WHERE id = ?", pinned, topic);
            ActionLog.record(sql, moderator, (pinned ? "pinned" : "unpinned") + " a thread in " + board.name(), topic);
        });
    }

    /** Stops replies and edits in a thread, other than its moderators', or allows them again. */
    public void lock(String moderator, long topic, boolean locked) {
        database.change(sql -> {
            BoardAccess board = moderate(sql, moderator, topic);
            sql.update("UPDATE topics SET locked = ? WHERE id = ?", locked, topic);
            ActionLog.record(sql, moderator, (locked ? "locked" : "unlocked") + " a thread in " + board.name(), topic);
        });
    }

    /** Gives a thread a subject that its author cannot change, and erases the old one. */
    public void rename(String moderator, long topic, String typed) {
        String subject = Texts.subject(typed);
        database.removePosts(Engine.Transaction.WRITE, sql -> {
            BoardAccess board = moderate(sql, moderator, topic);
            sql.update("UPDATE topics SET subject = ?, renamed = 1 WHERE id = ?", subject, topic);
            SearchIndex.update(sql, topic, 1);
            ActionLog.record(sql, moderator, "renamed a thread in " + board.name(), topic);
        });
    }

    /** Moves a thread, with its reports, and unpins it. Only someone who moderates both ends moves a private one. */
    public void move(String moderator, long topic, long board) {
        database.change(sql -> {
            BoardAccess from = moderate(sql, moderator, topic);
            BoardAccess to = BoardAccess.lock(sql, moderator, board).requireWriter();
            if (from.id() == to.id()) {
                throw new StoreException.Refused("The thread is in " + to.name() + " already.");
            }
            if ((from.isPrivate() || to.isPrivate()) && !to.moderates()) {
                throw new StoreException.Refused(
                        "To move a thread into or out of a private board, you must moderate both boards.");
            }
            long posts = Topics.livePosts(sql, topic);
            Topics.count(sql, topic, -1, -posts);
            sql.update("UPDATE topics SET board = ?, pinned = 0 WHERE id = ?", board, topic);
            Topics.count(sql, topic, 1, posts);
            if (sql.update("UPDATE reports SET board = ? WHERE topic = ?", board, topic) > 0) {
                from.signalModerators(sql);
                to.signalModerators(sql);
            }
            Replies.signal(sql, "t.id = ?", topic);
            ActionLog.record(sql, moderator, "moved a thread from " + from.name() + " to " + to.name(), topic);
        });
    }
}
