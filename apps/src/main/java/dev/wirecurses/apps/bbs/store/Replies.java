package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.util.List;

/** The answers to each member's posts that they have not read. A condition here may use post p and topic t. */
final class Replies {
    private static final int MOST_SHOWN = 100;
    private static final String FROM = " FROM replies r JOIN posts p ON p.id = r.post JOIN topics t ON t.id = p.topic ";

    private Replies() {}

    /** Tells the thread's starter and the author of the post that is answered, unless they ignore the writer. */
    static void note(Sql sql, Post reply, long answered) throws SQLException {
        List<String> authors = sql.texts(
                "SELECT author FROM posts WHERE topic = ? AND number = 1 AND body <> ''"
                        + " UNION SELECT author FROM posts WHERE topic = ? AND id = ? AND body <> ''",
                reply.topic(),
                reply.topic(),
                answered);
        for (String author : authors) {
            if (!author.equals(reply.author())
                    && !Ignores.holds(sql, author, reply.author())
                    && sql.update(
                                    "INSERT INTO replies SELECT name, ? FROM members WHERE name = ? AND closed = 0"
                                            + " AND ? IN " + BoardAccess.VISIBLE,
                                    reply.id(),
                                    author,
                                    reply.board(),
                                    author)
                            > 0) {
                sql.signal(Signal.member(author));
            }
        }
    }

    static List<News.Reply> of(Sql sql, String member) throws SQLException {
        return sql.list(
                "SELECT p.id, p.topic, p.number, t.subject, p.author" + FROM + "WHERE r.member = ? AND t.board IN "
                        + BoardAccess.VISIBLE + " ORDER BY r.post DESC LIMIT ?",
                row -> new News.Reply(
                        row.getLong(1), row.getLong(2), row.getLong(3), row.getString(4), row.getString(5)),
                member,
                member,
                MOST_SHOWN);
    }

    static void forget(Sql sql, String member, String condition, Object... parameters) throws SQLException {
        String read = "DELETE FROM replies WHERE member = ? AND EXISTS (SELECT 1 FROM posts p"
                + " JOIN topics t ON t.id = p.topic WHERE p.id = replies.post AND " + condition + ")";
        if (sql.update(read, Sql.before(parameters, member)) > 0) {
            sql.signal(Signal.member(member));
        }
    }

    /** Has those told whose replies are about to go, or to come into or out of their sight. */
    static void signal(Sql sql, String condition, long parameter) throws SQLException {
        sql.texts("SELECT DISTINCT r.member" + FROM + "WHERE " + condition, parameter)
                .forEach(member -> sql.signal(Signal.member(member)));
    }
}
