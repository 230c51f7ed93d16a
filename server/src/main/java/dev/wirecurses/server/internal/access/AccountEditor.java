package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountAdmin;
import dev.wirecurses.server.SshKey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What lies behind {@link AccountAdmin}. Every method blocks. */
public final class AccountEditor {
    /** Makes sure that the apps' stores are in the directory. */
    public interface AppStores {
        void open() throws IOException;
    }

    private final AccountDirectory directory;
    private final AccessRules rules;
    private final AppStores appStores;

    public AccountEditor(AccountDirectory directory, AccessControl access, AppStores appStores) {
        this.directory = directory;
        this.rules = access.rules();
        this.appStores = appStores;
    }

    public List<AccountAdmin.Entry> list() throws IOException {
        appStores.open();
        directory.refresh();
        Map<String, List<SshKey>> byComment = keysByComment();
        return directory
                .all()
                .sorted(Comparator.comparing(StoredAccount::name, String.CASE_INSENSITIVE_ORDER))
                .map(account -> entry(account, byComment))
                .toList();
    }

    public Optional<AccountAdmin.Entry> find(String name) throws IOException {
        directory.refresh();
        return Optional.ofNullable(fetch(name)).map(account -> entry(account, keysByComment()));
    }

    /** The operator's own accounts can be changed while an app's database is down. */
    private @Nullable StoredAccount fetch(String name) throws IOException {
        if (!Account.isValidName(name)) {
            return null;
        }
        StoredAccount own = directory.operators().fetch(name);
        if (own == null || own.standing().admission() != null) {
            appStores.open();
        }
        return directory.fetch(name);
    }

    private Map<String, List<SshKey>> keysByComment() {
        Map<String, List<SshKey>> keys = new HashMap<>();
        directory.forEachOpeningByComment((key, account) ->
                keys.computeIfAbsent(account.name(), name -> new ArrayList<>()).add(key));
        return keys;
    }

    private AccountAdmin.Entry entry(StoredAccount account, Map<String, List<SshKey>> byComment) {
        Map<SshKey, String> keys = new TreeMap<>(Comparator.comparing(SshKey::fingerprint));
        account.account().keys().forEach(key -> keys.put(key, describe(account, key)));
        if (account.app() == null) {
            for (SshKey key : byComment.getOrDefault(account.name(), List.of())) {
                keys.merge(
                        key,
                        "by its comment in " + directory.keys().fileListing(key),
                        (link, comment) -> link + ", and " + comment);
            }
        }
        Optional<String> obstacle = directory.isHidden(account)
                ? Optional.of("hidden by another account of this name")
                : Optional.ofNullable(rules.obstacle(account)).map(Exclusion::forOperator);
        return new AccountAdmin.Entry(account.account(), origin(account), obstacle, Collections.unmodifiableMap(keys));
    }

    private static String origin(StoredAccount account) {
        Standing standing = account.standing();
        Admission admission = standing.admission();
        if (admission != null) {
            return "made in " + standing.app() + " by " + admission.describe()
                    + (standing.approved() ? ", approved" : "");
        }
        return account.app() == null ? "the operator's" : "made in " + account.app() + ", with no record of its maker";
    }

    private String describe(StoredAccount account, SshKey key) {
        Standing.KeyLink link = account.standing().link(key);
        if (link == null) {
            return account.app() == null
                    ? "listed by the operator"
                    : "linked, with no record of proof"
                            + (directory.keys().fileListing(key) == null
                                    ? ""
                                    : "; also in " + directory.keys().fileListing(key));
        }
        if (!rules.isLinked(account, key)) {
            return "opens nothing: linked through the comment of " + link.grantor()
                    + ", which no longer opens the account";
        }
        return link.proved() ? "proved" : "not proved, so it opens this account only by name";
    }

    public boolean add(Account account) throws IOException {
        return edited(directory.operators().add(Standing.change(account, Standing::withNewId)));
    }

    public boolean update(String name, UnaryOperator<Account> change) throws IOException {
        IndexedStore store = storeWith(name);
        return edited(store != null && store.update(name, change));
    }

    public boolean restand(String name, UnaryOperator<Standing> change) throws IOException {
        return update(name, account -> Standing.change(account, change));
    }

    public boolean remove(String name) throws IOException {
        IndexedStore store = storeWith(name);
        try {
            return edited(store != null && store.remove(name));
        } catch (UnsupportedOperationException e) {
            restand(name, standing -> standing.withDisabled(true));
            throw new IOException(
                    "the store that has " + name + " cannot remove accounts, so it was disabled instead", e);
        }
    }

    public boolean link(String name, SshKey key) throws IOException {
        StoredAccount account = fetch(name);
        // In an app's store, a key with no record may be one that was pasted under the first release.
        Standing.KeyLink link = account != null && account.app() != null ? new Standing.KeyLink(true, "") : null;
        return update(name, stored -> KeyLinks.add(stored, key, link));
    }

    public boolean unlink(String name, SshKey key) throws IOException {
        return update(name, account -> KeyLinks.remove(account, key));
    }

    private @Nullable IndexedStore storeWith(String name) throws IOException {
        return fetch(name) == null ? null : directory.storeWith(name);
    }

    private boolean edited(boolean changed) throws IOException {
        if (changed) {
            directory.markEdited();
        }
        return changed;
    }
}
