package dev.wirecurses.bench.load;

import dev.wirecurses.bench.load.BbsScript.Step;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Callers in the BBS, who follow their scripts. Any who is cut off, or is not where the script says, ends the run. */
final class BbsCrowd implements AutoCloseable {
    private static final int AT_ONCE = 64;
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Dialer dialer = new Dialer();
    private final CrowdBoard board;
    private final List<ScriptedCaller> callers = new ArrayList<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final Random random = new Random(1);

    BbsCrowd(CrowdBoard board) {
        this.board = board;
    }

    int size() {
        return callers.size();
    }

    /** Brings more callers to the main menu, and returns the nanoseconds that each took from dialling, sorted. */
    List<Long> growTo(int size) throws IOException {
        return inTurn(callers.size(), size, index -> {
            BbsScript script = new BbsScript(index);
            ScriptedCaller caller = new ScriptedCaller(script, dialer, board.port(script.protocol(), index));
            callers.add(caller);
            return caller.take(script.arrival());
        });
    }

    /** Sends each caller from the main menu to some point of their round, as if they had been here a while. */
    void scatter() throws IOException {
        inTurn(0, callers.size(), index -> {
            ScriptedCaller caller = callers.get(index);
            List<Step> steps = new ArrayList<>(caller.script.settling());
            for (int count = random.nextInt(caller.script.round(0).size()); count > 0; count--) {
                steps.add(caller.nextStep());
            }
            return caller.take(steps);
        });
    }

    void shrinkTo(int size) {
        while (callers.size() > size) {
            callers.remove(callers.size() - 1).hangUp();
        }
    }

    private List<Long> inTurn(int from, int to, IntFunction<CompletableFuture<Long>> errand) throws IOException {
        Queue<Long> times = new ConcurrentLinkedQueue<>();
        Semaphore places = new Semaphore(AT_ONCE);
        for (int index = from; index < to && acquire(places, 1); index++) {
            long start = System.nanoTime();
            follow(errand.apply(index).thenApply(last -> System.nanoTime() - start), times, places);
        }
        finish(places, AT_ONCE);
        return times.stream().sorted().toList();
    }

    /**
     * Has callers who are picked at random take their next steps, at an even rate that does not slow with the server.
     * Returns the nanoseconds that each step took, sorted.
     */
    List<Long> move(double stepsASecond, int seconds) throws IOException {
        Queue<Long> times = new ConcurrentLinkedQueue<>();
        Semaphore answered = new Semaphore(0);
        long start = System.nanoTime();
        int sent = 0;
        for (; sent < stepsASecond * seconds && failure.get() == null; sent++) {
            Harness.waitUntil(start + (long) (sent * 1e9 / stepsASecond));
            ScriptedCaller caller = anyoneNotWaiting();
            follow(caller.take(caller.nextStep()), times, answered);
        }
        finish(answered, sent);
        return times.stream().sorted().toList();
    }

    private ScriptedCaller anyoneNotWaiting() throws IOException {
        int first = random.nextInt(callers.size());
        for (int offset = 0; offset < callers.size(); offset++) {
            ScriptedCaller caller = callers.get((first + offset) % callers.size());
            if (!caller.isWaiting()) {
                return caller;
            }
        }
        throw new IOException("the server is so far behind that every caller is waiting for it");
    }

    private void follow(CompletableFuture<Long> errand, Queue<Long> times, Semaphore done) {
        Future<?> unused = errand.whenComplete((nanos, fault) -> {
            if (fault == null) {
                times.add(nanos);
            } else {
                failure.compareAndSet(null, fault instanceof CompletionException ? fault.getCause() : fault);
            }
            done.release();
        });
    }

    private boolean acquire(Semaphore semaphore, int permits) throws IOException {
        try {
            return failure.get() == null && semaphore.tryAcquire(permits, PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }

    private void finish(Semaphore done, int errands) throws IOException {
        boolean inTime = acquire(done, errands);
        Throwable fault = failure.get();
        if (fault != null) {
            throw new IOException(fault.getMessage(), fault);
        }
        for (ScriptedCaller caller : callers) {
            caller.check();
        }
        if (!inTime) {
            throw new IOException("the callers were not answered within " + PATIENCE.toSeconds() + " s");
        }
    }

    @Override
    public void close() {
        shrinkTo(0);
        dialer.close();
    }
}
