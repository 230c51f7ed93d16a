package dev.wirecurses.apps.bbs.store;

import dev.wirecurses.apps.config.ConfigurationException;
import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One BBS's data. Any thread may use it; methods block, and throw {@link StoreException}. */
public final class Store implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Store.class);

    final Database database;
    private volatile Runnable release = () -> {};
    private volatile Runnable stopListening = () -> {};

    private Store(Engine engine) {
        database = new Database(engine);
    }

    /** A store in a file, which is not created before something is asked of it. */
    public static Store sqlite(Path file) {
        return new Store(new SqliteEngine(file));
    }

    public static Store postgres(String url) {
        return new Store(new PostgresEngine(url));
    }

    /** Whether it is on a PostgreSQL, which several servers may share. */
    public boolean isShared() {
        return database.engine instanceof PostgresEngine;
    }

    public boolean exists() {
        return database.engine.exists();
    }

    /** What would keep the database from working, with the way out. Nothing is opened or created. */
    public Optional<String> obstacle() {
        return database.engine.obstacle();
    }

    /**
     * Makes this a server's store: checks the database now, if there is one, and from here on hears the signals of
     * other nodes. Tools that work beside a server do not call it.
     *
     * @throws StoreException.Refused if another server has the database, and they cannot share it
     */
    public Store start() {
        return start(false);
    }

    /**
     * The same. A PostgreSQL that does not answer is awaited in the background; one that refuses us is an error.
     *
     * @param hostIsRight whether a host name that does not resolve is an outage too, as a stopped container's is
     */
    public Store start(boolean hostIsRight) {
        database.serve();
        try {
            release = database.engine.claim();
        } catch (IOException e) {
            // A server that offers other apps as well has always started on a read-only folder.
            String cause = obstacle().orElse(ConfigurationException.reason(e));
            if (exists()) {
                throw new StoreException.Failed(this + ": " + cause, e);
            }
            LOG.warn("The BBS will not open: {}", cause);
        }
        if (exists()
                && database.openOrAwait(failure -> hostIsRight && failure.getCause() instanceof UnknownHostException)) {
            database.wipe(Engine.Residue.OLD);
        }
        stopListening = database.engine.listen(database.watchers::tell);
        return this;
    }

    /** Whether the database is known to be out of reach. {@link Signal#ANYTHING} comes when that changes. */
    public boolean isDown() {
        return database.isDown();
    }

    public Watchers watchers() {
        return database.watchers;
    }

    public MemberAccounts accounts() {
        return new MemberAccounts(database);
    }

    public Members members() {
        return new Members(database);
    }

    public Boards boards() {
        return new Boards(database);
    }

    public Topics topics() {
        return new Topics(database);
    }

    public Posts posts() {
        return new Posts(database);
    }

    public Moderation moderation() {
        return new Moderation(database);
    }

    public Sanctions sanctions() {
        return new Sanctions(database);
    }

    public SignUps signUps() {
        return new SignUps(database);
    }

    public Invitations invitations() {
        return new Invitations(database);
    }

    public BoardMembers boardMembers() {
        return new BoardMembers(database);
    }

    public Reports reports() {
        return new Reports(database);
    }

    public ActionLog log() {
        return new ActionLog(database);
    }

    public Ignores ignores() {
        return new Ignores(database);
    }

    public Bulletins bulletins() {
        return new Bulletins(database);
    }

    public News.Source news() {
        return new News.Source(database);
    }

    public Mail mail() {
        return new Mail(database);
    }

    public Drafts drafts() {
        return new Drafts(database);
    }

    public Chat chat() {
        return new Chat(database);
    }

    public Callers callers() {
        return new Callers(database);
    }

    public Archives archives() {
        return new Archives(database);
    }

    @Override
    public void close() {
        stopListening.run();
        database.close();
        release.run();
    }

    /** Where the data is, without any password. */
    @Override
    public String toString() {
        return database.engine.toString();
    }
}
