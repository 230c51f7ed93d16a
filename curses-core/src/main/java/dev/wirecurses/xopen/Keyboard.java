package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.KEY_BACKSPACE;
import static dev.wirecurses.xopen.Curses.KEY_CODE_YES;
import static dev.wirecurses.xopen.Curses.KEY_LEFT;
import static dev.wirecurses.xopen.Curses.KEY_MOUSE;
import static dev.wirecurses.xopen.Curses.KEY_RESIZE;
import static dev.wirecurses.xopen.Curses.OK;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.internal.session.Desktop;
import dev.wirecurses.internal.session.Events;
import dev.wirecurses.internal.session.LineInput;
import dev.wirecurses.internal.window.Canvas;
import dev.wirecurses.internal.window.Editing;
import dev.wirecurses.internal.window.Typing;
import dev.wirecurses.xopen.Curses.MEVENT;
import dev.wirecurses.xopen.Curses.WideKey;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** getch and its kin: a screen's events as C's stream of characters and key codes. */
final class Keyboard {
    static final WideKey NO_KEY = new WideKey(ERR, 0);
    private static final WideKey RESIZE = new WideKey(KEY_CODE_YES, KEY_RESIZE);
    private static final int MAX_UNGOT = 4096;
    private static final int USUAL_LINE = 2048;
    /** A status for the queue alone: a byte that is no character, to be neither encoded nor echoed. */
    private static final int BYTE = 1;
    /** A status for the queue alone: a character of a line that was echoed as it was typed. */
    private static final int ECHOED = 2;

    private final State state;
    private final Deque<WideKey> queue = new ArrayDeque<>(0);
    /** A line in cooked mode outlives the reads that time out or report a resize while it is being typed. */
    private @Nullable LineInput cookedLine;

    Keyboard(State state) {
        this.state = state;
    }

    int getch(Canvas canvas) {
        WideKey key = read(canvas);
        if (key.status() == ERR || key.status() == KEY_CODE_YES) {
            return key.status() == ERR ? ERR : key.wch();
        }
        int first = key.wch();
        if (key.status() != BYTE && first > 0x7f) {
            byte[] bytes = Character.toString(first).getBytes(StandardCharsets.UTF_8);
            for (int index = bytes.length - 1; index > 0; index--) {
                queue.push(new WideKey(BYTE, bytes[index] & 0xff));
            }
            first = bytes[0] & 0xff;
        }
        return state.discipline.settings().eightBits() ? first : first & 0x7f;
    }

    WideKey getWide(Canvas canvas) {
        WideKey key = read(canvas);
        return key.status() == BYTE || key.status() == ECHOED ? new WideKey(OK, key.wch()) : key;
    }

    private WideKey read(Canvas canvas) {
        if (queue.isEmpty() && state.discipline.settings().mode() == Discipline.Mode.COOKED) {
            cook(canvas);
            return queue.isEmpty() ? NO_KEY : queue.pop();
        }
        WideKey key = next(canvas, canvas.options.keypad);
        if (state.discipline.echoes && !Pads.isPad(canvas)) {
            echo(canvas, key);
        }
        return key.status() == OK && key.wch() == '\r' && state.discipline.translatesReturn
                ? new WideKey(OK, '\n')
                : key;
    }

    private void cook(Canvas canvas) {
        if (cookedLine == null) {
            cookedLine = newLine(canvas, USUAL_LINE);
        }
        WideKey end = edit(canvas, cookedLine);
        if (end.equals(RESIZE)) {
            queue.add(RESIZE);
        } else if (end.status() != ERR) {
            (cookedLine.text() + '\n').codePoints().forEach(codePoint -> queue.add(new WideKey(ECHOED, codePoint)));
            cookedLine = null;
        }
    }

    private void echo(Canvas canvas, WideKey key) {
        boolean function = key.status() == KEY_CODE_YES;
        int code = key.wch();
        if (function
                ? code == KEY_BACKSPACE || code == KEY_LEFT
                : key.status() == OK && code == Capabilities.erase(state.desktop)) {
            if (canvas.move(canvas.y(), canvas.x() - 1)) {
                canvas.move(canvas.y(), canvas.startOf(canvas.y(), canvas.x()));
                Editing.delete(canvas);
            }
        } else if (key.status() == OK) {
            Typing.add(canvas, code, 0);
        } else if (function && code != KEY_RESIZE && code != KEY_MOUSE) {
            state.desktop.display().bell();
        }
        canvas.window().refresh();
    }

