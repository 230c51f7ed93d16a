package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.internal.ssh.HostKeys;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compression with clients that others wrote, in a real terminal. */
class CompressingClientsIT extends CompressionTestBase {
    @TempDir
    Path home;

    private Relay relay;

    @BeforeEach
    void start() {
        test.start(builder().command("copy", call -> {
            call.in().transferTo(call.out());
            return 0;
        }));
    }

    private int port(Protocol protocol) throws IOException {
        relay = test.closing(new Relay(test.port(protocol), new byte[0]));
        return relay.port();
    }

    private Tmux run(List<String> client) {
        List<String> command = new ArrayList<>(List.of("env", "HOME=" + home, "SSH_AUTH_SOCK=", "LANG=C.UTF-8"));
        command.addAll(client);
        return test.closing(Tmux.start(30, 100, command.toArray(String[]::new)));
    }

    private long bytesToTurnPages(Tmux terminal, String... keys) {
        terminal.await("page 0;");
        long before = relay.carried();
        for (int page = 1; page <= TURNS; page++) {
            terminal.press(keys);
            terminal.await("page " + page + ";");
        }
        return relay.carried() - before;
    }

    private void assertCompresses(List<String> client) {
        Tmux terminal = run(client);
        long bytes = bytesToTurnPages(terminal, "n");
        assertTrue(bytes < PLAIN_BYTES / 4, "bytes: " + bytes);
        terminal.press("q");
        assertEquals(0, terminal.awaitExit());
    }

    @Test
    void openSshCompressesWhenAsked() throws IOException {
        assertCompresses(OpenSsh.command(port(Protocol.SSH), "-C", "ada@127.0.0.1"));
        assertTrue(bytesToTurnPages(run(OpenSsh.command(port(Protocol.SSH), "ada@127.0.0.1")), "n") > PLAIN_BYTES);
    }

    @Test
    void openSshCopiesThroughKeyExchanges() throws Exception {
        byte[] data = new byte[1_500_000];
        Random random = new Random(1);
        for (int i = 0; i < 900_000; i++) {
            data[i] = (byte) random.nextInt(16);
        }
        Path in = Files.write(home.resolve("in"), data);
        Path out = home.resolve("out");
        Process ssh = OpenSsh.process(port(Protocol.SSH), "-Cv", "-oRekeyLimit=200K", "ada@127.0.0.1 copy")
                .redirectErrorStream(false)
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .start();
        test.closing(ssh::destroyForcibly);
        String log = new String(ssh.getErrorStream().readAllBytes(), UTF_8);
        assertEquals(0, ssh.waitFor(), log);
        assertTrue(log.lines().filter(line -> line.contains("NEWKEYS received")).count() > 2, log);
        assertEquals(-1, Files.mismatch(in, out));
        assertTrue(relay.carried() < data.length / 2);
    }

    /** PuTTY first agrees on none, and asks for new keys once it has logged in. */
    @Test
    void puttyCompressesWhenAsked() throws IOException {
        List<String> plink =
                new ArrayList<>(List.of(Prerequisites.command("plink").toString(), "-C", "-batch", "-t"));
        HostKeys.loadOrCreate(test.dataDirectory())
                .forEach(key -> plink.addAll(List.of("-hostkey", KeyUtils.getFingerPrint(key.getPublic()))));
        plink.addAll(List.of("-no-antispoof", "-P", "" + port(Protocol.SSH), "ada@127.0.0.1"));
        assertCompresses(plink);
    }

    @Test
    void dropbearCompressesUnasked() throws IOException {
        String dbclient = Prerequisites.command("dbclient").toString();
        assertCompresses(List.of(dbclient, "-y", "-y", "-p", "" + port(Protocol.SSH), "ada@127.0.0.1"));
    }

    @Test
    void tinTinCompressesUnasked() throws IOException {
        Path program = Prerequisites.find("tt++").orElse(Path.of("/usr/games/tt++"));
        Prerequisites.require(Files.isExecutable(program), "tt++");
        Tmux terminal = run(List.of(program.toString(), "-G", "-e", "#session w 127.0.0.1 " + port(Protocol.TELNET)));
        long bytes = bytesToTurnPages(terminal, "n");
        assertTrue(bytes < PLAIN_BYTES / 4, "bytes: " + bytes);
        terminal.press("q");
        assertFalse(terminal.await("DIED").contains("ERROR"), terminal::capture);
    }
}
