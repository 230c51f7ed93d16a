package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.wirecurses.testing.Prerequisites;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Public keys in the forms that real tools and editors leave them in. */
class KeyFormsTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    @TempDir
    Path directory;

    @Test
    void whatPuttygenSavesIsTheKeyThatItPrints() {
        String saved = """
                ---- BEGIN SSH2 PUBLIC KEY ----
                Comment: "ada@laptop"
                AAAAC3NzaC1lZDI1NTE5AAAAIJD7VIfjMHSB6WNNVWWaaqrA1jyXQJ9YQ8L+9vpZ
                TZft
                ---- END SSH2 PUBLIC KEY ----
                """;
        SshKey printed = SshKey.parse(
                "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIJD7VIfjMHSB6WNNVWWaaqrA1jyXQJ9YQ8L+9vpZTZft ada@laptop");
        for (String lineEnd : List.of("\n", "\r\n", " ")) {
            assertEquals(printed, SshKey.parse(saved.replace("\n", lineEnd)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ed25519", "ecdsa", "rsa"})
    void anExportedOrWrappedKeyLogsInAndAnAuthorityDoesNot(String type) throws Exception {
        Path key = OpenSsh.keygen(directory, type);
        String line = OpenSsh.publicLine(key);
        Process export =
                new ProcessBuilder(Prerequisites.command("ssh-keygen").toString(), "-e", "-f", key.toString()).start();
        List<String> forms = List.of(
                new String(export.getInputStream().readAllBytes(), UTF_8), line.replaceAll("(.{72})", "$1\r\n"));
        Path keys = Files.createFile(directory.resolve("authorized_keys"));
        test.start(test.builder().app(TestServer.ECHO).guests(false).authorizedKeys(keys));
        String[] login = {"-tt", "-i", key.toString(), "bob@127.0.0.1"};

        for (int index = 0; index < forms.size(); index++) {
            String form = forms.get(index);
            Files.writeString(keys, "cert-authority\n" + form);
            assertNotEquals(0, OpenSsh.run(test.port(Protocol.SSH), login).status());
            Files.writeString(keys, form);
            assertEquals(0, OpenSsh.run(test.port(Protocol.SSH), login).status());
            assertEquals(
                    Optional.of(SshKey.parse(line)), test.awaitSession(index).key());
            assertEquals(SshKey.parse(line), SshKey.parse(form.replaceAll("\\R", " ")));
        }
        test.awaitLog("an authority's own key");
    }
}
