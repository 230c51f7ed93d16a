package dev.wirecurses.internal.emulator;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Mouse;

/** The switches that a program sets. Those that shape its input are volatile, so that a key waits for no lock. */
public final class EmulatorModes {
    static final int X10_MOUSE = 9;
    static final int CLICK_MOUSE = 1000;
    static final int DRAG_MOUSE = 1002;
    static final int MOTION_MOUSE = 1003;
    static final int UTF8_REPORTS = 1005;
    static final int SGR_REPORTS = 1006;
    static final int URXVT_REPORTS = 1015;

    /** Whether this is a PC's ANSI terminal rather than xterm. */
    final boolean dos;

    volatile boolean applicationCursor;
    volatile boolean newLine;
    volatile boolean bracketedPaste;
    volatile boolean reportsFocus;
    volatile boolean alternateScreen;
    volatile boolean wheelSendsArrows;
    /** The number of the mouse mode, or 0. */
    volatile int mouse;
    /** The number of the mode that says how the mouse is reported, or 0. */
    volatile int mouseReports;

    boolean autoWrap;
    boolean insert;
    boolean sideMargins;
    boolean reverseVideo;
    boolean cursorVisible;
    boolean cursorBlinks;
    /** DECSCUSR's argument. */
    int cursorStyle;
    /** Whether output is meant for a printer, and so is thrown away. */
    boolean printing;

    EmulatorModes(boolean dos) {
        this.dos = dos;
    }

    void softReset() {
        applicationCursor = false;
        autoWrap = true;
        insert = false;
        sideMargins = false;
        cursorVisible = true;
        cursorBlinks = false;
        cursorStyle = 0;
    }

    void reset() {
        softReset();
        newLine = false;
        bracketedPaste = false;
        reportsFocus = false;
        wheelSendsArrows = true;
        mouse = 0;
        mouseReports = 0;
        reverseVideo = false;
        printing = false;
    }

    CursorShape cursorShape() {
        if (!cursorVisible) {
            return CursorShape.HIDDEN;
        }
        return switch (cursorStyle) {
            case 1 -> CursorShape.BLINKING_BLOCK;
            case 2 -> cursorBlinks ? CursorShape.BLINKING_BLOCK : CursorShape.BLOCK;
            case 3 -> CursorShape.BLINKING_UNDERLINE;
            case 4 -> cursorBlinks ? CursorShape.BLINKING_UNDERLINE : CursorShape.UNDERLINE;
            case 5 -> CursorShape.BLINKING_BAR;
            case 6 -> cursorBlinks ? CursorShape.BLINKING_BAR : CursorShape.BAR;
            default -> cursorBlinks ? CursorShape.BLINKING_BLOCK : CursorShape.DEFAULT;
        };
    }

    Mouse.Tracking mouseTracking() {
        return switch (mouse) {
            case X10_MOUSE, CLICK_MOUSE -> Mouse.Tracking.CLICKS;
            case DRAG_MOUSE -> Mouse.Tracking.DRAGS;
            case MOTION_MOUSE -> Mouse.Tracking.MOVES;
            default -> Mouse.Tracking.OFF;
        };
    }
}
