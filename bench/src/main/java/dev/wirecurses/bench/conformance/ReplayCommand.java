package dev.wirecurses.bench.conformance;

import com.google.gson.JsonObject;
import dev.wirecurses.testing.conformance.Cases;
import dev.wirecurses.testing.conformance.Replay;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code bin/bench replay}. */
@Command(name = "replay", description = "Runs call cases through the Curses class and prints what they did.")
public final class ReplayCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CASES", description = "A file with one JSON case to a line.")
    private Path file = Path.of("");

    @Override
    public Integer call() {
        PrintStream out = new PrintStream(System.out, false, StandardCharsets.UTF_8);
        try {
            for (JsonObject question : Cases.read(file)) {
                out.println(Replay.answer(question));
            }
            return 0;
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("bench: " + file + ": " + e.getMessage());
            return 1;
        } finally {
            out.flush();
        }
    }
}
