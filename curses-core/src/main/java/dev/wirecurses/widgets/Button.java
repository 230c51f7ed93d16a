package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Text;

/** Runs an action on Enter, Space or a click. */
public final class Button implements Widget {
    private final String label;
    private final Runnable action;

    /** Creates a button. */
    public Button(String label, Runnable action) {
        this.label = label;
        this.action = action;
    }

    @Override
    public void draw(Canvas canvas) {
        String shown = canvas.columns() < preferredColumns() ? label : "[ " + label + " ]";
        canvas.put(0, 0, shown, canvas.isFocused() ? Role.SELECTED : Role.TEXT);
    }

    @Override
    public boolean handle(Event event) {
        boolean pressed = Keys.isPress(event, preferredColumns());
        if (pressed) {
            action.run();
        }
        return pressed;
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public int preferredRows(int columns) {
        return 1;
    }

    @Override
    public int preferredColumns() {
        return Text.width(label) + 4;
    }
}
