package dev.wirecurses.widgets;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;

/** Text that is wrapped to fit, and takes no input. */
public final class Label implements Widget {
    private static final String NO_TEXT = "a label's text is null";

    private final ThreadCheck thread = new ThreadCheck(this);
    private Supplier<StyledText> text;
    private Alignment alignment = Alignment.LEFT;
    private WrappedText wrapped = WrappedText.EMPTY;

    /** Creates a label of ordinary text. */
    public Label(String text) {
        this(StyledText.of(text));
    }

    /** Creates a label of styled text. */
    public Label(StyledText text) {
        this(() -> text);
        requireNonNull(text, NO_TEXT);
    }

    /** Creates a label that asks for its text at every drawing. */
    public Label(Supplier<StyledText> text) {
        this.text = text;
    }

    /** Replaces the text. */
    public Label text(String text) {
        thread.check();
        return text(StyledText.of(text));
    }

    /** Replaces the text. */
    public Label text(StyledText text) {
        thread.check();
        requireNonNull(text, NO_TEXT);
        this.text = () -> text;
        return this;
    }

    /** Sets where each row lies. The default is on the left. */
    public Label align(Alignment alignment) {
        thread.check();
        this.alignment = alignment;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        WrappedText shown = wrapped();
        Description description = canvas.description();
        if (description != null) {
            shown.lines().forEach(description::say);
        }
        int columns = canvas.columns();
        int end = Math.min(shown.rowCount(columns), canvas.visible.bottom() - canvas.area.top());
        for (int y = Math.max(0, canvas.visible.top() - canvas.area.top()); y < end; y++) {
            StyledText row = shown.row(y, columns);
            canvas.put(y, alignment.offset(row.width(), columns), row);
        }
    }

    @Override
    public int preferredRows(int columns) {
        return wrapped().rowCount(columns);
    }

    @Override
    public int preferredColumns() {
        return Math.max(1, wrapped().width());
    }

    private WrappedText wrapped() {
        WrappedText now = wrapped.with(text.get());
        wrapped = now;
        return now;
    }
}
