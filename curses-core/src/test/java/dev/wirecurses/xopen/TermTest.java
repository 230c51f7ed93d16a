package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_BOLD;
import static dev.wirecurses.xopen.Curses.A_ITALIC;
import static dev.wirecurses.xopen.Curses.A_NORMAL;
import static dev.wirecurses.xopen.Curses.A_UNDERLINE;
import static dev.wirecurses.xopen.Curses.COLOR_BLUE;
import static dev.wirecurses.xopen.Curses.COLOR_PAIR;
import static dev.wirecurses.xopen.Curses.COLOR_RED;
import static dev.wirecurses.xopen.Curses.COLS;
import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.LINES;
import static dev.wirecurses.xopen.Curses.OK;
import static dev.wirecurses.xopen.Curses.delscreen;
import static dev.wirecurses.xopen.Curses.extended_slk_color;
import static dev.wirecurses.xopen.Curses.filter;
import static dev.wirecurses.xopen.Curses.getch;
import static dev.wirecurses.xopen.Curses.init_pair;
import static dev.wirecurses.xopen.Curses.initscr;
import static dev.wirecurses.xopen.Curses.longname;
import static dev.wirecurses.xopen.Curses.mvaddstr;
import static dev.wirecurses.xopen.Curses.mvprintw;
import static dev.wirecurses.xopen.Curses.newterm;
import static dev.wirecurses.xopen.Curses.nofilter;
import static dev.wirecurses.xopen.Curses.refresh;
import static dev.wirecurses.xopen.Curses.set_term;
import static dev.wirecurses.xopen.Curses.slk_init;
import static dev.wirecurses.xopen.Curses.start_color;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.termname;
import static dev.wirecurses.xopen.Curses.tigetflag;
import static dev.wirecurses.xopen.Curses.tigetnum;
import static dev.wirecurses.xopen.Curses.tigetstr;
import static dev.wirecurses.xopen.Curses.tparm;
import static dev.wirecurses.xopen.Curses.use_env;
import static dev.wirecurses.xopen.Curses.use_extended_names;
import static dev.wirecurses.xopen.Curses.use_screen;
import static dev.wirecurses.xopen.Curses.use_window;
import static dev.wirecurses.xopen.Curses.vid_puts;
import static dev.wirecurses.xopen.Curses.vidputs;
import static dev.wirecurses.xopen.Programs.err;
import static dev.wirecurses.xopen.Programs.ok;
import static dev.wirecurses.xopen.Programs.rows;
import static dev.wirecurses.xopen.Programs.run;
import static dev.wirecurses.xopen.Term.boolcodes;
import static dev.wirecurses.xopen.Term.boolfnames;
import static dev.wirecurses.xopen.Term.boolnames;
import static dev.wirecurses.xopen.Term.cur_term;
import static dev.wirecurses.xopen.Term.del_curterm;
import static dev.wirecurses.xopen.Term.numcodes;
import static dev.wirecurses.xopen.Term.numfnames;
import static dev.wirecurses.xopen.Term.numnames;
import static dev.wirecurses.xopen.Term.restartterm;
import static dev.wirecurses.xopen.Term.set_curterm;
import static dev.wirecurses.xopen.Term.setupterm;
import static dev.wirecurses.xopen.Term.strcodes;
import static dev.wirecurses.xopen.Term.strfnames;
import static dev.wirecurses.xopen.Term.strnames;
import static dev.wirecurses.xopen.Term.tgetent;
import static dev.wirecurses.xopen.Term.tgetflag;
import static dev.wirecurses.xopen.Term.tgetnum;
import static dev.wirecurses.xopen.Term.tgetstr;
import static dev.wirecurses.xopen.Term.tgoto;
import static dev.wirecurses.xopen.Term.tputs;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Window;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Term.Setup;
import dev.wirecurses.xopen.Term.TERMINAL;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The terminfo and termcap level, and the options that come before initscr. */
class TermTest {
    private static final List<String> BUILT_IN = List.of(("alacritty ansi dumb kitty linux pcansi putty putty-256color "
                    + "rxvt rxvt-color rxvt-256color rxvt-unicode rxvt-unicode-256color screen screen-256color "
                    + "screen.xterm-256color tmux tmux-256color vt52 vt100 vt100-am vt102 vt220 vt200 xterm "
                    + "xterm-16color xterm-256color xterm-direct")
            .split(" ", -1));

