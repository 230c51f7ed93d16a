package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The members. A name is looked up without regard to case; elsewhere in the store it is as the member spells it. */
public final class Members {
    private static final String SELECT = "SELECT " + Member.COLUMNS + " FROM members ";

    private final Database database;

    Members(Database database) {
        this.database = database;
    }

    public Optional<Member> find(String name) {
        return database.read(sql -> find(sql, name));
    }

    static Optional<Member> find(Sql sql, String name) throws SQLException {
        return sql.first(SELECT + "WHERE folded = ?", Member::read, Texts.fold(name));
    }

    static Member require(Sql sql, String name) throws SQLException {
        return find(sql, name).orElseThrow(() -> new StoreException.Refused("Nobody here is called " + name + "."));
    }

    /** Makes the holder of an account a member, unless they are one. */
    public Member enrol(String account) {
        return database.write(sql -> {
            insert(sql, account, "");
            return require(sql, account);
        });
    }

    static boolean insert(Sql sql, String name, String passwordHash) throws SQLException {
        return 0
                < sql.update(
                        "INSERT INTO members (name, folded, outline, password_hash, joined) VALUES (?, ?, ?, ?, ?)"
                                + " ON CONFLICT DO NOTHING",
                        name,
                        Texts.fold(name),
                        MemberAccounts.outline(name),
                        passwordHash,
                        Instant.now());
    }

    public void recordCall(String member) {
        database.change(sql -> {
            sql.update("UPDATE members SET calls = calls + 1, last_call = ? WHERE name = ?", Instant.now(), member);
            sql.signal(Signal.CALLERS);
        });
    }

    public List<Member> lastCallers(int limit) {
        return database.read(
                sql -> sql.list(SELECT + "WHERE last_call > 0 ORDER BY last_call DESC LIMIT ?", Member::read, limit));
    }

    /** A page of those whose names come after this one, in the order of their names. */
    public List<Member> after(String name, int limit) {
        return database.read(sql ->
                sql.list(SELECT + "WHERE folded > ? ORDER BY folded LIMIT ?", Member::read, Texts.fold(name), limit));
    }

    /** Appoints a sysop, which lifts any ban, or dismisses one. Only the command line does this. */
    public Member appoint(String name, boolean sysop) {
        return database.write(sql -> {
            String member = require(sql, name).name();
            sql.update(
                    "UPDATE members SET sysop = ?, banned = banned * ?, changed = " + sql.engine.now()
                            + " WHERE name = ?",
                    sysop,
                    !sysop,
                    member);
            sql.signal(Signal.member(member));
            sql.signal(new Signal(Signal.Kind.ACCOUNT, member));
            return require(sql, member);
        });
    }
}
