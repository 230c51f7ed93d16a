package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.live.Presence;
import dev.wirecurses.apps.bbs.live.Rooms;
import dev.wirecurses.apps.bbs.store.Chat;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.StoreException;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Text;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Widget;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One chat room: its topic, what was said, who is in it, and a line to type in. */
final class ChatRoom implements Widget {
    private static final int ROOMS_LISTED = 15;
    private static final int SIDE_COLUMNS = 18;
    private static final int LEAST_LOG_COLUMNS = 46;
    private static final int MOST_TOPIC_ROWS = 2;

    /** A private message that has been read is shown again for this long, so a talk can go from room to room. */
    private static final Duration RECENT = Duration.ofHours(1);

    final String name;

    private final Visit visit;
    private final ChatInput input;
    private final ChatLog log;
    private final ChatCommands commands;
    private final Widget side;
    private final Deque<String> whisperers = new ArrayDeque<>();
    private List<String> present = List.of();
    private Optional<Chat.RoomTopic> topic = Optional.empty();

    private long lastWhisper;
    private @Nullable String next;

    private ChatRoom(Visit visit, ChatInput input, String name) {
        this.visit = visit;
        this.input = input;
        this.name = name;
        log = new ChatLog(visit);
        commands = new ChatCommands(visit, this, log);
        side = new Box(
                        () -> "Here: " + present.size(),
                        canvas -> WhoList.drawPanel(visit, canvas, present, member -> member, member -> ""))
                .padding(1);
    }

    static void enter(Visit visit, ChatInput input) {
        if (visit.isWaiting()) {
            throw new StoreException.Refused("You can chat once a sysop has approved you.");
        }
        for (String room = Chat.LOBBY; room != null && !visit.isLeaving(); ) {
            room = new ChatRoom(visit, input, room).show();
        }
    }

    /** Returns the room to go to next, if any. */
    private @Nullable String show() {
        input.field.placeholder(visit.isLineMode() ? "" : "Say something, or /help");
        input.field.onSubmit(text -> visit.attempt(() -> submit(text.strip())));
        visit.ui.focus(input.field);
        Rooms.Inbox inbox = new Rooms.Inbox();
        Runnable leave = visit.bbs
                .node()
                .rooms()
                .join(name, inbox, visit.coalesced(() -> inbox.take().forEach(this::hear)));
        try {
            Key tab = Key.of(Key.Code.TAB);
            new Page(visit, Presence.CHATTING + name, this)
                    .doing(Presence.CHATTING + name)
                    .onPresence(watcher -> visit.presence().watchRoom(name, watcher), this::noteWhoIsHere)
                    .loading(this::loadWhispers, Signal.member(visit.name()))
                    .on(tab, "complete", () -> complete(1))
                    .on(tab.with(Modifier.SHIFT), "", () -> complete(-1))
                    .on(Key.of(Key.Code.PAGE_UP), "earlier", () -> log.view.handle(Key.of(Key.Code.PAGE_UP)))
                    .on(Key.of(Key.Code.PAGE_DOWN), "later", () -> log.view.handle(Key.of(Key.Code.PAGE_DOWN)))
                    .on(Key.ctrl('r'), "rooms", () -> go(""))
                    .show();
        } finally {
            leave.run();
            inbox.take();
            input.field.onSubmit(text -> {});
        }
        return next;
    }

    private void hear(Rooms.Update update) {
        log.ignore(visit.alerts.news().ignored());
        if (update instanceof Rooms.Said said) {
            log.add(said.line());
        } else if (update instanceof Rooms.Backlog backlog) {
            topic = backlog.topic();
            log.addBacklog(backlog.lines());
        } else if (update instanceof Rooms.Changed changed) {
            log.keepOnly(changed.kept());
            if (!topic.equals(changed.topic())) {
                topic = changed.topic();
                tellTopic();
            }
        }
    }

    void loadWhispers() {
        List<Chat.Whisper> whispers = visit.store.chat().whispers(visit.name(), lastWhisper);
        boolean news = false;
        for (Chat.Whisper whisper : whispers) {
            lastWhisper = whisper.number();
            boolean received = whisper.recipient().equals(visit.name());
            if (received) {
                whisperers.remove(whisper.sender());
                whisperers.push(whisper.sender());
            }
            if ((received && whisper.unread())
                    || whisper.written().isAfter(Instant.now().minus(RECENT))) {
                log.add(whisper);
            }
            news |= received && whisper.unread();
        }
        if (news) {
            visit.ui.screen().beep();
        }
        if (news && !visit.session.isDropped()) {
            visit.quietly(() -> visit.store.chat().markWhispersRead(visit.name(), lastWhisper));
        }
    }

    /** An ignored member's messages are off the screen, so an answer is not meant for them. */
    Optional<String> lastWhisperer() {
        return whisperers.stream().filter(member -> !log.ignores(member)).findFirst();
    }

