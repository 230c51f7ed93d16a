package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.Command;
import dev.wirecurses.server.CommandException;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.command.CommandCatalog;
import dev.wirecurses.server.internal.command.CommandLine;
import dev.wirecurses.server.internal.memory.MemoryBudget;
import dev.wirecurses.server.internal.memory.MemoryClaim;
import dev.wirecurses.server.internal.text.Wording;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what a link that asks for a session gets: a new one, an earlier one, a command, or a refusal. It runs on the link's loop. */
record SessionOpener(ServerContext server, SessionLink link) {
    static final String RESUME = "resume";

    private static final String NO_TERMINAL_ALLOWED = "Your key may not have a terminal, so it can only run commands.";

    /**
     * @param loggedIn who the caller was at their login, or null to show the login screen first
     * @param requested the line that the caller sent, or ""
     */
    void open(@Nullable Identity loggedIn, String requested) {
        Identity identity = loggedIn == null ? null : server.access().sessions().readmit(loggedIn);
        if (loggedIn != null && identity == null) {
            refuse("The key or password that opened this connection no longer works. Connect again.");
        } else if (isBanned(identity)) {
            refuse(link.report(Refusal.BANNED));
        } else if (identity == null) {
            link.start(null, false, requested);
        } else if (link.hasTerminal() && !identity.mayHaveTerminal()) {
            refuse(NO_TERMINAL_ALLOWED);
        } else if (identity.forcedCommand() != null && identity.forcedCommand().isBlank()) {
            // Under sshd it runs nothing. Here an empty line would open the default app.
            link.report(Refusal.NO_SUCH_APP);
            refuse("Your key is forced to an empty command, so it can run nothing.");
        } else {
            serve(identity, Objects.requireNonNullElse(identity.forcedCommand(), requested), requested);
        }
    }

    /** Acts on a line. A command can also read the one that the caller sent. */
    private void serve(Identity identity, String line, String originalLine) {
        List<String> words;
        try {
            words = CommandLine.split(line);
        } catch (CommandException mistake) {
            String firstWord = line.strip().split("\\s", 2)[0];
            if (server.apps().commands().find(firstWord, identity.roles()) != null) {
                link.end(mistake.getMessage(), mistake.status());
            } else {
                openScreen(identity, line.strip(), firstWord);
            }
            return;
        }
        Command command = server.apps().commands().choose(words, identity.roles(), link.hasTerminal());
        if (command != null && !isForcedToScreen(identity, words)) {
            run(identity, new CommandSession.Request(command, words, line, originalLine));
        } else {
            String firstWord = words.isEmpty() ? "" : words.get(0);
            openScreen(identity, words.size() == 1 && !firstWord.isEmpty() ? firstWord : line.strip(), firstWord);
        }
    }

    /** An app's name alone would list its commands, and a forced caller can run none of them. */
    private boolean isForcedToScreen(Identity caller, List<String> words) {
        return caller.forcedCommand() != null && server.apps().namesAppWithCommands(words, caller.roles());
    }

    private void run(Identity identity, CommandSession.Request request) {
        MemoryBudget.Lease memory = server.memory().sessionLease();
        if (memory.resize(request.footprint(), isAdmin(identity) ? MemoryClaim.ORDINARY : MemoryClaim.NEWCOMER)) {
            link.becomeCommand(identity, request).start(memory);
        } else {
            refuse(link.report(Refusal.MEMORY));
        }
    }

    private void openScreen(Identity identity, String app, String firstWord) {
        boolean forced = identity.forcedCommand() != null;
        boolean isOpen = server.apps().find(app, identity.roles()) != null;
        if (forced && !isOpen && !app.equals(RESUME)) {
            link.report(Refusal.NO_SUCH_APP);
            refuse(forcedTo(app) + ", and no such app or command is open to you.");
        } else if (!link.hasTerminal()) {
            refuse(forced ? explainForcedScreen(app, identity) : explainNoTerminal(firstWord, identity));
        } else if (isOpen) {
            link.start(identity, isAdmin(identity), app);
        } else if (app.equals(RESUME)) {
            server.access().proveKeySoon(identity);
            resume(identity, server.sessions().owned().of(identity));
        } else if (server.apps().isNamedAndOpen(firstWord, identity.roles())) {
            link.report(Refusal.NO_SUCH_APP);
            refuse('"' + firstWord + "\" takes no arguments from callers. Give its name alone.");
        } else {
            refuse(server.apps().explainMissing(link.report(Refusal.NO_SUCH_APP), app, identity.roles()));
        }
    }

    private static String forcedTo(String line) {
        return "Your key can only run \"" + Wording.printable(line) + '"';
    }

    private String explainForcedScreen(String app, Identity caller) {
        link.report(Refusal.NO_TERMINAL);
        return forcedTo(app) + ", which needs a terminal"
                + (caller.mayHaveTerminal() ? ": connect with ssh -t." : ", and the key may not have one.");
    }

    /** A guarded name is answered like a missing one. */
    private String explainNoTerminal(String name, Identity caller) {
        Set<String> roles = caller.roles();
        List<String> commands = server.apps().commands().namesOpenTo(roles);
        String choices = String.join(", ", commands);
        if (name.isEmpty() && !commands.isEmpty() && !server.apps().hasScreenFor(roles)) {
            link.report(Refusal.NO_SUCH_APP);
            return "Name a command after the host. Try: " + choices;
        }
        if (name.isEmpty() || name.equals(RESUME) || server.apps().find(name, roles) != null) {
            String general = link.report(Refusal.NO_TERMINAL);
            return (caller.mayHaveTerminal() ? general : NO_TERMINAL_ALLOWED)
                    + (commands.isEmpty() ? "" : " These need none: " + choices);
        }
        String missing = CommandCatalog.missing(name) + " ";
        if (commands.isEmpty()) {
            return missing + link.report(Refusal.NO_TERMINAL);
        }
        link.report(Refusal.NO_SUCH_APP);
        return missing + "Try: " + choices;
    }

    /** Resumes the first of these sessions that the caller may. */
    void resume(Identity caller, List<LiveSession> candidates) {
        if (isBanned(caller)) {
            refuse(link.report(Refusal.BANNED));
            return;
        }
        for (LiveSession earlier : candidates) {
            if (earlier.lifecycle().resume(link, caller)) {
                earlier.endIfShutOut();
                link.resumed();
                return;
            }
        }
        refuse(link.report(Refusal.NOTHING_TO_RESUME));
    }

    /** A ban ends sessions, and this connection may have been let in before it without having one at the time. */
    private boolean isBanned(@Nullable Identity caller) {
        return !isAdmin(caller) && server.addresses().isBanned(link.address().getAddress());
    }

    private static boolean isAdmin(@Nullable Identity caller) {
        return caller != null && caller.roles().contains(Session.ADMIN);
    }

    private void refuse(String line) {
        link.end(line, SessionLink.FAILURE);
    }
}
