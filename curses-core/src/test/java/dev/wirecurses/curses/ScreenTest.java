package dev.wirecurses.curses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScreenTest {
    private final List<Event> events = new CopyOnWriteArrayList<>();

    private TestScreen reading(Consumer<Screen> setUp) {
        return TestScreen.start(3, 10, screen -> {
            setUp.accept(screen);
            while (true) {
                events.add(screen.read());
            }
        });
    }

    @Test
    void readingRefreshesFirstModesIncluded() {
        try (TestScreen test = reading(screen -> {
            screen.window().put(1, 2, "hi");
            screen.title("T");
            screen.cursor(CursorShape.BAR);
            screen.mouse(Mouse.Tracking.MOVES);
        })) {
            test.assertRows("", "  hi");
            assertEquals(
                    List.of(1, 4, "T", CursorShape.BAR, Mouse.Tracking.MOVES),
                    List.of(test.cursorY(), test.cursorX(), test.title(), test.cursorShape(), test.mouseTracking()));
        }
    }

    @Test
    void readingDoesNotCoverAWindowWithAnUntouchedStandardOne() {
        try (TestScreen test = reading(screen -> {
            Window window = screen.newWindow(1, 1, 1, 5);
            window.put("box");
            window.refresh();
        })) {
            test.type("x").assertRows("", " box");
            assertEquals(4, test.cursorX());
        }
    }

    @Test
    void timersFireInOrderUntilClosed() {
        try (TestScreen test = reading(screen -> {
            screen.every(Duration.ofSeconds(2), "tick");
            screen.after(Duration.ofSeconds(3), "once");
            screen.after(Duration.ofSeconds(1), "never").close();
            screen.after(Duration.ofSeconds(Long.MAX_VALUE), "not yet");
        })) {
            test.advance(Duration.ofSeconds(6));
            assertEquals(
                    Stream.of("tick", "once", "tick", "tick").map(Message::new).toList(), events);
        }
    }

    @Test
    void postingIsBoundedAndNeverBlocks() {
        AtomicReference<Screen> screen = new AtomicReference<>();
        TestScreen test = TestScreen.start(1, 1, screen::set);
        assertEquals(4096, IntStream.range(0, 5000).filter(screen.get()::post).count());
        assertEquals(new Message(0), screen.get().read());
        assertTrue(screen.get().post("room again"));
        test.close();
        assertFalse(screen.get().post("too late"));
        assertThrows(DisconnectedException.class, screen.get()::refresh);
        assertThrows(DisconnectedException.class, () -> screen.get().read(Duration.ZERO));
    }

    @Test
    void theSizeChangesOnlyWhenTheResizeIsReadAndTheLatestWins() {
        AtomicReference<Screen> held = new AtomicReference<>();
        TestScreen test = TestScreen.start(2, 6, held::set).resize(9, 9).resize(1, 3);
        Screen screen = held.get();
        screen.window().put("ab日cd");
        screen.refresh();
        test.assertRows("ab");
        assertEquals(6, screen.columns());
        assertEquals(new Resize(1, 3), screen.read());
        assertEquals(3, screen.window().columns());
        assertEquals(Optional.empty(), screen.read(Duration.ZERO));
    }

    @Test
    void panelsAndReservedRowsAreDrawnWithTheScreen() {
        try (TestScreen test = TestScreen.start(3, 6, screen -> {
            screen.reserveTopRow().put("title");
            screen.window().put("日本語");
            Window dialog = screen.newWindow(-1, 1, 2, 2);
            dialog.fill(0, 0, 2, 2, Cell.of('#'));
            try (Panel panel = screen.newPanel(dialog)) {
                assertEquals(List.of(panel), screen.panels());
                events.add(screen.read());
            }
            screen.read();
        })) {
            test.assertRows("title", " ## 語");
            test.send(Mouse.of(Mouse.Action.PRESS, Mouse.Button.LEFT, 1, 2)).assertRows("title", "日本語");
            assertEquals(List.of(Mouse.of(Mouse.Action.PRESS, Mouse.Button.LEFT, 0, 2)), events);
        }
    }

    @Test
    void resetLeavesNothingOfTheLastAppButAShutdown() {
        Shutdown shutdown = new Shutdown(Duration.ofSeconds(1));
        try (TestScreen test = reading(screen -> {
            screen.reserveBottomRow().put("status");
            screen.newPanel(screen.newWindow(0, 0, 1, 3)).window().put("old");
            screen.window().background(Cell.of('.'));
            screen.every(Duration.ofSeconds(1), "tick");
            screen.mouse(Mouse.Tracking.CLICKS);
            screen.read();
            screen.post("stale");
            screen.reset();
        })) {
            test.send(shutdown).advance(Duration.ofSeconds(5)).assertRows("");
            assertEquals(Mouse.Tracking.OFF, test.mouseTracking());
            assertEquals(List.of(shutdown), events);
        }
    }

    @Test
    void aLineKeepsNoMoreMarksThanACellHolds() {
        AtomicReference<String> line = new AtomicReference<>();
        TestScreen.start(1, 9, screen -> line.set(screen.window().readLine(Integer.MAX_VALUE, true)))
                .send(new Paste("e" + "\u0301".repeat(5000) + "x\n", false));
        assertEquals("e" + "\u0301".repeat(31) + "x", line.get());
    }

    @Test
    void aLineIsReadFromKeysAndPastes() {
        try (TestScreen test = TestScreen.start(2, 12, screen -> {
            String secret = screen.window().readLine(20, false);
            screen.window().put(secret + ":");
            screen.window().put(1, 0, screen.window().readLine(3, true));
            screen.refresh();
        })) {
            test.type("pw").assertRows("").send(new Paste("!\033\nabcd", false)).assertRows("pw!:abc");
            test.press(Key.Code.BACKSPACE, Key.Code.ENTER).assertRows("pw!:ab", "ab");
        }
    }
}
