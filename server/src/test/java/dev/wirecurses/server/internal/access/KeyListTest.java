package dev.wirecurses.server.internal.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.text.TextFile;
import java.nio.charset.Charset;
import java.security.KeyPairGenerator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyListTest {
    private static final String KEY =
            "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIFhmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZm";

    private static KeyList parse(String text) {
        return KeyList.parse("keys", text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void aFileGivesTheSameKeysHoweverItWasSaved(String encoding) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            for (String last : List.of("", lineEnd)) {
                String text = "# caf\u00E9" + lineEnd + lineEnd + "  " + KEY.replace(" ", "\t") + " Ada@laptop " + last;
                KeyList keys = parse(TextFile.decode(text.getBytes(Charset.forName(encoding))));
                assertEquals(new KeyList(Map.of(SshKey.parse(KEY), "ada"), Set.of("ada"), List.of()), keys);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFF",
                "# joined\n\uFEFF",
                "\u00A0\u200B",
                "restrict,pty ",
                "no-port-forwarding,No-X11-Forwarding "
            })
    void whatChangesNothingIsAccepted(String before) {
        KeyList keys = parse(TextFile.decode((before + KEY).getBytes(UTF_8)));
        assertEquals(Set.of(SshKey.parse(KEY)), keys.owners().keySet());
        assertEquals(List.of(), keys.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            from="192.0.2.1"                     | the option "from"
            no-user-rc,command="a, \\" ssh-rsa b" | the option "command"
            expiry-time="20200101"               | the option "expiry-time"
            cert-authority                       | the option "cert-authority"
            no-pty                               | the option "no-pty"
            restrict                             | write restrict,pty
            pty,restrict                         | write restrict,pty
            command="unclosed                    | not a public key
            no-user-rc, from="192.0.2.1"         | not a public key
            """)
    void aRestrictionIsNeverDropped(String options, String warning) {
        KeyList keys = parse("\n" + options + " " + KEY);
        assertEquals(Map.of(), keys.owners());
        assertEquals(1, keys.warnings().size());
        assertTrue(
                keys.warnings().get(0).startsWith("keys:2: ")
                        && keys.warnings().get(0).contains(warning),
                keys.warnings().toString());
    }

    @Test
    void aBadLineIsNamedAndCostsNoOtherLine() throws Exception {
        KeyPairGenerator rsa = KeyPairGenerator.getInstance("RSA");
        rsa.initialize(1024);
        KeyList keys = parse(String.join(
                "\n",
                KEY.substring(0, 50),
                PublicKeyEntry.toString(rsa.generateKeyPair().getPublic()),
                "---- BEGIN SSH2 PUBLIC KEY ----",
                "AAAA",
                "---- END SSH2 PUBLIC KEY ----",
                "-----BEGIN OPENSSH PRIVATE KEY-----",
                "secret",
                "-----END OPENSSH PRIVATE KEY-----",
                KEY));
        assertEquals(1, keys.owners().size());
        assertEquals(
                List.of(
                        "keys:1: key refused: the ssh-ed25519 key is damaged or cut short; copy it again",
                        "keys:2: key refused: an RSA key needs 2048 to 16384 bits, and this one has 1024",
                        "keys:3: key refused: this is not OpenSSH's one-line format; convert it with ssh-keygen -i -f FILE",
                        "keys:6: key refused: this is a private key; remove it, and add the line from its .pub file"),
                keys.warnings());
    }
}
