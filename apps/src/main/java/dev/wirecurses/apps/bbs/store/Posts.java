package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Writing, reading and finding posts. */
public final class Posts {
    private final Database database;

    Posts(Database database) {
        this.database = database;
    }

    /**
     * Posts a new topic or a reply and drops its saved draft, durably, in one step.
     *
     * @param token names this sending. When the answer to a commit is lost, the author cannot know whether it happened;
     *     trying again with the same token leaves one post, with the latest text.
     */
    public Post send(String author, Draft draft, String token) {
        boolean isNew = draft.kind() == Draft.Kind.TOPIC;
        String subject = isNew ? Texts.subject(draft.subject()) : "";
        String body = Texts.body(draft.body());
        return database.write(sql -> {
            Member member = WriteChecks.member(sql, author);
            checkWriter(member, isNew ? Boards.lock(sql, draft.target()) : Topics.lock(sql, draft.target()));
            Optional<Post> earlier = sent(sql, author, token);
            if (earlier.isEmpty()) {
                WriteChecks.spend(sql, member, WriteChecks.Allowance.POST);
                append(sql, isNew ? open(sql, draft.target(), subject, author) : draft.target(), author, body, token);
            } else if (!earlier.get().isRemoved()) {
                sql.update("UPDATE posts SET body = ? WHERE token = ?", body, token);
                if (isNew) {
                    sql.update(
                            "UPDATE topics SET subject = ? WHERE id = ?",
                            subject,
                            earlier.get().topic());
                }
            }
            Post post = sent(sql, author, token).orElseThrow();
            sql.update(sql.engine.indexing(), post.id(), post.words());
            Drafts.delete(sql, author, draft);
            return post;
        });
    }

    /** Refuses a post for a read-only board before it has been written. */
    public void check(String author, Draft draft) {
        database.read(sql -> {
            long board = draft.kind() == Draft.Kind.TOPIC ? draft.target() : Topics.boardOf(sql, draft.target());
            checkWriter(
                    Members.require(sql, author), sql.number("SELECT read_only FROM boards WHERE id = ?", board) != 0);
            return board;
        });
    }

    private static void checkWriter(Member member, boolean readOnly) {
        if (readOnly && !member.sysop()) {
            throw new StoreException.Refused("Only sysops write in this board.");
        }
    }

    private static Optional<Post> sent(Sql sql, String author, String token) throws SQLException {
        return sql.first(Post.SELECT + "WHERE p.token = ?", Post::read, token)
                .filter(post -> post.author().equals(author));
    }

    private static long open(Sql sql, long board, String subject, String author) throws SQLException {
        return sql.number(
                "INSERT INTO topics (board, subject, author, posts, last_post, last_author, last_time)"
                        + " VALUES (?, ?, ?, 0, 0, '', 0) RETURNING id",
                board,
                subject,
                author);
    }

    private static void append(Sql sql, long topic, String author, String body, String token) throws SQLException {
        Instant now = Instant.now();
        long number = sql.number("SELECT posts FROM topics WHERE id = ?", topic) + 1;
        long id = sql.number(
                "INSERT INTO posts (topic, number, author, body, written, token) VALUES (?, ?, ?, ?, ?, ?) RETURNING id",
                topic,
                number,
                author,
                body,
                now,
                token);
        sql.update(
                "UPDATE topics SET posts = ?, last_post = ?, last_author = ?, last_time = ? WHERE id = ?",
                number,
                id,
                author,
                now,
                topic);
        Topics.count(sql, topic, number == 1 ? 1 : 0, 1);
        // One's own post is not news, but it must not mark as read what others wrote meanwhile.
        if (sql.number("SELECT number FROM topic_marks WHERE topic = ? AND member = ?", topic, author) == number - 1) {
            Topics.markRead(sql, author, topic, number);
        }
    }

    /** So many posts of a topic, from a number on. */
    public List<Post> page(long topic, long first, int limit) {
        return database.read(sql -> sql.list(
                Post.SELECT + "WHERE p.topic = ? AND p.number >= ? ORDER BY p.number LIMIT ?",
                Post::read,
                topic,
                first,
                limit));
    }

    /** The newest posts below an id that have every word of a query; see {@link Phrase}. */
    public List<Post> search(String query, long before, int limit) {
        List<Phrase> phrases = Phrase.of(Texts.line("search", query, Texts.MAX_CHAT));
        if (phrases.isEmpty()) {
            return List.of();
        }
        return database.read(sql -> {
            List<Long> ids = sql.engine.search(sql, phrases, before, limit);
            String places = String.join(",", Collections.nCopies(ids.size(), "?"));
            return ids.isEmpty()
                    ? List.of()
                    : sql.list(
                            Post.SELECT + "WHERE p.id IN (" + places + ") ORDER BY p.id DESC",
                            Post::read,
                            ids.toArray());
        });
    }
}
