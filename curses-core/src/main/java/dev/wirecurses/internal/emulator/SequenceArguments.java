package dev.wirecurses.internal.emulator;

/** What stands between {@code ESC [} and a control sequence's final character. */
public final class SequenceArguments {
    /** A larger number is read as this. */
    public static final int LARGEST = 99_999;

    /** A sequence with more arguments is ignored. */
    static final int MOST = Long.SIZE;

    private final int[] values = new int[MOST];
    private int count;
    /** A bit for each argument that a colon stands before. */
    private long afterColon;

    private int prefix;
    private int intermediate;
    private boolean malformed;

    void clear() {
        values[0] = 0;
        count = 0;
        afterColon = 0;
        prefix = 0;
        intermediate = 0;
        malformed = false;
    }

    /** Takes a character from the space to the question mark. */
    void add(int character) {
        if (character < '0') {
            malformed |= intermediate != 0;
            intermediate = character;
        } else if (intermediate != 0) {
            malformed = true;
        } else if (character <= '9') {
            count = Math.max(count, 1);
            values[count - 1] = appended(values[count - 1], character);
        } else if (character > ';') {
            malformed |= !isEmpty();
            prefix = character;
        } else if (count == MOST) {
            malformed = true;
        } else {
            count = Math.max(count, 1);
            afterColon |= character == ':' ? 1L << count : 0;
            values[count++] = 0;
        }
    }

    /** Takes a run of digits, as {@link #add} would, and returns where it ends. */
    int addDigits(byte[] bytes, int from, int to) {
        malformed |= intermediate != 0;
        count = Math.max(count, 1);
        int value = values[count - 1];
        int at = from;
        while (at < to && isDigit(bytes[at])) {
            value = appended(value, bytes[at++]);
        }
        values[count - 1] = value;
        return at;
    }

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static int appended(int value, int digit) {
        return Math.min(LARGEST, value * 10 + digit - '0');
    }

    boolean isEmpty() {
        return count == 0 && prefix == 0 && intermediate == 0;
    }

    boolean isMalformed() {
        return malformed;
    }

    /** How many arguments there are; an empty sequence has one, which is 0. */
    public int size() {
        return Math.max(1, count);
    }

    /** An argument, or 0 if it was left out. */
    public int get(int index) {
        return index < count ? values[index] : 0;
    }

    /** An argument that is a count or a position, for which 0 means 1. */
    public int positive(int index) {
        return Math.max(1, get(index));
    }

    /** How many arguments are tied to this one by colons. */
    int parts(int index) {
        return Long.numberOfTrailingZeros(~(afterColon >>> index >>> 1));
    }

    /** The private marker, such as {@code ?}, or 0. */
    public int prefix() {
        return prefix;
    }

    /** The character before the final one, such as {@code $}, or 0. */
    public int intermediate() {
        return intermediate;
    }
}
