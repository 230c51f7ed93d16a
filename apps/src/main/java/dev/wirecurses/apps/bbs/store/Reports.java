package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Posts that members have reported, until a sysop or a moderator of their board removes them or lets them stand. */
public final class Reports {
    private static final int MOST_OPEN_BY_ONE = 20;

    /** Takes the moderator twice. They neither see who reported their own post nor dismiss that, unless a sysop. */
    private static final String THEIRS = "r.board IN " + BoardAccess.MODERATED
            + " AND r.author NOT IN (SELECT name FROM members WHERE name = ? AND sysop = 0)";

    /**
     * One member's report.
     *
     * @param body the post as it was when it was reported
     * @param presentBody the post as it is now; empty if its author has deleted it
     */
    public record Report(
            long post,
            long topic,
            String board,
            String subject,
            String author,
            String body,
            String presentBody,
            String reporter,
            String reason,
            Instant written) {}

    private final Database database;

    Reports(Database database) {
        this.database = database;
    }

    /** Reports a post. Reporting it again only changes the reason. */
    public void file(String member, long post, String reason) {
        String why = Texts.line("reason", reason, Texts.MAX_CHAT);
        database.change(sql -> {
            Member reporter = WriteChecks.approved(sql, member);
            // So that no copy is made behind a removal.
            BoardAccess board = BoardAccess.awaitTopic(
                    sql, member, Posts.require(sql, member, post).topic());
            Post reported = Posts.require(sql, member, post);
            if (reported.author().equals(member)) {
                throw new StoreException.Refused("That post is yours. You can edit or delete it.");
            }
            String others = "SELECT count(*) FROM reports WHERE reporter = ? AND post <> ?";
            if (sql.number(others, member, post) >= MOST_OPEN_BY_ONE) {
                throw new StoreException.Refused("You have " + MOST_OPEN_BY_ONE
                        + " reports that are not dealt with yet. Write to sysop instead.");
            }
            WriteChecks.spend(sql, reporter, WriteChecks.Allowance.POST);
            sql.update(
                    "INSERT INTO reports VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"
                            + " ON CONFLICT (post, reporter) DO UPDATE SET reason = excluded.reason",
                    post,
                    member,
                    board.id(),
                    reported.topic(),
                    reported.subject(),
                    reported.author(),
                    reported.body(),
                    why,
                    Instant.now());
            board.signalModerators(sql);
        });
    }

    /** The oldest open reports in the boards that someone moderates. */
    public List<Report> open(String moderator, int limit) {
        return database.read(sql -> sql.list(
                "SELECT r.*, b.name, coalesce(p.body, '') AS present FROM reports r JOIN boards b ON b.id = r.board"
                        + " LEFT JOIN posts p ON p.id = r.post WHERE " + THEIRS
                        + " ORDER BY r.written, r.post, r.reporter LIMIT ?",
                row -> new Report(
                        row.getLong("post"),
                        row.getLong("topic"),
                        row.getString("name"),
                        row.getString("subject"),
                        row.getString("author"),
                        row.getString("body"),
                        row.getString("present"),
                        row.getString("reporter"),
                        row.getString("reason"),
                        Sql.time(row, "written")),
                moderator,
                moderator,
                limit));
    }

    static long count(Sql sql, String moderator) throws SQLException {
        return sql.number("SELECT count(*) FROM reports r WHERE " + THEIRS, moderator, moderator);
    }

    /** Closes every report of a post, and leaves the post as it is. */
    public void dismiss(String moderator, long post) {
        database.change(sql -> {
            WriteChecks.staff(sql, moderator);
            Map.Entry<Long, String> reported = sql.first(
                            "SELECT topic, author FROM reports r WHERE post = ? AND " + THEIRS,
                            row -> Map.entry(row.getLong(1), row.getString(2)),
                            post,
                            moderator,
                            moderator)
                    .orElseThrow(() -> new StoreException.Refused("That report has been dealt with."));
            close(sql, "post = ?", post);
            ActionLog.record(
                    sql, moderator, "dismissed a report of a post by " + reported.getValue(), reported.getKey());
        });
        database.wipe(Engine.Residue.LOG);
    }

    static void close(Sql sql, String condition, Object parameter) throws SQLException {
        String closing = "DELETE FROM reports WHERE " + condition + " RETURNING board";
        for (long board : Set.copyOf(sql.list(closing, row -> row.getLong(1), parameter))) {
            BoardAccess.of(sql, Moderation.OPERATOR, board).signalModerators(sql);
        }
    }
}
