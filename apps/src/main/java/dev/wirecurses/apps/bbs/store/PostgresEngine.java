package dev.wirecurses.apps.bbs.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariConfig;
import java.io.EOFException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URL;
import java.net.URLDecoder;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** A PostgreSQL database, which any number of nodes may share. Signals go by NOTIFY, which is sent on commit. */
final class PostgresEngine implements Engine {
    private static final Pattern URL = Pattern.compile("(?:jdbc:)?postgres(?:ql)?://"
            + "(?:(?<user>[^:/?]*?)(?::(?<password>[^/?]*))?@)?"
            + "(?<place>(?<host>(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::\\d{1,5})?)(?:,[\\w.-]+(?::\\d{1,5})?)*/[^/?@\\s]+)"
            + "(?:\\?(?<options>.*))?");
    private static final String TOO_MANY_CONNECTIONS = "53300";
    private static final int CONNECTIONS = 10;
    private static final int RECENT_POSTS = 2000;
    private static final int CONNECT_SECONDS = 3;
    private static final int ANSWER_SECONDS = 10;

    private final PGSimpleDataSource source = new PGSimpleDataSource();
    private final String url;
    private final String place;

    /** Takes a URL as libpq spells it, or as JDBC does. */
    PostgresEngine(String url) {
        this.url = url;
        Matcher parts = URL.matcher(url.strip());
        if (!parts.matches()) {
            throw misspelt("");
        }
        place = "postgresql://" + parts.group("place");
        try {
            source.setUrl("jdbc:" + place);
            source.setApplicationName("wirecurses");
            source.setConnectTimeout(CONNECT_SECONDS);
            source.setSocketTimeout(ANSWER_SECONDS);
            source.setTcpKeepAlive(true);
            source.setReWriteBatchedInserts(true);
            for (String name : List.of("user", "password")) {
                if (parts.group(name) != null) {
                    source.setProperty(name, decode(parts.group(name)));
                }
            }
            if (parts.group("options") != null) {
                setOptions(parts.group("options"));
            }
        } catch (SQLException | IllegalArgumentException e) {
            // Not passed on, since their messages may quote the password.
            throw misspelt("");
        }
    }

    private void setOptions(String options) throws SQLException {
        for (String option : options.split("&", -1)) {
            String[] pair = option.split("=", 2);
            if (pair.length < 2 || PGProperty.forName(pair[0]) == null) {
                throw misspelt(", and any options after ? must be the PostgreSQL JDBC driver's");
            }
            source.setProperty(pair[0], decode(pair[1]));
        }
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }

    private static StoreException misspelt(String more) {
        return new StoreException.Refused("bbs.database must look like postgresql://USER:PASSWORD@HOST:5432/DATABASE,"
                + " with %2F for a / in the password, %3F for ? and %25 for %" + more + "; leave it out for SQLite");
    }

    @Override
    public Optional<String> obstacle() {
        return Optional.empty();
    }

    @Override
    public Runnable claim() {
        return () -> {};
    }

    /** PostgreSQL passes over a schema that is missing. It is not made here, or a slip would give an empty BBS. */
    @Override
    public String schema(Sql sql) throws SQLException {
        String schema = sql.connection.getSchema();
        if (schema == null) {
            String[] wanted = sql.first("SELECT current_setting('search_path'), quote_ident(current_user)", row ->
                            new String[] {row.getString(1), row.getString(2)})
                    .orElseThrow();
            String name = wanted[0].contains(",") || wanted[0].isBlank() ? "NAME" : wanted[0];
            throw new SQLException("the schema " + wanted[0] + " does not exist, or " + wanted[1] + " may not use it;"
                    + " correct currentSchema, or run CREATE SCHEMA " + name + " AUTHORIZATION " + wanted[1]);
        }
        return schema;
    }

    @Override
    public void noteOutsideChange() {}

    @Override
    public String outsideChange() {
        return "";
    }

    /** Nothing answers, or the server is starting, stopping or full. Whatever answers and refuses us is a mistake. */
    @Override
    public boolean isTemporary(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        Throwable cause = failure.getCause();
        boolean silence = cause instanceof SocketException
                || cause instanceof SocketTimeoutException
                || cause instanceof EOFException;
        return state.startsWith("57P") || state.equals(TOO_MANY_CONNECTIONS) || (state.startsWith("08") && silence);
    }

    @Override
    public boolean worksAround(SQLException failure) {
        return false;
    }

    @Override
    public DataSource patientConnections() {
        PGSimpleDataSource patient = new PostgresEngine(url).source;
        patient.setSocketTimeout(0);
        return patient;
    }

    /** Flyway has a lock too, but gives up on it after a minute, and takes none while it looks for its own table. */
    @Override
    public void lockSchema(Sql sql) throws SQLException {
        sql.update("SELECT pg_advisory_lock(hashtext('wirecurses ' || current_schema()))");
    }

    @Override
    public void markRemoval(Sql sql) {}

    /** Its files are its administrator's: old rows stay in them until a VACUUM FULL, and in the WAL that is kept. */
    @Override
    public void wipe(Sql sql, Residue residue) {}

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public DataSource connections() {
        return source;
    }

    @Override
    public void adopt(Sql sql) throws SQLException {
        String encoding =
                sql.first("SHOW server_encoding", row -> row.getString(1)).orElseThrow();
        if (!encoding.equals("UTF8")) {
            throw new SQLException("its encoding is " + encoding + "; make it with createdb -E UTF8 -T template0");
        }
    }

