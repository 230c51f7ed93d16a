package dev.wirecurses.internal.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.curses.TerminalChange;
import dev.wirecurses.testing.Await;
import dev.wirecurses.xopen.Curses;
import io.netty.buffer.Unpooled;
import io.netty.buffer.UnpooledByteBufAllocator;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A screen outlives its terminals. */
class HostedScreenTest extends AttachedScreenTest {
    @Test
    void theFirstTerminalIsNoNewsToTheApp() {
        assertEquals(List.of(), readAll());
    }

    @Test
    void withNoTerminalTheAppLivesOnAndNothingIsRendered() {
        show("before");
        link.drain();
        link.attachment.close();
        assertFalse(hosted.hasTerminal());

        show("after ");
        screen.beep();
        screen.flash();
        screen.after(Duration.ofSeconds(2), "timer");
        assertTrue(screen.post("post"));
        assertEquals(new Message("post"), screen.read());
        assertEquals(Optional.empty(), screen.read(Duration.ofSeconds(1)));
        assertEquals(new Message("timer"), screen.read());
        assertTrue(link.tasks.isEmpty());
        assertEquals(1, link.frames);
    }

    @Test
    void theScreenKeepsNothingOfAClosedTerminal() {
        WeakReference<Link> closed = drawOnATerminalAndCloseIt();
        Await.until("the link is collected", () -> {
            System.gc();
            return closed.refersTo(null);
        });
    }

    private WeakReference<Link> drawOnATerminalAndCloseIt() {
        ManualLink other = new ManualLink(UnpooledByteBufAllocator.DEFAULT, frame -> {});
        TerminalAttachment attachment = hosted.attach(other);
        show("app");
        other.runTasks();
        attachment.close();
        return new WeakReference<>(other);
    }

    @Test
    void anotherTerminalIsPaintedAtOnceAndReachesTheAppAsTwoEvents() {
        show("caf\u00e9");
        link.attachment.close();
        SteppedLink next = attach(TerminalType.of("vt100", Map.of(), ISO_8859_1, 0), 6, 30);
        next.drain();
        assertTrue(next.takeSent().contains("caf\351"));

        List<Event> events = readAll();
        assertEquals(2, events.size());
        assertEquals(
                "vt100 (ISO-8859-1, 0 colours)",
                assertInstanceOf(TerminalChange.class, events.get(0)).terminal().toString());
        assertEquals(new Resize(6, 30), events.get(1));
        assertEquals(30, screen.window().columns());
        next.attachment.receive(Unpooled.wrappedBuffer(new byte[] {(byte) 0xe9}));
        assertEquals(List.of(Key.of(0xe9)), readAll());
    }

    @Test
    void anAppThatIsNotReadingHearsOnlyOfTheLatestTerminal() {
        attach(TerminalType.of("vt100"), 5, 21);
        attach(TerminalType.of("linux"), 6, 22);
        List<Event> events = readAll();
        assertEquals("linux", ((TerminalChange) events.get(0)).terminal().name());
        assertEquals(List.of(new Resize(6, 22)), events.subList(1, events.size()));
    }

    @Test
    void anotherTerminalGetsTheModesThatTheAppAskedFor() {
        screen.mouse(Mouse.Tracking.DRAGS);
        screen.cursor(CursorShape.HIDDEN);
        screen.reportFocus(true);
        screen.defineKey("\033[99z", Key.of(Key.Code.F5));
        screen.escapeDelay(Duration.ofMillis(7));
        show("app");
        link.drain();
        link.attachment.close();
        screen.title("set while away");
        screen.refresh();

        SteppedLink next = attach(XTERM, 4, 20);
        next.drain();
        String sent = next.takeSent();
        for (String mode : List.of("\033[?1002h", "\033[?25l", "\033[?1004h", "\033]2;set while away\007")) {
            assertTrue(sent.contains(mode), mode.substring(1));
        }
        readAll();
        next.receive("\033[99z\033");
        assertEquals(List.of(Key.of(Key.Code.F5)), readAll());
        assertEquals(7, next.lastDelayMillis);
    }

    @Test
    void aResetTakesDefinedKeysFromThisTerminalAndTheNext() {
        screen.defineKey("q", Key.of(Key.Code.F5));
        link.receive("q");
        screen.reset();
        link.receive("q");
        assertEquals(List.of(Key.of(Key.Code.F5), Key.of('q')), readAll());
        SteppedLink next = attach(XTERM, 4, 20);
        readAll();
        next.receive("q");
        assertEquals(List.of(Key.of('q')), readAll());
    }

