package dev.wirecurses.curses;

/** A {@link Message} due later, from {@link Screen#after} or {@link Screen#every}. It belongs to the app's thread. */
public final class Timer implements AutoCloseable {
    private final Runnable cancel;

    Timer(Runnable cancel) {
        this.cancel = cancel;
    }

    /** Stops the timer. No message from it is read afterwards. */
    @Override
    public void close() {
        cancel.run();
    }
}
