package dev.wirecurses.internal.render;

/** Writes what takes a terminal from one {@link TerminalStyle} to another. */
sealed interface StyleEncoder permits SgrEncoder, TerminfoStyleEncoder {
    void change(long from, long to);

    /** To the default look, from any. */
    void reset();
}
