package dev.wirecurses.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Focus;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.internal.emulator.EmulatorState;
import dev.wirecurses.internal.emulator.EscapeParser;
import dev.wirecurses.internal.emulator.FrozenScreen;
import dev.wirecurses.internal.emulator.KeyEncoder;
import dev.wirecurses.internal.emulator.MouseEncoder;
import dev.wirecurses.internal.emulator.SequenceDispatcher;
import dev.wirecurses.internal.input.ControlH;
import dev.wirecurses.internal.screen.ApiBridge;
import dev.wirecurses.internal.terminfo.Charsets;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;

/**
 * A terminal for a program to write to. Its output becomes cells, a cursor, a bell and a title, and nothing else.
 *
 * <pre>{@code
 * Emulator emulator = new Emulator(Emulator.Mode.XTERM, 24, 80).onInput(toProgram::offer);
 * emulator.feed(buffer, 0, length);       // on the thread that reads the program's output
 * ui.run(new TerminalView(emulator));     // on the app's thread
 * }</pre>
 *
 * <p>Any thread may call any method, though output makes sense only from one at a time. {@link #feed} lets other
 * threads in after every few kilobytes, and {@link #send} never waits for it. No action runs with a lock held.
 */
public final class Emulator {
    /** The most rows, and the most columns. */
    public static final int MAX_SIZE = 1000;

    private static final int MAX_SCROLLBACK = 100_000;
    private static final int USUAL_SCROLLBACK = 1000;
    private static final int LONGEST_SLICE = 4096;
    /** A few bytes can rewrite every cell, so a larger screen takes fewer bytes under the lock at a time. */
    private static final int CELL_BYTES_PER_SLICE = 1 << 22;

    /** The kind of terminal. */
    public enum Mode {
        /** A terminal like xterm, in UTF-8. */
        XTERM,
        /** A PC's terminal in CP437, for doors: it wraps at once, and shows bold as a brighter colour. */
        ANSI_BBS;

        /** Returns the name of the terminfo entry that it honours, for the program's TERM. */
        public String term() {
            return this == XTERM ? "xterm-256color" : "ansi";
        }

        private Charset charset() {
            return this == XTERM ? UTF_8 : Charsets.CP437;
        }
    }

    private final Mode mode;
    private final KeyEncoder keys;
    private final MouseEncoder mice;
    /** Fair, so that a flood cannot keep a snapshot waiting. It guards the fields from here to the volatile ones. */
    private final Lock lock = new ReentrantLock(true);

    private final EmulatorState state;
    private final SequenceDispatcher dispatcher;
    private final EscapeParser parser;
    private final List<String> replies = new ArrayList<>();
    private final Set<Runnable> waiting = new LinkedHashSet<>();

    private volatile Consumer<byte[]> input = bytes -> {};
    private volatile int rows;
    private volatile int columns;

    /** Creates a blank terminal with 1,000 rows of scrollback. */
    public Emulator(Mode mode, int rows, int columns) {
        this(mode, rows, columns, USUAL_SCROLLBACK);
    }

    /**
     * Creates a blank terminal.
     *
     * @param scrollbackRows from 0 to 100,000. Fewer are kept once they take more than 2 KB each on average
     */
    public Emulator(Mode mode, int rows, int columns, int scrollbackRows) {
        checkSize(rows, columns);
        check("the rows of scrollback", scrollbackRows, 0, MAX_SCROLLBACK);
        this.mode = Objects.requireNonNull(mode, "mode");
        this.rows = rows;
        this.columns = columns;
        state = new EmulatorState(mode == Mode.ANSI_BBS, rows, columns, scrollbackRows);
        dispatcher = new SequenceDispatcher(state, replies::add);
        parser = new EscapeParser(dispatcher, mode == Mode.ANSI_BBS);
        keys = new KeyEncoder(state.modes);
        mice = new MouseEncoder(state.modes);
    }

    private static void checkSize(int rows, int columns) {
        check("the rows", rows, 1, MAX_SIZE);
        check("the columns", columns, 1, MAX_SIZE);
    }

