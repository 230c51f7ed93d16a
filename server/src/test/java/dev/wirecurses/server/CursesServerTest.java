package dev.wirecurses.server;

import static dev.wirecurses.server.TestServer.ECHO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Prerequisites;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Starting and stopping inside another program. */
class CursesServerTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    @TempDir
    Path directory;

    private final List<String> lifeCycle = new ArrayList<>();

    private NamedApp recorded(String name) {
        return new NamedApp() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public void start(AppContext context) throws IOException {
                if (context.settings().containsKey("fail")) {
                    throw new IOException(context.settings().get("fail"));
                }
                assertTrue(Files.isDirectory(context.dataDirectory()));
                lifeCycle.add("start " + name);
            }

            @Override
            public void run(Session session) {}

            @Override
            public void stop() {
                lifeCycle.add("stop " + name);
            }
        };
    }

    private static String failure(CursesServer.Builder builder) {
        return assertThrows(ServerException.class, builder::start).getMessage();
    }

    private static Set<Thread> serverThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("wirecurses-"))
                .collect(Collectors.toSet());
    }

    @Test
    void itListensOnLoopbackAndLeavesNoThreadBehind() throws Exception {
        test.start(ECHO);
        assertTrue(test.server.isReady());
        assertTrue(test.server.address(Protocol.SSH).orElseThrow().getAddress().isLoopbackAddress());
        test.call(Protocol.SSH).awaitText("keys=;");
        Set<Thread> threads = serverThreads();
        assertFalse(threads.isEmpty());
        CompletableFuture<Void> waiting = CompletableFuture.runAsync(test.server::awaitShutdown);
        test.server.close();
        waiting.get();
        for (Thread thread : threads) {
            thread.join(SshCaller.PATIENCE.toMillis());
            assertFalse(thread.isAlive(), thread.getName());
        }
    }

    @Test
    void itRunsOnTheEmbeddersLoopsAndLeavesThemRunning() throws Exception {
        EventLoopGroup loops = new NioEventLoopGroup(1);
        test.closing(() -> loops.shutdownGracefully(0, 1, TimeUnit.SECONDS).await());
        test.start(test.builder().app(ECHO).eventLoops(loops));
        for (Protocol protocol : Protocol.values()) {
            test.call(protocol).awaitText("keys=;");
        }
        assertFalse(serverThreads().stream().anyMatch(thread -> thread.getName().contains("loop")));
        test.server.close();
        assertFalse(loops.isShuttingDown());
    }

    @Test
    void appsStartInOrderAndStopInReverse() {
        test.start(test.builder().app(recorded("one")).app(recorded("two").requiring("staff")));
        test.server.close();
        test.server.close();
        assertEquals(List.of("start one", "start two", "stop two", "stop one"), lifeCycle);
    }

    @Test
    void anAppThatCannotStartUndoesTheOthers() {
        assertEquals(
                "the app two cannot start: no database",
                failure(test.builder()
                        .app(recorded("one"))
                        .app(recorded("two"))
                        .settings("two", Map.of("fail", "no database"))));
        assertEquals(List.of("start one", "stop one"), lifeCycle);
    }

    @Test
    void aPortInUseIsOneClearLine() throws IOException {
        ServerSocket taken = test.closing(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
        String message = failure(test.builder().app(recorded("one")).telnet(taken.getLocalPort()));
        assertEquals(
                "cannot listen for telnet on 127.0.0.1:" + taken.getLocalPort()
                        + ": Address in use; choose another port or address",
                message);
        assertEquals(List.of("start one", "stop one"), lifeCycle);
    }

    @Test
    void mistakesInTheSettingsAreNamed() throws IOException {
        CursesServer.Builder onAFile =
                test.builder().app(ECHO).dataDirectory(Files.createFile(directory.resolve("file")));
        assertTrue(failure(onAFile).contains("is a file"));
        assertThrows(ServerException.class, onAFile::check);
        assertTrue(failure(CursesServer.builder().app(ECHO)).contains("no port"));
        assertTrue(failure(test.builder()).contains("no app to serve"));
        assertTrue(failure(test.builder().app("a", ECHO).app("a", ECHO)).contains("two apps"));
        assertTrue(failure(test.builder().app("My App", ECHO)).contains("cannot name an app"));
        assertTrue(failure(test.builder().app("a", ECHO).defaultApp("b"))
                .contains("no app named \"b\"; the apps are [a]"));
    }

    @Test
    void aFailingListenerHarmsNobody() throws Exception {
        test.start(test.builder().app(ECHO).listener(new ServerListener() {
            @Override
            public void frameSent(Protocol protocol, int bytes, long renderNanos) {
                throw new IllegalStateException("the metrics are broken");
            }
        }));
        test.call(Protocol.TELNET).awaitText("keys=;");
        test.awaitLog("A server listener failed");
    }

    @Test
    void stoppingInterruptsAnAppThatIsBlockedElsewhere() throws Exception {
        CompletableFuture<InterruptedException> interrupted = new CompletableFuture<>();
        test.start(session ->
                interrupted.complete(assertThrows(InterruptedException.class, new CountDownLatch(1)::await)));
        test.call(Protocol.TELNET);
        test.awaitSession(0);
        test.server.close();
        assertTrue(interrupted.isDone());
    }

    @Test
    void checkWarnsAndWritesNothing() {
        Path data = directory.resolve("data");
        Path keys = directory.resolve("keys");
        assertEquals(
                List.of(keys + ": no such file or folder; it lets no key in"),
                test.builder()
                        .app(recorded("one"))
                        .dataDirectory(data)
                        .authorizedKeys(keys)
                        .check());
        assertFalse(Files.exists(data));
        assertEquals(List.of(), lifeCycle);
    }

    private Path copyOfHostKeys() throws IOException {
        test.builder().app(ECHO).start().close();
        Files.copy(TestServer.HOST_KEYS.resolve("ssh_host_rsa_key"), directory.resolve("ssh_host_rsa_key"));
        return directory.resolve("ssh_host_ed25519_key");
    }

    @Test
    void hostKeysAreMadeOncePrivateAndReadableByOpenSsh() throws Exception {
        Path file = copyOfHostKeys();
        test.start(test.builder().app(ECHO).dataDirectory(directory));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        Process keygen =
                new ProcessBuilder(Prerequisites.command("ssh-keygen").toString(), "-y", "-f", file.toString()).start();
        SshKey onDisk = SshKey.parse(new String(keygen.getInputStream().readAllBytes(), UTF_8));
        Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n"));
        test.start(test.builder().app(ECHO).dataDirectory(directory));
        assertEquals(onDisk, SshKey.of(test.ssh("ada").logIn().session.getServerKey()));
        try (Stream<Path> files = Files.list(directory)) {
            assertEquals(3, files.count());
        }
    }

    @Test
    void aDamagedHostKeyIsAnErrorAndIsLeftAlone() throws Exception {
        Path file = copyOfHostKeys();
        String whole = Files.readString(TestServer.HOST_KEYS.resolve(file.getFileName()));
        int secret = 36 + 3 * 71 + 20;
        String flipped =
                whole.substring(0, secret) + (whole.charAt(secret) == 'A' ? 'B' : 'A') + whole.substring(secret + 1);
        for (String damaged : List.of("", "junk", whole.substring(0, 200), flipped)) {
            Files.writeString(file, damaged);
            CursesServer.Builder builder = test.builder().app(ECHO).dataDirectory(directory);
            assertTrue(failure(builder).startsWith("the host key " + file + " is damaged"));
            assertThrows(ServerException.class, builder::check);
            assertEquals(damaged, Files.readString(file));
        }
    }

    @Test
    void anRsaHostKeyWithAFlippedBitIsAnError() throws Exception {
        Path file = copyOfHostKeys().resolveSibling("ssh_host_rsa_key");
        String whole = Files.readString(file);
        // These lines hold the public modulus, its copy in the private half, and a prime.
        for (int line : List.of(4, 12, 31)) {
            int at = 36 + line * 71 + 20;
            Files.writeString(
                    file, whole.substring(0, at) + (whole.charAt(at) == 'A' ? 'B' : 'A') + whole.substring(at + 1));
            String failure = failure(test.builder().app(ECHO).dataDirectory(directory));
            assertTrue(failure.startsWith("the host key " + file + " is damaged"), failure);
        }
    }
}
