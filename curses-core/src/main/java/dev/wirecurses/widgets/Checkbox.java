package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Text;
import java.util.List;
import java.util.function.Consumer;

/** A yes or no that Space or a click changes. Enter is left to the form. */
public final class Checkbox implements Widget {
    private final String label;
    private boolean checked;
    private Consumer<Boolean> onChange = changed -> {};

    /** Creates a checkbox that is not checked. */
    public Checkbox(String label) {
        this.label = label;
    }

    /** Returns whether it is checked. */
    public boolean isChecked() {
        return checked;
    }

    /** Checks or clears it. */
    public Checkbox checked(boolean checked) {
        this.checked = checked;
        return this;
    }

    /** Sets what to do when the caller changes it. */
    public Checkbox onChange(Consumer<Boolean> action) {
        onChange = action;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.put(0, 0, checked ? "[x]" : "[ ]", canvas.isFocused() ? Role.SELECTED : Role.TEXT);
        canvas.put(0, 4, label, Role.TEXT);
    }

    @Override
    public boolean handle(Event event) {
        if (event.equals(Keys.ENTER) || !Keys.isPress(event, preferredColumns())) {
            return false;
        }
        checked = !checked;
        onChange.accept(checked);
        return true;
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public List<KeyHint> hints() {
        return List.of(new KeyHint(Keys.SPACE, "toggle"));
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
