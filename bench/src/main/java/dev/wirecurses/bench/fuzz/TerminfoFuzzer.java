package dev.wirecurses.bench.fuzz;

import dev.wirecurses.internal.terminfo.CompiledReader;
import dev.wirecurses.internal.terminfo.Terminfo;
import java.io.IOException;

/** A compiled entry is either read or refused with a reason. */
public final class TerminfoFuzzer {
    private TerminfoFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            Terminfo entry = CompiledReader.read(input);
            Promise.check(entry.number("colors") >= -1, "an absent number is -1");
        } catch (IOException e) {
            Promise.check(e.getMessage() != null, "a refusal has a reason");
        }
    }
}
