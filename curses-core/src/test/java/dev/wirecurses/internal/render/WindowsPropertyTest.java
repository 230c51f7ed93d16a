package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Panel;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.host.AttachmentLimits;
import dev.wirecurses.internal.host.FrameListener;
import dev.wirecurses.internal.host.HostedScreen;
import dev.wirecurses.internal.host.ManualLink;
import dev.wirecurses.internal.host.TerminalAttachment;
import dev.wirecurses.internal.host.TerminalType;
import dev.wirecurses.testing.Vterm;
import io.netty.buffer.Unpooled;
import io.netty.buffer.UnpooledByteBufAllocator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Overlapping windows, pads and resizes with wide text, through the public API and real attachments. The terminal
 * must show what the windows hold, laid one over another.
 */
class WindowsPropertyTest {
    private static final int SEEDS = Integer.getInteger("seeds", 8);
    private static final int FRAMES = 40;
    private static final List<String> TERMS = List.of("xterm-256color", "screen", "linux", "ansi");
    private static final List<String> WORDS = List.of("日本語", "한글", "e\u0301", "wide😀", "plain ", "──", "\n", "    ");

    /** The part of a pad that is shown. */
    private record View(int y, int x, int top, int left, int rows, int columns) {}

    @ParameterizedTest
    @CsvSource({"xterm-256color, true", "xterm-256color, false", "screen, true", "linux, false", "ansi, true"})
    void terminalShowsTheWindowsInOrder(String term, boolean asPanels) {
        for (int seed = 0; seed < SEEDS; seed++) {
            try (App app = new App(term, new Random(31L * seed + term.hashCode()), asPanels)) {
                for (int frame = 0; frame < FRAMES; frame++) {
                    app.nextFrame();
                    app.check("seed " + seed + ", frame " + frame);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void soDoesEachTerminalThatTheScreenMovesTo(boolean asPanels) {
        for (int seed = 0; seed < SEEDS; seed++) {
            try (App app = new App("xterm-256color", new Random(seed), asPanels)) {
                for (int frame = 0; frame < FRAMES; frame++) {
                    app.nextFrame();
                    app.check("seed " + seed + ", frame " + frame);
                    if (frame % 3 == 0) {
                        app.moveToAnotherTerminal("seed " + seed + ", after frame " + frame);
                    }
                }
            }
        }
    }

    private static final class App implements AutoCloseable {
        private final List<Window> windows = new ArrayList<>();
        private final List<Panel> panels = new ArrayList<>();
        private final Map<Window, View> views = new HashMap<>();
        private final Random random;
        private final HostedScreen hosted;
        private final Screen screen;
        private Emulator emulator;
        private ManualLink link;
        private TerminalAttachment attachment;

        App(String term, Random random, boolean asPanels) {
            this.random = random;
            hosted = new HostedScreen(TerminalType.of(term, Map.of(), UTF_8, 0), 12, 40);
            screen = hosted.screen();
            attach(hosted.terminalType(), 12, 40);
            windows.add(screen.window());
            for (int i = 0; i < 4; i++) {
                Window window = i == 1 ? screen.newPad(30, 60) : screen.newWindow(0, 0, between(1, 10), between(2, 30));
                views.put(window, i == 1 ? new View(0, 0, 0, 0, 0, 0) : null);
                place(window);
                windows.add(window);
                if (asPanels) {
                    panels.add(screen.newPanel(window));
                }
            }
            windows.forEach(window -> window.scrolling(true));
        }

        private void attach(TerminalType type, int rows, int columns) {
            Emulator attached = new Emulator(type.profile().terminfo(), rows, columns);
            emulator = attached;
            link = new ManualLink(UnpooledByteBufAllocator.DEFAULT, frame -> attached.feed(frame.toString(ISO_8859_1)));
            attachment = hosted.attach(link, type, rows, columns, AttachmentLimits.DEFAULT, FrameListener.NONE);
        }

        /** The old terminal's line drops, or it is taken over with a frame still due. The app draws on meanwhile. */
        void moveToAnotherTerminal(String place) {
            ManualLink oldLink = link;
            TerminalAttachment old = attachment;
            try (Emulator oldEmulator = emulator) {
                if (random.nextBoolean()) {
                    old.close();
                }
                for (int frames = between(1, 3); frames > 0; frames--) {
                    draw();
                }
                boolean sameSize = random.nextBoolean();
                attach(
                        TerminalType.of(TERMS.get(random.nextInt(TERMS.size())), Map.of(), UTF_8, 0),
                        sameSize ? oldEmulator.terminal.height() : between(3, 16),
                        sameSize ? oldEmulator.terminal.width() : between(5, 50));
                oldLink.runTasks();
                old.finish("Taken over", () -> {});
                runLoop();
                if (sameSize) {
                    check(place + ", before the app has heard");
                }
                readEvents();
            }
        }

        /** The screen takes its new size when the app reads the event. */
        private void readEvents() {
            while (screen.read(Duration.ZERO).isPresent()) {
                // The events themselves do not matter here.
            }
        }

        private void runLoop() {
            link.runTasks();
            attachment.receive(Unpooled.copiedBuffer(emulator.takeReplies(), ISO_8859_1));
            link.runTasks();
        }

        void nextFrame() {
            draw();
            runLoop();
        }

        private void draw() {
            for (int changes = between(1, 4); changes > 0; changes--) {
                change(windows.get(random.nextInt(windows.size())));
            }
            if (panels.isEmpty()) {
                windows.forEach(Window::touch);
                windows.forEach(Window::stage);
                screen.update();
            } else {
                screen.refresh();
            }
        }

        private void change(Window window) {
            int y = random.nextInt(window.rows());
            int x = random.nextInt(window.columns());
            switch (random.nextInt(14)) {
                case 0 -> window.scroll(between(-2, 2));
                case 1 -> window.sub(y, x, between(1, 5), between(1, 15)).put(0, 0, text(), style());
                case 2 -> window.fill(y, x, between(1, 5), between(1, 20), Cell.of(' ', style()));
                case 3 -> {
                    window.move(y, x);
                    window.insert("日x", style());
                }
                case 4, 5 -> place(window);
                case 6 -> restack();
                case 7 -> resize(window);
                default -> window.put(y, x, text(), style());
            }
        }

        private void place(Window window) {
            if (views.get(window) != null) {
                View view = new View(
                        between(0, 10), between(0, 20), between(0, 6), between(0, 20), between(1, 10), between(1, 30));
                views.put(window, view);
                window.view(view.y, view.x, view.top, view.left, view.rows, view.columns);
            } else if (views.containsKey(window)) {
                window.moveTo(between(-2, 10), between(-5, 35));
            }
        }

        private void restack() {
            if (!panels.isEmpty()) {
                Panel panel = panels.get(random.nextInt(panels.size()));
                List.<Runnable>of(panel::show, panel::show, panel::sink, panel::hide)
                        .get(random.nextInt(4))
                        .run();
            }
        }

        private void resize(Window window) {
            if (!views.containsKey(window) && hosted.hasTerminal()) {
                emulator.terminal.resize(between(3, 16), between(5, 50));
                attachment.resize(emulator.terminal.height(), emulator.terminal.width());
                readEvents();
            } else if (views.containsKey(window) && views.get(window) == null) {
                window.resize(between(1, 10), between(2, 30));
            }
        }

        private String text() {
            StringBuilder text = new StringBuilder();
            for (int words = between(1, 25); words > 0; words--) {
                text.append(random.nextBoolean() ? WORDS.get(random.nextInt(WORDS.size())) : random.nextInt(99));
            }
            return text.toString();
        }

        private Style style() {
            Style style = random.nextBoolean() ? Style.DEFAULT : Style.DEFAULT.fg(Color.indexed(random.nextInt(8)));
            style = random.nextInt(3) == 0 ? style.bg(Color.indexed(random.nextInt(8))) : style;
            return random.nextInt(6) == 0 ? style.reverse() : style;
        }

        private int between(int least, int most) {
            return random.nextInt(least, most + 1);
        }

        void check(String place) {
            Vterm terminal = emulator.terminal;
            Vterm.Cell[][] expected = new Vterm.Cell[terminal.height()][terminal.width()];
            lay(screen.window(), expected);
            (panels.isEmpty()
                            ? windows.stream().skip(1)
                            : screen.panels().stream().map(Panel::window))
                    .forEach(window -> lay(window, expected));
            for (int y = 0; y < terminal.height(); y++) {
                for (int x = 0; x < terminal.width(); x++) {
                    String where = place + ", row " + y + ", column " + x;
                    assertEquals(expected[y][x].visible(), terminal.cell(y, x).visible(), where);
                }
            }
        }

        private void lay(Window window, Vterm.Cell[][] onto) {
            View view = views.get(window) != null
                    ? views.get(window)
                    : new View(0, 0, window.top(), window.left(), window.rows(), window.columns());
            int rows = Math.min(view.rows, window.rows() - view.y);
            int columns = Math.min(view.columns, window.columns() - view.x);
            for (int y = Math.max(0, view.top); y < Math.min(onto.length, view.top + rows); y++) {
                List<Vterm.Cell> source = row(window, y - view.top + view.y);
                Vterm.Cell[] target = onto[y];
                int from = Math.max(0, view.left);
                int to = Math.min(target.length, view.left + columns);
                if (from >= to) {
                    continue;
                }
                // Whatever is left of a wide character that an edge cuts, on either side, is a blank.
                if (from > 0 && target[from] != null && target[from].text().isEmpty()) {
                    target[from - 1] = blank(target[from - 1]);
                }
                if (to < target.length
                        && target[to] != null
                        && target[to].text().isEmpty()) {
                    target[to] = blank(target[to]);
                }
                for (int x = from, at = from - view.left + view.x; x < to; x++, at++) {
                    boolean cut = (x == from && source.get(at).text().isEmpty())
                            || (x == to - 1
                                    && at + 1 < source.size()
                                    && source.get(at + 1).text().isEmpty());
                    target[x] = cut ? blank(source.get(at)) : source.get(at);
                }
            }
        }

        private static List<Vterm.Cell> row(Window window, int y) {
            List<Vterm.Cell> row = new ArrayList<>();
            while (row.size() < window.columns()) {
                Cell cell = window.cell(y, row.size());
                Style style = cell.style();
                for (int half = 0; half < cell.width(); half++) {
                    String reverse = style.has(Attribute.REVERSE) ? "R" : "";
                    row.add(new Vterm.Cell(
                            half == 0 ? cell.text() : "",
                            style.fg().index(),
                            style.bg().index(),
                            reverse));
                }
            }
            return row;
        }

        private static Vterm.Cell blank(Vterm.Cell cell) {
            return new Vterm.Cell(" ", cell.foreground(), cell.background(), cell.attributes());
        }

        @Override
        public void close() {
            emulator.close();
        }
    }
}
