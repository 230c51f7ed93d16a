package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;

/**
 * The checks that begin a member's write. Each locks the member's row, so that their writes take turns on all nodes:
 * a retry waits for the try before it, and nothing slips in behind a ban.
 */
final class WriteChecks {
    /** So many at once, and then one for each interval. */
    enum Allowance {
        POST("post_debt", 30, Duration.ofSeconds(4)),
        CHAT("chat_debt", 30, Duration.ofSeconds(1));

        private final String column;
        private final int burst;
        private final Duration interval;

        Allowance(String column, int burst, Duration interval) {
            this.column = column;
            this.burst = burst;
            this.interval = interval;
        }
    }

    private WriteChecks() {}

    static Member lock(Sql sql, String name) throws SQLException {
        return sql.first(
                        "UPDATE members SET calls = calls WHERE name = ? RETURNING " + Member.COLUMNS,
                        Member::read,
                        name)
                .orElseThrow(() -> new StoreException.Refused("Log in first."));
    }

    static Member member(Sql sql, String name) throws SQLException {
        Member member = lock(sql, name);
        if (member.banned()) {
            throw new StoreException.Refused("You are banned from this board.");
        }
        return member;
    }

    static void sysop(Sql sql, String name) throws SQLException {
        if (!member(sql, name).sysop()) {
            throw new StoreException.Refused("Only a sysop can do that.");
        }
    }

    static void spend(Sql sql, Member member, Allowance allowance) throws SQLException {
        long now = Instant.now().toEpochMilli();
        long interval = allowance.interval.toMillis();
        long owed = sql.number("SELECT " + allowance.column + " FROM members WHERE name = ?", member.name());
        long debt = Math.max(now, owed) + interval;
        if (debt - now > allowance.burst * interval) {
            throw new StoreException.Refused("That is a lot at once. Wait a few seconds, then send it again.");
        }
        sql.update("UPDATE members SET " + allowance.column + " = ? WHERE name = ?", debt, member.name());
    }
}
