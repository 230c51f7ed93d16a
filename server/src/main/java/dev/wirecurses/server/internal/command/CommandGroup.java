package dev.wirecurses.server.internal.command;

import dev.wirecurses.server.Command;
import dev.wirecurses.server.CommandException;
import dev.wirecurses.server.Invocation;
import dev.wirecurses.server.NamedCommand;
import dev.wirecurses.server.internal.text.Names;
import dev.wirecurses.server.internal.text.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs the command that the first argument names. One that the caller may not run is answered like a missing one. */
public final class CommandGroup implements Command {
    static final String HELP = "help";

    private static final Set<String> HELP_OPTIONS = Set.of("--help", "-h");
    private static final String JSON = "--json";

    private final Map<String, NamedCommand> commands = new LinkedHashMap<>();
    private final boolean hasScreen;

    /**
     * @param hasScreen whether the group's name alone opens an app, given a terminal
     * @throws IllegalArgumentException if a name is not allowed, or two are the same
     */
    public CommandGroup(List<NamedCommand> members, boolean hasScreen) {
        this.hasScreen = hasScreen;
        members.forEach(member -> add(commands, member));
        commands.putIfAbsent(
                HELP, NamedCommand.of(HELP, "[--json]: list these commands", call -> list(openTo(call), call)));
    }

    static void add(Map<String, NamedCommand> byName, NamedCommand command) {
        if (byName.put(Names.checked(command.name(), "a command"), command) != null) {
            throw new IllegalArgumentException(
                    "two commands are named \"" + command.name() + "\"; rename or remove one");
        }
    }

    static boolean isOpen(NamedCommand command, Set<String> roles) {
        return command.requiredRole().map(roles::contains).orElse(true);
    }

    @Override
    public int run(Invocation call) throws Exception {
        if (call.arguments().isEmpty()) {
            throw refusal(
                    call,
                    call.command() + " needs a command"
                            + (hasScreen ? ", or a terminal for its screen: connect with ssh -t." : "."));
        }
        String name = call.arguments().get(0);
        NamedCommand chosen = commands.get(HELP_OPTIONS.contains(name) ? HELP : name);
        if (chosen == null || !isOpen(chosen, call.roles())) {
            throw refusal(
                    call, call.command() + " has no command named \"" + Wording.printable(name) + "\" open to you.");
        }
        return chosen.run(CommandCall.ofFirstArgument(call));
    }

    private CommandException refusal(Invocation call, String cause) {
        List<String> choices = openTo(call).stream().map(NamedCommand::name).toList();
        return new CommandException(cause + " Try: " + String.join(", ", choices), CommandException.USAGE);
    }

    private List<NamedCommand> openTo(Invocation call) {
        return commands.values().stream()
                .filter(command -> isOpen(command, call.roles()))
                .toList();
    }

    /** Answers {@code help}. The list has all that {@code help NAME} could say, so a name is let pass. */
    static int list(List<NamedCommand> open, Invocation call) {
        if (call.arguments().stream().anyMatch(word -> word.startsWith("-") && !word.equals(JSON))) {
            throw new CommandException("Usage: " + call.command() + " [--json]", CommandException.USAGE);
        }
        Listing<NamedCommand> listing = new Listing<NamedCommand>()
                .column("name", NamedCommand::name)
                .column("description", NamedCommand::description);
        listing.print(open, call.arguments().contains(JSON), call.out());
        return 0;
    }
}
