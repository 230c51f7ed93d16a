package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Window;
import dev.wirecurses.testkit.TestScreen;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs pieces of C-named code on a test screen. */
final class Programs {
    private Programs() {}

    /** Runs code that reads no input to its end, and returns the screen that it left. */
    static TestScreen run(int rows, int columns, Runnable code) {
        return run("xterm-256color", rows, columns, code);
    }

    static TestScreen run(String term, int rows, int columns, Runnable code) {
        TestScreen screen = TestScreen.start(term, rows, columns, unused -> code.run());
        assertTrue(screen.hasEnded(), "the code is waiting for something");
        return screen;
    }

    /** A window's rows with bars between them. */
    static String rows(Window window) {
        return IntStream.range(0, window.rows()).mapToObj(window::text).collect(Collectors.joining("|"));
    }

    static void ok(int... results) {
        assertArrayEquals(new int[results.length], results);
    }

    static void err(int... results) {
        assertArrayEquals(IntStream.of(results).map(unused -> ERR).toArray(), results);
    }
}
