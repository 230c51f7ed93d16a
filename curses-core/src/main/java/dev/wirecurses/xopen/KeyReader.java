package dev.wirecurses.xopen;

import static dev.wirecurses.internal.screen.ApiBridge.windowOf;
import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.KEY_BACKSPACE;
import static dev.wirecurses.xopen.Curses.KEY_CODE_YES;
import static dev.wirecurses.xopen.Curses.KEY_LEFT;
import static dev.wirecurses.xopen.Curses.KEY_MOUSE;
import static dev.wirecurses.xopen.Curses.KEY_RESIZE;
import static dev.wirecurses.xopen.Curses.OK;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.internal.host.LocalScreens;
import dev.wirecurses.internal.screen.Compositor;
import dev.wirecurses.internal.screen.EventReader;
import dev.wirecurses.internal.screen.LineInput;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.text.Utf8;
import dev.wirecurses.internal.window.CursorWriter;
import dev.wirecurses.internal.window.WindowEditor;
import dev.wirecurses.internal.window.WindowState;
import dev.wirecurses.xopen.Curses.MEVENT;
import dev.wirecurses.xopen.Curses.WideKey;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** getch and its kin: a screen's events as C's stream of characters and key codes. */
final class KeyReader {
    static final WideKey NO_KEY = new WideKey(ERR, 0);
    private static final WideKey RESIZE = new WideKey(KEY_CODE_YES, KEY_RESIZE);
    private static final int MAX_UNGOT = 4096;
    private static final int USUAL_LINE = 2048;
    /** A status for the queue alone: a byte that is no character, to be neither encoded nor echoed. */
    private static final int BYTE = 1;
    /** A status for the queue alone: a character that was pushed back, or echoed as its line was typed. */
    private static final int ECHOED = 2;
    /** A status for the queue alone: a character of a line that was half typed when cooked mode ended. */
    private static final int LEFT_OVER = 3;

    private static final Predicate<Event> WITH_RESIZES = EventReader.TYPING.or(Resize.class::isInstance);
    private static final Predicate<Event> WITH_MOUSE = WITH_RESIZES.or(Mouse.class::isInstance);

    private final CursesState state;
    private final Deque<WideKey> queue = new ArrayDeque<>(0);
    /** A line in cooked mode outlives the reads that time out or report a resize while it is being typed. */
    private @Nullable LineInput cookedLine;

    /** The byte that getch returned last, if more of its character are queued; else 0. */
    private int byteWithin;

    KeyReader(CursesState state) {
        this.state = state;
    }

    int getch(WindowState windowState) {
        WideKey key = read(windowState);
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
        WideKey next = queue.peek();
        byteWithin = next != null && next.status() == BYTE && next.wch() < 0xc0 ? first : 0;
        return state.discipline.settings().eightBits() ? first : first & 0x7f;
    }

    /** Whether getch has just returned this byte, and has more of the same character to come. */
    boolean isWithinCharacter(int value) {
        return value == byteWithin && !queue.isEmpty();
    }

    /** Completes a character from the queue, if its first byte was pushed back or the others are still to be read. */
    private WideKey whole(WideKey key) {
        int lead = key.wch();
        if (key.status() != BYTE || Utf8.length(lead) == 1) {
            return key;
        }
        int[] bytes = {lead, 0, 0, 0};
        Iterator<WideKey> rest = queue.iterator();
        for (int index = 1; index < Utf8.length(lead); index++) {
            WideKey next = rest.hasNext() ? rest.next() : NO_KEY;
            if (next.status() != BYTE || !Utf8.continues(lead, index, next.wch())) {
                return key;
            }
            bytes[index] = next.wch();
        }
        for (int index = 1; index < Utf8.length(lead); index++) {
            queue.pop();
        }
        return new WideKey(ECHOED, Utf8.decode(bytes));
    }

    /** As with a terminal driver, what has been typed becomes keys. No later line takes them. */
    void leaveCookedMode() {
        if (cookedLine != null) {
            cookedLine.text().codePoints().forEach(codePoint -> queue.add(new WideKey(LEFT_OVER, codePoint)));
            cookedLine = null;
        }
    }

    private void dropLeftOvers() {
        queue.removeIf(key -> key.status() == LEFT_OVER);
    }

    WideKey getWide(WindowState windowState) {
        WideKey key = whole(read(windowState));
        return key.status() == ERR || key.status() == KEY_CODE_YES ? key : new WideKey(OK, key.wch());
    }

    private WideKey read(WindowState windowState) {
        boolean cooked = state.discipline.settings().mode() == LineDiscipline.Mode.COOKED;
        if (cooked && !queue.isEmpty() && queue.peek().status() == LEFT_OVER) {
            dropLeftOvers();
        }
        if (cooked && queue.isEmpty()) {
            cook(windowState);
            return queue.isEmpty() ? NO_KEY : queue.pop();
        }
        boolean keypad = windowState.options.keypad;
        refresh(windowState);
        int tenths = state.discipline.settings().halfDelayTenths();
        int millis = tenths > 0 ? tenths * 100 : windowState.options.delay;
        WideKey key = next(windowState, millis, keypad, state.mouse.isOn() ? WITH_MOUSE : WITH_RESIZES, () -> {});
        if (state.discipline.echoes && !Pads.isPad(windowState)) {
            echo(windowState, key);
        }
        return key.status() == OK && key.wch() == '\r' && state.discipline.translatesReturn
                ? new WideKey(OK, '\n')
                : key;
    }

