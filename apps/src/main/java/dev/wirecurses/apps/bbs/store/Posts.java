package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Writing, reading and finding posts. */
public final class Posts {
    private static final String VISIBLE = Post.SELECT + "WHERE t.board IN " + BoardAccess.VISIBLE + " AND ";

    private final Database database;

    Posts(Database database) {
        this.database = database;
    }

    /**
     * Posts a new topic, a reply or an edit and drops its saved draft, durably, in one step.
     *
     * @param token names this sending. When the answer to a commit is lost, the author cannot know whether it happened;
     *     trying again with the same token leaves one post, with the latest text.
     */
    public Post send(String author, Draft draft, String token) {
        if (draft.kind() == Draft.Kind.EDIT) {
            return edit(author, draft, token);
        }
        boolean isNew = draft.kind() == Draft.Kind.TOPIC;
        String subject = isNew ? Texts.subject(draft.subject()) : "";
        String body = Texts.body(draft.body());
        return database.write(sql -> {
            Member member = WriteChecks.writer(sql, author);
            BoardAccess board = isNew
                    ? BoardAccess.await(sql, author, draft.target()).requireWriter()
                    : checkOpen(sql, BoardAccess.awaitTopic(sql, author, draft.target()), draft.target());
            Optional<Post> earlier = sent(sql, author, token);
            if (earlier.isEmpty()) {
                WriteChecks.spend(sql, member, WriteChecks.Allowance.POST);
                append(sql, isNew ? open(sql, draft.target(), subject, author) : draft.target(), author, body, token);
            } else if (!earlier.get().isRemoved()) {
                rewrite(sql, earlier.get(), subject, body);
            }
            Post post = sent(sql, author, token).orElseThrow();
            board.signalled(sql, Signal.thread(post.topic()));
            if (earlier.isEmpty() && !isNew) {
                Replies.note(sql, post, draft.answers());
            }
            SearchIndex.update(sql, post.topic(), post.number());
            Drafts.delete(sql, author, draft, token);
            return post;
        });
    }

    /** The text that an edit replaces is erased as a removed post's is. */
    private Post edit(String author, Draft draft, String token) {
        String body = Texts.body(draft.body());
        database.replaceText(sql -> {
            Member member = WriteChecks.writer(sql, author);
            long topic = own(sql, author, draft.target()).topic();
            checkOpen(sql, BoardAccess.lockTopic(sql, author, topic), topic);
            Post post = own(sql, author, draft.target());
            if (rewrite(sql, post, post.number() == 1 ? Texts.subject(draft.subject()) : "", body)) {
                WriteChecks.spend(sql, member, WriteChecks.Allowance.POST);
                sql.update("UPDATE posts SET edited = ? WHERE id = ?", Instant.now(), post.id());
                SearchIndex.update(sql, topic, post.number());
            }
            Drafts.delete(sql, author, draft, token);
        });
        return database.read(sql -> require(sql, author, draft.target()));
    }

    /** Returns whether anything changed. An empty subject is left as it is. */
    private static boolean rewrite(Sql sql, Post post, String subject, String body) throws SQLException {
        boolean retitled = !subject.isEmpty() && !subject.equals(post.subject());
        if (retitled
                && sql.update("UPDATE topics SET subject = ? WHERE id = ? AND renamed = 0", subject, post.topic())
                        == 0) {
            throw new StoreException.Refused("A moderator chose this thread's subject: " + post.subject());
        }
        sql.update("UPDATE posts SET body = ? WHERE id = ?", body, post.id());
        return retitled || !body.equals(post.body());
    }

    /** Erases a member's own post. That is allowed even while they are muted, or the thread is locked. */
    public void withdraw(String author, long post) {
        database.replaceText(sql -> {
            WriteChecks.present(sql, author);
            long topic = own(sql, author, post).topic();
            BoardAccess.lockTopic(sql, author, topic);
            Removal.post(sql, topic, own(sql, author, post).id(), true);
        });
    }

    /** Refuses a draft that could not be sent, before it has been written. */
    public void check(String author, Draft draft) {
        database.read(sql -> {
            WriteChecks.checkWriter(Members.require(sql, author));
            if (draft.kind() == Draft.Kind.TOPIC) {
                return BoardAccess.of(sql, author, draft.target()).requireWriter();
            }
            long topic = draft.kind() == Draft.Kind.EDIT
                    ? own(sql, author, draft.target()).topic()
                    : draft.target();
            return checkOpen(sql, BoardAccess.ofTopic(sql, author, topic), topic);
        });
    }

    private static BoardAccess checkOpen(Sql sql, BoardAccess board, long topic) throws SQLException {
        if (!board.requireWriter().moderates() && sql.number("SELECT locked FROM topics WHERE id = ?", topic) != 0) {
            throw new StoreException.Refused("This thread is locked.");
        }
        return board;
    }

    private static Post own(Sql sql, String author, long id) throws SQLException {
        Post post = require(sql, author, id);
        if (!post.author().equals(author)) {
            throw new StoreException.Refused("That post is not yours.");
        }
        return post;
    }

    static Post require(Sql sql, String reader, long id) throws SQLException {
        return find(sql, reader, id)
                .filter(post -> !post.isRemoved())
                .orElseThrow(() -> new StoreException.Refused("That post has been removed."));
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
        long lastLive = sql.number("SELECT posts - removed_tail FROM topics WHERE id = ?", topic);
        long id = sql.number(
                "INSERT INTO posts (topic, number, author, body, written, token) VALUES (?, ?, ?, ?, ?, ?) RETURNING id",
                topic,
                number,
                author,
                body,
                now,
                token);
        sql.update(
                "UPDATE topics SET posts = ?, last_post = ?, last_author = ?, last_time = ?, removed_tail = 0 WHERE id = ?",
                number,
                id,
                author,
                now,
                topic);
        Topics.count(sql, topic, number == 1 ? 1 : 0, 1);
        // One's own post is not news, but it must not mark as read what others wrote meanwhile.
        if (sql.number("SELECT number FROM topic_marks WHERE topic = ? AND member = ?", topic, author) >= lastLive) {
            Topics.markRead(sql, author, topic, number);
        }
    }

    public Optional<Post> find(String reader, long id) {
        return database.read(sql -> find(sql, reader, id));
    }

    private static Optional<Post> find(Sql sql, String reader, long id) throws SQLException {
        return sql.first(VISIBLE + "p.id = ?", Post::read, reader, id);
    }

    /** So many posts of a topic, from a number on. */
    public List<Post> page(String reader, long topic, long first, int limit) {
        return database.read(sql -> sql.list(
                VISIBLE + "p.topic = ? AND p.number >= ? ORDER BY p.number LIMIT ?",
                Post::read,
                reader,
                topic,
                first,
                limit));
    }

    /** The newest posts below an id that have every word of a query; see {@link Phrase}. */
    public List<Post> search(String reader, String query, long before, int limit) {
        List<Phrase> phrases = Phrase.of(Texts.line("search", query, Texts.MAX_CHAT));
        if (phrases.isEmpty()) {
            return List.of();
        }
        return database.read(sql -> {
            List<Long> ids = sql.engine.search(sql, reader, phrases, before, limit);
            return ids.isEmpty()
                    ? List.of()
                    : sql.list(
                            VISIBLE + "p.id IN " + Sql.places(ids.size()) + " ORDER BY p.id DESC",
                            Post::read,
                            Sql.before(ids.toArray(), reader));
        });
    }
}
