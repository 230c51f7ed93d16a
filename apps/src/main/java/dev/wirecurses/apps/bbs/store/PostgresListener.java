package dev.wirecurses.apps.bbs.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A node's one connection that LISTENs. Notifications are not queued while it is broken, so it then says so. */
final class PostgresListener {
    static final String CHANNEL = "wirecurses_bbs";

    private static final Logger LOG = LoggerFactory.getLogger(PostgresListener.class);
    private static final int QUIET_MILLIS = 10_000;
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(500);

    private final DataSource source;
    private final Consumer<Signal> listener;
    private volatile @Nullable Connection current;
    private volatile boolean stopped;

    private PostgresListener(DataSource source, Consumer<Signal> listener) {
        this.source = source;
        this.listener = listener;
    }

    static PostgresListener start(DataSource source, Consumer<Signal> listener) {
        PostgresListener started = new PostgresListener(source, listener);
        Thread thread = new Thread(started::run, "bbs-listener");
        thread.setDaemon(true);
        thread.start();
        return started;
    }

    private void run() {
        while (!stopped) {
            try (Connection connection = source.getConnection();
                    Statement statement = connection.createStatement()) {
                current = connection;
                statement.execute("LISTEN " + CHANNEL);
                listener.accept(Signal.ANYTHING);
                receive(connection.unwrap(PGConnection.class), statement);
            } catch (SQLException | RuntimeException e) {
                LOG.debug("Not listening to the database: {}", e.toString());
                LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
            }
        }
    }

    private void receive(PGConnection connection, Statement statement) throws SQLException {
        while (!stopped) {
            PGNotification[] received = connection.getNotifications(QUIET_MILLIS);
            if (received == null || received.length == 0) {
                // A peer that has vanished is as quiet as an idle one.
                statement.execute("SELECT 1");
            } else {
                Stream.of(received)
                        .map(PGNotification::getParameter)
                        .distinct()
                        .map(Signal::decode)
                        .forEach(listener);
            }
        }
    }

    void stop() {
        stopped = true;
        Connection connection = current;
        try {
            if (connection != null) {
                connection.abort(Runnable::run);
            }
        } catch (SQLException e) {
            LOG.debug("The listener will stop when it next wakes", e);
        }
    }
}