    private void cook(WindowState windowState) {
        if (cookedLine == null) {
            cookedLine = newLine(windowState, USUAL_LINE);
        }
        WideKey end = edit(windowState, cookedLine, WITH_RESIZES);
        if (end.equals(RESIZE)) {
            queue.add(RESIZE);
        } else if (end.status() != ERR) {
            (cookedLine.text() + '\n').codePoints().forEach(codePoint -> queue.add(new WideKey(ECHOED, codePoint)));
            cookedLine = null;
        }
    }

    private void echo(WindowState windowState, WideKey key) {
        boolean function = key.status() == KEY_CODE_YES;
        int code = key.wch();
        if (function
                ? code == KEY_BACKSPACE || code == KEY_LEFT
                : key.status() == OK && code == Capabilities.erase(state.screenState)) {
            if (windowState.move(windowState.y(), windowState.x() - 1)) {
                windowState.move(windowState.y(), windowState.startOf(windowState.y(), windowState.x()));
                WindowEditor.delete(windowState);
            }
        } else if (key.status() == OK) {
            CursorWriter.add(windowState, code, 0);
        } else if (function && code != KEY_RESIZE && code != KEY_MOUSE) {
            state.screenState.compositor().bell();
        }
        // With nothing to echo, a refresh would spend the touch that the app's own answer to a resize relies on.
        if (!key.equals(RESIZE) && key.status() != ERR) {
            windowOf(windowState).refresh();
        }
    }

    @Nullable
    String getLine(WindowState windowState, int maxLength) {
        cookedLine = null;
        dropLeftOvers();
        LineInput line = newLine(windowState, maxLength < 0 ? USUAL_LINE : maxLength);
        WideKey end;
        do {
            end = edit(windowState, line, EventReader.TYPING);
        } while (end.equals(RESIZE));
        return end.status() == ERR ? null : line.text();
    }

    private LineInput newLine(WindowState windowState, int maxLength) {
        return new LineInput(windowState, maxLength, state.discipline.echoes, state.screenState.compositor()::bell);
    }

    /** Edits a line until it ends, the screen is resized or the time is up, and returns the key that says which. */
    private WideKey edit(WindowState windowState, LineInput line, Predicate<Event> wanted) {
        Runnable resized = () -> {
            line.resized();
            show(windowState, line);
        };
        boolean keypad = line != cookedLine || windowState.options.keypad;
        while (true) {
            show(windowState, line);
            WideKey key = whole(next(windowState, windowState.options.delay, keypad, wanted, resized));
            if (key.status() == ERR || key.equals(RESIZE)) {
                return key;
            }
            if (line == cookedLine && isPlainControl(key)) {
                line.addControl((char) key.wch());
            } else if (line.accept(KeyCodes.editingKey(key.status() == KEY_CODE_YES, key.wch()))) {
                if (state.discipline.echoes
                        && windowState.options.scrolls
                        && windowState.y() == windowState.regionBottom()) {
                    WindowEditor.scrollRegion(windowState, 1);
                    windowState.move(windowState.y(), 0);
                } else {
                    windowState.move(Math.min(windowState.y() + 1, windowState.height() - 1), 0);
                }
                Pads.refresh(windowState);
                return key;
            }
        }
    }

    /** A control that neither edits nor ends a line. getch returns these; getstr keeps them out of users' text. */
    private static boolean isPlainControl(WideKey key) {
        return key.status() != KEY_CODE_YES && key.wch() < ' ' && "\b\t\n\r\025\027".indexOf(key.wch()) < 0;
    }

    private void show(WindowState windowState, LineInput line) {
        if (line.isResized() && !Pads.isPad(windowState)) {
            line.show(state.screenState.compositor());
        } else {
            refresh(windowState);
        }
    }

    private void refresh(WindowState windowState) {
        Compositor compositor = state.screenState.compositor();
        state.screenState.events().checkOpen();
        compositor.beginRead();
        if (windowState.needsRefresh()) {
            Pads.refresh(windowState);
        }
        if (compositor.owesFrame()) {
            compositor.update();
        }
    }

    private WideKey next(
            WindowState windowState, long millis, boolean keypad, Predicate<Event> wanted, Runnable resized) {
        ScreenState screenState = state.screenState;
        screenState.input().waitForSequences(windowState.options.waitsForSequences);
        long deadline = screenState.events().deadline(millis < 0 ? EventReader.FOREVER : millis * 1_000_000);
        return LocalScreens.read(screenState, () -> nextBy(deadline, keypad, wanted, resized));
    }

    private WideKey nextBy(long deadline, boolean keypad, Predicate<Event> wanted, Runnable resized) {
        while (queue.isEmpty()) {
            Event event = state.screenState.events().nextBy(deadline, wanted, resized);
            if (event == null) {
                return NO_KEY;
            }
            accept(event, keypad);
        }
        return queue.pop();
    }

    private void accept(Event event, boolean keypad) {
        if (event instanceof Key key) {
            if (!SignalKeys.actOn(state, key)) {
                KeyCodes.translate(state, key, keypad, queue::add);
            }
        } else if (event instanceof Paste paste) {
            state.screenState.events().typeOut(paste);
        } else if (event instanceof Mouse mouse && !keypad) {
            MouseInput.report(mouse, state.screenState).chars().forEach(unit -> queue.add(new WideKey(OK, unit)));
        } else if (event instanceof Mouse mouse && state.mouse.accept(mouse)) {
            queue.add(new WideKey(KEY_CODE_YES, KEY_MOUSE));
        } else if (event instanceof Resize) {
            queue.add(RESIZE);
        }
    }

    boolean unget(int code) {
        return code >= 0 && push(code > 0xff ? KEY_CODE_YES : code > 0x7f ? BYTE : ECHOED, code);
    }

    boolean ungetWide(int codePoint) {
        return Character.isValidCodePoint(codePoint) && push(ECHOED, codePoint);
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
        state.screenState.events().discardInput();
    }
}
