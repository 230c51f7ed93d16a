package dev.wirecurses.bench.mirror;

/** A call that the harness cannot make. It counts as a difference. */
final class CannotReplayException extends RuntimeException {
    private static final long serialVersionUID = 1;

    CannotReplayException(String why) {
        super(why);
    }
}
