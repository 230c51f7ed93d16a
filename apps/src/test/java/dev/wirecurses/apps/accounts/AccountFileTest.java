package dev.wirecurses.apps.accounts;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.SshKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountFileTest {
    /** Written by the first release.0. Never change it: every later release must read it. */
    private static final Path FORMAT_1 =
            Path.of(System.getProperty("project.root"), "apps/src/test/resources/accounts/format-1.toml");

    @TempDir
    Path folder;

    private AccountFile file;

    @BeforeEach
    void open() {
        file = new AccountFile(folder);
    }

    private List<String> names() throws IOException {
        return new AccountFile(folder).all().stream().map(Account::name).toList();
    }

    @Test
    void theFirstFormatIsRead() throws IOException {
        Files.copy(FORMAT_1, file.path());
        assertEquals(List.of("first.user", "Second"), names());
        Account first = file.find("FIRST.user").orElseThrow();
        assertEquals(Set.of("bbs.sysop", "staff"), first.roles());
        assertTrue(first.passwordHash().orElseThrow().startsWith("$argon2id$v=19$"));
        assertEquals(
                List.of("SHA256:CW0J391bVFfcNSjaTMvGPsUAGQgr5hyC93mS0Mrwrkk"),
                first.keys().stream().map(SshKey::fingerprint).toList());
    }

    @Test
    void aWriteKeepsAllOfTheOtherAccounts() throws IOException {
        Files.writeString(file.path(), Files.readString(FORMAT_1).replace("\n", "\r\n"), UTF_16);
        List<Account> expected = new ArrayList<>(file.all());
        Account awkward = Account.named("third").withRoles(List.of("a\"]\n[accounts.\"x\"]\\ 日本 \u001b"));
        expected.add(awkward);
        assertTrue(file.add(awkward));
        assertEquals(expected, List.copyOf(new AccountFile(folder).all()));
    }

    @Test
    void namesMatchInAnyCase() throws IOException {
        assertTrue(file.add(Account.named("Name")));
        assertFalse(file.add(Account.named("nAME")));
        assertTrue(file.update("NAME", account -> account.withRoles(List.of("staff"))));
        assertEquals("Name[staff]", file.find("name").orElseThrow().toString());
        assertTrue(file.remove("namE"));
        assertFalse(file.remove("Name"));
        assertFalse(file.update("Name", account -> account));
        assertEquals(Optional.empty(), file.find("Name"));
    }

    @Test
    void readingCreatesNothingAndWritingOnlyPrivateFiles() throws IOException {
        Path data = folder.resolve("data");
        AccountFile fresh = new AccountFile(data);
        assertTrue(fresh.all().isEmpty());
        assertFalse(Files.exists(data));
        fresh.add(Account.named("one"));
        assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(data)));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(fresh.path())));
        assertEquals(
                Set.of("accounts.toml", "accounts.lock"), Set.of(data.toFile().list()));
    }

    @Test
    void anotherWritersChangeIsNoticed() throws IOException {
        file.all();
        assertFalse(file.hasChanged());
        new AccountFile(folder).add(Account.named("one"));
        assertTrue(file.find("one").isPresent());
        assertTrue(file.hasChanged());
        assertEquals(1, file.all().size());
        assertFalse(file.hasChanged());
    }

    @Test
    void aDraftLeftByACrashIsInNobodysWay() throws IOException {
        Files.writeString(folder.resolve("accounts.toml.new"), "half of a much longer file ".repeat(100));
        file.add(Account.named("one"));
        assertEquals(List.of("one"), names());
    }

    @Test
    void aLinkedFileStaysLinked() throws IOException {
        Path real = Files.copy(FORMAT_1, folder.resolve("elsewhere"));
        Files.createSymbolicLink(file.path(), real);
        file.remove("first.user");
        assertFalse(Files.readString(real).contains("first.user"));
    }

    @Test
    void writersLoseNothingAndReadersNeverSeeHalfAFile() throws Exception {
        file.add(Account.named("kept"));
        List<Callable<Boolean>> steps = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            Account account = Account.named("user" + i);
            steps.add(() -> new AccountFile(folder).add(account));
            steps.add(() -> names().contains("kept"));
        }
        ExecutorService threads = Executors.newFixedThreadPool(6);
        try {
            for (Future<Boolean> step : threads.invokeAll(steps)) {
                assertTrue(step.get());
            }
        } finally {
            threads.shutdown();
        }
        assertEquals(21, names().size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                                          | 1: an account file begins with format = 2
        format = 3~future = true                    | 1: format 3 is from a newer wirecurses
        format = 2~[accounts.a]~standing = "off"    | 3: standing of a: "off" is no part
        format = 1~[users.a]                        | 2: unknown key "users"
        format = 1~[accounts.a]~[accounts.A]        | 3: another account is called "A"
        format = 1~[accounts."a b"]                 | 2: a name is 1 to 32
        format = 1~[accounts.a]~password = "x"      | 3: password of a: unknown key
        format = 1~[accounts.a]~roles = "x"         | 3: roles of a: must be a list
        format = 1~[accounts.a]~keys = ["x"]        | 3: keys of a: not a public key
        format = 1~[accounts.a]~password_hash = "x" | 3: password_hash of a:
        format = 1~[accounts.a]~password_hash = "$a | 3:
        """)
    void aFileThatIsNotUnderstoodIsRefusedUntouched(String lines, String message) throws IOException {
        String text = lines.replace('~', '\n');
        Files.writeString(file.path(), text);
        String problem = assertThrows(IOException.class, () -> file.add(Account.named("new")))
                .getMessage();
        assertTrue(problem.startsWith(file.path() + ":" + message), problem);
        assertEquals(text, Files.readString(file.path()));
    }
}