    @Nullable
    String getLine(Canvas canvas, int maxLength) {
        LineInput line = newLine(canvas, maxLength < 0 ? USUAL_LINE : maxLength);
        boolean resized = false;
        WideKey end = edit(canvas, line);
        for (; end.equals(RESIZE); end = edit(canvas, line)) {
            resized = true;
        }
        if (resized) {
            state.desktop.events().unread(new Resize(state.desktop.rows(), state.desktop.columns()));
        }
        return end.status() == ERR ? null : line.text();
    }

    private LineInput newLine(Canvas canvas, int maxLength) {
        return new LineInput(canvas, maxLength, state.discipline.echoes, state.desktop.display()::bell);
    }

    /** Edits a line until it ends, the screen is resized or the time is up, and returns the key that says which. */
    private WideKey edit(Canvas canvas, LineInput line) {
        while (true) {
            WideKey key = next(canvas, true);
            if (key.status() == ERR || key.equals(RESIZE)) {
                return key;
            }
            if (line.accept(KeyCodes.editingKey(key.status() == KEY_CODE_YES, key.wch()))) {
                if (state.discipline.echoes && canvas.options.scrolls && canvas.y() == canvas.regionBottom()) {
                    Editing.scrollRegion(canvas, 1);
                    canvas.move(canvas.y(), 0);
                } else {
                    canvas.move(Math.min(canvas.y() + 1, canvas.height() - 1), 0);
                }
                Pads.refresh(canvas);
                return key;
            }
        }
    }

    private WideKey next(Canvas canvas, boolean keypad) {
        Desktop desktop = state.desktop;
        desktop.events().checkOpen();
        if (canvas.needsRefresh()) {
            Pads.refresh(canvas);
        }
        desktop.input().waitForSequences(canvas.options.waitsForSequences);
        int tenths = state.discipline.settings().halfDelayTenths();
        long millis = tenths > 0 ? tenths * 100L : canvas.options.delay;
        long deadline = desktop.events().deadline(millis < 0 ? Events.FOREVER : millis * 1_000_000);
        while (queue.isEmpty()) {
            Event event = desktop.events().nextBy(deadline);
            if (event == null) {
                return NO_KEY;
            }
            accept(event, keypad);
        }
        return queue.pop();
    }

    private void accept(Event event, boolean keypad) {
        if (event instanceof Key key) {
            checkInterrupt(key);
            KeyCodes.translate(state.desktop, key, keypad, queue::add);
        } else if (event instanceof Paste paste) {
            state.desktop.events().typeOut(paste);
        } else if (event instanceof Mouse mouse && keypad && state.mouse.accept(mouse)) {
            queue.add(new WideKey(KEY_CODE_YES, KEY_MOUSE));
        } else if (event instanceof Resize) {
            if (state.labels != null) {
                state.labels.stage();
            }
            queue.add(RESIZE);
        }
    }

    private void checkInterrupt(Key key) {
        Discipline.Settings settings = state.discipline.settings();
        if (settings.mode() != Discipline.Mode.RAW && key.has(Modifier.CTRL) && key.equals(Key.ctrl('c'))) {
            if (settings.flushesOnInterrupt()) {
                flush();
            }
            throw new InterruptException();
        }
    }

    boolean unget(int code) {
        return code >= 0 && push(code > 0xff ? KEY_CODE_YES : code > 0x7f ? BYTE : OK, code);
    }

    boolean ungetWide(int codePoint) {
        return Character.isValidCodePoint(codePoint) && push(OK, codePoint);
    }

    boolean ungetMouse(MEVENT event) {
        if (!push(KEY_CODE_YES, KEY_MOUSE)) {
            return false;
        }
        state.mouse.add(event);
        return true;
    }

    private boolean push(int status, int code) {
        return queue.size() < MAX_UNGOT && queue.offerFirst(new WideKey(status, code));
    }

    void flush() {
        queue.clear();
        cookedLine = null;
        state.desktop.events().discardInput();
    }
}
