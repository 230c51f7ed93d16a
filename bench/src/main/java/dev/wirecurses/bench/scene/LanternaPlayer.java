package dev.wirecurses.bench.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.screen.Screen.RefreshType;
import com.googlecode.lanterna.screen.TerminalScreen;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import dev.wirecurses.bench.scene.Scene.Frame;
import dev.wirecurses.bench.scene.Scene.Ink;
import dev.wirecurses.bench.scene.Scene.Place;
import dev.wirecurses.bench.scene.Script.Write;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Draws with Lanterna's {@code TerminalScreen}, which has one kind of output whatever the TERM. */
final class LanternaPlayer implements Player {
    private record Look(TextColor foreground, TextColor background, Set<SGR> modifiers) {}

    private static final List<TextColor> BASIC = List.of(TextColor.ANSI.values());

    private final Scene scene;
    private final Script<Look> script;
    private final TerminalScreen screen;
    private final TextGraphics graphics;

    LanternaPlayer(Scene scene, Sink sink) throws IOException {
        this.scene = scene;
        script = new Script<>(scene, LanternaPlayer::look);
        screen = new TerminalScreen(new ANSITerminal(InputStream.nullInputStream(), sink, UTF_8) {
            @Override
            protected TerminalSize findTerminalSize() {
                return new TerminalSize(scene.columns(), scene.rows());
            }
        });
        screen.startScreen();
        graphics = screen.newTextGraphics();
    }

    @Override
    public void play(int index) {
        Frame frame = scene.frames().get(index);
        if (frame.erases()) {
            // Screen.clear would make it repaint everything.
            graphics.fillRectangle(
                    TerminalPosition.TOP_LEFT_CORNER, graphics.getSize(), TextCharacter.DEFAULT_CHARACTER);
        }
        for (Write<Look> write : script.writes(index)) {
            graphics.setForegroundColor(write.style().foreground())
                    .setBackgroundColor(write.style().background());
            graphics.putString(write.x(), write.y(), write.text(), write.style().modifiers());
        }
        Place cursor = frame.cursor();
        screen.setCursorPosition(cursor == null ? null : new TerminalPosition(cursor.x(), cursor.y()));
        try {
            screen.refresh(RefreshType.DELTA);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        screen.stopScreen(false);
    }

    private static Look look(Ink ink) {
        Set<SGR> modifiers = EnumSet.of(SGR.BOLD, SGR.REVERSE, SGR.UNDERLINE);
        modifiers.removeIf(modifier -> !ink.has(modifier.name().charAt(0)));
        return new Look(color(ink.foreground()), color(ink.background()), modifiers);
    }

    private static TextColor color(int index) {
        if (index == Scene.DEFAULT) {
            return TextColor.ANSI.DEFAULT;
        }
        return index < 8 ? BASIC.get(index) : new TextColor.Indexed(index);
    }
}
