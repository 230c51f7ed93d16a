package dev.wirecurses.curses;

import java.util.Set;

/**
 * Something the caller did with the mouse, after {@link Screen#mouse} asked for it.
 *
 * @param action what happened
 * @param button the button; a turn of the wheel is a {@link Action#PRESS} with no release
 * @param y the row on the screen
 * @param x the column on the screen
 * @param modifiers the keys held at the time
 */
public record Mouse(Action action, Button button, int y, int x, Set<Modifier> modifiers) implements Event {

    /** What the mouse did. */
    public enum Action {
        PRESS,
        RELEASE,
        /** It moved with a button down. */
        DRAG,
        /** It moved with no button down. */
        MOVE
    }

    /** A button, or a direction of the wheel. */
    public enum Button {
        NONE,
        LEFT,
        MIDDLE,
        RIGHT,
        WHEEL_UP,
        WHEEL_DOWN,
        WHEEL_LEFT,
        WHEEL_RIGHT
    }

    /** How much the terminal reports. Each level includes those before it. */
    public enum Tracking {
        OFF,
        /** Presses, releases and the wheel. */
        CLICKS,
        DRAGS,
        MOVES
    }

    public Mouse {
        modifiers = Set.copyOf(modifiers);
    }

    /** Returns an event with no modifier. */
    public static Mouse of(Action action, Button button, int y, int x) {
        return new Mouse(action, button, y, x, Set.of());
    }
}
