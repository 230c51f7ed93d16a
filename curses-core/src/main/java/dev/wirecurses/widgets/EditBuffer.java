package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Text with a cursor, and the editing keys that a field and an editor share. The cursor moves by whole clusters. */
final class EditBuffer {
    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n]]");
    private static final int UNDO_STEPS = 100;
    /** How far to look for a cluster's edge: several times what a window keeps of one. */
    private static final int REACH = 256;

    private record Edit(int at, String removed, int inserted) {}

    private final boolean multiline;
    private final StringBuilder text = new StringBuilder();
    private final Deque<Edit> undo = new ArrayDeque<>();
    private int cursor;
    private int maxLength;
    private String killed = "";
    private boolean refused;
    private boolean changed;

    EditBuffer(boolean multiline, int maxLength) {
        this.multiline = multiline;
        this.maxLength = maxLength;
    }

    String text() {
        return text.toString();
    }

    String text(int from, int to) {
        return text.substring(from, to);
    }

    int length() {
        return text.length();
    }

    int cursor() {
        return cursor;
    }

    void maxLength(int codePoints) {
        maxLength = Limits.atLeast(1, codePoints, "the greatest length");
    }

    /** The app's own text is kept whole, even past the limit. */
    void reset(String replacement) {
        text.setLength(0);
        text.append(cleaned(replacement));
        cursor = text.length();
        undo.clear();
        killed = "";
    }

    void moveTo(int offset) {
        cursor = Limits.clamp(offset, 0, text.length());
    }

    int lineStart(int offset) {
        return text.lastIndexOf("\n", offset - 1) + 1;
    }

    int lineEnd(int offset) {
        int end = text.indexOf("\n", offset);
        return end < 0 ? text.length() : end;
    }

    /** Returns whether the text has been edited since this was last asked. */
    boolean takeChanged() {
        boolean was = changed;
        changed = false;
        return was;
    }

    /** Rings the bell if input has been refused for length since this was last called. */
    void signalRefusal(Canvas canvas) {
        if (refused) {
            canvas.ui().screen().beep();
        }
        refused = false;
    }

    boolean handle(Event event) {
        if (event instanceof Paste paste) {
            insert(multiline ? paste.text() : paste.text().replaceAll("\n\\z", ""));
            refused |= paste.truncated();
            return true;
        }
        if (!(event instanceof Key key)) {
            return false;
        }
        if (key.isText()) {
            insert(Character.toString(key.codePoint()));
            return true;
        }
        return key.code() == Key.Code.CHARACTER ? handleChord(key) : handleNamed(key);
    }

    private boolean handleNamed(Key key) {
        boolean byWord = key.has(Modifier.CTRL) || key.has(Modifier.ALT);
        switch (key.code()) {
            case LEFT -> cursor = byWord ? wordBefore() : clusterBefore(cursor);
            case RIGHT -> cursor = byWord ? wordAfter() : clusterAfter(cursor);
            case HOME -> cursor = byWord ? 0 : lineStart(cursor);
            case END -> cursor = byWord ? text.length() : lineEnd(cursor);
            case BACKSPACE -> replace(byWord ? wordBefore() : clusterBefore(cursor), cursor, "");
            case DELETE -> replace(cursor, byWord ? wordAfter() : clusterAfter(cursor), "");
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Readline's keys, which also serve a terminal that has no Home, End or Delete. */
    private boolean handleChord(Key key) {
        if (key.equals(Key.alt('b')) || key.equals(Key.alt('f'))) {
            cursor = key.codePoint() == 'b' ? wordBefore() : wordAfter();
            return true;
        }
        if (!key.equals(Key.ctrl(key.codePoint()))) {
            return false;
        }
        switch (key.codePoint()) {
            case 'a' -> cursor = lineStart(cursor);
            case 'e' -> cursor = lineEnd(cursor);
            case 'd' -> replace(cursor, clusterAfter(cursor), "");
            case 'w' -> kill(wordBefore(), cursor);
            case 'u' -> kill(lineStart(cursor), cursor);
            case 'k' -> kill(cursor, Math.max(lineEnd(cursor), clusterAfter(cursor)));
            case 'y' -> insert(killed);
            case 'z' -> undo();
            default -> {
                return false;
            }
        }
        return true;
    }

    void insert(String typed) {
        String clean = cleaned(typed);
        int room = maxLength - text.codePointCount(0, text.length());
        int end = clean.length();
        if (clean.codePointCount(0, end) > room) {
            refused = true;
            end = 0;
            for (String cluster : Text.clusters(clean)) {
                room -= cluster.codePointCount(0, cluster.length());
                end += room < 0 ? 0 : cluster.length();
            }
        }
        replace(cursor, cursor, clean.substring(0, end));
    }

    private String cleaned(String raw) {
        String spaced = LINE_END.matcher(raw).replaceAll(multiline ? "\n" : " ");
        return CONTROL.matcher(spaced.replace("\t", multiline ? "    " : " ")).replaceAll("");
    }

    private void kill(int from, int to) {
        if (from < to) {
            killed = text.substring(from, to);
            replace(from, to, "");
        }
    }

    private void replace(int from, int to, String inserted) {
        if (from == to && inserted.isEmpty()) {
            return;
        }
        Edit last = undo.peek();
        // A word typed letter by letter is undone as one.
        if (last != null && last.removed().isEmpty() && last.at() + last.inserted() == from && isLetter(inserted)) {
            undo.pop();
            undo.push(new Edit(last.at(), "", last.inserted() + inserted.length()));
        } else {
            undo.push(new Edit(from, text.substring(from, to), inserted.length()));
        }
        if (undo.size() > UNDO_STEPS) {
            undo.removeLast();
        }
        apply(from, to, inserted);
    }

    private static boolean isLetter(String inserted) {
        return inserted.length() == 1 && !inserted.isBlank();
    }

    private void undo() {
        Edit last = undo.poll();
        if (last != null) {
            apply(last.at(), last.at() + last.inserted(), last.removed());
        }
    }

    private void apply(int from, int to, String inserted) {
        text.replace(from, to, inserted);
        cursor = from + inserted.length();
        changed = true;
    }

    int clusterBefore(int offset) {
        List<String> before = Text.clusters(text.substring(Math.max(0, offset - REACH), offset));
        return before.isEmpty() ? 0 : offset - before.get(before.size() - 1).length();
    }

    private int clusterAfter(int offset) {
        List<String> after = Text.clusters(text.substring(offset, Math.min(text.length(), offset + REACH)));
        return after.isEmpty() ? offset : offset + after.get(0).length();
    }

    private int wordBefore() {
        int at = cursor;
        while (at > 0 && isSpace(at - 1)) {
            at--;
        }
        while (at > 0 && !isSpace(at - 1)) {
            at--;
        }
        return at;
    }

    private int wordAfter() {
        int at = cursor;
        while (at < text.length() && isSpace(at)) {
            at++;
        }
        while (at < text.length() && !isSpace(at)) {
            at++;
        }
        return at;
    }

    private boolean isSpace(int offset) {
        return Character.isWhitespace(text.charAt(offset));
    }
}
