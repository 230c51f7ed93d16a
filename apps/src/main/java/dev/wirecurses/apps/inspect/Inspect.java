package dev.wirecurses.apps.inspect;

import dev.wirecurses.curses.Border;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Terminal;
import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Window;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Session;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows what the server made of a terminal, and the last inputs from it. */
public final class Inspect implements NamedApp {
    private static final int MOST_UNDRAWN = 512;
    private static final int KEPT_INPUTS = 8;
    private static final Duration CHECK_PERIOD = Duration.ofMillis(250);

    /** For {@link java.util.ServiceLoader}. */
    public Inspect() {}

    @Override
    public String name() {
        return "inspect";
    }

    @Override
    public String description() {
        return "What the server made of your terminal and keys";
    }

    @Override
    public boolean isResumable() {
        return true;
    }

    @Override
    public void run(Session session) {
        run(session.screen());
    }

    static void run(Screen screen) {
        Deque<String> inputs = new ArrayDeque<>();
        screen.cursor(CursorShape.HIDDEN);
        screen.mouse(Mouse.Tracking.CLICKS);
        List<String> shown = List.of();
        for (int events = 0; ; events++) {
            if (!screen.hasInput() || events % MOST_UNDRAWN == 0) {
                shown = findings(screen);
                draw(screen, inputs, shown);
            }
            Event event = awaitInput(screen, shown);
            if (event instanceof Shutdown || (event instanceof Key key && key.is('q'))) {
                return;
            }
            String name = name(event);
            if (name != null) {
                inputs.add(name);
            }
            if (inputs.size() > KEPT_INPUTS) {
                inputs.remove();
            }
        }
    }

    /** Returns null when the findings change with no event, as they do for a key that the server cannot read. */
    private static @Nullable Event awaitInput(Screen screen, List<String> shown) {
        Optional<Event> event;
        do {
            event = screen.read(CHECK_PERIOD);
        } while (event.isEmpty() && shown.equals(findings(screen)));
        return event.orElse(null);
    }

    private static @Nullable String name(@Nullable Event event) {
        if (event instanceof Paste paste) {
            return "PASTE(" + paste.text().codePointCount(0, paste.text().length()) + ")";
        }
        if (event instanceof Mouse mouse && mouse.action() == Mouse.Action.PRESS) {
            return "MOUSE(" + mouse.y() + "," + mouse.x() + ")";
        }
        return event instanceof Key key ? key.toString() : null;
    }

    /** What else a bug report needs. */
    private static List<String> findings(Screen screen) {
        Terminal terminal = screen.terminal();
        String shade = terminal.isLight() ? " (light)" : " (dark)";
        return List.of(
                "bytes=" + HexFormat.ofDelimiter(" ").formatHex(screen.lastKeyBytes()),
                "terminal=" + terminal.recognizedAs().orElse("unknown"),
                "evidence=" + terminal.evidence(),
                "background="
                        + terminal.background().map(color -> color + shade).orElse("unknown"),
                "features=" + String.join(" ", terminal.features()));
    }

    private static void draw(Screen screen, Deque<String> inputs, List<String> findings) {
        Window window = screen.window();
        Terminal terminal = screen.terminal();
        window.erase();
        Window inside = window.sub(1, 2, window.rows() - 2, window.columns() - 3);
        List<String> lines = new ArrayList<>(List.of(
                "term=" + terminal.name(),
                "size=" + screen.columns() + "x" + screen.rows(),
                "colors=" + terminal.colors(),
                "charset=" + terminal.charset().name()));
        lines.addAll(Text.wrap("keys=" + String.join(" ", inputs), inside.columns()));
        for (String finding : findings) {
            lines.addAll(Text.wrap(finding, inside.columns()));
        }
        for (int y = 0; y < lines.size(); y++) {
            inside.putClipped(y, 0, lines.get(y), Style.DEFAULT);
        }
        if (inside.rows() > lines.size() + 1) {
            inside.putClipped(inside.rows() - 1, 0, "Press any key to see its name; q quits.", Style.DEFAULT);
        }
        window.box(Border.SINGLE, Style.DEFAULT.fg(Color.CYAN));
    }
}
