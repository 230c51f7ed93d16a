package dev.wirecurses.server;

import dev.wirecurses.server.internal.command.CommandGroup;
import java.util.List;
import java.util.Optional;

/**
 * A command that carries its own name. Give it to {@link CursesServer.Builder#command(NamedCommand)} for
 * {@code ssh host NAME}, or to {@link NamedApp#withCommand} for {@code ssh host APP NAME}.
 */
public interface NamedCommand extends Command {
    /** Up to 32 lower-case letters, digits, hyphens and underscores. */
    String name();

    /** One line for {@code help}. */
    default String description() {
        return "";
    }

    /** The role without which a caller can neither see nor run this command. */
    default Optional<String> requiredRole() {
        return Optional.empty();
    }

    /** Names a command that every caller may run. */
    static NamedCommand of(String name, String description, Command command) {
        return new LabelledCommand(name, description, Optional.empty(), command);
    }

    /**
     * A command whose first argument chooses one of several others. It answers {@code help} with a list of them, unless
     * one has that name.
     *
     * @throws IllegalArgumentException if a name is not allowed, or two are the same
     */
    static NamedCommand group(String name, String description, NamedCommand... commands) {
        return of(name, description, new CommandGroup(List.of(commands), false));
    }

    /** This command, open only to callers who have the role. It replaces any role that was required before. */
    default NamedCommand requiring(String role) {
        return new LabelledCommand(name(), description(), Optional.of(role), this);
    }
}
