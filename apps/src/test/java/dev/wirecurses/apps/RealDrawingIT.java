package dev.wirecurses.apps;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;
import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.XDisplay;
import dev.wirecurses.testing.XTerminal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Frames that the shipped apps never draw, read back from real terminals. {@code -Dlooks=N} looks at more of them. */
class RealDrawingIT {
    private static final int LOOKS = Integer.getInteger("looks", 6);
    private static final int ROWS = 24;
    private static final int COLUMNS = 80;
    private static final int FRAMES_A_LOOK = 12;
    private static final List<String> WORDS =
            List.of("the ", "quick", "  ", "         ", "==========", "─", "────────", "│", "é", "мир", "→");

    @TempDir
    static Path folder;

    private static XDisplay display;

    @BeforeAll
    static void start() {
        display = new XDisplay(folder);
    }

    @AfterAll
    static void stop() {
        if (display != null) {
            display.close();
        }
    }

    @ParameterizedTest
    @EnumSource
    void randomFramesShowAsTheyWereDrawn(RealTerminal caller) {
        Page drawn = new Page();
        Page expected = new Page();
        show(
                caller,
                (screen, look) -> {
                    for (int frame = 0; frame < FRAMES_A_LOOK; frame++) {
                        drawn.change();
                        drawn.draw(screen.window());
                        screen.refresh();
                    }
                },
                terminal -> {
                    for (int look = 0; look < LOOKS; look++) {
                        for (int frame = 0; frame < FRAMES_A_LOOK; frame++) {
                            expected.change();
                        }
                        String text = caller.hasWideAmbiguous() ? narrow(expected.text()) : expected.text();
                        terminal.press("n");
                        terminal.await(
                                "look " + look + ":\n" + text,
                                screen -> Normalizer.normalize(screen, Normalizer.Form.NFC)
                                        .equals(text));
                    }
                });
    }

    /** Each cell has colours of its own, so the frame is longer than any line that TinTin++ takes. */
    @Test
    void tintinShowsAFrameOfFiftyKilobytes() {
        String row = "0123456789".repeat(7);
        show(
                RealTerminal.TINTIN,
                (screen, look) -> {
                    for (int y = 0; y < ROWS; y++) {
                        for (int x = 0; x < row.length(); x++) {
                            Style style = Style.DEFAULT.fg(Color.rgb(x, 100, y)).bg(Color.rgb(3 * x, 200, 100 + y));
                            screen.window().put(y, 5 + x, row.substring(x, x + 1), style);
                        }
                    }
                },
                terminal -> {
                    terminal.press("n");
                    terminal.await("every row", ("     " + row + "\n").repeat(ROWS)::equals);
                });
    }

    @Test
    void kittyKeepsAJoinedEmojiWholeWhileBlanksFollowIt() {
        List<String> lines = List.of("a👩\u200d💻  b|", "a👩\u200d💻xyb|", "a👩\u200d💻  b|", "a--  b|");
        // Its later part lies in the two blanks, and so takes their place in the text.
        List<String> shown = List.of("a👩\u200d💻b|", "a👩\u200dxyb|", "a👩\u200d💻b|", "a--  b|");
        show(RealTerminal.KITTY, (screen, look) -> screen.window().put(0, 0, lines.get(look)), terminal -> {
            for (String line : shown) {
                terminal.press("n");
                terminal.await(line, (line + "\n")::equals);
            }
        });
    }

    private static String narrow(String text) {
        return text.replace('─', '-')
                .replace('│', '|')
                .replace('→', '»')
                .replace('м', 'm')
                .replace('и', 'i')
                .replace('р', 'r');
    }

    /** Serves an app that draws its next look at each key, and has a terminal call it. */
    private static void show(RealTerminal caller, BiConsumer<Screen, Integer> looks, Consumer<XTerminal> check) {
        try (CursesServer server = CursesServer.builder()
                .telnet(0)
                .guests(true)
                .app(session -> {
                    Screen screen = session.screen();
                    screen.window().put(0, 0, "ready");
                    for (int look = 0; ; look++) {
                        screen.readKey();
                        screen.window().erase();
                        looks.accept(screen, look);
                    }
                })
                .start()) {
            int port = server.address(Protocol.TELNET).orElseThrow().getPort();
            List<String> telnet = List.of(Prerequisites.command("telnet").toString(), "127.0.0.1", "" + port);
            try (XTerminal terminal = caller.call(display, telnet, port)) {
                terminal.await("ready");
                check.accept(terminal);
            }
        }
    }

    /** Rows of characters of one column each, which change in the same way every time. */
    private static final class Page {
        private final Random random = new Random(1);
        private final List<StringBuilder> rows = Stream.generate(() -> new StringBuilder(" ".repeat(COLUMNS)))
                .limit(ROWS)
                .collect(Collectors.toList());

        void change() {
            int top = random.nextInt(ROWS);
            int bottom = top + 1 + random.nextInt(ROWS - top);
            int x = random.nextInt(COLUMNS);
            switch (random.nextInt(5)) {
                case 0 -> Collections.rotate(rows.subList(top, bottom), random.nextInt(5) - 2);
                case 1 -> rows.get(top).insert(x, words(1));
                case 2 -> rows.get(top).delete(x, x + 3).append("   ");
                default -> {
                    for (StringBuilder row : rows.subList(top, bottom)) {
                        String text = words(1 + random.nextInt(12));
                        row.replace(x, x + text.length(), text);
                    }
                }
            }
            rows.forEach(row -> row.setLength(COLUMNS));
        }

        void draw(Window window) {
            for (int y = 0; y < ROWS; y++) {
                window.putClipped(y, 0, rows.get(y).toString(), Style.DEFAULT);
            }
        }

        String text() {
            return rows.stream()
                            .map(row -> row.toString().stripTrailing())
                            .collect(Collectors.joining("\n"))
                            .stripTrailing()
                    + "\n";
        }

        private String words(int count) {
            return random.ints(count, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining());
        }
    }
}
