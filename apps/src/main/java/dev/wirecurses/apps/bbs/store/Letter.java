package dev.wirecurses.apps.bbs.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;

/** One piece of private mail. */
public record Letter(
        long id, String sender, String recipient, String subject, String body, Instant written, boolean unread) {
    static Letter read(ResultSet row) throws SQLException {
        return new Letter(
                row.getLong("id"),
                row.getString("sender"),
                row.getString("recipient"),
                row.getString("subject"),
                row.getString("body"),
                Sql.time(row, "written"),
                Sql.flag(row, "unread"));
    }
}
