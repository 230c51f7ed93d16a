package dev.wirecurses.internal.window;

/** A window's switches, named in the comments after the C functions that set them. */
public final class WindowOptions {
    /** scrollok. */
    public boolean scrolls;
    /** leaveok. */
    public boolean leavesCursor;
    /** clearok. */
    public boolean clears;
    /** syncok. */
    public boolean syncsUp;
    /** immedok. */
    public boolean immediate;
    /** idlok. */
    public boolean insertsLines;
    /** idcok. */
    public boolean insertsCharacters = true;
    /** keypad. */
    public boolean keypad;
    /** notimeout. */
    public boolean waitsForSequences;
    /** wtimeout: milliseconds, or negative to wait for ever. */
    public int delay = -1;

    public void copyFrom(WindowOptions other) {
        scrolls = other.scrolls;
        leavesCursor = other.leavesCursor;
        clears = other.clears;
        syncsUp = other.syncsUp;
        immediate = other.immediate;
        insertsLines = other.insertsLines;
        insertsCharacters = other.insertsCharacters;
        keypad = other.keypad;
        waitsForSequences = other.waitsForSequences;
        delay = other.delay;
    }
}
