package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.internal.ssh.HostKeys;
import dev.wirecurses.testing.Await;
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
    /** These callers are let in by the limit on connections, and by themselves overfill the budget. */
    private static final int CROWD = 7;

    private static final int BUDGET_MIB = 4;

    @TempDir
    Path home;

    private Relay relay;

    @BeforeEach
    void start() {
        Limits tight = Limits.DEFAULT.with(Limit.MEMORY_MIB, BUDGET_MIB).with(Limit.CONNECTIONS, 2 * CROWD);
        test.start(builder().limits(tight).command("copy", call -> {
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

    private long bytesToTurnPages(Tmux terminal, int from) {
        terminal.await("page " + from + ";");
        long before = relay.carried();
        for (int page = from + 1; page <= from + TURNS; page++) {
            terminal.press("n");
            terminal.await("page " + page + ";");
        }
        return relay.carried() - before;
    }

    /** Turns pages with a compressor, with it taken back for a crowd, and with a new one. */
    private void assertCompressesWhileThereIsRoom(Tmux terminal) throws Exception {
        long bytes = bytesToTurnPages(terminal, 0);
        assertTrue(bytes < PLAIN_BYTES / 4, "bytes: " + bytes);
        String page = letters(terminal);

        long alone = used.getAsLong();
        List<Client> crowd = new ArrayList<>();
        while (crowd.size() < CROWD) {
            Client newcomer = test.call(Protocol.TELNET);
            newcomer.awaitText("page 0;");
            crowd.add(newcomer);
        }
        bytes = bytesToTurnPages(terminal, TURNS);
        assertTrue(bytes > PLAIN_BYTES, "bytes: " + bytes);
        assertEquals(page, letters(terminal));

        for (Client newcomer : crowd) {
            newcomer.send("q");
        }
        Await.until("the crowd to leave", () -> used.getAsLong() < alone);
        bytes = bytesToTurnPages(terminal, 2 * TURNS);
        assertTrue(bytes < PLAIN_BYTES / 4, "bytes: " + bytes);
        assertEquals(page, letters(terminal));
    }

    private static String letters(Tmux terminal) {
        return terminal.capture().replaceAll("page \\d+; *", "");
    }

    private void assertCompresses(List<String> client) throws Exception {
        Tmux terminal = run(client);
        assertCompressesWhileThereIsRoom(terminal);
        terminal.press("q");
        assertEquals(0, terminal.awaitExit());
    }

    @Test
    void openSshCompressesWhenAsked() throws Exception {
        assertCompresses(OpenSsh.command(port(Protocol.SSH), "-C", "ada@127.0.0.1"));
        assertTrue(bytesToTurnPages(run(OpenSsh.command(port(Protocol.SSH), "ada@127.0.0.1")), 0) > PLAIN_BYTES);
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
    void puttyCompressesWhenAsked() throws Exception {
        List<String> plink =
                new ArrayList<>(List.of(Prerequisites.command("plink").toString(), "-C", "-batch", "-t"));
        HostKeys.loadOrCreate(test.dataDirectory())
                .forEach(key -> plink.addAll(List.of("-hostkey", KeyUtils.getFingerPrint(key.getPublic()))));
        plink.addAll(List.of("-no-antispoof", "-P", "" + port(Protocol.SSH), "ada@127.0.0.1"));
        assertCompresses(plink);
    }

    @Test
    void dropbearCompressesUnasked() throws Exception {
        String dbclient = Prerequisites.command("dbclient").toString();
        assertCompresses(List.of(dbclient, "-y", "-y", "-p", "" + port(Protocol.SSH), "ada@127.0.0.1"));
    }

    @Test
    void tinTinCompressesUnasked() throws Exception {
        Path program = Prerequisites.find("tt++").orElse(Path.of("/usr/games/tt++"));
        Prerequisites.require(Files.isExecutable(program), "tt++");
        Tmux terminal = run(List.of(program.toString(), "-G", "-e", "#session w 127.0.0.1 " + port(Protocol.TELNET)));
        assertCompressesWhileThereIsRoom(terminal);
        terminal.press("q");
        assertFalse(terminal.await("DIED").contains("ERROR"), terminal::capture);
    }
}
