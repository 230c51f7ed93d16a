package dev.wirecurses.internal.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One terminal's frames, input, notices and end. */
class TerminalAttachmentTest extends AttachedScreenTest {
    private final AtomicBoolean finished = new AtomicBoolean();

    @Test
    void aSlowClientSkipsFramesAndEndsOnTheLatest() {
        for (int count = 1; count <= 1000; count++) {
            show("frame " + count);
            link.runLoop();
        }
        assertEquals(1, link.frames);
        assertEquals("frame 1", link.shown());
        link.drain();
        assertEquals(2, link.frames);
        assertEquals("frame 1000", link.shown());
    }

    @Test
    void aRefreshWithNothingNewDoesNotWakeTheLoop() {
        show("still");
        link.drain();
        screen.refresh();
        assertEquals(Optional.empty(), screen.read(Duration.ZERO));
        assertTrue(link.tasks.isEmpty() && link.timers.isEmpty());
    }

    @Test
    void aPendingFrameNeverShowsWhatIsOnlyStaged() {
        show("first");
        screen.window().put(0, 0, "later");
        screen.window().stage();
        link.drain();
        assertEquals("first", link.shown());
    }

    @Test
    void aFullQueueHoldsInputBackAndDropsNoKey() {
        assertTrue(link.receive("0123456789"));
        assertFalse(link.receive("0123456789\033"));
        assertTrue(link.timers.isEmpty(), "the rest of the sequence may be among what is held back");
        StringBuilder read = new StringBuilder();
        while (link.resumptions == 0) {
            read.append(screen.readKey());
            link.runLoop();
        }
        assertTrue(link.receive("[A"));
        IntStream.range(read.length(), 21).forEach(unused -> read.append(screen.readKey()));
        assertEquals("01234567890123456789UP", read.toString());
    }

    @Test
    void escapeWaitsLongerOnlyUntilTheProbesAreAnswered() {
        show("app");
        link.drain();
        for (String rest : List.of("[2;9R", "[?62c")) {
            link.receive("\033");
            link.runTimers();
            link.receive(rest);
        }
        assertEquals(Optional.empty(), screen.read(Duration.ZERO));
        link.receive("\033");
        link.runTimers();
        assertEquals(Optional.of(Key.of(Key.Code.ESC)), screen.read(Duration.ZERO));
    }

    @Test
    void aNoticeCoversTheAppForAWhileAndStaysText() {
        show("app");
        hosted.notice("Back soon\033[2J", Duration.ofSeconds(5));
        link.drain();
        show("app again");
        link.drain();
        assertEquals("Back soon␛[2J", link.shown());
        link.runTimers();
        assertEquals("app again", link.shown());
    }

    @Test
    void finishingWaitsForTheFrameInFlightAndForTheProbesAnswers() {
        link.terminal.feed("$ ");
        show("app");
        link.runLoop();
        hosted.end();
        link.attachment.finish("Goodbye", () -> finished.set(true));
        assertEquals("app", link.shown());
        assertThrows(DisconnectedException.class, screen::refresh);
        link.drain();
        assertTrue(link.shown().startsWith("$") && link.shown().endsWith("Goodbye"), link.shown());
        link.answerProbes();
        assertTrue(finished.get());
    }

    @Test
    void finishingDoesNotWaitForEverForAnswers() {
        show("app");
        link.attachment.finish(null, () -> finished.set(true));
        link.drain();
        link.runTimers();
        assertTrue(finished.get());
    }

    @Test
    void anAppThatNeverDrewLeavesOnlyTheLastLine() {
        link.attachment.finish("No such app", () -> finished.set(true));
        link.drain();
        assertTrue(finished.get());
        assertEquals(0, link.terminal.takeReplies().length);
        assertEquals("No such app", link.shown());
    }

    @Test
    void aPauseRestoresTheTerminalAndDrawsNothingUntilItEnds() {
        link.terminal.feed("$ ");
        screen.mouse(Mouse.Tracking.CLICKS);
        show("app");
        link.runLoop();
        link.attachment.pause(() -> finished.set(true));
        link.runLoop();
        assertFalse(finished.get(), "a frame is still in flight");
        link.drain();
        assertTrue(finished.get());
        assertTrue(link.takeSent().contains("\033[?1000l"));
        show("app again");
        link.drain();
        assertEquals("$", link.shown());

        link.attachment.unpause();
        link.drain();
        assertEquals("app again", link.shown());
        assertTrue(link.takeSent().contains("\033[?1000h"));
        assertEquals(List.of(), readAll());
    }

    @Test
    void goingOnAfterAStopWithNoPauseRepaints() {
        screen.mouse(Mouse.Tracking.CLICKS);
        show("app");
        link.drain();
        link.takeSent();
        link.terminal.feed("\033[2J[1]+ Stopped");
        link.attachment.unpause();
        link.drain();
        assertEquals("app", link.shown());
        assertTrue(link.takeSent().contains("\033[?1000h"));
    }

    @Test
    void aPauseBeforeTheFirstFrameHasNothingToRestore() {
        link.attachment.pause(() -> finished.set(true));
        assertTrue(finished.get());
        link.attachment.unpause();
        link.drain();
        assertEquals("", link.takeSent());
    }
}
