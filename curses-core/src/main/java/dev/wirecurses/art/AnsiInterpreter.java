package dev.wirecurses.art;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Style;
import dev.wirecurses.internal.text.Clusters;
import dev.wirecurses.internal.text.Widths;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Plays a text's colours and cursor movements on to a {@link ArtGrid}. Any other sequence is skipped. */
final class AnsiInterpreter {
    /** What a PC shows for the codes below 32. */
    private static final String LOW_GLYPHS = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

    /** A control sequence, a string such as a title, or any other escape; each perhaps cut short. */
    private static final Pattern ESCAPE =
            Pattern.compile("\\e(?:\\[([0-?]*+)[ -/]*+([@-~])?|[\\]PX^_][^\\e\\a\\r\\n]*+\\a?|[ -/]*+([0-~])?)");

    private static final Pattern NUMBERS = Pattern.compile("[0-9;:]{0,200}");
    private static final int LARGEST_NUMBER = 99_999;
    private static final int TAB_STOP = 8;

    private final ArtGrid grid;
    private final SgrState rendition;
    private final int columns;
    private final boolean wrapsAtOnce;
    private boolean wrapped;
    private int y;
    /** After the last column is written, this is the width until the wrap happens. */
    private int x;

    private int savedY;
    private int savedX;

    private AnsiInterpreter(int columns, boolean iceColors, boolean wrapsAtOnce) throws ArtFormatException {
        grid = new ArtGrid(columns);
        rendition = new SgrState(iceColors);
        this.columns = columns;
        this.wrapsAtOnce = wrapsAtOnce;
    }

    /**
     * DOS wraps as soon as the last column is written, so its art has no line end after a full row, and one there
     * means an empty row. Art made for today's terminals ends every row. A file that ever counts on a wrap is the
     * first kind.
     */
    static ArtGrid draw(String text, int columns, boolean iceColors) throws ArtFormatException {
        String lines = text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text;
        AnsiInterpreter modern = new AnsiInterpreter(columns, iceColors, false).play(lines);
        return modern.wrapped ? new AnsiInterpreter(columns, iceColors, true).play(lines).grid : modern.grid;
    }

    private AnsiInterpreter play(String text) throws ArtFormatException {
        Matcher escape = ESCAPE.matcher(text);
        StringBuilder run = new StringBuilder();
        for (int at = 0; at < text.length() && (wrapsAtOnce || !wrapped); ) {
            int next = text.codePointAt(at);
            int start = at;
            at += Character.charCount(next);
            if ("\033\r\n\t".indexOf(next) < 0) {
                run.appendCodePoint(glyph(next));
                continue;
            }
            write(run);
            if (escape.region(start, text.length()).lookingAt()) {
                at = escape.end();
                escape(escape);
            } else {
                control(next);
            }
        }
        write(run);
        return this;
    }

    private static int glyph(int codePoint) {
        if (codePoint < LOW_GLYPHS.length()) {
            return LOW_GLYPHS.charAt(codePoint);
        }
        return codePoint == 0x7f ? '⌂' : Widths.of(codePoint) < 0 ? 0xfffd : codePoint;
    }

    private void write(StringBuilder run) throws ArtFormatException {
        Style style = rendition.style();
        for (Clusters clusters = new Clusters(run, 0); clusters.next(); ) {
            Cell cell = Cell.of(run.substring(clusters.start(), clusters.end()), style);
            if (cell.width() > 0 && cell.width() <= columns) {
                makeRoom(cell.width());
                grid.put(y, x, cell);
                x += cell.width();
            }
        }
        run.setLength(0);
        if (wrapsAtOnce) {
            makeRoom(1);
        }
    }

    private void makeRoom(int width) {
        if (x + width > columns) {
            wrapped = true;
            moveTo(y + 1, 0);
        }
    }

    private void control(int control) {
        if (control == '\t') {
            makeRoom(1);
            moveTo(y, x + TAB_STOP - x % TAB_STOP);
        } else {
            moveTo(control == '\n' ? y + 1 : y, 0);
        }
    }

    private void escape(Matcher escape) throws ArtFormatException {
        if ("7".equals(escape.group(3)) || "8".equals(escape.group(3))) {
            command(escape.group(3).equals("7") ? 's' : 'u', new int[1]);
        } else if (escape.group(2) != null) {
            String parameters = escape.group(1);
            char command = escape.group(2).charAt(0);
            if (parameters.equals("?33") && (command == 'h' || command == 'l')) {
                rendition.iceColors(command == 'h');
            } else if (NUMBERS.matcher(parameters).matches()) {
                command(command, numbers(parameters));
            }
        }
    }

    /** Colons, as in {@code 38:2::r:g:b}, count as semicolons once the empty colour space is out. */
    private static int[] numbers(String parameters) {
        return Arrays.stream(parameters.replace("::", ":").split("[;:]", -1))
                .mapToInt(digits -> digits.chars().reduce(0, (sum, c) -> Math.min(LARGEST_NUMBER, sum * 10 + c - '0')))
                .toArray();
    }

    private void command(char command, int[] numbers) throws ArtFormatException {
        if ("ABCD".indexOf(command) >= 0) {
            makeRoom(1);
        }
        int count = Math.max(1, numbers[0]);
        switch (command) {
            case 'm' -> rendition.select(numbers);
            case 't' -> rendition.selectRgb(numbers);
            case 'A' -> moveTo(y - count, x);
            case 'B' -> moveTo(y + count, x);
            case 'C' -> moveTo(y, x + count);
            case 'D' -> moveTo(y, x - count);
            case 'E' -> moveTo(y + count, 0);
            case 'F' -> moveTo(y - count, 0);
            case 'G' -> moveTo(y, count - 1);
            case 'd' -> moveTo(count - 1, x);
            case 'H', 'f' -> moveTo(count - 1, numbers.length > 1 ? numbers[1] - 1 : 0);
            case 'J' -> eraseDisplay(numbers[0]);
            case 'K' -> eraseLine(numbers[0]);
            case 's' -> {
                savedY = y;
                savedX = x;
            }
            case 'u' -> moveTo(savedY, savedX);
            default -> {}
        }
    }

    private void eraseDisplay(int part) throws ArtFormatException {
        if (part >= 2) {
            grid.eraseRows(0, Integer.MAX_VALUE);
            moveTo(0, 0);
        } else {
            grid.eraseRows(part == 0 ? y + 1 : 0, part == 0 ? Integer.MAX_VALUE : y);
            eraseLine(part);
        }
    }

    private void eraseLine(int part) throws ArtFormatException {
        Cell blank = Cell.of(' ', Style.DEFAULT.bg(rendition.style().bg()));
        grid.erase(y, part == 0 ? x : 0, part == 1 ? Math.min(columns, x + 1) : columns, blank);
    }

    private void moveTo(int row, int column) {
        y = Math.max(0, Math.min(LARGEST_NUMBER, row));
        x = Math.max(0, Math.min(columns - 1, column));
    }
}
