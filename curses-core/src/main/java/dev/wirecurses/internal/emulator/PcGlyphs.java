package dev.wirecurses.internal.emulator;

import dev.wirecurses.internal.terminfo.Charsets;

/** What a PC's screen shows for each byte. It has pictures where CP437 has controls. */
public final class PcGlyphs {
    private static final String LOW = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
    private static final char[] ALL = table();

    private PcGlyphs() {}

    public static int of(int code) {
        return ALL[code];
    }

    private static char[] table() {
        byte[] codes = new byte[256];
        for (int code = 0; code < codes.length; code++) {
            codes[code] = (byte) code;
        }
        char[] glyphs = new String(codes, Charsets.CP437).toCharArray();
        LOW.getChars(0, LOW.length(), glyphs, 0);
        glyphs[0x7f] = '⌂';
        return glyphs;
    }
}
