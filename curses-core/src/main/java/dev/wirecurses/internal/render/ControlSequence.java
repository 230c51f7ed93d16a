package dev.wirecurses.internal.render;

import dev.wirecurses.internal.terminfo.Evaluator;
import dev.wirecurses.internal.terminfo.Parameterized;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A capability that takes a count or a place, with its price in bytes. Those in the form of ECMA-48 are written
 * directly, without the parameters that are defaults; any other goes through the terminfo interpreter.
 */
final class ControlSequence {
    /** The cost of what a terminal cannot do. A few of these can be added up. */
    static final int NEVER = 1 << 24;

    private static final Pattern STANDARD = Pattern.compile("\033\\[(%i)?%p1%d(?:;%p2%d)?([@-~])");
    private static final ThreadLocal<Evaluator> EVALUATOR = ThreadLocal.withInitial(Evaluator::new);

    static final ControlSequence REPEAT = new ControlSequence("\033[%p1%db", "");

    static final ControlSequence NONE = new ControlSequence("", "");

    private final String once;
    private final char finalByte;
    private final int origin;
    private final @Nullable Parameterized other;
    private final int otherCost;
    /** The bytes for each small count or place, packed; 0 where they are too many. */
    private final long[] packed = new long[100];

    /** Either may be empty: the form with parameters, and the form that does the same for a count of one. */
    ControlSequence(String parameterized, String once) {
        this.once = once;
        Matcher standard = STANDARD.matcher(parameterized);
        boolean isStandard = standard.matches();
        finalByte = isStandard ? standard.group(2).charAt(0) : 0;
        origin = isStandard && standard.group(1) != null ? 1 : 0;
        other = isStandard || parameterized.isEmpty() ? null : Parameterized.compile(parameterized);
        otherCost = other == null ? NEVER : other.expand(10, 10).length();
        for (int n = 0; n < packed.length && other == null; n++) {
            if (Math.min(repeatedCost(n), parameterizedCost(n)) <= Long.BYTES) {
                String number = n + origin == 1 ? "" : Integer.toString(n + origin);
                packed[n] = FrameWriter.pack(repeats(n) ? once.repeat(n) : "\033[" + number + finalByte);
            }
        }
    }

    boolean exists() {
        return cost(1) < NEVER;
    }

    /** Whether it has the form of ECMA-48, which for a small count is as short as any other way could be. */
    boolean isStandard() {
        return finalByte != 0;
    }

    int cost(int n) {
        return isPacked(n) ? FrameWriter.length(packed[n]) : Math.min(repeatedCost(n), parameterizedCost(n));
    }

    void write(FrameWriter writer, int n) {
        if (isPacked(n)) {
            writer.putPacked(packed[n]);
        } else if (repeats(n)) {
            for (int i = 0; i < n; i++) {
                writer.put(once);
            }
        } else {
            write(writer, n, 1 - origin);
        }
    }

    int cost(int first, int second) {
        if (finalByte == 0) {
            return otherCost;
        }
        if (second + origin == 1) {
            return first + origin == 1 ? 3 : 3 + FrameWriter.digits(first + origin);
        }
        return 4 + FrameWriter.digits(first + origin) + FrameWriter.digits(second + origin);
    }

    void write(FrameWriter writer, int first, int second) {
        if (other != null) {
            writer.putExpanded(EVALUATOR.get().evaluate(other, first, second));
            return;
        }
        writer.csi();
        if (first + origin != 1 || second + origin != 1) {
            writer.number(first + origin);
        }
        if (second + origin != 1) {
            writer.put(';');
            writer.number(second + origin);
        }
        writer.put(finalByte);
    }

    private boolean isPacked(int n) {
        return n < packed.length && packed[n] != 0;
    }

    private boolean repeats(int n) {
        return repeatedCost(n) <= parameterizedCost(n);
    }

    private int repeatedCost(int n) {
        return once.isEmpty() ? NEVER : n * once.length();
    }

    private int parameterizedCost(int n) {
        // An entry that spells out the single step has a reason: to SyncTERM a bare CSI M may start a tune.
        return n == 1 && !once.isEmpty() ? NEVER : cost(n, 1 - origin);
    }
}
