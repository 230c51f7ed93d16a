package dev.wirecurses.apps.bbs.store;

import java.time.Duration;
import java.util.Collection;
import java.util.List;

/** Who is online. Each node lists its own callers under a lease; when it dies, the lease runs out and they go. */
public final class Callers {
    public static final Duration LEASE = Duration.ofSeconds(10);

    /** What someone in a private board is seen doing: the same as in the list of boards. */
    private static final String READING = "Reading";

    private final Database database;

    Callers(Database database) {
        this.database = database;
    }

    /**
     * Renews a node's lease, and clears away the nodes whose leases have run out.
     *
     * @return false if this node had no lease, and so none of its callers is listed
     */
    public boolean renew(String node) {
        return database.write(sql -> {
            String now = sql.engine.now();
            long before = sql.number("SELECT renewed FROM nodes WHERE id = ?", node);
            boolean held = sql.update("UPDATE nodes SET renewed = " + now + " WHERE id = ?", node) > 0;
            if (!held) {
                sql.update("INSERT INTO nodes VALUES (?, " + now + ")", node);
            }
            if (sql.update("DELETE FROM nodes WHERE renewed < " + now + " - ?", LEASE.toMillis()) > 0) {
                sql.signal(Signal.CALLERS);
            }
            // The margin is for changes that were under way at the last renewal.
            String changed =
                    "SELECT name FROM members WHERE changed > ? AND name IN (SELECT name FROM callers WHERE node = ?)";
            for (String member : sql.texts(changed, Math.max(0, before - LEASE.toMillis()), node)) {
                database.watchers.tell(Signal.member(member));
                database.watchers.tell(Signal.boardsOf(member));
            }
            // SQLite does not say when a command has written, but the command has logged what it did.
            String commands = "SELECT count(*) FROM (SELECT * FROM actions ORDER BY id DESC LIMIT 20) latest"
                    + " WHERE actor = ? AND written >= ?";
            if (held && sql.engine instanceof SqliteEngine && sql.number(commands, Moderation.OPERATOR, before) > 0) {
                sql.signal(Signal.ANYTHING);
            }
            return held;
        });
    }

    /** Takes some of a node's callers off the list, by id, and then puts some on it. */
    public void update(String node, Collection<String> removed, Collection<Caller> added) {
        database.change(sql -> {
            for (String id : removed) {
                sql.update("DELETE FROM callers WHERE node = ? AND id = ?", node, id);
            }
            for (Caller caller : added) {
                sql.update(
                        "INSERT INTO callers VALUES (?, ?, ?, ?, ?, ?, ?)",
                        node,
                        caller.id(),
                        caller.name(),
                        caller.protocol(),
                        caller.doing(),
                        caller.since(),
                        caller.board());
            }
            sql.signal(Signal.CALLERS);
        });
    }

    /** Everyone on every node, in the order in which they came. */
    public List<Caller> all() {
        return database.read(sql -> sql.list(
                "SELECT c.*, coalesce(b.id, 0) AS shown, coalesce(m.display_name, '') AS display_name FROM callers c"
                        + " JOIN nodes n ON n.id = c.node LEFT JOIN members m ON m.name = c.name"
                        + " LEFT JOIN boards b ON b.id = c.board AND b.private = 0 WHERE n.renewed >= "
                        + sql.engine.now()
                        + " - ? ORDER BY c.since, c.id",
                row -> new Caller(
                        row.getString("id"),
                        row.getString("name"),
                        row.getString("protocol"),
                        row.getLong("board") == row.getLong("shown") ? row.getString("doing") : READING,
                        Sql.time(row, "since"),
                        row.getLong("shown"),
                        row.getString("display_name")),
                LEASE.toMillis()));
    }
}
