package dev.wirecurses.apps.demo;

import dev.wirecurses.apps.Dragging;
import dev.wirecurses.testkit.TestScreen;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemoResizeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1", "2", "3", "4", "5", "6", "g", "w", "w2", "w3", "w4", "w5", "w6", "w6 ", "w7", "w8", "w9", "w8\t\t"
            })
    void eachPageIsAsItWasAfterADrag(String keys) {
        try (TestScreen test = TestScreen.start(24, 80, screen -> new Tour(screen).run())) {
            Dragging.losesNothing(test.type(keys), keys.hashCode(), 8, text -> text);
        }
    }
}
