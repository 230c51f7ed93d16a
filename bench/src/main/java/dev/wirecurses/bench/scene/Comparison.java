package dev.wirecurses.bench.scene;

import dev.wirecurses.testing.Vterm;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One scene on every library.
 *
 * @param results in the order of {@link #LIBRARIES}
 * @param diffMicros JLine's time when its lines are built beforehand
 * @param answeredBytes what wirecurses sends once libvterm has answered its probes
 * @param faults how libvterm's screen differed from the scene, for each library whose did
 */
record Comparison(String scene, List<Result> results, double diffMicros, long answeredBytes, List<String> faults) {
    static final String OURS = "wirecurses";
    static final List<String> LIBRARIES = List.of(OURS, "ncurses", "JLine", "Lanterna");

    private static final String TERM = "xterm-256color";
    private static final int CHECK_EVERY = 7;
    private static final int NCURSES = LIBRARIES.indexOf("ncurses");
    private static final Duration TURN = Duration.ofMillis(200);

    record Result(long bytes, double micros) {}

    /** Each library gets {@code patience} to show its best time, in turns, so that all meet the same machine. */
    static Comparison run(Scene scene, NcursesPeer ncurses, Duration patience) throws IOException {
        long turns = Math.max(1, patience.dividedBy(TURN));
        List<Recording> recordings = new ArrayList<>();
        double[] micros = new double[LIBRARIES.size() + 1];
        Arrays.fill(micros, Double.MAX_VALUE);
        for (int turn = 0; turn < turns; turn++) {
            recordings.clear();
            recordings.addAll(inJava(scene, patience.dividedBy(turns)));
            recordings.add(NCURSES, ncurses.record(scene, TERM, patience.dividedBy(turns)));
            Arrays.setAll(micros, i -> Math.min(micros[i], recordings.get(i).micros()));
        }
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < LIBRARIES.size(); i++) {
            check(LIBRARIES.get(i), scene, recordings.get(i), faults);
        }
        Recording answered = answered(scene);
        check(OURS + ", probes answered,", scene, answered, faults);
        List<Result> results = IntStream.range(0, LIBRARIES.size())
                .mapToObj(i -> new Result(recordings.get(i).bytes(), micros[i]))
                .toList();
        return new Comparison(scene.name(), results, micros[LIBRARIES.size()], answered.bytes(), faults);
    }

    /** Shows the compiler a scene, so that the next does not find code that was compiled without it. */
    static void warmUp(Scene scene, Duration patience) throws IOException {
        inJava(scene, patience);
    }

    /** The libraries in their order, and then JLine's diff alone. */
    private static List<Recording> inJava(Scene scene, Duration patience) throws IOException {
        Sink ours = new Sink();
        Sink jline = new Sink();
        Sink lanterna = new Sink();
        Sink diff = new Sink();
        return List.of(
                Recording.of(scene, new WirecursesPlayer(scene, TERM, ours), ours, patience),
                Recording.of(scene, JlinePlayer.buildingLines(scene, TERM, jline), jline, patience),
                Recording.of(scene, new LanternaPlayer(scene, lanterna), lanterna, patience),
                Recording.of(scene, JlinePlayer.diffAlone(scene, TERM, diff), diff, patience));
    }

    /** The least of a figure among the libraries other than ours. */
    double bestPeer(ToDoubleFunction<Result> figure) {
        return results.stream().skip(1).mapToDouble(figure).min().orElseThrow();
    }

    double bytesRatio() {
        return results.get(0).bytes() / bestPeer(Result::bytes);
    }

    double answeredRatio() {
        return answeredBytes / bestPeer(Result::bytes);
    }

    double speedupOverNcurses() {
        return results.get(NCURSES).micros() / results.get(0).micros();
    }

    /** Our time includes drawing, and JLine's does not. */
    double speedupOverDiff() {
        return diffMicros / results.get(0).micros();
    }

    private static void check(String library, Scene scene, Recording recording, List<String> faults) {
        SceneCheck.fault(scene, recording.frames(), CHECK_EVERY)
                .ifPresent(fault -> faults.add(library + " draws " + scene.name() + " wrongly: " + fault));
    }

    private static Recording answered(Scene scene) {
        Sink sink = new Sink();
        List<byte[]> frames = new ArrayList<>();
        try (WirecursesPlayer player = new WirecursesPlayer(scene, TERM, sink);
                Vterm terminal = new Vterm(scene.rows(), scene.columns())) {
            for (int i = 0; i < scene.frames().size(); i++) {
                player.play(i);
                frames.add(sink.take());
                if (i == 0) {
                    terminal.feed(frames.get(0));
                    player.receive(terminal.takeReplies());
                }
            }
        }
        return new Recording(frames, Double.NaN);
    }
}
