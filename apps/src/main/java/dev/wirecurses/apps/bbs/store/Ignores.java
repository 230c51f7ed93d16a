package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.util.List;

/** Whom each member ignores. Those who are ignored are not told, and to them everything looks as before. */
public final class Ignores {
    private static final int MOST_IGNORED = 500;

    private final Database database;

    Ignores(Database database) {
        this.database = database;
    }

    /** In the order of their names. Someone who has since become a sysop is left out. */
    public List<String> of(String member) {
        return database.read(sql -> of(sql, member));
    }

    static List<String> of(Sql sql, String member) throws SQLException {
        return sql.texts(
                "SELECT name FROM ignores JOIN members ON name = ignored WHERE member = ? AND sysop = 0 ORDER BY folded",
                member);
    }

    static boolean holds(Sql sql, String member, String other) throws SQLException {
        return 0
                != sql.number(
                        "SELECT 1 FROM ignores JOIN members ON name = ignored"
                                + " WHERE member = ? AND ignored = ? AND sysop = 0",
                        member,
                        other);
    }

    /** Returns the name as its owner spells it. */
    public String add(String member, String name) {
        return database.write(sql -> {
            WriteChecks.present(sql, member);
            Member other = Members.require(sql, name);
            if (other.name().equals(member)) {
                throw new StoreException.Refused("You cannot ignore yourself.");
            }
            if (other.sysop()) {
                throw new StoreException.Refused(other.name() + " is a sysop, and cannot be ignored.");
            }
            if (of(sql, member).size() >= MOST_IGNORED) {
                throw new StoreException.Refused("You can ignore " + MOST_IGNORED + " members at most.");
            }
            sql.update("INSERT INTO ignores VALUES (?, ?) ON CONFLICT DO NOTHING", member, other.name());
            Replies.forget(sql, member, "p.author = ?", other.name());
            sql.update("UPDATE whispers SET unread = 0 WHERE member = ? AND sender = ?", member, other.name());
            sql.signal(Signal.member(member));
            return other.name();
        });
    }

    /** Returns the name as its owner spells it. */
    public String remove(String member, String name) {
        return database.write(sql -> {
            String other = Members.require(sql, name).name();
            if (sql.update("DELETE FROM ignores WHERE member = ? AND ignored = ?", member, other) == 0) {
                throw new StoreException.Refused("You are not ignoring " + other + ".");
            }
            sql.signal(Signal.member(member));
            return other;
        });
    }
}
