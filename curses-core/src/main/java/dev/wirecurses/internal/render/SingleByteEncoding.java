package dev.wirecurses.internal.render;

import dev.wirecurses.internal.text.Widths;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** For a single-byte charset and a terminal's line drawing, the byte that best stands for each character. */
final class SingleByteEncoding {
    /** Added to a byte that is to be sent in the alternate character set. */
    static final int ALTERNATE = 0x100;

    /** Pairs: a letter of the VT100's graphics, by which {@code acsc} names it, and what it draws. */
    private static final String GRAPHICS = "+→,←-↑.↓0█`◆a▒f°g±h░j┘k┐l┌m└n┼o⎺p⎻q─r⎼s⎽t├u┤v┴w┬x│y≤z≥{π|≠}£~·";

    private static final int FIRST_FULL_WIDTH = 0xff01;
    private static final int LAST_FULL_WIDTH = 0xff5e;

    /** By code point; zero where there is nothing like it. */
    private final char[] codes = new char[StandIns.SIZE];
    /** The same without the alternate character set. */
    private final char[] plainCodes;
    /** The charset's own letters by their decomposed spelling. */
    private final Map<String, Character> composed = new HashMap<>();

    SingleByteEncoding(Charset charset, String acsc) {
        for (int code = ' '; code <= 0xff; code++) {
            String text = new String(new byte[] {(byte) code}, charset);
            if (text.charAt(0) < StandIns.SIZE && Widths.of(text.charAt(0)) == 1) {
                codes[text.charAt(0)] = (char) code;
                composed.put(Normalizer.normalize(text, Normalizer.Form.NFD), (char) code);
            }
        }
        plainCodes = codes.clone();
        for (int i = 0; i + 1 < acsc.length(); i += 2) {
            int letter = GRAPHICS.indexOf(acsc.charAt(i));
            char code = acsc.charAt(i + 1);
            boolean control = code < ' ' || (code >= 0x7f && code < 0xa0);
            if (letter >= 0 && letter % 2 == 0 && !control && codes[GRAPHICS.charAt(letter + 1)] == 0) {
                codes[GRAPHICS.charAt(letter + 1)] = (char) (ALTERNATE | code);
            }
        }
        StandIns.fill(codes);
        StandIns.fill(plainCodes);
    }

    /** A byte, perhaps with {@link #ALTERNATE}. */
    int code(int codePoint) {
        return find(codes, codePoint);
    }

    int code(String cluster) {
        Character code = composed.get(cluster);
        return code != null ? code : code(cluster.codePointAt(0));
    }

    int plainCode(int codePoint) {
        return find(plainCodes, codePoint);
    }

    private static int find(char[] table, int codePoint) {
        if (codePoint < StandIns.SIZE) {
            return table[codePoint] != 0 ? table[codePoint] : '?';
        }
        if (codePoint >= FIRST_FULL_WIDTH && codePoint <= LAST_FULL_WIDTH) {
            return codePoint - FIRST_FULL_WIDTH + '!';
        }
        return codePoint == '\u3000' ? ' ' : '?';
    }
}
