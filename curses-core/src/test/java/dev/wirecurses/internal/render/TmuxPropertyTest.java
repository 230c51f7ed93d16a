package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import dev.wirecurses.testing.Vterm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random frames in a real tmux. {@code -Dlooks=N} looks at more of them. */
class TmuxPropertyTest {
    private static final int ROWS = 14;
    private static final int COLUMNS = 50;
    private static final int LOOKS = Integer.getInteger("looks", 20);
    private static final int FRAMES_A_LOOK = 4;

    private Tmux tmux;
    private Path tty;
    private Path input;
    private int sent;

    @BeforeEach
    void start(@TempDir Path folder) {
        Prerequisites.libvterm();
        input = folder.resolve("input");
        tmux = Tmux.start(
                ROWS, COLUMNS, "sh", "-c", "stty raw -echo; printf ready; exec cat >\"$0\"", input.toString());
        tmux.await("ready");
        tty = Path.of(tmux.variable("pane_tty"));
    }

    @AfterEach
    void stop() {
        if (tmux != null) {
            tmux.close();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "tmux-256color, 256, BIKRSU",
        "xterm-256color, 256, BRU",
        "screen, 8, BRU",
        "linux, 8, BRU",
        "ansi, 8, BRU",
        "vt100, 0, BRU"
    })
    void tmuxShowsThePicture(String term, int colors, String attributes) {
        RendererFixture fixture = new RendererFixture(term, UTF_8, ROWS, COLUMNS);
        List<String> words = Stream.of(RandomScenes.ASCII, RandomScenes.LINES, RandomScenes.UNICODE)
                .flatMap(List::stream)
                .toList();
        RandomScenes scenes =
                new RandomScenes(fixture, term.hashCode(), words, colors, EmulatorPropertyTest.attributes(attributes));
        show(fixture.frame());
        tmux.await(
                "the answers",
                screen -> !fixture.renderer.awaitsReplies() || replies().endsWith("c"));
        fixture.answer(replies());
        for (int look = 0; look < LOOKS; look++) {
            StringBuilder frames = new StringBuilder();
            for (int i = 0; i < FRAMES_A_LOOK; i++) {
                scenes.nextFrame();
                frames.append(fixture.frame());
            }
            // tmux 3.3 captures a row only up to its last character, which leaves out what was erased in colour.
            for (int y = 0; y < ROWS && fixture.renderer.profile().terminfo().flag("bce"); y++) {
                fixture.put(y, COLUMNS - 1, "|");
            }
            show(frames.append(fixture.frame()).toString());
            try (Vterm copy = new Vterm(ROWS, COLUMNS)) {
                copy.feed(tmux.captureStyled().replaceFirst("\n\\z", "").replace("\n", "\r\n"));
                Expected.assertShows(fixture.picture, copy, () -> Expected.printable(frames.toString()));
            }
        }
    }

    @Test
    void textAfterADisputedClusterStaysInItsColumns() {
        RendererFixture fixture = new RendererFixture("tmux-256color", ROWS, COLUMNS);
        fixture.put(0, 0, "\uD83C\uDFD5\uFE0Fx").put(0, 10, "y");
        show(fixture.frame());
        // Whatever tmux made of the cluster, writing at column 2 replaces the x and nothing else.
        show("\033[1;3H!");
        assertTrue(tmux.capture().matches("(?s)\uD83C\uDFD5\uFE0F ?! {7}y\n.*"), tmux.capture());
    }

    @Test
    void everyModeIsSwitchedOffAtTheEnd() {
        String modes = "alternate_on}#{mouse_any_flag}#{mouse_sgr_flag}#{keypad_cursor_flag}#{cursor_flag";
        RendererFixture fixture = new RendererFixture("tmux-256color", ROWS, COLUMNS);
        fixture.picture.mouse = Mouse.Tracking.DRAGS;
        fixture.picture.cursorShape = CursorShape.HIDDEN;
        show(fixture.put(0, 0, "the app").frame());
        assertEquals("11110", tmux.variable(modes));
        show(fixture.restore());
        assertEquals("00001", tmux.variable(modes));
        assertEquals("ready", tmux.capture().strip());
    }

    /** Returns once tmux has taken it all in, which a title after it shows. */
    private void show(String bytes) {
        String mark = "mark " + ++sent;
        try {
            Files.writeString(tty, bytes + "\033]2;" + mark + "\007", ISO_8859_1, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!tmux.variable("pane_title").equals(mark)) {
            tmux.await(mark, screen -> tmux.variable("pane_title").equals(mark));
        }
    }

    private String replies() {
        try {
            return Files.exists(input) ? Files.readString(input, ISO_8859_1) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
