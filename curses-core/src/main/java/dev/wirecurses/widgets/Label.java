package dev.wirecurses.widgets;

import java.util.List;
import java.util.function.Supplier;

/** Text that is wrapped to fit, and takes no input. */
public final class Label implements Widget {
    private Supplier<StyledText> text;
    private Alignment alignment = Alignment.LEFT;

    /** Creates a label of ordinary text. */
    public Label(String text) {
        this(StyledText.of(text));
    }

    /** Creates a label of styled text. */
    public Label(StyledText text) {
        this(() -> text);
    }

    /** Creates a label that asks for its text at every drawing. */
    public Label(Supplier<StyledText> text) {
        this.text = text;
    }

    /** Replaces the text. */
    public Label text(String text) {
        return text(StyledText.of(text));
    }

    /** Replaces the text. */
    public Label text(StyledText text) {
        this.text = () -> text;
        return this;
    }

    /** Sets where each row lies. The default is on the left. */
    public Label align(Alignment alignment) {
        this.alignment = alignment;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        int y = 0;
        for (StyledText row : rows(canvas.columns())) {
            canvas.put(y++, alignment.offset(row.width(), canvas.columns()), row);
        }
    }

    @Override
    public int preferredRows(int columns) {
        return rows(columns).size();
    }

    @Override
    public int preferredColumns() {
        return text.get().lines().stream().mapToInt(StyledText::width).reduce(1, Math::max);
    }

    private List<StyledText> rows(int columns) {
        return text.get().lines().stream()
                .flatMap(line -> line.wrap(columns).stream())
                .toList();
    }
}
