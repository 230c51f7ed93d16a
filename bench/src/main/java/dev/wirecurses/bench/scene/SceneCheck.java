package dev.wirecurses.bench.scene;

import dev.wirecurses.bench.scene.Scene.Frame;
import dev.wirecurses.bench.scene.Scene.Ink;
import dev.wirecurses.bench.scene.Scene.Place;
import dev.wirecurses.bench.scene.Scene.Put;
import dev.wirecurses.testing.Vterm;
import dev.wirecurses.testing.Vterm.Cell;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jline.utils.WCWidth;

/** Plays recorded frames on libvterm, and holds its screen against the scene's. */
final class SceneCheck {
    private static final Cell BLANK = new Cell(" ", Vterm.DEFAULT, Vterm.DEFAULT, "");

    private final Cell[][] wanted;

    private SceneCheck(Scene scene) {
        wanted = new Cell[scene.rows()][scene.columns()];
        erase();
    }

    /** What differs first, if anything. Cells are compared in the last frame and in one of {@code every}. */
    static Optional<String> fault(Scene scene, List<byte[]> frames, int every) {
        if (frames.size() != scene.frames().size()) {
            return Optional.of(frames.size() + " frames for " + scene.frames().size() + " refreshes");
        }
        SceneCheck check = new SceneCheck(scene);
        try (Vterm terminal = new Vterm(scene.rows(), scene.columns())) {
            for (int i = 0; i < frames.size(); i++) {
                Frame frame = scene.frames().get(i);
                check.draw(frame);
                terminal.feed(frames.get(i));
                Place cursor = frame.cursor();
                if (cursor != null && !terminal.cursor().equals(new Vterm.Position(cursor.y(), cursor.x()))) {
                    return Optional.of("frame " + i + ": the cursor is at " + terminal.cursor() + ", not " + cursor);
                }
                Optional<String> fault =
                        i % every == 0 || i == frames.size() - 1 ? check.difference(terminal) : Optional.empty();
                if (fault.isPresent()) {
                    return Optional.of("frame " + i + ", " + fault.get());
                }
            }
        }
        return Optional.empty();
    }

    private void erase() {
        Arrays.stream(wanted).forEach(row -> Arrays.fill(row, BLANK));
    }

    private void draw(Frame frame) {
        if (frame.erases()) {
            erase();
        }
        frame.puts().forEach(this::draw);
    }

    /** With JLine's widths, so that the check owes nothing to the code that it checks. */
    private void draw(Put put) {
        Cell[] row = wanted[put.y()];
        Ink ink = put.ink();
        int x = put.x();
        int last = x;
        for (int codePoint : put.text().codePoints().toArray()) {
            int width = WCWidth.wcwidth(codePoint);
            String text = (width == 0 ? row[last].text() : "") + Character.toString(codePoint);
            last = width == 0 ? last : x;
            x += width;
            if (x > row.length) {
                return;
            }
            row[last] = new Cell(text, ink.foreground(), ink.background(), ink.attributes());
            if (width == 2) {
                row[last + 1] = new Cell("", Vterm.DEFAULT, Vterm.DEFAULT, "");
            }
        }
    }

    private Optional<String> difference(Vterm terminal) {
        for (int y = 0; y < wanted.length; y++) {
            for (int x = 0; x < wanted[y].length; x++) {
                if (!terminal.cell(y, x).visible().equals(wanted[y][x].visible())) {
                    return Optional.of(
                            "row " + y + ", column " + x + ": " + terminal.cell(y, x) + ", not " + wanted[y][x]);
                }
            }
        }
        return Optional.empty();
    }
}
