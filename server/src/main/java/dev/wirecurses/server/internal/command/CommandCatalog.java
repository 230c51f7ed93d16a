package dev.wirecurses.server.internal.command;

import dev.wirecurses.server.Command;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.NamedCommand;
import dev.wirecurses.server.internal.text.Wording;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands that a line's first word can name, and who may run which. Those of an app go by the app's name. */
public final class CommandCatalog {
    private final Map<String, NamedCommand> commands = new LinkedHashMap<>();
    private final Map<String, NamedApp> apps = new HashMap<>();

    /** @throws IllegalArgumentException if the names do not fit together */
    public CommandCatalog(List<NamedApp> namedApps, List<NamedCommand> own) {
        for (NamedApp app : namedApps) {
            apps.put(app.name(), app);
            List<NamedCommand> members = app.commands();
            if (!members.isEmpty()) {
                commands.put(
                        app.name(), NamedCommand.of(app.name(), app.description(), new CommandGroup(members, true)));
            }
        }
        own.forEach(command -> CommandGroup.add(commands, command));
    }

    public boolean isEmpty() {
        return commands.isEmpty();
    }

    /** The command of that name, if these roles may run it. One that shares an app's name needs the app's role too. */
    public @Nullable Command find(String name, Set<String> roles) {
        NamedCommand command = commands.get(name);
        boolean appIsOpen = !apps.containsKey(name) || isOpenApp(name, roles);
        return command != null && appIsOpen && CommandGroup.isOpen(command, roles) ? command : null;
    }

    /** What these words run, or null if they name no command, or ask for the screen of an app that has both. */
    public @Nullable Command choose(List<String> words, Set<String> roles, boolean hasTerminal) {
        if (words.isEmpty() || (hasTerminal && words.size() == 1 && isOpenApp(words.get(0), roles))) {
            return null;
        }
        String name = words.get(0);
        Command found = find(name, roles);
        // Whether a guarded app or command has this name must not show.
        boolean wantsList = found == null && name.equals(CommandGroup.HELP) && !isOpenApp(name, roles);
        List<NamedCommand> open = wantsList ? openTo(roles) : List.of();
        return open.isEmpty() ? found : call -> CommandGroup.list(open, call);
    }

    private boolean isOpenApp(String name, Set<String> roles) {
        NamedApp app = apps.get(name);
        return app != null && app.requiredRole().map(roles::contains).orElse(true);
    }

    /** The words for a command that is missing, or that the caller may not know of. */
    public static String missing(String name) {
        return "There is no command named \"" + Wording.printable(name) + "\" open to you.";
    }

    public Stream<String> requiredRoles() {
        return commands.values().stream().flatMap(command -> command.requiredRole().stream());
    }

    public List<String> namesOpenTo(Set<String> roles) {
        return openTo(roles).stream().map(NamedCommand::name).toList();
    }

    private List<NamedCommand> openTo(Set<String> roles) {
        return commands.values().stream()
                .filter(command -> find(command.name(), roles) != null)
                .toList();
    }
}
