package dev.wirecurses.bench.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** The system's ncursesw, driven by a C program that is compiled for the run. */
final class NcursesPeer implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("ncurses-peer");
    private final Path source = folder.resolve("ncurses_peer.c");
    private final Path program = folder.resolve("ncurses_peer");
    private final Path sceneFile = folder.resolve("scene");
    private final Path framesFile = folder.resolve("frames");

    NcursesPeer() throws IOException {
        try (InputStream in = Objects.requireNonNull(NcursesPeer.class.getResourceAsStream("ncurses_peer.c"))) {
            Files.copy(in, source);
            run("cc", "-O2", source.toString(), "-o", program.toString(), "-lncursesw");
        } catch (IOException e) {
            close();
            throw new IOException(
                    "cannot build the ncurses peer (Debian: apt-get install gcc libncurses-dev): " + e.getMessage(), e);
        }
    }

    Recording record(Scene scene, String term, Duration patience) throws IOException {
        SceneFile.write(scene, sceneFile);
        String micros = Long.toString(patience.toNanos() / 1000);
        String output = run(program.toString(), sceneFile.toString(), term, framesFile.toString(), micros);
        return Recording.read(framesFile, Double.parseDouble(output.substring(output.lastIndexOf('=') + 1)));
    }

    @Override
    public void close() throws IOException {
        for (Path path : List.of(source, program, sceneFile, framesFile, folder)) {
            Files.deleteIfExists(path);
        }
    }

    private static String run(String... command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(Path.of(command[0]).getFileName() + " failed: " + output);
        }
        return output;
    }
}
