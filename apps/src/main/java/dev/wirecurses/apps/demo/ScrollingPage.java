package dev.wirecurses.apps.demo;

import dev.wirecurses.curses.Border;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Window;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Theme;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A window that scrolls as it is written to, beside a pad that the caller scrolls. */
final class ScrollingPage implements Page {
    private static final int LOG_ROWS = 100;
    private static final int PAD_ROWS = 120;
    private static final int FRAMES_PER_LINE = 4;

    private final Screen screen;
    /** Those in the log, after the one before them: enough to write it again in other colours. */
    private final Deque<Integer> primes = new ArrayDeque<>(List.of(1));

    private @Nullable Window log;
    private @Nullable Window pad;
    private int frame;
    private Theme theme = Theme.DEFAULT;
    private int padTop;

    ScrollingPage(Screen screen) {
        this.screen = screen;
    }

    @Override
    public String title() {
        return "Scrolling";
    }

    @Override
    public String hint() {
        return "↑/↓ or wheel: scroll the pad";
    }

    @Override
    public boolean moves() {
        return true;
    }

    @Override
    public void tick() {
        if (log != null && frame++ % FRAMES_PER_LINE == 0) {
            int previous = primes.getLast();
            primes.add(nextPrime(previous));
            if (primes.size() > LOG_ROWS) {
                primes.remove();
            }
            write(log, previous, primes.getLast());
        }
    }

    private void write(Window target, int previous, int found) {
        target.put("\n" + Text.padStart(Integer.toString(found), 6), Style.DEFAULT.bold());
        target.put(" is prime ", theme.style(Role.MUTED));
        target.put(
                "■".repeat(Math.min(20, found - previous)),
                theme.visible(Style.DEFAULT.fg(Palette.hue((found - previous) / 24.0, 1))));
    }

    private static int nextPrime(int after) {
        return IntStream.iterate(after + 1, next -> next + 1)
                .filter(ScrollingPage::isPrime)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isPrime(int number) {
        return IntStream.rangeClosed(2, (int) Math.sqrt(number)).noneMatch(divisor -> number % divisor == 0);
    }

    @Override
    public void handle(Event event) {
        if (event instanceof Key key) {
            padTop += switch (key.code()) {
                case UP -> -1;
                case DOWN -> 1;
                case PAGE_UP -> -10;
                case PAGE_DOWN -> 10;
                default -> 0;
            };
        } else if (event instanceof Mouse mouse) {
            padTop += mouse.button() == Mouse.Button.WHEEL_UP ? -3 : mouse.button() == Mouse.Button.WHEEL_DOWN ? 3 : 0;
        }
    }

    @Override
    public void draw(Window body, Theme theme) {
        if (log == null || pad == null || !theme.equals(this.theme)) {
            this.theme = theme;
            log = logSoFar();
            pad = multiplicationTable();
        }
        int half = body.columns() / 2;
        Window left = pane(body.sub(0, 0, body.rows(), half), " Gaps between primes ");
        log.copyTo(left, left.rows() - LOG_ROWS, 0);
        Window right = pane(body.sub(0, half, body.rows(), body.columns() - half), " A pad of " + PAD_ROWS + " rows ");
        padTop = Math.max(0, Math.min(padTop, PAD_ROWS - right.rows()));
        pad.copyTo(right, -padTop, 0);
    }

    @Override
    public void leave() {
        log = null;
        pad = null;
    }

    private Window logSoFar() {
        Window window = screen.newPad(LOG_ROWS, 40);
        window.scrolling(true);
        window.move(LOG_ROWS - 1, 0);
        List<Integer> known = List.copyOf(primes);
        for (int index = 1; index < known.size(); index++) {
            write(window, known.get(index - 1), known.get(index));
        }
        return window;
    }

    private Window multiplicationTable() {
        Window table = screen.newPad(PAD_ROWS, 60);
        for (int row = 1; row <= PAD_ROWS; row++) {
            for (int column = 1; column <= 12; column++) {
                Style style = column == 1
                        ? theme.style(Role.ACCENT)
                        : theme.readable(Style.DEFAULT.fg(Palette.hue((row + column) / 30.0, 1)));
                table.putClipped(row - 1, 5 * (column - 1), Text.padStart(Integer.toString(row * column), 5), style);
            }
        }
        return table;
    }

    private Window pane(Window outer, String title) {
        outer.box(Border.ROUNDED, theme.style(Role.BORDER));
        outer.putClipped(0, 2, title, theme.style(Role.ACCENT), outer.columns() - 4);
        return outer.sub(1, 1, outer.rows() - 2, outer.columns() - 2);
    }
}
