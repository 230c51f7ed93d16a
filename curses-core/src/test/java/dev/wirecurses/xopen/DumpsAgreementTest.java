package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.*;
import static dev.wirecurses.xopen.Programs.ok;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Window;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Dumps passed both ways between us and a C program on the system's ncurses. */
class DumpsAgreementTest {
    @TempDir
    static Path folder;

    private static COracle oracle;

    @BeforeAll
    static void compile() throws IOException, InterruptedException {
        oracle = COracle.compile(folder, "dumps", "-lncursesw");
    }

    @Test
    void windowsAreTheSameAfterEitherJourney() throws IOException, InterruptedException {
        String drawn = peer("write", "theirs");
        ByteArrayInputStream theirs = new ByteArrayInputStream(Files.readAllBytes(folder.resolve("theirs")));
        ByteArrayOutputStream ours = new ByteArrayOutputStream();
        StringBuilder read = new StringBuilder();
        Programs.run(6, 30, () -> {
            while (theirs.available() > 0) {
                Window window = requireNonNull(getwin(theirs));
                ok(putwin(window, ours));
                read.append(describe(window));
            }
        });
        assertTrue(drawn.contains("日/0/0 本/0/0"), drawn);
        assertEquals(drawn, read.toString(), "we read ncurses' file");
        Files.write(folder.resolve("ours"), ours.toByteArray());
        assertEquals(readable(drawn), readable(peer("read", "ours")), "ncurses reads our file");
    }

    /** Without what ncurses loses from its own files too: the last window's attributes, and the pair of the pen. */
    private static String readable(String description) {
        return description.substring(0, description.lastIndexOf("size ")).replaceAll("(pen \\w+)/\\d+", "$1");
    }

    @Test
    void screenGoesThereAndBack() throws IOException, InterruptedException {
        String file = folder.resolve("screen").toString();
        StringBuilder drawn = new StringBuilder();
        Programs.run(6, 30, () -> {
            ok(attrset(A_BOLD | COLOR_PAIR(2)), mvaddstr(1, 2, "ours 日本"), mvhline(2, 0, 0, 3), refresh());
            ok(scr_dump(file));
            drawn.append(describeRows(requireNonNull(stdscr())));
        });
        assertEquals(drawn.toString(), peer("screen", file));
        Programs.run(6, 30, () -> ok(scr_restore(file), doupdate()))
                .assertRows("", "  ours 日本", "───", "", "", "ncurses");
    }

    @Test
    void clusterThatNcursesThinksNarrowLeavesItsRowInPlace() throws IOException, InterruptedException {
        ByteArrayOutputStream ours = new ByteArrayOutputStream();
        Programs.run(6, 30, () -> {
            Window window = newwin(2, 6, 0, 0);
            ok(waddstr(window, "❤\ufe0fab"), putwin(window, ours));
        });
        Files.write(folder.resolve("heart"), ours.toByteArray());
        assertEquals(
                "❤\ufe0f/0/0  /0/0 a/0/0 b/0/0  /0/0  /0/0 ",
                peer("read", "heart").lines().toList().get(1));
    }

    private static String describe(Window window) {
        ScrollRegion region = requireNonNull(wgetscrreg(window));
        AttrPair pen = requireNonNull(wattr_get(window));
        String flags = Stream.of(
                        is_pad(window),
                        is_cleared(window),
                        is_idcok(window),
                        is_idlok(window),
                        is_immedok(window),
                        is_keypad(window),
                        is_leaveok(window),
                        is_notimeout(window),
                        is_scrollok(window),
                        is_syncok(window))
                .map(on -> on ? "1" : "0")
                .collect(Collectors.joining());
        return "size " + getmaxy(window) + " " + getmaxx(window) + " at " + getbegy(window) + " " + getbegx(window)
                + " cursor " + getcury(window) + " " + getcurx(window) + " region " + region.top() + " "
                + region.bottom() + " delay " + wgetdelay(window) + " pen " + Integer.toHexString(pen.attrs() >>> 16)
                + "/" + pen.pair() + " flags " + flags + " " + describe(wgetbkgrnd(window)) + "\n"
                + describeRows(window);
    }

    private static String describeRows(Window window) {
        StringBuilder rows = new StringBuilder();
        for (int y = 0; y < window.rows(); y++) {
            for (Cell cell : requireNonNull(mvwin_wchstr(window, y, 0))) {
                rows.append(describe(cell));
            }
            rows.append('\n');
        }
        return rows.toString();
    }

    private static String describe(@Nullable Cell cell) {
        CChar parts = requireNonNull(getcchar(cell));
        return parts.wch() + "/" + Integer.toHexString(parts.attrs() >>> 16) + "/" + parts.pair() + " ";
    }

    private static String peer(String mode, String file) throws IOException, InterruptedException {
        return oracle.run("", mode, file);
    }
}
