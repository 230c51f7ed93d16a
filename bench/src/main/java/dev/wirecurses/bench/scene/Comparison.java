package dev.wirecurses.bench.scene;

import dev.wirecurses.testing.Vterm;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One scene on every library.
 *
 * @param results in the order of {@link #LIBRARIES}
 * @param answeredBytes what wirecurses sends once libvterm has answered its probes
 * @param faults how libvterm's screen differed from the scene, for each library whose did
 */
record Comparison(String scene, List<Result> results, long answeredBytes, List<String> faults) {
    static final String OURS = "wirecurses";
    static final List<String> LIBRARIES = List.of(OURS, "ncurses", "JLine", "Lanterna");

    private static final String TERM = "xterm-256color";
    private static final int CHECK_EVERY = 7;

    record Result(long bytes, double micros) {}

    /** Each library gets {@code patience} to show its best time. */
    static Comparison run(Scene scene, NcursesPeer ncurses, Duration patience) throws IOException {
        List<Recording> recordings = new ArrayList<>(inJava(scene, patience));
        recordings.add(LIBRARIES.indexOf("ncurses"), ncurses.record(scene, TERM, patience));
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < LIBRARIES.size(); i++) {
            check(LIBRARIES.get(i), scene, recordings.get(i), faults);
        }
        Recording answered = answered(scene);
        check(OURS + ", probes answered,", scene, answered, faults);
        List<Result> results = recordings.stream()
                .map(each -> new Result(each.bytes(), each.micros()))
                .toList();
        return new Comparison(scene.name(), results, answered.bytes(), faults);
    }

    /** Shows the compiler a scene, so that the next does not find code that was compiled without it. */
    static void warmUp(Scene scene, Duration patience) throws IOException {
        inJava(scene, patience);
    }

    private static List<Recording> inJava(Scene scene, Duration patience) throws IOException {
        Sink ours = new Sink();
        Sink jline = new Sink();
        Sink lanterna = new Sink();
        return List.of(
                Recording.of(scene, new WirecursesPlayer(scene, TERM, ours), ours, patience),
                Recording.of(scene, new JlinePlayer(scene, TERM, jline), jline, patience),
                Recording.of(scene, new LanternaPlayer(scene, lanterna), lanterna, patience));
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

    double speedup() {
        return bestPeer(Result::micros) / results.get(0).micros();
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
