package dev.wirecurses.emulator;

import java.util.Random;

/** Seeded random output for a screen so small that most of it happens at an edge. */
final class RandomOutput {
    static final int ROWS = 6;
    static final int COLUMNS = 12;

    private static final String CSI = "\033[";
    private static final String LETTERS = "abcdefghijklmnopq";

    private final Random random;

    RandomOutput(long seed) {
        random = new Random(seed);
    }

    /** Any step at all. */
    String step() {
        return switch (random.nextInt(16)) {
            case 0, 1, 2, 3 -> letters();
            case 4 -> pick("é e\u0301 日 本x");
            case 5 -> pick("\r \n \b \t \013 \033D \033M \033E \033H");
            case 6 -> position();
            case 7, 8 -> CSI + number(8) + pick("A B C D E F G I Z ` a d e");
            case 9, 10 -> CSI + number(8) + pick("@ L M P S X") + (random.nextInt(6) == 0 ? CSI + "2T" : "");
            case 11 -> CSI + number(2) + pick("J K");
            case 12 -> CSI + number(ROWS + 1) + ";" + number(ROWS + 1) + "r";
            case 13 -> CSI + pick("4 20 ?6 ?7 ?69 ?47 ?1047 ?1048 ?1049") + pick("h l");
            case 14 ->
                random.nextInt(4) == 0
                        ? "x" + CSI + number(30) + "b"
                        : pick("\0337 \0338 \033[s \033[u \033[g \033[3g \033#8 \033c \033[!p \033l \033m");
            default -> CSI + "?69h" + CSI + number(COLUMNS + 1) + ";" + number(COLUMNS + 1) + "s";
        };
    }

    /** A step that keeps clear of the differences in {@link VtermDifferencesTest}. It starts from home if it must. */
    String stepForVterm() {
        String plain = CSI + "22;23;24;25;27;29m";
        return switch (random.nextInt(14)) {
            case 0, 1 -> letters() + "\r";
            case 2 -> position() + letters() + pick("é \rée\u0301 x") + "\r";
            case 3 -> pick("\r \n \b \t \033D \033M \033E \033H \033[g \033[3g");
            case 4 -> position();
            case 5 -> CSI + number(8) + pick("A B C D E F G I Z ` a d e");
            case 6 -> CSI + number(8) + pick("@ P X S T L\r M\r");
            case 7 -> CSI + number(2) + pick("J K");
            case 8 -> CSI + pick("0 31 42 93 104 39 49 38;5;100 48;5;9 48;2;1;2;3 38;2;9;8;7 38:5:7") + "m";
            case 9 -> "\r" + CSI + pick("1 3 4 5 7 9 21 4:3 1;4;7") + "mab" + plain;
            case 10 -> CSI + "4h\r" + letters() + CSI + "4l\r";
            case 11 -> pick("\033(0\rlqkxmj\033(B \033)0\016\rtuvwn\017 \rx\033[5b");
            case 12 -> pick("\0337 \033[?1049h") + position() + "ab" + position() + "\033[?1047l\0338";
            default ->
                CSI + (1 + random.nextInt(3)) + ";" + (4 + random.nextInt(3)) + "r" + CSI + "3H" + letters() + "\r"
                        + pick("\n\n\n\n \033M\033M\033M \033[2S \033[T \033[L \033[2M") + CSI + "r";
        };
    }

    private String letters() {
        return LETTERS.substring(random.nextInt(LETTERS.length()));
    }

    private String position() {
        return CSI + number(ROWS + 1) + ";" + number(COLUMNS + 1) + "H";
    }

    /** From 0 up, or left out. */
    private String number(int most) {
        int value = random.nextInt(most + 2);
        return value > most ? "" : Integer.toString(value);
    }

    private String pick(String choices) {
        String[] each = choices.split(" ", -1);
        return each[random.nextInt(each.length)];
    }

    /** Output as it would be written in Java. */
    static String quote(String output) {
        return output.replace("\033", "\\033")
                .replace("\r", "\\r")
                .replace("\n", "\\n")
                .replace("\t", "\\t")
                .replace("\b", "\\b")
                .replace("\013", "\\013");
    }
}
