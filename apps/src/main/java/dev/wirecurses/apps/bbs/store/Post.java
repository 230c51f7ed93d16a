package dev.wirecurses.apps.bbs.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;

/**
 * One post.
 *
 * @param number its place in the topic, from 1
 * @param subject the topic's
 * @param body empty if a sysop has removed it
 */
public record Post(long id, long topic, long number, String subject, String author, String body, Instant written) {
    static final String SELECT = "SELECT p.*, t.subject FROM posts p JOIN topics t ON t.id = p.topic ";

    static Post read(ResultSet row) throws SQLException {
        return new Post(
                row.getLong("id"),
                row.getLong("topic"),
                row.getLong("number"),
                row.getString("subject"),
                row.getString("author"),
                row.getString("body"),
                Sql.time(row, "written"));
    }

    public boolean isRemoved() {
        return body.isEmpty();
    }

    /** The text by which a search finds it. */
    String words() {
        return isRemoved() ? "" : Phrase.indexed(number == 1 ? subject + "\n" + body : body);
    }
}
