package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The members. A name is looked up without regard to case; elsewhere in the store it is as the member spells it. */
public final class Members {
    private static final String SELECT = "SELECT " + Member.COLUMNS + " FROM members ";

    private static final Logger LOG = LoggerFactory.getLogger(Members.class);
    private static final int NAMES_AT_ONCE = 500;

    /** The tables whose rows matter to nobody but their member. */
    private static final List<String> OWN_TABLES = List.of(
            "member_keys",
            "drafts",
            "whispers",
            "replies",
            "ignores",
            "board_members",
            "topic_marks",
            "board_marks",
            "bulletin_marks");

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

    /** A member who can be written to. */
    static Member reachable(Sql sql, String name) throws SQLException {
        Member member = require(sql, name);
        if (member.closed()) {
            throw new StoreException.Refused(member.name() + " has no account any more.");
        }
        return member;
    }

    static List<String> sysops(Sql sql) throws SQLException {
        return sql.texts("SELECT name FROM members WHERE sysop = 1");
    }

    /** Makes the holder of an account a member, unless they are one. */
    public Member enrol(String account) {
        return find(account)
                .orElseGet(() -> database.write(sql -> {
                    insert(sql, account, "");
                    return require(sql, account);
                }));
    }

    /**
     * Lets a caller in as the member of their account's name, and counts the call if the database can be written to. A
     * banned member is returned, to be told why.
     */
    public Member admit(String account, Set<String> roles) {
        Member member = enrol(account);
        if (member.closed()) {
            throw new StoreException.Refused(WriteChecks.CLOSED);
        }
        if (member.signedUp() && !roles.contains(MemberAccounts.ROLE) && !roles.contains(MemberAccounts.APPLICANT)) {
            // The operator has since made an account of this name, for someone who may not be the member.
            throw new StoreException.Refused("A member has your account's name. If that is you, ask for the role bbs.");
        }
        try {
            if (!member.banned()) {
                recordCall(member.name());
            }
        } catch (StoreException.Failed e) {
            LOG.warn("The call of {} was not counted: {}", member.name(), e.getMessage());
        }
        return member;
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

    /** A small number from 1 that is this member's for ever, and never another's. The first request gives it out. */
    public long number(String name) {
        String select = "SELECT id FROM member_numbers JOIN members ON name = member WHERE folded = ?";
        long known = database.read(sql -> sql.number(select, Texts.fold(name)));
        return known != 0
                ? known
                : database.write(sql -> {
                    sql.update(
                            "INSERT INTO member_numbers (member) VALUES (?) ON CONFLICT DO NOTHING",
                            require(sql, name).name());
                    return sql.number(select, Texts.fold(name));
                });
    }

    public void recordCall(String member) {
        database.change(sql -> {
            sql.update("UPDATE members SET calls = calls + 1, last_call = ? WHERE name = ?", Instant.now(), member);
            sql.signal(Signal.LAST_CALLERS);
        });
    }

    public List<Member> lastCallers(int limit) {
        return database.read(
                sql -> sql.list(SELECT + "WHERE last_call > 0 ORDER BY last_call DESC LIMIT ?", Member::read, limit));
    }

    /** A page of those whose names come after this one, in the order of their names. */
    public List<Member> after(String name, int limit) {
        return matching("", name, limit);
    }

    /** The same, of those whose names have some text in them. */
    public List<Member> matching(String part, String after, int limit) {
        return database.read(sql -> sql.list(
                SELECT + "WHERE folded > ? AND (? = 1 OR replace(folded, ?, '') <> folded) ORDER BY folded LIMIT ?",
                Member::read,
                Texts.fold(after),
                part.isEmpty(),
                Texts.fold(part),
                limit));
    }

    /** The display names of those among these members who have one. */
    public Map<String, String> displayNames(Collection<String> names) {
        return database.read(sql -> {
            Map<String, String> found = new HashMap<>();
            List<String> all = List.copyOf(Set.copyOf(names));
            for (int from = 0; from < all.size(); from += NAMES_AT_ONCE) {
                List<String> some = all.subList(from, Math.min(all.size(), from + NAMES_AT_ONCE));
                sql.list(
                                "SELECT name, display_name FROM members WHERE display_name <> '' AND name IN "
                                        + Sql.places(some.size()),
                                row -> Map.entry(row.getString(1), row.getString(2)),
                                some.toArray())
                        .forEach(entry -> found.put(entry.getKey(), entry.getValue()));
            }
            return found;
        });
    }

    /** Sets or, with no text, clears a display name. One that looks like a reserved name or a sysop's is refused. */
    public void setDisplayName(String member, String typed) {
        String name = Texts.displayName(typed);
        database.change(sql -> {
            // Someone who was muted for their display name must be able to drop it.
            Member writer = name.isEmpty() ? WriteChecks.present(sql, member) : WriteChecks.writer(sql, member);
            WriteChecks.spend(sql, writer, WriteChecks.Allowance.POST);
            String outline = MemberAccounts.outline(Phrase.plain(name));
            if (MemberAccounts.isReserved(outline)
                    || sql.number("SELECT max(sysop) FROM members WHERE outline = ? AND name <> ?", outline, member)
                            != 0) {
                throw new StoreException.Refused("That could be taken for someone who runs this board.");
            }
            writeDisplayName(sql, member, name);
        });
    }

    static void writeDisplayName(Sql sql, String member, String name) throws SQLException {
        sql.update("UPDATE members SET display_name = ? WHERE name = ?", name, member);
        sql.signal(Signal.member(member));
        sql.signal(new Signal(Signal.Kind.CALLS_OF, member));
        sql.signal(Signal.LAST_CALLERS);
    }

    /** Sets a member's time zone; with no text, the server's. */
    public void setZone(String member, String typed) {
        String text = Texts.line("time zone", typed, Texts.MAX_SUBJECT);
        String zone = text.isEmpty() ? "" : TimeZones.parse(text).getId();
        database.change(sql -> {
            WriteChecks.present(sql, member);
            sql.update("UPDATE members SET zone = ? WHERE name = ?", zone, member);
            sql.signal(Signal.member(member));
        });
    }

    /** Appoints a sysop, which approves them and lifts any ban or mute, or dismisses one. Only the command line does. */
    public Member appoint(String name, boolean sysop) {
        return database.write(sql -> {
            String member = (sysop ? reachable(sql, name) : require(sql, name)).name();
            sql.update("UPDATE members SET sysop = ? WHERE name = ?", sysop, member);
            if (sysop) {
                sql.update("UPDATE members SET banned = 0, muted = 0 WHERE name = ?", member);
                SignUps.leaveQueue(sql, member);
            }
            changed(sql, member);
            sql.signal(Signal.boardsOf(member));
            sql.signal(Signal.LAST_CALLERS);
            ActionLog.record(sql, Moderation.OPERATOR, "made " + member + (sysop ? " a sysop" : " an ordinary member"));
            return require(sql, member);
        });
    }

    /**
     * Closes a member's own account. Their password, keys, mail and drafts are erased, and nobody can take their name.
     *
     * @param erasePosts whether their posts and chat go too
     */
    public void close(String name, boolean erasePosts) {
        database.removePosts(Engine.Transaction.LONG_WRITE, sql -> {
            Member member = WriteChecks.present(sql, name);
            if (member.sysop() && sysops(sql).size() == 1) {
                throw new StoreException.Refused("You are the only sysop. Have another appointed first.");
            }
            if (erasePosts) {
                Removal.allBy(sql, name, true);
            }
            erase(sql, member);
            ActionLog.record(sql, name, "closed their account" + (erasePosts ? " and erased their posts" : ""));
        });
    }

    /** The row stays, for the member's posts, and so that no newcomer gets letters that were meant for them. */
    static void erase(Sql sql, Member member) throws SQLException {
        String name = member.name();
        SignUps.leaveQueue(sql, name);
        sql.update(
                "UPDATE members SET closed = 1, removed = ?, password_hash = '', standing = '', sysop = 0,"
                        + " zone = '', last_call = 0 WHERE name = ?",
                member.signedUp(),
                name);
        for (String table : OWN_TABLES) {
            sql.update("DELETE FROM " + table + " WHERE member = ?", name);
        }
        Mail.erase(sql, name);
        changed(sql, name);
        writeDisplayName(sql, name, "");
    }

    /** Lets an account of the operator's be a member again after it was closed. Only the command line does this. */
    public Member reopen(String name) {
        return database.write(sql -> {
            Member member = require(sql, name);
            if (!member.closed()) {
                throw new StoreException.Refused("The account of " + member.name() + " is not closed.");
            }
            sql.update("UPDATE members SET closed = 0, removed = 0 WHERE name = ?", member.name());
            ActionLog.record(sql, Moderation.OPERATOR, "reopened the account of " + member.name());
            return require(sql, name);
        });
    }

    /** Notes that the operator has removed the account of a member, so that the next one of that name is not them. */
    public void disown(String name) {
        database.change(sql -> {
            Optional<Member> member = find(sql, name).filter(found -> !found.signedUp());
            if (member.isPresent()) {
                MemberAccounts.markRemoved(sql, member.get().name());
            }
        });
    }

    /** Has every node told that a member's standing has changed. SQLite's server finds out from the time. */
    static void changed(Sql sql, String member) throws SQLException {
        sql.update("UPDATE members SET changed = " + sql.engine.now() + " WHERE name = ?", member);
        sql.signal(Signal.member(member));
        sql.signal(Signal.account(member));
    }
}
