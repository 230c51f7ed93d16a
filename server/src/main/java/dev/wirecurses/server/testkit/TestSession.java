package dev.wirecurses.server.testkit;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.SshKey;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One visit of a {@link TestCaller}. A command's has no screen, and is seen only as a caller. */
final class TestSession implements Session {
    private static final AtomicInteger VISITS = new AtomicInteger();
    private static final InetSocketAddress ADDRESS = new InetSocketAddress(InetAddress.getLoopbackAddress(), 50_000);

    private final String id = "test-" + VISITS.incrementAndGet();
    private final TestCaller caller;
    private final @Nullable Screen screen;

    TestSession(TestCaller caller, @Nullable Screen screen) {
        this.caller = caller;
        this.screen = screen;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Screen screen() {
        return requireNonNull(screen);
    }

    @Override
    public String user() {
        return caller.user;
    }

    @Override
    public boolean isGuest() {
        return caller.guest;
    }

    @Override
    public Optional<String> account() {
        return caller.account;
    }

    @Override
    public Set<String> roles() {
        return caller.roles;
    }

    @Override
    public InetSocketAddress address() {
        return ADDRESS;
    }

    @Override
    public Protocol protocol() {
        return Protocol.SSH;
    }

    @Override
    public Optional<SshKey> key() {
        return caller.key;
    }

    @Override
    public List<SshKey> offeredKeys() {
        return List.of();
    }

    @Override
    public List<NamedApp> apps() {
        return caller.apps.stream().filter(caller::mayOpen).toList();
    }

    @Override
    public void open(String name) throws Exception {
        apps().stream()
                .filter(app -> app.name().equals(name))
                .findFirst()
                .orElseThrow(() -> caller.notOpen(name))
                .run(this);
    }
}
