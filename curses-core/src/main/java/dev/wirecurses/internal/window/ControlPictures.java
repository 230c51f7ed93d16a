package dev.wirecurses.internal.window;

/** How windows show the code points that must never reach a terminal as they are. */
public final class ControlPictures {
    private static final int REPLACEMENT = 0xfffd;
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int DELETE_PICTURE = 0x2421;

    private ControlPictures() {}

    /** Curses' notation: {@code ^A} for C0 and DEL, {@code ~A} for C1, and U+FFFD for anything else. */
    public static String spelled(int codePoint) {
        if (codePoint < 0x20 || codePoint == 0x7f) {
            return "^" + (char) (codePoint ^ 0x40);
        }
        return codePoint >= 0x80 && codePoint < 0xa0
                ? "~" + (char) (codePoint - 0x40)
                : Character.toString(REPLACEMENT);
    }

    /** A stand-in one column wide. */
    public static int placeholder(int codePoint) {
        if (codePoint < 0x20) {
            return CONTROL_PICTURES + codePoint;
        }
        return codePoint == 0x7f ? DELETE_PICTURE : REPLACEMENT;
    }
}
