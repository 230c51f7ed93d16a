package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import java.util.List;
import java.util.function.Consumer;

/** The line at the foot of a table or pager where {@code /} starts a query, Enter keeps it and Escape clears it. */
final class SearchLine {
    private static final Key START = Key.of('/');
    private static final int MAX_LENGTH = 200;

    private final String verb;
    private final Consumer<String> onChange;
    private final TextField field = new TextField().maxLength(MAX_LENGTH);
    private boolean editing;

    SearchLine(String verb, Consumer<String> onChange) {
        this.verb = verb;
        this.onChange = onChange;
        field.onChange(onChange);
    }

    /** Returns where a query first occurs in a text from an offset on, ignoring case; or -1. */
    static int find(String query, String text, int from) {
        char first = query.isEmpty() ? 0 : query.charAt(0);
        for (int at = from; at <= text.length() - query.length(); at++) {
            char c = text.charAt(at);
            // ASCII letters differ from their other case in one bit, which rules out most places at once.
            boolean possible = (c | first) > 0x7f || (c | 0x20) == (first | 0x20);
            if (possible && text.regionMatches(true, at, query, 0, query.length())) {
                return at;
            }
        }
        return -1;
    }

    boolean isEditing() {
        return editing;
    }

    boolean isShown() {
        return editing || !query().isEmpty();
    }

    String query() {
        return field.text();
    }

    void query(String text) {
        field.text(text);
        onChange.accept(query());
    }

    /** The rows that it takes from a canvas. A query that is kept gives way to the only row of content. */
    int rows(Canvas canvas) {
        return editing || (!query().isEmpty() && canvas.rows() > 1) ? Math.min(1, canvas.rows()) : 0;
    }

    void draw(Canvas canvas, String status) {
        if (rows(canvas) == 0) {
            return;
        }
        int y = canvas.rows() - 1;
        int end =
                canvas.columns() >= 2 * status.length() + 4 ? canvas.columns() - status.length() - 2 : canvas.columns();
        canvas.put(y, 0, "/", Role.KEY);
        if (editing) {
            canvas.drawPart(field, y, 1, 1, end - 1);
        } else {
            canvas.put(y, 1, StyledText.of(query()).truncate(end - 1, canvas.ellipsis()));
        }
        canvas.put(y, end + 1, status, Role.MUTED);
        Description description = canvas.description();
        if (description != null && editing) {
            description.prompt(verb + ": ", this::query);
        } else if (description != null) {
            description.say(verb + " " + query() + ": " + status, Role.MUTED);
        }
    }

    boolean handle(Event event) {
        if (event instanceof Mouse) {
            return false;
        }
        if (event.equals(Keys.ESC) && (editing || !query().isEmpty())) {
            editing = false;
            query("");
            return true;
        }
        if (editing ? event.equals(Keys.ENTER) : event.equals(START)) {
            editing = !editing;
            return true;
        }
        return editing && field.handle(event);
    }

    List<KeyHint> hints() {
        KeyHint clear = new KeyHint(Keys.ESC, "clear");
        if (editing) {
            return List.of(new KeyHint(Keys.ENTER, "keep"), clear);
        }
        return query().isEmpty() ? List.of(new KeyHint(START, verb)) : List.of(clear);
    }
}