    private static void check(String what, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(what + " must be from " + least + " to " + most + ", not " + value);
        }
    }

    /**
     * Sets where the program's input goes: one whole key, paste or reply a call, on the thread of {@link #send} or
     * {@link #feed}. It should not block, and should bound what it keeps, since a program may ask and never read.
     */
    public Emulator onInput(Consumer<byte[]> action) {
        input = Objects.requireNonNull(action, "action");
        return this;
    }

    /**
     * Runs an action once, after the next output or resize, on the thread that caused it. Call this before each {@link
     * #snapshot}, and any amount of output between two snapshots costs one notice. Equal actions count as one.
     */
    public void onNextChange(Runnable action) {
        Objects.requireNonNull(action, "action");
        lock.lock();
        try {
            waiting.add(action);
        } finally {
            lock.unlock();
        }
    }

    /** Takes the program's output. It may be cut anywhere, even inside a character. */
    public void feed(byte[] bytes) {
        feed(bytes, 0, bytes.length);
    }

    /** Takes a part of an array as the program's output. */
    public void feed(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int at = offset;
        while (at < offset + length) {
            int from = at;
            int slice = Math.min(LONGEST_SLICE, CELL_BYTES_PER_SLICE / (rows * columns));
            int to = from + Math.min(slice, offset + length - from);
            change(() -> parser.feed(bytes, from, to));
            at = to;
        }
    }

    /** Changes the size. Text is cut, not reflowed. Telling the program is up to whoever runs it. */
    public void resize(int rows, int columns) {
        checkSize(rows, columns);
        change(() -> {
            if (rows != this.rows || columns != this.columns) {
                dispatcher.resize(rows, columns);
                this.rows = rows;
                this.columns = columns;
            }
        });
    }

    private void change(Runnable change) {
        List<String> answers;
        List<Runnable> woken;
        lock.lock();
        try {
            change.run();
            answers = List.copyOf(replies);
            woken = List.copyOf(waiting);
            replies.clear();
            waiting.clear();
        } finally {
            lock.unlock();
        }
        woken.forEach(Runnable::run);
        answers.forEach(this::sendText);
    }

    /**
     * Gives the program a key, a paste, a mouse event or a change of focus, in the form that it has asked for.
     *
     * @return false if nothing was sent, as for a mouse that the program has not asked for
     */
    public boolean send(Event event) {
        if (event instanceof Key key) {
            return sendText(keys.key(key));
        } else if (event instanceof Paste paste) {
            return sendText(keys.paste(paste.text()));
        } else if (event instanceof Focus focus) {
            return sendText(keys.focus(focus.gained()));
        }
        return event instanceof Mouse mouse && sendBytes(mice.encode(mouse, rows, columns));
    }

    /**
     * The same, for an event that was read from a screen. Ctrl+H, which reads as Backspace, is then sent as itself if
     * that caller's Backspace key sends DEL.
     */
    public boolean send(Event event, Screen source) {
        if (event instanceof Key key && ControlH.is(key)) {
            String backspace =
                    ApiBridge.API.screenState(source).profile().terminfo().string("kbs");
            return send("\177".equals(backspace) ? ControlH.asLetter(key) : key);
        }
        return send(event);
    }

    private boolean sendText(String text) {
        return sendBytes(text.getBytes(mode.charset()));
    }

    private boolean sendBytes(byte[] bytes) {
        if (bytes.length > 0) {
            input.accept(bytes);
        }
        return bytes.length > 0;
    }

    /** Sets what a program is told when it asks for the background's colour. Until then, and by default, it is black. */
    public void background(Color color) {
        state.palette.background = Math.max(0, color.toRgb());
    }

    /** Returns the height. */
    public int rows() {
        return rows;
    }

    /** Returns the width. */
    public int columns() {
        return columns;
    }

    /** Returns about how many bytes it holds. Output with many different true colours or clusters makes that grow. */
    public long memory() {
        lock.lock();
        try {
            return state.memory();
        } finally {
            lock.unlock();
        }
    }

    /** Returns the screen as it is now. */
    public EmulatedScreen snapshot() {
        return snapshot(Long.MAX_VALUE);
    }

    /** Returns a screenful that begins at a row of the scrollback, or the nearest; see {@link EmulatedScreen#firstRow}. */
    public EmulatedScreen snapshot(long firstRow) {
        lock.lock();
        try {
            return new EmulatedScreen(new FrozenScreen(state, firstRow));
        } finally {
            lock.unlock();
        }
    }
}
