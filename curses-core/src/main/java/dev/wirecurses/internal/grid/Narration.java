package dev.wirecurses.internal.grid;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** What an app has to say in line mode. Unlike cells, lines queue up, since a later one does not replace an earlier. */
public final class Narration {
    /** Room for the longest text that an editor takes by default, twice over. */
    public static final int MAX_CHARACTERS = 131_072;

    /** What a line or a change of style costs besides its text. */
    private static final int OVERHEAD = 16;

    /** The line that is left open for typing. */
    public String label = "";

    public String typed = "";

    /** Whether what is typed at the prompt must not be shown. */
    public boolean secret;

    /** Whether the lines stand for the cells, which are then not read. */
    public boolean replacesCells;

    /** One-off: the app has read a key since the last frame, so what changed is an answer. */
    public boolean answersKey;

    /** One-off: the caller has pressed Ctrl+L. */
    public boolean readsAgain;

    /** The server's notice, while it is on show. */
    public @Nullable String notice;

    private final Queue<TextLine> lines = new ArrayDeque<>(0);
    private long size;
    private int skipped;

    /** Past the limit, the oldest lines make room. */
    public void add(TextLine line) {
        lines.add(line);
        size += cost(line);
        while (size > MAX_CHARACTERS && lines.size() > 1) {
            size -= cost(lines.remove());
            skipped++;
        }
    }

    /** The next line, or null. One says how many were dropped. */
    public @Nullable TextLine take() {
        if (skipped > 0) {
            TextLine gap = TextLine.plain("(" + skipped + (skipped == 1 ? " line" : " lines") + " skipped)");
            skipped = 0;
            return gap;
        }
        TextLine line = lines.poll();
        size -= line == null ? 0 : cost(line);
        return line;
    }

    public void moveLinesTo(Narration other) {
        for (TextLine line = take(); line != null; line = take()) {
            other.add(line);
        }
    }

    private static long cost(TextLine line) {
        return line.text().length() + (long) OVERHEAD * line.runs().size();
    }
}
