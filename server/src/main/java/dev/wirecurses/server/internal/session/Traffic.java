package dev.wirecurses.server.internal.session;

import dev.wirecurses.internal.session.FrameListener;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.internal.net.Reporter;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Counts what passes on one session, and lets others listen in on its output. Any thread may read it. */
public final class Traffic implements FrameListener {
    private final Reporter reporter;
    private final Protocol protocol;
    private final AtomicLong bytesReceived = new AtomicLong();
    private final AtomicLong bytesSent = new AtomicLong();
    private final AtomicLong framesSkipped = new AtomicLong();
    private final List<Consumer<byte[]>> taps = new CopyOnWriteArrayList<>();
    private volatile long lastInputAt = System.nanoTime();

    Traffic(Reporter reporter, Protocol protocol) {
        this.reporter = reporter;
        this.protocol = protocol;
    }

    public long bytesReceived() {
        return bytesReceived.get();
    }

    public long bytesSent() {
        return bytesSent.get();
    }

    public long framesSkipped() {
        return framesSkipped.get();
    }

    /** The time since the caller last typed. */
    public Duration idleTime() {
        return Duration.ofNanos(System.nanoTime() - lastInputAt);
    }

    /**
     * Hands a copy of each frame, in the session's charset, to a tap until the result is run. The tap is called on the
     * loop and must not block.
     */
    public Runnable tap(Consumer<byte[]> tap) {
        taps.add(tap);
        return () -> taps.remove(tap);
    }

    void received(int bytes) {
        lastInputAt = System.nanoTime();
        bytesReceived.addAndGet(bytes);
        reporter.tell(listener -> listener.bytesReceived(protocol, bytes));
    }

    void sending(ByteBuf frame) {
        bytesSent.addAndGet(frame.readableBytes());
        if (!taps.isEmpty()) {
            taps.forEach(tap -> tap.accept(ByteBufUtil.getBytes(frame)));
        }
    }

    @Override
    public void frameSent(int bytes, long renderNanos) {
        reporter.tell(listener -> listener.frameSent(protocol, bytes, renderNanos));
    }

    @Override
    public void frameSkipped() {
        framesSkipped.incrementAndGet();
        reporter.tell(listener -> listener.frameSkipped(protocol));
    }
}
