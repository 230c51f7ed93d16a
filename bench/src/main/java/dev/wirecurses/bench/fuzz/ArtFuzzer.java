package dev.wirecurses.bench.fuzz;

import dev.wirecurses.art.AnsiArt;
import dev.wirecurses.art.ArtFormatException;
import dev.wirecurses.internal.text.Widths;

/** Art is either refused with a reason, or within its limits and free of anything that is unsafe to send. */
public final class ArtFuzzer {
    private static final int ROWS_CHECKED = 4;

    private ArtFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            AnsiArt art = AnsiArt.parse(input);
            Promise.check((long) art.rows() * art.columns() <= 1_000_000, "the cells keep to their limit");
            for (int y = 0; y < Math.min(ROWS_CHECKED, art.rows()); y++) {
                int x = 0;
                while (x < art.columns()) {
                    Promise.check(
                            art.cell(y, x).text().codePoints().allMatch(c -> Widths.of(c) >= 0), "a cell is text");
                    x += art.cell(y, x).width();
                }
                Promise.check(x == art.columns(), "no character is cut by the edge");
            }
        } catch (ArtFormatException e) {
            Promise.check(e.getMessage() != null, "a refusal has a reason");
        }
    }
}
