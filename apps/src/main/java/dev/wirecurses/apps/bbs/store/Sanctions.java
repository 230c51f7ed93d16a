package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;

/** What a sysop does about a member: mutes, bans and removal. Each method returns what it put in the {@link ActionLog}. */
public final class Sanctions {
    private final Database database;

    Sanctions(Database database) {
        this.database = database;
    }

    /**
     * Mutes or bans a member, in place of any earlier sanction of that kind. A ban ends their visits on every node.
     *
     * @param purge whether their posts, chat and unread letters go too
     */
    public String impose(String sysop, String name, Sanction.Kind kind, Term term, String reason, boolean purge) {
        String shown = Texts.line("reason", reason, Texts.MAX_SUBJECT);
        return run(purge, sql -> {
            String member = target(sql, sysop, name, kind.participle).name();
            set(sql, member, kind, true, shown, term.end());
            String action = kind.participle + " " + member + term.phrase() + purge(sql, member, purge);
            return logged(sql, sysop, action + (shown.isEmpty() ? "" : ": " + shown));
        });
    }

    public String lift(String sysop, String name, Sanction.Kind kind) {
        return database.write(sql -> {
            WriteChecks.sysop(sql, sysop);
            Member member = Members.require(sql, name);
            if (!(kind == Sanction.Kind.BAN ? member.banned() : member.muted())) {
                throw new StoreException.Refused(member.name() + " is not " + kind.participle + ".");
            }
            set(sql, member.name(), kind, false, "", 0);
            return logged(sql, sysop, "lifted the " + kind.noun + " on " + member.name());
        });
    }

    /** Closes someone's account, as {@link Members#close} does. */
    public String remove(String sysop, String name, boolean purge) {
        return run(true, sql -> {
            Member member = target(sql, sysop, name, "removed");
            if (member.closed() && !purge) {
                throw new StoreException.Refused("The account of " + member.name() + " is closed already.");
            }
            String purged = purge(sql, member.name(), purge);
            Members.erase(sql, member);
            return logged(sql, sysop, "removed the account of " + member.name() + purged);
        });
    }

    private String run(boolean erases, Sql.Work<String> work) {
        return erases ? database.erasing(Engine.Transaction.LONG_WRITE, work) : database.write(work);
    }

    private static Member target(Sql sql, String sysop, String name, String verb) throws SQLException {
        WriteChecks.sysop(sql, sysop);
        Member member = WriteChecks.lock(sql, Members.require(sql, name).name());
        if (member.sysop()) {
            throw new StoreException.Refused(member.name() + " is a sysop, and cannot be " + verb + ".");
        }
        return member;
    }

    private static String purge(Sql sql, String member, boolean wanted) throws SQLException {
        if (wanted) {
            Removal.allBy(sql, member, false);
        }
        return wanted ? " and erased their posts" : "";
    }

    private static void set(Sql sql, String member, Sanction.Kind kind, boolean imposed, String reason, long end)
            throws SQLException {
        sql.update(
                "UPDATE members SET " + kind.participle + " = ?, " + kind.noun + "_reason = ?, " + kind.noun
                        + "_end = ? WHERE name = ?",
                imposed,
                reason,
                end,
                member);
        Members.changed(sql, member);
    }

    private static String logged(Sql sql, String sysop, String action) throws SQLException {
        ActionLog.record(sql, sysop, action);
        return action;
    }
}
