package dev.wirecurses.xopen;

import dev.wirecurses.curses.Style;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.window.Viewport;
import dev.wirecurses.internal.window.WindowOptions;
import dev.wirecurses.internal.window.WindowResizer;
import dev.wirecurses.internal.window.WindowState;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a window in the format of scr_dump(5). Time and memory follow the bytes read, not the size that is claimed. */
final class DumpReader {
    private static final int MAX_HEADER_LINES = 100;
    private static final int MAX_WORD = 80;

    private final DumpInput input;
    /** The header's other values. Those that we have no use for may be anything. */
    private final Map<String, String> values = new HashMap<>();

    private final WindowOptions options = new WindowOptions();
    private long pen;
    private long backgroundStyle;
    private @Nullable String background;

    private DumpReader(InputStream in) {
        input = new DumpInput(in);
        options.insertsCharacters = false;
    }

    /** Throws an exception that names the line and the cause if the dump is damaged or past a window's limits. */
    static WindowState read(ScreenState screenState, InputStream in) throws IOException {
        DumpReader reader = new DumpReader(in);
        reader.header();
        WindowState window = reader.rows(screenState);
        reader.restore(window);
        return window;
    }

    private void header() throws IOException {
        input.skipMagic();
        input.until("", MAX_WORD);
        for (int lines = 0; lines < MAX_HEADER_LINES && input.accept('\n'); lines++) {
            String name = input.until("=", MAX_WORD);
            if (name.equals("rows:")) {
                return;
            }
            if (!input.accept('=')) {
                break;
            }
            field(name);
        }
        throw input.damaged("the header does not go on to \"rows:\"");
    }

    private void field(String name) throws IOException {
        DumpCells cells = new DumpCells(input);
        switch (name) {
            case "_attrs" -> {
                cells.rendition();
                pen = cells.style();
            }
            case "_bkgrnd" -> {
                background = cells.next();
                backgroundStyle = cells.style();
            }
            case "_bkgd" -> {
                String character = cells.narrowBackground();
                if (background == null) {
                    background = character;
                    backgroundStyle = cells.style();
                }
            }
            case "flag" -> {
                String word = input.until("", MAX_WORD);
                DumpFormat.FLAGS.stream()
                        .filter(flag -> flag.name().equals(word))
                        .forEach(flag -> flag.turnOn().accept(options));
            }
            default -> values.put(name, input.until("", MAX_WORD));
        }
    }

    private int number(String name, int least, int most) throws IOException {
        int value = input.number(values.getOrDefault(name, "0"));
        if (value < least || value > most) {
            throw input.damaged(name + " is " + value + ", not from " + least + " to " + most);
        }
        return value;
    }

    private WindowState rows(ScreenState screenState) throws IOException {
        int height = number("_maxy", 0, WindowState.MAX_SIDE - 1) + 1;
        int width = number("_maxx", 0, WindowState.MAX_SIDE - 1) + 1;
        if (!WindowState.isPossibleSize(height, width)) {
            throw input.damaged("the window has more than " + WindowState.MAX_CELLS + " cells");
        }
        boolean pad = (number("_flags", Short.MIN_VALUE, 0xffff) & DumpFormat.PAD) != 0;
        WindowState window = screenState.newWindow(1, width, pad ? WindowState.Kind.PAD : WindowState.Kind.WINDOW);
        DumpCells cells = new DumpCells(input);
        for (int y = 0; y < height; y++) {
            if (y == window.height()) {
                window.resize(Math.min(height, 2 * y), width);
            }
            input.expect((height - y) * width);
            if (!input.accept("\n" + (y + 1) + ":")) {
                throw input.damaged("row " + (y + 1) + " of " + height + " is missing");
            }
            cells.row(window, y);
        }
        return window;
    }

    private void restore(WindowState window) throws IOException {
        window.options.copyFrom(options);
        window.options.delay = number("_delay", Integer.MIN_VALUE, Integer.MAX_VALUE);
        int pair = number("_color", 0, Style.MAX_PAIR);
        long blank = background == null ? Cells.BLANK : DumpCells.pack(background, backgroundStyle, window.tables());
        if (Cells.glyph(blank) == 0 || Cells.isLeftHalf(blank)) {
            blank = Cells.blanked(blank);
        }
        window.rendition(pair == 0 ? pen : (pen & Cells.ATTRIBUTES) | Cells.pairPaint(pair), blank);
        // ncurses can leave its cursor and its scrolling region outside a window, so that is no sign of damage.
        window.region(0, window.height() - 1);
        window.region(coordinate("_regtop"), coordinate("_regbottom"));
        window.move(
                Math.min(coordinate("_cury"), window.height() - 1), Math.min(coordinate("_curx"), window.width() - 1));
        window.moveTo(coordinate("_begy"), coordinate("_begx"));
        if (Pads.isPad(window) && coordinate("_pad._pad_y") >= 0) {
            restoreView(window);
        }
        WindowResizer.settle(window);
    }

    private void restoreView(WindowState pad) throws IOException {
        Viewport view = Pads.corners(
                coordinate("_pad._pad_y"),
                coordinate("_pad._pad_x"),
                coordinate("_pad._pad_top"),
                coordinate("_pad._pad_left"),
                coordinate("_pad._pad_bottom"),
                coordinate("_pad._pad_right"));
        if (view.rows() > 0
                && view.columns() > 0
                && pad.contains(view.y(), view.x())
                && pad.contains(view.y() + view.rows() - 1, view.x() + view.columns() - 1)) {
            pad.view(view);
        }
    }

    private int coordinate(String name) throws IOException {
        return number(name, -WindowState.MAX_CELLS, WindowState.MAX_CELLS);
    }
}
