package dev.wirecurses.programs.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ObjIntConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A process on a pseudo-terminal, from its start until nothing is left of it. It has two platform threads, since both
 * block in native calls: one waits for the process, and the other, the pump, moves its bytes and ends it. Thread-safe.
 */
public final class TerminalProcess {
    private static final Logger LOG = LoggerFactory.getLogger(TerminalProcess.class);

    /** From SIGHUP until the terminal closes. Closing sends a second SIGHUP, which could cut a handler short. */
    private static final Duration BEFORE_CLOSING = Duration.ofSeconds(1);

    private static final Duration BEFORE_KILLING = Duration.ofSeconds(4);
    private static final Duration BEFORE_GIVING_UP = Duration.ofSeconds(7);
    private static final long BETWEEN_LOOKS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final Duration PATIENCE_WITH_INPUT = Duration.ofSeconds(2);

    /** More than the kernel holds for a terminal, and an end to it if a child of the program goes on writing. */
    private static final int MOST_LAST_OUTPUT = 128 << 10;

    private static final AtomicInteger FLOODS = new AtomicInteger();

    private final Launch launch;
    private final ObjIntConsumer<byte[]> output;
    private final PseudoTerminal terminal;
    private final InputQueue input = new InputQueue(PATIENCE_WITH_INPUT);
    private final OutputThrottle throttle = new OutputThrottle(FLOODS, System.nanoTime());
    private final byte[] buffer = new byte[4096];
    private final CompletableFuture<ProcessSession> started = new CompletableFuture<>();
    private final CompletableFuture<Integer> leaderEnded = new CompletableFuture<>();
    private final CompletableFuture<Integer> exited = new CompletableFuture<>();
    private final CompletableFuture<Void> gone = new CompletableFuture<>();
    private final Thread pump;
    private final Thread shutdownHook;
    private Runnable whenGone = () -> {};
    private volatile boolean hungUp;
    private volatile boolean outOfTime;

    /**
     * Prepares a process, and holds nothing until it is started.
     *
     * @param output is given each piece of output and its length, on the pump
     */
    public TerminalProcess(String threadName, Launch launch, ObjIntConsumer<byte[]> output) throws IOException {
        this.launch = launch;
        this.output = output;
        terminal = new PseudoTerminal();
        pump = daemon(threadName, this::run);
        shutdownHook = daemon(threadName + "-hook", this::endWithJvm);
    }

    private static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /**
     * Starts the process, and returns its id. If this throws, there is nothing to clean up.
     *
     * @param cleanUp runs just before {@link #gone} completes
     */
    public int start(Runnable cleanUp) throws IOException {
        terminal.open(launch.rows(), launch.columns(), launch.utf8());
        whenGone = cleanUp;
        try {
            Runtime.getRuntime().addShutdownHook(shutdownHook);
            pump.start();
            daemon(pump.getName() + "-wait", this::spawnAndWait).start();
        } catch (IllegalStateException | OutOfMemoryError stoppingOrNoThread) {
            started.completeExceptionally(stoppingOrNoThread);
        }
        try {
            return started.join().leader();
        } catch (CompletionException e) {
            terminal.close();
            removeHook();
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
        }
    }

    /** On one thread, since a program that asks to die with its parent, as sandboxes do, dies with that thread. */
    private void spawnAndWait() {
        ProcessSession session;
        try {
            session = new ProcessSession(Spawner.spawn(launch, terminal.name()));
        } catch (IOException | RuntimeException | Error e) {
            started.completeExceptionally(e);
            return;
        }
        started.complete(session);
        leaderEnded.complete(session.awaitLeader());
        terminal.wake();
    }

    private void run() {
        ProcessSession session;
        try {
            session = started.join();
        } catch (CompletionException neverStarted) {
            return;
        }
        try {
            relayUntilEnd();
        } catch (RuntimeException | Error e) {
            LOG.error("Cannot show the output of {}", launch.executable(), e);
        }
        try {
            end(session);
        } finally {
            terminal.close();
            throttle.idle();
            // At once, unless it could not be killed.
            CompletableFuture<Void> unused = leaderEnded.thenRun(session::reapLeader);
            whenGone.run();
            gone.complete(null);
            exited.complete(leaderEnded.getNow(ProcessSession.KILLED));
            removeHook();
        }
    }

