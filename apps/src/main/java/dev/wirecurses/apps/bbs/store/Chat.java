package dev.wirecurses.apps.bbs.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Chat rooms. A room numbers its lines in the order of their commits, so "all after n" never misses one. */
public final class Chat {
    public static final String LOBBY = "lobby";

    private static final int LINES_KEPT = 1000;
    private static final Pattern ROOM = Pattern.compile("[a-z0-9][a-z0-9-]{0,19}");

    public record Line(long number, String author, String displayName, String body, Instant written) {}

    /** A private line, from or to the member whose list it is in. */
    public record Whisper(long number, String sender, String recipient, String body, Instant written, boolean unread) {}

    public record RoomTopic(String text, String author) {}

    private final Database database;

    Chat(Database database) {
        this.database = database;
    }

    /** The name of a room as a caller typed it, in its proper form. */
    public static String room(String typed) {
        String name = Texts.fold(typed.strip()).replaceFirst("^#", "");
        if (!ROOM.matcher(name).matches()) {
            throw new StoreException.Refused("A room's name is up to 20 letters, digits and hyphens.");
        }
        return name;
    }

    /** Says a line, unless it has been said with this token. */
    public void say(String author, String roomName, String text, String token) {
        String room = room(roomName);
        String body = Texts.requiredLine("line", text, Texts.MAX_CHAT);
        database.change(sql -> {
            Member member = WriteChecks.writer(sql, author);
            if (sql.number("SELECT number FROM chat_lines WHERE token = ?", token) != 0) {
                return;
            }
            WriteChecks.spend(sql, member, WriteChecks.Allowance.CHAT);
            Instant now = Instant.now();
            long number = sql.number("""
                    INSERT INTO rooms (name, last_line, last_time) VALUES (?, 1, ?)
                    ON CONFLICT (name) DO UPDATE SET last_line = rooms.last_line + 1, last_time = excluded.last_time
                    RETURNING last_line""", room, now);
            sql.update("INSERT INTO chat_lines VALUES (?, ?, ?, ?, ?, ?)", room, number, author, body, now, token);
            sql.update("DELETE FROM chat_lines WHERE room = ? AND number <= ?", room, number - LINES_KEPT);
            sql.signal(Signal.room(room));
        });
    }

    /** The lines after a number that are still kept, in order. */
    public List<Line> after(String room, long number) {
        return database.read(sql -> sql.list(
                "SELECT chat_lines.*, display_name FROM chat_lines JOIN members ON name = author"
                        + " WHERE room = ? AND number > ? ORDER BY number",
                row -> new Line(
                        row.getLong("number"),
                        row.getString("author"),
                        row.getString("display_name"),
                        row.getString("body"),
                        Sql.time(row, "written")),
                room,
                number));
    }

    /** The rooms in which something was said last. One that a purge has emptied is left out, as its name may be spam. */
    public List<String> rooms(int limit) {
        return database.read(sql -> sql.texts(
                "SELECT name FROM rooms WHERE topic <> '' OR EXISTS (SELECT 1 FROM chat_lines WHERE room = name)"
                        + " ORDER BY last_time DESC LIMIT ?",
                limit));
    }

    public Optional<RoomTopic> topic(String room) {
        return database.read(sql -> sql.first(
                "SELECT topic, topic_author FROM rooms WHERE name = ? AND topic <> ''",
                row -> new RoomTopic(row.getString(1), row.getString(2)),
                room));
    }

    /** Sets or, with no text, clears a room's topic. The lobby's is the sysops', and so is one that a sysop set. */
    public void setTopic(String author, String roomName, String text) {
        String room = room(roomName);
        String topic = Texts.line("topic", text, Texts.MAX_SUBJECT);
        database.change(sql -> {
            Member member = WriteChecks.writer(sql, author);
            String bySysop = "SELECT m.sysop FROM rooms r JOIN members m ON m.name = r.topic_author WHERE r.name = ?";
            if (!member.sysop() && (room.equals(LOBBY) || sql.number(bySysop, room) != 0)) {
                throw new StoreException.Refused("Only a sysop can change the topic of #" + room + ".");
            }
            WriteChecks.spend(sql, member, WriteChecks.Allowance.POST);
            sql.update(
                    "INSERT INTO rooms VALUES (?, 0, ?, ?, ?) ON CONFLICT (name)"
                            + " DO UPDATE SET topic = excluded.topic, topic_author = excluded.topic_author",
                    room,
                    Instant.now(),
                    topic,
                    topic.isEmpty() ? "" : author);
            sql.signal(Signal.roomState(room));
        });
    }

    /** Says a line to one member, unless it has been said with this token, and returns their name. */
    public String whisper(String sender, String name, String text, String token) {
        String body = Texts.requiredLine("line", text, Texts.MAX_CHAT);
        return database.write(sql -> Whispers.send(sql, sender, name, body, token));
    }

    /** A member's private lines after a number that are still kept, in order. */
    public List<Whisper> whispers(String member, long number) {
        return database.read(sql -> Whispers.after(sql, member, number));
    }

    public void markWhispersRead(String member, long number) {
        database.change(sql -> Whispers.markRead(sql, member, number));
    }
}
