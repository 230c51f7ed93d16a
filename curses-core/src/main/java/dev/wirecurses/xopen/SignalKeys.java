package dev.wirecurses.xopen;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.internal.host.LocalScreen;
import dev.wirecurses.internal.host.LocalScreens;
import dev.wirecurses.internal.screen.EventQueue;

/**
 * Ctrl+C and Ctrl+Z, which a terminal driver turns into signals outside raw mode. A read acts on them anywhere. On the
 * process's own terminal so do a refresh and a sleep, since its user cannot hang up on a program that never reads.
 */
final class SignalKeys {
    private static final Key INTERRUPT = Key.ctrl('c');
    private static final Key STOP = Key.ctrl('z');

    private SignalKeys() {}

    /** Throws for Ctrl+C, and returns whether the key was used. Ctrl+Z is a key to a caller, who has no shell here. */
    static boolean actOn(CursesState state, Key key) {
        if (isRaw(state) || !isSignal(key)) {
            return false;
        }
        if (key.equals(INTERRUPT)) {
            if (state.discipline.settings().flushesOnInterrupt()) {
                state.keyboard.flush();
            }
            throw new InterruptException();
        }
        LocalScreen local = LocalScreens.of(state.screenState.screen());
        if (local != null) {
            local.stopJob();
        }
        return local != null;
    }

    /** Acts on those that are waiting, after a refresh. */
    static void actOnPending(CursesState state) {
        if (actsBetweenReads(state)) {
            sleep(state, 0);
        }
    }

    static void sleep(CursesState state, long nanos) {
        if (!actsBetweenReads(state)) {
            state.screenState.events().sleep(nanos);
            return;
        }
        EventQueue queue = state.screenState.queue();
        long deadline = state.screenState.events().deadline(nanos);
        Key key;
        while ((key = queue.takeKey(deadline, SignalKeys::isSignal)) != null) {
            actOn(state, key);
        }
    }

    /** A program that never called initscr only borrows a C name, and reads these keys by the object API. */
    private static boolean actsBetweenReads(CursesState state) {
        return state.initialized && !isRaw(state) && LocalScreens.of(state.screenState.screen()) != null;
    }

    private static boolean isRaw(CursesState state) {
        return state.discipline.settings().mode() == LineDiscipline.Mode.RAW;
    }

    private static boolean isSignal(Key key) {
        return key.has(Modifier.CTRL) && (key.equals(INTERRUPT) || key.equals(STOP));
    }
}
