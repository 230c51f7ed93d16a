package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Text with a cursor, and the editing keys that a field and an editor share. The cursor moves by whole clusters. */
final class EditBuffer {
    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n\t]]");
    private static final int UNDO_STEPS = 100;
    /** How far to look for a cluster's edge: several times what a window keeps of one. */
    private static final int REACH = 256;

    private record Edit(int at, String removed, int inserted) {}

    private final boolean multiline;
    private final GapBuffer text = new GapBuffer();
    private final Deque<Edit> undo = new ArrayDeque<>();
    private long undoCharacters;
    private int cursor;
    private int codePoints;
    private int firstEdited = Integer.MAX_VALUE;
    private int maxLength;
    private String killed = "";
    private boolean refused;
    private boolean changed;
    /** Whether the last thing done was to type a character, which the next may join as one step of undoing. */
    private boolean typing;
    /** Whether the last thing done was to cut, so that the next cut adds to it. */
    private boolean cutting;

    EditBuffer(boolean multiline, int maxLength) {
        this.multiline = multiline;
        this.maxLength = maxLength;
    }

    String text() {
        return text.toString();
    }

    String text(int from, int to) {
        return text.subSequence(from, to);
    }

    int length() {
        return text.length();
    }

    int cursor() {
        return cursor;
    }

    void maxLength(int most) {
        maxLength = Ranges.atLeast(1, most, "the greatest length");
    }

    /** The app's own text is kept whole, even past the limit. An editor changes only its carriage returns. */
    void reset(String replacement) {
        splice(
                0,
                text.length(),
                multiline ? replacement.replace("\r\n", "\n").replace('\r', '\n') : cleaned(replacement));
        undo.clear();
        undoCharacters = 0;
        killed = "";
        endRun();
    }

    private void endRun() {
        typing = false;
        cutting = false;
    }

    void moveTo(int offset) {
        endRun();
        cursor = Ranges.clamp(offset, 0, text.length());
    }

    /** The line that the cursor is in. */
    String cursorLine() {
        return text(lineStart(cursor), lineEnd(cursor));
    }

    private int lineStart(int offset) {
        int start = multiline ? offset : 0;
        while (start > 0 && text.charAt(start - 1) != '\n') {
            start--;
        }
        return start;
    }

    private int lineEnd(int offset) {
        return multiline ? lineEnd(offset, text.length()) : text.length();
    }

    /** The end of the line, or a limit if that comes first. */
    int lineEnd(int offset, int limit) {
        int end = offset;
        while (end < limit && text.charAt(end) != '\n') {
            end++;
        }
        return end;
    }

    /** Returns the first offset that has changed since this was last asked, or the greatest int. */
    int takeFirstEdited() {
        int first = firstEdited;
        firstEdited = Integer.MAX_VALUE;
        return first;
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
            type(Character.toString(key.codePoint()));
            return true;
        }
        EditCommand command = EditCommand.of(key);
        return command != null && run(command);
    }

    /** A word typed letter by letter is undone as one, with the space before it. */
    private void type(String character) {
        Edit word = undo.peek();
        if (typing && word != null && !character.isBlank() && codePoints < maxLength && isKept(character)) {
            undo.pop();
            undo.push(new Edit(word.at(), "", word.inserted() + character.length()));
            apply(cursor, cursor, character);
        } else {
            int before = text.length();
            insert(character);
            typing = text.length() > before;
        }
    }

    private boolean isKept(String character) {
        return cleaned(character).equals(character);
    }

    private boolean run(EditCommand command) {
        switch (command) {
            case LEFT -> moveTo(clusterBefore(cursor));
            case RIGHT -> moveTo(clusterAfter(cursor));
            case WORD_LEFT -> moveTo(Words.startBefore(text, cursor));
            case WORD_RIGHT -> moveTo(Words.endAfter(text, cursor));
            case LINE_START -> moveTo(lineStart(cursor));
            case LINE_END -> moveTo(lineEnd(cursor));
            case TEXT_START -> moveTo(0);
            case TEXT_END -> moveTo(text.length());
            case DELETE_BEFORE -> replace(clusterBefore(cursor), cursor, "");
            case DELETE_AFTER -> replace(cursor, clusterAfter(cursor), "");
            case CUT_WORD_BEFORE -> kill(Words.startBefore(text, cursor), cursor);
            case CUT_WORD_AFTER -> kill(cursor, Words.endAfter(text, cursor));
            case CUT_TO_BLANK -> kill(Words.afterBlankBefore(text, cursor), cursor);
            case CUT_TO_LINE_START -> kill(lineStart(cursor), cursor);
            case CUT_TO_LINE_END -> kill(cursor, Math.max(lineEnd(cursor), clusterAfter(cursor)));
            case YANK -> insert(killed);
            case UNDO -> undo();
            case SWAP_CHARACTERS -> swapCharacters();
            case SWAP_WORDS -> swapWords();
            case UPPER_CASE -> changeWord(word -> word.toUpperCase(Locale.ROOT));
            case LOWER_CASE -> changeWord(word -> word.toLowerCase(Locale.ROOT));
            case CAPITALIZE -> changeWord(Words::capitalized);
            case UP, DOWN -> {
                return false;
            }
        }
        return true;
    }

    /** Those on either side of the cursor, or at the end of a line the last two. */
    private void swapCharacters() {
        int middle = cursor == lineEnd(cursor) ? clusterBefore(cursor) : cursor;
        if (middle > lineStart(cursor)) {
            swap(clusterBefore(middle), middle, middle, clusterAfter(middle));
        }
    }

    private void swapWords() {
        int secondEnd = Words.endAfter(text, cursor);
        int second = Words.startBefore(text, secondEnd);
        int first = Words.startBefore(text, second);
        int firstEnd = Words.endAfter(text, first);
        if (firstEnd <= second && first < second) {
            swap(first, firstEnd, second, Words.endAfter(text, second));
        }
    }

    private void swap(int first, int firstEnd, int second, int secondEnd) {
        replace(first, secondEnd, text(second, secondEnd) + text(firstEnd, second) + text(first, firstEnd));
    }

    private void changeWord(UnaryOperator<String> change) {
        int end = Words.endAfter(text, cursor);
        String old = text(cursor, end);
        String word = change.apply(old);
        // A capital may be two letters, as that of ß is.
        int growth = word.codePointCount(0, word.length()) - old.codePointCount(0, old.length());
        if (growth > 0 && codePoints + growth > maxLength) {
            refused = true;
        } else if (word.equals(old)) {
            moveTo(end);
        } else {
            replace(cursor, end, word);
        }
    }

    void insert(String typed) {
        replaceBeforeCursor(0, typed);
    }

    /** One step of undoing. */
    void replaceBeforeCursor(int length, String typed) {
        String clean = cleaned(typed);
        int room = maxLength - codePoints + Character.codePointCount(text, cursor - length, cursor);
        int end = clean.length();
        if (clean.codePointCount(0, end) > room) {
            refused = true;
            end = 0;
            for (String cluster : Text.clusters(clean)) {
                room -= cluster.codePointCount(0, cluster.length());
                end += room < 0 ? 0 : cluster.length();
            }
        }
        replace(cursor - length, cursor, clean.substring(0, end));
    }

    private String cleaned(String raw) {
        String spaced = LINE_END.matcher(raw).replaceAll(multiline ? "\n" : " ");
        return CONTROL.matcher(multiline ? spaced : spaced.replace('\t', ' ')).replaceAll("");
    }

    private void kill(int from, int to) {
        if (from < to) {
            String earlier = cutting ? killed : "";
            killed = from < cursor ? text(from, to) + earlier : earlier + text(from, to);
            replace(from, to, "");
            cutting = true;
        }
    }

    private void replace(int from, int to, String inserted) {
        endRun();
        if (from == to && inserted.isEmpty()) {
            return;
        }
        undo.push(new Edit(from, text.subSequence(from, to), inserted.length()));
        undoCharacters += to - from;
        // Two keys kill and yank the whole text, so steps alone would let a caller make us hold fifty copies of it.
        while (undo.size() > UNDO_STEPS || (undo.size() > 1 && undoCharacters > 2L * maxLength)) {
            undoCharacters -= undo.removeLast().removed().length();
        }
        apply(from, to, inserted);
    }

    private void undo() {
        endRun();
        Edit last = undo.poll();
        if (last != null) {
            undoCharacters -= last.removed().length();
            apply(last.at(), last.at() + last.inserted(), last.removed());
        }
    }

    private void apply(int from, int to, String inserted) {
        splice(from, to, inserted);
        changed = true;
    }

    private void splice(int from, int to, String inserted) {
        cursor = from + inserted.length();
        firstEdited = Math.min(firstEdited, from);
        codePoints -= codePointsAround(from, to);
        text.replace(from, to, inserted);
        codePoints += codePointsAround(from, cursor);
    }

    /** With a char on either side, since an edit may part or join the halves of a code point. */
    private int codePointsAround(int from, int to) {
        return Character.codePointCount(text, Math.max(0, from - 1), Math.min(text.length(), to + 1));
    }

    int clusterBefore(int offset) {
        List<String> before = Text.clusters(text.subSequence(Math.max(0, offset - REACH), offset));
        return before.isEmpty() ? 0 : offset - before.get(before.size() - 1).length();
    }

    private int clusterAfter(int offset) {
        List<String> after = Text.clusters(text.subSequence(offset, Math.min(text.length(), offset + REACH)));
        return after.isEmpty() ? offset : offset + after.get(0).length();
    }
}
