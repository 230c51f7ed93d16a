package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keys that run actions while the focus is inside a widget, and show in {@link KeyHelp}. They win over the letters and
 * chords of a table, tree, pager, log, tabs or field, but a letter still types where there is a cursor. Other keys go to
 * the focused widget first. If nothing inside can have the focus, this takes it.
 */
public final class Shortcuts implements Widget {
    private record Binding(KeyHint hint, Runnable action) {}

    private final ThreadCheck thread = new ThreadCheck(this);
    private final Widget content;
    private final Map<Key, Binding> bindings = new LinkedHashMap<>();
    private boolean focusable;

    /** Wraps a widget, with no keys yet. */
    public Shortcuts(Widget content) {
        this.content = content;
    }

    /** Binds a character. An empty description keeps it out of the key help. */
    public Shortcuts on(char character, String description, Runnable action) {
        thread.check();
        return on(Key.of(character), description, action);
    }

    /** Binds a key. An empty description keeps it out of the key help. */
    public Shortcuts on(Key key, String description, Runnable action) {
        thread.check();
        bindings.put(key, new Binding(new KeyHint(key, description), action));
        return this;
    }

    boolean binds(Key key) {
        return bindings.containsKey(key);
    }

    Widget content() {
        return content;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        canvas.draw(content);
        focusable = !canvas.canFocus(content);
    }

    @Override
    public boolean isFocusable() {
        return focusable;
    }

    @Override
    public boolean handle(Event event) {
        Binding binding = event instanceof Key key ? bindings.get(key) : null;
        if (binding != null) {
            binding.action().run();
        }
        return binding != null;
    }

    @Override
    public List<KeyHint> hints() {
        return bindings.values().stream()
                .map(Binding::hint)
                .filter(hint -> !hint.action().isEmpty())
                .toList();
    }

    @Override
    public int preferredRows(int columns) {
        return content.preferredRows(columns);
    }

    @Override
    public int preferredColumns() {
        return content.preferredColumns();
    }
}
