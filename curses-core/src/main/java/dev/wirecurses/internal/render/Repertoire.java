package dev.wirecurses.internal.render;

import dev.wirecurses.internal.text.Widths;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** For a single-byte charset and a terminal's line drawing, the byte that best stands for each character. */
final class Repertoire {
    /** Added to a byte that is to be sent in the alternate character set. */
    static final int ALTERNATE = 0x100;

    /** Pairs: a letter of the VT100's graphics, by which {@code acsc} names it, and what it draws. */
    private static final String GRAPHICS = "+→,←-↑.↓0█`◆a▒f°g±h░j┘k┐l┌m└n┼o⎺p⎻q─r⎼s⎽t├u┤v┴w┬x│y≤z≥{π|≠}£~·";

    /** Each begins with a character, which may be missing in its turn, and goes on with those it can stand for. */
    private static final String[] STAND_INS = {
        "─━═┄┅┈┉╌╍╴╶╸╺╼╾⎻⎼",
        "│┃║┆┇┊┋╎╏╵╷╹╻╽╿▏▕▎",
        "┌┍┎┏╒╓╔╭",
        "┐┑┒┓╕╖╗╮",
        "└┕┖┗╘╙╚╰",
        "┘┙┚┛╛╜╝╯",
        "├┝┞┟┠┡┢┣╞╟╠",
        "┤┥┦┧┨┩┪┫╡╢╣",
        "┬┭┮┯┰┱┲┳╤╥╦",
        "┴┵┶┷┸┹┺┻╧╨╩",
        "┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬",
        "█▇▉▊▙▛▜▟",
        "▄▃▅▆▖▗",
        "▀▘▝",
        "▌▍▋",
        "▒░▓▚▞",
        "■▪◼□▬",
        "·•∙‧⋅◦",
        "◆♦◇◊",
        "«‹",
        "»›",
        "√✓✔",
        "+┌┐└┘├┤┬┴┼◆†",
        "-─‐‑‒–—―−⎺¯▔¬",
        "|│¦",
        "#█▀▄▌▐■±☃",
        ":▒÷",
        "_▁▂⎽",
        "/╱⁄",
        "\\╲",
        "x×╳✗✘✕",
        "<←≤«◀◄◂◁⇐",
        ">→≥»▶►▸▷⇒❯➜",
        "^↑▲△▴",
        "v↓▼▽▾√",
        "'‘’‚′´°",
        "\"“”„″",
        ".…",
        "o·○◯☺☻◙",
        "*●◉★☆☼π♥♠♣◘",
        "=≡≈",
        "!≠¡‼",
        "-↔",
        "|↕↨",
        "f£",
        "c©¢",
        "R®",
        "Y¥",
        "E€",
        "S§",
        "P¶",
        "sß",
        "OØŒ",
        "oøœ",
        "AÆ",
        "aæ",
        "LŁ",
        "lł",
        "DĐÐ",
        "dđð♪♫",
        "iı",
        "uµ"
    };

    private static final int BRAILLE = 0x2800;
    private static final int SIZE = BRAILLE + 0x100;
    private static final int FIRST_FULL_WIDTH = 0xff01;
    private static final int LAST_FULL_WIDTH = 0xff5e;

    /** By code point; zero where there is nothing like it. */
    private final char[] codes = new char[SIZE];
    /** The same without the alternate character set. */
    private final char[] plainCodes;
    /** The charset's own letters by their decomposed spelling. */
    private final Map<String, Character> composed = new HashMap<>();

    Repertoire(Charset charset, String acsc) {
        for (int code = ' '; code <= 0xff; code++) {
            String text = new String(new byte[] {(byte) code}, charset);
            if (text.charAt(0) < SIZE && Widths.of(text.charAt(0)) == 1) {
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
        addStandIns(codes);
        addStandIns(plainCodes);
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
        if (codePoint < SIZE) {
            return table[codePoint] != 0 ? table[codePoint] : '?';
        }
        if (codePoint >= FIRST_FULL_WIDTH && codePoint <= LAST_FULL_WIDTH) {
            return codePoint - FIRST_FULL_WIDTH + '!';
        }
        return codePoint == '\u3000' ? ' ' : '?';
    }

    private static void addStandIns(char[] table) {
        // The second pass is for those whose stand-in was itself missing in the first.
        for (int pass = 0; pass < 2; pass++) {
            for (String group : STAND_INS) {
                group.chars().skip(1).forEach(missing -> standIn(table, missing, group.charAt(0)));
            }
        }
        for (int letter = 0xa0; letter < 0x2200; letter++) {
            // This finds a letter under its accents, and also spaces and superscripts.
            String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKD);
            if (parts.charAt(0) < SIZE && parts.chars().skip(1).allMatch(mark -> Widths.of(mark) == 0)) {
                standIn(table, letter, parts.charAt(0));
            }
        }
        for (int dots = 0; dots <= 0xff; dots++) {
            standIn(table, BRAILLE + dots, " ..::::##".charAt(Integer.bitCount(dots)));
        }
    }

    private static void standIn(char[] table, int missing, char substitute) {
        if (table[missing] == 0) {
            table[missing] = table[substitute];
        }
    }
}
