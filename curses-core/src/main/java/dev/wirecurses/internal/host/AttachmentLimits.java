package dev.wirecurses.internal.host;

import dev.wirecurses.internal.input.InputLimits;

/** The bounds on one attachment's input, as a host sets them. {@link InputLimits} says what each means. */
public record AttachmentLimits(InputLimits input) {
    public static final AttachmentLimits DEFAULT = new AttachmentLimits(InputLimits.DEFAULT);

    /** The same limits, with room for so many unread events. */
    public AttachmentLimits withQueuedEvents(int most) {
        return new AttachmentLimits(new InputLimits(
                input.escapeDelayMillis(), input.maxSequenceBytes(), input.maxPasteBytes(), most, input.pasteMemory()));
    }

    /** Checks the limits, and throws {@link IllegalArgumentException} if one is too low to work with. */
    public static AttachmentLimits of(
            int escapeDelayMillis,
            int maxSequenceBytes,
            int maxPasteBytes,
            int maxQueuedEvents,
            PasteAllowance pastes) {
        return new AttachmentLimits(
                new InputLimits(escapeDelayMillis, maxSequenceBytes, maxPasteBytes, maxQueuedEvents, pastes));
    }
}
