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
        boolean framed = shown.length() > label.length();
        if (canvas.isFocused() && canvas.needsMarks()) {
            shown = framed ? "[>" + label + "<]" : ">" + label;
        }
        canvas.put(0, 0, shown, canvas.isFocused() ? Role.SELECTED : Role.TEXT);
        canvas.restCursor(0, framed ? 2 : 0);
        Description description = canvas.description();
        if (description != null) {
            description.item(StyledText.of("[" + label + "]"), canvas.isFocused());
            description.name(label, action);
        }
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
