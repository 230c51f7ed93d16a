package dev.wirecurses.apps.bbs.store;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountStore;
import dev.wirecurses.server.SshKey;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The accounts of those who signed up in the BBS, as the server sees them. Asking about them creates no database. */
public final class MemberAccounts implements AccountStore {
    /** The role of an account that was made here, once it needs no approval. */
    public static final String ROLE = "bbs";

    /** The role of an account that came through the queue. It stays, so that approval breaks no open session. */
    public static final String APPLICANT = "bbs.applicant";

    private static final Set<String> RESERVED = Stream.of("sysop", "guest", "admin", "root", "system", "moderator")
            .map(MemberAccounts::outline)
            .collect(Collectors.toUnmodifiableSet());
    private static final String SELECT =
            "SELECT name, password_hash, standing, applied, waiting, zone, banned, ban_reason, ban_end, public_key"
                    + " FROM members LEFT JOIN member_keys ON member = name WHERE password_hash <> ''";

    private final Database database;
    private volatile String lastOutsideChange = "";

    MemberAccounts(Database database) {
        this.database = database;
    }

    /** A name as it looks at a glance. Names are ASCII, which leaves few ways for two to look alike. */
    static String outline(String name) {
        return Texts.fold(name)
                .replaceAll("[i1]", "l")
                .replace('0', 'o')
                .replace("rn", "m")
                .replace("vv", "w")
                .replaceAll("[._-]+", "-")
                .replaceAll("-$", "");
    }

    /** Whether a name is reserved, or could be taken for a member's, even one whose account has since been removed. */
    public boolean isTaken(String name) {
        return database.read(sql -> isTaken(sql, name));
    }

    static boolean isReserved(String outline) {
        return RESERVED.contains(outline);
    }

    private static boolean isTaken(Sql sql, String name) throws SQLException {
        return isReserved(outline(name))
                || sql.number("SELECT count(*) FROM members WHERE outline = ?", outline(name)) > 0;
    }

    @Override
    public Collection<Account> all() throws IOException {
        lastOutsideChange = database.engine.outsideChange();
        // A server may start before its database does. It hears of the accounts when that is back.
        return database.engine.exists() && !database.isAwaited()
                ? checked(() -> database.read(sql -> awaitingBans(sql, all(sql))))
                : List.of();
    }

    @Override
    public boolean hasChanged() {
        return !lastOutsideChange.equals(database.engine.outsideChange());
    }

    private Collection<Account> awaitingBans(Sql sql, Collection<Account> accounts) throws SQLException {
        for (Account account : accounts) {
            long end = account.ban().isEmpty()
                    ? 0
                    : sql.number("SELECT ban_end FROM members WHERE name = ?", account.name());
            if (end != 0) {
                database.banEnds.await(account.name(), Instant.ofEpochMilli(end));
            }
        }
        return accounts;
    }

    static Collection<Account> all(Sql sql) throws SQLException {
        return select(sql, "");
    }

    @Override
    public Optional<Account> find(String name) throws IOException {
        return database.engine.exists()
                ? checked(() -> database.read(sql -> awaitingBans(
                                sql, find(sql, name).stream().toList())
                        .stream()
                        .findFirst()))
                : Optional.empty();
    }

    private static Optional<Account> find(Sql sql, String name) throws SQLException {
        return select(sql, " AND folded = ?", Texts.fold(name)).stream().findFirst();
    }

    private static Collection<Account> select(Sql sql, String condition, Object... parameters) throws SQLException {
        Map<String, Account> accounts = new HashMap<>();
        for (Account part : sql.list(SELECT + condition, MemberAccounts::read, parameters)) {
            accounts.merge(
                    part.name(),
                    part,
                    (one, other) -> one.withKeys(Stream.concat(one.keys().stream(), other.keys().stream())
                            .toList()));
        }
        return accounts.values();
    }

