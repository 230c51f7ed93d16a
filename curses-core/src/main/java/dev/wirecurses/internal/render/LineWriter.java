package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.TextLine;
import dev.wirecurses.internal.text.Widths;

/** Prints whole lines, and keeps one open after them in which typing is echoed. It moves only by CR LF and backspace. */
final class LineWriter {
    private final FrameWriter writer;
    private final RenditionState rendition;
    private final GlyphEncoder glyphs;
    private final boolean echoes;
    private String label = "";

    /** What is on the terminal's last line, the label included. */
    private String open = "";

    /** With no echo, the prompt that was printed last, until it is answered. */
    private String asked = "";

    /** A client that edits its own lines gets no echo, and each prompt once, as a whole line. */
    LineWriter(FrameWriter writer, RenditionState rendition, GlyphEncoder glyphs, boolean echoes) {
        this.echoes = echoes;
        this.writer = writer;
        this.rendition = rendition;
        this.glyphs = glyphs;
    }

    /** A line that carries on from the open one finishes it, so an answer is not printed twice. */
    void print(TextLine line) {
        asked = line.text().startsWith(asked) ? "" : asked;
        if (!open.isEmpty() && line.text().equals(open.stripTrailing())) {
            closeLine();
            return;
        }
        if (!line.text().startsWith(open)) {
            closeLine();
        }
        int at = open.length();
        for (TextLine.Run run : line.runs()) {
            if (run.end() > at) {
                rendition.set(run.style() | ' ');
                write(line.text().substring(at, run.end()));
                at = run.end();
            }
        }
        rendition.plain();
        writer.put("\r\n");
        open = "";
    }

    void prompt(String newLabel, String typed, int columns) {
        String wanted = newLabel + typed;
        if (!echoes) {
            String question = newLabel.isEmpty() ? typed : newLabel;
            if (!question.equals(asked) && !wanted.isBlank()) {
                print(TextLine.plain(wanted.stripTrailing()));
            }
            asked = question;
            return;
        }
        if (!wanted.startsWith(open)) {
            // Backspace does not go up to the row before, and terminals differ on what it does to part of a cluster.
            boolean erases = newLabel.equals(label)
                    && open.startsWith(wanted)
                    && !(wanted.isEmpty() && open.codePointCount(0, open.length()) > 1)
                    && width(open) < columns
                    && open.substring(wanted.length()).codePoints().allMatch(gone -> Widths.of(gone) > 0);
            if (erases) {
                writer.put("\b \b".repeat(width(open.substring(wanted.length()))));
                open = wanted;
            } else {
                endLine();
            }
        }
        write(wanted.substring(open.length()));
        label = newLabel;
        open = wanted;
    }

    /** Ends the open line, if there is one, so that the next prompt is printed whole. */
    void endLine() {
        asked = "";
        closeLine();
    }

    /** The app has written bytes of its own, which may have left the cursor anywhere in a line. */
    void interrupted() {
        rendition.reset();
        writer.put("\r\n");
        open = "";
        asked = "";
    }

    private void closeLine() {
        if (!open.isEmpty()) {
            writer.put("\r\n");
            open = "";
        }
    }

    private void write(String text) {
        glyphs.writeText(text, Integer.MAX_VALUE);
    }

    private int width(String text) {
        return text.codePoints()
                .map(codePoint -> Math.min(Math.abs(Widths.of(codePoint)), glyphs.isUtf8() ? 2 : 1))
                .sum();
    }
}
