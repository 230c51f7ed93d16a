package dev.wirecurses.server.internal.session;

import dev.wirecurses.internal.host.FrameListener;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.internal.net.Reporter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** Counts what passes on one session. Any thread may read it. */
public final class Traffic implements FrameListener {
    private final Reporter reporter;
    private final Protocol protocol;
    private final AtomicLong bytesReceived = new AtomicLong();
    private final AtomicLong bytesSent = new AtomicLong();
    private final AtomicLong framesSkipped = new AtomicLong();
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

    /** The time since the caller last typed, or took output from a command. */
    public Duration idleTime() {
        return Duration.ofNanos(System.nanoTime() - lastInputAt);
    }

    void received(int bytes) {
        lastInputAt = System.nanoTime();
        bytesReceived.addAndGet(bytes);
        reporter.tell(listener -> listener.bytesReceived(protocol, bytes));
    }

    void commandOutput(int bytes) {
        lastInputAt = System.nanoTime();
        bytesSent.addAndGet(bytes);
        reporter.tell(listener -> listener.commandOutput(bytes));
    }

    @Override
    public void frameSent(int bytes, long renderNanos) {
        bytesSent.addAndGet(bytes);
        reporter.tell(listener -> listener.frameSent(protocol, bytes, renderNanos));
    }

    @Override
    public void frameSkipped() {
        framesSkipped.incrementAndGet();
        reporter.tell(listener -> listener.frameSkipped(protocol));
    }
}
