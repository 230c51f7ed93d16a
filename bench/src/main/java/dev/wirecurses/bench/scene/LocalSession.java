package dev.wirecurses.bench.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.internal.input.InputLimits;
import dev.wirecurses.internal.session.FrameListener;
import dev.wirecurses.internal.session.Link;
import dev.wirecurses.internal.session.ScreenSession;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.Unpooled;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

/** A real session for a UTF-8 terminal, with the app and the event loop on one thread and a sink for a socket. */
final class LocalSession implements Link {
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private final Sink sink;
    private final ScreenSession session;

    LocalSession(String term, int rows, int columns, Sink sink) {
        this.sink = sink;
        TerminalProfile profile = TerminalProfile.of(term, Map.of(), UTF_8, 0);
        session = new ScreenSession(profile, rows, columns, this, InputLimits.DEFAULT, FrameListener.NONE);
    }

    Screen screen() {
        return session.screen();
    }

    /** Runs an app that uses the C names. */
    void run(Runnable app) {
        session.run(app);
    }

    /** Does what the event loop has been asked to: sends the frame, if there is one. */
    void turn() {
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }
    }

    void receive(byte[] input) {
        session.receive(Unpooled.wrappedBuffer(input));
    }

    void disconnect() {
        session.disconnect();
    }

    @Override
    public ByteBuf buffer() {
        return ByteBufAllocator.DEFAULT.ioBuffer();
    }

    @Override
    public void send(ByteBuf frame, Runnable gone) {
        sink.write(frame);
        frame.release();
        gone.run();
    }

    @Override
    public void resumeInput() {
        // Nothing holds input back.
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    /** A scene has no time in it, so timers never fall due. */
    @Override
    public Future<?> schedule(Runnable task, long delayMillis) {
        return new CompletableFuture<Void>();
    }
}
