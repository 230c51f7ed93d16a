package dev.wirecurses.testkit;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Terminal;
import dev.wirecurses.curses.Text;
import dev.wirecurses.internal.host.HostedScreen;
import dev.wirecurses.internal.host.TerminalAttachment;
import dev.wirecurses.internal.host.TerminalType;
import dev.wirecurses.internal.host.WatchAttachment;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An app under test, on a thread of its own. Every method returns once the app is idle: waiting for an event, or
 * ended. Its timers and timeouts run on a clock that only {@link #advance} moves, so tests never sleep. If the app
 * throws, the next call here throws an {@link AssertionError} with that cause.
 *
 * <pre>{@code
 * try (TestScreen test = TestScreen.start(2, 20, Counter::run)) {
 *     test.type("++").assertRows("count: 2", "");
 * }
 * }</pre>
 */
public final class TestScreen implements AutoCloseable {
    /** Real time, spent only by a test that is failing. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final Pattern ESCAPE_SEQUENCE =
            Pattern.compile("\\e(?:\\[[0-?]*[ -/]*[@-~]|][^\\a]*\\a|[ -/]*[0-~])");

    /** An app, as far as a screen goes. The C-named functions work in it too. */
    @FunctionalInterface
    public interface Program {
        /** Runs the app until it is done. */
        void run(Screen screen) throws Exception;
    }

    private final SimulatedLink simulation = new SimulatedLink(this::sent);
    private final StringBuilder printed = new StringBuilder();
    private final HostedScreen hosted;
    private final TerminalAttachment terminal;
    private final WatchAttachment watcher;
    private volatile @Nullable Throwable failure;

    private TestScreen(String term, int rows, int columns) {
        hosted = new HostedScreen(TerminalType.of(term), checkedSide(rows), checkedSide(columns), simulation);
        terminal = hosted.attach(simulation);
        watcher = hosted.attachWatcher(() -> {});
    }

    /** Starts an app on an {@code xterm-256color}. */
    public static TestScreen start(int rows, int columns, Program program) {
        return start("xterm-256color", rows, columns, program);
    }

    /** Starts an app on a terminal of that type. {@code xterm-256color-lines} and {@code dumb} are in line mode. */
    public static TestScreen start(String term, int rows, int columns, Program program) {
        TestScreen test = new TestScreen(term, rows, columns);
        Thread thread = new Thread(() -> test.runApp(program), "app under test");
        thread.setDaemon(true);
        thread.start();
        return test.awaitIdle();
    }

    private void sent(ByteBuf frame) {
        Terminal shownOn = hosted.screen().terminal();
        if (shownOn.isLineMode()) {
            printed.append(frame.toString(shownOn.charset()));
        }
    }

    /**
     * Returns what line mode has printed since the last call, without its escape sequences and with {@code \n} for each
     * line end.
     */
    public String takeTranscript() {
        awaitIdle();
        String text = ESCAPE_SEQUENCE.matcher(printed).replaceAll("").replace("\r\n", "\n");
        printed.setLength(0);
        return text;
    }

    private static int checkedSide(int side) {
        if (side < 1 || side > 4096) {
            throw new IllegalArgumentException("a screen has from 1 to 4096 rows and columns, not " + side);
        }
        return side;
    }

    private void runApp(Program program) {
        try {
            hosted.run(() -> {
                try {
                    program.run(hosted.screen());
                } catch (RuntimeException e) {
                    throw e;
                } catch (Exception e) {
                    failure = e;
                }
            });
        } catch (DisconnectedException e) {
            // The usual end of an app whose test is over.
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            simulation.appEnded();
        }
    }

    /** Types text, a key for each code point: Enter for a newline and Tab for a tab. */
    public TestScreen type(String text) {
        // In line mode, keys that are waiting together with an Enter would be taken for a line.
        boolean singly = hosted.screen().terminal().isLineMode();
        for (int codePoint : text.codePoints().toArray()) {
            // An editor takes a Tab that is waiting together with text for a part of a paste.
            if (codePoint == '\t') {
                awaitIdle();
            }
            hosted.post(
                    switch (codePoint) {
                        case '\n' -> Key.of(Key.Code.ENTER);
                        case '\t' -> Key.of(Key.Code.TAB);
                        default -> Key.of(codePoint);
                    });
            if (singly || codePoint == '\t') {
                awaitIdle();
            }
        }
        return awaitIdle();
    }

    /** Presses named keys, one after another. */
    public TestScreen press(Key.Code... codes) {
        return send(Arrays.stream(codes).map(Key::of).toArray(Event[]::new));
    }

    /** Delivers events, each once the app has dealt with the last. */
    public TestScreen send(Event... events) {
        for (Event event : events) {
            if (event instanceof Resize size) {
                terminal.resize(checkedSide(size.rows()), checkedSide(size.columns()));
            } else {
                hosted.post(event);
            }
            awaitIdle();
        }
        return this;
    }

    /** Delivers bytes as the terminal would send them. A lone Escape needs an {@link #advance} to become a key. */
    public TestScreen sendBytes(byte[] bytes) {
        terminal.receive(Unpooled.wrappedBuffer(bytes));
        return awaitIdle();
    }

    /** Presses and releases the left button. */
    public TestScreen click(int y, int x) {
        return send(
                Mouse.of(Mouse.Action.PRESS, Mouse.Button.LEFT, y, x),
                Mouse.of(Mouse.Action.RELEASE, Mouse.Button.LEFT, y, x));
    }

    /** Clicks on the first place where some text is shown. */
    public TestScreen click(String text) {
        List<String> rows = assertShows(text).rows();
        int y = 0;
        while (y < rows.size() - 1 && !rows.get(y).contains(text)) {
            y++;
        }
        return click(
                y, Text.width(rows.get(y).substring(0, Math.max(0, rows.get(y).indexOf(text)))));
    }

    /** Changes the terminal's size. */
    public TestScreen resize(int rows, int columns) {
        return send(new Resize(rows, columns));
    }

    /** Has the terminal say what its background is, as a real one does soon after the first frame. */
    public TestScreen background(Color color) {
        int rgb = color.toRgb();
        if (rgb < 0) {
            throw new IllegalArgumentException("a terminal's background is a real colour, not the default");
        }
        String answer = String.format("\033]11;rgb:%02x/%02x/%02x\007", rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
        return sendBytes(answer.getBytes(StandardCharsets.US_ASCII));
    }

    /** Lets time pass, at once. The app sees each timer and timeout on the way, in order. */
    public TestScreen advance(Duration duration) {
        long target = simulation.timeAfter(duration);
        while (awaitIdle().simulation.stepTowards(target)) {
            hosted.wake();
        }
        return this;
    }

    /** Waits until the app has dealt with everything posted to it so far. */
    public TestScreen awaitIdle() {
        boolean settled;
        try {
            settled = simulation.settle(System.nanoTime() + PATIENCE.toNanos());
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
        Throwable thrown = failure;
        if (thrown != null) {
            failure = null;
            throw new AssertionError("the app threw " + thrown, thrown);
        }
        if (!settled) {
            throw mismatch("the app neither read an event nor ended within " + PATIENCE.toSeconds() + " s");
        }
        return this;
    }

    /** Waits for a condition that depends on other threads posting to the app, checking whenever it falls idle. */
    public TestScreen await(Predicate<TestScreen> condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            while (true) {
                long seen = simulation.wakings();
                if (condition.test(awaitIdle())) {
                    return this;
                }
                if (!simulation.awaitWaking(seen, deadline)) {
                    throw mismatch("the condition never held");
                }
            }
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    /** Waits until some text is shown; see {@link #await}. */
    public TestScreen awaitText(String text) {
        return await(test -> test.text().contains(text));
    }

    /** Returns the screen's rows as of the last refresh, without their trailing blanks. */
    public List<String> rows() {
        List<String> rows = new ArrayList<>();
        for (Cell[] row : watcher.snapshot().cells()) {
            rows.add(Arrays.stream(row)
                    .map(Cell::text)
                    .collect(Collectors.joining())
                    .stripTrailing());
        }
        return rows;
    }

    /** Returns the {@link #rows} joined by newlines. */
    public String text() {
        return String.join("\n", rows());
    }

    /** Returns the cell that covers a position, with the colours of its pair in place of the pair. */
    public Cell cell(int y, int x) {
        return watcher.snapshot().cell(y, x);
    }

    /** Returns the cursor's row, or -1 if it is left anywhere, or hidden without {@link Screen#restHiddenCursor}. */
    public int cursorY() {
        return watcher.snapshot().cursorY;
    }

    /** Returns the cursor's column, or -1 if it is left anywhere, or hidden without {@link Screen#restHiddenCursor}. */
    public int cursorX() {
        return watcher.snapshot().cursorX;
    }

    /** Returns how the cursor looks. */
    public CursorShape cursorShape() {
        return watcher.snapshot().cursorShape;
    }

    /** Returns which mouse events the app has asked for. */
    public Mouse.Tracking mouseTracking() {
        return watcher.snapshot().mouse;
    }

    /** Returns the title that the app has set, or an empty string. */
    public String title() {
        return watcher.snapshot().title;
    }

    /** Returns the text that the app copied last, or an empty string. {@code xterm-kitty} has a clipboard. */
    public String clipboard() {
        return simulation.clipboard();
    }

    /** Returns whether the app has ended. */
    public boolean hasEnded() {
        return simulation.hasAppEnded();
    }

    /** Asserts the whole screen, ignoring trailing blanks. Rows that are left out must be empty. */
    public TestScreen assertRows(String... expected) {
        String wanted = Arrays.stream(expected).map(String::stripTrailing).collect(Collectors.joining("\n"));
        if (!awaitIdle().text().stripTrailing().equals(wanted.stripTrailing())) {
            throw mismatch("expected\n" + framed(List.of(expected)));
        }
        return this;
    }

    /** Asserts that some text is on the screen. */
    public TestScreen assertShows(String text) {
        if (!awaitIdle().text().contains(text)) {
            throw mismatch("expected to see \"" + text + '"');
        }
        return this;
    }

    /** Asserts that some text is not on the screen. */
    public TestScreen assertHides(String text) {
        if (awaitIdle().text().contains(text)) {
            throw mismatch("expected not to see \"" + text + '"');
        }
        return this;
    }

    /** Drops the connection, and waits for the app to end. */
    @Override
    public void close() {
        hosted.end();
        terminal.close();
        awaitIdle();
    }

    private AssertionError mismatch(String what) {
        return new AssertionError(what + "\nand the screen is\n" + framed(rows()));
    }

    private static String framed(List<String> rows) {
        return rows.stream().map(row -> "|" + row).collect(Collectors.joining("\n"));
    }

    private static AssertionError interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new AssertionError("interrupted while waiting for the app", cause);
    }
}
