package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.Authenticator;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.config.Settings;
import dev.wirecurses.server.internal.keys.Certificate;
import dev.wirecurses.server.internal.keys.KeyGrant;
import dev.wirecurses.server.internal.keys.KeyOffer;
import dev.wirecurses.server.internal.keys.KeyRules;
import dev.wirecurses.server.internal.keys.KeyRules.Reach;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rules of docs/security.md on which accounts get in and which keys open them. It reads memory only. */
final class AccessRules {
    /** Each step costs a look-up on an event loop, and a file edited by hand could make a circle. */
    static final int LONGEST_CHAIN = 32;

    /** The usual principal where certificates come from single sign-on. No account has such a name. */
    private static final Pattern MAIL_ADDRESS = Pattern.compile("[\\w.+-]{1,64}@[\\w.-]{1,63}");

    private static final int FINGERPRINT_START = "SHA256:".length();
    private static final int FINGERPRINT_SHOWN = 8;

    private final boolean guests;
    private final @Nullable Authenticator authenticator;
    private final AccountDirectory directory;
    private final KeyRules keyRules;

    AccessRules(Settings.Admitting settings, AccountDirectory directory) {
        guests = settings.guests();
        authenticator = settings.authenticator();
        this.directory = directory;
        keyRules = new KeyRules(directory.keys());
    }

    boolean isAccountName(String name) {
        return directory.storeWith(name) != null
                || (authenticator != null && !name.equals(Identity.GUEST_NAME) && authenticator.claims(name));
    }

    /** Why an account cannot get in, or null if it can. */
    @Nullable
    Exclusion obstacle(StoredAccount account) {
        return obstacle(account, null);
    }

    /** The same, for a caller who has connected with a key. The account may work for that key's holder alone. */
    @Nullable
    Exclusion obstacle(StoredAccount account, @Nullable KeyGrant held) {
        return obstacle(account, held, LONGEST_CHAIN);
    }

    private @Nullable Exclusion obstacle(StoredAccount account, @Nullable KeyGrant held, int steps) {
        Standing standing = account.standing();
        if (standing.disabled()) {
            return Exclusion.DISABLED;
        }
        if (account.account().ban().isPresent()) {
            return Exclusion.banned(account.account().ban().get());
        }
        Admission admission = standing.admission();
        return admission == null || standing.approved() ? null : obstacle(admission, held, steps);
    }

    /** Why an account with this sponsor would need approval, or null if it would not. */
    @Nullable
    Exclusion obstacle(Admission admission, @Nullable KeyGrant held) {
        return obstacle(admission, held, LONGEST_CHAIN);
    }

    private @Nullable Exclusion obstacle(Admission admission, @Nullable KeyGrant held, int steps) {
        if (guests) {
            return null;
        }
        if (admission.equals(Admission.GUESTS)) {
            return Exclusion.unapproved("guests are off", false);
        }
        if (steps == 0) {
            return Exclusion.unapproved("it ends too long a chain of accounts that made accounts", false);
        }
        if (admission.isExternal()) {
            return stillKnows(admission.account())
                    ? null
                    : Exclusion.unapproved(admission.describe() + " is gone", false);
        }
        StoredAccount maker = current(admission.account(), admission.accountId());
        if (!admission.account().isEmpty()) {
            Exclusion above = maker == null ? Exclusion.REMOVED : obstacle(maker, held, steps - 1);
            if (above != null) {
                return Exclusion.unapproved(
                        "the account " + admission.account() + (maker == null ? " is gone" : " is shut out"),
                        above.endsSessions());
            }
        }
        return admission.key().isEmpty() ? null : keyObstacle(admission, maker, held);
    }

    private @Nullable Exclusion keyObstacle(
            Admission admission, @Nullable StoredAccount maker, @Nullable KeyGrant held) {
        Certificate certificate = admission.certificate();
        SshKey key = certificate != null ? certificate.key() : directory.keys().listed(admission.key());
        if (key == null && maker != null) {
            key = maker.account().keys().stream()
                    .filter(linked -> linked.fingerprint().equals(admission.key()) && isLinked(maker, linked))
                    .findFirst()
                    .orElse(null);
        }
        Reach reach = key == null ? Reach.NOWHERE : keyRules.reach(key, certificate);
        // A password or another key must not shed a restriction, or outlast a certificate.
        if (reach == Reach.UNRESTRICTED
                || (key != null && held != null && admission.isShownAgainBy(held.offer()) && regrant(held) != null)) {
            return null;
        }
        String shown = "the " + (certificate == null ? "key" : "certificate") + " that let its maker in";
        return Exclusion.unapproved(
                shown + (reach == Reach.NOWHERE ? " is gone" : " is restricted, so it works only along with that"),
                false);
    }

    /** What the key files give to the same offer now. */
    private @Nullable KeyGrant regrant(KeyGrant earlier) {
        return keyRules.grant(earlier.offer(), objection -> {});
    }

    boolean stillKnows(String name) {
        return authenticator != null && authenticator.stillKnows(name);
    }

    /** The account of that name, unless it is another one than had that id. */
    @Nullable
    StoredAccount current(String name, String id) {
        StoredAccount account = directory.named(name);
        return account != null && account.standing().id().equals(id) ? account : null;
    }

