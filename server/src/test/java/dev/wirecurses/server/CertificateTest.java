package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Who gets in by a certificate or by a key with options. Keys and certificates come from the real ssh-keygen. */
class CertificateTest {
    private static final String REFUSED = "refused";

    @RegisterExtension
    final TestServer test = new TestServer();

    @TempDir
    Path folder;

    private final AccountStore accounts = AccountStore.inMemory();
    private Authority authority;
    private Path key;
    private Path keys;
    private Path admins;
    private Path revoked;

    @BeforeEach
    void start() throws Exception {
        authority = new Authority(folder, "ed25519");
        key = OpenSsh.keygen(folder, "ed25519");
        keys = Files.writeString(folder.resolve("keys"), "cert-authority " + authority.publicLine());
        admins = Files.writeString(folder.resolve("admins"), "");
        revoked = Files.writeString(folder.resolve("revoked"), "");
        accounts.add(Account.named("sysop").withRoles(Set.of("staff")));
        test.start(test.builder()
                .guests(false)
                .app(TestServer.ECHO)
                .accounts(accounts)
                .authorizedKeys(keys)
                .adminKeys(admins)
                .revokedKeys(revoked)
                .limits(Limits.DEFAULT.with(Limit.FAILED_LOGINS, 10_000)));
    }

