package dev.wirecurses.apps.bbs.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.testing.Await;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefreshesTest {
    private static final int CROWD = Refreshes.FEW + 8;

    private final BackgroundTasks tasks = new BackgroundTasks();
    private final Semaphore turns = new Semaphore(0);
    private final List<String> told = new CopyOnWriteArrayList<>();
    private Store store;
    private Refreshes refreshes;

    /** No turn is taken before {@link #takeTurns}. */
    @BeforeEach
    void open(@TempDir Path folder) {
        store = Store.sqlite(folder.resolve("bbs.db"));
        refreshes = new Refreshes(store.watchers(), tasks);
        tasks.after(Duration.ZERO, "hold", turns::acquireUninterruptibly);
    }

    @AfterEach
    void close() {
        turns.release();
        tasks.close();
        store.close();
    }

    private void takeTurns() {
        turns.release();
        Await.until("every turn", () -> tasks.pending().isEmpty());
    }

    private List<Runnable> join(String subject, int viewers) {
        return names(subject, 0, viewers).stream()
                .map(name -> refreshes.join(subject, () -> told.add(name)))
                .toList();
    }

    private static List<String> names(String subject, int from, int to) {
        return IntStream.range(from, to).mapToObj(index -> subject + index).toList();
    }

    @Test
    void aFewAreToldAtOnceAndNobodyElseAtAll() {
        join("board", Refreshes.FEW);
        join("menu", CROWD);
        refreshes.changed("board");
        assertEquals(names("board", 0, Refreshes.FEW), told);
        takeTurns();
        assertEquals(Refreshes.FEW, told.size());
    }

    @Test
    void aCrowdIsToldInTurnAndOnceOfAllThatChangedMeanwhile() {
        join("menu", CROWD);
        IntStream.range(0, 100).forEach(change -> refreshes.changed("menu"));
        assertEquals(List.of(), told);
        takeTurns();
        assertEquals(names("menu", 0, CROWD), told);
    }

    @Test
    void thoseWhoLeftOrCameAfterAChangeAreNotToldOfIt() {
        List<Runnable> leaving = join("menu", CROWD);
        refreshes.changed("menu");
        leaving.subList(0, CROWD - 2).forEach(Runnable::run);
        refreshes.join("menu", () -> told.add("newcomer"));
        takeTurns();
        assertEquals(names("menu", CROWD - 2, CROWD), told);
    }

    @Test
    void aChangeDuringTheRoundReachesThoseWhoHadTheirTurn() {
        join("menu", CROWD);
        refreshes.join("menu", () -> {
            told.add("last");
            if (told.size() == CROWD + 1) {
                refreshes.changed("menu");
            }
        });
        refreshes.changed("menu");
        takeTurns();
        assertEquals(told.subList(0, CROWD + 1), told.subList(CROWD + 1, told.size()));
    }

    @Test
    void aViewerWhoCatchesUpEarlyHasNoTurnUntilTheNextChange() {
        List<Signal> signals = List.of(Signal.board(1), Signal.board(2));
        List<Runnable> viewers = names("menu", 0, CROWD).stream()
                .<Runnable>map(name -> () -> told.add(name))
                .toList();
        viewers.forEach(viewer -> signals.forEach(signal -> refreshes.watch(signal, viewer)));
        assertFalse(refreshes.catchUp(signals, viewers.get(0)));
        refreshes.changed(Signal.board(2));
        assertTrue(refreshes.catchUp(signals, viewers.get(0)));
        assertFalse(refreshes.catchUp(signals, viewers.get(0)));
        takeTurns();
        assertEquals(names("menu", 1, CROWD), told);

        told.clear();
        refreshes.changed(Signal.board(2));
        takeTurns();
        assertEquals(names("menu", 0, CROWD), told);
    }

    @Test
    void slowRefreshesShareATenthOfTheTimeAndQuickOnesNeverWait() {
        AtomicLong now = new AtomicLong();
        SlowRefreshes slow = new SlowRefreshes(now::get);
        Duration cost = Duration.ofMillis(20);
        assertEquals(Duration.ZERO, slow.book(cost));
        assertEquals(Duration.ofMillis(200), slow.book(cost));
        assertEquals(Duration.ZERO, slow.book(Duration.ofNanos(50_000)));
        now.set(Duration.ofMillis(300).toNanos());
        assertEquals(Duration.ofMillis(100), slow.book(cost));
        now.set(Duration.ofHours(1).toNanos());
        assertEquals(Duration.ZERO, slow.book(cost));
        assertEquals(Duration.ofMillis(200), slow.book(cost));
    }

    @Test
    void oneCrowdDoesNotWaitForAnother() {
        join("menu", CROWD);
        join("board", CROWD);
        refreshes.changed("menu");
        refreshes.changed("board");
        takeTurns();
        assertEquals(List.of("menu0", "board0", "menu1", "board1"), told.subList(0, 4));
    }
}
