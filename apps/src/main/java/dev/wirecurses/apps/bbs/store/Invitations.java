package dev.wirecurses.apps.bbs.store;

import java.security.SecureRandom;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The codes that let someone sign up. A code is 60 random bits, so guessing needs no limit of its own. */
public final class Invitations {
    public static final int MOST_USES = 1000;

    /** Crockford's base 32, which has no letter that looks like a digit. */
    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private static final int LENGTH = 12;
    private static final int MOST_KEPT = 1000;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String USABLE = "uses > 0 AND (expires = 0 OR expires > ?)";

    /**
     * An invitation that can still be used.
     *
     * @param code in groups of four, as it is handed out
     * @param note the sysop's reminder of whom it is for
     * @param uses how many more accounts it can make
     */
    public record Invitation(String code, String maker, String note, long uses, Optional<Instant> expires) {}

    private final Database database;

    Invitations(Database database) {
        this.database = database;
    }

    /** Makes an invitation, and returns its code. */
    public String create(String sysop, int uses, Term term, String note) {
        String reminder = Texts.line("note", note, Texts.MAX_SUBJECT);
        if (uses < 1 || uses > MOST_USES) {
            throw new StoreException.Refused("An invitation is for 1 to " + MOST_USES + " people.");
        }
        String code = RANDOM.ints(LENGTH, 0, ALPHABET.length())
                .mapToObj(index -> ALPHABET.substring(index, index + 1))
                .collect(Collectors.joining());
        database.change(sql -> {
            WriteChecks.sysop(sql, sysop);
            Instant now = Instant.now();
            sql.update("DELETE FROM invitations WHERE NOT (" + USABLE + ")", now);
            if (sql.number("SELECT count(*) FROM invitations") >= MOST_KEPT) {
                throw new StoreException.Refused("There can be " + MOST_KEPT + " invitations at most.");
            }
            sql.update(
                    "INSERT INTO invitations VALUES (?, ?, ?, ?, ?, ?)", code, sysop, reminder, uses, now, term.end());
            ActionLog.record(sql, sysop, "made " + described(code, reminder) + term.phrase());
        });
        return grouped(code);
    }

    /** The newest first. */
    public List<Invitation> all(String sysop) {
        return database.read(sql -> {
            WriteChecks.sysopReads(sql, sysop);
            return sql.list(
                    "SELECT * FROM invitations WHERE " + USABLE + " ORDER BY written DESC, code",
                    row -> new Invitation(
                            grouped(row.getString("code")),
                            row.getString("maker"),
                            row.getString("note"),
                            row.getLong("uses"),
                            Sql.optionalTime(row, "expires")),
                    Instant.now());
        });
    }

    public void revoke(String sysop, String code) {
        database.change(sql -> {
            WriteChecks.sysop(sql, sysop);
            ActionLog.record(sql, sysop, "revoked " + change(sql, "uses = 0", code));
        });
    }

    static void check(Sql sql, String code) throws SQLException {
        if (code.isBlank()) {
            throw new StoreException.Refused("You need an invitation code to sign up here.");
        }
        if (sql.number("SELECT uses FROM invitations WHERE code = ? AND " + USABLE, plain(code), Instant.now()) == 0) {
            throw unusable();
        }
    }

    /** Uses a code once, and returns the words for it in the log. */
    static String spend(Sql sql, String code) throws SQLException {
        return change(sql, "uses = uses - 1", code);
    }

    private static String change(Sql sql, String assignment, String code) throws SQLException {
        return sql.first(
                        "UPDATE invitations SET " + assignment + " WHERE code = ? AND " + USABLE
                                + " RETURNING code, note",
                        row -> described(row.getString(1), row.getString(2)),
                        plain(code),
                        Instant.now())
                .orElseThrow(Invitations::unusable);
    }

    private static StoreException unusable() {
        return new StoreException.Refused("That invitation code is wrong, used up or out of date.");
    }

    /** The server's log must not hold a code that still works. */
    private static String described(String code, String note) {
        return "the invitation " + code.substring(0, 4) + "..." + (note.isEmpty() ? "" : " (" + note + ")");
    }

    private static String grouped(String code) {
        return code.replaceAll("(.{4})(?=.)", "$1-");
    }

    /** A code as someone may have copied it: in any case, with other separators, or with O for 0. */
    private static String plain(String typed) {
        return typed.toUpperCase(Locale.ROOT)
                .replaceAll("[^0-9A-Z]", "")
                .replace('O', '0')
                .replaceAll("[IL]", "1");
    }
}
