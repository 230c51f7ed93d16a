package dev.wirecurses.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.internal.input.InputLimits;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Vterm;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Condition;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A session over a link whose loop, writes and timers move only when the test says. */
class ScreenSessionTest implements Link {
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private final List<FutureTask<?>> timers = new ArrayList<>();
    private final AtomicBoolean finished = new AtomicBoolean();
    private Vterm terminal;
    private ScreenSession session;
    private Screen screen;
    private Runnable gone;
    private int frames;
    private int resumptions;

    @BeforeEach
    void connect() {
        Prerequisites.libvterm();
        terminal = new Vterm(4, 20);
        InputLimits limits = new InputLimits(50, 256, 4096, 16);
        session = new ScreenSession(
                TerminalProfile.of("xterm-256color", Map.of(), null, 0), 4, 20, this, limits, FrameListener.NONE);
        screen = session.screen();
    }

    @AfterEach
    void hangUp() {
        if (terminal != null) {
            terminal.close();
        }
    }

    @Test
    void aSlowClientSkipsFramesAndEndsOnTheLatest() {
        for (int count = 1; count <= 1000; count++) {
            show("frame " + count);
            runLoop();
        }
        assertEquals(1, frames);
        assertEquals("frame 1", shown());
        drain();
        assertEquals(2, frames);
        assertEquals("frame 1000", shown());
    }

    @Test
    void aRefreshWithNothingNewDoesNotWakeTheLoop() {
        show("still");
        drain();
        screen.refresh();
        assertEquals(Optional.empty(), screen.read(Duration.ZERO));
        assertTrue(tasks.isEmpty() && timers.isEmpty());
    }

    @Test
    void aPendingFrameNeverShowsWhatIsOnlyStaged() {
        show("first");
        screen.window().put(0, 0, "later");
        screen.window().stage();
        drain();
        assertEquals("first", shown());
    }

    @Test
    void aFullQueueHoldsInputBackAndDropsNoKey() {
        assertTrue(receive("0123456789"));
        assertFalse(receive("0123456789\033"));
        assertTrue(timers.isEmpty(), "the rest of the sequence may be among what is held back");
        StringBuilder read = new StringBuilder();
        while (resumptions == 0) {
            read.append(screen.readKey());
            runLoop();
        }
        assertTrue(receive("[A"));
        IntStream.range(read.length(), 21).forEach(unused -> read.append(screen.readKey()));
        assertEquals("01234567890123456789UP", read.toString());
    }

    @Test
    void escapeWaitsLongerOnlyUntilTheProbesAreAnswered() {
        Clock stopped = new Clock() {
            @Override
            public long nanos() {
                return 0;
            }

            @Override
            public void await(Condition condition, long deadline) {
                throw new AssertionError("a read waited");
            }

            @Override
            public void waking() {}
        };
        session = new ScreenSession(session.profile(), 4, 20, this, InputLimits.DEFAULT, FrameListener.NONE, stopped);
        screen = session.screen();
        show("app");
        drain();
        for (String rest : List.of("[2;9R", "[?62c")) {
            receive("\033");
            runTimers();
            receive(rest);
        }
        assertEquals(Optional.empty(), screen.read(Duration.ZERO));
        receive("\033");
        runTimers();
        assertEquals(Optional.of(Key.of(Key.Code.ESC)), screen.read(Duration.ZERO));
    }

    @Test
    void aNoticeCoversTheAppForAWhileAndStaysText() {
        show("app");
        session.notice("Back soon\033[2J", Duration.ofSeconds(5));
        drain();
        show("app again");
        drain();
        assertEquals("Back soon␛[2J", shown());
        runTimers();
        assertEquals("app again", shown());
    }

    @Test
    void finishingWaitsForTheFrameInFlightAndForTheProbesAnswers() {
        terminal.feed("$ ");
        show("app");
        runLoop();
        session.finish("Goodbye", () -> finished.set(true));
        assertEquals("app", shown());
        assertThrows(DisconnectedException.class, screen::refresh);
        drain();
        assertTrue(shown().startsWith("$") && shown().endsWith("Goodbye"), shown());
        session.receive(Unpooled.wrappedBuffer(terminal.takeReplies()));
        assertTrue(finished.get());
    }

    @Test
    void finishingDoesNotWaitForEverForAnswers() {
        show("app");
        session.finish(null, () -> finished.set(true));
        drain();
        runTimers();
        assertTrue(finished.get());
    }

    @Test
    void anAppThatNeverDrewLeavesOnlyTheLastLine() {
        session.finish("No such app", () -> finished.set(true));
        drain();
        assertTrue(finished.get());
        assertEquals(0, terminal.takeReplies().length);
        assertEquals("No such app", shown());
    }

    private void show(String text) {
        screen.window().put(0, 0, text);
        screen.refresh();
    }

    private String shown() {
        return terminal.text().strip();
    }

    private boolean receive(String text) {
        return session.receive(Unpooled.copiedBuffer(text, StandardCharsets.UTF_8));
    }

    private void runLoop() {
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }
    }

    private void drain() {
        for (runLoop(); gone != null; runLoop()) {
            tasks.add(gone);
            gone = null;
        }
    }

    private void runTimers() {
        List.copyOf(timers).forEach(Runnable::run);
        drain();
    }

    @Override
    public ByteBuf buffer() {
        return Unpooled.buffer();
    }

    @Override
    public void send(ByteBuf frame, Runnable whenGone) {
        assertNull(gone, "a second frame in flight");
        byte[] bytes = new byte[frame.readableBytes()];
        frame.readBytes(bytes).release();
        terminal.feed(bytes);
        frames++;
        gone = whenGone;
    }

    @Override
    public void resumeInput() {
        resumptions++;
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    @Override
    public Future<?> schedule(Runnable task, long delayMillis) {
        timers.add(new FutureTask<>(task, true));
        return timers.get(timers.size() - 1);
    }
}
