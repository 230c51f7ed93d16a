package dev.wirecurses.xopen;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.internal.host.HostedScreen;
import dev.wirecurses.internal.host.Link;
import dev.wirecurses.internal.host.TerminalAttachment;
import dev.wirecurses.internal.host.TerminalType;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** The link of a screen from newterm. It has no event loop: tasks run at once, one at a time, under its monitor. */
final class StreamLink implements Link {
    private final OutputStream out;
    private final InputStream in;
    private final HostedScreen hosted;
    private final TerminalAttachment attachment;
    private final Thread reader = new Thread(this::read, "wirecurses-newterm");
    private boolean holdsInput;
    private boolean closed;

    StreamLink(String term, OutputStream out, InputStream in) {
        this.out = out;
        this.in = in;
        TerminalType type = TerminalType.of(term);
        hosted = new HostedScreen(type, type.usualRows(), type.usualColumns());
        attachment = hosted.attach(this);
        reader.setDaemon(true);
        reader.start();
    }

    Screen screen() {
        return hosted.screen();
    }

    /** The end of the input is not a hang-up: a screen that only draws may have none. */
    private void read() {
        byte[] bytes = new byte[512];
        try {
            for (int count = in.read(bytes); count >= 0 && deliver(bytes, count); count = in.read(bytes)) {
                awaitRoom();
            }
        } catch (IOException | InterruptedException e) {
            close();
        }
    }

    private synchronized boolean deliver(byte[] bytes, int count) {
        holdsInput = !closed && !attachment.receive(Unpooled.wrappedBuffer(bytes, 0, count));
        return !closed;
    }

    private synchronized void awaitRoom() throws InterruptedException {
        while (holdsInput && !closed) {
            wait();
        }
    }

    synchronized void close() {
        closed = true;
        hosted.end();
        attachment.close();
        notifyAll();
    }

    @Override
    public ByteBuf buffer(int capacity) {
        return Unpooled.buffer(capacity);
    }

    @Override
    public void send(ByteBuf frame, Runnable gone) {
        try {
            frame.readBytes(out, frame.readableBytes());
            out.flush();
            gone.run();
        } catch (IOException e) {
            close();
        } finally {
            frame.release();
        }
    }

    @Override
    public synchronized void resumeInput() {
        holdsInput = false;
        notifyAll();
    }

    @Override
    public synchronized void execute(Runnable task) {
        task.run();
    }

    @Override
    public Future<?> schedule(Runnable task, long delayMillis) {
        FutureTask<?> future = new FutureTask<>(task, true);
        CompletableFuture.delayedExecutor(delayMillis, TimeUnit.MILLISECONDS).execute(() -> execute(future));
        return future;
    }
}
