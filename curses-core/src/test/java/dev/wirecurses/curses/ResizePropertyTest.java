package dev.wirecurses.curses;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.testing.Drags;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Curses;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** After any resizes that end at the first size, random windows, subwindows, pads and panels are as they were. */
class ResizePropertyTest {
    private static final int SEEDS = Integer.getInteger("seeds", 25);
    private static final List<String> WORDS = List.of("日本語", "e\u0301", "😀", "plain ", "──", "\n", "   ");

    enum Reader {
        READ(Screen::read),
        READ_KEY(Screen::readKey),
        READ_LINE(screen -> screen.window().readLine(9, true)),
        GETCH(screen -> Curses.getch()),
        GETSTR(screen -> Curses.getstr());

        @SuppressWarnings("ImmutableEnumChecker") // none has any state
        final Consumer<Screen> read;

        Reader(Consumer<Screen> read) {
            this.read = read;
        }
    }

    @ParameterizedTest
    @EnumSource(Reader.class)
    void anAppThatIgnoresResizesLosesNothing(Reader reader) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 31L + reader.name().hashCode());
            Scene scene = new Scene(random.nextLong());
            try (TestScreen test = TestScreen.start(24, 80, screen -> {
                scene.build(screen);
                while (true) {
                    reader.read.accept(screen);
                }
            })) {
                List<Object> windows = scene.describe();
                List<Object> shown = shown(test);
                for (Drags.Size size : Drags.andBack(random)) {
                    test.resize(size.rows(), size.columns());
                    scene.checkSizes("seed " + seed + " at " + size);
                }
                assertEquals(windows, scene.describe(), "seed " + seed);
                assertEquals(shown, shown(test), "seed " + seed);
            }
        }
    }

    /** The last row is left out: a window may cover a reserved one, which a resize brings to the front again. */
    @Test
    void aCProgramThatIgnoresResizesLosesNothing() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Scene scene = new Scene(seed);
            try (TestScreen test = TestScreen.start(24, 80, screen -> {
                Curses.initscr();
                scene.build(screen);
                while (true) {
                    Curses.getch();
                }
            })) {
                List<Object> before = List.of(scene.describe(), test.rows().subList(0, 23));
                Drags.andBack(new Random(seed * 31L)).forEach(size -> test.resize(size.rows(), size.columns()));
                assertEquals(before, List.of(scene.describe(), test.rows().subList(0, 23)), "seed " + seed);
            }
        }
    }

    /** The twin's terminal keeps its size. What is drawn meanwhile must not depend on the size either. */
    @Test
    void whatIsDrawnWhileTheScreenIsSmallIsThereWhenItGrows() {
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            Scene dragged = new Scene(seed);
            Scene twin = new Scene(seed);
            try (TestScreen test = TestScreen.start(24, 80, dragged::build);
                    TestScreen still = TestScreen.start(24, 80, twin::build)) {
                for (Drags.Size size : Drags.andBack(new Random(seed * 31L))) {
                    test.resize(size.rows(), size.columns());
                    dragged.readAndChange();
                    twin.readAndChange();
                }
                assertEquals(twin.describe(), dragged.describe(), "seed " + seed);
                dragged.screen.window().touch();
                twin.screen.window().touch();
                dragged.screen.refresh();
                twin.screen.refresh();
                assertEquals(still.rows(), test.rows(), "seed " + seed);
            }
        }
    }

    private static List<Object> shown(TestScreen test) {
        return List.of(test.text(), test.cursorY(), test.cursorX());
    }

    private static List<Cell> cells(int rows, int columns, BiFunction<Integer, Integer, Cell> cell) {
        return IntStream.range(0, rows * columns)
                .mapToObj(at -> cell.apply(at / columns, at % columns))
                .toList();
    }

    /** A window, and the size that it must keep. A side that follows the screen is 0. */
    private record Made(Window window, int rows, int columns) {}

    private static final class Scene {
        private final List<Made> made = new ArrayList<>();
        private final Random random;
        private Screen screen;

        Scene(long seed) {
            random = new Random(seed);
        }

        void build(Screen started) {
            screen = started;
            if (random.nextBoolean()) {
                add(new Made(screen.reserveBottomRow(), 1, 0));
            }
            if (random.nextBoolean()) {
                add(new Made(screen.reserveTopRow(), 1, 0));
            }
            add(new Made(screen.window(), 0, 0));
            for (int count = random.nextInt(5); count > 0; count--) {
                screen.newPanel(newWindow());
            }
            screen.refresh();
            for (int count = random.nextInt(3); count > 0; count--) {
                newWindow().refresh();
            }
            Window pad = add(new Made(screen.newPad(24, 80), 24, 80));
            pad.view(3, 3, random.nextInt(18), random.nextInt(60), 4, 12);
            pad.refresh();
            screen.window().move(random.nextInt(screen.rows()), random.nextInt(80));
            screen.window().refresh();
        }

        private Window newWindow() {
            int rows = random.nextInt(5) == 0 ? 0 : random.nextInt(1, screen.rows());
            int columns = random.nextInt(4) == 0 ? 0 : random.nextInt(1, 80);
            Window window = screen.newWindow(
                    rows == 0 ? 0 : random.nextInt(20),
                    columns == 0 ? 0 : random.nextInt(70),
                    rows == 0 ? screen.rows() : rows,
                    columns == 0 ? 80 : columns);
            return add(new Made(window, rows, columns));
        }

        private Window add(Made next) {
            Window window = next.window();
            made.add(next);
            window.scrolling(random.nextBoolean());
            for (int writes = 0; writes < 6; writes++) {
                write(window);
            }
            while (random.nextInt(5) < 2) {
                int y = random.nextInt(2) * random.nextInt(window.rows());
                int x = random.nextInt(2) * random.nextInt(window.columns());
                Window sub = window.sub(y, x, random.nextInt(1, 40), random.nextInt(1, 140));
                add(new Made(
                        sub,
                        sub.rows() == window.rows() ? next.rows() : sub.rows(),
                        sub.columns() == window.columns() ? next.columns() : sub.columns()));
            }
            return window;
        }

        private void write(Window window) {
            window.move(random.nextInt(window.rows()), random.nextInt(window.columns()));
            for (int words = random.nextInt(40); words > 0; words--) {
                window.put(WORDS.get(random.nextInt(WORDS.size())), Style.DEFAULT.fg(Color.indexed(words)));
            }
        }

        void readAndChange() {
            screen.read(Duration.ZERO);
            for (Made each : made) {
                Window window = each.window();
                boolean fixed = each.rows() > 0 && each.columns() > 0;
                if (!fixed && window.parent().isPresent()) {
                    // Its background would cover just as much of its parent as the screen has shown so far.
                    continue;
                }
                switch (random.nextInt(10)) {
                    case 0 -> window.erase();
                    case 1 -> window.background(Cell.of('.', Style.DEFAULT.bg(Color.indexed(random.nextInt(8)))));
                    case 2 -> window.scroll(fixed ? random.nextInt(-2, 3) : 0);
                    case 3, 4, 5 -> {
                        if (fixed) {
                            write(window);
                        }
                    }
                    default -> {}
                }
            }
            screen.refresh();
        }

        void checkSizes(String place) {
            for (Made each : made) {
                assertEquals(
                        each.rows() == 0 ? screen.rows() : each.rows(),
                        each.window().rows(),
                        place);
                assertEquals(
                        each.columns() == 0 ? screen.columns() : each.columns(),
                        each.window().columns(),
                        place);
            }
        }

        List<Object> describe() {
            return made.stream()
                    .map(Made::window)
                    .<Object>map(window -> List.of(
                            List.of(window.top(), window.left(), window.rows(), window.columns()),
                            List.of(window.cursorY(), window.cursorX()),
                            cells(window.rows(), window.columns(), window::cell)))
                    .toList();
        }
    }
}
