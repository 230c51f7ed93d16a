package dev.wirecurses.xopen;

import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.terminfo.ReferenceEntries;
import dev.wirecurses.internal.terminfo.Terminfo;
import dev.wirecurses.xopen.Term.TERMINAL;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The current terminal, and the options for the next one that is set up. C keeps them for the process. Here each screen
 * has its own, and so has a thread while it has no screen.
 */
final class TerminalChoice {
    private static final ThreadLocal<TerminalChoice> WITHOUT_SCREEN = ThreadLocal.withInitial(TerminalChoice::new);

    boolean filters;
    boolean usesRealSize = true;
    boolean usesExtendedNames = true;

    @Nullable
    TERMINAL terminal;

    static TerminalChoice current() {
        ScreenState screenState = ScreenState.current();
        return screenState == null ? WITHOUT_SCREEN.get() : CursesState.of(screenState).choice;
    }

    static <T> @Nullable T get(Function<TerminalDescription, @Nullable T> query) {
        TERMINAL terminal = current().terminal;
        return terminal == null ? null : query.apply(terminal.description);
    }

    static int ask(int withNone, ToIntFunction<TerminalDescription> query) {
        TERMINAL terminal = current().terminal;
        return terminal == null ? withNone : query.applyAsInt(terminal.description);
    }

    /** A terminal by its type, or for null the caller's. The caller's own TERM is found even if no entry has that name. */
    static @Nullable TerminalDescription find(@Nullable String term) {
        if (term == null) {
            Screens.useLocalTerminalIfNone();
        }
        ScreenState screen = ScreenState.current();
        TerminalChoice choice = current();
        if (screen != null
                && (term == null || term.equalsIgnoreCase(screen.profile().term()))) {
            return TerminalDescription.of(screen, choice.usesRealSize, choice.usesExtendedNames, false);
        }
        Terminfo entry = term == null ? null : ReferenceEntries.named(term);
        return term == null || entry == null
                ? null
                : new TerminalDescription(
                        () -> term, () -> entry, choice.usesRealSize ? screen : null, choice.usesExtendedNames, false);
    }

    /** A new screen takes the options that were set before it existed. */
    void takeOptions(TerminalChoice earlier) {
        filters = earlier.filters;
        usesRealSize = earlier.usesRealSize;
        usesExtendedNames = earlier.usesExtendedNames;
    }
}
