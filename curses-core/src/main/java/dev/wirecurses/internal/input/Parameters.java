package dev.wirecurses.internal.input;

/** The numbers in a control sequence: fields between semicolons, each with parts between colons. */
final class Parameters {
    /** Above any code point or coordinate, and far from overflow. */
    private static final int LARGEST = 9_999_999;

    private final String text;

    /** Takes what lies between an offset and the sequence's final byte. */
    Parameters(String sequence, int from) {
        text = sequence.substring(from, sequence.length() - 1);
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** Returns whether there are only numbers: no private marker, and no intermediate byte. */
    boolean areNumeric() {
        return text.chars().allMatch(c -> c >= '0' && c <= ';');
    }

    int count() {
        return 1 + (int) text.chars().filter(c -> c == ';').count();
    }

    int get(int field) {
        return get(field, 0);
    }

    /** Returns a number, or 0 if it was left out. */
    int get(int field, int part) {
        int value = 0;
        int atField = 0;
        int atPart = 0;
        for (int at = 0; at < text.length() && atField <= field; at++) {
            char c = text.charAt(at);
            if (c == ';') {
                atField++;
                atPart = 0;
            } else if (c == ':') {
                atPart++;
            } else if (atField == field && atPart == part) {
                value = Math.min(LARGEST, value * 10 + c - '0');
            }
        }
        return value;
    }
}
