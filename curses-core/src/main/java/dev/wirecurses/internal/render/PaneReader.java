package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.grid.TextLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the text in a picture, in reading order. Upright lines cut each row into pieces, and pieces that lie under each
 * other between the same columns are a pane. Panes are read whole, by their top left corners.
 */
final class PaneReader {
    private static final String LEVEL_LINES = "─━═┄┅┈┉╌╍╴╶╸╺╼╾";
    private static final String ASCII_RULES = "-=_~*#+.:%@";

    /** Three, as in an ellipsis, can be text. */
    private static final int LEAST_RULE = 4;

    private final Picture picture;

    PaneReader(Picture picture) {
        this.picture = picture;
    }

    List<Passage> read() {
        List<List<Passage>> panes = new ArrayList<>();
        Map<Integer, List<Passage>> above = Map.of();
        int width = picture.grid.width();
        for (int y = 0; y < picture.grid.height(); y++) {
            Map<Integer, List<Passage>> here = new HashMap<>();
            for (int from = 0, to = 0; from < width; from = ++to) {
                while (to < width && !isUpright(y, to)) {
                    to++;
                }
                int columns = from * (width + 1) + to;
                List<Passage> pane = above.get(columns);
                if (pane == null) {
                    pane = new ArrayList<>();
                    panes.add(pane);
                }
                here.put(columns, pane);
                TextLine line = text(y, from, to, false);
                if (line.text().codePoints().anyMatch(Character::isLetterOrDigit)) {
                    pane.add(new Passage(y, from, to, line));
                }
            }
            above = here;
        }
        return panes.stream().flatMap(List::stream).toList();
    }

    /** The text of some cells, with one space for each run of blanks and decoration. */
    TextLine text(int y, int from, int to, boolean keepsLastSpace) {
        long[] row = picture.grid.row(y);
        StringBuilder text = new StringBuilder();
        List<TextLine.Run> runs = new ArrayList<>();
        boolean gap = false;
        int ruleEnd = 0;
        for (int x = from; x < to; x++) {
            long cell = row[x];
            ruleEnd = x < ruleEnd || keepsLastSpace ? ruleEnd : ruleEnd(row, x, to);
            if (x < ruleEnd || isBlank(cell)) {
                gap = !text.isEmpty();
            } else if (!Cells.isRightHalf(cell)) {
                text.append(gap ? " " : "").append(picture.tables.text(Cells.glyph(cell)));
                gap = false;
                long style = Cells.hasTablePaint(cell)
                        ? TextLine.style(cell & Cells.ATTRIBUTES, picture.tables.paint(cell))
                        : cell & Cells.STYLE;
                if (!runs.isEmpty() && runs.get(runs.size() - 1).style() == style) {
                    runs.remove(runs.size() - 1);
                }
                runs.add(new TextLine.Run(text.length(), style));
            }
        }
        return new TextLine(text + (gap && keepsLastSpace ? " " : ""), runs);
    }

    /** Where a rule or a shading of ASCII characters that starts here ends, or else 0. */
    private static int ruleEnd(long[] row, int x, int to) {
        int end = x;
        while (end < to && ASCII_RULES.indexOf(Cells.glyph(row[end])) >= 0) {
            end++;
        }
        return end - x >= LEAST_RULE ? end : 0;
    }

    /** Lines, blocks, shades and Braille patterns draw pictures. */
    private static boolean isBlank(long cell) {
        int glyph = Cells.glyph(cell);
        return glyph == ' '
                || (cell & Cells.INVISIBLE) != 0
                || glyph == Cells.BOARD
                || (glyph >= 0x2500 && glyph <= 0x25a0)
                || (glyph >= 0x2800 && glyph <= 0x28ff);
    }

    private boolean isUpright(int y, int x) {
        int glyph = glyph(y, x);
        if (glyph == '|' || glyph == '+') {
            return joins(glyph, glyph(y - 1, x)) || joins(glyph, glyph(y + 1, x));
        }
        return glyph >= 0x2500 && glyph < 0x2580 && LEVEL_LINES.indexOf(glyph) < 0;
    }

    private static boolean joins(int glyph, int neighbour) {
        return neighbour == '|' || (neighbour == '+' && glyph == '|');
    }

    private int glyph(int y, int x) {
        return y < 0 || y >= picture.grid.height()
                ? ' '
                : Cells.glyph(picture.grid.row(y)[x]);
    }
}
