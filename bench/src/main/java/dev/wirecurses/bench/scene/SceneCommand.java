package dev.wirecurses.bench.scene;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code bin/bench scene}. */
@Command(name = "scene", description = "Plays a scene for a UTF-8 terminal that answers no probe.")
public final class SceneCommand implements Callable<Integer> {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    @Parameters(index = "0", paramLabel = "SCENE", description = "A scene file; docs/performance.md has the format.")
    private Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "TERM")
    private String term = "";

    @Parameters(index = "2", paramLabel = "OUT", description = "Gets each frame: its length in 4 bytes, then itself.")
    private Path out = Path.of("");

    @Override
    public Integer call() throws IOException {
        Scene scene = SceneFile.read(file);
        Sink sink = new Sink();
        Recording recording = Recording.of(scene, new WirecursesPlayer(scene, term, sink), sink, PATIENCE);
        recording.write(out);
        System.out.printf(Locale.ROOT, "bytes=%d us_per_frame=%.2f%n", recording.bytes(), recording.micros());
        return 0;
    }
}
