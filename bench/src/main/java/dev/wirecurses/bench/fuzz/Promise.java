package dev.wirecurses.bench.fuzz;

/** Turns a broken promise into a finding. */
final class Promise {
    private Promise() {}

    static void check(boolean kept, String promise) {
        if (!kept) {
            throw new AssertionError("broken: " + promise);
        }
    }
}
