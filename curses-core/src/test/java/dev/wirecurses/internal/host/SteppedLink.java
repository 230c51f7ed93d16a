package dev.wirecurses.internal.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Vterm;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** libvterm at the end of a link whose loop, writes and timers move only when the test says. */
final class SteppedLink implements Link, AutoCloseable {
    static final AttachmentLimits LIMITS = AttachmentLimits.of(50, 256, 4096, 16, bytes -> true);

    final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    final List<FutureTask<?>> timers = new ArrayList<>();
    final Vterm terminal;
    final TerminalAttachment attachment;
    long lastDelayMillis;
    int frames;
    int resumptions;
    private final StringBuilder sent = new StringBuilder();
    private Runnable gone;

    SteppedLink(HostedScreen hosted, TerminalType type, int rows, int columns) {
        Prerequisites.libvterm();
        terminal = new Vterm(rows, columns);
        attachment = hosted.attach(this, type, rows, columns, LIMITS, FrameListener.NONE);
    }

    String shown() {
        return terminal.text().strip();
    }

    /** The bytes sent since the last call, as Latin-1 characters. */
    String takeSent() {
        String taken = sent.toString();
        sent.setLength(0);
        return taken;
    }

    boolean receive(String text) {
        return attachment.receive(Unpooled.copiedBuffer(text, UTF_8));
    }

    void answerProbes() {
        attachment.receive(Unpooled.wrappedBuffer(terminal.takeReplies()));
    }

    /** Runs the tasks, and leaves a frame in flight. */
    void runLoop() {
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }
    }

    void drain() {
        for (runLoop(); gone != null; runLoop()) {
            tasks.add(gone);
            gone = null;
        }
    }

    void runTimers() {
        List.copyOf(timers).forEach(Runnable::run);
        drain();
    }

    @Override
    public ByteBuf buffer(int capacity) {
        return Unpooled.buffer(capacity);
    }

    @Override
    public void send(ByteBuf frame, Runnable whenGone) {
        assertNull(gone, "a second frame in flight");
        sent.append(frame.toString(ISO_8859_1));
        terminal.feed(ByteBufUtil.getBytes(frame));
        frame.release();
        frames++;
        gone = whenGone;
    }

    @Override
    public void resumeInput() {
        resumptions++;
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    @Override
    public Future<?> schedule(Runnable task, long delayMillis) {
        lastDelayMillis = delayMillis;
        timers.add(new FutureTask<>(task, true));
        return timers.get(timers.size() - 1);
    }

    @Override
    public void close() {
        terminal.close();
    }
}
