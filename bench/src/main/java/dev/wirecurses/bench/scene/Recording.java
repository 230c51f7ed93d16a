package dev.wirecurses.bench.scene;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What a library sent for each frame of a scene, start-up included, and its time for a frame in its best pass. */
record Recording(List<byte[]> frames, double micros) {
    /** Records the first pass and times further ones. Closes the player. */
    static Recording of(Scene scene, Player player, Sink sink, Duration patience) throws IOException {
        try (player) {
            List<byte[]> frames = new ArrayList<>();
            int count = scene.frames().size();
            for (int i = 0; i < count; i++) {
                player.play(i);
                frames.add(sink.take());
            }
            sink.discardFromNow();
            double nanos = Stopwatch.best(patience, () -> {
                for (int i = 0; i < count; i++) {
                    player.play(i);
                }
            });
            return new Recording(frames, nanos / 1000 / count);
        }
    }

    /** A file has each frame's length in four bytes, the highest first, and then the frame. */
    static Recording read(Path file, double micros) throws IOException {
        List<byte[]> frames = new ArrayList<>();
        for (ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file)); in.hasRemaining(); ) {
            byte[] frame = new byte[in.getInt()];
            in.get(frame);
            frames.add(frame);
        }
        return new Recording(frames, micros);
    }

    void write(Path file) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(bytes()) + Integer.BYTES * frames.size());
        frames.forEach(frame -> out.putInt(frame.length).put(frame));
        Files.write(file, out.array());
    }

    long bytes() {
        return frames.stream().mapToLong(frame -> frame.length).sum();
    }
}
