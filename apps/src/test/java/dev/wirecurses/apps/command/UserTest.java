package dev.wirecurses.apps.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.Outcome;
import dev.wirecurses.apps.accounts.AccountFile;
import dev.wirecurses.server.Account;
import dev.wirecurses.server.SshKey;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
        disable nobody       | ''          | 1 | there is no account "nobody"
        approve taken nobody | ''          | 1 | there is no account "nobody"
        link taken no.pub    | ''          | 1 | cannot read the key in no.pub: no such file
        link taken ssh-rsa x | ''          | 1 | damaged
        unlink taken SHA256:x| ''          | 1 | taken has no key SHA256:x
        """)
    void aRefusalIsOneLineAndChangesNothing(String arguments, String input, int status, String message)
            throws IOException {
        new AccountFile(data).add(Account.named("taken"));
        user(input, arguments).assertRefused(status, message);
        assertEquals("taken\n", user("", "list").succeeded());
    }

    @Test
    void everyWayInIsListedAndCanBeEndedInADataFolderOfTheFirstFormat() throws IOException {
        Path fixtures = Path.of(System.getProperty("project.root"), "apps/src/test/resources");
        Files.copy(fixtures.resolve("accounts/format-1.toml"), data.resolve("accounts.toml"));
        Files.copy(fixtures.resolve("bbs/format-1.db"), data.resolve("bbs.db"));
        String key = "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIMvOX0m4/MGrsRaEFWtplPeobVIypt/8kp83+bfwHLH/";
        String fingerprint = SshKey.parse(key).fingerprint();
        Path file = Files.writeString(data.resolve("id.pub"), key + " a comment\r\n", StandardCharsets.UTF_16);
        String adas = user("", "list --all")
                .succeeded()
                .lines()
                .filter(line -> line.contains("no record of proof"))
                .findFirst()
                .orElseThrow();

        user("", "unlink ada " + adas.strip().split(" ", -1)[1]).succeeded();
        user("", "link ADA " + file).succeeded();
        user("", "link second " + key).succeeded();
        user("", "disable second").succeeded();
        user("", "remove bob").succeeded();
        assertEquals("""
                ada         made in bbs, with no record of its maker; roles bbs
                            password
                            key KEY (proved)
                eve         made in bbs, with no record of its maker; roles bbs; SHUT OUT, banned
                            password
                first.user  the operator's; roles bbs.sysop,staff
                            password
                            key KEY (listed by the operator)
                Second      the operator's; SHUT OUT, disabled
                            password
                            key KEY (listed by the operator)
                """.replace("KEY", fingerprint), user("", "list --all").succeeded());
        assertTrue(user("", "enable eve").err().contains("eve still cannot get in (banned)"));
        assertEquals("", user("", "enable second").err());
    }

    @Test
    void aMemberOfTheSameNameAndAPluginThatIsOutOfReachAreWarnings() throws IOException {
        Files.copy(
                Path.of(System.getProperty("project.root"), "apps/src/test/resources/bbs/format-1.db"),
                data.resolve("bbs.db"));
        assertEquals("", user("long enough", "add zed").err());
        assertTrue(user("long enough", "add Bob")
                .err()
                .contains("an app has an account named Bob too, which this one now hides"));
        assertTrue(user("", "remove bob").err().contains("no longer hidden"));
        assertEquals("", user("", "remove bob").err());
        Files.createFile(data.resolve("accounts.club.standing"));
        assertTrue(user("", "list --all").err().contains("the accounts of the app club are left out"));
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
