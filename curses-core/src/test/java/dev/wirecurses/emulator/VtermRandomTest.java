package dev.wirecurses.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.testing.Prerequisites;
import org.junit.jupiter.api.Test;

class VtermRandomTest {
    private static final int STEPS = 40;

    @Test
    void randomOutputLeavesTheSameCellsAndCursorAfterEveryStep() {
        Prerequisites.libvterm();
        for (int seed = 0; seed < Integer.getInteger("seeds", 100); seed++) {
            RandomOutput random = new RandomOutput(seed);
            StringBuilder output = new StringBuilder();
            try (VtermPair pair = new VtermPair(RandomOutput.ROWS, RandomOutput.COLUMNS)) {
                for (int count = 0; count < STEPS; count++) {
                    String step = random.stepForVterm();
                    output.append(step);
                    pair.feed(step);
                    assertEquals("", pair.difference(), () -> RandomOutput.quote(output.toString()));
                }
            }
        }
    }
}
