package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.terminfo.Evaluator;
import dev.wirecurses.internal.terminfo.Parameterized;
import org.jspecify.annotations.Nullable;

/** Changes the look with an entry's own strings, for terminals that have something other than plain SGR. */
final class TerminfoStyleEncoder implements StyleEncoder {
    /** The attribute for each parameter of {@code sgr}. The first is standout, which a look has as reverse. */
    private static final int[] SGR_PARAMETERS = {
        0,
        TerminalStyle.UNDERLINE,
        TerminalStyle.REVERSE,
        TerminalStyle.BLINK,
        TerminalStyle.DIM,
        TerminalStyle.BOLD,
        TerminalStyle.INVISIBLE
    };

    private final FrameWriter writer;
    private final StyleCapabilities styling;
    /** The session's own, since some entries keep the colours in static variables for {@code sgr} to find. */
    private final Evaluator evaluator = new Evaluator();

    TerminfoStyleEncoder(FrameWriter writer, StyleCapabilities styling) {
        this.writer = writer;
        this.styling = styling;
    }

    @Override
    public void reset() {
        writer.put(styling.defaultColors);
        if (styling.attributes != 0) {
            writer.put(styling.reset);
        }
    }

    @Override
    public void change(long from, long to) {
        // Either of these strings may undo the other's work, so everything is said again, in the order that is safe.
        if (TerminalStyle.foreground(from) != Colors.DEFAULT || TerminalStyle.background(from) != Colors.DEFAULT) {
            writer.put(styling.defaultColors.isEmpty() ? styling.reset : styling.defaultColors);
        }
        if ((TerminalStyle.attributes(from) | TerminalStyle.attributes(to)) != 0) {
            attributes(TerminalStyle.attributes(to));
        }
        color(styling.setForeground, TerminalStyle.foreground(to));
        color(styling.setBackground, TerminalStyle.background(to));
    }

    private void attributes(int attributes) {
        int rest = attributes;
        if (styling.setAttributes == null || attributes == 0) {
            writer.put(styling.reset);
        } else {
            int parameters = 0;
            for (int i = 0; i < SGR_PARAMETERS.length; i++) {
                parameters |= (attributes & SGR_PARAMETERS[i]) != 0 ? 1 << i : 0;
                rest &= ~SGR_PARAMETERS[i];
            }
            writer.putExpanded(evaluator.evaluateBits(styling.setAttributes, parameters));
        }
        for (; rest != 0; rest &= rest - 1) {
            writer.put(styling.starts.get(Integer.numberOfTrailingZeros(rest)));
        }
    }

    private void color(@Nullable Parameterized set, int color) {
        if (set != null && color != Colors.DEFAULT) {
            int index = Colors.index(color);
            int swapped = (index & ~5) | (index & 1) << 2 | (index & 4) >> 2;
            writer.putExpanded(evaluator.evaluate(set, styling.blueFirst && index < 16 ? swapped : index, 0));
        }
    }
}
