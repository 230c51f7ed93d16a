package dev.wirecurses.internal.render;

import dev.wirecurses.internal.terminfo.Parameterized;
import dev.wirecurses.internal.terminfo.Terminfo;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What an entry says about attributes and colours. */
final class StyleCapabilities {
    /** For each of a {@link TerminalStyle}'s simple attributes, its parameter of SGR. */
    static final String SGR_CODES = "12345789";

    private static final List<String> NAMES = List.of("bold", "dim", "sitm", "smul", "blink", "rev", "invis", "smxx");
    /** The bits of {@code ncv} for the same attributes. */
    private static final int[] NO_COLOR_BITS = {32, 16, 32768, 2, 8, 4, 64, 0};

    /** The attributes that the terminal has, and those of them that it cannot combine with colour. */
    final int attributes;

    final int notWithColor;
    /** Whether all of it is plain SGR, so that any change can be one sequence. */
    final boolean standard;
    /** Whether SGR can switch a single attribute off, and whether it can go back to one default colour. */
    final boolean undoesAttributes;

    final boolean undoesColors;
    final boolean boldIsBright;
    final boolean styledUnderlines;

    final String reset;
    final String defaultColors;
    /** For each simple attribute, what switches it on. */
    final List<String> starts;

    final @Nullable Parameterized setAttributes;
    final @Nullable Parameterized setForeground;
    final @Nullable Parameterized setBackground;
    /** The older {@code setf} and {@code setb} count blue, green, red. */
    final boolean blueFirst;

    final int colors;

    StyleCapabilities(Terminfo entry, UnaryOperator<String> strings) {
        boolean standoutOnly = !entry.has("rev") && entry.has("smso");
        reset = entry.has("sgr0") ? strings.apply("sgr0") : strings.apply("rmso") + strings.apply("rmul");
        defaultColors = strings.apply("op");
        starts = NAMES.stream()
                .map(name -> strings.apply(name.equals("rev") && standoutOnly ? "smso" : name))
                .toList();
        blueFirst = !entry.has("setaf");
        setAttributes = standoutOnly ? null : compile(strings.apply("sgr"));
        setForeground = compile(strings.apply(blueFirst ? "setf" : "setaf"));
        setBackground = compile(strings.apply(blueFirst ? "setb" : "setab"));
        colors = entry.number("colors");
        int present = 0;
        int clashing = 0;
        boolean plain = entry.isEcma48() && reset.matches("(?s).*\033\\[(0(;10)?)?m.*");
        for (int i = 0; i < TerminalStyle.SIMPLE_ATTRIBUTES; i++) {
            if (!starts.get(i).isEmpty()) {
                present |= 1 << i;
                plain &= starts.get(i).equals("\033[" + SGR_CODES.charAt(i) + "m");
            }
            if ((Math.max(0, entry.number("ncv")) & NO_COLOR_BITS[i]) != 0) {
                clashing |= 1 << i;
            }
        }
        // Where a change of attributes takes up a cell of its own, it would push the text out of place.
        attributes = entry.number("xmc") > 0 || reset.isEmpty() ? 0 : present;
        notWithColor = clashing;
        standard = plain && (setForeground == null || hasStandardColors(setForeground, entry));
        undoesAttributes = strings.apply("rmul").equals("\033[24m");
        undoesColors = entry.flag("AX") || defaultColors.equals("\033[39;49m");
        boldIsBright = entry.flag("BoldBright");
        styledUnderlines = entry.has("Smulx");
    }

    private boolean hasStandardColors(Parameterized set, Terminfo entry) {
        return set.expand(1).matches("\033\\[(31|38[;:]5[;:]1)m")
                && (colors < 16 || entry.flag("RGB") || set.expand(9).matches("\033\\[(91|38[;:]5[;:]9)m"));
    }

    private static @Nullable Parameterized compile(String capability) {
        return capability.isEmpty() ? null : Parameterized.compile(capability);
    }
}
