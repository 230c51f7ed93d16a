package dev.wirecurses.internal.grid;

/** The {@link Colors} of every colour pair at one moment. Pair 0 lies under all cells that name no colour. */
public final class PairColors {
    public static final PairColors NONE = new PairColors(new int[0]);

    private final int[] colors;
    private final int undefined;

    /** Takes over an array with each pair's foreground, then its background. */
    public PairColors(int[] colors) {
        this(colors, Colors.DEFAULT);
    }

    /** Pairs beyond the array have {@code undefined} for both colours. */
    public PairColors(int[] colors, int undefined) {
        this.colors = colors;
        this.undefined = undefined;
    }

    public int foreground(int pair) {
        return 2 * pair < colors.length ? colors[2 * pair] : undefined;
    }

    public int background(int pair) {
        return 2 * pair < colors.length ? colors[2 * pair + 1] : undefined;
    }
}
