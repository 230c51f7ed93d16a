package dev.wirecurses.internal.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;

/** What a terminal sends for the mouse, if the program has asked for that kind of event. */
public final class MouseEncoder {
    private static final int WHEEL_ROWS = 3;
    private static final int NO_BUTTON = 3;
    private static final int MOTION = 32;
    private static final int WHEEL = 64;
    /** The oldest reports add this to each number, and send it as one character. */
    private static final int OFFSET = 32;

    private final EmulatorModes modes;

    public MouseEncoder(EmulatorModes modes) {
        this.modes = modes;
    }

    /** The report, perhaps empty. A position outside the screen counts as the nearest inside. */
    public byte[] encode(Mouse mouse, int rows, int columns) {
        int mode = modes.mouse;
        if (!isWanted(mode, mouse.action())) {
            return mode == 0 ? arrows(mouse).getBytes(UTF_8) : new byte[0];
        }
        int y = Math.max(0, Math.min(rows - 1, mouse.y())) + 1;
        int x = Math.max(0, Math.min(columns - 1, mouse.x())) + 1;
        int format = modes.mouseReports;
        boolean release = mouse.action() == Mouse.Action.RELEASE;
        int code = (release && format != EmulatorModes.SGR_REPORTS ? NO_BUTTON : button(mouse.button()))
                | (mode == EmulatorModes.X10_MOUSE ? 0 : flags(mouse));
        return switch (format) {
            case EmulatorModes.SGR_REPORTS ->
                ("\033[<" + code + ";" + x + ";" + y + (release ? "m" : "M")).getBytes(UTF_8);
            case EmulatorModes.URXVT_REPORTS -> ("\033[" + (code + OFFSET) + ";" + x + ";" + y + "M").getBytes(UTF_8);
            case EmulatorModes.UTF8_REPORTS -> characters(code, x, y).getBytes(UTF_8);
            default ->
                Math.max(x, y) + OFFSET > 0xff
                        ? new byte[0]
                        : characters(code, x, y).getBytes(ISO_8859_1);
        };
    }

    private static String characters(int code, int x, int y) {
        return "\033[M" + (char) (code + OFFSET) + (char) (x + OFFSET) + (char) (y + OFFSET);
    }

    private static boolean isWanted(int mode, Mouse.Action action) {
        return switch (action) {
            case PRESS -> mode != 0;
            case RELEASE -> mode >= EmulatorModes.CLICK_MOUSE;
            case DRAG -> mode >= EmulatorModes.DRAG_MOUSE;
            case MOVE -> mode == EmulatorModes.MOTION_MOUSE;
        };
    }

    /** The alternate screen has no scrollback, so there the wheel scrolls the program. */
    private String arrows(Mouse mouse) {
        boolean up = mouse.button() == Mouse.Button.WHEEL_UP;
        if (!modes.alternateScreen || !modes.wheelSendsArrows || !(up || mouse.button() == Mouse.Button.WHEEL_DOWN)) {
            return "";
        }
        return new KeyEncoder(modes)
                .key(Key.of(up ? Key.Code.UP : Key.Code.DOWN))
                .repeat(WHEEL_ROWS);
    }

    private static int button(Mouse.Button button) {
        return switch (button) {
            case LEFT -> 0;
            case MIDDLE -> 1;
            case RIGHT -> 2;
            case NONE -> NO_BUTTON;
            case WHEEL_UP -> WHEEL;
            case WHEEL_DOWN -> WHEEL + 1;
            case WHEEL_LEFT -> WHEEL + 2;
            case WHEEL_RIGHT -> WHEEL + 3;
        };
    }

    private static int flags(Mouse mouse) {
        return (mouse.modifiers().contains(Modifier.SHIFT) ? 4 : 0)
                | (mouse.modifiers().contains(Modifier.ALT) ? 8 : 0)
                | (mouse.modifiers().contains(Modifier.CTRL) ? 16 : 0)
                | (mouse.action() == Mouse.Action.DRAG || mouse.action() == Mouse.Action.MOVE ? MOTION : 0);
    }
}
