package dev.wirecurses.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.bench.load.BbsScript.Step;
import dev.wirecurses.testing.Vterm;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A caller in the BBS with a terminal of their own. A step is over only when that terminal shows what it should. */
final class ScriptedCaller {
    final BbsScript script;

    private final Caller line;
    private final Vterm terminal;
    private final Deque<Step> round = new ArrayDeque<>();
    private int rounds;
    private @Nullable Step awaited;
    private CompletableFuture<Long> answer = CompletableFuture.completedFuture(0L);
    private long sentAt;
    private boolean gone;

    /** Once the first key is typed the server asks the terminal nothing, and it can be fed the quick way. */
    private boolean isProbed;

    ScriptedCaller(BbsScript script, Dialer dialer, int port) {
        this.script = script;
        Origin origin = new Origin(1 + script.index() / BbsScript.MIX, 80, 24, Mix.FRAME);
        terminal = new Vterm(origin.rows(), origin.columns());
        // Output may come before the dialling returns, and must wait until there is a line to reply on.
        synchronized (this) {
            line = dialer.dial(script.protocol(), port, origin, this::show);
        }
        Future<?> unused = line.closed.thenRun(this::dropped);
    }

    private void show(ByteBuf output) {
        long now = System.nanoTime();
        byte[] replies;
        Runnable report = () -> {};
        synchronized (this) {
            if (gone) {
                return;
            }
            byte[] bytes = ByteBufUtil.getBytes(output);
            if (isProbed) {
                terminal.feedWhole(bytes);
            } else {
                terminal.feed(bytes);
            }
            replies = terminal.takeReplies();
            if (awaited != null && shows(awaited)) {
                CompletableFuture<Long> answered = answer;
                long nanos = now - sentAt;
                awaited = null;
                report = () -> answered.complete(nanos);
            }
        }
        if (replies.length > 0) {
            line.send(replies);
        }
        report.run();
    }

    private boolean shows(Step step) {
        int rows = step.isTitle() ? 1 : terminal.height();
        return IntStream.range(0, rows).anyMatch(y -> terminal.row(rows - 1 - y).contains(step.expected()));
    }

    private synchronized void dropped() {
        if (!gone) {
            answer.completeExceptionally(fault("was cut off"));
        }
    }

    /** Completes with the nanoseconds from the keys to the arrival of the frame that answers them. */
    CompletableFuture<Long> take(Step step) {
        CompletableFuture<Long> next = new CompletableFuture<>();
        synchronized (this) {
            if (line.closed.isDone()) {
                return CompletableFuture.failedFuture(fault("was cut off"));
            }
            if (shows(step)) {
                return step.keys().isEmpty()
                        ? CompletableFuture.completedFuture(0L)
                        : CompletableFuture.failedFuture(fault("saw \"" + step.expected() + "\" too soon"));
            }
            isProbed |= !step.keys().isEmpty();
            awaited = step;
            answer = next;
            sentAt = System.nanoTime();
        }
        if (!step.keys().isEmpty()) {
            line.send(step.keys().getBytes(UTF_8));
        }
        return next;
    }

    CompletableFuture<Long> take(List<Step> steps) {
        CompletableFuture<Long> last = CompletableFuture.completedFuture(0L);
        for (Step step : steps) {
            last = last.thenCompose(before -> take(step));
        }
        return last;
    }

    /** The next step of the script, which goes round for ever. */
    synchronized Step nextStep() {
        if (round.isEmpty()) {
            round.addAll(script.round(rounds++));
        }
        return round.remove();
    }

    synchronized boolean isWaiting() {
        return awaited != null;
    }

    /** Fails unless the caller is connected and has had every answer. */
    synchronized void check() throws IOException {
        if (line.closed.isDone()) {
            throw fault("was cut off");
        }
        if (awaited != null) {
            throw fault("waited in vain for \"" + awaited.expected() + "\"");
        }
    }

    synchronized String screen() {
        return terminal.text();
    }

    private IOException fault(String what) {
        return new IOException(
                "caller " + script.index() + ", on " + script.protocol() + ", " + what + ", on:\n" + screen());
    }

    void hangUp() {
        synchronized (this) {
            gone = true;
            terminal.close();
        }
        line.cut();
    }
}
