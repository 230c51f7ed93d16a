package dev.wirecurses.bench.fuzz;

import dev.wirecurses.internal.terminfo.Parameterized;
import java.nio.charset.StandardCharsets;

/** Any capability string compiles and expands, with usual and extreme parameters. */
public final class ParameterFuzzer {
    private ParameterFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Parameterized capability = Parameterized.compile(new String(input, StandardCharsets.ISO_8859_1));
        String both = capability.expand(3, 79, "text") + capability.expand(Integer.MIN_VALUE, -1, 0, Integer.MAX_VALUE);
        Promise.check(both.chars().allMatch(c -> c <= 0xff), "an expansion is bytes");
    }
}
