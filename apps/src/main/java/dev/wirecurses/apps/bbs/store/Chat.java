package dev.wirecurses.apps.bbs.store;

import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;

/** Chat rooms. A room numbers its lines in the order of their commits, so "all after n" never misses one. */
public final class Chat {
    public static final String LOBBY = "lobby";

    private static final int LINES_KEPT = 1000;
    private static final Pattern ROOM = Pattern.compile("[a-z0-9][a-z0-9-]{0,19}");

    public record Line(long number, String author, String body, Instant written) {}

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
            Member member = WriteChecks.member(sql, author);
            if (sql.number("SELECT number FROM chat_lines WHERE token = ?", token) != 0) {
                return;
            }
            WriteChecks.spend(sql, member, WriteChecks.Allowance.CHAT);
            Instant now = Instant.now();
            long number = sql.number("""
                    INSERT INTO rooms VALUES (?, 1, ?)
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
                "SELECT * FROM chat_lines WHERE room = ? AND number > ? ORDER BY number",
                row -> new Line(
                        row.getLong("number"),
                        row.getString("author"),
                        row.getString("body"),
                        Sql.time(row, "written")),
                room,
                number));
    }

    /** The rooms in which something was said last. */
    public List<String> rooms(int limit) {
        return database.read(sql ->
                sql.list("SELECT name FROM rooms ORDER BY last_time DESC LIMIT ?", row -> row.getString(1), limit));
    }
}
