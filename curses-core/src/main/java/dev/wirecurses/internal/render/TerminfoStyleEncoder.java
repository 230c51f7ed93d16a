package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.terminfo.Evaluator;
import dev.wirecurses.internal.terminfo.Parameterized;
import org.jspecify.annotations.Nullable;

/** Changes the look with an entry's own strings, for terminals that have something other than plain SGR. */
final class TerminfoStyleEncoder implements StyleEncoder {
    /** The attribute for each parameter of {@code sgr}. The first is standout, which a look has as reverse. */
    private static final int[] SGR_PARAMETERS = {
        0, Look.UNDERLINE, Look.REVERSE, Look.BLINK, Look.DIM, Look.BOLD, Look.INVISIBLE
    };

    private final Wire wire;
    private final Highlights highlights;
    /** The session's own, since some entries keep the colours in static variables for {@code sgr} to find. */
    private final Evaluator evaluator = new Evaluator();

    TerminfoStyleEncoder(Wire wire, Highlights highlights) {
        this.wire = wire;
        this.highlights = highlights;
    }

    @Override
    public void reset() {
        wire.put(highlights.defaultColors);
        if (highlights.attributes != 0) {
            wire.put(highlights.reset);
        }
    }

    @Override
    public void change(long from, long to) {
        // Either of these strings may undo the other's work, so everything is said again, in the order that is safe.
        if (Look.foreground(from) != Colors.DEFAULT || Look.background(from) != Colors.DEFAULT) {
            wire.put(highlights.defaultColors.isEmpty() ? highlights.reset : highlights.defaultColors);
        }
        if ((Look.attributes(from) | Look.attributes(to)) != 0) {
            attributes(Look.attributes(to));
        }
        color(highlights.setForeground, Look.foreground(to));
        color(highlights.setBackground, Look.background(to));
    }

    private void attributes(int attributes) {
        int rest = attributes;
        if (highlights.setAttributes == null || attributes == 0) {
            wire.put(highlights.reset);
        } else {
            int parameters = 0;
            for (int i = 0; i < SGR_PARAMETERS.length; i++) {
                parameters |= (attributes & SGR_PARAMETERS[i]) != 0 ? 1 << i : 0;
                rest &= ~SGR_PARAMETERS[i];
            }
            wire.putExpanded(evaluator.evaluateBits(highlights.setAttributes, parameters));
        }
        for (; rest != 0; rest &= rest - 1) {
            wire.put(highlights.starts.get(Integer.numberOfTrailingZeros(rest)));
        }
    }

    private void color(@Nullable Parameterized set, int color) {
        if (set != null && color != Colors.DEFAULT) {
            int index = Colors.index(color);
            int swapped = (index & ~5) | (index & 1) << 2 | (index & 4) >> 2;
            wire.putExpanded(evaluator.evaluate(set, highlights.blueFirst && index < 16 ? swapped : index, 0));
        }
    }
}
