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
