package dev.wirecurses.internal.host;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Vterm;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import org.junit.jupiter.api.Test;

/** Terminals on two real loops take a screen from each other while its app draws as fast as it can. */
class TakeOverRaceTest {
    private static final TerminalType XTERM = TerminalType.of("xterm-256color");
    private static final int TERMINALS = 60;

    private final HostedScreen hosted = new HostedScreen(XTERM, 6, 30);
    private final List<RuntimeException> failures = new CopyOnWriteArrayList<>();

    @Test
    void eachOldTerminalIsRestoredAndTheLastShowsThePicture() throws Exception {
        Prerequisites.libvterm();
        List<ScheduledExecutorService> loops =
                List.of(Executors.newSingleThreadScheduledExecutor(), Executors.newSingleThreadScheduledExecutor());
        CompletableFuture<Void> app = CompletableFuture.runAsync(this::draw, task -> new Thread(task).start());
        List<LoopLink> links = new ArrayList<>();
        try {
            for (int index = 0; index < TERMINALS; index++) {
                LoopLink next = new LoopLink(loops.get(index % 2), 4 + index % 5, 20 + index % 7);
                next.execute(next::attach);
                if (index > 0) {
                    links.get(index - 1).execute(links.get(index - 1)::finish);
                }
                links.add(next);
                next.drawnOn.get(30, SECONDS);
            }
            for (LoopLink old : links.subList(0, TERMINALS - 1)) {
                assertEquals("Taken over", old.lastText.get(30, SECONDS));
            }
            LoopLink last = links.get(TERMINALS - 1);
            hosted.screen().post("stop");
            Await.until("the last picture", () -> last.text().equals(last.rows + "x" + last.columns));
            assertEquals(List.of(), failures);
        } finally {
            hosted.end();
            app.exceptionally(thrown -> null).get(30, SECONDS);
            for (ScheduledExecutorService loop : loops) {
                loop.shutdownNow();
                loop.awaitTermination(30, SECONDS);
            }
            links.forEach(link -> link.terminal.close());
        }
        assertInstanceOf(
                DisconnectedException.class,
                assertThrows(ExecutionException.class, app::get).getCause());
    }

    /** Every colour is new, so the cell tables are swept all the while. */
    private void draw() {
        Screen screen = hosted.screen();
        Random random = new Random(1);
        while (!(screen.read(Duration.ZERO).orElse(null) instanceof Message)) {
            Style style = Style.DEFAULT.fg(Color.rgb(random.nextInt(256), random.nextInt(256), random.nextInt(256)));
            screen.window()
                    .putClipped(random.nextInt(8), random.nextInt(26), "e\u0301\u65e5" + random.nextInt(99), style);
        }
        while (true) {
            screen.window().erase();
            screen.window().put(0, 0, screen.rows() + "x" + screen.columns());
            screen.read();
        }
    }

    private final class LoopLink implements Link {
        final CompletableFuture<Void> drawnOn = new CompletableFuture<>();
        final CompletableFuture<String> lastText = new CompletableFuture<>();
        final Vterm terminal;
        final int rows;
        final int columns;
        private final ScheduledExecutorService loop;
        private TerminalAttachment attachment;

        LoopLink(ScheduledExecutorService loop, int rows, int columns) {
            this.loop = loop;
            this.rows = rows;
            this.columns = columns;
            terminal = new Vterm(rows, columns);
        }

        void attach() {
            attachment = hosted.attach(this, XTERM, rows, columns, AttachmentLimits.DEFAULT, FrameListener.NONE);
        }

        void finish() {
            attachment.finish("Taken over", () -> lastText.complete(text()));
        }

        synchronized String text() {
            return terminal.text().strip();
        }

        @Override
        public ByteBuf buffer(int capacity) {
            return Unpooled.buffer(capacity);
        }

        @Override
        public synchronized void send(ByteBuf frame, Runnable gone) {
            terminal.feed(ByteBufUtil.getBytes(frame));
            frame.release();
            byte[] replies = terminal.takeReplies();
            execute(() -> attachment.receive(Unpooled.wrappedBuffer(replies)));
            execute(gone);
            drawnOn.complete(null);
        }

        @Override
        public void resumeInput() {}

        @Override
        public void execute(Runnable task) {
            Future<?> unused = schedule(task, 0);
        }

        @Override
        public Future<?> schedule(Runnable task, long delayMillis) {
            return loop.schedule(
                    () -> {
                        try {
                            task.run();
                        } catch (RuntimeException e) {
                            failures.add(e);
                        }
                    },
                    delayMillis,
                    MILLISECONDS);
        }
    }
}
