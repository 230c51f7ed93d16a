package dev.wirecurses.apps;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.testing.Drags;
import dev.wirecurses.testkit.TestScreen;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Checks that an app shows what it showed after any resizes that end at the first size. */
public final class Dragging {
    private Dragging() {}

    /** {@code steady} leaves out what changes by itself, such as a clock. */
    public static void losesNothing(TestScreen test, long seed, int drags, UnaryOperator<String> steady) {
        Random random = new Random(seed);
        for (int drag = 0; drag < drags; drag++) {
            String before = steady.apply(test.text());
            List<Drags.Size> sizes = Drags.andBack(random);
            sizes.forEach(size -> test.resize(size.rows(), size.columns()));
            assertEquals(before, steady.apply(test.text()), "seed " + seed + ", " + sizes);
        }
    }
}
