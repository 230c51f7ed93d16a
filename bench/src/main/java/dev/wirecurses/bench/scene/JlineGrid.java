package dev.wirecurses.bench.scene;

import dev.wirecurses.bench.scene.Scene.Frame;
import dev.wirecurses.bench.scene.Scene.Ink;
import dev.wirecurses.bench.scene.Script.Write;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.jline.utils.WCWidth;

/** Builds the whole lines that JLine's {@code Display} takes. Those that a frame does not touch are used again. */
final class JlineGrid {
    private static final int RIGHT_HALF = -1;

    private final Scene scene;
    private final Script<AttributedStyle> script;
    private final int[][] characters;
    /** The combining mark on each cell, or 0. */
    private final int[][] marks;

    private final AttributedStyle[][] styles;
    private final boolean[] touched;
    private final List<AttributedString> lines;

    JlineGrid(Scene scene) {
        this.scene = scene;
        script = new Script<>(scene, JlineGrid::style);
        characters = new int[scene.rows()][scene.columns()];
        marks = new int[scene.rows()][scene.columns()];
        styles = new AttributedStyle[scene.rows()][scene.columns()];
        touched = new boolean[scene.rows()];
        lines = new ArrayList<>(Collections.nCopies(scene.rows(), AttributedString.EMPTY));
        erase();
    }

    /** Draws a frame over the last, and returns its lines. */
    List<AttributedString> lines(int index) {
        Frame frame = scene.frames().get(index);
        if (frame.erases()) {
            erase();
        }
        script.writes(index).forEach(this::write);
        for (int y = 0; y < touched.length; y++) {
            if (touched[y]) {
                lines.set(y, line(y));
                touched[y] = false;
            }
        }
        return lines;
    }

    private void erase() {
        for (int y = 0; y < touched.length; y++) {
            Arrays.fill(characters[y], ' ');
            Arrays.fill(marks[y], 0);
            Arrays.fill(styles[y], AttributedStyle.DEFAULT);
        }
        Arrays.fill(touched, true);
    }

    private void write(Write<AttributedStyle> write) {
        int y = write.y();
        int x = write.x();
        int last = x;
        touched[y] = true;
        for (int i = 0; i < write.text().length(); ) {
            int codePoint = write.text().codePointAt(i);
            i += Character.charCount(codePoint);
            int width = codePoint < 0x7f ? 1 : WCWidth.wcwidth(codePoint);
            if (width == 0) {
                marks[y][last] = codePoint;
            }
            last = width > 0 ? x : last;
            for (int half = 0; half < width && x < scene.columns(); half++, x++) {
                characters[y][x] = half == 0 ? codePoint : RIGHT_HALF;
                marks[y][x] = 0;
                styles[y][x] = write.style();
            }
        }
    }

    private AttributedString line(int y) {
        int end = scene.columns();
        while (end > 0 && characters[y][end - 1] == ' ' && styles[y][end - 1].equals(AttributedStyle.DEFAULT)) {
            end--;
        }
        AttributedStringBuilder line = new AttributedStringBuilder(end + 1);
        for (int x = 0; x < end; x++) {
            line.style(styles[y][x]);
            append(line, characters[y][x]);
            append(line, marks[y][x]);
        }
        return line.toAttributedString();
    }

    private static void append(AttributedStringBuilder line, int codePoint) {
        if (codePoint > Character.MAX_VALUE) {
            line.append(Character.toString(codePoint));
        } else if (codePoint > 0) {
            line.append((char) codePoint);
        }
    }

    private static AttributedStyle style(Ink ink) {
        AttributedStyle style = AttributedStyle.DEFAULT;
        style = ink.foreground() == Scene.DEFAULT ? style : style.foreground(ink.foreground());
        style = ink.background() == Scene.DEFAULT ? style : style.background(ink.background());
        style = ink.has('B') ? style.bold() : style;
        style = ink.has('R') ? style.inverse() : style;
        return ink.has('U') ? style.underline() : style;
    }
}
