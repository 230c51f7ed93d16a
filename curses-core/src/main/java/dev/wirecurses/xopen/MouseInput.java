package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ALL_MOUSE_EVENTS;
import static dev.wirecurses.xopen.Curses.BUTTON1_CLICKED;
import static dev.wirecurses.xopen.Curses.BUTTON1_PRESSED;
import static dev.wirecurses.xopen.Curses.BUTTON1_RELEASED;
import static dev.wirecurses.xopen.Curses.BUTTON_ALT;
import static dev.wirecurses.xopen.Curses.BUTTON_CTRL;
import static dev.wirecurses.xopen.Curses.BUTTON_SHIFT;
import static dev.wirecurses.xopen.Curses.REPORT_MOUSE_POSITION;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.internal.screen.EventReader;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.window.WindowState;
import dev.wirecurses.xopen.Curses.MEVENT;
import dev.wirecurses.xopen.Curses.MouseMasks;
import dev.wirecurses.xopen.Curses.YX;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The mouse as C sees it: events filtered by a mask, with presses and releases folded into clicks. */
final class MouseInput {
    static final int USUAL_INTERVAL = 166;
    private static final int BITS_PER_BUTTON = 5;
    private static final int KEPT_EVENTS = 8;
    private static final Predicate<Event> INPUT = EventReader.TYPING.or(Mouse.class::isInstance);

    private final ScreenState screenState;
    private final Deque<MEVENT> events = new ArrayDeque<>(0);
    private int mask;
    private int interval = USUAL_INTERVAL;

    MouseInput(ScreenState screenState) {
        this.screenState = screenState;
    }

    boolean exists() {
        return screenState.profile().terminfo().has("kmous");
    }

    boolean isOn() {
        return mask != 0;
    }

    MouseMasks mask(int wanted) {
        int old = mask;
        mask = exists() ? wanted & (ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION) : 0;
        screenState
                .screen()
                .mouse(
                        mask == 0
                                ? Mouse.Tracking.OFF
                                : (mask & REPORT_MOUSE_POSITION) == 0 ? Mouse.Tracking.CLICKS : Mouse.Tracking.MOVES);
        screenState.compositor().publishModes();
        return new MouseMasks(mask, old);
    }

    int interval(int millis) {
        int old = interval;
        interval = millis < 0 ? old : millis;
        return old;
    }

    @Nullable
    MEVENT take() {
        return events.pollLast();
    }

    void add(MEVENT event) {
        if (events.size() == KEPT_EVENTS) {
            events.removeFirst();
        }
        events.add(event);
    }

    /** Returns whether the event, perhaps with some that follow it, makes one that the mask asks for. */
    boolean accept(Mouse mouse) {
        int bit = switch (mouse.action()) {
            case PRESS -> pressOrClick(mouse);
            case RELEASE -> bit(mouse, BUTTON1_RELEASED);
            case DRAG, MOVE -> REPORT_MOUSE_POSITION;
        };
        if ((bit & mask) == 0) {
            return false;
        }
        int modifiers = (mouse.modifiers().contains(Modifier.CTRL) ? BUTTON_CTRL : 0)
                | (mouse.modifiers().contains(Modifier.SHIFT) ? BUTTON_SHIFT : 0)
                | (mouse.modifiers().contains(Modifier.ALT) ? BUTTON_ALT : 0);
        add(new MEVENT(mouse.y() + screenState.area().top(), mouse.x(), bit | modifiers));
        return true;
    }

    /** What xterm sends for an event. A window without keypad reads that, as it reads a function key's sequence. */
    static String report(Mouse mouse, ScreenState screenState) {
        int button = switch (mouse.button()) {
            case LEFT -> 0;
            case MIDDLE -> 1;
            case RIGHT -> 2;
            case NONE -> 3;
            case WHEEL_UP -> 64;
            case WHEEL_DOWN -> 65;
            case WHEEL_LEFT -> 66;
            case WHEEL_RIGHT -> 67;
        };
        int code = button
                | (mouse.modifiers().contains(Modifier.SHIFT) ? 4 : 0)
                | (mouse.modifiers().contains(Modifier.ALT) ? 8 : 0)
                | (mouse.modifiers().contains(Modifier.CTRL) ? 16 : 0)
                | (mouse.action() == Mouse.Action.DRAG || mouse.action() == Mouse.Action.MOVE ? 32 : 0);
        return "\033[<" + code + ";" + (mouse.x() + 1) + ";"
                + (mouse.y() + screenState.area().top() + 1) + (mouse.action() == Mouse.Action.RELEASE ? "m" : "M");
    }

    private int pressOrClick(Mouse press) {
        boolean wheel = press.button() == Mouse.Button.WHEEL_UP || press.button() == Mouse.Button.WHEEL_DOWN;
        int wantedClicks = 0;
        for (int clicks = 1; clicks <= 3 && interval > 0 && !wheel; clicks++) {
            wantedClicks = (mask & clicked(press, clicks)) != 0 ? clicks : wantedClicks;
        }
        int result = bit(press, BUTTON1_PRESSED);
        EventReader reader = screenState.events();
        Deque<Event> unused = new ArrayDeque<>();
        for (int seen = 1; seen < 2 * wantedClicks; seen++) {
            Event next = reader.nextBy(reader.deadline(interval * 1_000_000L), INPUT, () -> {});
            if (next == null) {
                break;
            }
            unused.push(next);
            Mouse.Action expected = seen % 2 == 1 ? Mouse.Action.RELEASE : Mouse.Action.PRESS;
            if (!(next instanceof Mouse mouse
                    && mouse.action() == expected
                    && mouse.button() == press.button()
                    && mouse.y() == press.y()
                    && mouse.x() == press.x())) {
                break;
            }
            if (expected == Mouse.Action.RELEASE && (mask & clicked(press, seen / 2 + 1)) != 0) {
                result = clicked(press, seen / 2 + 1);
                unused.clear();
            }
        }
        unused.forEach(screenState.events()::unread);
        return result;
    }

    private static int clicked(Mouse mouse, int clicks) {
        return bit(mouse, BUTTON1_CLICKED << (clicks - 1));
    }

    /** One of button 1's bits, moved to this event's button. C has no bits for a wheel that tilts. */
    private static int bit(Mouse mouse, int ofFirstButton) {
        return switch (mouse.button()) {
            case LEFT -> ofFirstButton;
            case MIDDLE -> ofFirstButton << BITS_PER_BUTTON;
            case RIGHT -> ofFirstButton << (2 * BITS_PER_BUTTON);
            case WHEEL_UP -> ofFirstButton << (3 * BITS_PER_BUTTON);
            case WHEEL_DOWN -> ofFirstButton << (4 * BITS_PER_BUTTON);
            case NONE, WHEEL_LEFT, WHEEL_RIGHT -> 0;
        };
    }

    static boolean encloses(WindowState windowState, int y, int x) {
        return windowState.encloses(y - Windows.screenState(windowState).area().top(), x);
    }

    static @Nullable YX transform(WindowState windowState, int y, int x, boolean toScreen) {
        int top = windowState.top() + Windows.screenState(windowState).area().top();
        if (toScreen) {
            return encloses(windowState, y + top, x + windowState.left())
                    ? new YX(y + top, x + windowState.left())
                    : null;
        }
        return encloses(windowState, y, x) ? new YX(y - top, x - windowState.left()) : null;
    }
}
