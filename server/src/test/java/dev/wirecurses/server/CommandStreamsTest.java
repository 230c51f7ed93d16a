package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Script.Result;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Tmux;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.sshd.client.channel.ChannelSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A command's input and output, with the real ssh. */
class CommandStreamsTest {
    private static final Command CAT = call -> {
        call.in().transferTo(call.out());
        return 0;
    };

    private static final Command YES = call -> {
        call.in().close();
        while (true) {
            call.out().print("y\n".repeat(4096));
        }
    };

    @RegisterExtension
    final TestServer test = new TestServer();

    private Script ssh(String line, String... options) throws IOException {
        return test.closing(new Script(test.port(Protocol.SSH), "ada", line, options));
    }

    @Test
    void everyByteGoesThereAndBackAcrossKeyExchanges() throws Exception {
        test.start(test.builder().command("cat", CAT));
        byte[] data = new byte[3 << 20];
        new Random(1).nextBytes(data);
        Script cat = ssh("cat", "-o", "RekeyLimit=1M");
        FutureTask<Void> sending = new FutureTask<>(() -> {
            try (OutputStream in = cat.ssh.getOutputStream()) {
                in.write(data);
            }
            return null;
        });
        new Thread(sending).start();
        assertArrayEquals(data, cat.ssh.getInputStream().readAllBytes());
        sending.get();
        assertEquals(new Result(0, "", ""), cat.await());
        assertEquals(new Result(0, "", ""), ssh("cat", "-n").await());
    }

    @Test
    void aReaderWhoStopsHoldsTheCommandBackAndLosesNothing() throws Exception {
        int total = 8 << 20;
        AtomicLong written = new AtomicLong();
        CompletableFuture<Thread> thread = new CompletableFuture<>();
        test.start(test.builder().command("ping", call -> 0).command("dump", call -> {
            thread.complete(Thread.currentThread());
            byte[] block = new byte[4096];
            while (written.get() < total) {
                call.out().write(block);
                written.addAndGet(block.length);
            }
            call.err().print("done");
            return 7;
        }));
        Script dump = ssh("dump");
        Thread writer = thread.get();
        // The client's own window is 2 MiB.
        Await.until("a full window", () -> written.get() >= 2 << 20 && writer.getState() == Thread.State.WAITING);
        assertEquals(0, ssh("ping").finish().status());
        assertTrue(written.get() < 3 << 20, written::toString);
        assertEquals(total, dump.ssh.getInputStream().transferTo(OutputStream.nullOutputStream()));
        assertEquals(new Result(7, "", "done"), dump.await());
    }

    @Test
    void aCommandThatDoesNotReadHoldsTheCallerBack() throws Exception {
        CountDownLatch mayRead = new CountDownLatch(1);
        test.start(test.builder().command("ping", call -> 0).command("count", call -> {
            mayRead.await();
            call.out().print(call.in().transferTo(OutputStream.nullOutputStream()));
            return 0;
        }));
        Script count = ssh("count");
        FutureTask<Result> sending =
                new FutureTask<>(() -> count.type("x".repeat(1 << 20)).finish());
        new Thread(sending).start();
        test.await("a full window", () -> test.bytesReceived >= 32 * 1024);
        assertEquals(0, ssh("ping").finish().status());
        assertEquals(32 * 1024, test.bytesReceived);
        mayRead.countDown();
        assertEquals(new Result(0, "1048576", ""), sending.get());
    }

    @Test
    void headLetsALongCommandRunToItsEnd() throws Exception {
        test.start(test.builder().command("dump", call -> {
            call.out().print("y\n".repeat(2 << 20));
            return 0;
        }));
        Script dump = ssh("dump");
        dump.readThrough("y\n");
        dump.ssh.getInputStream().close();
        assertEquals(0, dump.ssh.waitFor());
    }

    @Test
    void aClientThatSaysItsOutputHasClosedCancelsTheCommand() throws Exception {
        test.start(test.builder().command("cat", CAT));
        SshCaller.Shell shell = test.ssh("ada").logIn().shell(new ChannelSession(), 80, 24);
        shell.start("cat");
        test.awaitLog("to run: cat");
        shell.request("eow@openssh.com");
        assertEquals(141, shell.awaitStatus());
    }

    @Test
    void theChannelsOfOneMasterAreIndependentAndCounted(@TempDir Path directory) throws Exception {
        test.start(
                test.builder().command("cat", CAT).command("yes", YES).limits(Limits.DEFAULT.with(Limit.CHANNELS, 2)));
        Path socket = directory.resolve("s");
        ssh("", "-M", "-N", "-S", socket.toString());
        Await.until("the master", () -> Files.exists(socket));
        String[] shared = {"-S", socket.toString(), "-o", "ProxyCommand=false"};
        Script unread = ssh("yes", shared);
        unread.readThrough("y\n");
        Script cat = ssh("cat", shared);
        cat.type("one").readThrough("one");
        assertEquals(255, ssh("cat", shared).await().status());
        test.awaitRefusal(Refusal.CHANNELS);
        unread.ssh.getInputStream().close();
        unread.ssh.waitFor();
        test.awaitLog("the command was cancelled");
        assertEquals(new Result(0, "two", ""), cat.type("two").finish());
        assertEquals(1, test.logins.size());
    }

    @Test
    void aCallerWhoTakesNothingIsCutOffWithAStatusOfFailure() throws Exception {
        test.start(test.builder()
                .command("yes", YES)
                .limits(Limits.DEFAULT.with(Limit.STALL_TIME, Duration.ofMillis(200))));
        Script yes = ssh("yes");
        test.awaitRefusal(Refusal.STALLED);
        test.awaitLog("the command was cancelled");
        assertEquals(1, yes.await().status());
    }

    @Test
    void aRealTerminalEchoesEditsAndShowsControlsAsText() throws Exception {
        test.start(test.builder().command("ask", call -> {
            BufferedReader lines = new BufferedReader(new InputStreamReader(call.in(), UTF_8));
            call.out().print("Name? ");
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                call.out().println("[" + line + "]\033[2J");
            }
            call.err().println("bye");
            return 5;
        }));
        List<String> command = new ArrayList<>(OpenSsh.command(test.port(Protocol.SSH), "-t", "ada@127.0.0.1 ask"));
        Tmux terminal = test.closing(Tmux.start(8, 40, command.toArray(String[]::new)));
        terminal.await("Name?");
        terminal.type("wrong\025Zoë 日本\177 gone\027x\r\004");
        assertEquals(5, terminal.awaitExit());
        assertEquals(
                List.of("Name? Zoë 日 x", "[Zoë 日 x]^[[2J", "bye"),
                terminal.await("bye")
                        .lines()
                        .limit(3)
                        .map(String::stripTrailing)
                        .toList());
    }
}
