package dev.wirecurses.server.internal.admin;

import dev.wirecurses.server.Command;
import dev.wirecurses.server.CommandException;
import dev.wirecurses.server.Invocation;
import dev.wirecurses.server.NamedCommand;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.command.Listing;
import dev.wirecurses.server.internal.net.Ban;
import dev.wirecurses.server.internal.net.BanList;
import dev.wirecurses.server.internal.net.Network;
import dev.wirecurses.server.internal.session.CommandSession;
import dev.wirecurses.server.internal.session.ListedSession;
import dev.wirecurses.server.internal.session.LiveSession;
import dev.wirecurses.server.internal.text.Wording;
import io.netty.util.NetUtil;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The console's commands for scripts. They act as its keys do, without asking, and are audited in the same words. */
public final class AdminCommands {
    private static final String JSON = "--json";
    private static final String FORCE = "--force";
    private static final Pattern TIME = Pattern.compile("([1-9][0-9]{0,5})([smhd])");

    private static final String SESSIONS = "[--json]";
    private static final String MESSAGE = "SESSION|all TEXT...";
    private static final String DISCONNECT = "SESSION...";
    private static final String BAN = "[--force] ADDRESS|SESSION TIME";
    private static final String BANS = "[--json]";
    private static final String UNBAN = "ADDRESS";

    private final Supplier<AdminContext> shared;

    /** @param shared asked only when a command runs, since the list is wanted before the console starts */
    public AdminCommands(Supplier<AdminContext> shared) {
        this.shared = shared;
    }

    /** These commands, and after them the embedder's own. */
    public List<NamedCommand> with(List<NamedCommand> own) {
        List<NamedCommand> all = new ArrayList<>(List.of(
                builtIn("sessions", SESSIONS + ": list who is on", this::sessions),
                builtIn("message", MESSAGE + ": show a banner", this::message),
                builtIn("disconnect", DISCONNECT + ": end sessions or commands", this::disconnect),
                builtIn("ban", BAN + ": keep an address out, for 30m, 12h, 7d...", this::ban),
                builtIn("bans", BANS + ": list the bans", this::bans),
                builtIn("unban", UNBAN + ": lift a ban", this::unban)));
        own.forEach(command -> all.add(audited(command)));
        return List.copyOf(all);
    }

    /** The role is required here too, in case the console was given another name or role. */
    private static NamedCommand builtIn(String name, String description, Command command) {
        return NamedCommand.of(name, description, command).requiring(Session.ADMIN);
    }

    private NamedCommand audited(NamedCommand command) {
        NamedCommand wrapped = NamedCommand.of(command.name(), command.description(), call -> {
            if (!call.roles().contains(Session.ADMIN)) {
                throw new CommandException("The console's commands are only for the admin keys.");
            }
            shared.get().audit().record(call, "ran " + call.command() + " with " + call.arguments());
            return command.run(call);
        });
        return wrapped.requiring(command.requiredRole().orElse(Session.ADMIN));
    }

    private int sessions(Invocation call) {
        boolean json = wantsJson(call, SESSIONS);
        shared.get().audit().record(call, "listed the sessions");
        new Listing<ListedSession>()
                .column("id", ListedSession::id)
                .column("user", ListedSession::user)
                .detail("guest", ListedSession::isGuest)
                .detail("account", session -> session.account().orElse(null))
                .detail("roles", session -> new TreeSet<>(session.roles()))
                .detail("key", session -> session.key().map(SshKey::fingerprint).orElse(null))
                .column(
                        "address",
                        session -> NetUtil.toAddressString(session.address().getAddress()))
                .detail("port", session -> session.address().getPort())
                .column("protocol", session -> session.protocol().name().toLowerCase(Locale.ROOT))
                .column("kind", AdminCommands::kind)
                .column("app", ListedSession::app)
                .detail("command", session -> session instanceof CommandSession command ? command.line() : null)
                .column("term", session -> session.term().isEmpty() ? null : session.term())
                .detail("size", session -> session instanceof LiveSession screen ? SessionsTab.size(screen) : null)
                .detail("opened", session -> session.openedAt().truncatedTo(ChronoUnit.SECONDS))
                .column("idle", session -> session.traffic().idleTime().toSeconds())
                .column("sent", session -> session.traffic().bytesSent())
                .detail("received", session -> session.traffic().bytesReceived())
                .print(others(call), json, call.out());
        return 0;
    }

    /** Without the command that asks, which a script would otherwise have to tell from the rest. */
    private List<ListedSession> others(Invocation call) {
        return shared.get().server().sessions().list().stream()
                .filter(session -> session.isOpen() && !session.id().equals(call.id()))
                .toList();
    }

    private static String kind(ListedSession session) {
        if (session instanceof CommandSession) {
            return "command";
        }
        return session.isDropped() ? "dropped" : "screen";
    }

