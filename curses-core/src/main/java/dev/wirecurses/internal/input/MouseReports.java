package dev.wirecurses.internal.input;

import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Mouse.Action;
import dev.wirecurses.curses.Mouse.Button;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads xterm's mouse reports, in the SGR form and the older one of three bytes. */
final class MouseReports {
    private static final List<Button> BUTTONS = List.of(Button.LEFT, Button.MIDDLE, Button.RIGHT, Button.NONE);
    private static final List<Button> WHEEL =
            List.of(Button.WHEEL_UP, Button.WHEEL_DOWN, Button.WHEEL_LEFT, Button.WHEEL_RIGHT);
    private static final int MOTION_BIT = 32;
    private static final int WHEEL_BIT = 64;
    private static final int EXTRA_BUTTONS = 128;
    private static final int LAST_LEGACY_POSITION = 223;

    /** The old form does not say which button was released. */
    private Button pressed = Button.NONE;

    /** Reads {@code CSI < b ; x ; y M}, or {@code m} for a release. */
    @Nullable
    Mouse sgr(String sequence) {
        Parameters parameters = new Parameters(sequence, 3);
        if (!parameters.areNumeric() || parameters.count() < 3) {
            return null;
        }
        return event(parameters.get(0), parameters.get(1), parameters.get(2), sequence.endsWith("m"));
    }

    /** Reads {@code CSI M b x y}. */
    @Nullable
    Mouse legacy(String sequence) {
        return event(offset(sequence.charAt(3)), offset(sequence.charAt(4)), offset(sequence.charAt(5)), false);
    }

    /** xterm sends NUL for a position too large for a byte. */
    private static int offset(char sent) {
        return sent == 0 ? LAST_LEGACY_POSITION : sent - ' ';
    }

    private @Nullable Mouse event(int bits, int column, int row, boolean released) {
        boolean wheel = (bits & WHEEL_BIT) != 0;
        if (bits >= EXTRA_BUTTONS || (wheel && released)) {
            return null;
        }
        Button button = (wheel ? WHEEL : BUTTONS).get(bits & 3);
        Action action = Action.PRESS;
        if (!wheel) {
            if ((bits & MOTION_BIT) != 0) {
                action = button == Button.NONE ? Action.MOVE : Action.DRAG;
            } else if (released || button == Button.NONE) {
                action = Action.RELEASE;
                button = button == Button.NONE ? pressed : button;
            } else {
                pressed = button;
            }
        }
        Set<Modifier> modifiers = KeySequences.modifiers(1 + (bits >> 2 & 7));
        return new Mouse(action, button, Math.max(0, row - 1), Math.max(0, column - 1), modifiers);
    }
}
