package dev.wirecurses.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Checks that all text in a terminal's output has a contrast of 4.5, on each palette that may be showing it.
 * Decoration is blanks, box drawing and blocks (U+2500 to U+25A0) and the dots U+00B7 and U+2219. The rest is text.
 *
 * @param background the terminal's answer about its background as {@code 0xRRGGBB}, or {@link #NO_ANSWER}
 */
public record ContrastCheck(String term, int background, List<TerminalPalette> palettes) {
    public static final int NO_ANSWER = -1;

    private static final double LEAST = 4.5;
    private static final Pattern DECORATION = Pattern.compile("[ \u2500-\u25a0\u00b7\u2219]?");
    private static final Pattern SGR = Pattern.compile("\033\\[([\\d;:]*)m");

    /** Each number of colours with each palette's own background, and with no answer on all palettes. */
    public static Stream<ContrastCheck> all() {
        List<TerminalPalette> every = List.of(TerminalPalette.values());
        List<ContrastCheck> checks = new ArrayList<>(List.of(new ContrastCheck("vt100", NO_ANSWER, every)));
        for (String term : List.of("xterm", "xterm-16color", "xterm-256color", "xterm-direct")) {
            checks.add(new ContrastCheck(term, NO_ANSWER, every));
            every.stream().map(TerminalPalette::background).distinct().forEach(background -> {
                List<TerminalPalette> with = every.stream()
                        .filter(palette -> palette.background() == background)
                        .toList();
                checks.add(new ContrastCheck(term, background, with));
            });
        }
        for (String term : List.of("linux", "syncterm", "ansi-256color")) {
            checks.add(new ContrastCheck(term, NO_ANSWER, List.of(TerminalPalette.VGA)));
        }
        return checks.stream();
    }

    /** What the terminal sends about its background, which may be nothing. */
    public String answer() {
        return background == NO_ANSWER
                ? ""
                : "\033]11;rgb:%02x/%02x/%02x\007"
                        .formatted(background >> 16, background >> 8 & 0xff, background & 0xff);
    }

    /** Checks the screen that some output leaves, which must have text on it. */
    public void assertReadable(byte[] output, Charset charset, int rows, int columns) {
        Prerequisites.libvterm();
        try (Vterm terminal = new Vterm(rows, columns)) {
            String sent = SGR.matcher(new String(output, ISO_8859_1)).replaceAll(sgr -> dimAsStrike(sgr.group(1)));
            terminal.feed(new String(sent.getBytes(ISO_8859_1), charset).getBytes(UTF_8));
            Set<Vterm.Cell> looks = new HashSet<>();
            List<String> faults = new ArrayList<>();
            for (int y = 0; y < rows; y++) {
                for (int x = 0; x < columns; x++) {
                    Vterm.Cell cell = terminal.cell(y, x);
                    if (!DECORATION.matcher(cell.text()).matches()
                            && looks.add(new Vterm.Cell("", cell.foreground(), cell.background(), cell.attributes()))) {
                        addFaults(faults, cell, y, x);
                    }
                }
            }
            assertTrue(!looks.isEmpty(), () -> this + ": the screen has no text");
            assertTrue(faults.isEmpty(), () -> this + ":\n" + String.join("\n", faults) + "\n" + terminal.text());
        }
    }

    private void addFaults(List<String> faults, Vterm.Cell cell, int y, int x) {
        for (TerminalPalette palette : palettes) {
            TerminalPalette.Shown shown = palette.show(cell, cell.attributes().contains("S"));
            if (shown.contrast() < LEAST) {
                faults.add(String.format(
                        Locale.ROOT,
                        "%s shows '%s' at (%d, %d) as %06x on %06x, a contrast of %.2f",
                        palette,
                        cell.text(),
                        y,
                        x,
                        shown.text(),
                        shown.background(),
                        shown.contrast()));
            }
        }
    }

    /** libvterm ignores dim, so dim takes the place of strike, which changes no colour. */
    private static String dimAsStrike(String parameters) {
        String[] codes = parameters.split(";", -1);
        StringJoiner changed = new StringJoiner(";");
        for (int at = 0; at < codes.length; at++) {
            switch (codes[at]) {
                case "38", "48", "58" -> {
                    int end = at + (codes[at + 1].equals("5") ? 3 : 5);
                    changed.add(String.join(";", Arrays.copyOfRange(codes, at, end)));
                    at = end - 1;
                }
                case "2" -> changed.add("9");
                case "22" -> changed.add("22;29");
                // The usual font, which it has already.
                case "9", "29" -> changed.add("10");
                default -> changed.add(codes[at]);
            }
        }
        return "\033[" + changed + "m";
    }

    @Override
    public String toString() {
        return term + (background == NO_ANSWER ? " with no answer" : " on %06x".formatted(background));
    }
}
