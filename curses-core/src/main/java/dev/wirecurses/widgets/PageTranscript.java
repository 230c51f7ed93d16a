package dev.wirecurses.widgets;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One drawing of a page or a dialog as line mode has it: its lines in the order drawn, and what can be asked for. */
final class PageTranscript {
    enum Kind {
        TEXT,
        /** The item that has the focus. */
        CHOSEN,
        /** Never held back, as a line of a log is not. */
        URGENT,
        /** Read only with the whole page, as is text that the caller typed. */
        BACKGROUND
    }

    /** A line is news if the drawing before had none with an equal key. */
    record Line(Object key, StyledText text, Kind kind) {}

    /** Where typing goes. {@code typed} is good between drawings too. */
    record Prompt(String label, Supplier<String> typed) {}

    /** Rows that a number selects. */
    record Numbered(Widget widget, int count, IntConsumer select) {}

    private record Piece(Canvas canvas, int y, int x, StyledText text) {}

    /** Lines, blocks and Braille patterns; bars and rules in ASCII; padding. */
    private static final Pattern DECORATION = Pattern.compile("(?:[\\u2500-\\u25a0\\u2800-\\u28ff ]|[-=_~#.·]{4,}+)++");

    final List<Line> lines = new ArrayList<>();
    final List<Runnable> onceRead = new ArrayList<>();
    final List<Numbered> numbered = new ArrayList<>();

    /** What the names of buttons, items and tabs do, in lower case. */
    final Map<String, Runnable> named = new HashMap<>();

    final Map<Widget, String> labels = new HashMap<>();

    @Nullable
    Prompt prompt;

    boolean showsKeys;
    boolean asksSecret;

    /** Whether all of it will be read, and not only what has changed. */
    final boolean isWhole;

    private final List<Piece> pieces = new ArrayList<>();
    private final Set<Canvas> spoken = new HashSet<>();

    private @Nullable Canvas typedIn;
    private int typedRow;

    PageTranscript(boolean isWhole) {
        this.isWhole = isWhole;
    }

    /** The row of a widget's cursor is its prompt, unless it gives one. */
    void cursor(Canvas canvas, int y) {
        typedIn = canvas;
        typedRow = y;
    }

    /** Adds a line, after which nothing that the canvas draws is read. */
    void say(Canvas canvas, Line line) {
        mute(canvas);
        endPieces();
        if (!line.text().toString().isBlank()) {
            lines.add(line);
        }
    }

    void mute(Canvas canvas) {
        spoken.add(canvas);
        pieces.removeIf(piece -> piece.canvas().equals(canvas));
    }

    boolean isMuted(Canvas canvas) {
        return spoken.contains(canvas);
    }

    /** Takes what a widget draws, in case it says nothing. */
    void drawn(Canvas canvas, int y, int x, StyledText text) {
        if (!isMuted(canvas)) {
            if (!pieces.isEmpty() && !pieces.get(0).canvas().equals(canvas)) {
                endPieces();
            }
            pieces.add(new Piece(canvas, y, x, text));
        }
    }

    /** Takes the text of a window that a widget has drawn on directly. */
    void readBack(Canvas canvas, Window window) {
        pieces.clear();
        for (int y = 0; y < canvas.visible.rows() && canvas.visible.columns() > 0; y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < window.columns(); ) {
                Cell cell = window.cell(y, x);
                row.append(cell.style().has(Attribute.INVISIBLE) ? " " : cell.text());
                x += Math.max(1, Text.width(cell.text()));
            }
            drawn(canvas, y, 0, StyledText.of(row.toString()));
        }
    }

    /** Makes lines of the pieces that one widget has drawn. */
    void endPieces() {
        pieces.sort(Comparator.comparingInt(Piece::y).thenComparingInt(Piece::x));
        StyledText row = StyledText.of("");
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            row = row.and(piece.text());
            Piece next = index + 1 < pieces.size() ? pieces.get(index + 1) : null;
            if (next == null || next.y() != piece.y()) {
                StyledText text = row.withSpaceFor(DECORATION).onOneLine();
                if (piece.canvas().equals(typedIn) && piece.y() == typedRow) {
                    prompt = new Prompt(text.toString(), () -> "");
                } else if (text.toString().codePoints().anyMatch(Character::isLetterOrDigit)) {
                    lines.add(new Line(text.toString(), text, Kind.TEXT));
                }
                row = StyledText.of("");
            } else if (next.x() != piece.x() + piece.text().width()) {
                row = row.and(" ");
            }
        }
        pieces.clear();
    }
}
