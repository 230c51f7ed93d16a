package dev.wirecurses.internal.grid;

/**
 * A style less its attributes, unpacked. Colours are {@link Colors}, and lie over those of the pair.
 *
 * @param link a hyperlink's target, or empty; as the app gave it, so not yet safe for the wire
 */
public record Paint(int pair, int foreground, int background, int underline, String link) {
    public static final Paint NONE = new Paint(0, Colors.DEFAULT, Colors.DEFAULT, Colors.DEFAULT, "");

    /** Whether a cell can hold this paint without the table. */
    public boolean fitsInCell() {
        return underline == Colors.DEFAULT
                && link.isEmpty()
                && (pair == 0
                        ? !Colors.isRgb(foreground) && !Colors.isRgb(background)
                        : foreground == Colors.DEFAULT && background == Colors.DEFAULT);
    }

    /** The nearest paint that needs no table, as the bits of a cell. */
    public long inCell() {
        return pair != 0
                ? Cells.pairPaint(pair)
                : Cells.palettePaint(Colors.toPalette(foreground), Colors.toPalette(background));
    }

    /** This paint, with what it leaves at the default taken from another. A pair hides the colours beneath it. */
    public Paint over(Paint under) {
        Paint colors = pair != 0 ? NONE : under;
        return new Paint(
                pair != 0 ? pair : under.pair,
                foreground != Colors.DEFAULT ? foreground : colors.foreground,
                background != Colors.DEFAULT ? background : colors.background,
                underline != Colors.DEFAULT ? underline : under.underline,
                link.isEmpty() ? under.link : link);
    }

    /** This paint, less whatever it has in common with another. */
    public Paint without(Paint other) {
        return new Paint(
                pair == other.pair ? 0 : pair,
                foreground == other.foreground ? Colors.DEFAULT : foreground,
                background == other.background ? Colors.DEFAULT : background,
                underline == other.underline ? Colors.DEFAULT : underline,
                link.equals(other.link) ? "" : link);
    }
}
