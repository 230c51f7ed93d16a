package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Key.Code;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;

/** The gestures that mean the same in every widget. */
final class Keys {
    static final Key ENTER = Key.of(Code.ENTER);
    static final Key ESC = Key.of(Code.ESC);
    static final Key TAB = Key.of(Code.TAB);
    static final Key BACK_TAB = TAB.with(Modifier.SHIFT);
    static final Key BACKSPACE = Key.of(Code.BACKSPACE);
    static final Key SPACE = Key.of(' ');
    private static final int WHEEL_ROWS = 3;

    private Keys() {}

    static boolean isClick(Mouse mouse) {
        return mouse.action() == Mouse.Action.PRESS && mouse.button() == Mouse.Button.LEFT;
    }

    /** Enter, Space, or a click on a control of one row and so many columns. */
    static boolean isPress(Event event, int columns) {
        return event instanceof Mouse mouse
                ? isClick(mouse) && mouse.y() == 0 && mouse.x() < columns
                : event.equals(ENTER) || event.equals(SPACE);
    }

    /** The rows that a turn of the wheel scrolls down, or 0 for any other event. */
    static int wheelStep(Mouse mouse) {
        return switch (mouse.button()) {
            case WHEEL_UP -> -WHEEL_ROWS;
            case WHEEL_DOWN -> WHEEL_ROWS;
            default -> 0;
        };
    }

    /** The rows that an arrow or paging key moves down, or 0 for any other key. */
    static int rowStep(Key key, int page) {
        if (!key.modifiers().isEmpty()) {
            return 0;
        }
        return switch (key.code()) {
            case UP -> -1;
            case DOWN -> 1;
            case PAGE_UP -> -Math.max(1, page);
            case PAGE_DOWN -> Math.max(1, page);
            default -> 0;
        };
    }

    /** 1 for Right, -1 for Left, else 0. */
    static int columnStep(Key key) {
        return key.is(Code.RIGHT) ? 1 : key.is(Code.LEFT) ? -1 : 0;
    }

    /** 1 for Tab, Down and Right; -1 for their opposites; else 0. */
    static int focusStep(Key key) {
        if (key.equals(TAB) || key.is(Code.DOWN)) {
            return 1;
        }
        return key.equals(BACK_TAB) || key.is(Code.UP) ? -1 : columnStep(key);
    }
}