    private void noteWhoIsHere() {
        Set<String> before = new LinkedHashSet<>(present);
        present = visit.presence().rooms().getOrDefault(name, List.of());
        Set<String> now = new LinkedHashSet<>(present);
        if (before.contains(visit.name())) {
            remarkOn(now, before, " came in");
            remarkOn(before, now, " left");
        } else if (visit.isLineMode() && now.contains(visit.name())) {
            listWhoIsHere();
        }
    }

    private void remarkOn(Set<String> members, Set<String> except, String what) {
        members.stream()
                .filter(member -> !except.contains(member) && !log.ignores(member))
                .forEach(member -> log.remark(member + what));
    }

    void listWhoIsHere() {
        log.remark(BbsStyles.muted("Here: ")
                .and(Stream.concat(present.stream(), Stream.of(visit.name()))
                        .distinct()
                        .map(member -> visit.names.full(
                                member, visit.presence().displayName(member).orElse("")))
                        .reduce((some, more) -> some.and(", ", Role.MUTED).and(more))
                        .orElseThrow()));
    }

    void tellTopic() {
        shownTopic()
                .ifPresentOrElse(
                        set -> log.remark(BbsStyles.muted(set.author() + " set the topic: "), set.text()),
                        () -> log.remark("This room has no topic."));
    }

    private Optional<Chat.RoomTopic> shownTopic() {
        return topic.filter(set -> !log.ignores(set.author()));
    }

    /** A line that fails stays in the field. */
    private void submit(String text) {
        commands.submit(text);
        input.clear();
        log.view.handle(Key.of(Key.Code.END));
    }

    /** Those who spoke last come first, then the room, then everyone online. */
    private void complete(int step) {
        Stream<String> online = visit.presence().members().stream();
        List<String> words = Stream.of(log.speakers().stream(), present.stream(), online, commands.names().stream())
                .flatMap(some -> some)
                .filter(word -> !word.isEmpty() && !word.equals(visit.name()) && !log.ignores(word))
                .toList();
        if (!input.complete(step, before -> before.matches("/j(oin)? ") ? rooms() : words)) {
            visit.ui.screen().beep();
        }
    }

    private List<String> rooms() {
        return Stream.of(
                        List.of(Chat.LOBBY),
                        visit.presence().rooms().keySet(),
                        visit.store.chat().rooms(ROOMS_LISTED))
                .flatMap(Collection::stream)
                .distinct()
                .limit(ROOMS_LISTED)
                .toList();
    }

    /** Everyone is shown a room's name, so opening one is a way of speaking. */
    private String allowed(String room) {
        visit.checkStanding();
        if (visit.member().muted()
                && !rooms().contains(room)
                && visit.store.chat().after(room, 0).isEmpty()) {
            throw new StoreException.Refused(visit.member().muteNotice());
        }
        return room;
    }

    /** Goes to a room, or with no name asks which. */
    void go(String typed) {
        Optional<String> chosen = !typed.isBlank()
                ? Optional.of(allowed(Chat.room(typed)))
                : Dialogs.choose(
                        visit.ui,
                        "Rooms (/join NAME opens a new one)",
                        rooms(),
                        room -> Text.padEnd("#" + room, 24)
                                + visit.presence()
                                        .rooms()
                                        .getOrDefault(room, List.of())
                                        .size() + " here");
        chosen.ifPresent(room -> {
            next = room;
            visit.ui.close();
        });
    }

    @Override
    public void draw(Canvas canvas) {
        log.ignore(visit.alerts.news().ignored());
        if (canvas.isFocused(log.view)) {
            // A click on the log must not leave the caller typing into nothing.
            visit.ui.focus(input.field);
        }
        int last = canvas.rows() - 1;
        int sideColumns = canvas.columns() >= LEAST_LOG_COLUMNS + SIDE_COLUMNS ? SIDE_COLUMNS : 0;
        int columns = canvas.columns() - sideColumns - 1;
        int top = shownTopic().map(set -> drawTopic(canvas, set, columns)).orElse(0);
        log.fit(columns);
        canvas.draw(log.view, top, 1, last - top, columns);
        if (canvas.isLineMode()) {
            canvas.label(input.field, "Say");
        } else {
            canvas.draw(side, 0, canvas.columns() - sideColumns, last, sideColumns);
        }
        canvas.put(last, 1, ">", Role.KEY);
        canvas.draw(input.field, last, 3, 1, canvas.columns() - 4);
    }

    /** Returns the rows that it takes. */
    private int drawTopic(Canvas canvas, Chat.RoomTopic set, int columns) {
        Label label = new Label(StyledText.of("Topic: ", Role.ACCENT).and(new Prose(set.text()).styled(visit.theme())));
        int rows = Math.min(Math.min(MOST_TOPIC_ROWS, canvas.rows() / 4), label.preferredRows(columns - 1));
        if (rows == 0) {
            return 0;
        }
        canvas.draw(label, 0, 1, rows, columns - 1);
        canvas.put(rows, 1, "─".repeat(Math.max(0, columns - 1)), Role.BORDER);
        return rows + 1;
    }
}
