package dev.wirecurses.server.internal.keys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.text.TextFile;
import java.net.InetAddress;
import java.nio.charset.Charset;
import java.security.KeyPairGenerator;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.u2f.SecurityKeyPublicKey;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyListTest {
    private static final String KEY =
            "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIFhmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZm";
    private static final String RSA =
            "ssh-rsa AAAAB3NzaC1yc2EAAAADAQABAAABgQDARrfGWeQ9ptivGiUuL0/WLQWu9FWJVN6iUiroxCA+vWdPkIAQdey9Yip3"
                    + "ddQ7BOJfd80JfHhvCEHLl6Aq/j25ZcbwKhz96beC0axwhkB1gp99m5h5Bkjgl4FCgOEdixDAC+bVnUHhriBbOHe3dtQPdjAA"
                    + "nQ/Mn8tqeOACyyQffy+M45aW1nooPw/q2JXna5fr8Li1F8EbsrUIhkD2vfELrsc3vIk3ItJ7pncnHD+pUqewkVIngwFOkrEO"
                    + "dvfhOo5nGJfHYQ7azyLhZ6rQRkrJ7b2me11i6XNqJ1TUsCzMwc2lRn5j6NViwtdz+7sJBFP6UO559OJuDRhNSdCUVSL0zMAf"
                    + "sh6UXN2lZ50N0PmxaqcWBIeu1ZzOF/kZZcDRY5YHSUb2bpbNCVEf07OLyt18aY1q/X+g71+AXOUEgn0Cj9w52To42Y+DxZWq"
                    + "aSGpXGh5hVIhUS1utgn5rEDt6LbkN30yXhXF687M7j9LTXuAdV/IElGT9+LBgMcYVmQPZYM=";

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
                assertEquals(
                        new KeyList(
                                Map.of(SshKey.parse(KEY), "ada"),
                                Set.of("ada"),
                                Map.of(SshKey.parse(KEY), List.of(KeyOptions.NONE)),
                                List.of()),
                        keys);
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
            @cert-authority *.example.org        | delete the whole line
            @revoked *                           | delete the whole line
            restrict,principals="ada"            | cert-authority beside it
            cert-authority,principals=""         | needs a list of names
            permitopen="192.0.2.1:80"            | does not offer
            restrict,port-forwarding             | does not offer
            form="192.0.2.1"                     | no option that this server knows
            no-pty="yes"                         | takes no value
            from=192.0.2.1                       | with its quotation marks
            command                              | with its quotation marks
            from="192.0.2.1"command="a"          | with its quotation marks
            command="a",command="b"              | is given twice
            from="192.0.2.1, 192.0.2.2"          | and no space
            from="192.0.2.1/24"                  | write 192.0.2.0/24
            from="192.0.2.0/33"                  | not an IP address or a network
            expiry-time="2030-01-01"             | write YYYYMMDD
            expiry-time="20300231"               | write YYYYMMDD
            command="unclosed                    | close each quotation mark
            no-user-rc, from="192.0.2.1"         | a comma and no space between them
            no-pty restrict                      | a comma and no space between them
            no-pty,                              | a comma too many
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

    private static KeyOptions options(String written) {
        return parse(written + " " + KEY).lines().get(SshKey.parse(KEY)).get(0);
    }

    @Test
    void optionsAreReadAsSshdReadsThem() {
        assertEquals(
                "a, \"b  c\"\tssh-rsa d",
                options("no-user-rc,Command=\"a, \\\"b  c\\\"\tssh-rsa d\"").command());
        assertEquals(
                List.of(false, false, false, true, true),
                Stream.of("no-pty", "restrict", "pty,restrict", "restrict,pty", "no-pty,pty")
                        .map(written -> options(written).terminal())
                        .toList());
        assertEquals(
                Instant.parse("2030-01-02T03:04:05Z"),
                options("expiry-time=\"20300102030405Z\",expiry-time=\"20310101\"")
                        .expiry());
        assertEquals(
                LocalDate.of(2030, 1, 2).atStartOfDay(ZoneId.systemDefault()).toInstant(),
                options("expiry-time=\"20300102\"").expiry());
        assertEquals(Map.of(), parse("cert-authority " + KEY + " ada@ca").owners());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.0.0.0/8,!10.1.*      | 10.2.3.4    | true
            10.0.0.0/8,!10.1.*      | 10.1.3.4    | false
            !10.1.*                 | 10.2.3.4    | false
            192.0.2.?               | 192.0.2.7   | true
            192.0.2.?               | 192.0.2.77  | false
            192.0.2.7               | 192.0.2.77  | false
            2001:DB8::/32           | 2001:db8::1 | true
            2001:db8:0::1           | 2001:db8::1 | true
            2001:DB8::*             | 2001:db8::1 | true
            0.0.0.0/0               | ::1         | false
            *                       | ::1         | true
            localhost               | 127.0.0.1   | false
            """)
    void addressesMatchAsInSshd(String patterns, String address, boolean admitted) throws Exception {
        assertEquals(admitted, options("from=\"" + patterns + "\"").from().admit(InetAddress.getByName(address)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from="10.*,*.example.org" | *.example.org in from= never matches
            expiry-time="20200101Z"   | expired at 2020-01-01T00:00:00Z
            verify-required           | no security key
            """)
    void anOptionThatDoesLessThanItSeemsToGetsAWarning(String options, String warning) {
        List<String> warnings = parse(options + " " + KEY).warnings();
        assertTrue(warnings.size() == 1 && warnings.get(0).contains(warning), warnings::toString);
    }

    private static String wrap(String line, int width, boolean atSpaces) {
        return line.replaceAll(
                atSpaces ? "(?=.{" + (width + 1) + "})(.{1," + width + "}|\\S+) " : "(.{" + width + "})", "$1\n");
    }

    @Test
    void wrappingChangesNoKeyAndDropsNoRestriction() throws Exception {
        String ecdsa = PublicKeyEntry.toString(
                KeyPairGenerator.getInstance("EC").generateKeyPair().getPublic());
        String options = "no-agent-forwarding,command=\"backup --to ssh-rsa now\",no-port-forwarding,no-user-rc ";
        for (int width = 40; width <= 132; width++) {
            for (boolean atSpaces : List.of(false, true)) {
                String text =
                        wrap(RSA + " adam@laptop", width, atSpaces) + "\n" + wrap(ecdsa + " bo@pc", width, atSpaces);
                assertEquals(parse(RSA + " adam@laptop\n" + ecdsa + " bo@pc"), parse("# ours\n" + text), text);

                String restricted = wrap(options + RSA + " adam@laptop", width, atSpaces) + "\n" + KEY;
                KeyList keys = parse(restricted);
                assertEquals(
                        keys.warnings().isEmpty() ? List.of("backup --to ssh-rsa now") : List.of(),
                        keys.lines().getOrDefault(SshKey.parse(RSA), List.of()).stream()
                                .map(KeyOptions::command)
                                .toList(),
                        restricted);
                assertTrue(keys.warnings().size() <= 1 && keys.owners().containsKey(SshKey.parse(KEY)), restricted);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#",
                "# ",
                "#restrict,pty,no-agent-forwarding,no-port-forwarding,no-X11-forwarding ",
                "# Adam left in March, and his laptop was never handed back to us: "
            })
    void wrappingRevivesNoKeyThatIsCommentedOut(String before) throws Exception {
        for (int width = 60; width <= 132; width++) {
            for (boolean atSpaces : List.of(false, true)) {
                String text = wrap(before + RSA + " adam@laptop", width, atSpaces);
                assertEquals(Map.of(), parse(text).owners(), text);
                assertTrue(parse(text).warnings().size() <= 1, text);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tunnel="0"~BEGIN~DATA~END       | the option "tunnel"
            tunnel="0" BEGIN~DATA~END       | the option "tunnel"
            BEGIN~x-command: x~DATA~END     | x-command
            #BEGIN~DATA~END                 | missing or commented out
            BEGIN~# DATA~END                | damaged
            BEGIN~DATA                      | no END line
            """)
    void aBlockThatIsRestrictedOrBrokenGivesOneWarningAndCostsNoOtherKey(String form, String cause) throws Exception {
        KeyList keys = parse(form.replace("~", "\n")
                        .replace("BEGIN", "---- BEGIN SSH2 PUBLIC KEY ----")
                        .replace("END", "---- END SSH2 PUBLIC KEY ----")
                        .replace("DATA", wrap(RSA.substring("ssh-rsa ".length()), 70, false))
                + "\n" + KEY);
        assertEquals(Set.of(SshKey.parse(KEY)), keys.owners().keySet());
        assertEquals(1, keys.warnings().size(), keys.warnings()::toString);
        assertTrue(keys.warnings().get(0).contains(cause), keys.warnings()::toString);
    }

    @Test
    void aStrayNameUnderAKeyOpensNoAccount() {
        KeyList keys = parse(KEY + "\nada");
        assertEquals(Map.of(SshKey.parse(KEY), ""), keys.owners());
        assertTrue(keys.warnings().get(0).startsWith("keys:2: not a public key"), keys.warnings()::toString);
    }

    @Test
    void aSecurityKeyIsReadFromABlockToo() throws Exception {
        ByteArrayBuffer offer = new ByteArrayBuffer();
        offer.putString("sk-ssh-ed25519@openssh.com");
        offer.putBytes(Arrays.copyOfRange(Base64.getDecoder().decode(KEY.substring("ssh-ed25519 ".length())), 19, 51));
        offer.putString("ssh:");
        SecurityKeyPublicKey<?> key = (SecurityKeyPublicKey<?>) offer.getRawPublicKey();
        String data = SshKey.of(key).toString().split(" ", 2)[1];
        assertEquals(
                SshKey.of(key),
                SshKey.parse("---- BEGIN SSH2 PUBLIC KEY ----\n" + data + "\n---- END SSH2 PUBLIC KEY ----"));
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
                        "keys:3: key refused: the key is damaged or cut short; copy it again",
                        "keys:6: key refused: this is a private key; remove it, and add the line from its .pub file"),
                keys.warnings());
    }
}
