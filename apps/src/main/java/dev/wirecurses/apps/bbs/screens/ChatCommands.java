package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.StoreException;
import dev.wirecurses.curses.Text;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;

/** Does what a line that was typed in chat asks for. */
final class ChatCommands {
    /** {@code usage} starts with the command's name. */
    private record Command(String usage, String help, List<String> otherNames, Consumer<String> run) {
        String name() {
            return usage.split(" ", 2)[0];
        }
    }

    private static final int USAGE_COLUMNS = 16;

    private final Visit visit;
    private final ChatRoom room;
    private final ChatLog log;
    private final List<Command> commands;
    private String unconfirmed = "";
    private String token = "";

    ChatCommands(Visit visit, ChatRoom room, ChatLog log) {
        this.visit = visit;
        this.room = room;
        this.log = log;
        commands = List.of(
                new Command(
                        "/msg NAME TEXT", "A private message", List.of("/m", "/w", "/tell", "/whisper"), this::whisper),
                new Command("/reply TEXT", "Answers the last private message", List.of("/r"), this::reply),
                new Command(
                        "/me ACTION",
                        "Says what you do",
                        List.of(),
                        action -> say(ChatLog.ACTION + required(action, "/me ACTION"))),
                new Command("/who", "Who is in this room", List.of("/names"), any -> room.listWhoIsHere()),
                new Command("/topic TEXT", "Sets the topic; /topic - clears it", List.of(), this::topic),
                new Command("/join ROOM", "Goes to a room, or opens one", List.of("/j"), room::go),
                new Command("/rooms", "Lists the rooms", List.of("/list"), room::go),
                new Command("/ignore NAME", "Hides their chat and mail", List.of(), this::ignore),
                new Command(
                        "/unignore NAME",
                        "Shows them again",
                        List.of(),
                        name -> IgnoreList.remove(visit, required(name, "/unignore NAME"))),
                new Command("/quit", "Leaves the chat", List.of("/q", "/exit"), any -> visit.ui.close()),
                new Command("/help", "", List.of("/?", "/"), any -> help()));
    }

    List<String> names() {
        return commands.stream().map(Command::name).toList();
    }

    /** A mistyped command is never said aloud, since it may hold a private message. A path such as /usr/bin is. */
    void submit(String line) {
        if (!line.equals(unconfirmed)) {
            // A line that failed keeps its token, since it may have been said after all.
            unconfirmed = line;
            token = UUID.randomUUID().toString();
        }
        String[] words = firstWordAndRest(line);
        String first = words[0].toLowerCase(Locale.ROOT);
        if (first.lastIndexOf('/') == 0) {
            commands.stream()
                    .filter(command ->
                            command.name().equals(first) || command.otherNames().contains(first))
                    .findFirst()
                    .ifPresentOrElse(
                            command -> command.run().accept(words[1]),
                            () -> log.remark("There is no " + words[0] + ". /help lists the commands."));
        } else if (!line.isEmpty()) {
            say(line);
        }
        unconfirmed = "";
    }

    private static String[] firstWordAndRest(String text) {
        return (text + " ").split("\\p{Z}+", 2);
    }

    private static String required(String text, String usage) {
        if (text.isBlank()) {
            throw new StoreException.Refused("Write it as " + usage + ".");
        }
        return text.strip();
    }

    private void say(String text) {
        visit.store.chat().say(visit.name(), room.name, text, token);
    }

    private void whisper(String nameAndText) {
        String[] words = firstWordAndRest(nameAndText);
        whisper(words[0].replaceAll("^@|[:,]$", ""), required(words[1], "/msg NAME TEXT"));
    }

    private void reply(String text) {
        String name = room.lastWhisperer()
                .orElseThrow(
                        () -> new StoreException.Refused("There is no private message to answer. Use /msg NAME TEXT."));
        whisper(name, required(text, "/reply TEXT"));
    }

    private void whisper(String name, String text) {
        String recipient = visit.store.chat().whisper(visit.name(), name, text, token);
        visit.quietly(room::loadWhispers);
        if (visit.presence().displayName(recipient).isEmpty()) {
            log.remark(recipient + " will see it on their next call.");
        }
    }

    private void topic(String text) {
        if (text.isBlank()) {
            room.tellTopic();
        } else {
            visit.store.chat().setTopic(visit.name(), room.name, text.strip().equals("-") ? "" : text);
        }
    }

    private void ignore(String name) {
        if (name.isBlank()) {
            Set<String> ignored = new TreeSet<>(visit.alerts.news().ignored());
            log.remark("You are ignoring " + (ignored.isEmpty() ? "nobody" : String.join(", ", ignored)) + ".");
        } else {
            IgnoreList.add(visit, name);
        }
    }

    private void help() {
        commands.stream()
                .filter(command -> !command.help().isEmpty())
                .forEach(command -> log.remark(StyledText.of(
                                visit.isLineMode()
                                        ? command.usage() + ": "
                                        : Text.padEnd(command.usage(), USAGE_COLUMNS),
                                Role.KEY)
                        .and(command.help(), Role.MUTED)));
        log.remark("Tab completes a name. Up brings back what you typed.");
    }
}
