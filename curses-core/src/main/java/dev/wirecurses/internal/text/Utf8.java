package dev.wirecurses.internal.text;

/** The rules for putting UTF-8 together a byte at a time. */
public final class Utf8 {
    private Utf8() {}

    /** How many bytes the sequence has that begins with this one; 1 if it begins none. */
    public static int length(int lead) {
        return lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    }

    /** Whether a byte may stand at an index, from 1. Overlong forms, surrogates and values past U+10FFFF may not. */
    public static boolean continues(int lead, int index, int next) {
        int least = index > 1 ? 0x80 : lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
        int most = index > 1 ? 0xbf : lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
        return index < length(lead) && next >= least && next <= most;
    }

    /** The code point of the whole sequence that an array begins with. */
    public static int decode(int[] bytes) {
        int length = length(bytes[0]);
        int codePoint = bytes[0] & (0x7f >> length);
        for (int index = 1; index < length; index++) {
            codePoint = codePoint << 6 | (bytes[index] & 0x3f);
        }
        return codePoint;
    }
}
