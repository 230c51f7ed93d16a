package dev.wirecurses.internal.text;

import static dev.wirecurses.internal.text.Traits.CONSONANT;
import static dev.wirecurses.internal.text.Traits.CONTROL;
import static dev.wirecurses.internal.text.Traits.CR;
import static dev.wirecurses.internal.text.Traits.EXTEND;
import static dev.wirecurses.internal.text.Traits.KEYCAP;
import static dev.wirecurses.internal.text.Traits.KIND;
import static dev.wirecurses.internal.text.Traits.L;
import static dev.wirecurses.internal.text.Traits.LF;
import static dev.wirecurses.internal.text.Traits.LINKER;
import static dev.wirecurses.internal.text.Traits.LINKING_LETTER;
import static dev.wirecurses.internal.text.Traits.LV;
import static dev.wirecurses.internal.text.Traits.LVT;
import static dev.wirecurses.internal.text.Traits.NON_JOINER;
import static dev.wirecurses.internal.text.Traits.PICTOGRAPH;
import static dev.wirecurses.internal.text.Traits.PREPEND;
import static dev.wirecurses.internal.text.Traits.REGIONAL;
import static dev.wirecurses.internal.text.Traits.SPACING_MARK;
import static dev.wirecurses.internal.text.Traits.T;
import static dev.wirecurses.internal.text.Traits.V;
import static dev.wirecurses.internal.text.Traits.ZWJ;

/**
 * Extended grapheme clusters (UAX #29), found one code point at a time with all the state in an {@code int}.
 *
 * <p>A cluster is as wide as its parts together, up to two columns, and U+FE0F makes an emoji wide. So a consonant
 * with a spacing vowel sign gets the two columns that most terminals draw it in. A code point that is shown as a
 * placeholder counts one.
 */
public final class Graphemes {
    /** The state before any text. */
    public static final int START = CONTROL;

    /** A window keeps this much of a cluster. The rest is dropped, and adds no width. */
    public static final int MAX_CODE_POINTS = 32;

    // The state's low bits are the kind of the last code point.
    private static final int WIDTH_SHIFT = 5;
    private static final int AFTER_LINKER = 1 << 7;
    private static final int AFTER_PICTOGRAPH = 1 << 8;
    private static final int AFTER_EMOJI_JOINER = 1 << 9;
    private static final int AFTER_HALF_A_FLAG = 1 << 10;
    private static final int LENGTH_SHIFT = 11;

    private static final int EMOJI_SELECTOR = 0xfe0f;
    private static final int MARKS = 1 << EXTEND | 1 << NON_JOINER | 1 << LINKER | 1 << ZWJ | 1 << SPACING_MARK;

    private Graphemes() {}

    /** Returns the state after one more code point. */
    public static int step(int state, int codePoint) {
        int traits = TraitTable.of(codePoint);
        int kind = traits & KIND;
        int width = Math.abs(Traits.width(traits));
        if ((joiners(state) >> kind & 1) == 0) {
            return kind | width << WIDTH_SHIFT | context(START, kind) | 1 << LENGTH_SHIFT;
        }
        int length = state >>> LENGTH_SHIFT;
        if (length == MAX_CODE_POINTS) {
            width = width(state);
        } else {
            int last = state & KIND;
            boolean madeEmoji = codePoint == EMOJI_SELECTOR && (last == PICTOGRAPH || last == KEYCAP);
            width = madeEmoji ? 2 : Math.min(2, width(state) + width);
            length++;
        }
        return kind | width << WIDTH_SHIFT | context(state, kind) | length << LENGTH_SHIFT;
    }

    /** Returns whether the code point just stepped began a new cluster. */
    public static boolean startsCluster(int state) {
        return state >>> LENGTH_SHIFT == 1;
    }

    /** Returns the width of the cluster so far: 0, 1 or 2. It never shrinks. */
    public static int width(int state) {
        return state >> WIDTH_SHIFT & 3;
    }

    /** The kinds that would continue the cluster, one bit each. */
    private static int joiners(int state) {
        int byContext = ((state & AFTER_LINKER) != 0 ? 1 << CONSONANT : 0)
                | ((state & AFTER_EMOJI_JOINER) != 0 ? 1 << PICTOGRAPH : 0)
                | ((state & AFTER_HALF_A_FLAG) != 0 ? 1 << REGIONAL : 0);
        return switch (state & KIND) {
            case CONTROL, LF -> 0;
            case CR -> 1 << LF;
            case PREPEND -> ~(1 << CONTROL | 1 << CR | 1 << LF);
            case L -> MARKS | 1 << L | 1 << V | 1 << LV | 1 << LVT;
            case LV, V -> MARKS | 1 << V | 1 << T;
            case LVT, T -> MARKS | 1 << T;
            default -> MARKS | byContext;
        };
    }

    /** What the rules that look further back than one code point have to remember. */
    private static int context(int state, int kind) {
        return switch (kind) {
            case PICTOGRAPH -> AFTER_PICTOGRAPH;
            case EXTEND -> state & (AFTER_LINKER | AFTER_PICTOGRAPH);
            case NON_JOINER -> state & AFTER_PICTOGRAPH;
            case LINKER -> AFTER_LINKER | (state & AFTER_PICTOGRAPH);
            case LINKING_LETTER -> AFTER_LINKER;
            case ZWJ -> (state & AFTER_LINKER) | ((state & AFTER_PICTOGRAPH) != 0 ? AFTER_EMOJI_JOINER : 0);
            case REGIONAL -> ~state & AFTER_HALF_A_FLAG;
            default -> 0;
        };
    }
}
