package dev.wirecurses.bench.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;

/**
 * Screens of real programs that showed this project's own files, as libvterm had them after each key. A frame draws
 * again, whole, each row that has changed.
 */
final class RecordedScenes {
    private static final List<String> NAMES = List.of("vim", "vim-split", "less", "nano", "dialog", "tmux");

    private RecordedScenes() {}

    static List<Scene> all() throws IOException {
        List<Scene> scenes = new ArrayList<>();
        for (String name : NAMES) {
            try (InputStream in = new GZIPInputStream(
                    Objects.requireNonNull(RecordedScenes.class.getResourceAsStream(name + ".scene.gz")))) {
                String text = new String(in.readAllBytes(), UTF_8);
                scenes.add(SceneFile.parse(Path.of(name), text.lines().toList()));
            }
        }
        return scenes;
    }
}
