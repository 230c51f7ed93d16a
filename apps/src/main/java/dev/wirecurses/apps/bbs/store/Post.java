package dev.wirecurses.apps.bbs.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;

/**
 * One post.
 *
 * @param number its place in the topic, from 1
 * @param subject the topic's
 * @param displayName the author's, or empty
 * @param body empty if it has been removed
 * @param withdrawn whether it was its author who removed it
 */
public record Post(
        long id,
        long board,
        long topic,
        long number,
        String subject,
        String author,
        String displayName,
        String body,
        Instant written,
        Optional<Instant> edited,
        boolean withdrawn) {
    static final String SELECT = "SELECT p.*, t.board, t.subject, a.display_name FROM posts p"
            + " JOIN topics t ON t.id = p.topic JOIN members a ON a.name = p.author ";

    static Post read(ResultSet row) throws SQLException {
        return new Post(
                row.getLong("id"),
                row.getLong("board"),
                row.getLong("topic"),
                row.getLong("number"),
                row.getString("subject"),
                row.getString("author"),
                row.getString("display_name"),
                row.getString("body"),
                Sql.time(row, "written"),
                Sql.optionalTime(row, "edited"),
                Sql.flag(row, "withdrawn"));
    }

    public boolean isRemoved() {
        return body.isEmpty();
    }
}