    @Test
    void afterEndwinAnotherTerminalIsLeftAloneUntilARefresh() {
        show("app");
        hosted.run(Curses::endwin);
        SteppedLink next = attach(XTERM, 4, 20);
        next.drain();
        assertEquals("", next.takeSent());
        screen.refresh();
        next.drain();
        assertEquals("app", next.shown());
    }

    @Test
    void aFlashOrABellIsNotHandedOn() {
        show("app");
        screen.flash();
        link.runLoop();
        screen.beep();
        SteppedLink next = attach(XTERM, 4, 20);
        next.drain();
        String sent = next.takeSent();
        assertFalse(sent.contains("\033[?5h") || sent.contains("\007"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\033", "\033[1;", "\033[200~half a paste", "\033]11;rgb"})
    void halfReadInputIsDroppedAndWholeKeysStay(String half) {
        link.receive("a" + half);
        SteppedLink next = attach(XTERM, 4, 20);
        link.runTimers();
        link.receive("\033[201~late");
        next.receive("A");
        assertEquals(
                List.of(Key.of('a'), Key.of('A')),
                readAll().stream()
                        .filter(event -> !(event instanceof Resize || event instanceof TerminalChange))
                        .toList());
    }

    @Test
    void inputHeldBackByAFullQueueIsResumedOnTheNewLink() {
        assertFalse(link.receive("0123456789abcdef"));
        SteppedLink next = attach(XTERM, 4, 20);
        assertFalse(next.receive("g"));
        readAll();
        link.runLoop();
        next.runLoop();
        assertEquals(List.of(0, 1), List.of(link.resumptions, next.resumptions));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTerminalThatIsTakenOverIsRestoredAndSeesNoMore(boolean finishFirst) {
        AtomicBoolean gone = new AtomicBoolean();
        Runnable finish = () -> link.attachment.finish("Taken over", () -> gone.set(true));
        show("old");
        link.runLoop();
        if (finishFirst) {
            finish.run();
        }
        SteppedLink next = attach(XTERM, 5, 24);
        show("secret");
        link.attachment.resize(2, 10);
        if (!finishFirst) {
            finish.run();
        }
        link.drain();
        link.answerProbes();
        next.drain();

        assertTrue(gone.get());
        assertEquals("Taken over", link.shown());
        assertFalse(link.takeSent().contains("secret"));
        assertEquals("secret", next.shown());
        assertTrue(next.attachment.isAttached());
        assertEquals(new Resize(5, 24), readAll().get(1));
    }

    @Test
    void finishingATerminalDoesNotEndTheScreen() {
        show("app");
        link.attachment.finish("Bye", () -> {});
        link.drain();
        link.receive("x");
        assertFalse(hosted.hasTerminal());
        assertEquals(List.of(), readAll());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void endingTheScreenEndsTheApp(boolean attached) {
        if (!attached) {
            link.attachment.close();
        }
        hosted.end();
        assertThrows(DisconnectedException.class, screen::read);
        assertThrows(DisconnectedException.class, screen::refresh);
        assertFalse(screen.post("late"));
    }

    @Test
    void aNoticeIsShownOnAnotherTerminalForTheRestOfItsTime() {
        show("app");
        link.attachment.close();
        hosted.notice("Watched", Duration.ofSeconds(15));
        pass(Duration.ofSeconds(10));
        SteppedLink second = attach(XTERM, 4, 20);
        second.drain();
        assertEquals("Watched", second.shown());
        assertEquals(5000, second.lastDelayMillis);

        pass(Duration.ofSeconds(5));
        SteppedLink third = attach(XTERM, 4, 20);
        third.drain();
        assertEquals("app", third.shown());
    }

    @Test
    void aWatcherFollowsTheScreenWithOrWithoutATerminal() {
        AtomicInteger changes = new AtomicInteger();
        WatchAttachment watcher = hosted.attachWatcher(changes::incrementAndGet);
        link.attachment.close();
        show("x");
        assertEquals("x", watcher.snapshot().cell(0, 0).text());
        hosted.end();
        assertEquals(3, changes.get());
        watcher.close();
        hosted.end();
        assertEquals(3, changes.get());
    }
}
