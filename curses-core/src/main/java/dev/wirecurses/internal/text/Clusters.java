package dev.wirecurses.internal.text;

/** Walks through the grapheme clusters of a text. */
public final class Clusters {
    private final CharSequence text;
    private int start;
    private int end;
    private int width;

    /** Starts before the cluster at an offset. */
    public Clusters(CharSequence text, int from) {
        this.text = text;
        end = from;
    }

    /** Moves to the next cluster; false at the end of the text. */
    public boolean next() {
        start = end;
        int state = Graphemes.START;
        while (end < text.length()) {
            int codePoint = Character.codePointAt(text, end);
            int next = Graphemes.step(state, codePoint);
            if (end > start && Graphemes.startsCluster(next)) {
                break;
            }
            state = next;
            end += Character.charCount(codePoint);
        }
        width = Graphemes.width(state);
        return end > start;
    }

    /**
     * Moves to what a window would put in its next cell; false at the end of the text. That is a cluster, except in
     * ill-formed text: whatever has no width joins the character before it, and a placeholder always stands alone.
     */
    public boolean nextCell() {
        start = end;
        if (end == text.length()) {
            return false;
        }
        int first = Character.codePointAt(text, end);
        end += Character.charCount(first);
        int state = Graphemes.step(Graphemes.START, first);
        width = Graphemes.width(state);
        for (int kept = 1; end < text.length() && Widths.of(first) > 0; kept++) {
            int codePoint = Character.codePointAt(text, end);
            int next = Graphemes.step(state, codePoint);
            if (Widths.of(codePoint) < 0 || (Widths.of(codePoint) > 0 && Graphemes.startsCluster(next))) {
                break;
            }
            if (kept < Graphemes.MAX_CODE_POINTS) {
                state = next;
                width = Math.max(width, Graphemes.width(next));
            }
            end += Character.charCount(codePoint);
        }
        return true;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public int width() {
        return width;
    }
}
