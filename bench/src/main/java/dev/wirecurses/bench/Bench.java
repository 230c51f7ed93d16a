package dev.wirecurses.bench;

import dev.wirecurses.bench.bbs.BoardCommand;
import dev.wirecurses.bench.bbs.ClusterCommand;
import dev.wirecurses.bench.conformance.RecordCommand;
import dev.wirecurses.bench.conformance.ReplayCommand;
import dev.wirecurses.bench.emulator.EmulatorCommand;
import dev.wirecurses.bench.fuzz.FuzzCommand;
import dev.wirecurses.bench.load.BusyCommand;
import dev.wirecurses.bench.load.CrowdCommand;
import dev.wirecurses.bench.load.LoadCommand;
import dev.wirecurses.bench.load.PaceCommand;
import dev.wirecurses.bench.load.SoakCommand;
import dev.wirecurses.bench.load.StartCommand;
import dev.wirecurses.bench.mirror.MirrorCommand;
import dev.wirecurses.bench.scene.CompareCommand;
import dev.wirecurses.bench.scene.CompressionCommand;
import dev.wirecurses.bench.scene.CostsCommand;
import dev.wirecurses.bench.scene.SceneCommand;
import java.io.IOException;
import java.nio.file.FileSystemException;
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
            BusyCommand.class,
            CrowdCommand.class,
            PaceCommand.class,
            StartCommand.class,
            FuzzCommand.class,
            ClusterCommand.class,
            BoardCommand.class,
            RecordCommand.class,
            MirrorCommand.class,
            SceneCommand.class,
            CompareCommand.class,
            CostsCommand.class,
            CompressionCommand.class,
            EmulatorCommand.class,
        })
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((fault, command, parsed) -> report(fault))
                .execute(arguments));
    }

    private static int report(Exception fault) throws Exception {
        if (!(fault instanceof IOException)) {
            throw fault;
        }
        System.err.println(
                "bench: " + (fault instanceof FileSystemException ? "cannot open " : "") + fault.getMessage());
        return 1;
    }
}
