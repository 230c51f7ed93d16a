package dev.wirecurses.bench.scene;

import dev.wirecurses.bench.scene.Scene.Frame;
import dev.wirecurses.bench.scene.Scene.Ink;
import dev.wirecurses.bench.scene.Scene.Place;
import dev.wirecurses.bench.scene.Script.Write;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;

/** Draws through the public API, on a session such as a caller has. */
final class WirecursesPlayer implements Player {
    private final Scene scene;
    private final Script<Style> script;
    private final LocalSession session;
    private final Window window;

    WirecursesPlayer(Scene scene, String term, Sink sink) {
        this.scene = scene;
        script = new Script<>(scene, WirecursesPlayer::style);
        session = new LocalSession(term, scene.rows(), scene.columns(), sink);
        window = session.screen().window();
    }

    /** Passes on what the terminal has answered. */
    void receive(byte[] replies) {
        session.receive(replies);
    }

    @Override
    public void play(int index) {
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
        session.turn();
    }

    @Override
    public void close() {
        session.disconnect();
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
