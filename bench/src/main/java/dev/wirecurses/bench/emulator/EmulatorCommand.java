package dev.wirecurses.bench.emulator;

import dev.wirecurses.emulator.Emulator;
import dev.wirecurses.testing.Vterm;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Feeds the same bytes to our emulator and to libvterm, in turns, and checks that both end with the same text. */
@Command(name = "emulator", description = "Measures the terminal emulator's throughput beside libvterm's.")
public final class EmulatorCommand implements Callable<Integer> {
    private static final int ROWS = 24;
    private static final int COLUMNS = 80;
    /** About what one read of a pseudo-terminal gives. */
    private static final int PIECE = 4096;

    private static final long ROUND_NANOS = 200_000_000;

    @Option(
            names = "--rounds",
            description = "Rounds of 0.2 s for each side; the median counts (default: ${DEFAULT-VALUE}).")
    private int rounds = 7;

    @Override
    public Integer call() throws IOException {
        if (rounds < 1) {
            System.err.println("--rounds must be at least 1, not " + rounds);
            return 2;
        }
        if (!Vterm.isAvailable()) {
            throw new IOException("libvterm is not installed (Debian: apt-get install libvterm0)");
        }
        Map<String, byte[]> samples = new OutputSamples().all();
        // The compiler sees every kind of output first, as it would in a server.
        Emulator warmed = new Emulator(Emulator.Mode.XTERM, ROWS, COLUMNS);
        samples.values().forEach(sample -> speed(pieces(sample), warmed::feed));
        System.out.println("| Output | wirecurses, MB/s | libvterm, MB/s | Ratio |\n|---|--:|--:|--:|");
        for (Map.Entry<String, byte[]> sample : samples.entrySet()) {
            compare(sample.getKey(), pieces(sample.getValue()));
        }
        return 0;
    }

    private void compare(String name, List<byte[]> pieces) throws IOException {
        Emulator emulator = new Emulator(Emulator.Mode.XTERM, ROWS, COLUMNS);
        double[] ours = new double[rounds];
        double[] theirs = new double[rounds];
        try (Vterm vterm = new Vterm(ROWS, COLUMNS)) {
            pieces.forEach(emulator::feed);
            pieces.forEach(vterm::feedWhole);
            String text =
                    IntStream.range(0, ROWS).mapToObj(emulator.snapshot()::text).collect(Collectors.joining("\n"));
            if (!text.equals(vterm.text())) {
                throw new IOException("the screens differ after \"" + name + "\"");
            }
            for (int round = 0; round < rounds; round++) {
                ours[round] = speed(pieces, emulator::feed);
                theirs[round] = speed(pieces, vterm::feedWhole);
            }
        }
        double our = median(ours);
        double their = median(theirs);
        System.out.printf(Locale.ROOT, "| %s | %.0f | %.1f | %.1f |%n", name, our, their, our / their);
    }

    /** Cut before an ASCII byte, so that neither side has to keep a part of a character. */
    private static List<byte[]> pieces(byte[] sample) {
        List<byte[]> pieces = new ArrayList<>();
        int from = 0;
        while (from < sample.length) {
            int to = Math.min(sample.length, from + PIECE);
            while (to < sample.length && sample[to] < 0) {
                to++;
            }
            pieces.add(Arrays.copyOfRange(sample, from, to));
            from = to;
        }
        return pieces;
    }

    /** Megabytes a second. */
    private static double speed(List<byte[]> pieces, Consumer<byte[]> terminal) {
        long start = nanosSpent();
        long bytes = 0;
        long spent;
        do {
            for (byte[] piece : pieces) {
                terminal.accept(piece);
                bytes += piece.length;
            }
            spent = nanosSpent() - start;
        } while (spent < ROUND_NANOS);
        return bytes * 1e3 / spent;
    }

    /** This thread's CPU time, native code included, and the collector's pauses. */
    private static long nanosSpent() {
        long pauses = ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() + TimeUnit.MILLISECONDS.toNanos(pauses);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
