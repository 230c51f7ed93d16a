package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.CommandException;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.internal.command.CommandLine;
import dev.wirecurses.server.internal.keys.KeyFiles.ForcedCommand;
import dev.wirecurses.server.internal.text.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the keys whose forced command can never run, before their holders do. */
public record ForcedCommandCheck(AppCatalog apps) {
    public List<String> warnings(List<ForcedCommand> commands) {
        List<String> warnings = new ArrayList<>();
        for (ForcedCommand forced : commands) {
            String fault = fault(forced);
            if (fault != null) {
                warnings.add(forced.file() + ": the key " + forced.key().fingerprint() + " is forced to \""
                        + Wording.printable(forced.line()) + "\", which " + fault);
            }
        }
        return warnings.stream().sorted().toList();
    }

    private @Nullable String fault(ForcedCommand forced) {
        List<String> words;
        try {
            words = CommandLine.split(forced.line());
        } catch (CommandException mistake) {
            return "ends inside a quotation or in a backslash";
        }
        Set<String> roles = new HashSet<>(apps.requiredRoles());
        if (!runs(words, roles)) {
            return "names no app or command of this server";
        }
        if (!forced.terminal()
                && (apps.commands().choose(words, roles, false) == null || apps.namesAppWithCommands(words, roles))) {
            return "needs a terminal; add the option pty after the others";
        }
        // Any other role can come from an account that the key is linked to.
        roles.remove(Session.ADMIN);
        return forced.admin() || runs(words, roles) ? null : "needs the role admin; list it among the admin keys";
    }

    private boolean runs(List<String> words, Set<String> roles) {
        if (apps.commands().choose(words, roles, false) != null) {
            return true;
        }
        String name = words.size() == 1 ? words.get(0) : "";
        return !name.isEmpty() && (name.equals(SessionOpener.RESUME) || apps.find(name, roles) != null);
    }
}
