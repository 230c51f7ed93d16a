package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who did what. An entry is written in the transaction that does it, and goes to the server's log once that commits. */
public final class ActionLog {
    private static final Logger LOG = LoggerFactory.getLogger(ActionLog.class);

    /**
     * One thing that was done.
     *
     * @param action what follows the actor's name in a sentence
     * @param subject the present subject of the thread that it was about; empty if there is none
     */
    public record Entry(long id, String actor, String action, String subject, Instant written) {
        public String sentence() {
            return actor + " " + action + (subject.isEmpty() ? "" : ": " + subject);
        }
    }

    private final Database database;

    ActionLog(Database database) {
        this.database = database;
    }

    static void record(Sql sql, String actor, String action) throws SQLException {
        record(sql, actor, action, 0);
    }

    static void record(Sql sql, String actor, String action, long topic) throws SQLException {
        sql.update(
                "INSERT INTO actions (actor, action, topic, written) VALUES (?, ?, ?, ?)",
                actor,
                action,
                topic,
                Instant.now());
        sql.signal(Signal.ACTIONS);
        if (!actor.equals(Moderation.OPERATOR)) {
            sql.afterCommit.add(() -> LOG.info("{} {}", actor, action));
        }
    }

    /** Logs something that a command has done by other means. */
    public void note(String action) {
        database.change(sql -> record(sql, Moderation.OPERATOR, action));
    }

    /** The newest entries below an id. */
    public List<Entry> page(String sysop, long before, int limit) {
        return database.read(sql -> {
            WriteChecks.sysopReads(sql, sysop);
            return sql.list(
                    "SELECT a.*, coalesce(t.subject, '') AS subject FROM actions a LEFT JOIN topics t ON t.id = a.topic"
                            + " WHERE a.id < ? ORDER BY a.id DESC LIMIT ?",
                    row -> new Entry(
                            row.getLong("id"),
                            row.getString("actor"),
                            row.getString("action"),
                            row.getString("subject"),
                            Sql.time(row, "written")),
                    before,
                    limit);
        });
    }
}
