package dev.wirecurses.bench.conformance;

import com.google.gson.JsonObject;
import dev.wirecurses.testing.conformance.Ncurses;
import dev.wirecurses.testing.conformance.RandomCalls;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bin/bench record}. */
@Command(name = "record", description = "Prints random cases with the results that the system's ncurses gives.")
public final class RecordCommand implements Runnable {
    @Option(names = "--seed", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--count", description = "Cases to try for each topic. Default: ${DEFAULT-VALUE}.")
    private int count = 100;

    @Override
    public void run() {
        PrintStream out = new PrintStream(System.out, false, StandardCharsets.UTF_8);
        Ncurses ncurses = new Ncurses();
        Random random = new Random(seed);
        for (RandomCalls.Topic topic : RandomCalls.Topic.values()) {
            for (int index = 0; index < count; index++) {
                String name = topic.name().toLowerCase(Locale.ROOT) + "-" + seed + "-" + index;
                JsonObject recorded = ncurses.record(name, RandomCalls.of(topic, random));
                if (recorded != null) {
                    out.println(recorded);
                }
            }
        }
        out.flush();
    }
}
