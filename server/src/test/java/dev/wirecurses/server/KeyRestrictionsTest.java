package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Script.Result;
import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What a caller can do once a restricted key or a certificate has let them in. */
class KeyRestrictionsTest {
    private static final String PASSWORD = "a long password";

    @RegisterExtension
    final TestServer test = new TestServer();

    @TempDir
    Path folder;

    private Authority authority;
    private Path key;
    private Path keys;
    private volatile Accounts accounts;

    @BeforeEach
    void start() throws Exception {
        authority = new Authority(folder, "ed25519");
        key = OpenSsh.keygen(folder, "ed25519");
        keys = Files.writeString(folder.resolve("keys"), "cert-authority " + authority.publicLine());
        NamedApp board = new NamedApp() {
            @Override
            public String name() {
                return "board";
            }

            @Override
            public void start(AppContext context) {
                accounts = context.accounts();
            }

            @Override
            public void run(Session session) throws Exception {
                TestServer.ECHO.run(session);
            }
        };
        test.start(test.builder()
                .guests(false)
                .adminKeys(keys)
                .app(board)
                .app(new AdminConsole())
                .command("show", call -> {
                    call.out().print(call.arguments() + " for <" + call.originalLine() + "> " + call.hasTerminal());
                    return 0;
                }));
    }

    private Result ssh(String line, String... options) throws Exception {
        List<String> all = new ArrayList<>(List.of("-i", key.toString()));
        all.addAll(List.of(options));
        return test.closing(new Script(test.port(Protocol.SSH), "ada", line, all.toArray(String[]::new)))
                .finish();
    }

    private void list(String options) throws IOException {
        Files.writeString(keys, options + " " + OpenSsh.publicLine(key));
    }

    private String certificate(String arguments) throws Exception {
        return "-oCertificateFile=" + authority.sign(OpenSsh.publicLine(key), arguments);
    }

    @Test
    void aForcedCommandRunsWhateverIsAskedFor() throws Exception {
        String forced = certificate("-n ada -O force-command=show");
        assertEquals(new Result(0, "[] for <admin sessions> false", ""), ssh("admin sessions", forced));
        list("command=\"show \\\"a  b\\\" c\"");
        for (String asked : List.of("", "resume", "admin sessions", "board 'unclosed")) {
            assertEquals(new Result(0, "[a  b, c] for <" + asked + "> false", ""), ssh(asked));
        }
        assertEquals("[a  b, c] for <board> true", ssh("board", "-tt").out());
    }

    @Test
    void aRestrictedKeyRunsItsForcedCommandWithNoTerminalAndNoAddedArguments() throws Exception {
        list("restrict,command=\"admin sessions --json\"");
        for (String asked : List.of("", "admin ban 192.0.2.1 1h", "--help")) {
            assertEquals(new Result(0, "[]\n", ""), ssh(asked));
        }
    }

    @Test
    void checkWarnsOfAForcedCommandThatCanNeverRun() throws Exception {
        CursesServer.Builder server = test.builder()
                .app(NamedApp.of("board", "", TestServer.ECHO).requiring("staff"))
                .app(new AdminConsole())
                .authorizedKeys(keys);
        for (String row : """
                board |
                resume |
                admin sessions | needs the role admin
                board now | names no app or command
                /usr/bin/rsync --server | names no app or command
                 | names no app or command
                admin message all it's | ends inside a quotation
                """.lines().toList()) {
            String[] cells = row.split(" \\| ?", -1);
            list("command=\"" + cells[0] + "\"");
            List<String> warnings = forcedCommandWarnings(server);
            assertEquals(cells[1].isEmpty() ? 0 : 1, warnings.size(), row);
            assertTrue(warnings.stream().allMatch(warning -> warning.contains(cells[1])), warnings::toString);
        }
        for (String app : List.of("board", "admin")) {
            list("restrict,command=\"" + app + "\"");
            assertTrue(forcedCommandWarnings(server).get(0).contains("needs a terminal"), app);
        }
        list("restrict,command=\"admin sessions\"");
        assertEquals(
                List.of(),
                forcedCommandWarnings(test.builder().app(new AdminConsole()).adminKeys(keys)));
    }

    private static List<String> forcedCommandWarnings(CursesServer.Builder server) {
        return server.check().stream()
                .filter(warning -> warning.contains("is forced to"))
                .toList();
    }

    @Test
    void anEmptyForcedCommandOpensNothing() throws Exception {
        String cause = "Your key is forced to an empty command, so it can run nothing.";
        assertEquals(
                new Result(1, cause + "\r\n", ""),
                ssh("board", "-tt", certificate("-n ada -O critical:force-command=")));
        list("command=\"\"");
        assertEquals(new Result(1, cause + "\r\n", ""), ssh("", "-tt"));
        list("command=\" \"");
        assertEquals(new Result(1, "", cause + "\n"), ssh("show"));
        for (String empty : List.of("''", "\\ ")) {
            list("command=\"" + empty + "\"");
            assertEquals(1, ssh("", "-tt").status(), empty);
        }
        assertEquals(List.of(), test.opened);
    }

