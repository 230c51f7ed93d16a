package dev.wirecurses.internal.render;

import dev.wirecurses.internal.text.Widths;
import java.text.Normalizer;

/** For characters that a terminal cannot be sent, the nearest of those that it can. Each takes one column. */
final class StandIns {
    private static final int BRAILLE = 0x2800;

    /** The length of a table. No character from here on has a stand-in. */
    static final int SIZE = BRAILLE + 0x100;

    /** Each begins with a character, which may be missing in its turn, and goes on with those it can stand for. */
    private static final String[] GROUPS = {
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
        "█▆▇▉▊▙▛▜▟▮",
        "▄▁▂▃▅▖▗",
        "▀▔▘▝",
        "▌▍▋",
        "▒░▓▚▞",
        "■▪◼◾□▫▬▭▢▣▤▥▦▧▨▩◢◣◤◥",
        "·•∙‧⋅◦",
        "◆♦◇◊◈♢",
        "«‹←⇐⇦⟵↞⇠",
        "»›→⇒⇨⟶↠⇢➔",
        "√✓✔",
        "+┌┐└┘├┤┬┴┼◆†",
        "-─‐‑‒–—―−⎺¯▔¬",
        "|│¦‖∣∥",
        "#█▀▄▌▐■±☃",
        ":▒÷",
        "_▁▂⎽",
        "/╱⁄∕↗↙",
        "\\╲↖↘",
        "x×╳✗✘✕",
        "<←↵⏎↩≤≦≪«◀◄◂◁⇐",
        ">→≥≧≫»▶►▸▷⇒❯➜",
        "^↑▲△▴⇑⇧⇡∧ˆ",
        "v↓▼▽▾⇓⇩⇣∨ˇ√",
        "'‘’‚′´°",
        "\"“”„″",
        ".…",
        "o·○◯◎◐◑⊙☺☻◙",
        "*●◉★☆☼π♥♠♣♡♤♧◘※‡¤",
        "=≡≈≒⇔",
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
        "uµ",
        "PÞ",
        "pþ",
        "HĦ",
        "hħ",
        "NŊ",
        "nŋ",
        "TŦ",
        "tŧ",
        "N№"
    };

    /** Pairs: a Cyrillic or Greek letter and one Latin letter for it, mostly as in ISO 9 and ISO 843. */
    private static final String LATIN = "аaбbвvгgдdеeёëжžзzиiйjкkлlмmнnоoпpрrсsтtуuфfхhцcчčшšщŝъ\"ыyь'эeюûяâ"
            + "єêіiїïґgўŭјjαaβvγgδdεeζzηiθϑιiκkλlμmνnξxοoπpρrσsςsτtυyφfχhψѱωoϑtѱp";

    private StandIns() {}

    /** Fills the zeros of a table that is indexed by code point, each with the entry of the best stand-in that has one. */
    static void fill(char[] table) {
        // The second pass is for those whose stand-in was itself missing in the first.
        for (int pass = 0; pass < 2; pass++) {
            for (String group : GROUPS) {
                group.chars().skip(1).forEach(missing -> standIn(table, missing, group.charAt(0)));
            }
        }
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < LATIN.length(); i += 2) {
                standIn(table, Character.toUpperCase(LATIN.charAt(i)), capital(LATIN.charAt(i + 1)));
                standIn(table, LATIN.charAt(i), LATIN.charAt(i + 1));
            }
            fillByDecomposing(table);
        }
        for (int dots = 0; dots <= 0xff; dots++) {
            standIn(table, BRAILLE + dots, " ..::::##".charAt(Integer.bitCount(dots)));
        }
    }

    private static char capital(char letter) {
        // The capital of this theta is the ordinary one, which is the one that is missing.
        return letter == 'ϑ' ? 'T' : Character.toUpperCase(letter);
    }

    /** Finds a letter under its accents, and also spaces, superscripts and what is in a circle. */
    private static void fillByDecomposing(char[] table) {
        for (int letter = 0xa0; letter < 0x2500; letter++) {
            String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKD);
            if (parts.charAt(0) < SIZE && parts.chars().skip(1).allMatch(mark -> Widths.of(mark) == 0)) {
                standIn(table, letter, parts.charAt(0));
            }
        }
    }

    private static void standIn(char[] table, int missing, char substitute) {
        if (table[missing] == 0) {
            table[missing] = table[substitute];
        }
    }
}
