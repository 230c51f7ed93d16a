package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keys that run actions while the focus is inside a widget, and show in {@link KeyHelp}. The focused widget sees each
 * key first, so a letter still types in a text field. If nothing inside can have the focus, this takes it.
 */
public final class Shortcuts implements Widget {
    private record Binding(KeyHint hint, Runnable action) {}

    private final Widget content;
    private final Map<Key, Binding> bindings = new LinkedHashMap<>();
    private boolean focusable;

    /** Wraps a widget, with no keys yet. */
    public Shortcuts(Widget content) {
        this.content = content;
    }

    /** Binds a character. An empty description keeps it out of the key help. */
    public Shortcuts on(char character, String description, Runnable action) {
        return on(Key.of(character), description, action);
    }

    /** Binds a key. An empty description keeps it out of the key help. */
    public Shortcuts on(Key key, String description, Runnable action) {
        bindings.put(key, new Binding(new KeyHint(key, description), action));
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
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
