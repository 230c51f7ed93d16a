package dev.wirecurses.server.internal.access;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountStore;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.internal.config.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which sessions a change to the accounts concerns. */
class AccountChangesTest {
    private final AccountStore store = AccountStore.inMemory();

    @Test
    void onlyTheAccountsThatDifferAreNamed() throws IOException {
        List<Set<String>> heard = new ArrayList<>();
        IndexedStore indexed = new IndexedStore(store, null, Runnable::run, heard::add);
        for (String name : List.of("Ada", "bob", "cy")) {
            store.add(Account.named(name));
        }
        indexed.load();
        heard.clear();

        indexed.accountChanged("bob");
        indexed.update("Ada", account -> account.withRoles(Set.of("staff")));
        store.remove("bob");
        store.add(Account.named("dee"));
        indexed.allChanged();
        assertEquals(List.of(Set.of("ada"), Set.of("bob", "dee")), heard);
    }

    @Test
    void aSessionDependsOnItsAccountAndOnThoseThatMadeIt(@TempDir Path folder) throws IOException {
        store.add(Account.named("Ada"));
        store.add(madeBy("Ada", "bob"));
        store.add(madeBy("bob", "cy"));
        store.add(madeBy("loop", "loop"));
        Settings.Admitting admitting =
                new Settings.Admitting(false, false, null, null, null, InstantSource.system(), store, null);
        Settings settings = new Settings(
                new Settings.Listening("", Map.of(), List.of(), false, false, null),
                new Settings.Apps(List.of(), List.of(), null, null, Map.of()),
                admitting,
                folder,
                Limits.DEFAULT,
                Duration.ZERO,
                List.of());
        try (AccountDirectory directory = new AccountDirectory(settings, true)) {
            SessionAccess access = new SessionAccess(new AccessRules(admitting, directory), directory);
            Identity cy = Identity.byPassword(directory.named("cy"));
            Identity loop = Identity.byPassword(directory.named("loop"));
            assertEquals(Set.of(), access.accountsBehind(Identity.STRANGER));
            assertEquals(Set.of("cy", "bob", "ada"), access.accountsBehind(cy));
            assertEquals(Set.of("loop"), access.accountsBehind(loop));
            assertEquals(Set.of("loop", "cy", "bob", "ada"), access.accountsBehind(cy.loggedInAs(loop)));
        }
    }

    private static Account madeBy(String maker, String name) {
        return Account.named(name)
                .withStanding(Standing.madeIn("board", new Admission("", maker, "", null))
                        .toString());
    }
}
