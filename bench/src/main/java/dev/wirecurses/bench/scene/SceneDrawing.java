package dev.wirecurses.bench.scene;

import dev.wirecurses.bench.scene.Scene.Frame;
import dev.wirecurses.bench.scene.Scene.Ink;
import dev.wirecurses.bench.scene.Scene.Place;
import dev.wirecurses.bench.scene.Script.Write;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;

/** Draws a scene's frames on a window, through the public API. */
final class SceneDrawing {
    private final Scene scene;
    private final Script<Style> script;
    private final Window window;

    SceneDrawing(Scene scene, Window window) {
        this.scene = scene;
        this.window = window;
        script = new Script<>(scene, SceneDrawing::style);
    }

    /** Draws a frame and refreshes. */
    void draw(int index) {
        Frame frame = scene.frames().get(index);
        if (frame.erases()) {
            window.erase();
        }
        for (Write<Style> write : script.writes(index)) {
            window.put(write.y(), write.x(), write.text(), write.style());
        }
        Place cursor = frame.cursor();
        window.leaveCursor(cursor == null);
        if (cursor != null) {
            window.move(cursor.y(), cursor.x());
        }
        window.refresh();
    }

    private static Style style(Ink ink) {
        Style style = Style.DEFAULT.fg(color(ink.foreground())).bg(color(ink.background()));
        style = ink.has('B') ? style.bold() : style;
        style = ink.has('R') ? style.reverse() : style;
        return ink.has('U') ? style.underline() : style;
    }

    private static Color color(int index) {
        return index == Scene.DEFAULT ? Color.DEFAULT : Color.indexed(index);
    }
}
