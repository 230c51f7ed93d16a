package dev.wirecurses.server;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An app that callers open by name, from a menu or with {@code ssh -t host NAME}. The {@code wirecurses} command finds
 * implementations with {@link java.util.ServiceLoader}.
 */
public interface NamedApp extends App {
    /** Up to 32 lower-case letters, digits, hyphens and underscores. */
    String name();

    /** One line for a menu. */
    default String description() {
        return "";
    }

    /** The role without which a caller can neither see nor open this app. */
    default Optional<String> requiredRole() {
        return Optional.empty();
    }

    /**
     * What callers can run with {@code ssh host APP COMMAND ARGUMENTS...}, if they have this app's role. The server asks
     * once, before {@link #start}, and adds {@code help}.
     */
    default List<NamedCommand> commands() {
        return List.of();
    }

    /**
     * Called once, before the server listens.
     *
     * @throws Exception to keep the server from starting; its message is shown to the operator
     */
    default void start(AppContext context) throws Exception {}

    /**
     * Called in place of {@link #start} when the operator works on accounts outside the server, as with {@code wirecurses
     * user list --all}. An app with a store of its own passes it to {@link AppContext#keepAccountsIn} and does nothing
     * else, since a server may be running. If it does so, {@link #stop} follows. If it brings none here, but has
     * brought a server one that {@linkplain AccountStore#keepsStanding keeps no standings}, it is started and stopped.
     */
    default void openAccounts(AppContext context) throws Exception {}

    /** Called once after a successful {@link #start}, when the server has stopped and its callers have gone. */
    default void stop() throws Exception {}

    /** Names an app that every caller may open. */
    static NamedApp of(String name, String description, App app) {
        List<NamedCommand> commands = app instanceof NamedApp named ? named.commands() : List.of();
        return new LabelledApp(name, description, Optional.empty(), app.isResumable(), commands, app);
    }

    /** This app, open only to callers who have the role. It replaces any role that was required before. */
    default NamedApp requiring(String role) {
        return new LabelledApp(name(), description(), Optional.of(role), isResumable(), commands(), this);
    }

    /** This app with one more {@linkplain #commands command}. */
    default NamedApp withCommand(NamedCommand command) {
        List<NamedCommand> more =
                Stream.concat(commands().stream(), Stream.of(command)).toList();
        return new LabelledApp(name(), description(), requiredRole(), isResumable(), more, this);
    }
}
