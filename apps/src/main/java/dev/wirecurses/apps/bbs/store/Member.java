package dev.wirecurses.apps.bbs.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;

/**
 * Someone with an account who has called the BBS.
 *
 * @param signedUp whether the account is or was the BBS's own, rather than one of the server's operator
 */
public record Member(
        String name, boolean signedUp, boolean sysop, boolean banned, String banReason, long calls, Instant lastCall) {
    static final String COLUMNS = "name, password_hash, removed, sysop, banned, ban_reason, calls, last_call";

    static Member read(ResultSet row) throws SQLException {
        return new Member(
                row.getString("name"),
                !row.getString("password_hash").isEmpty() || Sql.flag(row, "removed"),
                Sql.flag(row, "sysop"),
                Sql.flag(row, "banned"),
                row.getString("ban_reason"),
                row.getLong("calls"),
                Sql.time(row, "last_call"));
    }
}
