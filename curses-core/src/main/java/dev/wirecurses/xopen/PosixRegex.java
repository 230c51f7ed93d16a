package dev.wirecurses.xopen;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Searches text for a POSIX extended regular expression. It follows every way of matching at once, so a search costs at
 * most the text's length times the program's, whatever the text; {@link java.util.regex} backtracks, and has no bound.
 */
final class PosixRegex {
    /** An instruction. Jumps are relative, so a piece of program can be repeated by copying it. */
    sealed interface Step {}

    /** Takes one code point. */
    record Take(IntPredicate accepts) implements Step {}

    /** Goes on at two places, which may be the same. */
    record Fork(int first, int second) implements Step {}

    /** Goes on if the code points on either side allow it. Past an end of the text there is -1. */
    record Anchor(BiPredicate<Integer, Integer> holds) implements Step {}

    private final List<Step> program;

    private PosixRegex(List<Step> program) {
        this.program = program;
    }

    /** Null if the expression is malformed or too large. */
    static @Nullable PosixRegex compile(@Nullable String expression) {
        try {
            return expression == null ? null : new PosixRegex(new PosixRegexParser(expression).parse());
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }

    boolean find(String text) {
        Deque<Integer> pending = new ArrayDeque<>();
        Deque<Integer> advanced = new ArrayDeque<>();
        BitSet reached = new BitSet();
        int before = -1;
        for (int at = 0; at <= text.length(); at += Character.charCount(before)) {
            int next = at < text.length() ? text.codePointAt(at) : -1;
            reached.clear();
            pending.push(0);
            pending.addAll(advanced);
            advanced.clear();
            while (!pending.isEmpty()) {
                int index = pending.pop();
                if (index == program.size()) {
                    return true;
                }
                if (reached.get(index)) {
                    continue;
                }
                reached.set(index);
                Step step = program.get(index);
                if (step instanceof Fork fork) {
                    pending.push(index + fork.first());
                    pending.push(index + fork.second());
                } else if (step instanceof Anchor anchor && anchor.holds().test(before, next)) {
                    pending.push(index + 1);
                } else if (step instanceof Take take
                        && next >= 0
                        && take.accepts().test(next)) {
                    advanced.push(index + 1);
                }
            }
            before = next;
        }
        return false;
    }
}
