package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.App;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.ServerException;
import dev.wirecurses.server.internal.command.CommandCatalog;
import dev.wirecurses.server.internal.config.Settings;
import dev.wirecurses.server.internal.text.Names;
import dev.wirecurses.server.internal.text.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The apps of a server, and who may open which. */
public final class AppCatalog {
    private final Map<String, NamedApp> named = new LinkedHashMap<>();
    private final CommandCatalog commands;
    private final @Nullable App defaultApp;

    /** @throws ServerException if the apps do not fit together */
    public AppCatalog(Settings.Apps apps) {
        try {
            apps.named().forEach(this::add);
            commands = new CommandCatalog(apps.named(), apps.commands());
        } catch (IllegalArgumentException e) {
            throw mistake(Wording.reason(e));
        }
        App chosen = apps.defaultName() != null ? named.get(apps.defaultName()) : apps.unnamed();
        if (chosen == null && apps.defaultName() != null) {
            throw mistake("there is no app named \"" + apps.defaultName() + "\"; the apps are " + named.keySet());
        }
        defaultApp =
                chosen != null ? chosen : named.values().stream().findFirst().orElse(null);
        if (defaultApp == null && commands.isEmpty()) {
            throw mistake("there is no app to serve; add one with app(...)");
        }
    }

    private void add(NamedApp app) {
        if (named.put(Names.checked(app.name(), "an app"), app) != null) {
            throw mistake("two apps are named \"" + app.name() + "\"; rename or remove one");
        }
    }

    CommandCatalog commands() {
        return commands;
    }

    private static ServerException mistake(String message) {
        return new ServerException(message, null);
    }

    /** The app of that name, or the default for "", if these roles may open it. */
    public @Nullable App find(String name, Set<String> roles) {
        App app = name.isEmpty() ? defaultApp : named.get(name);
        return app instanceof NamedApp guarded && !isOpen(guarded, roles) ? null : app;
    }

    /** Every role that some app or command asks for. */
    Set<String> requiredRoles() {
        return Stream.concat(
                        named.values().stream().flatMap(app -> app.requiredRole().stream()), commands.requiredRoles())
                .collect(Collectors.toSet());
    }

    /** Whether the words are the name of an app that has commands, and nothing more. */
    boolean namesAppWithCommands(List<String> words, Set<String> roles) {
        return words.size() == 1
                && find(words.get(0), roles) instanceof NamedApp app
                && !app.commands().isEmpty();
    }

    boolean hasScreenFor(Set<String> roles) {
        return find("", roles) != null || !openTo(roles).isEmpty();
    }

    List<NamedApp> openTo(Set<String> roles) {
        return named.values().stream().filter(app -> isOpen(app, roles)).toList();
    }

    private static boolean isOpen(NamedApp app, Set<String> roles) {
        return app.requiredRole().map(roles::contains).orElse(true);
    }

    /** Whether this is the name of an app that these roles may open, which "" is not. */
    boolean isNamedAndOpen(String name, Set<String> roles) {
        return !name.isEmpty() && find(name, roles) != null;
    }

    /** Adds to the general words for a missing app, in a way that does not tell a guarded app from a missing one. */
    String explainMissing(String general, String name, Set<String> roles) {
        String choices = Stream.concat(openTo(roles).stream().map(NamedApp::name), commands.namesOpenTo(roles).stream())
                .distinct()
                .collect(Collectors.joining(", "));
        return (name.isEmpty() ? general : "There is no app named \"" + Wording.printable(name) + "\" open to you.")
                + (choices.isEmpty() ? "" : " Try: " + choices);
    }
}
