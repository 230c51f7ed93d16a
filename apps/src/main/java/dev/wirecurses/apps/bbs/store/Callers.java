package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Who is online. Each node lists its own callers under a lease; when it dies, the lease runs out and they go. */
public final class Callers {
    public static final Duration LEASE = Duration.ofSeconds(10);

    /** What someone in a private board is seen doing: the same as in the list of boards. */
    private static final String READING = "Reading";

    /** A notification of PostgreSQL's holds 8,000 bytes. */
    private static final int IDS_IN_SIGNAL = 100;

    /** The callers that some signals are about, and those of them who are still online. */
    public record Changes(List<String> ids, List<Caller> present) {}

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
            // The callers of a node whose lease had run out were left out of any list that was read meanwhile.
            if (held && before < sql.number("SELECT " + now) - LEASE.toMillis()) {
                signalAll(sql, node);
            }
            // With its row locked, a node cannot add a caller who would go untold.
            String expired = "UPDATE nodes SET renewed = renewed WHERE renewed < " + now + " - ? RETURNING id";
            for (String dead : sql.texts(expired, LEASE.toMillis())) {
                signalAll(sql, dead);
                sql.update("DELETE FROM nodes WHERE id = ?", dead);
            }
            // The margin is for changes that were under way at the last renewal.
            String changed = "SELECT name FROM members m WHERE changed > ? AND EXISTS"
                    + " (SELECT 1 FROM callers c WHERE c.name = m.name AND c.name <> '' AND c.node = ?)";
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

    /**
     * Takes some of a node's callers off the list, by id, and then puts some on it.
     *
     * @return false, with nothing done, if the node has no lease
     */
    public boolean update(String node, Collection<String> removed, Collection<Caller> added) {
        return database.write(sql -> {
            if (sql.update("UPDATE nodes SET renewed = renewed WHERE id = ?", node) == 0) {
                return false;
            }
            sql.batch(
                    "DELETE FROM callers WHERE node = ? AND id = ?",
                    removed.stream().map(id -> new Object[] {node, id}).toList());
            sql.batch(
                    "INSERT INTO callers VALUES (?, ?, ?, ?, ?, ?, ?)",
                    added.stream().map(caller -> row(node, caller)).toList());
            List<String> ids = Stream.concat(removed.stream(), added.stream().map(Caller::id))
                    .distinct()
                    .toList();
            signal(sql, node, ids);
            return true;
        });
    }

    private static void signalAll(Sql sql, String node) throws SQLException {
        signal(sql, node, sql.texts("SELECT id FROM callers WHERE node = ?", node));
    }

    private static void signal(Sql sql, String node, List<String> ids) {
        for (int from = 0; from < ids.size(); from += IDS_IN_SIGNAL) {
            List<String> some = ids.subList(from, Math.min(ids.size(), from + IDS_IN_SIGNAL));
            sql.signal(new Signal(Signal.Kind.SOME_CALLERS, node + " " + String.join(" ", some)));
        }
    }

    private static Object[] row(String node, Caller caller) {
        return new Object[] {
            node, caller.id(), caller.name(), caller.protocol(), caller.doing(), caller.since(), caller.board()
        };
    }

    /** Everyone on every node, in the order in which they came. */
    public List<Caller> all() {
        return database.read(sql -> select(sql, "ORDER BY c.since, c.id"));
    }

    /** Reads the callers that are named by the signals {@link Signal#ABOUT_CALLERS}. */
    public Changes named(Collection<Signal> signals) {
        return database.read(sql -> {
            Changes changes = new Changes(new ArrayList<>(), new ArrayList<>());
            for (Signal signal : signals) {
                if (signal.kind() == Signal.Kind.SOME_CALLERS) {
                    List<String> words = List.of(signal.subject().split(" ", -1));
                    List<String> ids = words.subList(1, words.size());
                    changes.ids().addAll(ids);
                    String condition = "AND c.node = ? AND c.id IN " + Sql.places(ids.size());
                    changes.present().addAll(select(sql, condition, words.toArray()));
                } else if (signal.kind() == Signal.Kind.CALLS_OF) {
                    // An index of some rows is used only by a query that repeats its condition.
                    changes.present().addAll(select(sql, "AND c.name = ? AND c.name <> ''", signal.subject()));
                } else if (signal.kind() == Signal.Kind.CALLERS_IN) {
                    long board = Long.parseLong(signal.subject());
                    changes.present().addAll(select(sql, "AND c.board = ? AND c.board <> 0", board));
                }
            }
            return changes;
        });
    }

    private static List<Caller> select(Sql sql, String rest, Object... parameters) throws SQLException {
        return sql.list(
                "SELECT c.*, coalesce(b.id, 0) AS shown, coalesce(m.display_name, '') AS display_name FROM callers c"
                        + " JOIN nodes n ON n.id = c.node LEFT JOIN members m ON m.name = c.name"
                        + " LEFT JOIN boards b ON b.id = c.board AND b.private = 0 WHERE n.renewed >= "
                        + sql.engine.now() + " - ? " + rest,
                row -> new Caller(
                        row.getString("id"),
                        row.getString("name"),
                        row.getString("protocol"),
                        row.getLong("board") == row.getLong("shown") ? row.getString("doing") : READING,
                        Sql.time(row, "since"),
                        row.getLong("shown"),
                        row.getString("display_name")),
                Sql.before(parameters, LEASE.toMillis()));
    }
}
