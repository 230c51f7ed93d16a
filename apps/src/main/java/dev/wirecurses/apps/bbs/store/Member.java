package dev.wirecurses.apps.bbs.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Someone with an account who has called the BBS, as they were when this was read.
 *
 * @param displayName empty if they have chosen none
 * @param signedUp whether the account is or was the BBS's own, rather than one of the server's operator
 * @param waiting whether a sysop has yet to approve them
 * @param closed whether they have closed their account, or a sysop has removed it
 * @param ban absent once its time is up, as a mute is
 */
public record Member(
        String name,
        String displayName,
        Optional<ZoneId> zone,
        boolean signedUp,
        boolean sysop,
        boolean waiting,
        boolean closed,
        Optional<Sanction> ban,
        Optional<Sanction> mute,
        Instant joined,
        long calls,
        Instant lastCall) {
    static final String COLUMNS = "name, display_name, zone, password_hash, removed, sysop, waiting, closed, banned,"
            + " ban_reason, ban_end, muted, mute_reason, mute_end, joined, calls, last_call";

    static Member read(ResultSet row) throws SQLException {
        return new Member(
                row.getString("name"),
                row.getString("display_name"),
                TimeZones.stored(row.getString("zone")),
                !row.getString("password_hash").isEmpty() || Sql.flag(row, "removed"),
                Sql.flag(row, "sysop"),
                Sql.flag(row, "waiting"),
                Sql.flag(row, "closed"),
                Sanction.read(row, Sanction.Kind.BAN),
                Sanction.read(row, Sanction.Kind.MUTE),
                Sql.time(row, "joined"),
                row.getLong("calls"),
                Sql.time(row, "last_call"));
    }

    public boolean banned() {
        return ban.isPresent();
    }

    public String banReason() {
        return ban.map(Sanction::reason).orElse("");
    }

    public boolean muted() {
        return mute.isPresent();
    }

    /** What to tell them of their ban, or nothing. */
    public String banNotice() {
        return ban.map(sanction -> sanction.notice(zone)).orElse("");
    }

    /** What to tell them of their mute, or nothing. */
    public String muteNotice() {
        return mute.map(sanction -> sanction.notice(zone)).orElse("");
    }

    /** The words for what sets them apart, such as "sysop" or "muted". */
    public List<String> marks() {
        return Stream.of(
                        sysop ? "sysop" : "",
                        closed ? "closed" : "",
                        waiting ? "waiting" : "",
                        banned() ? "banned" : "",
                        muted() ? "muted" : "")
                .filter(mark -> !mark.isEmpty())
                .toList();
    }
}
