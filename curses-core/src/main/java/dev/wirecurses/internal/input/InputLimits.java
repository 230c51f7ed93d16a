package dev.wirecurses.internal.input;

/**
 * The bounds on one session's input.
 *
 * @param escapeDelayMillis how long an ESC waits for the rest of a sequence before it is the Escape key
 * @param maxSequenceBytes a longer escape sequence is discarded
 * @param maxPasteBytes a longer paste is cut, and marked as truncated
 * @param maxQueuedEvents with this many events unread, the transport stops reading
 * @param pasteMemory can cut a paste sooner, when memory is short
 */
public record InputLimits(
        int escapeDelayMillis, int maxSequenceBytes, int maxPasteBytes, int maxQueuedEvents, PasteMemory pasteMemory) {
    public static final InputLimits DEFAULT = new InputLimits(100, 1024, 256 * 1024, 256);

    public InputLimits {
        requireAtLeast(0, escapeDelayMillis, "the escape delay");
        // Any less, and ordinary keys and mouse reports would be discarded.
        requireAtLeast(16, maxSequenceBytes, "the limit on an escape sequence");
        requireAtLeast(1, maxPasteBytes, "the limit on a paste");
        requireAtLeast(1, maxQueuedEvents, "the limit on queued events");
    }

    public InputLimits(int escapeDelayMillis, int maxSequenceBytes, int maxPasteBytes, int maxQueuedEvents) {
        this(escapeDelayMillis, maxSequenceBytes, maxPasteBytes, maxQueuedEvents, PasteMemory.UNLIMITED);
    }

    private static void requireAtLeast(int least, int value, String what) {
        if (value < least) {
            throw new IllegalArgumentException(what + " must be at least " + least + ", not " + value);
        }
    }
}
