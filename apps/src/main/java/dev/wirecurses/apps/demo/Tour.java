package dev.wirecurses.apps.demo;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.TerminalChange;
import dev.wirecurses.curses.Timer;
import dev.wirecurses.curses.Window;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Theme;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One caller's way through the pages: a bar of titles, the page, and a line of keys. */
final class Tour {
    static final Duration FRAME = Duration.ofMillis(33);
    private static final Style DARK_BAR = Style.DEFAULT.fg(Color.indexed(250)).bg(Color.indexed(236));
    private static final Style LIGHT_BAR = Style.DEFAULT.fg(Color.indexed(237)).bg(Color.indexed(254));
    private static final int MOST_UNDRAWN = 512;

    private final Screen screen;
    private final BooleanSupplier away;
    private final List<Page> pages;
    private Theme theme = Theme.DEFAULT;
    private int current;
    private @Nullable Timer ticker;

    Tour(Screen screen) {
        this(screen, () -> false);
    }

    /** @param away whether the caller's line has dropped */
    Tour(Screen screen, BooleanSupplier away) {
        this.screen = screen;
        this.away = away;
        pages = List.of(
                new WelcomePage(),
                new ColorsPage(),
                new ScriptsPage(),
                new ScrollingPage(screen),
                new PlasmaPage(),
                new PanelsPage(screen));
    }

    void run() {
        setUp();
        boolean typed = false;
        for (int events = 0; ; events++) {
            // Only text goes undrawn: a page sets itself up, and keeps its scrolling in range, as it draws.
            if (!typed || !screen.hasInput() || events % MOST_UNDRAWN == 0) {
                draw();
            }
            Event event = screen.read();
            typed = false;
            if (event instanceof Shutdown || (event instanceof Key key && (key.is('q') || key.equals(Key.ctrl('c'))))) {
                return;
            }
            if (event instanceof Message) {
                page().tick();
            } else if (event instanceof TerminalChange) {
                setTicker();
            } else if (!navigate(event)) {
                page().handle(event);
                typed = event instanceof Key key && key.isText();
            }
        }
    }

    private void setUp() {
        screen.title("wirecurses demo");
        screen.cursor(CursorShape.HIDDEN);
        screen.mouse(Mouse.Tracking.DRAGS);
        turnTo(current);
    }

    private Page page() {
        return pages.get(current);
    }

    private boolean navigate(Event event) {
        if (event instanceof Mouse mouse && mouse.action() == Mouse.Action.PRESS && mouse.y() == 0) {
            IntStream.range(0, pages.size())
                    .filter(index -> mouse.x() < tabStart(index + 1))
                    .findFirst()
                    .ifPresent(this::turnTo);
            return true;
        }
        if (!(event instanceof Key key)) {
            return false;
        }
        if (key.is(Key.Code.RIGHT) || key.is(Key.Code.TAB) || key.is(' ')) {
            turnTo(current + 1);
        } else if (key.is(Key.Code.LEFT) || key.code() == Key.Code.TAB) {
            turnTo(current - 1);
        } else if (key.isText() && key.codePoint() >= '1' && key.codePoint() < '1' + pages.size()) {
            turnTo(key.codePoint() - '1');
        } else if (key.is('w')) {
            aside(() -> Gallery.run(screen));
        } else if (key.is('g')) {
            aside(() -> Snake.play(new Random(), away));
        } else if (key.equals(Key.ctrl('l'))) {
            screen.redraw();
        } else {
            return false;
        }
        return true;
    }

    /** Lends the whole screen to another program. */
    private void aside(Runnable program) {
        page().leave();
        screen.reset();
        program.run();
        screen.reset();
        setUp();
    }

    private void turnTo(int index) {
        page().leave();
        current = Math.floorMod(index, pages.size());
        setTicker();
    }

    /** In line mode nothing moves, since each change would be read out. */
    private void setTicker() {
        if (ticker != null) {
            ticker.close();
        }
        ticker = page().moves() && !screen.terminal().isLineMode() ? screen.every(FRAME, this) : null;
    }

    private Style bar() {
        Style bar = theme.readable(screen.terminal().isLight() ? LIGHT_BAR : DARK_BAR);
        // Reversed, it would hide which tab is chosen.
        return bar.has(Attribute.REVERSE) ? Style.DEFAULT : bar;
    }

    private String tab(int index) {
        boolean roomy = screen.columns() >= 72 || index == current;
        String title = (index + 1) + (roomy ? " " + pages.get(index).title() : "");
        return index == current && screen.terminal().isLineMode() ? "[" + title + "]" : " " + title + " ";
    }

    private int tabStart(int index) {
        return IntStream.range(0, index).map(before -> tab(before).length()).sum();
    }

    private void draw() {
        Window window = screen.window();
        int last = window.rows() - 1;
        window.erase();
        theme = theme.on(screen.terminal());
        page().draw(window.sub(1, 0, last - 1, window.columns()), theme);
        Style bar = bar();
        window.fill(last, 0, 1, window.columns(), Cell.of(' ', bar));
        String keys = "←/→ page  w widgets  g game  q quit   " + page().hint();
        if (Palette.isLineMode(window) || !Palette.canShow(window, keys)) {
            keys = keys.replace("←/→", "Left/Right").replace("↑/↓", "Up/Down");
        }
        window.putClipped(last, 1, keys, bar);
        window.fill(0, 0, 1, window.columns(), Cell.of(' ', bar));
        for (int index = 0; index < pages.size(); index++) {
            window.putClipped(0, tabStart(index), tab(index), index == current ? theme.style(Role.SELECTED) : bar);
        }
    }
}