    private void relayUntilEnd() {
        long start = System.nanoTime();
        while (!hungUp && !leaderEnded.isDone()) {
            long left = launch.timeLimit().toNanos() - (System.nanoTime() - start);
            if (left <= 0) {
                outOfTime = true;
                return;
            }
            relay(left, output);
        }
        for (int total = 0, count; !hungUp && total < MOST_LAST_OUTPUT && (count = terminal.read(buffer)) > 0; ) {
            output.accept(buffer, count);
            total += count;
        }
    }

    /** Moves what can be moved in both directions, or else waits at most so long for that to change. */
    private void relay(long nanos, ObjIntConsumer<byte[]> reader) {
        long now = System.nanoTime();
        if (!input.isEmpty()) {
            input.drainTo(terminal::write);
        }
        long rest = throttle.rest(now);
        if (rest > 0) {
            terminal.await(false, !input.isEmpty(), Math.min(rest, nanos));
            return;
        }
        int count = terminal.read(buffer);
        if (count > 0) {
            reader.accept(buffer, count);
            throttle.worked(now, System.nanoTime());
        } else {
            throttle.idle();
            terminal.await(true, !input.isEmpty(), nanos);
        }
    }

    /** Ends whatever is left, which after an ordinary exit is the program's children, if anything. */
    private void end(ProcessSession session) {
        input.close();
        long start = System.nanoTime();
        // A stopped process handles no signal until it is continued.
        session.signal(Libc.SIGHUP, Libc.SIGCONT);
        while (!(leaderEnded.isDone() && session.isEmpty())) {
            if (leaderEnded.isDone()) {
                exited.complete(leaderEnded.join());
            }
            long waited = System.nanoTime() - start;
            if (waited < BEFORE_CLOSING.toNanos()) {
                discardOutputUntil(System.nanoTime() + BETWEEN_LOOKS);
                continue;
            }
            terminal.close();
            if (waited > BEFORE_GIVING_UP.toNanos()) {
                LOG.warn(
                        "Cannot kill all of {}, in session {}; is it another user's?",
                        launch.executable(),
                        session.leader());
                return;
            }
            if (waited > BEFORE_KILLING.toNanos()) {
                session.signal(Libc.SIGKILL);
            }
            LockSupport.parkNanos(BETWEEN_LOOKS);
        }
    }

    /** A program that writes as it cleans up must not be left waiting. */
    private void discardOutputUntil(long deadline) {
        for (long left; (left = deadline - System.nanoTime()) > 0; ) {
            relay(left, (bytes, count) -> {});
        }
    }

    private void endWithJvm() {
        hangUp();
        try {
            pump.join(BEFORE_GIVING_UP.plusSeconds(1).toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void removeHook() {
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException stopping) {
            LOG.trace("The JVM is stopping", stopping);
        }
    }

    /**
     * Sends a key or a paste, or from within the output's handler a reply.
     *
     * @return false if keys were refused because the program has stopped reading
     */
    public boolean send(byte[] bytes) {
        if (Thread.currentThread().equals(pump)) {
            input.addReply(bytes);
            return true;
        }
        skipQueueIfInterrupt(bytes);
        boolean taken = input.addKeys(bytes);
        terminal.wake();
        return taken;
    }

    /** The kernel would discard unread input on reaching this key, but never reaches it once 4 KB lie ahead. */
    private void skipQueueIfInterrupt(byte[] key) {
        if (terminal.isInterrupt(key)) {
            input.clear();
            terminal.discardInput();
        }
    }

    public void resize(int rows, int columns) {
        terminal.resize(rows, columns);
    }

    /** Begins to end the program, and returns at once. */
    public void hangUp() {
        hungUp = true;
        terminal.wake();
    }

    /** Whether it was ended by its time limit. */
    public boolean isOutOfTime() {
        return outOfTime;
    }

    /** Completes with the program's status, once its last output has been handled. */
    public CompletableFuture<Integer> exited() {
        return exited;
    }

    /** Completes once its children have ended too. If it left none, that is before {@link #exited}. */
    public CompletableFuture<Void> gone() {
        return gone;
    }
}
