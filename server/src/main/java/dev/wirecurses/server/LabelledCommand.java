package dev.wirecurses.server;

import java.util.Optional;

/** Gives a command a name and a role. */
record LabelledCommand(String name, String description, Optional<String> requiredRole, Command command)
        implements NamedCommand {
    @Override
    public int run(Invocation call) throws Exception {
        return command.run(call);
    }
}
