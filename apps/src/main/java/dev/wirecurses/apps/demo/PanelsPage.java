package dev.wirecurses.apps.demo;

import dev.wirecurses.curses.Border;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Panel;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Theme;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Overlapping windows over wide text, moved by mouse or keys. */
final class PanelsPage implements Page {
    private static final List<String> TEXTS =
            List.of("Drag me with the mouse.", "Enter raises the next.", "h j k l move the top.");
    private static final List<Integer> BACKGROUNDS = List.of(25, 90, 22);
    private static final String WIDE_TEXT = "重なる窓";
    private static final int ROWS = 7;
    private static final int COLUMNS = 29;

    private record Position(int y, int x) {}

    private final Screen screen;
    private final List<Window> windows = new ArrayList<>();
    /** Where the caller last put each panel. A small screen moves it only for as long as it is small. */
    private final IdentityHashMap<Window, Position> wanted = new IdentityHashMap<>();

    private int grabY = -1;
    private int grabX;

    PanelsPage(Screen screen) {
        this.screen = screen;
    }

    @Override
    public String title() {
        return "Panels";
    }

    @Override
    public void draw(Window body, Theme theme) {
        drawBackdrop(body, theme);
        if (windows.isEmpty()) {
            for (int index = 0; index < TEXTS.size(); index++) {
                windows.add(screen.newWindow(3 + 4 * index, 7 + 17 * index, ROWS, COLUMNS));
                screen.newPanel(windows.get(index));
                remember(windows.get(index));
            }
        }
        for (int index = 0; index < windows.size(); index++) {
            Window window = windows.get(index);
            Style style = Style.DEFAULT.fg(Color.BRIGHT_WHITE).bg(Color.indexed(BACKGROUNDS.get(index)));
            window.background(Cell.of(' ', theme.readable(style)));
            window.erase();
            window.box(Border.DOUBLE, Style.DEFAULT);
            Palette.center(window, ROWS / 2, TEXTS.get(index), Style.DEFAULT);
        }
        wanted.forEach((window, at) -> place(window, at.y(), at.x()));
    }

    /** Wide text shows what the edge of a panel does to half a character. */
    private static void drawBackdrop(Window body, Theme theme) {
        if (Palette.isLineMode(body)) {
            return;
        }
        if (Palette.canShow(body, WIDE_TEXT)) {
            for (int y = 0; y < body.rows(); y += 2) {
                String row = (WIDE_TEXT + " ".repeat(7)).repeat((body.columns() + 3 * y) / 15 + 1);
                body.putClipped(y, -3 * y, row, theme.style(Role.MUTED));
            }
        } else {
            Cell shade = Cell.of(Palette.canShow(body, "░") ? '░' : '.', theme.style(Role.BORDER));
            body.fill(0, 0, body.rows(), body.columns(), shade);
        }
    }

    @Override
    public void handle(Event event) {
        List<Panel> panels = screen.panels();
        Window top = panels.get(panels.size() - 1).window();
        if (event instanceof Key key && key.is(Key.Code.ENTER)) {
            panels.get(0).show();
        } else if (event instanceof Key key) {
            move(
                    top,
                    top.top() + (key.is('j') ? 1 : key.is('k') ? -1 : 0),
                    top.left() + (key.is('l') ? 1 : key.is('h') ? -1 : 0));
        } else if (event instanceof Mouse mouse && mouse.action() == Mouse.Action.PRESS) {
            grabY = -1;
            panels.stream()
                    .filter(panel -> panel.window().encloses(mouse.y(), mouse.x()))
                    .reduce((lower, upper) -> upper)
                    .ifPresent(panel -> grab(panel, mouse));
        } else if (event instanceof Mouse mouse && mouse.action() == Mouse.Action.DRAG && grabY >= 0) {
            move(top, mouse.y() - grabY, mouse.x() - grabX);
        }
    }

    private void grab(Panel panel, Mouse mouse) {
        panel.show();
        grabY = mouse.y() - panel.window().top();
        grabX = mouse.x() - panel.window().left();
    }

    private void move(Window window, int top, int left) {
        place(window, top, left);
        remember(window);
    }

    private void remember(Window window) {
        wanted.put(window, new Position(window.top(), window.left()));
    }

    /** Keeps a panel between the two bars, with a corner in reach. */
    private void place(Window window, int top, int left) {
        window.moveTo(
                Math.max(1, Math.min(top, screen.rows() - 1 - ROWS)),
                Math.max(4 - COLUMNS, Math.min(left, screen.columns() - 4)));
    }

    @Override
    public void leave() {
        screen.panels().forEach(Panel::hide);
        windows.clear();
        wanted.clear();
    }
}
