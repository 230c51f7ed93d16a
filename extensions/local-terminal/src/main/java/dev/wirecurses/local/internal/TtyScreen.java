package dev.wirecurses.local.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.internal.host.LocalScreen;
import dev.wirecurses.internal.host.LocalScreens;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** The one screen on the process's terminal: who has it, the signals that concern it, and the ways that it ends. */
public final class TtyScreen implements LocalScreen {
    /** A terminal that takes no output must not keep the JVM from exiting. */
    private static final Duration EXIT_PATIENCE = Duration.ofSeconds(3);

    private static final @Nullable Tty TTY = Tty.find().orElse(null);
    private static @Nullable TtyScreen open;

    private final Thread owner = Thread.currentThread();
    private final Thread exitHook = new Thread(this::closeAtExit, "wirecurses-restore");
    private final Thread ownerWatcher = new Thread(this::closeWhenOwnerEnds, "wirecurses-owner");
    private final Tty tty;
    private final TtyLink link;
    private final @Nullable Object outerResizeHandler;
    private final @Nullable Object outerContinueHandler;
    private volatile CompletableFuture<Boolean> continued = new CompletableFuture<>();

    private TtyScreen(Tty tty) {
        this.tty = tty;
        link = new TtyLink(tty, this::onStopSignal);
        Runtime.getRuntime().addShutdownHook(exitHook);
        outerResizeHandler = Signals.register("WINCH", link::sizeChanged);
        outerContinueHandler = Signals.register("CONT", this::onContinueSignal);
    }

    public static boolean isAvailable() {
        return TTY != null;
    }

    /** Takes the terminal, and throws {@link IllegalStateException} if there is none or it is open. */
    public static synchronized TtyScreen open() {
        if (TTY == null) {
            throw new IllegalStateException(
                    "standard input and output are not a terminal; start the program in one, with no pipe or redirection");
        }
        if (open != null) {
            throw new IllegalStateException("the terminal is already open, on the thread " + open.owner.getName()
                    + "; use its screen, or close it first");
        }
        TtyScreen screen = new TtyScreen(TTY);
        open = screen;
        LocalScreens.setOpen(screen);
        RestoringExceptionHandler.install();
        System.out.flush();
        screen.run(screen.link::resume);
        screen.ownerWatcher.setDaemon(true);
        screen.ownerWatcher.start();
        return screen;
    }

    /** The screen that this thread has opened, or a new one. Null if there is no terminal, or another thread has it. */
    static synchronized @Nullable TtyScreen ofThisThread() {
        if (open != null && !open.owner.isAlive()) {
            open.close();
        }
        return open == null && isAvailable() ? open() : ownedBy(Thread.currentThread());
    }

    static synchronized @Nullable TtyScreen ownedBy(Thread thread) {
        return open != null && open.owner.equals(thread) ? open : null;
    }

    @Override
    public Screen screen() {
        return link.hosted.screen();
    }

    @Override
    public void release(Runnable suspend) {
        // Two turns of the loop: the first comes after the frames so far, and asks for the one that restores the modes.
        run(suspend);
        await(link::release);
    }

    @Override
    public void acquire() {
        run(link::acquire);
    }

    @Override
    public void stopJob() {
        await(link::pause);
        if (!link.ended.isDone()) {
            continued = new CompletableFuture<>();
            JobControl.stopJob(continued);
            run(link::resume);
        }
    }

    private void onStopSignal() {
        await(link::pause);
        if (!JobControl.stopProcess()) {
            run(link::resume);
        }
    }

    private void onContinueSignal() {
        link.execute(link::resume);
        continued.complete(true);
    }

    /** Asks the app to end, and closes the screen when it has or the time is up. */
    public void stop(Duration grace) {
        link.hosted.post(new Shutdown(grace));
        within(grace, link.ended);
        closeAtExit();
    }

    @Override
    public void close() {
        link.execute(link::finish);
        link.ended.join();
        forget();
    }

    /** Other threads may keep the JVM alive, and then the exit hook would come late or never. */
    private void closeWhenOwnerEnds() {
        try {
            owner.join();
            close();
        } catch (InterruptedException closedAlready) {
            // There is nothing left to watch.
        }
    }

    private void closeAtExit() {
        link.execute(link::finish);
        if (!within(EXIT_PATIENCE, link.ended)) {
            // The loop is stuck in a write. The driver's settings can be put back without it, unless that waits too.
            within(EXIT_PATIENCE, CompletableFuture.runAsync(tty::restore));
            link.hosted.end();
            link.ended.complete(false);
        }
    }

    private void forget() {
        synchronized (TtyScreen.class) {
            if (!equals(open)) {
                return;
            }
            open = null;
            ownerWatcher.interrupt();
            LocalScreens.setOpen(null);
            Signals.unregister("WINCH", outerResizeHandler);
            Signals.unregister("CONT", outerContinueHandler);
        }
        try {
            Runtime.getRuntime().removeShutdownHook(exitHook);
        } catch (IllegalStateException exiting) {
            // The hook is running, and finds nothing left to do.
        }
    }

    /** Runs a task on the loop, and waits for it. */
    private void run(Runnable task) {
        await(done -> {
            task.run();
            done.run();
        });
    }

    /** Starts a task on the loop, and waits until it runs its argument or the link ends. */
    private void await(Consumer<Runnable> task) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        link.execute(() -> task.accept(() -> done.complete(true)));
        CompletableFuture.anyOf(done, link.ended).join();
    }

    private static boolean within(Duration time, CompletableFuture<?> work) {
        return work.handle((result, failure) -> true)
                .completeOnTimeout(false, time.toMillis(), MILLISECONDS)
                .join();
    }
}
