package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Terminal;
import dev.wirecurses.curses.Window;
import dev.wirecurses.server.internal.ssh.HostKeys;
import dev.wirecurses.testing.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.slf4j.LoggerFactory;

/** A real server on free loopback ports, with a record of what it did. It closes what the test opened through it. */
final class TestServer extends Monitor implements ServerListener, AfterEachCallback {
    /** Shared by the tests and kept between runs, since an RSA key takes a second to make. */
    static final Path HOST_KEYS = Path.of("target", "host-keys");

    /** Shows who is calling and on what, and then each key. q quits. */
    static final App ECHO = session -> {
        Screen screen = session.screen();
        StringBuilder keys = new StringBuilder();
        while (true) {
            Terminal terminal = screen.terminal();
            Window window = screen.window();
            window.erase();
            window.put(
                    0,
                    0,
                    "user=" + session.user() + " guest=" + session.isGuest() + " roles="
                            + new TreeSet<>(session.roles()));
            window.put(
                    1,
                    0,
                    "term=" + terminal.name() + " colors=" + terminal.colors() + " charset=" + terminal.charset());
            window.put(2, 0, "size=" + screen.columns() + "x" + screen.rows() + ";");
            window.put(3, 0, "keys=" + keys + ";");
            if (screen.read() instanceof Key key) {
                if (key.is('q')) {
                    return;
                }
                keys.append(keys.isEmpty() ? "" : " ").append(key);
            }
        }
    };

    /** Fills the screen with new noise as fast as it can, under the last key. s stops it on a last picture. */
    static final App ANIMATION = session -> {
        Screen screen = session.screen();
        Random random = new Random(1);
        Object last = "none";
        while (!last.equals(Key.of('s'))) {
            for (int y = 1; y < screen.rows(); y++) {
                screen.window()
                        .put(
                                y,
                                0,
                                random.ints(screen.columns() - 1, 'A', 'Z')
                                        .collect(
                                                StringBuilder::new,
                                                StringBuilder::appendCodePoint,
                                                StringBuilder::append)
                                        .toString());
            }
            screen.window().put(0, 0, "last=" + last + ";");
            if (screen.read(Duration.ofMillis(1)).orElse(null) instanceof Key key) {
                last = key;
            }
        }
        screen.window().erase();
        screen.window().put(0, 0, "the last picture");
        screen.readKey();
    };

    private static boolean hasHostKeys;

    final List<Refusal> refusals = new ArrayList<>();
    final List<Login> logins = new ArrayList<>();
    final List<Session> opened = new ArrayList<>();
    final List<Session> closed = new ArrayList<>();
    final List<ILoggingEvent> log = new ArrayList<>();
    long bytesSent;
    long bytesReceived;
    long framesSkipped;
    CursesServer server;
    private Path dataDirectory;

    private final Deque<AutoCloseable> toClose = new ConcurrentLinkedDeque<>();

    /** This test's own, since bans outlast a server. */
    Path dataDirectory() {
        if (dataDirectory == null) {
            try {
                makeHostKeys();
                Path folder = Files.createTempDirectory("wirecurses");
                toClose.addLast(() -> Folders.delete(folder));
                for (String kind : List.of("ed25519", "ecdsa", "rsa")) {
                    String name = "ssh_host_" + kind + "_key";
                    Files.copy(HOST_KEYS.resolve(name), folder.resolve(name));
                }
                dataDirectory = folder;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return dataDirectory;
    }

    private static synchronized void makeHostKeys() throws IOException {
        if (!hasHostKeys) {
            HostKeys.loadOrCreate(HOST_KEYS);
            hasHostKeys = true;
        }
    }

    /** Both protocols, and guests. */
    CursesServer.Builder builder() {
        return CursesServer.builder()
                .ssh(0)
                .telnet(0)
                .guests(true)
                .dataDirectory(dataDirectory())
                .grace(Duration.ZERO)
                .listener(this);
    }

    void start(App app) {
        start(builder().app(app));
    }

    <T extends Comparable<T>> void start(App app, Limit<T> limit, T value) {
        start(builder().app(app).limits(Limits.DEFAULT.with(limit, value)));
    }

    void start(CursesServer.Builder builder) {
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                event.prepareForDeferredProcessing();
                change(() -> log.add(event));
            }
        };
        appender.start();
        for (String name : List.of("dev.wirecurses", "io.netty.util.ResourceLeakDetector")) {
            var logger = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger(name);
            logger.addAppender(appender);
            closing(() -> logger.detachAppender(appender));
        }
        server = closing(builder.start());
    }

    int port(Protocol protocol) {
        return server.address(protocol).orElseThrow().getPort();
    }

    <T extends AutoCloseable> T closing(T resource) {
        toClose.push(resource);
        return resource;
    }

    /** A guest on an 80x24 xterm. */
    Client call(Protocol protocol) throws IOException {
        return call(protocol, port(protocol), "xterm-256color", 80, 24);
    }

    Client call(Protocol protocol, int port, String term, int columns, int rows) throws IOException {
        return protocol == Protocol.TELNET
                ? closing(new TelnetClient(port, term, columns, rows))
                : closing(new SshCaller(port, "ada")).logIn().open("", term, columns, rows);
    }

    SshCaller ssh(String user) throws IOException {
        return closing(new SshCaller(port(Protocol.SSH), user));
    }

    /** A socket that answers nothing by itself. */
    SocketClient raw(Protocol protocol) throws IOException {
        SocketClient client = closing(new SocketClient(port(protocol)));
        client.listen();
        return client;
    }

    void awaitRefusal(Refusal why) throws InterruptedException {
        await(why.toString(), () -> refusals.contains(why));
    }

    Session awaitSession(int index) throws InterruptedException {
        await("a session", () -> opened.size() > index);
        return opened.get(index);
    }

    ILoggingEvent awaitLog(String text) throws InterruptedException {
        Supplier<Optional<ILoggingEvent>> found = () -> log.stream()
                .filter(event -> event.getFormattedMessage().contains(text))
                .findFirst();
        await(text, () -> found.get().isPresent());
        synchronized (this) {
            return found.get().orElseThrow();
        }
    }

    @Override
    String describe() {
        return "refusals: " + refusals + "\nlog: " + log;
    }

    @Override
    public void loggedIn(Protocol protocol, Login how) {
        change(() -> logins.add(how));
    }

    @Override
    public void sessionOpened(Session session) {
        change(() -> opened.add(session));
    }

    @Override
    public void sessionClosed(Session session) {
        change(() -> closed.add(session));
    }

    @Override
    public void refused(Protocol protocol, Refusal why) {
        change(() -> refusals.add(why));
    }

    @Override
    public void bytesReceived(Protocol protocol, int bytes) {
        change(() -> bytesReceived += bytes);
    }

    @Override
    public void frameSent(Protocol protocol, int bytes, long renderNanos) {
        change(() -> bytesSent += bytes);
    }

    @Override
    public void frameSkipped(Protocol protocol) {
        change(() -> framesSkipped++);
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        while (!toClose.isEmpty()) {
            toClose.pop().close();
        }
        for (ILoggingEvent event : List.copyOf(log)) {
            assertFalse(event.getFormattedMessage().startsWith("LEAK"), event::getFormattedMessage);
            assertTrue(event.getFormattedMessage().matches("[ -~]*"), () -> "not plain text: " + event);
            assertFalse(
                    event.getFormattedMessage().contains("internal error"),
                    () -> ch.qos.logback.classic.spi.ThrowableProxyUtil.asString(event.getThrowableProxy()));
        }
    }
}
