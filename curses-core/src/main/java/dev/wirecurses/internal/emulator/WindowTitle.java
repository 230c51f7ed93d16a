package dev.wirecurses.internal.emulator;

import dev.wirecurses.internal.text.Widths;
import java.util.ArrayDeque;
import java.util.Deque;

/** The title that a program has set, cleaned, and the ones that it has put by. */
final class WindowTitle {
    private static final int LONGEST = 256;
    private static final int MOST_SAVED = 10;

    private final Deque<String> saved = new ArrayDeque<>(0);
    private String text = "";

    String text() {
        return text;
    }

    void set(String title) {
        StringBuilder clean = new StringBuilder();
        title.codePoints()
                .filter(codePoint -> Widths.of(codePoint) >= 0)
                .limit(LONGEST)
                .forEach(clean::appendCodePoint);
        text = clean.toString();
    }

    void save() {
        if (saved.size() == MOST_SAVED) {
            saved.removeLast();
        }
        saved.push(text);
    }

    void restore() {
        text = saved.isEmpty() ? text : saved.pop();
    }
}
