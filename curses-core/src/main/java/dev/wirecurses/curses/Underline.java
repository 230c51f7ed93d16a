package dev.wirecurses.curses;

/** The shape of an underline. A terminal that lacks one draws a straight line. */
public enum Underline {
    STRAIGHT(0),
    DOUBLE(1),
    CURLY(2),
    DOTTED(3),
    DASHED(4);

    final long number;

    Underline(long number) {
        this.number = number;
    }
}
