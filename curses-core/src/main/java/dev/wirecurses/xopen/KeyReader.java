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
import dev.wirecurses.internal.host.LocalScreen;
import dev.wirecurses.internal.host.LocalScreens;
import dev.wirecurses.internal.screen.Compositor;
import dev.wirecurses.internal.screen.EventReader;
import dev.wirecurses.internal.screen.LineInput;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.window.CursorWriter;
import dev.wirecurses.internal.window.WindowEditor;
import dev.wirecurses.internal.window.WindowState;
import dev.wirecurses.xopen.Curses.MEVENT;
import dev.wirecurses.xopen.Curses.WideKey;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** getch and its kin: a screen's events as C's stream of characters and key codes. */
final class KeyReader {
    static final WideKey NO_KEY = new WideKey(ERR, 0);
    private static final WideKey RESIZE = new WideKey(KEY_CODE_YES, KEY_RESIZE);
    private static final int USUAL_LINE = 2048;

    private static final Predicate<Event> WITH_RESIZES = EventReader.TYPING.or(Resize.class::isInstance);
    private static final Predicate<Event> WITH_MOUSE = WITH_RESIZES.or(Mouse.class::isInstance);

    private final CursesState state;
    private final KeyQueue queue;
    /** A line in cooked mode outlives the reads that time out or report a resize while it is being typed. */
    private @Nullable LineInput cookedLine;

    KeyReader(CursesState state) {
        this.state = state;
        queue = state.keyQueue;
    }

    int getch(WindowState windowState) {
        WideKey key = read(windowState);
        if (key.status() == ERR || key.status() == KEY_CODE_YES) {
            return key.status() == ERR ? ERR : key.wch();
        }
        int first = queue.firstByte(key);
        return state.discipline.settings().eightBits() ? first : first & 0x7f;
    }

    /** As with a terminal driver, what has been typed becomes keys. No later line takes them. */
    void leaveCookedMode() {
        if (cookedLine != null) {
            queue.addLeftOvers(cookedLine.text());
            cookedLine = null;
        }
    }

    WideKey getWide(WindowState windowState) {
        WideKey key = queue.whole(read(windowState));
        return key.status() == ERR || key.status() == KEY_CODE_YES ? key : new WideKey(OK, key.wch());
    }

    private WideKey read(WindowState windowState) {
        boolean cooked = state.discipline.settings().mode() == LineDiscipline.Mode.COOKED;
        if (cooked && queue.beginsWithLeftOver()) {
            queue.dropLeftOvers();
        }
        if (cooked && queue.isEmpty()) {
            cook(windowState);
            return queue.isEmpty() ? NO_KEY : queue.take();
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
            queue.addEchoed(cookedLine.text() + '\n');
            cookedLine = null;
        }
    }

    private void echo(WindowState windowState, WideKey key) {
        boolean function = key.status() == KEY_CODE_YES;
        int code = key.wch();
        if (function
                ? code == KEY_BACKSPACE || code == KEY_LEFT
                : key.status() == OK && (code == '\b' || code == Capabilities.erase(state.screenState))) {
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
        queue.dropLeftOvers();
        LineInput line = newLine(windowState, maxLength < 0 ? USUAL_LINE : maxLength);
        WideKey end;
        do {
            end = edit(windowState, line, EventReader.TYPING);
        } while (end.equals(RESIZE));
        String text = line.text();
        int nul = text.indexOf(0);
        return end.status() == ERR ? null : nul < 0 ? text : text.substring(0, nul);
    }

    private LineInput newLine(WindowState windowState, int maxLength) {
        LineInput line =
                new LineInput(windowState, maxLength, state.discipline.echoes, state.screenState.compositor()::bell);
        line.keepControls();
        return line;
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
            WideKey key = queue.whole(next(windowState, windowState.options.delay, keypad, wanted, resized));
            if (key.status() == ERR || key.equals(RESIZE)) {
                return key;
            }
            if (line.accept(KeyCodes.editingKey(key.status() == KEY_CODE_YES, key.wch()))) {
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
        compositor.beginRead(windowState);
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
        screenState.compositor().beginWait();
        LocalScreen released = LocalScreens.beginRead(screenState);
        try {
            return nextBy(deadline, keypad, wanted, resized);
        } finally {
            LocalScreens.endRead(released);
        }
    }

    private WideKey nextBy(long deadline, boolean keypad, Predicate<Event> wanted, Runnable resized) {
        while (queue.isEmpty()) {
            Event event = state.screenState.events().nextBy(deadline, wanted, resized);
            if (event == null) {
                return NO_KEY;
            }
            accept(event, keypad);
        }
        return queue.take();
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

    boolean ungetMouse(MEVENT event) {
        if (!queue.unget(KEY_MOUSE)) {
            return false;
        }
        state.mouse.add(event);
        return true;
    }

    void flush() {
        queue.clear();
        cookedLine = null;
        state.screenState.events().discardInput();
    }
}
