package dev.wirecurses.apps.bbs.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;

/**
 * Saved drafts. Each is kept under the token of the editor that wrote it. An editor that takes up a saved draft replaces
 * it only if it is still as it was then, so two sessions that write at once both keep their text.
 */
public final class Drafts {
    private static final int MOST_KEPT = 100;

    private static final String TOPIC = "CASE drafts.kind WHEN 'REPLY' THEN drafts.target"
            + " WHEN 'EDIT' THEN (SELECT topic FROM posts WHERE id = drafts.target) END";
    private static final String BOARD =
            "CASE drafts.kind WHEN 'TOPIC' THEN drafts.target ELSE (SELECT board FROM topics WHERE id = " + TOPIC
                    + ") END";

    /** A draft quotes its thread, so it is out of sight while that is. One whose thread has gone can still be read. */
    private static final String HIDDEN =
            "EXISTS (SELECT 1 FROM boards b WHERE b.id = " + BOARD + " AND b.id NOT IN " + BoardAccess.VISIBLE + ")";

    private final Database database;

    Drafts(Database database) {
        this.database = database;
    }

    /** A member's drafts, the latest first. */
    public List<Draft> of(String member) {
        return database.read(sql -> sql.list(
                "SELECT * FROM drafts WHERE member = ? AND NOT " + HIDDEN + " ORDER BY written DESC, token",
                Drafts::read,
                member,
                member));
    }

    private static Draft read(ResultSet row) throws SQLException {
        return new Draft(
                        Draft.Kind.valueOf(row.getString("kind")),
                        row.getLong("target"),
                        row.getLong("answers"),
                        row.getString("recipient"),
                        row.getString("subject"),
                        row.getString("body"),
                        Draft.Origin.NONE)
                .savedAs(row.getString("token"));
    }

    /** Saves a draft, or deletes it if it is empty. Nothing happens if it has since been sent with this token. */
    public void save(String member, Draft draft, String token) {
        boolean discarded = database.write(sql -> {
            String sent = "SELECT id FROM posts WHERE token = ? UNION ALL SELECT id FROM letters WHERE token = ?";
            if (WriteChecks.lock(sql, member).closed() || sql.number(sent, token, token) != 0) {
                return false;
            }
            boolean existed = delete(sql, member, draft, token);
            if (!draft.isEmpty()) {
                sql.update(
                        "INSERT INTO drafts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                        member,
                        token,
                        draft.kind(),
                        draft.target(),
                        draft.answers(),
                        draft.recipient(),
                        draft.subject(),
                        draft.body(),
                        Instant.now());
                sql.update(
                        "DELETE FROM drafts WHERE member = ? AND token <> ? AND token NOT IN (SELECT token FROM drafts"
                                + " WHERE member = ? AND token <> ? ORDER BY written DESC LIMIT ?)",
                        member,
                        token,
                        member,
                        token,
                        MOST_KEPT - 1);
            }
            return existed && draft.isEmpty();
        });
        if (discarded) {
            database.wipe(Engine.Residue.LOG);
        }
    }

    /** Deletes what an editor has saved, and the draft that it took up. Returns whether there was either. */
    static boolean delete(Sql sql, String member, Draft draft, String token) throws SQLException {
        String where = " FROM drafts WHERE member = ? AND token = ?";
        String taken = draft.origin().token();
        boolean unchanged = !taken.isEmpty()
                && sql.first("SELECT *" + where, Drafts::read, member, taken)
                        .filter(draft::replaces)
                        .isPresent();
        int deleted = unchanged ? sql.update("DELETE" + where, member, taken) : 0;
        return deleted + sql.update("DELETE" + where, member, token) > 0;
    }

    /** Call before a topic is deleted, or the drafts for it that are out of sight would come back. */
    static void dropHiddenInTopic(Sql sql, long topic) throws SQLException {
        if (sql.number("SELECT private FROM boards WHERE id = (SELECT board FROM topics WHERE id = ?)", topic) != 0) {
            dropHidden(sql, TOPIC, topic);
        }
    }

    /** The same for a board. */
    static void dropHiddenInBoard(Sql sql, long board) throws SQLException {
        dropHidden(sql, BOARD, board);
    }

    private static void dropHidden(Sql sql, String place, long id) throws SQLException {
        String there = " FROM drafts WHERE " + place + " = ?";
        for (String member : sql.texts("SELECT DISTINCT member" + there, id)) {
            sql.update("DELETE" + there + " AND member = ? AND " + HIDDEN, id, member, member);
        }
    }
}
