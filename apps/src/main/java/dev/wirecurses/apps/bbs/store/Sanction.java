package dev.wirecurses.apps.bbs.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/**
 * A ban or a mute that is in force. Nothing is written when its time is up: it is simply no longer read.
 *
 * @param end absent if it lasts until it is lifted
 */
public record Sanction(Kind kind, String reason, Optional<Instant> end) {
    private static final DateTimeFormatter END = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm z", Locale.ENGLISH);

    public enum Kind {
        /** Keeps the member out. */
        BAN("banned", "ban", "You are banned from this board"),
        /** Lets the member read, and write only to the sysops. */
        MUTE("muted", "mute", "You are muted");

        /** The word for a member who has it, and the column that says so. */
        final String participle;

        /** Its name, which begins the names of its other columns. */
        final String noun;

        private final String notice;

        Kind(String participle, String noun, String notice) {
            this.participle = participle;
            this.noun = noun;
            this.notice = notice;
        }
    }

    static Optional<Sanction> read(ResultSet row, Kind kind) throws SQLException {
        Optional<Instant> end = Sql.optionalTime(row, kind.noun + "_end");
        return Sql.flag(row, kind.participle)
                        && end.map(Instant.now()::isBefore).orElse(true)
                ? Optional.of(new Sanction(kind, row.getString(kind.noun + "_reason"), end))
                : Optional.empty();
    }

    private String until(ZoneId zone) {
        return end.map(time -> " until " + END.format(time.atZone(zone))).orElse("");
    }

    String notice(Optional<ZoneId> zone) {
        return kind.notice + until(zone.orElse(ZoneId.systemDefault())) + "."
                + (reason.isEmpty() ? "" : " The reason: " + reason);
    }
}
