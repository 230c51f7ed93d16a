package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.render.Probes.Feature;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.terminfo.TerminalTrait;
import io.netty.buffer.ByteBuf;

/**
 * Brings one terminal in line with one picture, a frame at a time. Calls come from one thread at a time, and those
 * that draw or take a reply hold the picture's lock. Once warm, a frame allocates nothing.
 */
public final class Renderer {
    private static final String BEGIN_UPDATE = "\033[?2026h";
    private static final String END_UPDATE = "\033[?2026l";

    private final Picture picture;
    private final DrawingCapabilities can;
    private final FrameWriter writer = new FrameWriter();
    /** It takes its size at the first frame. */
    private final Grid shown = new Grid(0, 0, Cells.UNKNOWN);

    private final Probes probes;
    private final StyleResolver resolver;
    private final GlyphEncoder glyphs;
    private final ModeEncoder modes;
    private final RenditionState rendition;
    private final DirectBytes direct = new DirectBytes();
    private Painter display;
    private boolean oneLine;
    private boolean started;
    /** What the terminal shows is not to be trusted. */
    private boolean stale;

    public Renderer(TerminalProfile profile, Picture picture) {
        this.picture = picture;
        can = DrawingCapabilities.of(profile.terminfo());
        picture.tables.addShared(shown);
        probes = new Probes(profile, can);
        resolver = new StyleResolver(picture.tables, can);
        rendition = new RenditionState(writer, can, resolver);
        glyphs = new GlyphEncoder(writer, picture.tables, rendition);
        modes = new ModeEncoder(writer, can, probes, glyphs);
        display = newPainter();
        adapt();
    }

    private Painter newPainter() {
        return profile().isLineMode()
                ? new LinePrinter(
                        new LineWriter(writer, rendition, glyphs, !profile().has(TerminalTrait.WHOLE_LINES)),
                        resolver,
                        shown)
                : oneLine
                        ? new OneLinePainter(writer, can, resolver, rendition, glyphs, shown)
                        : new ScreenPainter(writer, can, resolver, rendition, glyphs, shown);
    }

    /** Asks for line mode, or stops asking. On a change the terminal is restored, and the next frame starts afresh. */
    public void lineMode(ByteBuf out, boolean on) {
        boolean before = profile().isLineMode();
        probes.lineMode(on);
        if (profile().isLineMode() != before) {
            changePainter(out);
        }
    }

    private void changePainter(ByteBuf out) {
        restore(out);
        display = newPainter();
        adapt();
    }

    /** Writes an app's own bytes. What they spoil is drawn again by the frame of its next refresh. */
    public void writeDirectly(ByteBuf out, byte[] bytes) {
        out.writeBytes(bytes);
        direct.note(bytes);
    }

    private void undoDirectBytes() {
        if (display instanceof LinePrinter printer) {
            direct.forget();
            printer.interrupted();
        } else {
            direct.undo(writer, can, modes, started && display instanceof ScreenPainter);
            stale = true;
        }
    }

    /** For how many milliseconds line mode has begun to hold changes back, or 0. Call {@link #endPause} after them. */
    public int takePauseMillis() {
        return display instanceof LinePrinter printer ? printer.takePauseMillis() : 0;
    }

    /** Whether, as of the last frame, a MUD client should edit and show the line that is being typed. */
    public boolean wantsLocalEcho() {
        return display instanceof LinePrinter printer
                && printer.takesOpenLines()
                && profile().has(TerminalTrait.WHOLE_LINES);
    }

    /** Returns whether a new frame is needed. */
    public boolean endPause() {
        return display instanceof LinePrinter printer && printer.endPause();
    }

    /** Writes text in UTF-8 to the terminal's clipboard. */
    public void copy(ByteBuf out, byte[] text) {
        writer.open(out);
        modes.copy(text);
        writer.close();
    }

    /** Writes the next frame, or nothing if nothing has changed. The first also sets modes and sends the probes. */
    public void render(ByteBuf out) {
        if (picture.oneLine != oneLine) {
            oneLine = picture.oneLine;
            changePainter(out);
        }
        writer.open(out);
        boolean synchronize = probes.confirmed(Feature.SYNCHRONIZED_OUTPUT);
        if (synchronize) {
            writer.put(BEGIN_UPDATE);
        }
        int empty = writer.position();
        boolean afresh = !started || stale || picture.repaint;
        if (direct.hasOverwritten() && (afresh || picture.mendsDirectOutput || picture.damage.any())) {
            undoDirectBytes();
        }
        modes.update(picture);
        if (afresh || stale) {
            startAfresh();
        }
        display.draw(picture);
        picture.damage.clear();
        picture.repaint = false;
        picture.mendsDirectOutput = false;
        picture.bell = false;
        picture.garbledTop = 0;
        picture.garbledBottom = 0;
        if (writer.position() == empty) {
            writer.at = 0;
        } else if (synchronize) {
            writer.put(END_UPDATE);
        }
        writer.close();
    }

    /** Switches every mode off and leaves the cursor on a fresh line. A later frame starts the terminal again. */
    public void restore(ByteBuf out) {
        if (started) {
            writer.open(out);
            if (direct.hasOverwritten()) {
                undoDirectBytes();
            }
            started = false;
            display.leave();
            modes.restore();
            writer.close();
        }
    }

    /** Writes a line of text as text, in the session's charset, for after {@link #restore}. */
    public void writePlainLine(ByteBuf out, String text) {
        writer.open(out);
        glyphs.writeText(text, Integer.MAX_VALUE);
        writer.put("\r\n");
        writer.close();
    }

    /** Frees the record of what the terminal shows. Nothing can be drawn or restored afterwards. */
    public void close() {
        picture.tables.removeShared(shown);
        shown.resize(0, 0, Cells.UNKNOWN);
    }

    /** Never sends the probes, for output that no terminal will answer. Call before the first frame. */
    public void skipProbes() {
        probes.skip();
    }

    /** How many cursor reports have been requested since the last call. */
    public int takeCursorReportsAsked() {
        return probes.takeCursorReportsAsked();
    }

    /** Whether the probes are out and the last of their answers has not come. It may never come. */
    public boolean awaitsReplies() {
        return probes.awaitsReplies();
    }

    /** Takes a whole reply from the terminal. Returns whether a new frame is needed. */
    public boolean reply(String sequence) {
        if (!probes.accept(sequence)) {
            return false;
        }
        adapt();
        return started;
    }

    /** The profile as the replies have improved it. */
    public TerminalProfile profile() {
        return probes.profile();
    }

    private void adapt() {
        stale |= resolver.adapt(profile().colors(), probes.confirmed(Feature.STYLED_UNDERLINES));
        stale |= glyphs.adapt(can, profile().charset(), probes.confirmed(Feature.GRAPHEMES));
        // Lines have no columns to keep.
        stale |= glyphs.narrowAmbiguous(profile().ambiguousIsWide() && display instanceof ScreenPainter);
        if (display instanceof ScreenPainter painter) {
            stale |= painter.adapt(probes);
        }
    }

    private void startAfresh() {
        int rows = picture.grid.height();
        int columns = picture.grid.width();
        if (shown.height() != rows || shown.width() != columns) {
            shown.resize(rows, columns, Cells.UNKNOWN);
        }
        if (!oneLine) {
            // They are drawn on the rows below.
            probes.send(writer, rows, columns);
        }
        if (!glyphs.isUtf8()) {
            writer.put(can.string("enacs"));
        }
        display.clear(picture);
        started = true;
        stale = false;
    }
}
