package dev.wirecurses.bench.scene;

import dev.wirecurses.bench.scene.Scene.Frame;
import dev.wirecurses.bench.scene.Scene.Ink;
import dev.wirecurses.bench.scene.Scene.Put;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A scene's writes in one library's own styles, made ahead as an app's would be. */
final class Script<S> {
    record Write<S>(int y, int x, S style, String text) {}

    private final List<List<Write<S>>> frames = new ArrayList<>();

    Script(Scene scene, Function<Ink, S> toStyle) {
        Map<Ink, S> styles = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        for (Frame frame : scene.frames()) {
            List<Write<S>> writes = new ArrayList<>(frame.puts().size());
            for (Put put : frame.puts()) {
                S style = styles.computeIfAbsent(put.ink(), toStyle);
                writes.add(new Write<>(put.y(), put.x(), style, texts.computeIfAbsent(put.text(), Script::copy)));
            }
            frames.add(writes);
        }
    }

    /** Made in the order of their use, as the C peer's are, the texts are not scattered among a parser's garbage. */
    private static String copy(String text) {
        return String.valueOf(text.toCharArray());
    }

    List<Write<S>> writes(int frame) {
        return frames.get(frame);
    }
}
