package dev.wirecurses.server;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.server.internal.HostedApp;
import dev.wirecurses.server.internal.admin.AdminCommands;
import dev.wirecurses.server.internal.admin.AdminContext;
import dev.wirecurses.server.internal.admin.Console;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code admin} app: the server's sessions, bans, JVM and log, and any tabs of your own. Scripts have its
 * commands {@code sessions}, {@code message}, {@code disconnect} and {@code ban}. It opens only to holders of
 * the {@linkplain CursesServer.Builder#adminKeys admin keys}. One instance serves one server at a time.
 *
 * <pre>{@code
 * builder.adminKeys(Path.of("admin_keys"))
 *     .app(new AdminConsole().withTab("Queue", tab -> new Label(() -> StyledText.of(queue.size() + " waiting"))));
 * }</pre>
 *
 * <p>Its {@linkplain CursesServer.Builder#settings settings} are {@code recording_dir}, which is {@code recordings} in
 * the data folder unless set; {@code recording_bytes}, the size at which a recording stops: 64 MiB unless set; and
 * {@code recording_total_mib}, what all the recordings in that folder may take: unless set, 1024 MiB or
 * {@code recording_bytes}, whichever is more.
 */
public final class AdminConsole implements NamedApp {
    private final Map<String, AdminTab> tabs;
    private final List<NamedCommand> ownCommands;
    private volatile @Nullable AdminContext shared;

    /** Creates a console with the built-in tabs. */
    public AdminConsole() {
        this(Map.of(), List.of());
    }

    private AdminConsole(Map<String, AdminTab> tabs, List<NamedCommand> ownCommands) {
        this.tabs = tabs;
        this.ownCommands = ownCommands;
    }

    /**
     * Returns a console with one more tab, after all the others.
     *
     * @throws IllegalArgumentException if the title is blank, or is that of a tab that was added before
     */
    public AdminConsole withTab(String title, AdminTab tab) {
        Map<String, AdminTab> more = new LinkedHashMap<>(tabs);
        if (title.isBlank() || more.put(title, requireNonNull(tab)) != null) {
            throw new IllegalArgumentException("a tab needs a title of its own, not \"" + title + "\"");
        }
        return new AdminConsole(more, ownCommands);
    }

    /** Returns a console with one more command, which admins run with {@code ssh host admin NAME}. Each run is audited. */
    @Override
    public AdminConsole withCommand(NamedCommand command) {
        return new AdminConsole(
                tabs, Stream.concat(ownCommands.stream(), Stream.of(command)).toList());
    }

    @Override
    public List<NamedCommand> commands() {
        return new AdminCommands(this::started).with(ownCommands);
    }

    @Override
    public String name() {
        return "admin";
    }

    @Override
    public String description() {
        return "Sessions, bans, the JVM and the log";
    }

    @Override
    public Optional<String> requiredRole() {
        return Optional.of(Session.ADMIN);
    }

    @Override
    public synchronized void start(AppContext context) {
        if (!(context instanceof HostedApp hosted)) {
            throw new IllegalArgumentException("only a CursesServer can start the console");
        }
        if (shared != null) {
            throw new IllegalStateException("this console is in use; give each server one of its own");
        }
        shared = new AdminContext(hosted);
    }

    @Override
    public synchronized void stop() {
        if (shared != null) {
            shared.close();
            shared = null;
        }
    }

    private AdminContext started() {
        AdminContext started = shared;
        if (started == null) {
            throw new IllegalStateException("the console has not been started; add it with the builder's app(...)");
        }
        return started;
    }

    @Override
    public void run(Session session) {
        AdminContext started = started();
        // The server has checked already, unless the console was given another name or role.
        if (!session.roles().contains(Session.ADMIN) || session.protocol() != Protocol.SSH) {
            throw new IllegalStateException("the console opens only to the admin keys, whatever role it is given");
        }
        new Console(started, session).run(tabs);
    }
}
