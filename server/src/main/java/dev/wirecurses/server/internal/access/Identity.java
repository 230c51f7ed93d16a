package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.keys.KeyGrant;
import dev.wirecurses.server.internal.keys.KeyOffer;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who a caller is, and how they came to be.
 *
 * @param login how they got into the account that they are logged in to
 * @param grant the key that they proved when they connected, and what it allows
 * @param admission what let them in when they connected
 */
public record Identity(
        String name,
        boolean guest,
        @Nullable Login login,
        Set<String> roles,
        @Nullable KeyGrant grant,
        Admission admission) {
    static final String GUEST_NAME = "guest";

    /** A caller who has given no name and proved nothing. */
    public static final Identity STRANGER = guest(GUEST_NAME);

    /**
     * A login to an account.
     *
     * @param id the account's, or {@link Admission#AUTHENTICATOR}
     * @param passwordHash the hash that their password matched, or ""
     * @param grantor the fingerprint of the listed key whose comment this login depends on, or ""
     * @param unasked whether a link from the first release led them into an account that they did not name, and that may
     *     therefore be a stranger's
     */
    public record Login(String account, String id, String passwordHash, String grantor, boolean unasked) {}

    static Identity guest(String name) {
        return new Identity(name, true, null, Set.of(), null, Admission.GUESTS);
    }

    static Identity byPassword(StoredAccount stored) {
        Account account = stored.account();
        return of(
                account,
                new Login(
                        account.name(),
                        stored.standing().id(),
                        account.passwordHash().orElse(""),
                        "",
                        false));
    }

    static Identity byKey(StoredAccount stored, String grantor, boolean unasked) {
        return of(stored.account(), new Login(stored.name(), stored.standing().id(), "", grantor, unasked));
    }

    static Identity byAuthenticator(Account account) {
        return of(account, new Login(account.name(), Admission.AUTHENTICATOR, "", "", false));
    }

    /** No store or authenticator can make an admin. */
    private static Identity of(Account account, Login login) {
        Set<String> roles = new HashSet<>(account.roles());
        roles.remove(Session.ADMIN);
        return new Identity(
                account.name(),
                false,
                login,
                Set.copyOf(roles),
                null,
                new Admission("", account.name(), login.id(), null));
    }

    /** The name of the account that they are logged in to. */
    public @Nullable String account() {
        return login == null ? null : login.account();
    }

    public @Nullable SshKey key() {
        return grant == null ? null : grant.offer().key();
    }

    /** The name that they gave with their key, or "". */
    String askedName() {
        return grant == null ? "" : grant.offer().name();
    }

    /** The only thing that their key may run, if it is so restricted. */
    public @Nullable String forcedCommand() {
        return grant == null ? null : grant.command();
    }

    public boolean mayHaveTerminal() {
        return grant == null || grant.terminal();
    }

    /** Their key's fingerprint and their certificate's id and serial, for a log. */
    public String describeKey() {
        return grant == null ? "no key" : grant.offer().describe();
    }

    /** What a session of theirs is filed under, for its owner to find: their account and their key, if they have them. */
    public List<Object> owners() {
        return Stream.of(login == null ? null : IndexedStore.fold(login.account()) + " " + login.id(), key())
                .filter(Objects::nonNull)
                .toList();
    }

    boolean hasAccountOf(Identity other) {
        return login != null
                && other.login != null
                && login.id().equals(other.login.id())
                && IndexedStore.fold(login.account()).equals(IndexedStore.fold(other.login.account()));
    }

    /** The same person, having proved a key when they connected. */
    Identity holding(KeyGrant proved) {
        KeyOffer offer = proved.offer();
        return with(
                proved,
                proved.admin(),
                new Admission(
                        offer.key().fingerprint(), admission.account(), admission.accountId(), offer.certificate()));
    }

    /** This caller back on another connection, with the same key. From now on it is that connection's that counts. */
    Identity returningAs(Identity caller) {
        return new Identity(name, guest, login, roles, caller.grant, admission);
    }

    /** This caller after logging in to an account. What their key gave them stays, and so does what let them in. */
    public Identity loggedInAs(Identity other) {
        return other.with(grant, roles.contains(Session.ADMIN), guest ? other.admission : admission);
    }

    /** This caller after changing their own password. */
    public Identity withPasswordHash(String hash) {
        return login == null || login.passwordHash().isEmpty()
                ? this
                : new Identity(
                        name, guest, new Login(login.account(), login.id(), hash, "", false), roles, grant, admission);
    }

    private Identity with(@Nullable KeyGrant proved, boolean admin, Admission admitted) {
        Set<String> all = new HashSet<>(roles);
        if (admin) {
            all.add(Session.ADMIN);
        }
        return new Identity(name, false, login, Set.copyOf(all), proved, admitted);
    }
}
