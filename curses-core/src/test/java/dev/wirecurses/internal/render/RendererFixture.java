package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.text.Graphemes;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A picture and its renderer, with no window in front and no session behind. Strings of output are bytes. */
final class RendererFixture {
    private static final Pattern REPLY = Pattern.compile("\033\\[[ -?]*[@-~]|\033P.*?\033\\\\");

    final Picture picture;
    final Renderer renderer;

    RendererFixture(String term, int rows, int columns) {
        this(term, null, rows, columns);
    }

    RendererFixture(String term, Charset charset, int rows, int columns) {
        this(TerminalProfile.of(term, Map.of(), charset, 0), rows, columns);
    }

    RendererFixture(TerminalProfile profile, int rows, int columns) {
        picture = new Picture(rows, columns);
        picture.cursorY = -1;
        picture.cursorX = -1;
        renderer = new Renderer(profile, picture);
    }

    /** The same, with its first frame already gone. */
    RendererFixture started() {
        frame();
        return this;
    }

    /** The style of two palette indexes, either of which may be -1. */
    static long colors(int foreground, int background) {
        return Cells.palettePaint(Colors.indexed(foreground), Colors.indexed(background));
    }

    long paint(int foreground, int background, int underline, String link) {
        return picture.tables.pack(new Paint(0, foreground, background, underline, link));
    }

    RendererFixture put(int y, int x, String text) {
        return put(y, x, text, 0);
    }

    /** Clips at the right edge. Controls go into cells as they are. */
    RendererFixture put(int y, int x, String text, long style) {
        long[] row = picture.grid.row(y);
        int[] codePoints = text.codePoints().toArray();
        int at = x;
        for (int from = 0, to; from < codePoints.length; from = to) {
            int state = Graphemes.step(Graphemes.START, codePoints[from]);
            for (to = from + 1; to < codePoints.length; to++) {
                int next = Graphemes.step(state, codePoints[to]);
                if (Graphemes.startsCluster(next)) {
                    break;
                }
                state = next;
            }
            long cell = picture.tables.glyph(new String(codePoints, from, to - from)) | style;
            boolean wide = Graphemes.width(state) == 2;
            if (at + (wide ? 2 : 1) > row.length) {
                break;
            }
            row[at++] = wide ? cell | Cells.LEFT_HALF : cell;
            if (wide) {
                row[at++] = cell | Cells.RIGHT_HALF;
            }
        }
        return changed(y, x, at);
    }

    /** Mends the edges of a change that was made directly in the grid, and notes it. */
    RendererFixture changed(int y, int from, int to) {
        long[] row = picture.grid.row(y);
        int start = Grid.mendEdge(row, from) ? Math.max(0, from - 1) : from;
        int end = Grid.mendEdge(row, to) ? Math.min(row.length, to + 1) : to;
        picture.damage.add(y, start, end);
        return this;
    }

    RendererFixture scroll(int top, int bottom, int count) {
        picture.grid.scroll(top, bottom, count, Cells.BLANK);
        picture.damage.addRows(top, bottom);
        return this;
    }

    String frame() {
        return written(renderer::render);
    }

    String restore() {
        return written(renderer::restore);
    }

    /** Hands over each of the replies in a string. Returns whether any asked for a new frame. */
    boolean answer(String replies) {
        return REPLY.matcher(replies)
                .results()
                .map(reply -> renderer.reply(reply.group()))
                .reduce(false, Boolean::logicalOr);
    }

    static String written(Consumer<ByteBuf> writer) {
        ByteBuf out = Unpooled.buffer();
        writer.accept(out);
        return out.toString(ISO_8859_1);
    }
}
