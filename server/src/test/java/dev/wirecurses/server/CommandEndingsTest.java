package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.server.Script.Result;
import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.LongSupplier;
import org.apache.sshd.client.channel.ChannelSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Everything that ends a command before it is done, or keeps it from starting. */
class CommandEndingsTest implements ServerListener {
    @RegisterExtension
    final TestServer test = new TestServer();

    private final CompletableFuture<Exception> thrown = new CompletableFuture<>();
    private final CompletableFuture<String> ended = new CompletableFuture<>();
    private final CountDownLatch released = new CountDownLatch(1);
    private LongSupplier used = () -> -1;

    @Override
    public void memoryBudgeted(long bytes, LongSupplier used) {
        this.used = used;
    }

    @Override
    public void commandEnded(Invocation call, int status) {
        ended.complete(call.command() + " " + status + " cancelled=" + call.isCancelled());
    }

    private CursesServer.Builder builder() {
        return test.builder()
                .listener(this)
                .command("read", ready(call -> call.in().readAllBytes().length))
                .command("wait", ready(call -> {
                    released.await();
                    call.out().print("finished");
                    return 0;
                }));
    }

    private Command ready(Command rest) {
        return call -> {
            try {
                call.out().print("ready;");
                return rest.run(call);
            } catch (Exception e) {
                thrown.complete(e);
                throw e;
            }
        };
    }

    private Script start(String line, String... options) throws IOException {
        Script script = test.closing(new Script(test.port(Protocol.SSH), "ada", line, options));
        script.readThrough("ready;");
        return script;
    }

    @Test
    void inputThatIsCutShortNeverLooksComplete() throws Exception {
        test.start(builder());
        start("read").type("half").ssh.toHandle().destroyForcibly();
        assertInstanceOf(DisconnectedException.class, thrown.get());
        assertEquals("read 129 cancelled=true", ended.get());
        assertFalse(test.log.toString().contains("failed"), test.log::toString);
    }

    @Test
    void controlCEndsACommandThatIsNotReadingAndThenInterruptsIt() throws Exception {
        test.start(builder());
        assertEquals(
                new Result(130, "^C\r\n", ""), start("wait", "-tt").type("\003").await());
        assertInstanceOf(InterruptedException.class, thrown.get());
        assertEquals("wait 130 cancelled=true", ended.get());
    }

    @Test
    void aSignalCancelsAndIsNeverInput() throws Exception {
        test.start(builder());
        SshCaller.Shell shell = test.ssh("ada").logIn().shell(new ChannelSession(), 80, 24);
        shell.start("read");
        shell.awaitText("ready;");
        shell.request("signal", "USR1");
        shell.request("signal", "TERM");
        assertEquals(143, shell.awaitStatus());
        assertInstanceOf(DisconnectedException.class, thrown.get());
    }

    @Test
    void aStoppingServerLetsACommandFinishWithinItsGrace() throws Exception {
        test.start(builder());
        Script script = start("wait");
        Thread stopping = new Thread(() -> test.server.stop(Duration.ofMinutes(1)));
        stopping.start();
        Await.until("the stop", () -> !test.server.isReady());
        released.countDown();
        assertEquals(new Result(0, "finished", ""), script.await());
        stopping.join();
    }

    @Test
    void afterTheGraceItIsCancelledAndToldWhy() throws Exception {
        test.start(builder());
        Script script = start("read");
        test.server.close();
        assertEquals(new Result(1, "", "The server is shutting down.\n"), script.await());
        assertInstanceOf(DisconnectedException.class, thrown.get());
    }

    @Test
    void anIdleCommandIsClosed() throws Exception {
        test.start(builder().limits(Limits.DEFAULT.with(Limit.IDLE_TIME, Duration.ofSeconds(2))));
        assertEquals(
                new Result(1, "", "Closed after 2 seconds without input.\n"),
                start("read").await());
    }

    @Test
    void anAccountBringsItsRolesAndDisablingItEndsItsCommand(@TempDir Path directory) throws Exception {
        Path key = OpenSsh.keygen(directory, "ed25519");
        test.start(builder()
                .command(NamedCommand.of("pay", "", ready(call -> call.in().read()))
                        .requiring("staff")));
        AccountAdmin accounts = test.server.accounts();
        accounts.add(Account.named("ada").withRoles(Set.of("staff")));
        accounts.link("ada", SshKey.parse(OpenSsh.publicLine(key).strip()));
        Script pay = start("pay", "-i", key.toString());
        accounts.disable("ada");
        assertEquals(new Result(1, "", "Your account has been disabled.\n"), pay.await());
    }

    @Test
    void commandsAreHeldToTheMemoryBudgetAndGiveItBack() throws Exception {
        test.start(builder().limits(Limits.DEFAULT.with(Limit.MEMORY_MIB, 2).with(Limit.CONNECTIONS_PER_ADDRESS, 100)));
        SshCaller caller = test.ssh("ada").logIn();
        List<SshCaller.Shell> shells = new ArrayList<>();
        while (!test.refusals.contains(Refusal.MEMORY)) {
            SshCaller.Shell shell = caller.open("read", "xterm", 80, 24);
            shell.await("a start or a refusal", () -> shell.screen().matches("(?s).*(ready;|short of memory).*"));
            shells.add(shell);
        }
        assertTrue(shells.size() > 1 && shells.size() < 6, () -> shells.size() + " commands");
        assertEquals(1, shells.get(shells.size() - 1).awaitStatus());
        caller.close();
        Await.until("the memory", () -> used.getAsLong() < 4096);
    }
}
