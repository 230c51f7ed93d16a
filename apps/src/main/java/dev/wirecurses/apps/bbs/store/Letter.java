package dev.wirecurses.apps.bbs.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;

/**
 * One piece of private mail.
 *
 * @param displayName the sender's, or empty
 * @param recipient a member, or {@link Mail#SYSOPS}
 */
public record Letter(
        long id,
        String sender,
        String displayName,
        String recipient,
        String subject,
        String body,
        Instant written,
        boolean unread) {
    /** A sender is not told whether their letter has been read, which would give away who ignores them. */
    static Letter read(ResultSet row, Mail.Folder folder) throws SQLException {
        return new Letter(
                row.getLong("id"),
                row.getString("sender"),
                row.getString("display_name"),
                Sql.flag(row, "to_sysops") ? Mail.SYSOPS : row.getString("recipient"),
                row.getString("subject"),
                row.getString("body"),
                Sql.time(row, "written"),
                folder == Mail.Folder.INBOX && Sql.flag(row, "unread"));
    }
}
