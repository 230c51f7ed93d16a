package dev.wirecurses.internal.render;

import static dev.wirecurses.internal.render.RendererFixture.colors;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.wirecurses.internal.grid.Cells;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of saving bytes is taken where it applies. That they all draw the right thing is for the property tests. */
class EconomyTest {
    private final RendererFixture fixture = new RendererFixture("xterm-256color", 8, 60).started();

    private static String line(int number) {
        return (number * 7919 + " is a line, number " + number + " ").repeat(2).substring(0, 36);
    }

    private void fill(int top, int bottom, int first) {
        for (int y = top; y < bottom; y++) {
            fixture.put(y, 0, line(first + y));
        }
    }

    @Test
    void cursorTakesTheShortestWay() {
        assertEquals(
                "a\r\nb  c\nd\033[7;50He",
                fixture.put(0, 0, "a")
                        .put(1, 0, "b  c")
                        .put(2, 4, "d")
                        .put(6, 49, "e")
                        .frame());
    }

    @Test
    void styleChangesAreOneSequenceOfWhatDiffers() {
        fixture.put(0, 0, "a", colors(1, 200) | Cells.BOLD)
                .put(0, 1, "b", colors(2, 200))
                .put(0, 2, "c", Cells.UNDERLINE)
                .put(0, 3, "d");
        assertEquals("\033[1;31;48;5;200ma\033[22;32mb\033[0;4mc\033[md", fixture.frame());
    }

    @Test
    void typingInsertsAndDeletingDeletes() {
        fixture.put(0, 0, "the brown fox jumps").frame();
        assertEquals(
                "\033[5G\033[6@quick ",
                fixture.put(0, 4, "quick brown fox jumps").frame());
        assertEquals("\r\033[4P", fixture.put(0, 0, "quick brown fox jumps    ").frame());
    }

    @Test
    void blanksAreErased() {
        fill(0, 8, 0);
        fixture.frame();
        assertEquals("\033[1;3H\033[19X", fixture.put(0, 2, " ".repeat(20)).frame());
        assertEquals(
                "\n\033[44m\033[K",
                fixture.put(1, 2, " ".repeat(58), colors(-1, 4)).frame());
        assertEquals("\r\n\033[m\033[J", fixture.scroll(2, 8, 6).frame());
    }

    @Test
    void regionThatKeepsScrollingIsSetOnce() {
        String frame = "";
        for (int first = 0; first < 4; first++) {
            fill(1, 7, first);
            frame = fixture.frame();
        }
        assertEquals("\r\n" + line(9), frame);
    }

    @Test
    void shortLinesScrollToo() {
        String frame = "";
        for (int first = 100; first < 104; first++) {
            for (int y = 0; y < 8; y++) {
                fixture.put(y, 0, "" + (first + y));
            }
            frame = fixture.frame();
        }
        assertEquals("\r\n110", frame);
    }

    @Test
    void rowThatMovedIsFoundThoughPartOfItChanged() {
        fill(0, 8, 0);
        fixture.frame();
        fixture.put(2, 0, line(3)).put(2, 1, "#").put(3, 0, line(2));
        assertTrue(fixture.frame().length() < 2 * line(0).length() - 10);
    }

    @Test
    void paneIsFoundBesideColumnsThatAllChange() {
        Random random = new Random(1);
        String frame = "";
        for (int first = 0; first < 2; first++) {
            for (int y = 0; y < 8; y++) {
                fixture.put(y, 0, new String(random.ints(24, '0', '9' + 1).toArray(), 0, 24));
                fixture.put(
                        y,
                        24,
                        new String(new Random(first + y).ints(36, 'A', 'Z' + 1).toArray(), 0, 36));
            }
            frame = fixture.frame();
        }
        assertTrue(frame.length() < 8 * 24 + 36 + 60, frame);
    }

    @Test
    void paneScrollsBetweenMarginsOnceTheyAreConfirmed() {
        fixture.answer("\033[?69;2$y");
        fill(0, 8, 0);
        for (int y = 0; y < 8; y++) {
            fixture.put(y, 45, "name " + y);
        }
        fixture.frame();
        fill(0, 8, 1);
        String frame = fixture.frame();
        assertTrue(
                frame.matches("\033\\[1;8r\033\\[1;3\\ds\033\\[1?S\033\\[s\033\\[8H" + line(8).strip()),
                Expected.printable(frame));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 45, 97})
    void narrowPaneScrollsBesideWiderText(int left) {
        RendererFixture wide = new RendererFixture("xterm-256color", 8, 133).started();
        wide.answer("\033[?69;2$y");
        String frame = "";
        for (int first = 0; first < 2; first++) {
            for (int y = 0; y < 8; y++) {
                wide.put(y, 0, line(100 + y).repeat(4)).put(y, left, line(first + y));
            }
            frame = wide.frame();
        }
        assertTrue(frame.contains("S\033[s") && frame.length() < 2 * line(8).length(), Expected.printable(frame));
    }

    /** The search for scrolls has one scratch space for all the sessions of a thread. */
    @Test
    void sessionsOfOtherSizesOnTheThreadChangeNoByte() throws Exception {
        FutureTask<List<String>> alone = new FutureTask<>(() -> framesBeside(List.of()));
        new Thread(alone).start();
        List<Supplier<String>> others = List.of(session(37, 133, false), session(3, 9, true));
        assertEquals(alone.get(), framesBeside(others));
    }

    private static List<String> framesBeside(List<Supplier<String>> others) {
        List<Supplier<String>> sessions = List.of(session(20, 65, true), session(20, 65, false));
        List<String> frames = new ArrayList<>();
        for (int frame = 0; frame < 200; frame++) {
            frames.add(sessions.get(frame / 100).get());
            for (Supplier<String> other : others) {
                String unused = other.get();
            }
        }
        return frames;
    }

    private static Supplier<String> session(int rows, int columns, boolean margins) {
        RendererFixture session = new RendererFixture("xterm-256color", rows, columns).started();
        session.answer(margins ? "\033[?69;2$y" : "");
        RandomScenes scenes = new RandomScenes(session, rows, RandomScenes.ASCII, 8, Cells.BOLD);
        return () -> {
            scenes.nextFrame();
            return session.frame();
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm-direct", "linux", "syncterm", "vt100", "vt52"})
    void warmFramesAllocateNothing(String term) {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        List<String> words = Stream.of(RandomScenes.ASCII, RandomScenes.LINES, RandomScenes.UNICODE)
                .flatMap(List::stream)
                .toList();
        ByteBuf out = Unpooled.buffer(1 << 16);
        long allocated = 0;
        // The second round repeats the first, so it finds every class loaded and every scratch array large enough.
        for (int round = 0; round < 2; round++) {
            RendererFixture warm = new RendererFixture(term, 20, 60).started();
            warm.answer("\033[2;9R\033[?69;2$y");
            warm.frame();
            RandomScenes scenes = new RandomScenes(warm, 1, words, 1 << 24, Cells.BOLD, Cells.UNDERLINE);
            allocated = 0;
            for (int frame = 0; frame < 300; frame++) {
                scenes.nextFrame();
                long before = threads.getCurrentThreadAllocatedBytes();
                warm.renderer.render(out.clear());
                allocated += threads.getCurrentThreadAllocatedBytes() - before;
            }
        }
        assertEquals(0, allocated);
    }
}
