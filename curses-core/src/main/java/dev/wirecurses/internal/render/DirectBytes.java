package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** What the bytes that an app has written itself may have done to the terminal, and how that is undone. */
final class DirectBytes {
    /** The bell, a title, the clipboard, the cursor's look, and the reports of the mouse, the focus and pasting. */
    private static final Pattern HARMLESS = Pattern.compile("\007|\033](?:[012]|52);[^\0-\037]*+(?:\007|\033\\\\)"
            + "|\033\\[(?:\\d? q|\\?(?:(?:12|25|100[0-6]|2004);?){1,4}[hl])");

    private static final Pattern RESET = Pattern.compile("\033(?:c|\\[!p)");

    private boolean overwritten;
    private boolean reset;

    void note(byte[] bytes) {
        String text = new String(bytes, ISO_8859_1);
        overwritten |= !HARMLESS.matcher(text).replaceAll("").isEmpty();
        reset |= RESET.matcher(text).find();
    }

    /** Whether the cells, the cursor or the rendition may be other than the renderer left them. */
    boolean hasOverwritten() {
        return overwritten;
    }

    /** Ends the modes in which text would be drawn wrongly. The painter has still to start afresh. */
    void undo(FrameWriter writer, DrawingCapabilities can, ModeEncoder modes, boolean onWholeScreen) {
        writer.put(can.string("rmacs"));
        if (can.ecma48) {
            // A PC's terminal has no character sets to shift, and would show Shift In as a sun.
            writer.put(can.has("smacs") ? "\017\033(B\033[4l" : "\033[4l");
        } else {
            writer.put(can.string("rmir"));
        }
        writer.put(can.string("smam"));
        if (onWholeScreen) {
            // These send the cursor home, which must not happen while the screen is the shell's.
            writer.put(can.ecma48 ? "\033[?6l\033[r" : "");
            modes.releaseMargins();
        }
        if (reset) {
            modes.forget();
        }
        forget();
    }

    void forget() {
        overwritten = false;
        reset = false;
    }
}