    /** Connects with the real ssh, and says who the server took the caller for. */
    private String ssh(String name, Path identity, Path certificate) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("-tt", "-i", identity.toString()));
        arguments.addAll(certificate == null ? List.of() : List.of("-o", "CertificateFile=" + certificate));
        arguments.add(name + "@127.0.0.1");
        int before = test.opened.size();
        OpenSsh.Result result = OpenSsh.run(test.port(Protocol.SSH), arguments.toArray(String[]::new));
        if (result.output().contains("Permission denied")) {
            return REFUSED;
        }
        assertEquals(0, result.status(), result.output());
        Session session = test.awaitSession(before);
        return session.user() + session.account().map(any -> " (account)").orElse("") + new TreeSet<>(session.roles());
    }

    private Path sign(String arguments) throws Exception {
        return authority.sign(OpenSsh.publicLine(key), arguments);
    }

    @Test
    void everyTypeOfKeyAndOfAuthorityWorks() throws Exception {
        for (String type : List.of("ed25519", "ecdsa", "rsa")) {
            Authority signer = new Authority(folder, type);
            Path own = OpenSsh.keygen(folder, type);
            Files.writeString(keys, "cert-authority " + signer.publicLine());
            assertEquals("ada[]", ssh("ada", own, signer.sign(OpenSsh.publicLine(own), "-n ada")), type);
            assertEquals(REFUSED, ssh("ada", own, null), "the key alone");
            assertEquals(REFUSED, ssh("ada", signer.key, null), "the authority's own key");
            if (type.equals("rsa")) {
                assertEquals(REFUSED, ssh("ada", own, signer.sign(OpenSsh.publicLine(own), "-n ada -t ssh-rsa")));
            }
        }
        assertEquals(REFUSED, ssh("ada", key, sign("-n ada")), "an authority that is not listed");
        test.awaitLog("it is an authority's own key");
        test.awaitLog("its authority is in no key file");
    }

    @Test
    void theLogNamesAMistakeInAnAuthoritysLine() throws Exception {
        Path certificate = sign("-n ada");
        Files.writeString(keys, authority.publicLine());
        assertEquals(REFUSED, ssh("ada", key, certificate));
        test.awaitLog("its authority's line lacks cert-authority");
        Files.writeString(keys, "cert-authority,principal=\"ada\" " + authority.publicLine());
        assertEquals(REFUSED, ssh("ada", key, certificate));
        test.awaitLog("its line is refused");
    }

    @Test
    void aPrincipalMayBeAMailAddress() throws Exception {
        assertEquals("sysop@example.org[]", ssh("sysop@example.org", key, sign("-n sysop@example.org")));
        Files.writeString(admins, "cert-authority,principals=\"ops\" " + authority.publicLine());
        assertEquals("ada+x@example.org[admin]", ssh("root", key, sign("-n ada+x@example.org,ops")));
        assertTrue(ssh("root", key, sign("-n a\u001B@example.org,ops")).startsWith("key:"));
        Files.writeString(keys, OpenSsh.publicLine(key));
        assertTrue(ssh("ada@example.org", key, null).startsWith("key:"), "only an authority can vouch for one");
    }

    @Test
    void aLinkedKeyNeedsItsCertificateOnlyIfALineKeepsTheKeyItselfOut() throws Exception {
        test.server.accounts().link("sysop", SshKey.parse(OpenSsh.publicLine(key)));
        Path expired = sign("-n sysop -V 20200101:20200102");
        assertEquals("sysop (account)[staff]", ssh("sysop", key, expired));
        Files.writeString(
                keys, "cert-authority " + authority.publicLine() + "\nfrom=\"!*\" " + OpenSsh.publicLine(key));
        assertEquals(REFUSED, ssh("sysop", key, expired));
        assertEquals("sysop (account)[staff]", ssh("sysop", key, sign("-n sysop")));
    }

    @Test
    void aCertificateIsHeldToOpenSshsRules() throws Exception {
        // The line's options, ssh-keygen's, and who ada then is or what the log says.
        for (String row : """
                | -n bob,ada -V -1m:+1h | ada[]
                | -n ada -O extension:x@example.org=y -O verify-required | ada[]
                | -n ada -O source-address=192.0.2.0/24,127.0.0.1 | ada[]
                ,principals="ops,dba" | -n dba | dba[]
                ,from="127.*",expiry-time="29990101" | -n ada | ada[]
                | -n Ada,bob | "ada" is not among its principals
                | -z 1 | it names no principal
                ,principals="ops" | -n ada | it has none of its line's principals
                | -n ada -h | refused
                | -n ada -V 20200101:20200102 | it has expired
                | -n ada -V +1h:+2h | it is not valid yet
                | -n ada -O critical:x@example.org | its critical option "x@example.org" is unknown
                | -n ada -O source-address=192.0.2.0/24 | it may not be used from 127.0.0.1
                | -n ada -O critical:source-address=127.* | its source-address is wrong
                ,from="127.0.0.0/8,!127.0.0.1" | -n ada -O source-address=127.0.0.1 | may not be used from
                ,expiry-time="20200101Z" | -n ada | its line expired at 2020-01-01T00:00:00Z
                ,command="a" | -n ada -O force-command=b | it forces another command
                """.lines().toList()) {
            String[] cells = row.split(" ?\\| ", -1);
            Files.writeString(keys, "cert-authority" + cells[0] + " " + authority.publicLine());
            boolean admitted = cells[2].endsWith("[]");
            assertEquals(admitted ? cells[2] : REFUSED, ssh("ada", key, sign(cells[1])), row);
            if (!admitted && !cells[2].equals(REFUSED)) {
                test.awaitLog(cells[2]);
            }
        }
    }

    @Test
    void aCertificateGivesWhatItsLineGivesAndNoAccountByName() throws Exception {
        Files.writeString(admins, "cert-authority,principals=\"ops\" " + authority.publicLine() + " sysop@ca");
        assertEquals("ada[admin]", ssh("ada", key, sign("-n ada,ops -z 18446744073709551615")));
        assertEquals(
                "dev.wirecurses.audit",
                test.awaitLog("ada logged in ["
                                + SshKey.parse(OpenSsh.publicLine(key)).fingerprint()
                                + ", certificate \"ada-laptop\" serial 18446744073709551615")
                        .getLoggerName());
        assertEquals("ada[]", ssh("ada", key, sign("-n ada")));
        assertTrue(ssh("sysop", key, sign("-n sysop")).matches("key:\\S{8}\\[]"));

        try (AccountAdmin admin = test.server.accounts()) {
            admin.link("sysop", SshKey.parse(OpenSsh.publicLine(key)));
            admin.link("sysop", SshKey.parse(authority.publicLine()));
        }
        assertEquals("sysop (account)[admin, staff]", ssh("sysop", key, sign("-n ops")));
        assertEquals(REFUSED, ssh("sysop", authority.key, null));
    }

    @Test
    void theFirstLineThatFitsDecidesAndALinkShedsNoRestriction() throws Exception {
        String line = OpenSsh.publicLine(key);
        test.server.accounts().link("sysop", SshKey.parse(line));
        for (String options : List.of("from=\"192.0.2.1\"", "expiry-time=\"202001010930\"", "form=\"192.0.2.1\"")) {
            Files.writeString(admins, options + " " + line);
            Files.writeString(keys, "");
            assertEquals(REFUSED, ssh("sysop", key, null), options);
            Files.writeString(keys, line);
            assertEquals("sysop (account)[staff]", ssh("sysop", key, null), options);
        }
        Files.writeString(admins, "from=\"192.0.2.1\" " + line + "from=\"127.0.0.?\",verify-required " + line);
        assertEquals("sysop (account)[admin, staff]", ssh("sysop", key, null));
    }

    private boolean getsIn(String shown, KeyPair signer, int flags) throws Exception {
        try (SshCaller caller = test.ssh("ada").showing(new KeyRequest(shown, signer, flags))) {
            return caller.logsIn();
        }
    }

    @Test
    void aSecurityKeyIsAskedForWhatItsLineAndItsCertificateSay() throws Exception {
        KeyPair pair = SshCaller.newKey();
        String line = KeyRequest.asSecurityKey(pair);
        // The line's options, ssh-keygen's, and the flags that get in: 1 is a touch, and 4 a PIN.
        for (String row : """
                pty | | 1 5
                no-touch-required | | 0 1 4 5
                verify-required | | 5
                verify-required,no-touch-required | | 4 5
                cert-authority | -n ada -O no-touch-required | 1 5
                cert-authority,no-touch-required | -n ada | 1 5
                cert-authority,no-touch-required | -n ada -O no-touch-required | 0 1 4 5
                cert-authority | -n ada -O verify-required | 5
                cert-authority,verify-required | -n ada | 5
                """.lines().toList()) {
            String[] cells = row.split(" ?\\| ?", -1);
            boolean plain = cells[1].isEmpty();
            Files.writeString(keys, cells[0] + " " + (plain ? line : authority.publicLine()));
            String shown = plain ? line : Files.readString(authority.sign(line, cells[1]));
            List<String> admitted = new ArrayList<>();
            for (int flags : List.of(0, 1, 4, 5)) {
                admitted.addAll(getsIn(shown, pair, flags) ? List.of("" + flags) : List.of());
            }
            assertEquals(cells[2], String.join(" ", admitted), row);
        }
    }

    @Test
    void aCertificateIsNoUseAlteredOrWithoutItsKey() throws Exception {
        KeyPair pair = SshCaller.newKey();
        String line = SshCaller.publicHalf(pair).toString();
        String shown = Files.readString(authority.sign(line, "-n ada"));
        assertTrue(getsIn(shown, pair, 0));
        assertFalse(getsIn(shown, SshCaller.newKey(), 0));
        assertFalse(getsIn(Files.readString(authority.sign(line, "-n ada -h")), pair, 0), "a host's");
        for (int at = 0; at < KeyRequest.data(shown).length; at += 17) {
            byte[] altered = KeyRequest.data(shown);
            altered[at] ^= 0x40;
            assertFalse(
                    getsIn(shown.split(" ", 2)[0] + " " + Base64.getEncoder().encodeToString(altered), pair, 0));
        }
    }

    @Test
    void aRevocationListWorksInEachOfItsForms() throws Exception {
        String line = OpenSsh.publicLine(key).strip();
        Path certificate = sign("-n ada -z 500");
        List<String> scattered =
                IntStream.range(200, 300).mapToObj(n -> "serial: " + 2 * n).toList();
        for (List<String> wanted : List.of(
                List.of("serial: 500"),
                List.of("serial: 7", "serial: 500-90000"),
                scattered,
                List.of("id: ada-laptop"),
                List.of("key: " + line),
                List.of("sha1: " + line),
                List.of("sha256: " + line),
                List.of("key: " + authority.publicLine()))) {
            authority.revoke(revoked, wanted);
            assertEquals(REFUSED, ssh("ada", key, certificate), wanted.get(0));
        }
        authority.revoke(revoked, scattered);
        assertEquals("ada[]", ssh("ada", key, sign("-n ada -z 501")));
        new Authority(folder, "ed25519").revoke(revoked, List.of("serial: 500", "id: ada-laptop"));
        assertEquals("ada[]", ssh("ada", key, certificate), "another authority's numbers");
    }

    @Test
    void aRevokedKeyGetsInNowhereHoweverTheFileWasSaved() throws Exception {
        String line = OpenSsh.publicLine(key).strip();
        test.server.accounts().link("sysop", SshKey.parse(line));
        Path other = OpenSsh.keygen(folder, "ed25519");
        Files.writeString(admins, line + "\n" + OpenSsh.publicLine(other));
        Path weak = folder.resolve("weak");
        OpenSsh.keygen(List.of("-t", "rsa", "-b", "1024", "-N", "", "-f", weak.toString()));
        String before = "# caf\u00E9\r\n" + Files.readString(folder.resolve("weak.pub"));
        for (String form : List.of(
                line,
                "from=\"10.*\" " + line,
                line.substring(0, 60) + "\r\n" + line.substring(60),
                SshKey.parse(line).fingerprint(),
                Files.readString(sign("-n ada")))) {
            Charset charset = Charset.forName(form.equals(line) ? "UTF-16" : "windows-1252");
            Files.writeString(revoked, before + "\r\n" + form, charset);
            assertEquals(REFUSED, ssh("sysop", key, null), form);
            assertEquals("bob[admin]", ssh("bob", other, null), form);
        }
    }

    @Test
    void noKeyGetsInWhileTheRevokedCannotBeTold() throws Exception {
        Path certificate = sign("-n ada -z 2");
        authority.revoke(revoked, List.of("serial: 1"));
        byte[] whole = Files.readAllBytes(revoked);
        Files.write(revoked, Arrays.copyOf(whole, whole.length - 1));
        assertEquals(REFUSED, ssh("ada", key, certificate));
        test.awaitLog("the revocation list is damaged");
        for (String text : List.of("\nserial: 1", "\n" + authority.publicLine().substring(0, 50))) {
            Files.writeString(revoked, text);
            assertEquals(REFUSED, ssh("ada", key, certificate));
        }
        test.awaitLog("line 2: the ssh-ed25519 key is damaged");
        Files.delete(revoked);
        assertEquals(REFUSED, ssh("ada", key, certificate));
        Files.write(revoked, whole);
        assertEquals("ada[]", ssh("ada", key, certificate));
    }
}
