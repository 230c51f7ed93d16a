package dev.wirecurses.apps.inspect;

import dev.wirecurses.apps.Dragging;
import dev.wirecurses.testkit.TestScreen;
import org.junit.jupiter.api.Test;

class InspectResizeTest {
    @Test
    void itIsAsItWasAfterADrag() {
        try (TestScreen test = TestScreen.start(24, 80, Inspect::run)) {
            // It lists and counts the resizes themselves, so the list is filled with them first.
            for (int count = 0; count < 30; count++) {
                test.resize(24, 81).resize(24, 80);
            }
            Dragging.losesNothing(test, 1, 8, text -> text.replaceAll("(?i)(resize|events).*", ""));
        }
    }
}
