package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Erases posts and threads, for a caller that has locked their board and checked that it may. */
final class Removal {
    private static final String NO_SUBJECT = "(subject removed)";

    private Removal() {}

    /** Erases a post's text. It keeps its number, unless that leaves nothing of the topic. */
    static void post(Sql sql, long topic, long post, boolean byAuthor) throws SQLException {
        Optional<Long> number = sql.first(
                "UPDATE posts SET body = '', edited = 0, withdrawn = ? WHERE id = ? AND body <> '' RETURNING number",
                row -> row.getLong(1),
                byAuthor,
                post);
        if (number.isEmpty()) {
            return;
        }
        Topics.count(sql, topic, 0, -1);
        SearchIndex.update(sql, topic, number.get());
        Replies.signal(sql, "r.post = ?", post);
        sql.update("DELETE FROM replies WHERE post = ?", post);
        if (number.get() == 1) {
            eraseSubject(sql, topic);
        }
        Optional<Post> last = sql.first(
                Post.SELECT + "WHERE p.topic = ? AND p.body <> '' ORDER BY p.number DESC LIMIT 1", Post::read, topic);
        if (last.isEmpty()) {
            topic(sql, topic);
        } else {
            endWith(sql, last.get());
        }
    }

    private static void eraseSubject(Sql sql, long topic) throws SQLException {
        sql.update("UPDATE topics SET subject = ? WHERE id = ? AND renamed = 0", NO_SUBJECT, topic);
    }

    /** Puts a thread back where it stood in the lists before the removed posts at its end. */
    private static void endWith(Sql sql, Post last) throws SQLException {
        sql.update(
                "UPDATE topics SET last_post = ?, last_author = ?, last_time = ?, removed_tail = posts - ? WHERE id = ?",
                last.id(),
                last.author(),
                last.written(),
                last.number(),
                last.topic());
    }

    static void topic(Sql sql, long topic) throws SQLException {
        Replies.signal(sql, "t.id = ?", topic);
        Drafts.dropHiddenInTopic(sql, topic);
        Topics.count(sql, topic, -1, -Topics.livePosts(sql, topic));
        sql.update("DELETE FROM topics WHERE id = ?", topic);
    }

    /** Erases a member's posts, their chat, and what they have sent that has not been read. It locks the boards. */
    static void allBy(Sql sql, String member, boolean byAuthor) throws SQLException {
        // Newest first, so that each thread's last post is found at once.
        String theirs = "SELECT topic, id FROM posts WHERE author = ? AND body <> '' ORDER BY id DESC";
        for (long[] post : sql.list(theirs, row -> new long[] {row.getLong(1), row.getLong(2)}, member)) {
            if (sql.number("SELECT id FROM topics WHERE id = ?", post[0]) != 0) {
                BoardAccess.lockTopic(sql, Moderation.OPERATOR, post[0]);
                post(sql, post[0], post[1], byAuthor);
            }
        }
        // The first release left a subject behind when it removed the first post.
        String left = "SELECT id FROM topics WHERE author = ? AND renamed = 0 AND subject <> ?";
        for (long topic : sql.list(left, row -> row.getLong(1), member, NO_SUBJECT)) {
            BoardAccess.lockTopic(sql, Moderation.OPERATOR, topic);
            eraseSubject(sql, topic);
        }
        Stream.of(
                        sql.texts("DELETE FROM chat_lines WHERE author = ? RETURNING room", member),
                        sql.texts(
                                "UPDATE rooms SET topic = '', topic_author = '' WHERE topic_author = ? RETURNING name",
                                member))
                .flatMap(List::stream)
                .forEach(room -> sql.signal(Signal.roomState(room)));
        Stream.of(
                        sql.texts("DELETE FROM letters WHERE sender = ? AND unread = 1 RETURNING recipient", member),
                        sql.texts("DELETE FROM whispers WHERE sender = ? RETURNING member", member))
                .flatMap(List::stream)
                .forEach(reader -> sql.signal(Signal.member(reader)));
        Members.writeDisplayName(sql, member, "");
        if (!byAuthor) {
            Reports.close(sql, "author = ?", member);
            Reports.close(sql, "reporter = ?", member);
        }
    }
}
