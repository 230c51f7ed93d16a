package dev.wirecurses.internal.screen;

/**
 * The attachment that may type, as its screen sees it. Any thread may call it, but never under the picture's lock: a
 * link with no event loop draws within the call.
 */
public interface AttachedTerminal {
    /** Asks for a frame. Returns false if one was already waiting. */
    boolean requestFrame();

    /** Asks for what is in {@link Attachments#directOutput()} to be sent, which draws nothing. */
    void requestDirectOutput();

    /** A refresh has replaced one that was never sent. */
    void frameSkipped();

    void flash();

    /** There is a new {@link Attachments#notice()}. */
    void noticeChanged();
}
