package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;

/**
 * The checks that begin a member's write. Each locks the member's row, so that their writes take turns on all nodes:
 * a retry waits for the try before it, and nothing slips in behind a ban.
 */
final class WriteChecks {
    static final String CLOSED = "Your account on this board is closed.";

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

    /** A member who is neither banned nor gone. */
    static Member present(Sql sql, String name) throws SQLException {
        return checkPresent(lock(sql, name));
    }

    /** One who is not waiting for approval either. */
    static Member approved(Sql sql, String name) throws SQLException {
        return checkApproved(lock(sql, name));
    }

    /** One who is not muted either. */
    static Member writer(Sql sql, String name) throws SQLException {
        return checkWriter(lock(sql, name));
    }

    private static Member checkPresent(Member member) {
        if (member.closed()) {
            throw new StoreException.Refused(CLOSED);
        }
        if (member.banned()) {
            throw new StoreException.Refused(member.banNotice());
        }
        return member;
    }

    private static Member checkApproved(Member member) {
        if (checkPresent(member).waiting()) {
            throw new StoreException.Refused("A sysop has yet to approve your account. You can read, and mail sysop.");
        }
        return member;
    }

    static Member checkWriter(Member member) {
        if (checkApproved(member).muted()) {
            throw new StoreException.Refused(member.muteNotice());
        }
        return member;
    }

    /** Someone who may use whatever rank they have in a board. */
    static void staff(Sql sql, String name) throws SQLException {
        if (!name.equals(Moderation.OPERATOR)) {
            writer(sql, name);
        }
    }

    static void sysop(Sql sql, String name) throws SQLException {
        if (!name.equals(Moderation.OPERATOR)) {
            present(sql, name);
        }
        sysopReads(sql, name);
    }

    /** The check for what only sysops may read, which locks nothing. */
    static void sysopReads(Sql sql, String name) throws SQLException {
        if (!name.equals(Moderation.OPERATOR) && sql.number("SELECT sysop FROM members WHERE name = ?", name) == 0) {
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
