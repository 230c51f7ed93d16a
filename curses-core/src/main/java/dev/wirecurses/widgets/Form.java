package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Labelled fields above a row of buttons. Tab and the arrows move between them; Enter moves to the next field, and
 * from the last one submits. Submitting runs the checks: each field that fails one shows its message, and the first
 * gets the focus. A form that does not fit scrolls to the focus.
 *
 * <pre>{@code
 * TextField name = new TextField();
 * Form form = new Form()
 *         .field("Name", name).check(() -> !name.text().isBlank(), "Enter a name")
 *         .submit("Save", () -> save(name.text()));
 * }</pre>
 */
public final class Form implements Widget {
    private static final int GAP = 2;
    private static final int LEAST_FIELD_COLUMNS = 10;
    private static final int LEAST_FLEXIBLE_ROWS = 3;

    private record Check(BooleanSupplier holds, String message) {}

    private static final class Field {
        final String label;
        final Widget widget;
        final List<Check> checks = new ArrayList<>();
        String error = "";
        boolean focusable;

        Field(String label, Widget widget) {
            this.label = label;
            this.widget = widget;
        }

        void validate() {
            error = checks.stream()
                    .filter(check -> !check.holds().getAsBoolean())
                    .map(Check::message)
                    .findFirst()
                    .orElse("");
        }

        /** What can scroll by itself is kept within the form's height, if that is known, so its choice stays in view. */
        int rows(int formRows, int columns) {
            int fitted = FittedHeight.of(widget, columns);
            boolean scrolls = widget instanceof Menu || widget.preferredRows(columns) == 0;
            return scrolls && formRows > 0 ? Math.min(fitted, formRows) : fitted;
        }

        Label errorLabel() {
            return new Label(StyledText.of(error, Role.ERROR));
        }

        int errorRows(int columns) {
            return error.isEmpty() ? 0 : errorLabel().preferredRows(columns);
        }
    }

    private final ThreadCheck thread = new ThreadCheck(this);
    private final List<Field> fields = new ArrayList<>();
    private final List<Widget> buttons = new ArrayList<>();
    private @Nullable Runnable onSubmit;
    private @Nullable Widget wanted;
    /** The index of the focused control, counting the fields and then the buttons; or -1. */
    private int focused = -1;

    private final ScrollMemory<Integer> scrolling = new ScrollMemory<>();
    private int scrolled;
    private int attempts;
    private @Nullable Ui drawnBy;

    /** Creates an empty form. */
    public Form() {}

    /** Adds a field, which may be any widget. An editor, or a list of more than ten rows, takes the spare rows. */
    public Form field(String label, Widget widget) {
        thread.check();
        fields.add(new Field(label, widget));
        return this;
    }

    /**
     * Adds a check to the field that was added last. Checks run on submitting, and again when the focus leaves a field
     * that failed.
     *
     * @param message what to show when the condition is false
     */
    public Form check(BooleanSupplier condition, String message) {
        thread.check();
        if (fields.isEmpty()) {
            throw new IllegalStateException("a check belongs to the field before it; add the field first");
        }
        fields.get(fields.size() - 1).checks.add(new Check(condition, message.isEmpty() ? "Not valid" : message));
        return this;
    }

    /** Adds the button that submits the form. Its action runs only if every check holds. */
    public Form submit(String label, Runnable action) {
        thread.check();
        onSubmit = action;
        return button(label, this::trySubmit);
    }

    /** Adds a button that runs no checks, such as Cancel. */
    public Form button(String label, Runnable action) {
        thread.check();
        buttons.add(new Button(label, action));
        return this;
    }

    /** Shows a message under a field and focuses it, for a fault that only the submit action could find. */
    public void reject(Widget field, String message) {
        thread.check();
        Field rejected = fields.stream()
                .filter(candidate -> candidate.widget.equals(field))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the widget is not a field of this form"));
        rejected.error = message;
        attempts++;
        wanted = field;
        if (drawnBy != null) {
            drawnBy.layoutChanged();
        }
    }

    private void trySubmit() {
        attempts++;
        fields.forEach(Field::validate);
        wanted = fields.stream()
                .filter(field -> !field.error.isEmpty())
                .map(field -> field.widget)
                .findFirst()
                .orElse(null);
        if (wanted == null && onSubmit != null) {
            onSubmit.run();
        }
    }

    private List<Widget> controls() {
        List<Widget> controls = new ArrayList<>(buttons);
        controls.addAll(0, fields.stream().map(field -> field.widget).toList());
        return controls;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        drawnBy = canvas.ui();
        noteFocus(canvas);
        int x = fieldColumn(canvas.columns());
        int width = canvas.columns() - x;
        int[] tops = tops(canvas.rows(), canvas.columns());
        scrolled = scrolling.settle(
                canvas.rows(), canvas.columns(), scrolled, from -> showingFocus(from, tops, canvas.rows(), x));
        Description description = canvas.description();
        for (int index = 0; index < fields.size(); index++) {
            Field field = fields.get(index);
            int y = tops[index] - scrolled;
            int end = tops[index + 1] - scrolled - field.errorRows(width);
            if (description != null) {
                describe(field, canvas, description);
            }
            canvas.put(y, 0, field.label, index == focused ? Role.ACCENT : Role.TEXT);
            y += labelRows(field, x);
            canvas.draw(field.widget, y, x, end - y, width);
            field.focusable = canvas.canFocus(field.widget);
            if (description == null) {
                canvas.draw(field.errorLabel(), end, x, field.errorRows(width), width);
            } else {
                // The same fault twice is news twice.
                description.say(
                        List.of(field, field.error, attempts),
                        StyledText.of(field.error, Role.ERROR),
                        PageTranscript.Kind.URGENT);
            }
        }
        Layout bar = buttonBar(canvas.columns());
        int barX = Ranges.clamp(canvas.columns() - bar.preferredColumns(), 0, x);
        int barRows = bar.preferredRows(canvas.columns());
        canvas.draw(bar, tops[fields.size() + 1] - barRows - scrolled, barX, barRows, canvas.columns() - barX);
    }

