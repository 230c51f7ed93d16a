package dev.wirecurses.xopen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.xopen.Curses.Scanned;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random formats of printw and scanw, against the system's C library. */
class FormatAgreementTest {
    private static final int ROUNDS = Integer.getInteger("formats", 5000);

    private final Random random = new Random(3);
    private final List<String> questions = new ArrayList<>();
    private final List<String> ours = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void printwAgrees() throws Exception {
        for (int round = 0; round < ROUNDS; round++) {
            addPrint();
        }
        assertAgreement();
    }

    @Test
    void scanwAgrees() throws Exception {
        for (int round = 0; round < ROUNDS; round++) {
            addScan();
        }
        assertAgreement();
    }

    private void assertAgreement() throws Exception {
        List<String> theirs = COracle.ask(folder, "formats", questions);
        List<String> differing = new ArrayList<>();
        for (int index = 0; index < questions.size() && differing.size() < 20; index++) {
            if (!theirs.get(index).equals(ours.get(index))) {
                differing.add(questions.get(index) + "   C: " + theirs.get(index) + "   ours: " + ours.get(index));
            }
        }
        assertEquals("", String.join("\n", differing));
    }

    private void addPrint() {
        String type = pick("i", "i", "l", "d", "d", "s");
        String conversion = switch (type) {
            case "i" -> random.nextInt(9) == 0 ? "c" : pick("", "", "h", "hh") + letter("diuoxX");
            case "l" -> pick("l", "ll", "z", "j", "t") + letter("diuoxX");
            case "d" -> pick("", "l") + letter("fFeEgGaA");
            default -> "s";
        };
        Object value = switch (type) {
            case "i" -> conversion.equals("c") ? random.nextInt('!', '{') : random.nextInt() >> random.nextInt(32);
            case "l" -> random.nextLong() >> random.nextInt(64);
            case "d" -> real();
            default -> pick("", "a", "two words", "0x12");
        };
        String flags = letters("-+ #0'", 3);
        String width = pick("", "", "1", "7", "24");
        String precision = pick("", "", ".", ".0", ".1", ".3", ".17");
        String format = switch (random.nextInt(3)) {
            case 0 -> "<%" + flags + "*.*" + conversion + ">";
            // With a negative width by position, the GNU library pads on the right with zeros.
            case 1 -> "<%3$" + flags.replace("0", "") + "*2$" + precision + conversion + ">%1$d";
            default -> "%d%%%i<%" + flags + width + precision + conversion + ">";
        };
        int first = random.nextInt(-12, 13);
        int second = random.nextInt(-2, 16);
        String written = value instanceof Double number ? Double.toHexString(number) : value.toString();
        questions.add(String.join("|", "p", type, format, "" + first, "" + second, written));
        ours.add(Printf.format(format, first, second, value));
    }

    private double real() {
        double[] edges = {0, -0.0, 0.5, 2.5, 1e-4, 1e5, Double.MIN_VALUE, Double.NaN, Double.NEGATIVE_INFINITY};
        return switch (random.nextInt(4)) {
            case 0 -> edges[random.nextInt(edges.length)];
            case 1 -> random.nextInt(-4000, 4000) / 32.0;
            default -> Math.scalb(random.nextGaussian(), random.nextInt(-70, 70));
        };
    }

    private void addScan() {
        StringBuilder format = new StringBuilder();
        StringBuilder types = new StringBuilder();
        StringBuilder input = new StringBuilder();
        for (int field = random.nextInt(4); field >= 0; field--) {
            String between = pick("", "", "", " ", " ", ",", "%%");
            String[] conversion = pick(
                            "d i",
                            "i i",
                            "u i",
                            "o i",
                            "x i",
                            "hd h",
                            "hhi b",
                            "hu H",
                            "hhx B",
                            "ld l",
                            "lli l",
                            "lu l",
                            "zx l",
                            "n i",
                            "f f",
                            "g f",
                            "le d",
                            "la d",
                            "s s",
                            "c s",
                            "[0-9a-f] s",
                            "[^,.] s",
                            "[]+-] s",
                            "[^]x-z] s",
                            "[z-a1] s")
                    .split(" ", -1);
            boolean skipped = random.nextInt(6) == 0;
            format.append(between + "%" + (skipped ? "*" : "") + pick("", "", "", "1", "2", "3", "5") + conversion[0]);
            types.append(skipped ? "" : conversion[1]);
            input.append(between.replace("%%", "%")).append(pick("", "", " ")).append(token());
        }
        questions.add(String.join("|", "s", types, format, input));
        ours.add(written(Scanf.scan(input.toString(), format.toString()), types.toString()));
    }

    private String token() {
        return pick("", "", "", "-", "+")
                + switch (random.nextInt(7)) {
                    case 0, 1 -> Long.toString(random.nextLong() >>> random.nextInt(1, 64)) + pick("", "", "99");
                    case 2 -> pick("0x", "0X", "0") + letters("0179afF.p", 6);
                    case 3 -> Double.toString(Math.abs(real()));
                    case 4 -> pick("inf", "INFINITY", "infi", "nan", "na", "1e", "1e+", ".", ".5", "5.", "1e999", "");
                    default -> letters("0189.e-x]az, ", 6);
                };
    }

    /** As the C program prints it, where what was not stored is zero. */
    private static String written(Scanned scanned, String types) {
        StringBuilder text = new StringBuilder().append(scanned.count());
        for (int index = 0; index < types.length(); index++) {
            boolean stored = index < scanned.values().size();
            text.append('|')
                    .append(
                            switch (types.charAt(index)) {
                                case 's' -> stored ? scanned.getString(index) : "";
                                case 'f', 'd' -> Printf.format("%a", stored ? scanned.getDouble(index) : 0.0);
                                default -> stored ? scanned.getLong(index) : 0;
                            });
        }
        return text.toString();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private char letter(String letters) {
        return letters.charAt(random.nextInt(letters.length()));
    }

    private String letters(String letters, int most) {
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(most + 1); count > 0; count--) {
            text.append(letter(letters));
        }
        return text.toString();
    }
}
