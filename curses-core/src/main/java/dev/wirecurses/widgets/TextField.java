package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One line of text to edit, with the usual keys and readline's. It moves and deletes by whole characters, scrolls
 * sideways, and never holds a control character.
 */
public final class TextField implements Widget {
    private static final int DEFAULT_MAX_LENGTH = 4096;

    private final ThreadCheck thread = new ThreadCheck(this);
    private final EditBuffer buffer = new EditBuffer(false, DEFAULT_MAX_LENGTH);
    private final List<String> history = new ArrayList<>();
    private @Nullable Consumer<String> onSubmit;
    private final ChangeActions actions = new ChangeActions();
    private @Nullable Completion completion;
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
        thread.check();
        buffer.reset(text);
        if (completion != null) {
            completion.reset();
        }
        return this;
    }

    /** Sets what shows while the field is empty. */
    public TextField placeholder(String text) {
        thread.check();
        placeholder = text;
        return this;
    }

    /** Shows a star for each character, and keeps what is typed out of the history. */
    public TextField password() {
        thread.check();
        password = true;
        completion = null;
        return this;
    }

    /** Sets how many code points the caller may enter. More ring the bell. */
    public TextField maxLength(int codePoints) {
        thread.check();
        buffer.maxLength(codePoints);
        return this;
    }

    /** Keeps this many submitted lines for Up and Down to bring back. */
    public TextField history(int size) {
        thread.check();
        keepHistory(size);
        return this;
    }

    void keepHistory(int size) {
        historySize = Ranges.atLeast(0, size, "the size of a history");
    }

    /**
     * Sets what Tab offers straight after an edit; at other times, and with nothing to offer, Tab moves on. The function
     * is given the text before the cursor, on the app's thread. Of what it returns, those that start with that text,
     * in either case, are offered. A password is never completed.
     */
    public TextField completions(Function<String, ? extends Collection<String>> candidates) {
        thread.check();
        complete(candidates, false);
        return this;
    }

    void complete(Function<String, ? extends Collection<String>> candidates, boolean byWord) {
        completion = password ? null : new Completion(buffer, candidates, byWord, () -> actions.run(buffer));
    }

    /** Sets what Enter does. The text stays until the action clears it. Without one, Enter is left to the form. */
    public TextField onSubmit(Consumer<String> action) {
        thread.check();
        onSubmit = action;
        return this;
    }

    /** Sets what to do after each of the caller's edits. The text is copied for it each time; see {@link #onEdit}. */
    public TextField onChange(Consumer<String> action) {
        thread.check();
        actions.onChange = action;
        return this;
    }

    /** Sets what to do after each of the caller's edits, for an action that has no need of the whole text. */
    public TextField onEdit(Runnable action) {
        thread.check();
        actions.onEdit = action;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        buffer.signalRefusal(canvas);
        String shown = shown(text());
        int cursor = Text.width(shown(buffer.text(0, buffer.cursor())));
        int last = Math.max(0, canvas.columns() - 1);
        scrolled = Ranges.clamp(Math.min(scrolled, Text.width(shown) - last), Math.max(0, cursor - last), cursor);
        canvas.fill(0, Role.FIELD);
        if (shown.isEmpty()) {
            canvas.put(0, 0, placeholder, canvas.ui().fitted.placeholder());
        }
        canvas.put(0, -scrolled, shown, Role.FIELD);
        canvas.cursor(0, cursor - scrolled);
        if (completion != null) {
            completion.draw(canvas, cursor - scrolled);
        }
        Description description = canvas.description();
        if (description != null) {
            describe(description, canvas.isFocused());
        }
    }

    private void describe(Description description, boolean focused) {
        String label = description.label();
        String name = !label.isEmpty() ? label : !placeholder.isEmpty() ? placeholder : password ? "Password" : "Text";
        if (focused) {
            String advice = label.isEmpty() || placeholder.isEmpty() ? "" : " (" + placeholder + ")";
            description.secret(password);
            description.prompt(name + advice + ": ", () -> shown(text()));
        } else if (buffer.length() > 0) {
            description.say(this, StyledText.of(name + ": " + shown(text())), PageTranscript.Kind.BACKGROUND);
        }
    }

    private String shown(String text) {
        return password ? "*".repeat(Text.clusters(text).size()) : text;
    }

    @Override
    public boolean handle(Event event) {
        thread.check();
        if (completion != null && completion.handle(event)) {
            return true;
        }
        if (event instanceof Mouse mouse) {
            return Keys.isClick(mouse) && moveTo(scrolled + mouse.x());
        }
        if (event.equals(Keys.ENTER)) {
            return submit();
        }
        if (historySize > 0 && EditCommand.rowStep(event) != 0) {
            recall(recalled - EditCommand.rowStep(event));
            return true;
        }
        boolean used = buffer.handle(event);
        if (buffer.takeChanged()) {
            if (completion != null) {
                completion.edited();
            }
            actions.run(buffer);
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
            actions.run(buffer);
        }
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public List<KeyHint> hints() {
        return completion == null ? List.of() : completion.hints();
    }

    @Override
    public int preferredRows(int columns) {
        return 1;
    }
}
