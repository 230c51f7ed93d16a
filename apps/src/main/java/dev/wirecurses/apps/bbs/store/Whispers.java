package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.TreeSet;

/** Private lines of chat. A member's are numbered in the order of their commits, so "all after n" never misses one. */
final class Whispers {
    private static final int LINES_KEPT = 200;

    private Whispers() {}

    static String send(Sql sql, String sender, String name, String body, String token) throws SQLException {
        String recipient = Members.require(sql, name).name();
        // In one order, or two members who write to each other at once would deadlock.
        for (String party : new TreeSet<>(List.of(sender, recipient))) {
            WriteChecks.lock(sql, party);
        }
        Member member = WriteChecks.writer(sql, sender);
        if (Members.reachable(sql, recipient).name().equals(sender)) {
            throw new StoreException.Refused("That is you.");
        }
        if (sql.number("SELECT number FROM whispers WHERE member = ? AND token = ?", sender, token) != 0) {
            return recipient;
        }
        WriteChecks.spend(sql, member, WriteChecks.Allowance.CHAT);
        Instant now = Instant.now();
        for (String owner : Ignores.holds(sql, recipient, sender) ? List.of(sender) : List.of(sender, recipient)) {
            long number = sql.number(
                    "UPDATE members SET last_whisper = last_whisper + 1 WHERE name = ? RETURNING last_whisper", owner);
            sql.update(
                    "INSERT INTO whispers VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    owner,
                    number,
                    sender,
                    recipient,
                    body,
                    now,
                    token,
                    owner.equals(recipient));
            sql.update("DELETE FROM whispers WHERE member = ? AND number <= ?", owner, number - LINES_KEPT);
            sql.signal(Signal.member(owner));
        }
        return recipient;
    }

    static List<Chat.Whisper> after(Sql sql, String member, long number) throws SQLException {
        return sql.list(
                "SELECT * FROM whispers WHERE member = ? AND number > ? ORDER BY number",
                row -> new Chat.Whisper(
                        row.getLong("number"),
                        row.getString("sender"),
                        row.getString("recipient"),
                        row.getString("body"),
                        Sql.time(row, "written"),
                        Sql.flag(row, "unread")),
                member,
                number);
    }

    static void markRead(Sql sql, String member, long number) throws SQLException {
        String marking = "UPDATE whispers SET unread = 0 WHERE member = ? AND number <= ? AND unread = 1";
        if (sql.update(marking, member, number) > 0) {
            sql.signal(Signal.member(member));
        }
    }
}
