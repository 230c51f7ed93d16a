package dev.wirecurses.art;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Style;
import dev.wirecurses.internal.emulator.EscapeHandler;
import dev.wirecurses.internal.emulator.EscapeParser;
import dev.wirecurses.internal.emulator.PcGlyphs;
import dev.wirecurses.internal.emulator.SequenceArguments;
import dev.wirecurses.internal.emulator.SgrPen;
import dev.wirecurses.internal.screen.ApiBridge;
import dev.wirecurses.internal.text.Clusters;
import dev.wirecurses.internal.text.Widths;

/** Plays a text's colours and cursor movements on to a {@link ArtGrid}. Any other sequence is skipped. */
final class AnsiInterpreter implements EscapeHandler {
    private static final int DEL = 0x7f;
    private static final int ICE_COLORS_MODE = 33;
    private static final int TAB_STOP = 8;

    private final ArtGrid grid;
    private final SgrPen pen = new SgrPen(true);
    /** Text that has not been split into cells yet. */
    private final StringBuilder run = new StringBuilder();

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
        pen.iceColors(iceColors);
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
        EscapeParser parser = new EscapeParser(this, true);
        try {
            for (int at = 0; at < text.length() && (wrapsAtOnce || !wrapped); ) {
                int next = text.codePointAt(at);
                at += Character.charCount(next);
                parser.accept(next);
            }
            parser.finish();
            write();
        } catch (ArtGrid.TooTallException e) {
            throw new ArtFormatException(e.reason);
        }
        return this;
    }

    @Override
    public void print(int codePoint) {
        run.appendCodePoint(codePoint == DEL ? PcGlyphs.of(DEL) : Widths.of(codePoint) < 0 ? 0xfffd : codePoint);
    }

    private Style style() {
        return ApiBridge.API.newStyle(pen.attributes(), pen.paint());
    }

    private void write() {
        Style style = style();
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

    @Override
    public void control(int code) {
        if (code == '\t') {
            write();
            makeRoom(1);
            moveTo(y, x + TAB_STOP - x % TAB_STOP);
        } else if (code == '\r' || code == '\n') {
            write();
            moveTo(code == '\n' ? y + 1 : y, 0);
        } else {
            print(PcGlyphs.of(code));
        }
    }

    @Override
    public void escape(int intermediate, int last) {
        write();
        if (intermediate == 0 && (last == '7' || last == '8')) {
            saveOrRestore(last == '7');
        }
    }

    @Override
    public void sequence(SequenceArguments arguments, int last) {
        write();
        if (arguments.prefix() == 0 && arguments.intermediate() == 0) {
            command(last, arguments);
        } else if (arguments.prefix() == '?' && arguments.get(0) == ICE_COLORS_MODE && (last == 'h' || last == 'l')) {
            pen.iceColors(last == 'h');
        }
    }

    private void command(int command, SequenceArguments numbers) {
        if ("ABCD".indexOf(command) >= 0) {
            makeRoom(1);
        }
        int count = numbers.positive(0);
        switch (command) {
            case 'm' -> pen.select(numbers);
            case 't' -> pen.selectRgb(numbers);
            case 'A' -> moveTo(y - count, x);
            case 'B' -> moveTo(y + count, x);
            case 'C' -> moveTo(y, x + count);
            case 'D' -> moveTo(y, x - count);
            case 'E' -> moveTo(y + count, 0);
            case 'F' -> moveTo(y - count, 0);
            case 'G' -> moveTo(y, count - 1);
            case 'd' -> moveTo(count - 1, x);
            case 'H', 'f' -> moveTo(count - 1, numbers.get(1) - 1);
            case 'J' -> eraseDisplay(numbers.get(0));
            case 'K' -> eraseLine(numbers.get(0));
            case 's', 'u' -> saveOrRestore(command == 's');
            default -> {}
        }
    }

    private void saveOrRestore(boolean save) {
        if (save) {
            savedY = y;
            savedX = x;
        } else {
            moveTo(savedY, savedX);
        }
    }

    private void eraseDisplay(int part) {
        if (part >= 2) {
            grid.eraseRows(0, Integer.MAX_VALUE);
            moveTo(0, 0);
        } else {
            grid.eraseRows(part == 0 ? y + 1 : 0, part == 0 ? Integer.MAX_VALUE : y);
            eraseLine(part);
        }
    }

    private void eraseLine(int part) {
        Cell blank = Cell.of(' ', Style.DEFAULT.bg(style().bg()));
        grid.erase(y, part == 0 ? x : 0, part == 1 ? Math.min(columns, x + 1) : columns, blank);
    }

    private void moveTo(int row, int column) {
        y = Math.max(0, Math.min(SequenceArguments.LARGEST, row));
        x = Math.max(0, Math.min(columns - 1, column));
    }
}
