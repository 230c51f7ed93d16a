package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a sysop does about posts and members. All of it is logged. */
public final class Moderation {
    private static final Logger LOG = LoggerFactory.getLogger(Moderation.class);

    private final Database database;

    Moderation(Database database) {
        this.database = database;
    }

    /** Erases a post's text. It keeps its number, unless that leaves nothing of the topic. */
    public void removePost(String sysop, Post post) {
        database.removePosts(Engine.Transaction.WRITE, sql -> {
            WriteChecks.sysop(sql, sysop);
            erase(sql, post.topic(), post.id());
        });
        LOG.info("{} removed post {}, by {}", sysop, post.id(), post.author());
    }

    private static void erase(Sql sql, long topic, long post) throws SQLException {
        Topics.lock(sql, topic);
        Topics.count(sql, topic, 0, -sql.update("UPDATE posts SET body = '' WHERE id = ? AND body <> ''", post));
        sql.update(sql.engine.indexing(), post, "");
        if (sql.number("SELECT id FROM posts WHERE topic = ? AND body <> '' LIMIT 1", topic) == 0) {
            delete(sql, topic);
        }
    }

    public void removeTopic(String sysop, long topic) {
        database.removePosts(Engine.Transaction.WRITE, sql -> {
            WriteChecks.sysop(sql, sysop);
            Topics.lock(sql, topic);
            delete(sql, topic);
        });
        LOG.info("{} removed thread {}", sysop, topic);
    }

    private static void delete(Sql sql, long topic) throws SQLException {
        Topics.count(sql, topic, -1, -sql.number("SELECT count(*) FROM posts WHERE topic = ? AND body <> ''", topic));
        sql.update("DELETE FROM topics WHERE id = ?", topic);
    }

    /** Bans a member, which ends their visits on every node. With {@code purge}, their posts and chat go too. */
    public void ban(String sysop, String name, String reason, boolean purge) {
        String shown = Texts.line("reason", reason, Texts.MAX_SUBJECT);
        if (purge) {
            database.removePosts(
                    Engine.Transaction.LONG_WRITE, sql -> purge(sql, setBan(sql, sysop, name, true, shown)));
        } else {
            database.change(sql -> setBan(sql, sysop, name, true, shown));
        }
        LOG.info("{} banned {}{}: {}", sysop, name, purge ? " and removed their posts" : "", shown);
    }

    private static void purge(Sql sql, String member) throws SQLException {
        String theirs = "SELECT topic, id FROM posts WHERE author = ? AND body <> '' ORDER BY id";
        for (long[] post : sql.list(theirs, row -> new long[] {row.getLong(1), row.getLong(2)}, member)) {
            erase(sql, post[0], post[1]);
        }
        sql.update("DELETE FROM chat_lines WHERE author = ?", member);
    }

    public void unban(String sysop, String name) {
        database.change(sql -> setBan(sql, sysop, name, false, ""));
        LOG.info("{} lifted the ban on {}", sysop, name);
    }

    private static String setBan(Sql sql, String sysop, String name, boolean banned, String reason)
            throws SQLException {
        WriteChecks.sysop(sql, sysop);
        Member member = Members.require(sql, name);
        if (member.sysop()) {
            throw new StoreException.Refused(member.name() + " is a sysop, and cannot be banned.");
        }
        sql.update(
                "UPDATE members SET banned = ?, ban_reason = ?, changed = " + sql.engine.now() + " WHERE name = ?",
                banned,
                reason,
                member.name());
        sql.signal(Signal.member(member.name()));
        sql.signal(new Signal(Signal.Kind.ACCOUNT, member.name()));
        return member.name();
    }
}
