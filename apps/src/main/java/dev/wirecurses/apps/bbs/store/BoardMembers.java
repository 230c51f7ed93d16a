package dev.wirecurses.apps.bbs.store;

import java.util.List;

/** Who is listed for each board: its moderators, and those who may read it while it is private. For sysops. */
public final class BoardMembers {
    public enum Rank {
        /** Not listed. */
        NONE,
        MEMBER,
        MODERATOR
    }

    public record Entry(String name, Rank rank) {}

    private final Database database;

    BoardMembers(Database database) {
        this.database = database;
    }

    /** A board's moderators, and then its other members. */
    public List<Entry> of(String sysop, long board) {
        return database.read(sql -> {
            WriteChecks.sysopReads(sql, sysop);
            return sql.list(
                    "SELECT member, moderator FROM board_members JOIN members ON name = member WHERE board = ?"
                            + " ORDER BY moderator DESC, folded",
                    row -> new Entry(
                            row.getString("member"), Sql.flag(row, "moderator") ? Rank.MODERATOR : Rank.MEMBER),
                    board);
        });
    }

    /** Gives a member a rank in a board, and returns a sentence that says so. */
    public String set(String sysop, long board, String name, Rank rank) {
        return database.write(sql -> {
            WriteChecks.sysop(sql, sysop);
            Member member = WriteChecks.lock(sql, Members.require(sql, name).name());
            if (rank != Rank.NONE && (member.closed() || member.waiting())) {
                throw new StoreException.Refused(
                        member.name() + (member.closed() ? " has no account any more." : " is waiting for approval."));
            }
            String boardName = BoardAccess.lock(sql, sysop, board).name();
            sql.update("DELETE FROM board_members WHERE board = ? AND member = ?", board, member.name());
            if (rank != Rank.NONE) {
                sql.update("INSERT INTO board_members VALUES (?, ?, ?)", board, member.name(), rank == Rank.MODERATOR);
            }
            sql.signal(Signal.boardsOf(member.name()));
            Members.changed(sql, member.name());
            String role = switch (rank) {
                case NONE -> " not listed for ";
                case MEMBER -> " a member of ";
                case MODERATOR -> " a moderator of ";
            };
            ActionLog.record(
                    sql,
                    sysop,
                    rank == Rank.NONE
                            ? "took " + member.name() + " off the list for " + boardName
                            : "made " + member.name() + role + boardName);
            return member.name() + " is" + role + boardName + ".";
        });
    }
}