    @Test
    void everyCapabilityOfTheBuiltInTerminalsIsTheSystems(@TempDir Path folder) throws Exception {
        Prerequisites.require(Files.exists(Path.of("/usr/include/term.h")), "libncurses-dev");
        List<String> answers = COracle.ask(folder, "capabilities", BUILT_IN, "-lncursesw", "-ltinfo");
        Prerequisites.require(!answers.contains(""), "the full terminfo database (Debian: ncurses-term)");
        List<String> differing = new ArrayList<>();
        for (int index = 0; index < BUILT_IN.size(); index++) {
            String term = BUILT_IN.get(index);
            String[] fields = answers.get(index).strip().split(" ", -1);
            assertTrue(fields.length > 900);
            run(term, 24, 80, () -> {
                use_env(false);
                setupterm(null, 1);
                for (String field : fields) {
                    String question = field.substring(0, field.lastIndexOf('='));
                    if (!field.equals(question + "=" + answer(question))) {
                        differing.add(term + " " + field + " ours " + answer(question));
                    }
                }
            });
        }
        assertEquals("", String.join("\n", differing));
    }

    private static Object answer(String question) {
        String name = question.substring(question.indexOf(':') + 1);
        return switch (question.substring(0, question.indexOf(':'))) {
            case "flag" -> tigetflag(name);
            case "number" -> tigetnum(name);
            case "string" -> hex(tigetstr(name));
            case "capflag" -> tgetflag(name);
            case "capnumber" -> tgetnum(name);
            default -> hex(tgetstr(name));
        };
    }

    private static String hex(String value) {
        return value == null ? "null" : HexFormat.of().formatHex(value.getBytes(ISO_8859_1));
    }

    @Test
    void theNamesRunInStep() {
        assertEquals(
                "am am auto_right_margin",
                boolnames().get(1) + " " + boolcodes().get(1) + " "
                        + boolfnames().get(1));
        assertEquals(
                "cols co columns",
                numnames().get(0) + " " + numcodes().get(0) + " " + numfnames().get(0));
        assertEquals(
                "box1 bx box_chars_1",
                strnames().get(413) + " " + strcodes().get(413) + " "
                        + strfnames().get(413));
    }

    @Test
    void theCurrentTerminalBelongsToOneScreenAndDoesNotChangeItsDrawing() {
        run(3, 30, () -> {
                    TERMINAL own = cur_term();
                    assertEquals(new Setup(OK, 1), setupterm("vt52", 1));
                    assertEquals(
                            "vt52 DEC VT52 \033Y%#", termname() + " " + longname() + " " + tgoto(tgetstr("cm"), 3, 5));
                    assertEquals(30, tigetnum("cols"));
                    run(1, 1, () -> assertEquals("xterm-256color", termname()));
                    assertEquals(new Setup(ERR, 0), restartterm("../v/vt100", 1));
                    assertEquals(0, tgetent("unknown"));
                    TERMINAL other = set_curterm(own);
                    assertEquals(256, tgetnum("Colours"));
                    assertEquals(1, tgetflag("AX"));
                    ok(del_curterm(other), del_curterm(own));
                    err(del_curterm(null), tigetflag("am"));
                    assertNull(cur_term());
                    mvaddstr(1, 1, "drawn");
                    refresh();
                })
                .assertRows("", " drawn", "");
    }

