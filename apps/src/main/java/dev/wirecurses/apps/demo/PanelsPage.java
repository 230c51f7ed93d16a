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
import java.util.List;

/** Overlapping windows over wide text, moved by mouse or keys. */
final class PanelsPage implements Page {
    private static final List<String> TEXTS =
            List.of("Drag me with the mouse.", "Enter raises the next.", "h j k l move the top.");
    private static final int ROWS = 7;
    private static final int COLUMNS = 29;

    private final Screen screen;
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
    public void draw(Window body) {
        for (int y = 0; y < body.rows(); y++) {
            body.putClipped(y, -y, "重なる窓 ".repeat((body.columns() + y) / 9 + 1), Style.DEFAULT.fg(Color.indexed(239)));
        }
        for (int index = screen.panels().size(); index < TEXTS.size(); index++) {
            Window window = screen.newWindow(3 + 4 * index, 7 + 17 * index, ROWS, COLUMNS);
            window.background(Cell.of(
                    ' ',
                    Style.DEFAULT
                            .fg(Color.BRIGHT_WHITE)
                            .bg(Color.indexed(List.of(25, 90, 29).get(index)))));
            window.box(Border.DOUBLE, Style.DEFAULT);
            Palette.center(window, ROWS / 2, TEXTS.get(index), Style.DEFAULT.bold());
            screen.newPanel(window);
        }
        screen.panels()
                .forEach(panel -> place(
                        panel.window(), panel.window().top(), panel.window().left()));
    }

    @Override
    public void handle(Event event) {
        List<Panel> panels = screen.panels();
        Window top = panels.get(panels.size() - 1).window();
        if (event instanceof Key key && key.is(Key.Code.ENTER)) {
            panels.get(0).show();
        } else if (event instanceof Key key) {
            place(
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
            place(top, mouse.y() - grabY, mouse.x() - grabX);
        }
    }

    private void grab(Panel panel, Mouse mouse) {
        panel.show();
        grabY = mouse.y() - panel.window().top();
        grabX = mouse.x() - panel.window().left();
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
    }
}
