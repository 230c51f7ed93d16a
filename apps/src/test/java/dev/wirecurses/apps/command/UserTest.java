package dev.wirecurses.apps.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.Outcome;
import dev.wirecurses.apps.accounts.AccountFile;
import dev.wirecurses.server.Account;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserTest {
    @TempDir
    Path data;

    private Outcome user(String input, String arguments) {
        return Outcome.ofCommand(
                Map.of("WIRECURSES_DATA_DIR", data.toString()), input, ("user " + arguments).split(" ", -1));
    }

    @Test
    void accountsAreAddedChangedListedAndRemoved() throws IOException {
        AccountFile file = new AccountFile(data);
        user("first secret\n", "add Operator --role staff,editor").succeeded();
        assertTrue(user("short", "add b").err().contains("warning: a password under 8"));
        assertEquals("b\nOperator  editor,staff\n", user("", "list").succeeded());
        assertFalse(Files.readString(file.path()).contains("secret"));

        Account before = file.find("operator").orElseThrow();
        user("second secret\n", "passwd operator").succeeded();
        Account after = file.find("operator").orElseThrow();
        assertNotEquals(before.passwordHash(), after.passwordHash());
        assertEquals(before.roles(), after.roles());

        user("", "roles b --role staff").succeeded();
        user("", "remove OPERATOR").succeeded();
        assertEquals("b  staff\n", user("", "list").succeeded());
        user("", "roles b").succeeded();
        assertEquals("b\n", user("", "list").succeeded());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        add TAKEN            | long enough | 1 | there is an account "TAKEN"
        add zoë              | long enough | 1 | "zoë" cannot be an account: a name is 1 to 32
        add new --role admin | long enough | 1 | no password gives the admin role
        add new --role a;b   | long enough | 1 | "a;b" cannot be a role
        add new              | ''          | 1 | no password was given
        add new secret       | ''          | 2 | unexpected argument
        passwd nobody        | long enough | 1 | there is no account "nobody"
        roles nobody         | ''          | 1 | there is no account "nobody"
        remove nobody        | ''          | 1 | there is no account "nobody"
        """)
    void aRefusalIsOneLineAndChangesNothing(String arguments, String input, int status, String message)
            throws IOException {
        new AccountFile(data).add(Account.named("taken"));
        user(input, arguments).assertRefused(status, message);
        assertEquals("taken\n", user("", "list").succeeded());
    }

    @Test
    void anEndlessPasswordIsRefusedRatherThanCut() {
        user("x".repeat(100_000), "add new").assertRefused(1, "password");
        assertEquals("", user("", "list").succeeded());
    }

    @Test
    void theAccountsAreWhereTheConfigurationSays() throws IOException {
        Path file = Files.writeString(data.resolve("w.toml"), "data_dir = 'state'");
        new AccountFile(data.resolve("state")).add(Account.named("there"));
        assertEquals(
                "there\n",
                Outcome.ofCommand(Map.of(), "", "user", "list", "--config", file.toString())
                        .succeeded());
    }
}
