package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.*;
import static dev.wirecurses.xopen.Programs.err;
import static dev.wirecurses.xopen.Programs.ok;
import static dev.wirecurses.xopen.Programs.rows;
import static dev.wirecurses.xopen.Programs.run;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.screen.ScreenState;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DumpsTest {
    private static final String MAGIC = "\210\210\210\210ncurses 6.4\n";

    @TempDir
    Path folder;

    private static String save(@Nullable Window window) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ok(putwin(window, out));
        return out.toString(ISO_8859_1);
    }

    private static ByteArrayInputStream stream(String latin1) {
        return new ByteArrayInputStream(latin1.getBytes(ISO_8859_1));
    }

    private static String sample() {
        Window window = newwin(3, 9, 1, 1);
        ok(wattrset(window, A_ITALIC | COLOR_PAIR(3)), waddstr(window, "é日🇯🇵❤\ufe0f }👩\u200d🚀"));
        return save(window);
    }

    private static String refusal(InputStream in) {
        return String.valueOf(assertThrows(
                        IOException.class, () -> DumpReader.read(requireNonNull(ScreenState.current()), in))
                .getMessage());
    }

    @Test
    void clustersComeBackWhole() {
        run(5, 20, () -> {
            Window window = requireNonNull(getwin(stream(sample())));
            assertEquals("é日🇯🇵❤\ufe0f }|👩\u200d🚀       |         ", rows(window));
            assertEquals(sample(), save(window));
        });
    }

    @Test
    void clusterThatNcursesHeldInOneColumnStaysInOne() {
        run(
                5,
                20,
                () -> assertEquals(
                        "❤a❤",
                        rows(requireNonNull(
                                getwin(stream(MAGIC + "_maxx=2\nrows:\n1:\\u2764\\+\\ufe0fa\\u2764\\+\\ufe0f\n"))))));
    }

    @Test
    void narrowLibrarysBackgroundIsRead() {
        run(
                5,
                20,
                () -> assertEquals(
                        '.' | A_BOLD, getbkgd(getwin(stream(MAGIC + "_bkgd=\\{BOLD|C11776}\nrows:\n1:a\n")))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-8", "UTF-16LE", "UTF-16BE"})
    void windowsFollowEachOtherHoweverTheFileWasSaved(String encoding) {
        run(5, 20, () -> {
            String clean = sample();
            String large = save(newpad(100, 200));
            for (String mark : encoding.startsWith("UTF") ? List.of("", "\ufeff") : List.of("", "\357\273\277")) {
                for (String lineEnd : List.of("\n", "\r\n")) {
                    String text = mark + (clean + large + clean).replace("\n", lineEnd) + "!";
                    ByteArrayInputStream in = new ByteArrayInputStream(text.getBytes(Charset.forName(encoding)));
                    assertEquals(clean + large + clean, save(getwin(in)) + save(getwin(in)) + save(getwin(in)));
                    assertEquals("!", new String(in.readAllBytes(), Charset.forName(encoding)));
                }
            }
            assertEquals(clean, save(getwin(stream(clean.stripTrailing()))));
        });
    }

    @Test
    void everyTruncationIsRefused() {
        run(5, 20, () -> {
            String whole = sample();
            for (int length = 0; length < whole.length() - 1; length++) {
                assertTrue(refusal(stream(whole.substring(0, length))).startsWith("line "));
            }
            assertNull(getwin(stream(whole.substring(0, 50))));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            _maxy=32767;rows:;                    # line 3: _maxy is 32767, not from 0 to 32766
            _maxy=9999;_maxx=9999;rows:;          # line 4: the window has more than 16777216 cells
            _maxy=4000;_maxx=4000;rows:;          # line 5: row 1 of 4001 is missing
            _maxx=x;rows:;1:a;                    # line 3: a number is malformed
            _maxx=1;rows:;1:a;                    # line 4: a row is shorter than the window is wide
            rows:;1:\\u65e5;                      # line 3: a row is longer than the window is wide
            rows:;1:\\{LOUD}a;                    # line 3: an attribute is unknown
            rows:;1:\\{C99999999}a;               # line 3: a colour pair is above 32767
            rows:;1:\\U00110000;                  # line 3: an escape is not a code point
            rows:;1:\\q;                          # line 3: an escape is unknown
            """)
    void damageIsNamed(String body, String cause) {
        run(5, 20, () -> assertEquals(cause, refusal(stream(MAGIC + body.replace(';', '\n')))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ''             # x
            ''             # flag=_sync;
            _attrs=\\{     # BOLD|
            rows:;1:       # a
            rows:;1:       # \\{BOLD}
            rows:;1:a      # \\+\\u0301
            """)
    void endlessStreamIsRefused(String start, String repeated) {
        InputStream endless = new InputStream() {
            private int count;

            @Override
            public int read() {
                assertTrue(count < 2000, "the reader goes on");
                return repeated.replace(';', '\n').charAt(count++ % repeated.length());
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                into[offset] = (byte) read();
                return 1;
            }
        };
        run(
                5,
                20,
                () -> assertTrue(refusal(new SequenceInputStream(stream(MAGIC + start.replace(';', '\n')), endless))
                        .startsWith("line ")));
    }

    @Test
    void controlInADumpIsNotSent() {
        run(1, 5, () -> ok(wrefresh(getwin(stream(MAGIC + "_maxx=2\nrows:\n1:\\033\\+\\033c\\233\n")))))
                .assertShows("c");
    }

    @Test
    void screenDumpHasWhatIsStagedAndFitsAnotherSize() {
        String file = folder.resolve("screen").toString();
        run(3, 8, () -> {
            ok(ripoffline(1, (line, columns) -> ok(waddstr(line, "title"), wnoutrefresh(line))));
            initscr();
            ok(addstr("shown日"), refresh(), mvaddstr(1, 0, "staged"), wnoutrefresh(stdscr()), addstr("!"));
            ok(scr_dump(file));
        });
        var larger = run(4, 10, () -> ok(mvaddstr(3, 0, "old"), refresh(), scr_set(file), doupdate()));
        larger.assertRows("title", "shown日", "staged", "");
        assertEquals(List.of(2, 6), List.of(larger.cursorY(), larger.cursorX()));
        run(2, 6, () -> {
                    ok(ripoffline(1, (line, columns) -> {}));
                    initscr();
                    ok(scr_restore(file), doupdate());
                })
                .assertRows("title", "shown");
        run(1, 6, () -> ok(addstr("mine"), refresh(), scr_init(file), doupdate()))
                .assertRows("mine");
    }

    @Test
    void fileThatCannotBeUsedIsAnError() {
        String missing = folder.resolve("no/such").toString();
        run(1, 6, () -> {
            err(scr_dump(missing), scr_restore(missing), scr_init(folder.toString()), scr_set("\0"));
            err(scr_dump(null), putwin(stdscr(), null), putwin(null, new ByteArrayOutputStream()));
        });
    }
}
