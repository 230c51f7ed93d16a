package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;

/** Saved drafts. */
public final class Drafts {
    private static final int MOST_KEPT = 100;

    private final Database database;

    Drafts(Database database) {
        this.database = database;
    }

    /** A member's drafts, the latest first. */
    public List<Draft> of(String member) {
        return database.read(sql -> of(sql, member, 0));
    }

    private static List<Draft> of(Sql sql, String member, int skipped) throws SQLException {
        return sql.list(
                "SELECT * FROM drafts WHERE member = ? ORDER BY written DESC LIMIT ? OFFSET ?",
                row -> new Draft(
                        Draft.Kind.valueOf(row.getString("kind")),
                        row.getLong("target"),
                        row.getString("recipient"),
                        row.getString("subject"),
                        row.getString("body")),
                member,
                MOST_KEPT,
                skipped);
    }

    /** Saves a draft, or deletes it if it is empty. Nothing happens if it has since been sent with this token. */
    public void save(String member, Draft draft, String token) {
        boolean discarded = database.write(sql -> {
            WriteChecks.lock(sql, member);
            String sent = "SELECT id FROM posts WHERE token = ? UNION ALL SELECT id FROM letters WHERE token = ?";
            if (sql.number(sent, token, token) != 0) {
                return false;
            }
            boolean existed = delete(sql, member, draft);
            if (!draft.isEmpty()) {
                sql.update(
                        "INSERT INTO drafts VALUES (?, ?, ?, ?, ?, ?, ?)",
                        member,
                        draft.kind(),
                        draft.target(),
                        draft.recipient(),
                        draft.subject(),
                        draft.body(),
                        Instant.now());
                for (Draft oldest : of(sql, member, MOST_KEPT)) {
                    delete(sql, member, oldest);
                }
            }
            return existed && draft.isEmpty();
        });
        if (discarded) {
            database.wipe(Engine.Residue.LOG);
        }
    }

    static boolean delete(Sql sql, String member, Draft draft) throws SQLException {
        return sql.update(
                        "DELETE FROM drafts WHERE member = ? AND kind = ? AND target = ?",
                        member,
                        draft.kind(),
                        draft.target())
                > 0;
    }
}
