package dev.wirecurses.internal.emulator;

/** Sets and reads modes by their numbers. */
final class ModeSwitch {
    /** DECRPM's answers. */
    static final int UNKNOWN = 0;

    private static final int SET = 1;
    private static final int RESET = 2;
    private static final int ALWAYS_SET = 3;

    private final EmulatorState state;
    private final EmulatorModes modes;

    ModeSwitch(EmulatorState state) {
        this.state = state;
        modes = state.modes;
    }

    void set(SequenceArguments numbers, boolean on) {
        for (int index = 0; index < numbers.size(); index++) {
            int number = numbers.get(index);
            // ANSI.SYS writes the wrapping mode as "=7".
            if (numbers.prefix() == '?' || (numbers.prefix() == '=' && modes.dos && number == 7)) {
                setPrivate(number, on);
            } else if (numbers.prefix() == 0 && number == 4) {
                modes.insert = on;
            } else if (numbers.prefix() == 0 && number == 20) {
                modes.newLine = on;
            }
        }
    }

    private void setPrivate(int number, boolean on) {
        switch (number) {
            case 1 -> modes.applicationCursor = on;
            case 5 -> modes.reverseVideo = on;
            case 6 -> {
                state.cursor.origin = on;
                state.cursor.address(0, 0);
            }
            case 7 -> modes.autoWrap = on;
            case 12 -> modes.cursorBlinks = on;
            case 25 -> modes.cursorVisible = on;
            case 33 -> state.pen().iceColors(on);
            case 47 -> state.useAlternate(on);
            case 69 -> {
                modes.sideMargins = on;
                if (!on) {
                    state.cursor.clearSideMargins();
                }
            }
            case 9, 1000, 1002, 1003 -> modes.mouse = on ? number : 0;
            case 1004 -> modes.reportsFocus = on;
            case 1005, 1006, 1015 -> {
                if (on || modes.mouseReports == number) {
                    modes.mouseReports = on ? number : 0;
                }
            }
            case 1007 -> modes.wheelSendsArrows = on;
            case 1047 -> {
                if (!on && modes.alternateScreen) {
                    clearAlternate();
                }
                state.useAlternate(on);
            }
            case 1048 -> saveOrRestore(on);
            case 1049 -> switchScreens(on);
            case 2004 -> modes.bracketedPaste = on;
            default -> {}
        }
    }

    private void switchScreens(boolean toAlternate) {
        if (toAlternate) {
            saveOrRestore(true);
            state.useAlternate(true);
            clearAlternate();
        } else {
            state.useAlternate(false);
            saveOrRestore(false);
        }
    }

    private void clearAlternate() {
        state.alternate.fill(0, state.cursor.rows, state.blank());
        state.cursor.wrapPending = false;
    }

    void saveOrRestore(boolean save) {
        if (save) {
            state.buffer.saved.save(state);
        } else {
            state.buffer.saved.restore(state);
        }
    }

    /** What DECRPM says of a mode. */
    int report(boolean isPrivate, int number) {
        if (!isPrivate) {
            return number == 4 ? status(modes.insert) : number == 20 ? status(modes.newLine) : UNKNOWN;
        }
        return switch (number) {
            case 1 -> status(modes.applicationCursor);
            case 5 -> status(modes.reverseVideo);
            case 6 -> status(state.cursor.origin);
            case 7 -> status(modes.autoWrap);
            case 12 -> status(modes.cursorBlinks);
            case 25 -> status(modes.cursorVisible);
            case 47, 1047, 1049 -> status(modes.alternateScreen);
            case 69 -> status(modes.sideMargins);
            case 9, 1000, 1002, 1003 -> status(modes.mouse == number);
            case 1004 -> status(modes.reportsFocus);
            case 1005, 1006, 1015 -> status(modes.mouseReports == number);
            case 1007 -> status(modes.wheelSendsArrows);
            case 2004 -> status(modes.bracketedPaste);
            case 2027 -> ALWAYS_SET; // grapheme clusters
            default -> UNKNOWN;
        };
    }

    private static int status(boolean on) {
        return on ? SET : RESET;
    }
}
