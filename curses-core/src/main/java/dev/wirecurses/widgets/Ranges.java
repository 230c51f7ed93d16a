package dev.wirecurses.widgets;

/** Keeps numbers in range. */
final class Ranges {
    private Ranges() {}

    /** The lower bound wins when the range is empty, as it is for the last row of an empty list. */
    static int clamp(long value, int least, int most) {
        return (int) Math.max(least, Math.min(most, value));
    }

    /** Brings a value into the range from 0 to 1. What is not a number counts as 0. */
    static double fraction(double value) {
        return value > 0 ? Math.min(1, value) : 0;
    }

    static int atLeast(int least, int value, String what) {
        if (value < least) {
            throw new IllegalArgumentException(what + " must be at least " + least + ", not " + value);
        }
        return value;
    }
}
