package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.App;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.ServerException;
import dev.wirecurses.server.internal.Settings;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.text.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The apps of a server, and who may open which. */
public final class AppCatalog {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,31}");

    private final Map<String, NamedApp> named = new LinkedHashMap<>();
    private final App defaultApp;

    /** @throws ServerException if the apps do not fit together */
    public AppCatalog(Settings.Apps apps) {
        for (NamedApp app : apps.named()) {
            if (!NAME.matcher(app.name()).matches()) {
                throw mistake("\"" + app.name() + "\" cannot name an app; use up to 32 of a-z, 0-9, - and _");
            }
            if (named.put(app.name(), app) != null) {
                throw mistake("two apps are named \"" + app.name() + "\"; rename or remove one");
            }
        }
        App chosen = apps.defaultName() != null ? named.get(apps.defaultName()) : apps.unnamed();
        if (chosen == null && apps.defaultName() != null) {
            throw mistake("there is no app named \"" + apps.defaultName() + "\"; the apps are " + named.keySet());
        }
        defaultApp = chosen != null
                ? chosen
                : named.values().stream()
                        .findFirst()
                        .orElseThrow(() -> mistake("there is no app to serve; add one with app(...)"));
    }

    private static ServerException mistake(String message) {
        return new ServerException(message, null);
    }

    /** The app of that name, or the default for "", if these roles may open it. */
    public @Nullable App find(String name, Set<String> roles) {
        App app = name.isEmpty() ? defaultApp : named.get(name);
        return app instanceof NamedApp guarded && !isOpen(guarded, roles) ? null : app;
    }

    List<NamedApp> openTo(Set<String> roles) {
        return named.values().stream().filter(app -> isOpen(app, roles)).toList();
    }

    private static boolean isOpen(NamedApp app, Set<String> roles) {
        return app.requiredRole().map(roles::contains).orElse(true);
    }

    /** Reports that {@link #find} found nothing, and words it so as not to tell a guarded app from a missing one. */
    String explainMissing(Connection connection, String name, Set<String> roles) {
        String general = connection.report(Refusal.NO_SUCH_APP);
        String choices = openTo(roles).stream().map(NamedApp::name).collect(Collectors.joining(", "));
        return (name.isEmpty() ? general : "There is no app named \"" + Wording.printable(name) + "\" open to you.")
                + (choices.isEmpty() ? "" : " Try: " + choices);
    }
}
