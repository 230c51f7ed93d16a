package dev.wirecurses.xopen;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.text.Widths;
import dev.wirecurses.internal.window.AlternateCharset;
import dev.wirecurses.internal.window.Viewport;
import dev.wirecurses.internal.window.WindowState;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.StringJoiner;

/** Writes a window in the format of scr_dump(5). */
final class DumpWriter {
    /** ncurses wants its own name and a version here. This is the release whose files ours were compared with. */
    private static final String FIRST_LINE = "\210\210\210\210ncurses 6.4.20221231\n";

    private static final HexFormat HEX = HexFormat.of();

    private final WindowState window;
    private final StringBuilder text = new StringBuilder();
    /** The rendition in force, which is written only where it changes. */
    private int attributes;

    private int pair;

    private DumpWriter(WindowState window) {
        this.window = window;
    }

    static void write(WindowState window, OutputStream out) throws IOException {
        DumpWriter writer = new DumpWriter(window);
        writer.header();
        for (int y = 0; y < window.height(); y++) {
            writer.row(y);
            out.write(writer.text.toString().getBytes(StandardCharsets.ISO_8859_1));
            writer.text.setLength(0);
        }
        out.flush();
    }

    private void header() {
        text.append(FIRST_LINE);
        number("_cury", window.y());
        number("_curx", window.x());
        number("_maxy", window.height() - 1);
        number("_maxx", window.width() - 1);
        number("_begy", Math.max(0, window.top()));
        number("_begx", Math.max(0, window.left()));
        number("_flags", Pads.isPad(window) ? DumpFormat.PAD : 0);
        restart("_attrs=");
        rendition(window.pen());
        text.append('\n');
        for (DumpFormat.Flag flag : DumpFormat.FLAGS) {
            if (flag.isOn().test(window.options)) {
                text.append("flag=").append(flag.name()).append('\n');
            }
        }
        number("_delay", window.options.delay);
        number("_regtop", window.regionTop());
        number("_regbottom", window.regionBottom());
        if (Pads.isPad(window)) {
            view(window.view());
        }
        restart("_bkgrnd=");
        cell(window.background());
        text.append('\n');
        number("_color", window.tables().paint(window.pen()).pair());
        restart("rows:\n");
    }

    private void view(Viewport view) {
        boolean shown = view.rows() > 0;
        number("_pad._pad_y", shown ? view.y() : -1);
        number("_pad._pad_x", shown ? view.x() : -1);
        number("_pad._pad_top", shown ? view.top() : -1);
        number("_pad._pad_left", shown ? view.left() : -1);
        number("_pad._pad_bottom", shown ? view.top() + view.rows() - 1 : -1);
        number("_pad._pad_right", shown ? view.left() + view.columns() - 1 : -1);
    }

    private void number(String name, int value) {
        if (value != 0) {
            text.append(name).append('=').append(value).append('\n');
        }
    }

    private void restart(String label) {
        text.append(label);
        attributes = 0;
        pair = 0;
    }

    private void row(int y) {
        text.append(y + 1).append(':');
        for (int x = 0; x < window.width(); x++) {
            long cell = window.cell(y, x);
            if (!Cells.isRightHalf(cell)) {
                cell(cell);
            }
        }
        text.append('\n');
    }

    private void cell(long cell) {
        String cluster = window.tables().text(Cells.glyph(cell));
        int first = cluster.codePointAt(0);
        if (isLineDrawing(Cells.glyph(cell))) {
            rendition(cell | Cells.ALTERNATE);
            character(AlternateCharset.letter(Cells.glyph(cell)));
            return;
        }
        rendition(cell);
        character(first);
        cluster.codePoints().skip(1).forEach(codePoint -> {
            text.append("\\+");
            character(codePoint);
        });
        // ncurses measures a cell by its first code point, so the rest of the row needs this to stay in place.
        if (Cells.isLeftHalf(cell) && Widths.of(first) < 2) {
            character(' ');
        }
    }

    /** The alternate set's arrows and signs are left out: they are more often text than drawing. */
    private static boolean isLineDrawing(int glyph) {
        return glyph == Cells.BOARD || (glyph >= '⎺' && glyph <= '◆' && AlternateCharset.letter(glyph) >= 0);
    }

    private void rendition(long cell) {
        int newAttributes = (int) (cell >>> Cells.ATTRIBUTE_SHIFT) & 0xffff;
        int newPair = window.tables().paint(cell).pair();
        if (newAttributes == attributes && newPair == pair) {
            return;
        }
        StringJoiner names = new StringJoiner("|");
        // ncurses reads each name as one more attribute, so only this turns any off.
        if (newAttributes == 0 || (attributes & ~newAttributes) != 0) {
            names.add("NORMAL");
        }
        // From the top, because ncurses 6.4 reads ITALIC as NORMAL.
        for (int bit = DumpFormat.ATTRIBUTES.size() - 1; bit >= 0; bit--) {
            if ((newAttributes >> bit & 1) != 0) {
                names.add(DumpFormat.ATTRIBUTES.get(bit));
            }
        }
        text.append("\\{")
                .append(names)
                .append(newPair == pair ? "" : "|C" + newPair)
                .append('}');
        attributes = newAttributes;
        pair = newPair;
    }

    private void character(int codePoint) {
        if (codePoint == ' ' || codePoint == '\\') {
            text.append(codePoint == ' ' ? "\\s" : "\\\\");
        } else if (codePoint > 0xffff) {
            text.append("\\U").append(HEX.toHexDigits(codePoint));
        } else if (codePoint > 0xff) {
            text.append("\\u").append(HEX.toHexDigits((char) codePoint));
        } else if (codePoint < ' ' || codePoint > '~' || codePoint == '}') {
            // ncurses takes any bare closing brace for the end of a rendition.
            text.append('\\').append(codePoint >> 6).append(codePoint >> 3 & 7).append(codePoint & 7);
        } else {
            text.append((char) codePoint);
        }
    }
}
