package dev.wirecurses.widgets;

import dev.wirecurses.curses.Text;

/** A label, a partly filled bar and a reading on one row: what a gauge and a progress bar have in common. */
final class Bar {
    private static final int LEAST_LENGTH = 4;

    private final String label;
    private double fraction;
    private String reading = "";

    Bar(String label) {
        this.label = label.isEmpty() ? "" : label + " ";
        set(0);
    }

    double fraction() {
        return fraction;
    }

    /** Rounds down, so that 100% means finished; the small term keeps 0.29 from reading 28%. */
    void set(double value) {
        set(value, Text.padStart((int) (Ranges.fraction(value) * 100 + 1e-9) + "%", 4));
    }

    void set(double value, String text) {
        fraction = Ranges.fraction(value);
        reading = text;
    }

    /** As the row narrows the label goes first, then the bar. Line mode has the words alone. */
    void draw(Canvas canvas, String filled, Role role, String empty) {
        if (canvas.ui().screen().terminal().isLineMode()) {
            canvas.put(0, 0, (label.strip() + " " + reading.strip()).strip(), Role.TEXT);
            return;
        }
        int length = canvas.columns() - Text.width(reading) - 1;
        if (length < LEAST_LENGTH) {
            canvas.put(0, 0, reading.strip(), role);
            return;
        }
        String shown = length - Text.width(label) >= LEAST_LENGTH ? label : "";
        length -= Text.width(shown);
        int done = (int) Math.round(fraction * length);
        canvas.put(
                0,
                0,
                StyledText.of(shown)
                        .and(
                                filled.repeat(done),
                                canvas.ui().fitted.decorating().style(role))
                        .and(empty.repeat(length - done), Role.BORDER)
                        .and(" " + reading));
    }
}