    /** A link that was made on the strength of a key's comment lasts only while that comment opens the account freely. */
    boolean isLinked(StoredAccount account, SshKey key) {
        if (!account.account().keys().contains(key)) {
            return false;
        }
        String grantor = grantor(account, key);
        SshKey listed = grantor.isEmpty() ? null : directory.keys().listed(grantor);
        return grantor.isEmpty()
                || (listed != null
                        && opensByComment(listed, account)
                        && keyRules.reach(listed, null) == Reach.UNRESTRICTED);
    }

    private static String grantor(StoredAccount account, SshKey key) {
        Standing.KeyLink link = account.standing().link(key);
        return link == null ? "" : link.grantor();
    }

    private boolean opensByComment(SshKey key, StoredAccount account) {
        StoredAccount opened = directory.openedByComment(key);
        return opened != null && account.app() == null && opened.isNamed(account.name());
    }

    /**
     * Who the maker of an offer would be, or null if it does not let them in.
     *
     * @param objections hears what the key files have against it
     */
    @Nullable
    Identity holderOf(KeyOffer offer, Consumer<String> objections) {
        KeyGrant grant = keyRules.grant(offer, objections);
        if (grant == null) {
            return null;
        }
        Identity identity = accountOpenedBy(grant, offer.name());
        String owner = grant.owner();
        if (identity == null && owner != null) {
            // A listed key gets in whatever else is true, but never under an account's name. No such name has a colon.
            String name = offer.certificate() == null ? offer.name() : owner;
            boolean free = Account.isValidName(name)
                    ? directory.storeWith(name) == null && (owner.equalsIgnoreCase(name) || !isAccountName(name))
                    : offer.certificate() != null && MAIL_ADDRESS.matcher(name).matches();
            String fingerprint = offer.key().fingerprint();
            identity = Identity.guest(
                    free
                            ? name
                            : "key:" + fingerprint.substring(FINGERPRINT_START, FINGERPRINT_START + FINGERPRINT_SHOWN));
        }
        return identity == null ? null : identity.holding(grant);
    }

    /** Who someone would be if they made the same offer again. */
    @Nullable
    Identity holderOf(KeyGrant earlier) {
        return holderOf(earlier.offer(), objection -> {});
    }

    /** Whether the same offer would still get in, and its key open this account when asked for it. */
    boolean stillOpens(KeyGrant earlier, StoredAccount account) {
        KeyGrant grant = regrant(earlier);
        Identity now = grant == null ? null : accountOpenedBy(grant, account.name());
        return now != null && account.name().equals(now.account());
    }

    private @Nullable Identity accountOpenedBy(KeyGrant grant, String name) {
        SshKey key = grant.offer().key();
        StoredAccount named = directory.named(name);
        if (named != null && isLinked(named, key)) {
            return unlessShutOut(named, grant, grantor(named, key), false);
        }
        if (named != null && grant.offer().certificate() == null && opensByComment(key, named)) {
            return unlessShutOut(named, grant, key.fingerprint(), false);
        }
        if (authenticator != null && grant.owner() == null) {
            Optional<Account> known = authenticator.checkKey(name, key);
            if (known.isPresent()) {
                return Identity.byAuthenticator(known.get());
            }
        }
        StoredAccount usual = named == null ? usualAccount(key) : null;
        // By default an authenticator claims every name, which must not undo the keys that the operator has listed.
        return usual != null
                        && (usual.listsForOperator(key) || !isAccountName(name))
                        && !(grant.admin()
                                && usual.hasOldLink(key)
                                && grant.offer().certificate() != null)
                ? unlessShutOut(usual, grant, grantor(usual, key), usual.hasOldLink(key))
                : null;
    }

    /** Whether a listed key has a link from the first release to an account that its comment does not name. */
    boolean isInDoubt(StoredAccount account, SshKey key) {
        String owner = directory.keys().listedOwner(key);
        return owner != null && account.hasOldLink(key) && !account.isNamed(owner);
    }

    private @Nullable Identity unlessShutOut(StoredAccount account, KeyGrant held, String grantor, boolean unasked) {
        return obstacle(account, held) == null ? Identity.byKey(account, grantor, unasked) : null;
    }

    /**
     * The account that a key opens under a name that is nobody's: the one that the operator lists it under, else the
     * only one that it is proved for, else one with a link from the first release. That last is never enough to make an admin a member of an
     * account that may be a stranger's.
     */
    @Nullable
    StoredAccount usualAccount(SshKey key) {
        List<StoredAccount> holders = directory.holding(key).stream()
                .filter(account ->
                        isLinked(account, key) && !(directory.keys().isAdmin(key) && isInDoubt(account, key)))
                .toList();
        if (holders.isEmpty()) {
            return null;
        }
        Optional<StoredAccount> listed = holders.stream()
                .filter(account -> account.listsForOperator(key))
                .findFirst();
        List<StoredAccount> proved = holders.stream()
                .filter(account -> account.standing().link(key) != null)
                .toList();
        if (listed.isPresent() || proved.isEmpty()) {
            return listed.orElse(holders.get(0));
        }
        return proved.size() == 1 ? proved.get(0) : null;
    }
}
