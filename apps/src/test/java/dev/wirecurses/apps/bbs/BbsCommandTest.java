package dev.wirecurses.apps.bbs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.Outcome;
import dev.wirecurses.apps.bbs.store.Backend;
import dev.wirecurses.apps.bbs.store.MemberAccounts;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.bbs.store.StoreException;
import dev.wirecurses.server.Account;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BbsCommandTest {
    @TempDir
    Path folder;

    private Outcome run(Map<String, String> variables, String input, String... arguments) {
        Map<String, String> all = new HashMap<>(variables);
        all.put("WIRECURSES_DATA_DIR", folder.resolve("data").toString());
        return Outcome.ofCommand(all, input, arguments);
    }

    private Outcome run(String... arguments) {
        return run(Map.of(), "", arguments);
    }

    @Test
    void withNoBoardNothingIsMade() {
        run("bbs", "backup", folder + "/backup.db").assertRefused(1, "there is no BBS at");
        run("bbs", "sysop", "ada").assertRefused(1, "there is no BBS at");
        run("bbs", "import", folder + "/missing").assertRefused(1, "no such file");
        assertFalse(Files.exists(folder.resolve("data")));
    }

    @Test
    void aBoardMovesFromSqliteToPostgresWithItsSysop() throws IOException {
        run(Map.of(), "a password\n", "user", "add", "Ada").succeeded();
        assertEquals("Ada is a sysop\n", run("bbs", "sysop", "ada").succeeded());
        run("bbs", "sysop", "bob").assertRefused(1, "no member \"bob\"");
        run("bbs", "passwd", "ada").assertRefused(1, "user passwd");
        run("bbs", "export", folder + "/all.jsonl").succeeded();
        run("bbs", "export", folder + "/all.jsonl").assertRefused(1, "it exists");

        Map<String, String> postgres = Map.of("WIRECURSES_BBS_DATABASE", Backend.newUrl());
        run(postgres, "", "bbs", "import", folder + "/all.jsonl").succeeded();
        run(postgres, "", "bbs", "import", folder + "/all.jsonl").assertRefused(1, "has members already");
        assertEquals("Ada (sysop)\n", run(postgres, "", "bbs", "members").succeeded());
        run(postgres, "", "bbs", "sysop", "--remove", "ada").succeeded();
        assertEquals("Ada\n", run(postgres, "", "bbs", "members").succeeded());
    }

    @Test
    void aLostPasswordIsReplaced() throws IOException {
        Account old = Account.named("ada").withPassword("forgotten");
        try (Store store = Store.sqlite(folder.resolve("data/bbs.db"))) {
            store.accounts().add(old);
            run("user", "passwd", "ada").assertRefused(1, "use \"bbs passwd ada\"");
            run(Map.of(), "remembered\n", "bbs", "passwd", "ADA").succeeded();
            assertNotEquals(
                    old.passwordHash(),
                    store.accounts().find("ada").orElseThrow().passwordHash());
        }
    }

    @Test
    void aServerOnSqliteLearnsOfWhatCommandsDoAndIsNotImportedUnder() throws IOException {
        run("bbs", "signup", "aproval").assertRefused(1, "give open, approval, invitation or closed");
        run("bbs", "signup", "approval").succeeded();
        run("bbs", "export", folder + "/empty.jsonl").succeeded();
        try (Store store = Store.sqlite(folder.resolve("data/bbs.db")).start()) {
            run("bbs", "import", folder + "/empty.jsonl").assertRefused(1, "stop it first");
            MemberAccounts accounts = store.accounts();
            accounts.add(Account.named("ada").withPassword("a password"));
            assertTrue(run("bbs", "waiting").succeeded().startsWith("ada  "));
            for (String command : List.of("approve ada", "mute ada --for 1h", "ban ada --reason spam", "remove ada")) {
                accounts.all();
                assertFalse(accounts.hasChanged());
                run(("bbs " + command).split(" ", -1)).succeeded();
                assertTrue(accounts.hasChanged(), command);
            }
        }
        assertEquals("ada (closed, banned, muted)\n", run("bbs", "members").succeeded());
        assertTrue(run("bbs", "log", "--last", "2")
                .succeeded()
                .matches(".*\\(shell\\) banned ada: spam\n.*account of ada\n"));
        String code = run("bbs", "invite", "--uses", "3").succeeded().strip();
        assertEquals(code + "  3 left\n", run("bbs", "invitations").succeeded());
    }

    @Test
    void theNextAccountOfARemovedOnesNameIsNotThatMember() {
        run(Map.of(), "a password\n", "user", "add", "ada").succeeded();
        run("bbs", "sysop", "ada").succeeded();
        assertEquals(
                "ada (moderator)\n",
                run("bbs", "board", "general", "--moderator", "ADA").succeeded());
        run("user", "remove", "ada").succeeded();
        assertTrue(run(Map.of(), "a password\n", "user", "add", "ada").err().contains("--role bbs"));
        assertEquals("", run("bbs", "board", "general").succeeded());
        try (Store store = Store.sqlite(folder.resolve("data/bbs.db"))) {
            assertThrows(StoreException.Refused.class, () -> store.members().admit("ada", Set.of()));
            assertFalse(store.members().admit("ada", Set.of("bbs")).sysop());
        }
    }

    @Test
    void checkFindsMistakesInTheSettings() {
        run(Map.of("WIRECURSES_BBS_ART", "nowhere.ans"), "", "check").assertRefused(1, "nowhere.ans: no such file");
        run(Map.of("WIRECURSES_BBS_NAME", "x".repeat(41)), "", "check").assertRefused(1, "bbs.name");
        run(Map.of("WIRECURSES_BBS_DATABASE", "mysql://db"), "", "check").assertRefused(1, "bbs.database");
    }
}
