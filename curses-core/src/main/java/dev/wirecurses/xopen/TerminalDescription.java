package dev.wirecurses.xopen;

import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.terminfo.Evaluator;
import dev.wirecurses.internal.terminfo.Parameterized;
import dev.wirecurses.internal.terminfo.ReferenceEntries;
import dev.wirecurses.internal.terminfo.Terminfo;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the terminfo functions know of one terminal: its entry, its size and the static variables of its strings. */
final class TerminalDescription {
    private final Supplier<String> name;
    private final Supplier<Terminfo> source;
    /** Gives the size in place of the entry. */
    private final @Nullable ScreenState sizedBy;

    private final boolean extended;
    private final boolean oneLine;
    private @Nullable Terminfo whole;
    private @Nullable Terminfo trimmed;
    private @Nullable Evaluator evaluator;

    /** Whether the last attributes that vidputs set had colours. */
    boolean coloured;

    TerminalDescription(
            Supplier<String> name,
            Supplier<Terminfo> source,
            @Nullable ScreenState sizedBy,
            boolean extended,
            boolean oneLine) {
        this.name = name;
        this.source = source;
        this.sizedBy = sizedBy;
        this.extended = extended;
        this.oneLine = oneLine;
    }

    /** Describes whichever terminal is attached to a screen. */
    static TerminalDescription of(ScreenState screen, boolean sized, boolean extended, boolean oneLine) {
        return new TerminalDescription(
                () -> screen.profile().term(),
                () -> ReferenceEntries.of(screen.profile()),
                sized ? screen : null,
                extended,
                oneLine);
    }

    String name() {
        return name.get();
    }

    Terminfo entry() {
        Terminfo now = source.get();
        if (trimmed == null || !now.equals(whole)) {
            whole = now;
            Terminfo named = extended ? now : now.standardOnly();
            trimmed = oneLine ? named.forOneLine() : named;
        }
        return trimmed;
    }

    int flag(String capability) {
        return entry().flag(capability) ? 1 : Terminfo.isStandardFlag(capability) ? 0 : -1;
    }

    int number(String capability) {
        int described = entry().number(capability);
        return switch (capability) {
            case "lines" -> sizedBy != null ? sizedBy.area().terminalRows() : described;
            case "cols" -> sizedBy != null ? sizedBy.columns() : described;
            default -> described >= 0 || Terminfo.isStandardNumber(capability) ? described : -2;
        };
    }

    String expand(String string, Object... parameters) {
        if (evaluator == null) {
            evaluator = new Evaluator();
        }
        return evaluator.expand(Parameterized.compile(string), parameters);
    }

    /** A capability with its parameters put in, or an empty string if the terminal lacks it. */
    String sequence(String capability, Object... parameters) {
        String string = entry().string(capability);
        return string == null ? "" : parameters.length == 0 ? string : expand(string, parameters);
    }
}
