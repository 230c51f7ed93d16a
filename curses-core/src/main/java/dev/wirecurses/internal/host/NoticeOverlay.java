package dev.wirecurses.internal.host;

import dev.wirecurses.curses.Text;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.text.Widths;
import dev.wirecurses.internal.window.ControlPictures;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;

/**
 * A notice from the server, over the top rows. It is in the picture only while a frame is rendered, so the app's own
 * cells are never lost. Only the app's thread may add to the tables, so marks that do not compose are left out.
 */
final class NoticeOverlay {
    private static final int MAX_ROWS = 4;
    private static final int MAX_LENGTH = 1000;
    /** Not bold as well: PuTTY and the VGA would draw that grey on grey. */
    private static final long STYLE = Cells.REVERSE;

    private final String text;
    private long[][] rows = new long[0][];

    NoticeOverlay(String notice) {
        StringBuilder shown = new StringBuilder();
        Normalizer.normalize(notice.substring(0, Math.min(notice.length(), MAX_LENGTH)), Normalizer.Form.NFC)
                .codePoints()
                .filter(codePoint -> Widths.of(codePoint) != 0)
                .map(codePoint -> Widths.of(codePoint) < 0 ? ControlPictures.placeholder(codePoint) : codePoint)
                .forEach(shown::appendCodePoint);
        text = shown.toString();
    }

    /** Runs {@code render} with the banner in the picture, whose lock the caller holds. */
    void over(Picture picture, Runnable render) {
        if (rows.length == 0 || rows[0].length != picture.grid.width() || rows.length > picture.grid.height()) {
            layOut(picture.grid.height(), picture.grid.width());
        }
        swap(picture);
        picture.narration.notice = text;
        try {
            render.run();
        } finally {
            picture.narration.notice = null;
            swap(picture);
        }
    }

    private void swap(Picture picture) {
        for (int y = 0; y < rows.length; y++) {
            long[] row = picture.grid.row(y);
            for (int x = 0; x < row.length; x++) {
                long cell = row[x];
                row[x] = rows[y][x];
                rows[y][x] = cell;
            }
        }
        picture.damage.addRows(0, rows.length);
    }

    private void layOut(int height, int width) {
        List<String> lines = Text.wrap(text, Math.max(2, width - 2));
        rows = new long[Math.min(lines.size(), Math.min(MAX_ROWS, height))][width];
        for (int y = 0; y < rows.length; y++) {
            Arrays.fill(rows[y], STYLE | Cells.BLANK);
            int x = 1;
            for (int codePoint : lines.get(y).codePoints().toArray()) {
                if (x + Widths.of(codePoint) > width) {
                    break;
                }
                if (Widths.of(codePoint) == 2) {
                    rows[y][x++] = STYLE | Cells.LEFT_HALF | codePoint;
                    rows[y][x++] = STYLE | Cells.RIGHT_HALF | codePoint;
                } else {
                    rows[y][x++] = STYLE | codePoint;
                }
            }
        }
    }
}