    private int message(Invocation call) {
        List<String> arguments = call.arguments();
        String text = arguments.size() < 2
                ? ""
                : String.join(" ", arguments.subList(1, arguments.size())).strip();
        if (text.isEmpty()) {
            throw usage(call, MESSAGE);
        }
        if (text.codePointCount(0, text.length()) > AdminContext.MESSAGE_LENGTH) {
            throw new CommandException(
                    "A message has at most " + AdminContext.MESSAGE_LENGTH + " characters.", CommandException.USAGE);
        }
        if (arguments.get(0).equals("all")) {
            return done(call, shared.get().messageAll(call, text));
        }
        String id = arguments.get(0);
        if (!(find(call, id).orElseThrow(() -> new CommandException(noSession(id))) instanceof LiveSession screen)) {
            throw new CommandException("That is a command, which has no screen to show a message on.");
        }
        if (screen.isDropped()) {
            throw new CommandException("The line of " + screen.user() + " has dropped, so they would not see it.");
        }
        return done(call, shared.get().message(screen, text));
    }

    /** One that has left does not spare the rest. */
    private int disconnect(Invocation call) {
        if (call.arguments().isEmpty()) {
            throw usage(call, DISCONNECT);
        }
        Map<String, ListedSession> byId = byId(call);
        int status = 0;
        for (String id : call.arguments()) {
            ListedSession session = byId.get(id);
            if (session == null) {
                call.err().print(noSession(id) + "\n");
                status = 1;
            } else {
                session.disconnect(AdminContext.DISCONNECTED);
                done(call, "disconnected " + Audit.describe(session));
            }
        }
        return status;
    }

    private int ban(Invocation call) {
        List<String> words = new ArrayList<>(call.arguments());
        boolean forced = words.remove(FORCE);
        if (words.size() != 2) {
            throw usage(call, BAN);
        }
        Network network = find(call, words.get(0))
                .map(session -> Network.ofCaller(session.address().getAddress()))
                .orElseGet(() -> network(words.get(0), "a session, an IP address or a network"));
        Duration time = time(words.get(1));
        if (network.contains(call.address().getAddress()) && !forced) {
            throw new CommandException("That would ban your own address, and you could not come back until the ban"
                    + " ends or is lifted on the server. Add " + FORCE + " to do it.");
        }
        return done(call, shared.get().ban(network, time));
    }

    private static Duration time(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            throw new CommandException(
                    "\"" + Wording.printable(text) + "\" is not a time. Write one like 90s, 30m, 12h or 7d.",
                    CommandException.USAGE);
        }
        return Duration.parse((time.group(2).equals("d") ? "P" : "PT") + text);
    }

    private static Network network(String text, String wanted) {
        try {
            return Network.parseCallers(text);
        } catch (IllegalArgumentException e) {
            throw new CommandException(
                    "\"" + Wording.printable(text) + "\" is not " + wanted + " such as 192.0.2.0/24.",
                    CommandException.USAGE);
        }
    }

    private int bans(Invocation call) {
        boolean json = wantsJson(call, BANS);
        shared.get().audit().record(call, "listed the bans");
        new Listing<Ban>()
                .column("address", Ban::network)
                .column("by", ban -> ban.byAdmin() ? "admin" : "passwords")
                .column("until", ban -> ban.ends() ? ban.until().truncatedTo(ChronoUnit.SECONDS) : null)
                .print(banList().all(), json, call.out());
        return 0;
    }

    private int unban(Invocation call) {
        if (call.arguments().size() != 1) {
            throw usage(call, UNBAN);
        }
        Network network = network(call.arguments().get(0), "an IP address or a network");
        if (banList().all().stream().noneMatch(ban -> ban.network().equals(network))) {
            throw new CommandException("There is no ban on exactly " + network + ". The command bans lists them.");
        }
        banList().lift(network);
        return done(call, "lifted the ban on " + network);
    }

    private BanList banList() {
        return shared.get().server().addresses().bans();
    }

    private Map<String, ListedSession> byId(Invocation call) {
        return others(call).stream().collect(Collectors.toMap(ListedSession::id, session -> session, (a, b) -> a));
    }

    private Optional<ListedSession> find(Invocation call, String id) {
        return Optional.ofNullable(byId(call).get(id));
    }

    private static String noSession(String id) {
        return "There is no session \"" + Wording.printable(id) + "\". The command sessions lists them.";
    }

    /** The audit log first, since the write throws if the admin has gone. */
    private int done(Invocation call, String action) {
        shared.get().audit().record(call, action);
        call.out().print("You " + Listing.text(action) + "\n");
        return 0;
    }

    private static boolean wantsJson(Invocation call, String usage) {
        if (!call.arguments().stream().allMatch(JSON::equals)) {
            throw usage(call, usage);
        }
        return !call.arguments().isEmpty();
    }

    private static CommandException usage(Invocation call, String arguments) {
        return new CommandException("Usage: " + call.command() + " " + arguments, CommandException.USAGE);
    }
}