    @Override
    public void configure(HikariConfig pool) {
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setConnectionTimeout(TimeUnit.SECONDS.toMillis(CONNECT_SECONDS));
        pool.setValidationTimeout(TimeUnit.SECONDS.toMillis(1));
        // A slow query ends before its connection is given up, and a node that freezes lets go of its locks.
        pool.setConnectionInitSql("SET statement_timeout = '" + (ANSWER_SECONDS - 2)
                + "s'; SET idle_in_transaction_session_timeout = '" + ANSWER_SECONDS + "s'");
    }

    @Override
    public String migrations() {
        return "postgresql";
    }

    @Override
    public String idColumn() {
        return "BIGINT GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY";
    }

    @Override
    public String now() {
        return "CAST(extract(epoch FROM now()) * 1000 AS BIGINT)";
    }

    @Override
    public void begin(Sql sql, Transaction kind) throws SQLException {
        sql.connection.setAutoCommit(false);
        if (kind == Transaction.SNAPSHOT) {
            sql.update("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
        }
        if (kind != Transaction.WRITE) {
            sql.connection.setNetworkTimeout(Runnable::run, 0);
            sql.update("SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0");
        }
    }

    @Override
    public void end(Sql sql, Transaction kind, boolean commit) throws SQLException {
        if (!commit) {
            sql.connection.rollback();
            return;
        }
        if (!sql.signals.isEmpty()) {
            sql.update(
                    "SELECT pg_notify(?, signal) FROM unnest(string_to_array(?, E'\\n')) signal",
                    PostgresListener.CHANNEL,
                    sql.signals.stream().map(Signal::encode).collect(Collectors.joining("\n")));
        }
        sql.connection.commit();
    }

    @Override
    public boolean recover(Sql sql) {
        return false;
    }

    @Override
    public Runnable listen(Consumer<Signal> listener) {
        return PostgresListener.start(source, listener)::stop;
    }

    @Override
    public String indexing() {
        // Not to_tsvector, whose parser would split and drop words in its own way.
        return "INSERT INTO post_words SELECT post, array_to_tsvector(string_to_array(text, ' ')), ' ' || text || ' '"
                + " FROM (SELECT CAST(? AS BIGINT) AS post, CAST(? AS TEXT) AS text) given"
                + " ON CONFLICT (post) DO UPDATE SET words = excluded.words, in_order = excluded.in_order";
    }

    /** The index finds the posts that have all the words, and each phrase is then looked for in their text. */
    @Override
    public List<Long> search(Sql sql, String reader, List<Phrase> phrases, long before, int limit) throws SQLException {
        String query = phrases.stream()
                .map(phrase -> "'" + String.join("' & '", phrase.words()) + (phrase.isPrefix() ? "':*" : "'"))
                .collect(Collectors.joining(" & "));
        List<String> runs = phrases.stream()
                .filter(phrase -> phrase.words().size() > 1)
                .map(phrase -> " " + String.join(" ", phrase.words()) + (phrase.isPrefix() ? "" : " "))
                .toList();
        // With an array rather than IN, which would become a join, the rows stay in order and the limit ends the work.
        String wanted = "strpos(in_order, ?) > 0 AND ".repeat(runs.size()) + BOARD_OF_FOUND + " = ANY(ARRAY"
                + BoardAccess.VISIBLE + ") ORDER BY found DESC LIMIT ?";
        Object[] rest = Stream.concat(runs.stream(), Stream.of(reader, limit)).toArray();
        // The index must find every match before any can be called the newest, so common words are found without it.
        List<Long> recent = sql.list(
                "SELECT found FROM (SELECT post AS found, words, in_order FROM post_words WHERE post < ?"
                        + " ORDER BY post DESC LIMIT ?) recent WHERE words @@ (SELECT CAST(? AS tsquery)) AND "
                        + wanted,
                row -> row.getLong(1),
                Sql.before(rest, before, RECENT_POSTS, query));
        if (recent.size() == limit) {
            return recent;
        }
        // The sums keep the planner from reading every post, newest first, in the hope that the words are common.
        // OFFSET keeps the costlier conditions out of the subquery, so that only the newest matches meet them.
        return sql.list(
                "SELECT found FROM (SELECT post + 0 AS found, in_order FROM post_words"
                        + " WHERE words @@ CAST(? AS tsquery) AND post + 0 < ? ORDER BY 1 DESC OFFSET 0) matches"
                        + " WHERE " + wanted,
                row -> row.getLong(1),
                Sql.before(rest, query, before));
    }

    @Override
    public void lockOut(Sql sql, List<String> tables) throws SQLException {
        sql.update("LOCK TABLE " + String.join(", ", tables) + " IN EXCLUSIVE MODE");
    }

    @Override
    public void loaded(Sql sql, List<String> tables) throws SQLException {
        for (String table : tables) {
            sql.update("SELECT setval(pg_get_serial_sequence(?, 'id'), max(id)) FROM " + table, table);
        }
        // While many entries are pending, the planner would rather read every post than use the index.
        sql.number("SELECT gin_clean_pending_list('post_words_index')");
        sql.update("ANALYZE post_words, " + String.join(", ", Export.TABLES));
    }

    @Override
    public String toString() {
        return place;
    }
}
