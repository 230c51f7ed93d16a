package dev.wirecurses.internal.emulator;

/** The four character sets of ISO 2022, each either ASCII or the VT100's line drawing, and which one is in use. */
final class CharacterSets {
    private static final String DRAWING = " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

    /** A bit for each set that holds line drawing. */
    private int drawing;

    private int inUse;

    void designate(int set, int name) {
        drawing = name == '0' ? drawing | 1 << set : drawing & ~(1 << set);
    }

    void use(int set) {
        inUse = set;
    }

    boolean isAscii() {
        return (drawing >> inUse & 1) == 0;
    }

    int translate(int codePoint) {
        return isAscii() || codePoint < '_' || codePoint > '~' ? codePoint : DRAWING.charAt(codePoint - '_');
    }

    void copyFrom(CharacterSets other) {
        drawing = other.drawing;
        inUse = other.inUse;
    }

    void reset() {
        drawing = 0;
        inUse = 0;
    }
}
