package dev.wirecurses.art;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Window;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A picture from an .ANS file, as cells. It is immutable, so one can be drawn for every caller.
 *
 * <p>The file may be in CP437, UTF-8 or UTF-16. A SAUCE record gives its width, which is otherwise 80, and whether
 * blinking stands for a bright background. It may have up to 2 MiB, 1,000 columns, 10,000 rows and 1,000,000 cells.
 */
public final class AnsiArt {
    private static final int MAX_BYTES = 2 << 20;
    private static final int USUAL_COLUMNS = 80;

    private final ArtGrid grid;
    private final Sauce sauce;
    private final int columns;

    private AnsiArt(String text, Sauce sauce) throws ArtFormatException {
        this.sauce = sauce;
        grid = AnsiInterpreter.draw(text, sauce.columns() > 0 ? sauce.columns() : USUAL_COLUMNS, sauce.iceColors());
        columns = sauce.columns() > 0 ? sauce.columns() : grid.usedColumns();
    }

    /**
     * Reads a file.
     *
     * @throws ArtFormatException if it is not ANSI art or is past a limit; the message starts with its path
     */
    public static AnsiArt read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new ArtFormatException(file + ": this is a folder; name an .ANS file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        } catch (ArtFormatException e) {
            throw new ArtFormatException(file + ": " + e.getMessage());
        }
    }

    /** Reads a stream to its end, or just past the limit, and leaves it open. */
    public static AnsiArt read(InputStream in) throws IOException {
        return parse(in.readNBytes(MAX_BYTES + 1));
    }

    /** Reads the bytes of a file. */
    public static AnsiArt parse(byte[] bytes) throws ArtFormatException {
        checkSize(bytes.length);
        ArtFile file = ArtFile.of(bytes);
        return new AnsiArt(file.text(), file.sauce());
    }

    /** Reads text that is already decoded, at a stated width: for art in the source, or in another code page. */
    public static AnsiArt parse(String text, int columns) throws ArtFormatException {
        if (columns < 1) {
            throw new IllegalArgumentException("the width must be at least 1, not " + columns);
        }
        checkSize(text.length());
        return new AnsiArt(text, new Sauce("", "", "", columns, false));
    }

    private static void checkSize(int size) throws ArtFormatException {
        if (size > MAX_BYTES) {
            throw new ArtFormatException("the art is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
    }

    /** Returns the height, down to the last row that was drawn on. */
    public int rows() {
        return grid.usedRows();
    }

    /** Returns the stated width; or if there is none, as far as the last column that was drawn on. */
    public int columns() {
        return columns;
    }

    /** Returns the cell at a position: the same one for both columns of a wide character, and a blank outside. */
    public Cell cell(int y, int x) {
        return grid.cell(y, x);
    }

    /** Returns the title from the SAUCE record, or an empty string. */
    public String title() {
        return sauce.title();
    }

    /** Returns the artist from the SAUCE record, or an empty string. */
    public String author() {
        return sauce.author();
    }

    /** Returns the artist's group from the SAUCE record, or an empty string. */
    public String group() {
        return sauce.group();
    }

    /**
     * Draws the picture with its corner at a position, which may lie outside the window: a negative row scrolls it.
     * Where the art sets no colour, the window's shows.
     */
    public void draw(Window window, int top, int left) {
        for (int y = Math.max(0, top); y < window.rows() && (long) y - top < rows(); y++) {
            for (int x = 0; x < columns && (long) left + x < window.columns(); ) {
                Cell cell = cell(y - top, x);
                window.putClipped(y, left + x, cell.text(), cell.style());
                x += cell.width();
            }
        }
    }
}
