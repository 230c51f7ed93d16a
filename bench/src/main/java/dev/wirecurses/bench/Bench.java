package dev.wirecurses.bench;

import dev.wirecurses.bench.conformance.RecordCommand;
import dev.wirecurses.bench.conformance.ReplayCommand;
import dev.wirecurses.bench.fuzz.FuzzCommand;
import dev.wirecurses.bench.load.LoadCommand;
import dev.wirecurses.bench.load.PaceCommand;
import dev.wirecurses.bench.load.SoakCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code bin/bench}. */
@Command(
        name = "bench",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        description = "Conformance runs and benchmarks.",
        subcommands = {
            ReplayCommand.class,
            LoadCommand.class,
            SoakCommand.class,
            PaceCommand.class,
            FuzzCommand.class,
            RecordCommand.class,
        })
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }
}
