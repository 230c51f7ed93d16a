package dev.wirecurses.bench.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.bench.scene.Scene.Place;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.AttributedString;
import org.jline.utils.Display;

/** Draws with JLine's {@code Display}, which takes whole lines. */
final class JlinePlayer implements Player {
    private final Scene scene;
    private final IntFunction<List<AttributedString>> lines;
    private final Terminal terminal;
    private final Size size;
    private final Display display;

    private JlinePlayer(Scene scene, String term, Sink sink, IntFunction<List<AttributedString>> lines)
            throws IOException {
        this.scene = scene;
        this.lines = lines;
        terminal = new DumbTerminal("bench", term, InputStream.nullInputStream(), sink, UTF_8);
        size = Size.of(scene.columns(), scene.rows());
        terminal.setSize(size);
        display = new Display(terminal, true);
        display.resize(size);
    }

    /** Each frame builds the lines that it touches, as the other libraries draw theirs. */
    static JlinePlayer buildingLines(Scene scene, String term, Sink sink) throws IOException {
        return new JlinePlayer(scene, term, sink, new JlineGrid(scene)::lines);
    }

    /** Every line is built beforehand, which leaves a frame only the diff and the encoding. */
    static JlinePlayer diffAlone(Scene scene, String term, Sink sink) throws IOException {
        JlineGrid grid = new JlineGrid(scene);
        List<List<AttributedString>> built = new ArrayList<>();
        for (int frame = 0; frame < scene.frames().size(); frame++) {
            built.add(List.copyOf(grid.lines(frame)));
        }
        return new JlinePlayer(scene, term, sink, built::get);
    }

    @Override
    public void play(int index) {
        Place cursor = scene.frames().get(index).cursor();
        // The display keeps the list, and changes it.
        display.update(
                new ArrayList<>(lines.apply(index)), cursor == null ? -1 : size.cursorPos(cursor.y(), cursor.x()));
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }
}
