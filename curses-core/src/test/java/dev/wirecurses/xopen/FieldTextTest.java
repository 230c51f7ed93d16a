package dev.wirecurses.xopen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Saving a field's working text to its buffer. */
class FieldTextTest {
    private static final int ROWS = 8;

    private final FieldText text = new FieldText();
    private final FieldText buffer = new FieldText();

    @Test
    void saveMakesTheBufferEqualAfterAnyEdits() {
        Random random = new Random(1);
        for (int step = 0; step < 100_000; step++) {
            int y = random.nextInt(ROWS);
            int x = random.nextInt(3);
            switch (random.nextInt(12)) {
                case 0, 1 -> text.insertLine(y, ROWS);
                case 2, 3 -> text.deleteLine(y);
                case 4 -> text.truncate(y);
                case 5, 6 -> {
                    text.saveTo(buffer, ' ');
                    for (int row = 0; row <= ROWS; row++) {
                        assertEquals(
                                text.line(row).slice(0, 3), buffer.line(row).slice(0, 3), "step " + step);
                    }
                }
                default -> text.edit(y, x).put(x, FieldLine.cell('a' + random.nextInt(26)));
            }
        }
    }

    @Test
    void rowsBelowANewOrDeletedOneAreMovedAndNotCopied() {
        text.edit(5, 0).put(0, FieldLine.cell('a'));
        text.saveTo(buffer, ' ');
        FieldLine saved = buffer.line(5);
        text.insertLine(1, ROWS);
        text.saveTo(buffer, ' ');
        assertSame(saved, buffer.line(6));
        text.deleteLine(0);
        text.saveTo(buffer, ' ');
        assertSame(saved, buffer.line(5));
    }
}
