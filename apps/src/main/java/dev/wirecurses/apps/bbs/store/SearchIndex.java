package dev.wirecurses.apps.bbs.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Predicate;

/** Keeps the words by which posts are found. It uses only columns of the first format, so a migration may call it. */
final class SearchIndex {
    private static final int BATCH = 500;
    private static final String SELECT =
            "SELECT p.id, p.number, p.body, t.subject FROM posts p JOIN topics t ON t.id = p.topic WHERE ";

    private record Entry(long post, String text) {
        static Entry read(ResultSet row) throws SQLException {
            String body = row.getString("body");
            boolean withSubject = row.getLong("number") == 1 && !body.isEmpty();
            return new Entry(row.getLong("id"), withSubject ? row.getString("subject") + "\n" + body : body);
        }
    }

    private SearchIndex() {}

    /** Indexes one post as it is now. */
    static void update(Sql sql, long topic, long number) throws SQLException {
        write(sql, sql.list(SELECT + "p.topic = ? AND p.number = ?", Entry::read, topic, number), text -> true);
    }

    /** Indexes every post whose text passes a test, and returns how many that was. */
    static long rebuild(Sql sql, Predicate<String> wanted) throws SQLException {
        long count = 0;
        long last = 0;
        while (true) {
            List<Entry> page = sql.list(SELECT + "p.id > ? ORDER BY p.id LIMIT ?", Entry::read, last, BATCH);
            if (page.isEmpty()) {
                return count;
            }
            count += write(sql, page, wanted);
            last = page.get(page.size() - 1).post();
        }
    }

    private static int write(Sql sql, List<Entry> entries, Predicate<String> wanted) throws SQLException {
        List<Object[]> rows = entries.stream()
                .filter(entry -> wanted.test(entry.text()))
                .map(entry -> new Object[] {entry.post(), Phrase.indexed(entry.text())})
                .toList();
        sql.batch(sql.engine.indexing(), rows);
        return rows.size();
    }
}
