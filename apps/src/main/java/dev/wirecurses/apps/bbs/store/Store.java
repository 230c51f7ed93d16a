package dev.wirecurses.apps.bbs.store;

import java.nio.file.Path;

/** One BBS's data. Any thread may use it; methods block, and throw {@link StoreException}. */
public final class Store implements AutoCloseable {
    final Database database;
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

    public boolean exists() {
        return database.engine.exists();
    }

    /** Checks the database now, if there is one, and from here on hears the signals of other nodes. */
    public Store start() {
        if (exists()) {
            database.open();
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
    }

    /** Where the data is, without any password. */
    @Override
    public String toString() {
        return database.engine.toString();
    }
}