    @Test
    void aThreadWithNoScreenHasATerminalToItself() throws InterruptedException {
        List<Object> seen = new ArrayList<>();
        Thread first = new Thread(() -> seen.addAll(List.of(tgetent("vt100"), tgetnum("li"), tgetstr("ku"))));
        Thread second = new Thread(() -> seen.add(cur_term() == null));
        for (Thread thread : List.of(first, second)) {
            thread.start();
            thread.join();
        }
        assertEquals(List.of(1, 24, "\033OA", true), seen);
    }

    @Test
    void staticVariablesLastAsLongAsTheirTerminal() {
        run(1, 1, () -> {
            tparm("%p1%PA", 7);
            assertEquals("7", tparm("%gA%d"));
            setupterm(null, 1);
            assertEquals("0", tparm("%gA%d"));
        });
    }

    @Test
    void tputsAndVidputsWriteToTheirFunction() {
        run(1, 1, () -> {
            assertEquals("50ab$<x>c", written(out -> tputs("50a$<5*>b$<x>$<.1/>c", 1, out)));
            err(tputs(null, 1, unused -> {}), vid_puts(A_BOLD, -1, unused -> {}));
            start_color();
            init_pair(1, COLOR_RED, COLOR_BLUE);
            assertEquals("\033(B\033[0;4m\033[3m", written(out -> vidputs(A_UNDERLINE | A_ITALIC, out)));
            assertEquals("\033(B\033[0;1m\033[31m\033[44m", written(out -> vidputs(A_BOLD | COLOR_PAIR(1), out)));
            assertEquals("\033[39;49m\033(B\033[m", written(out -> vid_puts(A_NORMAL, 0, out)));
            setupterm("linux", 1);
            assertEquals("\033[m\017\033[31m\033[44m", written(out -> vid_puts(A_UNDERLINE, 1, out)));
        });
    }

    private static String written(Consumer<IntConsumer> write) {
        StringBuilder text = new StringBuilder();
        write.accept(text::appendCodePoint);
        return text.toString();
    }

    @Test
    void withoutTheEnvironmentTheSizeIsTheEntrys() {
        List<Integer> sizes = new ArrayList<>();
        try (TestScreen screen = TestScreen.start(30, 100, own -> {
            use_env(false);
            initscr();
            getch();
            sizes.addAll(List.of(LINES(), COLS()));
            own.reset();
            sizes.addAll(List.of(LINES(), COLS()));
        })) {
            screen.resize(40, 120);
        }
        assertEquals(List.of(24, 80, 40, 120), sizes);
    }

    @Test
    void optionsApplyToTheScreensThatAreSetUpNext() {
        run(5, 20, () -> {
            filter();
            assertTrue(use_extended_names(false));
            assertNotNull(tigetstr("kLFT5"));
            Screen first = newterm("xterm", OutputStream.nullOutputStream(), InputStream.nullInputStream());
            assertEquals(List.of(1, 80, "\r"), List.of(LINES(), COLS(), tigetstr("home")));
            assertNull(tigetstr("cup"));
            assertNull(tigetstr("kLFT5"));
            nofilter();
            delscreen(first);
            Screen second = newterm("xterm", OutputStream.nullOutputStream(), InputStream.nullInputStream());
            assertEquals(24, LINES());
            slk_init(0);
            start_color();
            ok(extended_slk_color(300));
            delscreen(second);
        });
    }

    @Test
    void threadsTakeTurnsOnAScreen() {
        run(1, 9, () -> {
            Window window = stdscr();
            int[] count = new int[1];
            Runnable work = () -> IntStream.range(0, 2000)
                    .forEach(unused -> use_window(window, (own, total) -> mvprintw(0, 0, "%d", ++total[0]), count));
            CompletableFuture<Void> other = CompletableFuture.runAsync(work, task -> new Thread(task).start());
            work.run();
            other.join();
            assertEquals("4000     ", rows(window));
            set_term(null);
            assertEquals(9, use_screen(window.screen(), (screen, nothing) -> COLS(), null));
            assertNull(stdscr());
            err(use_screen(null, (screen, nothing) -> OK, null), use_window(null, (own, nothing) -> OK, null));
        });
    }
}
