package dev.wirecurses.server.internal.access;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wirecurses.server.Session;
import dev.wirecurses.server.internal.keys.KeyGrant;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges callers who are already in, as keys and accounts change: what they may still open, resume and keep. It never blocks. */
public final class SessionAccess {
    private final AccessRules rules;
    private final AccountDirectory directory;

    SessionAccess(AccessRules rules, AccountDirectory directory) {
        this.rules = rules;
        this.directory = directory;
    }

    /**
     * Who a caller who logged in a while ago is now, or null if what they proved would no longer let them in. A
     * connection can outlast the key or the password that it was opened with.
     */
    public @Nullable Identity readmit(Identity identity) {
        Identity.Login login = identity.login();
        KeyGrant key = identity.grant();
        if (identity.admission().isExternal()
                && !rules.stillKnows(identity.admission().account())) {
            return null;
        }
        if (key != null) {
            return rules.holderOf(key);
        }
        if (identity.admission().isExternal()) {
            return identity;
        }
        if (login == null) {
            return rules.isAccountName(identity.name()) ? Identity.STRANGER : identity;
        }
        StoredAccount account = rules.current(login.account(), login.id());
        Identity now = account == null || rules.obstacle(account) != null ? null : Identity.byPassword(account);
        return now != null && login.equals(now.login()) ? now : null;
    }

    /**
     * Whether what opened a session's account still would. A session goes on after its key is unlinked or its password
     * changed, but must not make itself a new way in.
     */
    boolean stillOpens(Identity identity, StoredAccount account) {
        String hash = requireNonNull(identity.login()).passwordHash();
        if (!hash.isEmpty()) {
            return rules.obstacle(account, identity.grant()) == null
                    && account.account().passwordHash().orElse("").equals(hash);
        }
        return rules.stillOpens(requireNonNull(identity.grant()), account);
    }

    /**
     * Who a session would belong to if this caller resumed it, or null if they may not. It takes the same account, or
     * the same key, and every role that the session has. A forced command leads only to sessions of that command.
     */
    public @Nullable Identity resuming(Identity caller, Identity held) {
        String forced = caller.forcedCommand();
        if (!caller.roles().containsAll(held.roles())
                || (forced != null && !forced.equals(held.forcedCommand()))
                || reasonToEnd(held) != null) {
            return null;
        }
        Identity.Login login = held.login();
        if (login != null && !login.unasked() && caller.hasAccountOf(held)) {
            return caller;
        }
        if (held.key() == null || !Objects.equals(held.key(), caller.key())) {
            return null;
        }
        Identity returning = held.returningAs(caller);
        StoredAccount account = login == null ? null : rules.current(login.account(), login.id());
        // A key leads back into an account that it does not open only while what did open it still would.
        return login == null || (account != null && stillOpens(returning, account)) ? returning : null;
    }

    /**
     * Whether all that the caller of an open session has shown would be accepted again. Such a session goes on after its
     * key is deleted or its password changed, but must not reach into the owner's other sessions.
     */
    public boolean stillHolds(Identity identity) {
        Identity.Login login = identity.login();
        KeyGrant key = identity.grant();
        if (key != null) {
            Identity now = rules.holderOf(key);
            if (now == null
                    || !Objects.equals(now.forcedCommand(), identity.forcedCommand())
                    || (identity.roles().contains(Session.ADMIN) && !now.roles().contains(Session.ADMIN))) {
                return false;
            }
        }
        if (login == null || login.id().equals(Admission.AUTHENTICATOR)) {
            return login == null || rules.stillKnows(login.account());
        }
        StoredAccount account = rules.current(login.account(), login.id());
        return account != null
                && stillOpens(identity, account)
                && account.account()
                        .roles()
                        .containsAll(identity.roles().stream()
                                .filter(role -> !role.equals(Session.ADMIN))
                                .toList());
    }

    /** Something that changes when the password of the caller's account does. */
    public String passwordStamp(Identity identity) {
        Identity.Login login = identity.login();
        StoredAccount account = login == null ? null : rules.current(login.account(), login.id());
        return account == null ? "" : account.account().passwordHash().orElse("");
    }

    /** The accounts, by their folded names, on which {@link #reasonToEnd} and {@link #passwordStamp} depend. */
    public Set<String> accountsBehind(Identity identity) {
        Set<String> names = new HashSet<>();
        addWithMakers(requireNonNullElse(identity.account(), ""), names);
        addWithMakers(identity.admission().account(), names);
        return Set.copyOf(names);
    }

    private void addWithMakers(String account, Set<String> names) {
        String name = account;
        for (int step = 0; step <= AccessRules.LONGEST_CHAIN && !name.isEmpty(); step++) {
            names.add(IndexedStore.fold(name));
            StoredAccount stored = directory.named(name);
            Admission admission = stored == null ? null : stored.standing().admission();
            name = admission == null ? "" : admission.account();
        }
    }

    /** The last line for a session that may not go on, or null if it may. */
    public @Nullable String reasonToEnd(Identity identity) {
        Identity.Login login = identity.login();
        String reason = login == null ? null : reasonToEnd(login.account(), login.id());
        Admission admitted = identity.admission();
        return reason != null || admitted.account().isEmpty()
                ? reason
                : reasonToEnd(admitted.account(), admitted.accountId());
    }

    private @Nullable String reasonToEnd(String name, String id) {
        if (id.equals(Admission.AUTHENTICATOR)) {
            return null;
        }
        StoredAccount account = rules.current(name, id);
        Exclusion gone = directory.named(name) == null ? Exclusion.REMOVED : Exclusion.REPLACED;
        Exclusion obstacle = account == null ? gone : rules.obstacle(account);
        return obstacle != null && obstacle.endsSessions() ? obstacle.forCaller() : null;
    }
}
