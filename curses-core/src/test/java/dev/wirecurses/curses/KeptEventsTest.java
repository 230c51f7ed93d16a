package dev.wirecurses.curses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.xopen.Curses;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No event is lost because the app was in another kind of read when it came. */
class KeptEventsTest {
    private static final Shutdown SHUTDOWN = new Shutdown(Duration.ofSeconds(5));
    private static final Mouse CLICK = Mouse.of(Mouse.Action.PRESS, Mouse.Button.LEFT, 1, 2);

    private final AtomicReference<Screen> held = new AtomicReference<>();
    private TestScreen test;

    private Screen start(Consumer<Screen> app) {
        test = TestScreen.start(4, 20, screen -> {
            held.set(screen);
            app.accept(screen);
        });
        return held.get();
    }

    @AfterEach
    void disconnect() {
        test.close();
    }

    /** What is left once Enter has ended the app. */
    private List<Event> rest() {
        assertTrue(test.type("\n").hasEnded());
        return Stream.generate(() -> held.get().read(Duration.ZERO))
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .toList();
    }

    private static void read(String how, Screen screen) {
        switch (how) {
            case "readKey" -> screen.readKey();
            case "readLine" -> screen.window().readLine(9, true);
            case "getch" -> Curses.getch();
            case "get_wch" -> Curses.get_wch();
            case "getstr" -> Curses.getstr();
            case "cooked" -> {
                Curses.nocbreak();
                Curses.getch();
            }
            default -> {
                Curses.napms(500);
                screen.readKey();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"readKey", "readLine", "getch", "get_wch", "getstr", "cooked", "napms"})
    void everyKindIsKeptInOrder(String how) {
        Screen screen = start(app -> {
            app.after(Duration.ofSeconds(1), "timer");
            read(how, app);
        });
        TerminalChange change = new TerminalChange(screen.terminal());
        test.send(new Message(1), CLICK, new Focus(false), change).advance(Duration.ofSeconds(2));
        test.send(SHUTDOWN, new Message(2));
        assertEquals(
                List.of(
                        new Message(1),
                        CLICK,
                        new Focus(false),
                        change,
                        new Message("timer"),
                        SHUTDOWN,
                        new Message(2)),
                rest());
    }

    @ParameterizedTest
    @ValueSource(strings = {"readKey", "readLine", "getstr"})
    void aResizeTakesEffectAndTheLatestIsKept(String how) {
        Screen screen = start(app -> read(how, app));
        test.resize(9, 9).resize(5, 30);
        assertEquals(30, screen.columns());
        assertEquals(List.of(new Resize(5, 30)), rest());
    }

    @Test
    void getchReportsTheResizeAndTheClickThatGetstrPassedOver() {
        List<Integer> keys = new ArrayList<>();
        start(app -> {
            Curses.keypad(Curses.stdscr(), true);
            Curses.mousemask(Curses.BUTTON1_CLICKED);
            Curses.getstr();
            keys.add(Curses.getch());
            keys.add(Curses.getch());
            keys.add(Curses.getch());
        });
        test.resize(9, 9).send(CLICK, new Message(1), Mouse.of(Mouse.Action.RELEASE, Mouse.Button.LEFT, 1, 2));
        test.type("\n");
        assertEquals(List.of(new Message(1)), rest());
        assertEquals(List.of(Curses.KEY_RESIZE, Curses.KEY_MOUSE, (int) '\n'), keys);
    }

    @Test
    void theNextUiGetsAPostAndAShutdown() {
        List<Object> heard = new ArrayList<>();
        start(app -> {
            Ui ui = new Ui(app);
            ui.post(() -> heard.add("posted"));
            app.readKey();
            heard.add(ui.run(new Label("page")));
        });
        assertTrue(test.send(SHUTDOWN).type("x").hasEnded());
        assertEquals(List.of("posted", false), heard);
    }

    @Test
    void keptMessagesCountTowardsTheLimit() {
        Screen screen = start(Screen::readKey);
        assertEquals(4096, IntStream.range(0, 5000).filter(screen::post).count());
        test.awaitIdle();
        assertFalse(screen.post("too many"));
        assertEquals(IntStream.range(0, 4096).mapToObj(Message::new).toList(), rest());
        assertEquals(4096, IntStream.range(0, 5000).filter(screen::post).count());
    }

    @Test
    void aFloodFromTheMouseIsBoundedAndPushesOutNothingElse() {
        start(Screen::readKey);
        test.send(SHUTDOWN);
        IntStream.range(0, 300).forEach(count -> test.send(CLICK));
        IntStream.range(0, 300).forEach(x -> test.send(Mouse.of(Mouse.Action.DRAG, Mouse.Button.LEFT, 0, x)));
        List<Event> rest = rest();
        assertEquals(257, rest.size());
        assertEquals(
                List.of(SHUTDOWN, CLICK, Mouse.of(Mouse.Action.DRAG, Mouse.Button.LEFT, 0, 299)),
                rest.stream().distinct().toList());
    }

    @Test
    void timersNeitherPileUpNorOutliveTheirClosing() {
        start(app -> {
            app.every(Duration.ofMillis(1), "tick");
            Timer closed = app.after(Duration.ofSeconds(1), "closed");
            app.readKey();
            closed.close();
        });
        test.advance(Duration.ofDays(1));
        assertEquals(List.of(new Message("tick")), rest());
    }

    @Test
    void whatWasPushedBackStaysFirstAndIsNotInputToWaitFor() {
        Screen screen = start(app -> {
            app.post("posted");
            app.readKey();
            app.unread(CLICK);
            app.unread(new Message("unread"));
            app.readKey();
        });
        test.type("x");
        assertFalse(screen.hasInput());
        assertEquals(List.of(new Message("unread"), CLICK, new Message("posted")), rest());
    }

    @Test
    void flushinpDiscardsOnlyWhatWasTypedOrClicked() {
        start(app -> {
            app.readKey();
            Curses.napms(100);
            Curses.flushinp();
            app.readKey();
        });
        test.send(CLICK, new Focus(false), new Message(1)).type("xy").send(new Focus(true), SHUTDOWN);
        test.advance(Duration.ofSeconds(1));
        assertEquals(List.of(new Focus(false), new Message(1), new Focus(true), SHUTDOWN), rest());
    }

    @Test
    void aResetPassesOnAShutdownOnceAndMakesRoomForMessages() {
        Screen screen = start(app -> {
            app.readKey();
            app.reset();
        });
        test.send(new Message(1), CLICK, SHUTDOWN);
        assertEquals(List.of(SHUTDOWN), rest());
        assertEquals(4096, IntStream.range(0, 5000).filter(screen::post).count());
    }
}
