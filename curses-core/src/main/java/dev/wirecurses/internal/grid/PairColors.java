package dev.wirecurses.internal.grid;

/** The {@link Colors} of every colour pair at one moment. Pair 0 lies under all cells that name no colour. */
public final class PairColors {
    public static final PairColors NONE = new PairColors(new int[0]);

    private final int[] colors;

    /** Takes over an array with each pair's foreground, then its background. */
    public PairColors(int[] colors) {
        this.colors = colors;
    }

    public int foreground(int pair) {
        return 2 * pair < colors.length ? colors[2 * pair] : Colors.DEFAULT;
    }

    public int background(int pair) {
        return 2 * pair < colors.length ? colors[2 * pair + 1] : Colors.DEFAULT;
    }
}
