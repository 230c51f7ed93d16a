package dev.wirecurses.apps.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.Outcome;
import dev.wirecurses.apps.accounts.AccountFile;
import dev.wirecurses.server.Account;
import dev.wirecurses.server.SshKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    @TempDir
    Path folder;

    private Outcome run(String... arguments) {
        return Outcome.ofCommand(Map.of("WIRECURSES_DATA_DIR", folder + "/data"), "", arguments);
    }

    private Outcome check(String configuration) throws IOException {
        return run(
                "check",
                "--config",
                Files.writeString(folder.resolve("w.toml"), configuration).toString());
    }

    @Test
    void itSaysWhatServeWouldDoAndWritesNothing() {
        Outcome outcome = run("check", "--app", "inspect", "--app", "demo", "--telnet-port", "23");
        assertEquals(new Outcome(0, """
                ssh      127.0.0.1 port 2222
                telnet   127.0.0.1 port 23
                monitor  127.0.0.1 port 2424
                guests   on
                apps     inspect, demo
                data     DIR/data
                ok
                """.replace("DIR", folder.toString()), ""), outcome);
        assertFalse(Files.exists(folder.resolve("data")));
    }

    @Test
    void theMenuIsTheDefaultApp() {
        assertTrue(run("check").succeeded().contains("apps     home, "));
    }

    @Test
    void adminKeysWithNoConsoleAreAWarning() throws IOException {
        Files.writeString(folder.resolve("admins"), "");
        String keys = "\n[auth]\nguests = true\nadmin_keys = 'admins'";
        assertTrue(check("app = ['bbs']" + keys).err().contains("the admin console is not among the apps"));
        assertEquals("", check("app = ['bbs', 'admin']" + keys).err());
    }

    @Test
    void aKeyThatOpensAnAccountByItsCommentIsAWarningUntilTheRuleIsOff() throws IOException {
        String key = "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIMvOX0m4/MGrsRaEFWtplPeobVIypt/8kp83+bfwHLH/";
        Files.writeString(folder.resolve("keys"), key + " ada@laptop");
        String auth = "[auth]\nauthorized_keys = 'keys'\n";
        assertEquals("", check(auth).err());
        new AccountFile(folder.resolve("data")).add(Account.named("Ada"));
        String warning = check(auth).err();
        for (String part : List.of(SshKey.parse(key).fingerprint(), "the account Ada", "auth.comment_opens_account")) {
            assertTrue(warning.contains(part), warning);
        }
        assertEquals("", check(auth + "comment_opens_account = false").err());
    }

    @Test
    void aPublicAddressTurnsGuestsOff() {
        Outcome outcome = run("check", "--bind", "0.0.0.0");
        assertTrue(outcome.succeeded().contains("guests   off"));
        assertTrue(outcome.err().contains("warning: nobody can log in"), outcome.err());
    }

    @Test
    void aBadLineOfAKeyFileIsAWarningWithItsPlace() throws IOException {
        Files.writeString(folder.resolve("keys"), "# none yet\nssh-ed25519 AAAA\n");
        Outcome outcome = check("auth.authorized_keys = 'keys'");
        assertTrue(outcome.succeeded().endsWith("ok, with warnings\n"));
        assertTrue(outcome.err().contains(folder.resolve("keys") + ":2: "), outcome.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        app = "inspcet"                             | w.toml:1: app names an unknown app, "inspcet"; did you mean "inspect"?
        ssh.port = 2323                             | w.toml:1: ssh.port is 2323, and so is telnet.port
        monitor.port = 2222                         | w.toml:1: monitor.port is 2222, and so is ssh.port
        ssh.enabled = false~telnet.enabled = false  | w.toml:2: telnet.enabled is false, and so is ssh.enabled
        plugins = "none.jar"                        | none.jar gives: no such file or folder
        plugins = "w.toml"                          | w.toml:1: plugins must name jars or folders of jars
        log.logback = "none.xml"                    | none.xml, which is missing or unreadable
        "\\u001b[2J\\n" = 1                         | w.toml:1: unknown key "\\u001b[2J\\u000a"
        """)
    void aMistakeIsOneLine(String lines, String message) throws IOException {
        check(lines.replace('~', '\n')).assertRefused(1, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        serve --prot=22        | 2 | unknown flag --prot; see "wirecurses serve --help"
        serve --app            | 2 | --app
        serve inspect          | 2 | unexpected argument "inspect"
        start                  | 2 | unknown command "start"
        serve --ssh-port 99999 | 1 | --ssh-port must be a port number from 0 to 65535
        serve --app nothing    | 1 | --app names an unknown app, "nothing"; the apps are
        """)
    void aBadCommandLineIsOneLine(String arguments, int status, String message) {
        run(arguments.split(" ", -1)).assertRefused(status, message);
    }

    @ParameterizedTest
    @CsvSource({"accounts.toml, accounts.toml:1: ", "ssh_host_ed25519_key, is damaged"})
    void damagedDataIsFound(String file, String message) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("data")).resolve(file), "?");
        run("check").assertRefused(1, message);
    }

    @Test
    void aPluginThatListsAMissingClassIsOneLine() throws IOException {
        Path jar = Guestbook.writeJar(folder.resolve("broken.jar"), "no.Such");
        run("check", "--plugins", jar.toString()).assertRefused(1, "no.Such not found");
    }
}
