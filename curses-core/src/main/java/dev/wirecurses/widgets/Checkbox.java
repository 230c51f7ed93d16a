package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Text;
import java.util.List;
import java.util.function.Consumer;

/** A yes or no that Space or a click changes. Enter is left to the form. */
public final class Checkbox implements Widget {
    private final ThreadCheck thread = new ThreadCheck(this);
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
        thread.check();
        this.checked = checked;
        return this;
    }

    /** Sets what to do when the caller changes it. */
    public Checkbox onChange(Consumer<Boolean> action) {
        thread.check();
        onChange = action;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        canvas.put(0, 0, checked ? "[x]" : "[ ]", canvas.isFocused() ? Role.SELECTED : Role.TEXT);
        if (canvas.isFocused() && canvas.needsMarks()) {
            canvas.put(0, 3, ">", Role.TEXT);
        }
        canvas.put(0, 4, label, Role.TEXT);
        canvas.restCursor(0, 1);
        Description description = canvas.description();
        if (description != null) {
            String name = label.isBlank() ? description.label() : label;
            description.item(StyledText.of(name + (checked ? ": checked" : ": not checked")), canvas.isFocused());
            description.name(name, () -> handle(Keys.SPACE));
        }
    }

    @Override
    public boolean handle(Event event) {
        thread.check();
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
