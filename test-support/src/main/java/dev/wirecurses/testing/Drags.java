package dev.wirecurses.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The sizes that a terminal passes through when someone drags its corner about and back to 24 rows of 80. */
public final class Drags {
    public static final Size HOME = new Size(24, 80);

    /** A terminal's size. */
    public record Size(int rows, int columns) {}

    private Drags() {}

    /** Some sizes, tiny and large, the last of which is {@link #HOME}. */
    public static List<Size> andBack(Random random) {
        List<Size> sizes = new ArrayList<>();
        for (int steps = random.nextInt(1, 6); steps > 0; steps--) {
            sizes.add(new Size(side(random, HOME.rows()), side(random, HOME.columns())));
        }
        sizes.add(HOME);
        return sizes;
    }

    private static int side(Random random, int usual) {
        return switch (random.nextInt(6)) {
            case 0 -> usual;
            case 1 -> random.nextInt(1, 4);
            case 2 -> random.nextInt(usual, 2 * usual);
            default -> random.nextInt(1, usual);
        };
    }
}
