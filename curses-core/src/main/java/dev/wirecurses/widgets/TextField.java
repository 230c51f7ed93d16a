package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One line of text to edit, with the usual keys and readline's. It moves and deletes by whole characters, scrolls
 * sideways, and never holds a control character.
 */
public final class TextField implements Widget {
    private static final int DEFAULT_MAX_LENGTH = 4096;

    private final EditBuffer buffer = new EditBuffer(false, DEFAULT_MAX_LENGTH);
    private final List<String> history = new ArrayList<>();
    private @Nullable Consumer<String> onSubmit;
    private Consumer<String> onChange = text -> {};
    private String placeholder = "";
    private boolean password;
    private int historySize;
    /** How many entries back the caller has gone; at 0 the field holds their own draft. */
    private int recalled;

    private String draft = "";
    private int scrolled;

    /** Creates an empty field that takes up to 4,096 code points. */
    public TextField() {}

    /** Returns the text. */
    public String text() {
        return buffer.text();
    }

    /** Replaces the text, and puts the cursor at its end. */
    public TextField text(String text) {
        buffer.reset(text);
        return this;
    }

    /** Sets what shows while the field is empty. */
    public TextField placeholder(String text) {
        placeholder = text;
        return this;
    }

    /** Shows a star for each character, and keeps what is typed out of the history. */
    public TextField password() {
        password = true;
        return this;
    }

    /** Sets how many code points the caller may enter. More ring the bell. */
    public TextField maxLength(int codePoints) {
        buffer.maxLength(codePoints);
        return this;
    }

    /** Keeps this many submitted lines for Up and Down to bring back. */
    public TextField history(int size) {
        historySize = Limits.atLeast(0, size, "the size of a history");
        return this;
    }

    /** Sets what Enter does. The text stays until the action clears it. Without one, Enter is left to the form. */
    public TextField onSubmit(Consumer<String> action) {
        onSubmit = action;
        return this;
    }

    /** Sets what to do after each of the caller's edits. */
    public TextField onChange(Consumer<String> action) {
        onChange = action;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        buffer.signalRefusal(canvas);
        String shown = shown(text());
        int cursor = Text.width(shown(buffer.text(0, buffer.cursor())));
        int last = Math.max(0, canvas.columns() - 1);
        scrolled = Limits.clamp(Math.min(scrolled, Text.width(shown) - last), Math.max(0, cursor - last), cursor);
        canvas.fill(0, Role.FIELD);
        if (shown.isEmpty()) {
            canvas.put(
                    0,
                    0,
                    placeholder,
                    canvas.style(Role.FIELD).fg(canvas.style(Role.MUTED).fg()));
        }
        canvas.put(0, -scrolled, shown, Role.FIELD);
        canvas.cursor(0, cursor - scrolled);
    }

    private String shown(String text) {
        return password ? "*".repeat(Text.clusters(text).size()) : text;
    }

    @Override
    public boolean handle(Event event) {
        if (event instanceof Mouse mouse) {
            return Keys.isClick(mouse) && moveTo(scrolled + mouse.x());
        }
        if (event.equals(Keys.ENTER)) {
            return submit();
        }
        if (event instanceof Key key && historySize > 0 && (key.is(Key.Code.UP) || key.is(Key.Code.DOWN))) {
            recall(key.is(Key.Code.UP) ? recalled + 1 : recalled - 1);
            return true;
        }
        boolean used = buffer.handle(event);
        if (buffer.takeChanged()) {
            onChange.accept(text());
        }
        return used;
    }

    private boolean moveTo(int column) {
        String before = password
                ? Text.clusters(text()).stream().limit(column).collect(Collectors.joining())
                : Text.truncate(text(), column);
        buffer.moveTo(before.length());
        return true;
    }

    private boolean submit() {
        String text = text();
        recalled = 0;
        if (!password && !text.isBlank()) {
            history.remove(text);
            history.add(text);
            history.subList(0, Math.max(0, history.size() - historySize)).clear();
        }
        if (onSubmit == null) {
            return false;
        }
        onSubmit.accept(text);
        return true;
    }

    private void recall(int back) {
        if (back >= 0 && back <= history.size()) {
            draft = recalled == 0 ? text() : draft;
            recalled = back;
            buffer.reset(back == 0 ? draft : history.get(history.size() - back));
            onChange.accept(text());
        }
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public int preferredRows(int columns) {
        return 1;
    }
}