    /** A field that takes text has its label in its prompt, and a choice says it with its value. */
    private static void describe(Field field, Canvas canvas, Description description) {
        canvas.label(field.widget, field.label);
        if (!(field.widget instanceof TextField || field.widget instanceof Editor || ChoiceList.isIn(field.widget))) {
            description.say(field.label, Role.TEXT);
        }
    }

    private void noteFocus(Canvas canvas) {
        int before = focused;
        List<Widget> controls = controls();
        focused = controls.size() - 1;
        while (focused >= 0 && !canvas.isFocused(controls.get(focused))) {
            focused--;
        }
        boolean left = focused >= 0 && before >= 0 && before != focused && before < fields.size();
        if (left && !fields.get(before).error.isEmpty()) {
            fields.get(before).validate();
        }
        if (wanted != null) {
            canvas.ui().focus(wanted);
            wanted = null;
        }
    }

    /** Where the fields start: after the labels, or at 0 when it is so narrow that labels go above. */
    private int fieldColumn(int columns) {
        int widest =
                fields.stream().mapToInt(field -> Text.width(field.label)).max().orElse(0);
        return widest > 0 && widest + GAP + LEAST_FIELD_COLUMNS <= columns ? widest + GAP : 0;
    }

    private static int labelRows(Field field, int fieldColumn) {
        return fieldColumn == 0 && !field.label.isEmpty() ? 1 : 0;
    }

    private Layout buttonBar(int columns) {
        Widget[] all = buttons.toArray(Widget[]::new);
        Layout row = Layout.row(all).gap(GAP);
        return row.preferredColumns() <= columns ? row : Layout.column(all);
    }

    /** The first row of each field, then of the blank row above the buttons, then the height of it all. */
    private int[] tops(int rows, int columns) {
        int x = fieldColumn(columns);
        int barRows = buttons.isEmpty() ? 0 : 1 + buttonBar(columns).preferredRows(columns);
        int[] wishes =
                fields.stream().mapToInt(field -> field.rows(rows, columns - x)).toArray();
        int[] extras = fields.stream()
                .mapToInt(field -> labelRows(field, x) + field.errorRows(columns - x))
                .toArray();
        int flexible = (int) Arrays.stream(wishes).filter(wish -> wish == 0).count();
        int spare = rows
                - barRows
                - Arrays.stream(wishes).sum()
                - Arrays.stream(extras).sum();
        int share = Math.max(Ranges.clamp(rows, 1, LEAST_FLEXIBLE_ROWS), spare / Math.max(1, flexible));
        int[] tops = new int[fields.size() + 2];
        for (int index = 0; index < wishes.length; index++) {
            tops[index + 1] = tops[index] + extras[index] + (wishes[index] == 0 ? share : wishes[index]);
        }
        tops[fields.size() + 1] = tops[fields.size()] + barRows;
        return tops;
    }

    private int showingFocus(int from, int[] tops, int rows, int fieldColumn) {
        int top = from;
        int height = tops[fields.size() + 1];
        if (focused >= fields.size()) {
            boolean stacked = height - tops[fields.size()] > 2;
            int row = stacked ? height - (fields.size() + buttons.size() - focused) : height - 1;
            top = Ranges.clamp(top, row + 1 - rows, row);
        } else if (focused >= 0) {
            // If the label, the field and its message do not all fit, the field wins.
            int first = tops[focused] + labelRows(fields.get(focused), fieldColumn);
            top = Math.min(first, Ranges.clamp(top, tops[focused + 1] - rows, tops[focused]));
        }
        return Ranges.clamp(top, 0, height - rows);
    }

    @Override
    public boolean handle(Event event) {
        thread.check();
        boolean enter = event.equals(Keys.ENTER);
        int step = enter ? 1 : event instanceof Mouse mouse ? Integer.signum(Keys.wheelStep(mouse)) : 0;
        if (event instanceof Key key && key.code() != Key.Code.TAB && !enter) {
            step = Keys.focusStep(key);
        }
        if (step == 0 || focused < 0) {
            return false;
        }
        List<Widget> controls = controls();
        int next = focused + step;
        while (next >= 0 && next < fields.size() && !fields.get(next).focusable) {
            next += step;
        }
        if (enter && next >= fields.size() && onSubmit != null) {
            trySubmit();
        } else if (next >= 0 && next < controls.size()) {
            wanted = controls.get(next);
        } else {
            return false;
        }
        return true;
    }

    @Override
    public List<KeyHint> hints() {
        return List.of(new KeyHint(Keys.TAB, "next"));
    }

    @Override
    public int preferredRows(int columns) {
        int width = columns - fieldColumn(columns);
        boolean flexible = fields.stream().anyMatch(field -> FittedHeight.of(field.widget, width) == 0);
        return flexible ? 0 : tops(0, columns)[fields.size() + 1];
    }
}
