package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.ENTER;
import static dev.wirecurses.curses.Key.Code.ESC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class BackgroundTest extends WidgetTestBase {
    private final CountDownLatch finish = new CountDownLatch(1);
    private final CountDownLatch interrupted = new CountDownLatch(1);

    private String halfway(Progress progress) throws InterruptedException {
        try {
            progress.text("Copying");
            progress.set(4, 8);
            finish.await();
            return "copied";
        } catch (InterruptedException | CancellationException e) {
            interrupted.countDown();
            throw e;
        }
    }

    private TestScreen startDialog(String term, int rows, int columns, BackgroundTask.Work<?> work) {
        return show(term, rows, columns, ui -> new Button("go", () -> heard.add(Dialogs.progress(ui, "Copy", work))))
                .press(ENTER);
    }

    private void assertInterrupted() throws InterruptedException {
        assertTrue(interrupted.await(30, TimeUnit.SECONDS));
    }

    @Test
    void aDialogShowsProgressAndReturnsTheResult() {
        startDialog("vt100", 6, 30, this::halfway)
                .awaitText("4 of 8")
                .assertRows(
                        "┌─ Copy ─────────────────────┐",
                        "│ Copying                    │",
                        "│ ==========......... 4 of 8 │",
                        "│                            │",
                        "│         [ Cancel ]         │",
                        "└────────────────────────────┘");
        screen.resize(2, 12).assertRows("===.. 4 of 8", " [ Cancel ]");
        screen.resize(1, 14).assertRows("4 of Cancel").resize(1, 1).resize(6, 30);
        finish.countDown();
        screen.await(any -> !heard.isEmpty()).assertRows("[ go ]");
        assertEquals(List.of(new Outcome.Done<>("copied")), heard);
    }

    @Test
    void keysAndTheMouseCancel() throws InterruptedException {
        for (Consumer<TestScreen> cancel : List.<Consumer<TestScreen>>of(
                test -> test.press(ESC), test -> test.press(ENTER), test -> test.click("Cancel"))) {
            heard.clear();
            cancel.accept(startDialog("xterm", 8, 60, this::halfway).awaitText("4 of 8"));
            screen.assertRows("[ go ]");
            assertEquals(List.of(new Outcome.Cancelled<>()), heard);
        }
        assertInterrupted();
    }

    @Test
    void lineModeReadsTheProgressAndCancelsByName() throws InterruptedException {
        startDialog("dumb", 24, 80, this::halfway).awaitText("4 of 8");
        screen.advance(Duration.ofSeconds(4));
        String said = screen.takeTranscript();
        assertTrue(said.contains("Copying\n") && said.contains("4 of 8\n") && said.contains("[Cancel]"), said);
        screen.sendBytes("cancel\r".getBytes(StandardCharsets.US_ASCII));
        assertEquals(List.of(new Outcome.Cancelled<>()), heard);
        assertInterrupted();
    }

    @Test
    void anErrorComesBackOnTheAppsThread() {
        IOException error = new IOException("disk full");
        CompletableFuture<Thread> worker = new CompletableFuture<>();
        try (CapturedLog log = new CapturedLog()) {
            show("xterm", 1, 30, ui -> {
                Thread app = Thread.currentThread();
                return ui.background(
                        progress -> {
                            worker.complete(Thread.currentThread());
                            throw error;
                        },
                        outcome -> outcome.ifDone(heard::add).ifFailed(thrown -> {
                            assertEquals(app, Thread.currentThread());
                            assertNotEquals(app, worker.join());
                            heard.add(thrown);
                        }));
            });
            screen.await(any -> !heard.isEmpty()).assertRows("Failed: disk full");
            assertEquals(List.of(error), heard);
            assertEquals(List.of("Background work failed"), log.messages());
        }
    }

    @Test
    void aTaskIsAWidgetWithAButton() throws InterruptedException {
        show("vt100", 1, 36, ui -> ui.background(this::halfway, heard::add));
        screen.awaitText("4 of 8").assertRows("Copying =====..... 4 of 8 [ Cancel ]");
        screen.click("Cancel").assertRows("Cancelled");
        assertEquals(List.of(new Outcome.Cancelled<>()), heard);
        assertInterrupted();
    }

    @Test
    void workEndsWithItsPageButNotWithTheDialogThatStartedIt() throws InterruptedException {
        Widget start = new Button("start", () -> {
            heard.add(ui.background(this::halfway, heard::add));
            ui.close();
        });
        show(5, 40, new Button("page", () -> ui.run(new Button("dialog", () -> ui.popup("", start)))));
        screen.press(ENTER, ENTER, ENTER).assertRows("[ dialog ]");
        BackgroundTask<?> task = (BackgroundTask<?>) heard.remove(0);
        assertTrue(task.isRunning());
        screen.press(ESC).assertRows("[ page ]");
        assertFalse(task.isRunning());
        assertInterrupted();
        assertEquals(List.of(), heard);
    }

    @Test
    void workEndsWithTheSession() throws InterruptedException {
        startDialog("xterm", 8, 60, this::halfway).close();
        assertInterrupted();
    }

    @Test
    void workEndsWithTheSessionOfAnAppThatHasItsOwnLoop() throws InterruptedException {
        screen = TestScreen.start(1, 9, started -> {
            new Ui(started).background(this::halfway, heard::add);
            started.readKey();
        });
        screen.close();
        assertInterrupted();
    }

    @Test
    void reportingStopsALoopThatIgnoresItsInterrupt() throws InterruptedException {
        startDialog("xterm", 8, 60, progress -> {
                    try {
                        while (true) {
                            progress.set(0.5);
                        }
                    } finally {
                        interrupted.countDown();
                    }
                })
                .press(ESC);
        assertInterrupted();
    }

    @Test
    void aMillionReportsCostOnlyTheFramesShown() {
        int[] drawings = {0};
        long start = System.nanoTime();
        show("xterm", 1, 40, ui -> {
            Widget task = ui.background(
                    progress -> {
                        for (int done = 1; done <= 1_000_000; done++) {
                            progress.set(done, 1_000_000);
                        }
                        return halfway(progress);
                    },
                    heard::add);
            return canvas -> {
                drawings[0]++;
                canvas.draw(task);
            };
        });
        screen.awaitText("4 of 8");
        long frames = (System.nanoTime() - start) / 100_000_000;
        assertTrue(drawings[0] <= frames + 4, drawings[0] + " drawings in the time of " + frames);
    }

    @Test
    void anOutcomeIsNotLostToAFullQueue() {
        show(1, 9, new Label(""));
        onAppThread(() -> {
            while (ui.post(() -> {})) {
                Thread.onSpinWait();
            }
            ui.background(this::halfway, heard::add).cancel();
        });
        assertEquals(List.of(new Outcome.Cancelled<>()), heard);
    }

    @Test
    void workThatIgnoresCancellingCannotPileUp() {
        Semaphore never = new Semaphore(0);
        BackgroundTask.Work<String> deaf = progress -> {
            never.acquireUninterruptibly();
            return "";
        };
        try (CapturedLog log = new CapturedLog()) {
            startDialog("xterm", 8, 60, deaf);
            for (int count = 0; count < BackgroundTask.MOST_THREADS; count++) {
                screen.press(ESC, ENTER);
            }
            Outcome.Failed<?> last = assertInstanceOf(Outcome.Failed.class, heard.get(BackgroundTask.MOST_THREADS));
            assertInstanceOf(RejectedExecutionException.class, last.error());
            assertEquals(1, log.messages().size());
        } finally {
            never.release(BackgroundTask.MOST_THREADS);
        }
    }

    @Test
    void workThatStartsBeforeTheFirstPageOutlastsADialogBeforeIt() {
        screen = TestScreen.start(8, 40, started -> {
            Ui own = new Ui(started);
            Label status = new Label("loading");
            own.background(this::halfway, outcome -> outcome.ifDone(status::text));
            Dialogs.message(own, "Notice", "Welcome");
            own.run(status);
        });
        screen.press(ENTER).assertRows("loading");
        finish.countDown();
        screen.awaitText("copied");
    }

    @Test
    void workThatADialogWithNoPageStartsEndsWithIt() throws InterruptedException {
        screen = TestScreen.start(8, 40, started -> {
            Ui own = new Ui(started);
            own.popup("", new Button("go", () -> own.background(this::halfway, heard::add)));
            started.read();
        });
        screen.press(ENTER, ESC);
        assertInterrupted();
    }
}