    @Test
    void aForcedCallerIsToldTheCauseAndOfferedNothingElse() throws Exception {
        for (String app : List.of("board", "admin")) {
            String cause = "Your key can only run \"" + app + "\", which needs a terminal";
            list("command=\"" + app + "\"");
            assertEquals(new Result(1, "", cause + ": connect with ssh -t.\n"), ssh("admin sessions"));
            list("no-pty,command=\"" + app + "\"");
            assertEquals(new Result(1, "", cause + ", and the key may not have one.\n"), ssh("show"));
        }
        list("command=\"shw\"");
        String missing = "Your key can only run \"shw\", and no such app or command is open to you.";
        assertEquals(new Result(1, "", missing + "\n"), ssh("show"));
        assertEquals(missing, ssh("board", "-tt").out().strip());
    }

    @Test
    void aForcedAppOpensNoOtherOnAnyChannel() throws Exception {
        KeyPair pair = SshCaller.newKey();
        Files.writeString(keys, "command=\"board\" " + SshCaller.publicHalf(pair));
        SshCaller caller = test.ssh("ada").key(pair).logIn();
        List<String> asked = List.of("admin", "resume", "admin sessions");
        for (int channel = 0; channel < asked.size(); channel++) {
            caller.open(asked.get(channel), "xterm", 80, 24).awaitText("user=ada");
            Session session = test.awaitSession(channel);
            assertEquals(List.of(), session.apps());
            assertThrows(IllegalArgumentException.class, () -> session.open("admin"));
        }
    }

    @Test
    void aKeyThatMayHaveNoTerminalRunsOnlyCommands() throws Exception {
        List<String> certificate = List.of(certificate("-n ada -O no-pty"));
        for (String options : List.of("", "no-pty", "restrict")) {
            if (!options.isEmpty()) {
                list(options);
            }
            List<String> given = new ArrayList<>(options.isEmpty() ? certificate : List.of());
            assertEquals(
                    "[] for <show> false",
                    ssh("show", given.toArray(String[]::new)).out());
            assertTrue(ssh("board", given.toArray(String[]::new)).err().contains("Your key may not have a terminal"));
            given.add("-tt");
            Result withTerminal = ssh("board", given.toArray(String[]::new));
            assertTrue(withTerminal.err().contains("PTY allocation request failed"), withTerminal::toString);
            assertNotEquals(0, withTerminal.status());
        }
        assertEquals(List.of(), test.opened);
    }

    @Test
    void aTerminalThatIsForbiddenAfterTheLoginIsRefusedToo() throws Exception {
        KeyPair pair = SshCaller.newKey();
        Files.writeString(keys, SshCaller.publicHalf(pair).toString());
        SshCaller caller = test.ssh("ada").key(pair).logIn();
        Files.writeString(keys, "no-pty " + SshCaller.publicHalf(pair));
        assertTrue(caller.open("board", "xterm", 80, 24).awaitEnd().contains("may not have a terminal"));
    }

    @Test
    void theAuditLogNamesTheCertificateOfEachAct() throws Exception {
        assertEquals(0, ssh("admin sessions", certificate("-n ada -z 42")).status());
        String line = test.awaitLog("ada listed the sessions").getFormattedMessage();
        assertTrue(line.contains("certificate \"ada-laptop\" serial 42 from the authority SHA256:"), line);
    }

    private SshCaller showing(KeyPair pair, String arguments) throws Exception {
        Path certificate = authority.sign(SshCaller.publicHalf(pair).toString(), arguments);
        return test.ssh("ada").showing(new KeyRequest(Files.readString(certificate), pair, 0));
    }

    /** Signs up and links the key while a certificate lasts that long. Null if the machine was too slow for that. */
    private SshCaller signUpWithin(int seconds, KeyPair pair, String name) throws Exception {
        Instant end = Instant.now().plusSeconds(seconds - 1L);
        SshCaller caller = showing(pair, "-n ada -V -1m:+" + seconds + "s");
        try {
            int earlier = test.opened.size();
            caller.logIn().open("board", "xterm", 80, 24).awaitText("user=ada");
            Session session = test.awaitSession(earlier);
            accounts.signUp(session, name, PASSWORD);
            accounts.linkKey(session, SshCaller.publicHalf(pair));
            assertTrue(test.ssh(name).key(pair).logsIn());
            return caller;
        } catch (IOException | AccountException | AssertionError e) {
            if (Instant.now().isBefore(end)) {
                throw e;
            }
            return null;
        }
    }

    @Tag("slow")
    @Test
    void anExpiredCertificateLeavesNoWayIn() throws Exception {
        KeyPair pair = SshCaller.newKey();
        String name = null;
        SshCaller caller = null;
        for (int seconds = 3; caller == null; seconds *= 2) {
            name = "member" + seconds;
            caller = signUpWithin(seconds, pair, name);
        }
        String member = name;
        Await.until("the certificate's end", () -> {
            try {
                return test.server
                        .accounts()
                        .find(member)
                        .orElseThrow()
                        .obstacle()
                        .isPresent();
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        });
        assertFalse(test.ssh(member).password(PASSWORD).logsIn());
        assertFalse(test.ssh(member).key(pair).logsIn());
        for (String line : List.of("board", "resume", "show")) {
            assertTrue(caller.open(line, "xterm", 80, 24).awaitEnd().contains("no longer works"));
        }

        int earlier = test.opened.size();
        showing(SshCaller.newKey(), "-n ada").open().awaitText("user=ada");
        Session renewed = test.awaitSession(earlier);
        accounts.logIn(renewed, member, PASSWORD);
        assertEquals(member, renewed.user());
    }
}
