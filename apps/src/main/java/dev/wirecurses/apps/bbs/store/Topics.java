package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Topics, and how far each member has read them. Pages go by key, not by offset, so all cost the same. */
public final class Topics {
    private static final String MARKED = " FROM topics t LEFT JOIN topic_marks m ON m.topic = t.id AND m.member = ? ";
    private static final String SELECT = "SELECT t.*, coalesce(m.number, 0) AS seen,"
            + " (SELECT post FROM board_marks b WHERE b.board = t.board AND b.member = ?) AS cleared" + MARKED
            + "WHERE t.board + 0 IN " + BoardAccess.VISIBLE + " AND ";
    private static final String BOARD_MARK = "SELECT post FROM board_marks WHERE board = ? AND member = ?";

    private final Database database;

    Topics(Database database) {
        this.database = database;
    }

    /** A board's topics below a {@linkplain Topic#rank rank}. */
    public List<Topic> page(String reader, long board, long before, int limit) {
        String part = "t.board = ? AND t.last_post < ? ORDER BY t.last_post DESC LIMIT ?";
        return database.read(sql -> {
            List<Topic> page = new ArrayList<>();
            if (before > Topic.PINNED) {
                // The sum makes the planner use the index of pinned topics, which is tiny.
                String pinned = "t.pinned = 1 AND " + part.replace("t.last_post", "t.last_post + 0");
                page.addAll(select(sql, reader, pinned, board, before - Topic.PINNED, limit));
            }
            page.addAll(select(sql, reader, "t.pinned = 0 AND " + part, board, before, limit - page.size()));
            return page;
        });
    }

    /** The liveliest topics of all the boards. */
    public List<Topic> latest(String reader, int limit) {
        return database.read(sql -> select(sql, reader, "t.last_post > 0 ORDER BY t.last_post DESC LIMIT ?", limit));
    }

    public Optional<Topic> find(String reader, long topic) {
        return database.read(
                sql -> select(sql, reader, "t.id = ?", topic).stream().findFirst());
    }

    private static List<Topic> select(Sql sql, String reader, String condition, Object... parameters)
            throws SQLException {
        return sql.list(
                SELECT + condition,
                row -> new Topic(
                        row.getLong("id"),
                        row.getLong("board"),
                        row.getString("subject"),
                        row.getString("author"),
                        row.getLong("posts"),
                        row.getLong("last_post"),
                        row.getString("last_author"),
                        Sql.time(row, "last_time"),
                        Sql.flag(row, "pinned"),
                        Sql.flag(row, "locked"),
                        !reader.isEmpty()
                                && row.getLong("seen") < row.getLong("posts") - row.getLong("removed_tail")
                                && row.getLong("cleared") < row.getLong("last_post")),
                Sql.before(parameters, reader, reader, reader));
    }

    /** The id of a topic that the reader has not finished: the liveliest of the first board that has one. */
    public Optional<Long> nextUnread(String reader) {
        return nextUnread(reader, Set.of());
    }

    /** The same, passing over some topics. */
    public Optional<Long> nextUnread(String reader, Set<Long> passed) {
        return database.read(sql -> {
            String boards = "SELECT id FROM " + BoardAccess.BOARDS + " b ORDER BY place, id";
            for (long board : sql.list(boards, row -> row.getLong(1), reader)) {
                Optional<Long> found = unread(sql, reader, board, passed.size() + 1).stream()
                        .filter(topic -> !passed.contains(topic))
                        .findFirst();
                if (found.isPresent()) {
                    return found;
                }
            }
            return Optional.empty();
        });
    }

    static List<Long> unread(Sql sql, String reader, long board, int limit) throws SQLException {
        if (reader.isEmpty()) {
            return List.of();
        }
        return sql.list(
                "SELECT t.id" + MARKED + "WHERE t.board = ? AND t.last_post > ? "
                        + "AND coalesce(m.number, 0) < t.posts - t.removed_tail ORDER BY t.last_post DESC LIMIT ?",
                row -> row.getLong(1),
                reader,
                board,
                sql.number(BOARD_MARK, board, reader),
                limit);
    }

    /** The number of the first post that the reader has not seen, or one more than the last. */
    public long firstUnread(String reader, Topic topic) {
        if (!topic.unread()) {
            return topic.posts() + 1;
        }
        return database.read(sql -> sql.number(
                "SELECT number FROM posts WHERE topic = ? AND number > ? AND id > ? ORDER BY number LIMIT 1",
                topic.id(),
                sql.number("SELECT number FROM topic_marks WHERE topic = ? AND member = ?", topic.id(), reader),
                sql.number(BOARD_MARK, topic.board(), reader)));
    }

    /** Notes that a topic was read up to a post's number. A mark never goes back. */
    public void markRead(String reader, long topic, long number) {
        database.change(sql -> markRead(sql, reader, topic, number));
    }

    static void markRead(Sql sql, String reader, long topic, long number) throws SQLException {
        sql.update("""
                INSERT INTO topic_marks (member, topic, number) SELECT ?, id, ? FROM topics WHERE id = ?
                ON CONFLICT (topic, member) DO UPDATE SET number = excluded.number
                WHERE topic_marks.number < excluded.number""", reader, number, topic);
        Replies.forget(sql, reader, "t.id = ? AND p.number <= ?", topic, number);
    }

    static long livePosts(Sql sql, long topic) throws SQLException {
        return sql.number("SELECT count(*) FROM posts WHERE topic = ? AND body <> ''", topic);
    }

    /** Adds to the counts of a topic's board. */
    static void count(Sql sql, long topic, int topics, long posts) throws SQLException {
        sql.update(
                "UPDATE boards SET topics = topics + ?, posts = posts + ? WHERE id = (SELECT board FROM topics WHERE id = ?)",
                topics,
                posts,
                topic);
    }
}
