package dev.wirecurses.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Paste;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PasteMemoryTest implements PasteMemory {
    private final List<Object> calls = new ArrayList<>();

    @Override
    public boolean mayGrowTo(int bytes) {
        calls.add(bytes);
        return bytes != 256;
    }

    @Override
    public void pasteEnded() {
        calls.add("end");
    }

    @Test
    void aPasteThatIsDeniedMemoryIsCutOnceAndItsRestIsNoKeys() {
        Keyboard keyboard = new Keyboard("xterm", UTF_8, new InputLimits(100, 16, 4096, 1, this));
        keyboard.send("\\E[200~" + "x".repeat(1000) + "\\E[201~a\\E[200~next\\E[201~");
        assertEquals(List.of(new Paste("x".repeat(128), true), Key.of('a'), new Paste("next", false)), keyboard.heard);
        assertEquals(List.of(64, 128, 256, "end", 64, "end"), calls);
    }
}