    private static Account read(ResultSet row) throws SQLException {
        String name = row.getString("name");
        try {
            Account account = Account.named(name)
                    .withStanding(row.getString("standing"))
                    .withRoles(roles(row))
                    .withPasswordHash(row.getString("password_hash"))
                    .withKeys(Stream.ofNullable(row.getString("public_key"))
                            .map(SshKey::parse)
                            .toList());
            Optional<ZoneId> zone = TimeZones.stored(row.getString("zone"));
            return Sanction.read(row, Sanction.Kind.BAN)
                    .map(ban -> account.withBan(ban.notice(zone)))
                    .orElse(account);
        } catch (IllegalArgumentException e) {
            throw new SQLException("the account of " + name + " is damaged: " + e.getMessage(), e);
        }
    }

    private static Set<String> roles(ResultSet row) throws SQLException {
        if (Sql.flag(row, "waiting")) {
            return Set.of(APPLICANT);
        }
        return Sql.flag(row, "applied") ? Set.of(ROLE, APPLICANT) : Set.of(ROLE);
    }

    @Override
    public boolean add(Account account) throws IOException {
        return checked(() -> {
            try {
                return database.write(sql -> add(sql, account));
            } catch (StoreException.Refused e) {
                // The server would log a failure of the store.
                if (SignUps.keepRefusal(e)) {
                    return false;
                }
                throw e;
            }
        });
    }

    private static boolean add(Sql sql, Account account) throws SQLException {
        if (isTaken(sql, account.name()) || !Members.insert(sql, account.name(), hash(account))) {
            return false;
        }
        SignUps.receive(sql, account.name());
        save(sql, account);
        return true;
    }

    @Override
    public boolean update(String name, UnaryOperator<Account> change) throws IOException {
        return checked(() -> database.write(sql -> {
            sql.update("UPDATE members SET calls = calls WHERE folded = ?", Texts.fold(name));
            Optional<Account> changed = find(sql, name).map(change);
            if (changed.isPresent()) {
                save(sql, changed.get());
            }
            return changed.isPresent();
        }));
    }

    /** The member's posts and letters stay, and nobody else can take their name. */
    @Override
    public boolean remove(String name) throws IOException {
        return checked(() -> database.write(sql -> {
            Optional<Account> account = find(sql, name);
            if (account.isPresent()) {
                markRemoved(sql, account.get().name());
            }
            return account.isPresent();
        }));
    }

    static void markRemoved(Sql sql, String member) throws SQLException {
        sql.update(
                "UPDATE members SET password_hash = '', standing = '', sysop = 0, removed = 1 WHERE name = ?", member);
        sql.update("DELETE FROM member_keys WHERE member = ?", member);
        sql.update("DELETE FROM board_members WHERE member = ?", member);
        SignUps.leaveQueue(sql, member);
        Members.changed(sql, member);
        sql.signal(Signal.LAST_CALLERS);
        ActionLog.record(sql, Moderation.OPERATOR, "removed the login of " + member);
    }

    /** A member's mail and rank are kept under their name, wherever their account was. */
    @Override
    public boolean reserves(String name) throws IOException {
        return database.engine.exists()
                && checked(() -> database.read(sql -> Members.find(sql, name).isPresent()));
    }

    @Override
    public boolean keepsStanding() {
        return true;
    }

    private static void save(Sql sql, Account account) throws SQLException {
        sql.update(
                "UPDATE members SET password_hash = ?, standing = ? WHERE name = ?",
                hash(account),
                account.standing(),
                account.name());
        saveKeys(sql, account);
    }

    private static String hash(Account account) {
        return account.passwordHash().orElseThrow(() -> new StoreException.Refused("A member needs a password."));
    }

    private static void saveKeys(Sql sql, Account account) throws SQLException {
        sql.update("DELETE FROM member_keys WHERE member = ?", account.name());
        for (SshKey key : account.keys()) {
            sql.update("INSERT INTO member_keys VALUES (?, ?, ?)", key.fingerprint(), account.name(), key);
        }
        sql.signal(Signal.account(account.name()));
    }

    @Override
    public void watch(Changes changes) {
        database.watchers.add(Signal.account(""), signal -> {
            if (signal.equals(Signal.ANYTHING)) {
                changes.allChanged();
            } else {
                changes.accountChanged(signal.subject());
            }
        });
    }

    private static <T> T checked(Supplier<T> request) throws IOException {
        try {
            return request.get();
        } catch (StoreException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
