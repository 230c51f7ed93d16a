package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.DOWN;
import static dev.wirecurses.curses.Key.Code.END;
import static dev.wirecurses.curses.Key.Code.ESC;
import static dev.wirecurses.curses.Key.Code.LEFT;
import static dev.wirecurses.curses.Key.Code.RIGHT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreeTest extends WidgetTestBase {
    private final Map<String, List<String>> branches =
            new ConcurrentHashMap<>(Map.of("eu", List.of("paris", "rome"), "rome", List.of("web.1", "web.2")));
    private final AtomicInteger loads = new AtomicInteger();
    private final Semaphore begun = new Semaphore(0);
    private final Semaphore interrupted = new Semaphore(0);
    private final CountDownLatch slowness = new CountDownLatch(1);
    private final Tree<String> tree = new Tree<>(List.of("eu", "slow", "us"), this::load)
            .leaves(name -> name.contains("."))
            .onSelect(heard::add);

    private List<String> load(String name) throws IOException, InterruptedException {
        loads.incrementAndGet();
        if (name.startsWith("slow")) {
            begun.release();
            try {
                slowness.await();
            } catch (InterruptedException e) {
                interrupted.release();
                throw e;
            }
            return List.of("late.1");
        }
        return Optional.ofNullable(branches.get(name)).orElseThrow(() -> new IOException("no\nroute"));
    }

    private static void await(Semaphore events, int count) throws InterruptedException {
        assertTrue(events.tryAcquire(count, 30, TimeUnit.SECONDS));
    }

    private void openRome() {
        screen.press(RIGHT).awaitText("rome").press(RIGHT, DOWN, RIGHT).awaitText("web.2");
    }

    @Test
    void aBranchIsLoadedOnceAndOnlyWhenOpened() {
        show("vt100", 7, 20, ui -> tree).assertRows(" + eu", " + slow", " + us", "", "", "", "");
        assertEquals(0, loads.get());
        openRome();
        screen.press(RIGHT)
                .assertRows(" - eu", "   + paris", "   - rome", "       web.1", "       web.2", " + slow", " + us");
        assertEquals(List.of(3, 7), List.of(screen.cursorY(), screen.cursorX()));
        screen.press(LEFT, LEFT, LEFT, LEFT).assertHides("rome").type("\n").assertShows("rome");
        assertEquals(List.of("paris", "rome", "web.1", "rome", "eu"), heard);
        assertEquals(2, loads.get());
    }

    @Test
    void theMouseOpensAndActivates() {
        show(7, 20, tree.onActivate(name -> heard.add("open " + name)));
        screen.click(0, 1).awaitText("rome").click("rome").click("rome").awaitText("web.2");
        screen.click("web.2").click("web.2").click(0, 1).assertHides("rome");
        assertEquals(List.of("rome", "web.2", "open web.2", "eu"), heard);
    }

    @Test
    void aSlowLoadHoldsNothingUpAndLeavesTheSelectionOnItsItem() {
        show(7, 30, tree).press(DOWN, RIGHT).assertShows("loading").press(DOWN);
        slowness.countDown();
        screen.awaitText("late.1").assertHides("loading");
        assertEquals("▸ us", highlighted());
        assertEquals(List.of("slow", "us"), heard);
    }

    @Test
    void closingTheBranchOrItsDialogEndsALoadAndShowingItAgainBeginsAnother() throws InterruptedException {
        show("xterm", 12, 40, ui -> new Button("Go", () -> ui.popup("Tree", tree)))
                .type("\n")
                .press(DOWN, RIGHT);
        await(begun, 1);
        screen.press(LEFT).assertHides("loading").assertHides("failed");
        await(interrupted, 1);
        screen.press(RIGHT);
        await(begun, 1);
        screen.press(ESC);
        await(interrupted, 1);
        slowness.countDown();
        screen.type("\n").awaitText("late.1");
    }

    @Test
    void manyBranchesLoadAFewAtATime() throws InterruptedException {
        List<String> names = IntStream.range(0, 40).mapToObj(n -> "slow" + n).toList();
        tree.roots(names);
        names.forEach(tree::expand);
        show(80, 30, tree);
        await(begun, 8);
        assertEquals(8, loads.get());
        slowness.countDown();
        screen.await(shown -> !shown.text().contains("loading")).assertHides("failed");
    }

    @Test
    void aFailureShowsOnItsRowAndOpeningTriesAgain() {
        try (CapturedLog log = new CapturedLog()) {
            show(7, 30, tree).press(END, RIGHT).awaitText("▸ us  failed: no route");
            assertEquals(1, log.messages().size());
        }
        branches.put("us", List.of("web.9"));
        screen.press(RIGHT).awaitText("web.9").assertHides("failed");
    }

    @Test
    void aReloadKeepsWhatIsOpenAndReportsASelectionThatHasGone() {
        show(9, 30, tree);
        openRome();
        screen.press(DOWN, DOWN);
        heard.clear();
        branches.put("eu", List.of("oslo", "paris", "rome"));
        onAppThread(tree::reload).awaitText("oslo");
        assertEquals("web.2", highlighted());
        branches.put("rome", List.of("web.1"));
        onAppThread(tree::reload).await(shown -> !shown.text().contains("web.2"));
        onAppThread(() -> tree.roots(List.of("asia", "eu")));
        assertEquals(List.of("web.1"), heard);
        assertEquals("web.1", highlighted());
    }

    @Test
    void aBigBranchIsReadOnlyWhereItShows() {
        AtomicInteger read = new AtomicInteger();
        Tree<Integer> big = new Tree<>(
                        List.of(-1), any -> IntStream.range(0, 200_000).boxed().toList())
                .format(item -> {
                    read.incrementAndGet();
                    return StyledText.of("n" + item);
                })
                .expand(-1);
        show(5, 20, big).awaitText("n0");
        read.set(0);
        screen.press(END).assertShows("n199999");
        assertEquals(5, read.get());
    }

    @Test
    void aDeepRowStaysInView() {
        show(3, 20, new Tree<>(List.of(0), depth -> List.of(depth + 1)));
        for (int depth = 1; depth <= 30; depth++) {
            screen.press(RIGHT).awaitText("▸ " + depth).press(RIGHT);
        }
        assertEquals("▸ 30", highlighted());
    }

    @Test
    void noDepthOverflowsTheStack() {
        List<TreeNode<Integer>> roots = TreeNode.of(null, List.of(0), List.of());
        TreeNode<Integer> node = roots.get(0);
        for (int depth = 1; depth < 100_000; depth++) {
            node.open = true;
            node.children = TreeNode.of(node, List.of(depth), List.of());
            node = node.children.get(0);
        }
        assertEquals(100_000, TreeNode.rows(roots).size());
    }

    @Test
    void lineModeReadsLevelsAndStates() {
        show("dumb", 12, 60, ui -> tree);
        assertEquals("> 1. eu, collapsed\n2. slow, collapsed\n3. us, collapsed\n", screen.takeTranscript());
        assertEquals(
                "> 2. slow, loading\n",
                screen.sendBytes("2\r\n".getBytes(UTF_8)).takeTranscript());
        slowness.countDown();
        assertEquals(
                "> 2. slow, expanded\n3. late.1, level 2\n4. us, collapsed\n",
                screen.awaitText("late.1").takeTranscript());
    }
}
