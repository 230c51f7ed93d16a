package dev.wirecurses.server.testkit;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.server.App;
import dev.wirecurses.server.Command;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.NamedCommand;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.command.CommandCatalog;
import dev.wirecurses.testkit.TestScreen;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A caller for tests, who opens apps and runs commands with no server. It is immutable. An app's {@code start} and
 * {@code stop} are left to the test.
 *
 * <pre>{@code
 * TestCaller ada = TestCaller.named("ada").withRoles("staff");
 * try (TestScreen screen = ada.open(orders, 24, 80)) {
 *     screen.assertShows("Hello, ada");
 * }
 * assertEquals("2 open\n", ada.command(orders, "count --open").run().out());
 * }</pre>
 */
public final class TestCaller {
    final String user;
    final boolean guest;
    final Optional<String> account;
    final Set<String> roles;
    final Optional<SshKey> key;
    final List<NamedApp> apps;

    private TestCaller(
            String user,
            boolean guest,
            Optional<String> account,
            Set<String> roles,
            Optional<SshKey> key,
            List<NamedApp> apps) {
        if (guest && (!roles.isEmpty() || key.isPresent())) {
            throw new IllegalStateException("a guest has no roles and no key; begin with TestCaller.named");
        }
        this.user = user;
        this.guest = guest;
        this.account = account;
        this.roles = roles;
        this.key = key;
        this.apps = apps;
    }

    /** A caller who is logged in to the account of that name, and has no roles yet. */
    public static TestCaller named(String account) {
        return new TestCaller(account, false, Optional.of(account), Set.of(), Optional.empty(), List.of());
    }

    /** A caller who gave that name and proved nothing. */
    public static TestCaller guest(String name) {
        return new TestCaller(name, true, Optional.empty(), Set.of(), Optional.empty(), List.of());
    }

    /** This caller with these roles and no others. */
    public TestCaller withRoles(String... names) {
        return new TestCaller(user, guest, account, Set.copyOf(List.of(names)), key, apps);
    }

    /** This caller, having come in by a key. */
    public TestCaller withKey(SshKey proved) {
        return new TestCaller(user, guest, account, roles, Optional.of(proved), apps);
    }

    /** This caller logged in to no account, like the holder of a certificate or of a key that is only listed in a file. */
    public TestCaller withoutAccount() {
        return new TestCaller(user, guest, Optional.empty(), roles, key, apps);
    }

    /** This caller on a server with these apps, for {@link Session#apps} and {@link Session#open}. */
    public TestCaller withApps(NamedApp... served) {
        return new TestCaller(user, guest, account, roles, key, List.of(served));
    }

    /** This caller's session on a screen, such as one that {@link TestScreen#start} gives. It is over SSH from loopback. */
    public Session session(Screen screen) {
        return new TestSession(this, screen);
    }

    /**
     * Starts an app on an {@code xterm-256color}.
     *
     * @throws IllegalArgumentException if the app requires a role that this caller lacks
     */
    public TestScreen open(App app, int rows, int columns) {
        if (app instanceof NamedApp named && !mayOpen(named)) {
            throw notOpen(named.name());
        }
        return TestScreen.start(rows, columns, screen -> app.run(session(screen)));
    }

    /**
     * Prepares {@code ssh host NAME ARGUMENTS}. One that has no name is called {@code command}.
     *
     * @param arguments split into words as the server does
     */
    public TestCommand command(Command command, String arguments) {
        NamedCommand named = command instanceof NamedCommand own ? own : NamedCommand.of("command", "", command);
        return new TestCommand(this, new CommandCatalog(List.of(), List.of(named)), named.name(), arguments);
    }

    /**
     * Prepares {@code ssh host APP ARGUMENTS}.
     *
     * @param arguments the name of one of the app's commands, and its arguments
     */
    public TestCommand command(NamedApp app, String arguments) {
        return new TestCommand(this, new CommandCatalog(List.of(app), List.of()), app.name(), arguments);
    }

    boolean mayOpen(NamedApp app) {
        return app.requiredRole().map(roles::contains).orElse(true);
    }

    IllegalArgumentException notOpen(String app) {
        return new IllegalArgumentException("no app named \"" + app + "\" is open to " + user);
    }
}
