package dev.wirecurses.curses;

import java.nio.charset.Charset;

/** What is known of a caller's terminal. Apps seldom need it: whatever they draw degrades to what it can show. */
public final class Terminal {
    private final String name;
    private final Charset charset;
    private final int colors;

    Terminal(String name, Charset charset, int colors) {
        this.name = name;
        this.charset = charset;
        this.colors = colors;
    }

    /** Returns the TERM that the client sent, in lower case. */
    public String name() {
        return name;
    }

    /** Returns the encoding of text on the wire. */
    public Charset charset() {
        return charset;
    }

    /** Returns how many colours it shows: 0 for none, 16777216 for true colour. */
    public int colors() {
        return colors;
    }

    @Override
    public String toString() {
        return name + " (" + charset + ", " + colors + " colours)";
    }
}
