package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Caller;
import dev.wirecurses.apps.bbs.store.Chat;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Text;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.LogView;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.TextField;
import dev.wirecurses.widgets.Widget;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One chat room: what was said, who is in it, and a line to type in. */
final class ChatRoom implements Widget {
    private static final String CHATTING = "Chat #";
    private static final String ACTION = "/me ";
    private static final String HELP = "/join ROOM goes to or opens a room. Also: /rooms, /who, /me ACTION, /quit.";
    private static final int LINES = 500;
    private static final int ROOMS_LISTED = 15;
    private static final int SIDE_COLUMNS = 18;
    private static final int LEAST_LOG_COLUMNS = 46;

    private final Visit visit;
    private final String room;
    private final LogView log = new LogView(LINES);
    private final TextField field = new TextField().maxLength(Texts.MAX_CHAT).history(20);
    private final Widget side;
    private List<String> present = List.of();
    private @Nullable String next;
    private String unconfirmed = "";
    private String token = "";

    private ChatRoom(Visit visit, String room) {
        this.visit = visit;
        this.room = room;
        side = new Box(
                        () -> "Here: " + present.size(),
                        canvas -> WhoList.drawPanel(visit, canvas, present, name -> name, name -> ""))
                .padding(1);
    }

    static void enter(Visit visit) {
        for (String room = Chat.LOBBY; room != null && !visit.isLeaving(); ) {
            room = new ChatRoom(visit, room).show();
        }
    }

    static boolean isChatting(Caller caller) {
        return caller.doing().startsWith(CHATTING);
    }

    /** Returns the room to go to next, if any. */
    private @Nullable String show() {
        field.placeholder(visit.isLineMode() ? "" : "Say something, or /help");
        field.onSubmit(text -> visit.attempt(() -> submit(text.strip())));
        visit.ui.focus(field);
        Runnable leave = visit.bbs.node().rooms().join(room, line -> log.append(format(line)));
        try {
            Page page = new Page(visit, CHATTING + room, this)
                    .doing(CHATTING + room)
                    .onPresence(this::noteWhoIsHere);
            page.on(Key.of(Key.Code.PAGE_UP), "earlier", () -> log.handle(Key.of(Key.Code.PAGE_UP)))
                    .on(Key.of(Key.Code.PAGE_DOWN), "later", () -> log.handle(Key.of(Key.Code.PAGE_DOWN)))
                    .on(Key.ctrl('r'), "rooms", this::chooseRoom)
                    .show();
        } finally {
            leave.run();
        }
        return next;
    }

    private StyledText format(Chat.Line line) {
        StyledText time = BbsStyles.muted(visit.times.clock(line.written()) + " ");
        StyledText name = visit.names.login(line.author());
        return line.body().startsWith(ACTION)
                ? time.and("* ", Role.MUTED).and(name).and(" " + line.body().substring(ACTION.length()))
                : time.and(name).and(": ", Role.MUTED).and(line.body());
    }

    private void noteWhoIsHere() {
        Set<String> before = Set.copyOf(present);
        Set<String> now = visit.presence().online().stream()
                .filter(caller -> caller.doing().equals(CHATTING + room))
                .map(Caller::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (before.contains(visit.name())) {
            now.stream().filter(name -> !before.contains(name)).forEach(name -> remark(name + " came in"));
            present.stream().filter(name -> !now.contains(name)).forEach(name -> remark(name + " left"));
        }
        present = List.copyOf(now);
        if (visit.isLineMode() && !before.contains(visit.name()) && now.contains(visit.name())) {
            listWhoIsHere();
        }
    }

    private void listWhoIsHere() {
        remark("Here: " + String.join(", ", present));
    }

    private void remark(String text) {
        log.append(BbsStyles.muted(visit.isLineMode() ? text : "   -- " + text));
    }

    private void submit(String text) {
        String[] words = text.split(" ", 2);
        switch (words[0].toLowerCase(Locale.ROOT)) {
            case "" -> {}
            case "/quit", "/q" -> visit.ui.close();
            case "/who" -> listWhoIsHere();
            case "/rooms", "/join", "/j" -> {
                if (words.length > 1) {
                    go(Chat.room(words[1]));
                } else {
                    chooseRoom();
                }
            }
            default -> {
                if (words[0].matches("/\\p{Alpha}*") && !text.startsWith(ACTION)) {
                    remark(HELP);
                } else {
                    say(text);
                }
            }
        }
        field.text("");
    }

    /** A line that failed stays in the field and keeps its token, since it may have been said after all. */
    private void say(String text) {
        if (!text.equals(unconfirmed)) {
            unconfirmed = text;
            token = UUID.randomUUID().toString();
        }
        visit.store.chat().say(visit.name(), room, text, token);
        unconfirmed = "";
        log.handle(Key.of(Key.Code.END));
    }

    private void chooseRoom() {
        Map<String, Long> heads = visit.presence().online().stream()
                .filter(ChatRoom::isChatting)
                .collect(Collectors.groupingBy(
                        caller -> caller.doing().substring(CHATTING.length()), Collectors.counting()));
        List<String> rooms = Stream.of(
                        List.of(Chat.LOBBY), heads.keySet(), visit.store.chat().rooms(ROOMS_LISTED))
                .flatMap(Collection::stream)
                .distinct()
                .limit(ROOMS_LISTED)
                .toList();
        Dialogs.choose(
                        visit.ui,
                        "Rooms (/join NAME opens a new one)",
                        rooms,
                        name -> Text.padEnd("#" + name, 24) + heads.getOrDefault(name, 0L) + " here")
                .ifPresent(this::go);
    }

    private void go(String other) {
        next = other;
        visit.ui.close();
    }

    @Override
    public void draw(Canvas canvas) {
        int last = canvas.rows() - 1;
        int sideColumns = canvas.columns() >= LEAST_LOG_COLUMNS + SIDE_COLUMNS ? SIDE_COLUMNS : 0;
        canvas.draw(log, 0, 1, last, canvas.columns() - sideColumns - 1);
        if (canvas.isLineMode()) {
            canvas.label(field, "Say");
        } else {
            canvas.draw(side, 0, canvas.columns() - sideColumns, last, sideColumns);
        }
        canvas.put(last, 1, ">", Role.KEY);
        canvas.draw(field, last, 3, 1, canvas.columns() - 4);
    }
}
