package dev.wirecurses.internal.input;

/** Decides how much memory one session's paste may take while it arrives. Called on the decoder's thread. */
public interface PasteMemory {
    /** Leaves the matter to {@link InputLimits#maxPasteBytes}. */
    PasteMemory UNLIMITED = bytes -> true;

    /** Whether the paste under way may grow to so many bytes in all. If not, it is cut where it is. */
    boolean mayGrowTo(int bytes);

    /** The paste has become an event. */
    default void pasteEnded() {}
}
