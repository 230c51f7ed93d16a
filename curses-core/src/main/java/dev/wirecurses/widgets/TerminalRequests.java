package dev.wirecurses.widgets;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.emulator.EmulatedScreen;

/** Asks the caller's terminal for the cursor, mouse and focus reports that a drawing needs. */
final class TerminalRequests {
    /** Whether it was a program that had focus reports turned on. If not, they are the app's business. */
    private boolean reportsFocus;

    void apply(Screen screen, Layer top, boolean showsCursor, boolean usesMouse) {
        CursorShape shape = CursorShape.DEFAULT;
        Mouse.Tracking mouse = usesMouse ? Mouse.Tracking.DRAGS : Mouse.Tracking.OFF;
        boolean focus = false;
        if (top.cursorOwner() instanceof TerminalView view) {
            EmulatedScreen shown = view.shown();
            shape = shown.cursorShape();
            mouse = shown.mouseTracking().compareTo(mouse) > 0 ? shown.mouseTracking() : mouse;
            focus = shown.reportsFocus();
        }
        screen.cursor(showsCursor ? shape : CursorShape.HIDDEN);
        screen.restHiddenCursor(true);
        screen.mouse(mouse);
        reportFocus(screen, focus);
    }

    void release(Screen screen) {
        screen.mouse(Mouse.Tracking.OFF);
        screen.cursor(CursorShape.DEFAULT);
        screen.restHiddenCursor(false);
        reportFocus(screen, false);
    }

    private void reportFocus(Screen screen, boolean on) {
        if (on != reportsFocus) {
            reportsFocus = on;
            screen.reportFocus(on);
        }
    }
}
